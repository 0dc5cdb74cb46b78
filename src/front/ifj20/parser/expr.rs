//! Expressions.

use chumsky::prelude::*;

use super::Rule;
use crate::front::ifj20::word::Word::*;
use crate::front::parse::expr::*;
use crate::front::parse::{Depth, nested};
use crate::front::tree::{ExprId, PrefixOp};
use crate::ir::LogicalOp;

/// expr = term | call | "(" expr ")" | prefix expr | expr binary expr
pub fn expression<'a>() -> impl Rule<'a, ExprId> {
    recursive(|expr| {
        let inner = nested(Depth::Expressions, expr);
        operand(variable_or_call(inner.clone(), Comma), inner).pratt((
            prefix_level(
                6,
                [(Plus, PrefixOp::Plus), (Minus, PrefixOp::Minus), (Not, PrefixOp::Not)],
            ),
            binary_level(5, PRODUCTS),
            binary_level(4, SUMS),
            binary_level(3, COMPARISONS),
            logical_level(2, And, LogicalOp::And),
            logical_level(1, Or, LogicalOp::Or),
        ))
    })
}
