//! The statements as text, for `--emit ast`.

use super::tree::{Block, Count, Definition, Item, Simple, Stmt};
use crate::front::outline::Outlined;
use crate::front::tree::{NoOwnExpr, Spanned};
use crate::listing::Listing;

type Outline<'a> = crate::front::outline::Outline<'a, NoOwnExpr>;

impl Outlined for Item {
    type Own = NoOwnExpr;

    fn outline(&self, tree: &Outline, out: &mut Listing) {
        match self {
            Self::Function(function) => tree.function(out, &function.header, Some(&function.body)),
            Self::Declaration(header) => tree.function(out, header, None::<&Block>),
            Self::Skipped(span) => out.row(*span, "error"),
        }
    }
}

impl Outlined for Stmt {
    type Own = NoOwnExpr;

    fn outline(&self, tree: &Outline, out: &mut Listing) {
        match self {
            Self::Simple(unit) => simple(tree, out, unit),
            Self::Block(block) => tree.block(out, block.span, "block", &block.value),
            Self::Skipped(span) => out.row(*span, "error"),
            Self::Unbraced(stmt) => stmt.outline(tree, out),
            Self::If(conditional) => tree.conditional(out, conditional, Outline::condition),
            Self::While(repeat) => tree.repetition(out, "while", repeat),
            Self::Do(repeat) => tree.repetition(out, "do while", repeat),
            Self::For(count) => out.node(count.header.span, "for", |out| {
                let (header, Count { start, condition, step: (target, value) }) =
                    (&count.header, &count.header.value);
                definition(tree, out, header, start);
                tree.unit(out, header, "condition", &[*condition]);
                tree.unit(out, header, tree.naming("step", [target]), &[*value]);
                tree.block(out, header.span, "body", &count.body);
            }),
        }
    }
}

fn simple(tree: &Outline, out: &mut Listing, unit: &Spanned<Simple>) {
    match &unit.value {
        Simple::Define(defined) => definition(tree, out, unit, defined),
        Simple::Assign(target, value) => {
            tree.unit(out, unit, tree.naming("assign", [target]), &[*value])
        }
        Simple::Return(value) => tree.unit(out, unit, "return", &[*value]),
        Simple::Read(targets) => tree.unit(out, unit, tree.naming("cin", targets), &[]),
        Simple::Write(terms) => tree.unit(out, unit, "cout", terms),
    }
}

fn definition<O>(tree: &Outline, out: &mut Listing, unit: &Spanned<O>, defined: &Definition) {
    let kind =
        defined.kind.map_or("auto".into(), |kind| kind.map_or("?".into(), |kind| kind.to_string()));
    let title = format!("{}: {kind}", tree.naming("define", [&defined.name]));
    tree.unit(out, unit, title, defined.value.as_slice());
}
