//! Expressions.

use chumsky::pratt::{left, right};
use chumsky::prelude::*;

use super::Rule;
use crate::front::ifj21::tree::{Operation, OwnOp};
use crate::front::ifj21::word::Word::*;
use crate::front::parse::expr::*;
use crate::front::parse::{Depth, nested};
use crate::front::tree::{ExprId, ExprKind, PrefixOp};
use crate::ir::LogicalOp;

/// expr = term | call | "(" expr ")" | prefix expr | expr binary expr
pub fn expression<'a>() -> impl Rule<'a, ExprId> {
    recursive(|expr| {
        let inner = nested(Depth::Expressions, expr);
        let own = |op, a, b| ExprKind::Own(Operation(op, a, b));
        operand(variable_or_call(inner.clone(), Comma), inner).pratt((
            level(right(8), [(Caret, OwnOp::Power)], own),
            prefix_level(
                7,
                [(Hash, PrefixOp::Length), (Not, PrefixOp::Not), (Minus, PrefixOp::Minus)],
            ),
            binary_level(6, PRODUCTS),
            level(left(6), [(DoubleSlash, OwnOp::FloorDivide), (Percent, OwnOp::Modulo)], own),
            binary_level(5, SUMS),
            level(right(4), [(Dots, OwnOp::Concatenate)], own),
            binary_level(3, COMPARISONS),
            logical_level(2, And, LogicalOp::And),
            logical_level(1, Or, LogicalOp::Or),
        ))
    })
}
