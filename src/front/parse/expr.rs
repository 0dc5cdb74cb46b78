//! The operands, and the levels of a Pratt parser, that expressions are made of.

use chumsky::pratt::{self, Associativity};
use chumsky::prelude::*;

use super::{Depth, Extra, Input, Place, Rule, State, hole, literal, one_in, span_of, step};
use crate::front::Name;
use crate::front::levels::{Fixity, Level};
use crate::front::token::{Hole, Token, TokenKind};
use crate::front::tree::{Call, Expr, ExprId, ExprKind, Operator, PrefixOp, Spanned};
use crate::front::word::Word;
use crate::ir::{BinaryOp, LogicalOp};

/// The parser of a [`Level`].
pub trait LevelRule<'a, X: 'a>:
    pratt::Operator<'a, Input<'a>, ExprId, Extra<'a, X>> + Clone
{
}
impl<'a, X: 'a, L> LevelRule<'a, X> for L where
    L: pratt::Operator<'a, Input<'a>, ExprId, Extra<'a, X>> + Clone
{
}

/// A literal, or an error node for a faulty or a missing one.
pub fn value<'a, X: 'a>() -> impl Rule<'a, X, ExprKind<X>> {
    literal().map(ExprKind::Literal).or(select! {
        Token { kind: TokenKind::Invalid | TokenKind::Hole(Hole::Value), .. } => ExprKind::Error(None),
    })
}

/// Makes the nodes of the operands. Two with a hole between them are one error node, which binds
/// tightest so that the unknown operator spares all its neighbours a type error.
pub fn operands<'a, X: 'a>(operand: impl Rule<'a, X, ExprKind<X>>) -> impl Rule<'a, X, ExprId> {
    let operand = operand.map_with(node);
    let further = hole(Hole::Operator).ignore_then(operand.clone().boxed());
    operand.foldl_with(further.repeated(), |a, b, e| node(ExprKind::Error(Some([a, b])), e))
}

/// For `map`: a name with arguments is a call.
pub fn variable_or_call<X>((name, arguments): (Name, Option<Vec<ExprId>>)) -> ExprKind<X> {
    arguments.map_or(ExprKind::Variable(name.symbol), |arguments| call((name, arguments)))
}

/// For `map`.
pub fn call<X>((function, arguments): (Name, Vec<ExprId>)) -> ExprKind<X> {
    ExprKind::Call(Box::new(Call { function, arguments }))
}

/// For `map_with`: puts an expression in the arena.
pub fn node<'a, X: 'a>(kind: ExprKind<X>, e: &mut Place<'a, '_, X>) -> ExprId {
    let span = span_of(e);
    e.state().exprs.push(Expr { kind, span })
}

pub fn operator<'a, X: 'a, O: Copy>(table: &'static [(Word, O)]) -> impl Rule<'a, X, Operator<O>> {
    let counted = step(State::admit_operator);
    one_in(table).then_ignore(counted).map(|Spanned { value, span }| Operator { op: value, span })
}

pub fn prefix<'a, X: 'a>(level: Level<PrefixOp>) -> impl LevelRule<'a, X> {
    let deeper = step(|state: &mut State<X>, at| state.descend(Depth::Expressions, at));
    let sign = operator(level.operators).then_ignore(deeper);
    pratt::prefix(level.power, sign, |op, a, e: &mut Place<'a, '_, X>| {
        e.state().ascend(Depth::Expressions);
        node(ExprKind::Prefix(op, a), e)
    })
}

pub fn binary<'a, X: 'a>(level: Level<BinaryOp>) -> impl LevelRule<'a, X> {
    infix(level, ExprKind::Binary)
}

pub fn logical<'a, X: 'a>(level: Level<LogicalOp>) -> impl LevelRule<'a, X> {
    infix(level, ExprKind::Logical)
}

pub fn infix<'a, X: 'a, O: Copy>(
    level: Level<O>,
    build: fn(Operator<O>, ExprId, ExprId) -> ExprKind<X>,
) -> impl LevelRule<'a, X> {
    let associativity = match level.fixity {
        Fixity::Right => Associativity::Right(level.power),
        // A forbidden chain is parsed too, so that the checker can explain it.
        _ => Associativity::Left(level.power),
    };
    let sign = operator(level.operators);
    pratt::infix(associativity, sign, move |a, op, b, e: &mut Place<'a, '_, X>| {
        node(build(op, a, b), e)
    })
}
