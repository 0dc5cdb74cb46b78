//! The statements as text, for `--emit ast`.

use super::tree::{Block, Item, Operation, Simple, Stmt};
use crate::front::Context;
use crate::front::outline::{Outline, Outlined};
use crate::front::tree::{ExprId, OwnExpr, Spanned};
use crate::listing::Listing;

impl OwnExpr for Operation {
    fn outline(&self, cx: &Context) -> (String, Vec<ExprId>) {
        (cx.written(self.0.span), vec![self.1, self.2])
    }
}

impl Outlined for Item {
    type Own = Operation;

    fn outline(&self, tree: &Outline<Operation>, out: &mut Listing) {
        match self {
            Self::Declaration(header) => tree.function(out, header, None::<&Block>),
            Self::Function(function) => tree.function(out, &function.header, Some(&function.body)),
            Self::Statement(stmt) => stmt.outline(tree, out),
        }
    }
}

impl Outlined for Stmt {
    type Own = Operation;

    fn outline(&self, tree: &Outline<Operation>, out: &mut Listing) {
        match self {
            Self::Simple(unit) => simple(tree, out, unit),
            Self::If(conditional) => tree.conditional(out, conditional, Outline::condition),
            Self::While(repeat) => tree.repetition(out, "while", repeat),
            Self::Repeat(repeat) => tree.repetition(out, "repeat until", repeat),
            Self::For(count) => out.node(count.header.span, "for", |out| {
                let header = &count.header;
                tree.unit(
                    out,
                    header,
                    tree.naming("count", [&header.value.name]),
                    &header.value.bounds,
                );
                tree.block(out, header.span, "body", &count.body);
            }),
            Self::Skipped(span) => out.row(*span, "error"),
        }
    }
}

fn simple(tree: &Outline<Operation>, out: &mut Listing, unit: &Spanned<Simple>) {
    match &unit.value {
        Simple::Local(local) => {
            let types: Vec<_> =
                local.types.iter().filter_map(|field| Some(field.kind?.to_string())).collect();
            tree.unit(
                out,
                unit,
                format!("{}: {}", tree.naming("local", &local.names), types.join(", ")),
                &local.values,
            );
        }
        Simple::Assign(assign) => {
            tree.unit(out, unit, tree.naming("assign", &assign.targets), &assign.values)
        }
        Simple::Call(call) => tree.unit(out, unit, "statement", &[*call]),
        Simple::Return(values) => tree.unit(out, unit, "return", values),
        Simple::Break => tree.unit(out, unit, "break", &[]),
    }
}
