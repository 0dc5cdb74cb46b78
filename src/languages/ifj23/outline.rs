//! The statements as text, for `--emit ast`.

use super::tree::{Own, Simple, Stmt, Test};
use crate::front::Context;
use crate::front::outline::{Outline, Outlined};
use crate::front::tree::{ExprId, OwnExpr, Spanned};
use crate::listing::Listing;

impl OwnExpr for Own {
    fn outline(&self, cx: &Context) -> (String, Vec<ExprId>) {
        match *self {
            Self::Unwrap(_, value) => ("postfix !".into(), vec![value]),
            Self::Coalesce(_, value, fallback) => ("??".into(), vec![value, fallback]),
            Self::Labelled(label, value) => (format!("label {}", cx.spelling(label)), vec![value]),
            Self::Interpolation(ref parts) => ("interpolation".into(), parts.clone()),
        }
    }
}

impl Outlined for Stmt {
    type Own = Own;

    fn outline(&self, tree: &Outline<Own>, out: &mut Listing) {
        match self {
            Self::Simple(unit) => simple(tree, out, unit),
            Self::If(conditional) => tree.conditional(out, conditional, test),
            Self::While(repeat) => tree.repetition(out, "while", repeat),
            Self::For(count) => out.node(count.header.span, "for", |out| {
                let range = &count.header.value;
                let title = if range.is_closed { "closed range" } else { "half-open range" };
                tree.unit(out, &count.header, tree.naming(title, &range.counter), &range.bounds);
                tree.block(out, count.header.span, "body", &count.body);
            }),
            Self::Function(function) => tree.function(out, &function.header, Some(&function.body)),
            Self::Skipped(span) => out.row(*span, "error"),
        }
    }
}

fn test(tree: &Outline<Own>, out: &mut Listing, unit: &Spanned<Test>) {
    match &unit.value {
        Test::Condition(condition) => tree.unit(out, unit, "condition", &[*condition]),
        Test::Binding(name) => tree.unit(out, unit, tree.naming("let", [name]), &[]),
    }
}

fn simple(tree: &Outline<Own>, out: &mut Listing, unit: &Spanned<Simple>) {
    match &unit.value {
        Simple::Declare(declaration) => {
            let keyword = if declaration.is_mutable.value { "var" } else { "let" };
            let kind =
                declaration.kind.flatten().map(|kind| format!(": {kind}")).unwrap_or_default();
            let title = tree.naming(keyword, [&declaration.name]) + &kind;
            tree.unit(out, unit, title, declaration.value.as_slice());
        }
        Simple::Assign(target, value) => {
            tree.unit(out, unit, tree.naming("assign", [target]), &[*value])
        }
        Simple::Call(call) => tree.unit(out, unit, "statement", &[*call]),
        Simple::Return(value) => tree.unit(out, unit, "return", value.as_slice()),
        Simple::Break => tree.unit(out, unit, "break", &[]),
        Simple::Continue => tree.unit(out, unit, "continue", &[]),
    }
}
