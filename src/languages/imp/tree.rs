//! The syntax tree, and its text for `--emit ast`.

use crate::front::Name;
use crate::front::outline::{Outline, Outlined};
use crate::front::tree::{self, ExprId, Loop, NoOwnExpr, Spanned};
use crate::listing::Listing;
use crate::source::Span;

pub type Exprs = tree::Exprs<NoOwnExpr>;
pub type Block = tree::Block<Stmt>;

pub enum Stmt {
    Simple(Spanned<Simple>),
    If(Box<tree::If<Stmt>>),
    While(Box<Loop<Stmt>>),
    For(Box<For>),
    /// Text that could not be read, and has been reported.
    Skipped(Span),
}

/// An instruction without a block.
pub enum Simple {
    Assign(Name, ExprId),
    Print(Name),
    Read(Name),
}

pub struct For {
    pub header: Spanned<Count>,
    pub body: Block,
}

pub struct Count {
    pub name: Name,
    pub start: ExprId,
    pub step: Option<ExprId>,
    pub limit: ExprId,
}

impl Outlined for Stmt {
    type Own = NoOwnExpr;

    fn outline(&self, tree: &Outline<NoOwnExpr>, out: &mut Listing) {
        match self {
            Self::Simple(unit) => match &unit.value {
                Simple::Assign(target, value) => {
                    tree.unit(out, unit, tree.naming("assign", [target]), &[*value])
                }
                Simple::Print(name) => tree.unit(out, unit, tree.naming("print", [name]), &[]),
                Simple::Read(name) => tree.unit(out, unit, tree.naming("read", [name]), &[]),
            },
            Self::If(conditional) => tree.conditional(out, conditional, Outline::condition),
            Self::While(repeat) => tree.repetition(out, "while", repeat),
            Self::For(count) => out.node(count.header.span, "for", |out| {
                let Count { name, start, step, limit } = count.header.value;
                let bounds: Vec<_> =
                    [Some(start), step, Some(limit)].into_iter().flatten().collect();
                tree.unit(out, &count.header, tree.naming("count", [&name]), &bounds);
                tree.block(out, count.header.span, "body", &count.body);
            }),
            Self::Skipped(span) => out.row(*span, "error"),
        }
    }
}
