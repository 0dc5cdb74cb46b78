//! The statements as text, for `--emit ast`.

use super::tree::{Function, Simple, Stmt};
use crate::front::outline::{Outline, Outlined};
use crate::front::tree::{NoOwnExpr, Spanned};
use crate::listing::Listing;

impl Outlined for Function {
    type Own = NoOwnExpr;

    fn outline(&self, tree: &Outline<NoOwnExpr>, out: &mut Listing) {
        tree.function(out, &self.header, Some(&self.body));
    }
}

impl Outlined for Stmt {
    type Own = NoOwnExpr;

    fn outline(&self, tree: &Outline<NoOwnExpr>, out: &mut Listing) {
        match self {
            Self::Simple(unit) => simple(tree, out, unit),
            Self::If(conditional) => tree.conditional(out, conditional, Outline::condition),
            Self::For(repeat) => out.node(repeat.span(), "for", |out| {
                out.node(repeat.span(), "start", |out| simple(tree, out, &repeat.start));
                tree.condition(out, &repeat.condition);
                out.node(repeat.span(), "step", |out| simple(tree, out, &repeat.step));
                tree.block(out, repeat.span(), "body", &repeat.body);
            }),
            Self::Skipped(span) => out.row(*span, "error"),
        }
    }
}

fn simple(tree: &Outline<NoOwnExpr>, out: &mut Listing, unit: &Spanned<Simple>) {
    let (title, operands) = match &unit.value {
        Simple::Empty => ("nothing".into(), &[][..]),
        Simple::Define(define) => (tree.naming("define", &define.targets), &define.values[..]),
        Simple::Assign(assign) => (tree.naming("assign", &assign.targets), &assign.values[..]),
        Simple::Update(name, operator, value) => (
            format!("{} {}=", tree.naming("update", [name]), operator.op),
            std::slice::from_ref(value),
        ),
        Simple::Call(call) => ("statement".into(), std::slice::from_ref(call)),
        Simple::Return(values) => ("return".into(), &values[..]),
    };
    tree.unit(out, unit, title, operands);
}
