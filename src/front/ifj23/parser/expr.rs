//! Expressions.

use chumsky::pratt::{postfix, right};
use chumsky::prelude::*;

use super::Rule;
use crate::front::ifj23::tree::{Exprs, Own};
use crate::front::ifj23::word::Word::{self, *};
use crate::front::parse::expr::*;
use crate::front::parse::{
    Depth, Expected, Place, ahead, expect, literal, name, nested, required, word,
};
use crate::front::tree::{ExprId, ExprKind, PrefixOp};
use crate::ir::LogicalOp;

/// expr = term | call | "(" expr ")" | expr "!" | "!" expr | expr binary expr
///
/// A chain such as `a < b < c` or `a!!` is parsed, so that the checker can explain it.
pub fn expression<'a>() -> impl Rule<'a, ExprId> {
    recursive(|expr| {
        let inner = nested(Depth::Expressions, expr);
        let own = variable_or_call(argument(inner.clone()), Comma).or(interpolation(inner.clone()));
        operand(own, inner).pratt((
            postfix(8, word(Bang), |value, at, e: &mut Place<'a, '_, Word, Exprs>| {
                node(ExprKind::Own(Own::Unwrap(at, value)), e)
            }),
            prefix_level(7, [(Bang, PrefixOp::Not)]),
            binary_level(6, PRODUCTS),
            binary_level(5, SUMS),
            binary_level(4, COMPARISONS),
            level(right(3), [(Coalesce, ())], |op, a, b| {
                ExprKind::Own(Own::Coalesce(op.span, a, b))
            }),
            logical_level(2, And, LogicalOp::And),
            logical_level(1, Or, LogicalOp::Or),
        ))
    })
}

/// argument = [ id ":" ] expr
pub fn argument<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, ExprId> {
    name().then_ignore(word(Colon)).or_not().then(expr).map_with(|(label, value), e| match label {
        Some(label) => node(ExprKind::Own(Own::Labelled(label, value)), e),
        None => value,
    })
}

/// interpolation = text "\(" expr ")" text { "\(" expr ")" text }
fn interpolation<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, ExprKind<Own>> {
    let text = literal().map_with(|id, e| node(ExprKind::Literal(id), e));
    let hole = word(OpenHole).ignore_then(expr).then_ignore(expect(CloseParen));
    let rest = hole.then(required(text.clone(), Expected::Other("the rest of the string")));
    ahead(|tokens, at| tokens.get(at + 1).is(OpenHole))
        .ignore_then(text.map(|first| vec![first]))
        .foldl(rest.repeated(), |mut parts, (value, text)| {
            parts.extend([value].into_iter().chain(text));
            parts
        })
        .map(|parts| ExprKind::Own(Own::Interpolation(parts)))
}
