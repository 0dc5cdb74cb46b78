//! The operands, and the levels of a Pratt parser, that expressions are made of.

use chumsky::pratt::{self, Associativity, infix, left};
use chumsky::prelude::*;

use super::{
    Depth, Expected, Extra, Input, Place, Rule, descend, invalid, list, literal, missing, name,
    parenthesized, span_of, token,
};
use crate::front::token::{Token, Word};
use crate::front::tree::{Call, Expr, ExprId, ExprKind, Exprs, Operator, PrefixOp};
use crate::ir::BinaryOp::{self, *};
use crate::ir::{ConstantId, LogicalOp};

pub const PRODUCTS: [BinaryOp; 2] = [Multiply, Divide];
pub const SUMS: [BinaryOp; 2] = [Add, Subtract];
pub const COMPARISONS: [BinaryOp; 6] =
    [Less, LessOrEqual, Greater, GreaterOrEqual, Equal, NotEqual];

/// The operators of one precedence.
pub trait Level<'a, W: Word, X: 'a>:
    pratt::Operator<'a, Input<'a, W>, ExprId, Extra<'a, W, Exprs<X>>> + Clone
{
}
impl<'a, W: Word, X: 'a, L> Level<'a, W, X> for L where
    L: pratt::Operator<'a, Input<'a, W>, ExprId, Extra<'a, W, Exprs<X>>> + Clone
{
}

/// operand = own | literal | "(" inner ")"
///
/// Never fails: where there is no operand, it yields an error node.
pub fn operand<'a, W: Word, X: 'a>(
    own: impl Rule<'a, W, Exprs<X>, ExprKind<X>>,
    inner: impl Rule<'a, W, Exprs<X>, ExprId>,
) -> impl Rule<'a, W, Exprs<X>, ExprId> {
    let keyword = token(|token: &Token<W>| match token.word()?.spelling() {
        "nil" => Some(ConstantId::NIL),
        "true" => Some(ConstantId::TRUE),
        "false" => Some(ConstantId::FALSE),
        _ => None,
    });
    let operand = choice((
        own,
        literal().or(keyword).map(ExprKind::Literal),
        parenthesized(inner).map(ExprKind::Parenthesized),
        invalid().map(|()| ExprKind::Error),
    ));
    operand
        .recover_with(via_parser(missing(Expected::Expression).map(|()| ExprKind::Error)))
        .map_with(node)
}

/// id [ "(" [ argument { "," argument } ] ")" ]
pub fn variable_or_call<'a, W: Word, X: 'a>(
    argument: impl Rule<'a, W, Exprs<X>, ExprId>,
    comma: W,
) -> impl Rule<'a, W, Exprs<X>, ExprKind<X>> {
    name().then(list(argument, comma).or_not()).map(|(name, arguments)| match arguments {
        Some(arguments) => ExprKind::Call(Box::new(Call { function: name, arguments })),
        None => ExprKind::Variable(name.symbol),
    })
}

/// call = id "(" [ argument { "," argument } ] ")"
pub fn call<'a, W: Word, X: 'a>(
    argument: impl Rule<'a, W, Exprs<X>, ExprId>,
    comma: W,
) -> impl Rule<'a, W, Exprs<X>, ExprId> {
    name().then(list(argument, comma)).map_with(|(function, arguments), e| {
        node(ExprKind::Call(Box::new(Call { function, arguments })), e)
    })
}

pub fn prefix_level<'a, W: Word, X: 'a, const N: usize>(
    power: u16,
    table: [(W, PrefixOp); N],
) -> impl Level<'a, W, X> {
    let opener = operator(table).then_ignore(descend(Depth::Expressions));
    pratt::prefix(power, opener, |op, operand, e: &mut Place<'a, '_, W, Exprs<X>>| {
        e.state().ascend(Depth::Expressions);
        node(ExprKind::Prefix(op, operand), e)
    })
}

/// Operators that all languages have, in this one's spelling. They group to the left.
pub fn binary_level<'a, W: Word, X: 'a, const N: usize>(
    power: u16,
    ops: [BinaryOp; N],
) -> impl Level<'a, W, X> {
    level(left(power), ops.map(|op| (W::of_operator(op), op)), ExprKind::Binary)
}

pub fn logical_level<'a, W: Word, X: 'a>(
    power: u16,
    word: W,
    op: LogicalOp,
) -> impl Level<'a, W, X> {
    level(left(power), [(word, op)], ExprKind::Logical)
}

pub fn level<'a, W: Word, X: 'a, O: Copy + 'a, const N: usize>(
    associativity: Associativity,
    table: [(W, O); N],
    build: impl Fn(Operator<O>, ExprId, ExprId) -> ExprKind<X> + Clone + 'a,
) -> impl Level<'a, W, X> {
    infix(associativity, operator(table), move |a, op, b, e: &mut Place<'a, '_, W, Exprs<X>>| {
        node(build(op, a, b), e)
    })
}

pub fn operator<'a, W: Word, T: 'a, O: Copy + 'a, const N: usize>(
    table: [(W, O); N],
) -> impl Rule<'a, W, T, Operator<O>> {
    token(move |token: &Token<W>| {
        let found = token.word()?;
        table
            .iter()
            .find(|(word, _)| *word == found)
            .map(|&(_, op)| Operator { op, span: token.span })
    })
}

pub fn node<'a, W: Word, X: 'a>(kind: ExprKind<X>, e: &mut Place<'a, '_, W, Exprs<X>>) -> ExprId {
    let span = span_of(e);
    e.state().nodes.push(Expr { kind, span })
}
