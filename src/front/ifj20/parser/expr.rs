//! Expressions.

use chumsky::pratt::{infix, left, prefix};
use chumsky::prelude::*;

use super::Rule;
use crate::front::ifj20::tree::{Call, Expr, ExprId, ExprKind, Exprs, Operator, PrefixOp};
use crate::front::ifj20::word::Word::{self, *};
use crate::front::parse::{
    self, Depth, Expected, descend, invalid, list, literal, missing, name, nested, parenthesized,
    token, word,
};
use crate::front::token::Token;
use crate::ir::{BinaryOp, ConstantId, LogicalOp};

type Place<'a, 'b> = parse::Place<'a, 'b, Word, Exprs>;

/// expr = term | call | "(" expr ")" | prefix expr | expr binary expr
///
/// Never fails: where there is no operand, it yields an error node.
pub fn expression<'a>() -> impl Rule<'a, ExprId> {
    recursive(|expr| {
        let inner = nested(Depth::Expressions, expr);
        let name_or_call = name().then(list(inner.clone(), Comma).or_not()).map(
            |(name, arguments)| match arguments {
                Some(arguments) => ExprKind::Call(Box::new(Call { function: name, arguments })),
                None => ExprKind::Variable(name.symbol),
            },
        );
        let atom = choice((
            name_or_call,
            literal().map(ExprKind::Literal),
            parenthesized(inner).map(ExprKind::Parenthesized),
            word(True).map(|_| ExprKind::Literal(ConstantId::TRUE)),
            word(False).map(|_| ExprKind::Literal(ConstantId::FALSE)),
            invalid().map(|()| ExprKind::Error),
        ));
        let atom =
            atom.recover_with(via_parser(missing(Expected::Expression).map(|()| ExprKind::Error)));

        let binary = |a, op, b, e: &mut Place<'a, '_>| node(ExprKind::Binary(op, a, b), e);
        let logical = |a, op, b, e: &mut Place<'a, '_>| node(ExprKind::Logical(op, a, b), e);
        let signs = [(Plus, PrefixOp::Plus), (Minus, PrefixOp::Minus), (Not, PrefixOp::Not)];
        let comparisons = [
            (Less, BinaryOp::Less),
            (LessOrEqual, BinaryOp::LessOrEqual),
            (Greater, BinaryOp::Greater),
            (GreaterOrEqual, BinaryOp::GreaterOrEqual),
            (Equal, BinaryOp::Equal),
            (NotEqual, BinaryOp::NotEqual),
        ];
        atom.map_with(node).pratt((
            prefix(
                6,
                operator(signs).then_ignore(descend(Depth::Expressions)),
                |op, operand, e: &mut Place<'a, '_>| {
                    e.state().ascend(Depth::Expressions);
                    node(ExprKind::Prefix(op, operand), e)
                },
            ),
            infix(
                left(5),
                operator([(Star, BinaryOp::Multiply), (Slash, BinaryOp::Divide)]),
                binary,
            ),
            infix(left(4), operator([(Plus, BinaryOp::Add), (Minus, BinaryOp::Subtract)]), binary),
            infix(left(3), operator(comparisons), binary),
            infix(left(2), operator([(And, LogicalOp::And)]), logical),
            infix(left(1), operator([(Or, LogicalOp::Or)]), logical),
        ))
    })
}

/// call = id "(" [ exprs ] ")"
pub fn call<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, ExprId> {
    let call = name().then(list(expr, Comma));
    call.map_with(|(function, arguments), e| {
        node(ExprKind::Call(Box::new(Call { function, arguments })), e)
    })
}

fn operator<'a, O: Copy + 'a, const N: usize>(table: [(Word, O); N]) -> impl Rule<'a, Operator<O>> {
    token(move |token: &Token<Word>| {
        let found = token.word()?;
        table
            .iter()
            .find(|(word, _)| *word == found)
            .map(|&(_, op)| Operator { op, span: token.span })
    })
}

fn node(kind: ExprKind, e: &mut Place) -> ExprId {
    let span = parse::span_of(e);
    e.state().nodes.alloc(Expr { kind, span })
}
