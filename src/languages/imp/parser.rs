//! The grammar.

use chumsky::prelude::*;

use super::tree::{Simple, *};
use super::word::*;
use crate::front::levels::levels;
use crate::front::parse::expr::*;
use crate::front::parse::{self, *};
use crate::front::token::{Hole, Token};
use crate::front::tree::{ExprId, ExprKind, If, Loop, NoOwnExpr, PrefixOp};
use crate::front::word::Word;
use crate::ir::BinaryOp::{self, *};
use crate::ir::LogicalOp;

/// A rule of this grammar that yields an `O`.
pub trait Rule<'a, O>: parse::Rule<'a, NoOwnExpr, O> {}
impl<'a, O, P: parse::Rule<'a, NoOwnExpr, O>> Rule<'a, O> for P {}

/// program = "begin" code "end"
pub fn program<'a>() -> impl Rule<'a, Block> {
    statements(instruction()).map_with(block).delimited_by(just(BEGIN), closer(END))
}

/// code        = [ instruction { ";" instruction } ]
/// instruction = simple | if | while | for
fn instruction<'a>() -> impl Rule<'a, Stmt> {
    recursive(|instruction| {
        let expr = expression();
        let code = nested(Depth::Blocks, statements(instruction)).map_with(block).boxed();
        // Each instruction takes the `;` after it, so that one can be skipped like any statement.
        let ends_code = |token: &Token| [END, ENDIF, DONE, ELSE].iter().any(|&end| token.is(end));
        let is_last = select! { next if ends_code(&next) => () }.rewind();
        let goes_on = select! { next if !ends_code(&next) => () }.rewind();
        choice((simple(expr.clone()).map_with(spanned).map(Stmt::Simple), compound(expr, code)))
            .then_ignore(just(SEMICOLON).ignore_then(goes_on).or(is_last))
            .recover_with(skipping(Stmt::Skipped))
    })
}

/// simple = id ":=" expr | "print" "(" id ")" | "read" "(" id ")"
fn simple<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, Simple> {
    let assign = name().then_ignore(just(ASSIGN)).then(expr);
    let argument = name().delimited_by(just(LPAREN), just(RPAREN));
    choice((
        assign.map(|(target, value)| Simple::Assign(target, value)),
        just(PRINT).ignore_then(argument.clone()).map(Simple::Print),
        just(READ).ignore_then(argument).map(Simple::Read),
    ))
    .boxed()
}

/// if    = "if" condition "then" code [ "else" code ] "endif"
/// while = "while" condition "do" code "done"
/// for   = "for" id "from" expr [ "by" expr ] "to" expr "do" code "done"
fn compound<'a>(expr: impl Rule<'a, ExprId>, code: impl Rule<'a, Block>) -> impl Rule<'a, Stmt> {
    let (condition, body) = (condition(expr.clone()), code.clone().then_ignore(closer(DONE)));
    let test = |keyword, opener| {
        condition.clone().delimited_by(just(keyword), just(opener)).map_with(spanned)
    };
    let conditional = test(IF, THEN).then(code.clone()).then(just(ELSE).ignore_then(code).or_not());
    let count = group((
        just(FOR).ignore_then(name()),
        just(FROM).ignore_then(expr.clone()),
        just(BY).ignore_then(expr.clone()).or_not(),
        expr.delimited_by(just(TO), just(DO)),
    ));
    let count = count.map(|(name, start, step, limit)| Count { name, start, step, limit });
    choice((
        conditional
            .then_ignore(closer(ENDIF))
            .map(|(arm, otherwise)| Stmt::If(Box::new(If { arms: vec![arm], otherwise }))),
        test(WHILE, DO)
            .then(body.clone())
            .map(|(condition, body)| Stmt::While(Box::new(Loop { condition, body }))),
        count
            .map_with(spanned)
            .then(body)
            .map(|(header, body)| Stmt::For(Box::new(For { header, body }))),
    ))
    .boxed()
}

fn closer<'a>(word: Word) -> impl Rule<'a, ()> {
    just(word).ignored().recover_with(unclosed())
}

levels! {
    SIGN: PrefixOp = 7 Prefix [MINUS => PrefixOp::Minus];
    PRODUCTS: BinaryOp = 6 Left [TIMES => Multiply, DIVIDE => Divide];
    SUMS: BinaryOp = 5 Left [PLUS => Add, MINUS => Subtract];
    COMPARISONS: BinaryOp = 4 Unchained [
        LT => Less, LEQ => LessOrEqual, GT => Greater, GEQ => GreaterOrEqual,
        EQ => Equal, NEQ => NotEqual,
    ];
    NEGATION: PrefixOp = 3 Prefix [NOT => PrefixOp::Not];
    CONJUNCTION: LogicalOp = 2 Left [AND => LogicalOp::And];
    DISJUNCTION: LogicalOp = 1 Left [OR => LogicalOp::Or];
}

/// condition = [ "not" ] expr comparison expr | condition ( "and" | "or" ) condition
fn condition<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, ExprId> {
    let sign = operator(COMPARISONS.operators).map(Some).or(hole(Hole::Comparison).to(None));
    let comparison = group((expr.clone(), sign, expr))
        .map(|(a, sign, b)| {
            sign.map_or(ExprKind::Error(Some([a, b])), |sign| ExprKind::Binary(sign, a, b))
        })
        .or(hole(Hole::Value).map(|()| ExprKind::Error(None)))
        .map_with(node);
    let negated = operator(NEGATION.operators).then(comparison.clone());
    let test = negated.map(|(not, operand)| ExprKind::Prefix(not, operand)).map_with(node);
    test.or(comparison).pratt((logical(CONJUNCTION), logical(DISJUNCTION))).boxed()
}

/// expr = id | number | "(" expr ")" | "-" expr | expr binary expr
fn expression<'a>() -> impl Rule<'a, ExprId> {
    recursive(|expr| {
        let inner = nested(Depth::Expressions, expr);
        let operand = choice((
            name().map(|name| ExprKind::Variable(name.symbol)),
            value(),
            inner.delimited_by(just(LPAREN), just(RPAREN)).map(ExprKind::Parenthesized),
        ));
        operands(operand).pratt((prefix(SIGN), binary(PRODUCTS), binary(SUMS)))
    })
}
