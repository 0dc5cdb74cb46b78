//! Statements and blocks.

use chumsky::prelude::*;

use super::{Rule, end_of_statement, expression, is_structural, kind};
use crate::front::Name;
use crate::front::ifj15::slips;
use crate::front::ifj15::tree::{self, Block, Count, Definition, Simple, Stmt};
use crate::front::ifj15::word::Word::{self, *};
use crate::front::parse::expr::node;
use crate::front::parse::stmt::{before, closed_block, skip_damage, stray_token};
use crate::front::parse::{
    Depth, Expected, Unit, ahead, expect, invalid, literal, missing, name, nested, one_or_more,
    parenthesized, required, span_of, unit, word,
};
use crate::front::tree::{self as shared, ExprId, ExprKind, Loop};

/// statement = block | if | while | do | for | simple ";"
pub fn statement<'a>() -> impl Rule<'a, Stmt> {
    recursive(|statement| {
        let expr = expression();
        let rest = nested(Depth::Blocks, closed_block(statement.clone(), &[CloseBrace]));
        let block = unit(word(OpenBrace)).then(rest);
        let body = block.clone().map(|(_, block)| block).or(unbraced(statement));
        choice((
            block.map(|(opener, block)| Stmt::Block(opener, block)),
            conditional(expr.clone(), body.clone()),
            loops(expr.clone(), body),
            unit(simple(expr).then_ignore(end_of_statement())).map(Stmt::Simple),
        ))
    })
}

/// A body of one statement.
fn unbraced<'a>(statement: impl Rule<'a, Stmt>) -> impl Rule<'a, Block> {
    let statement = before(&[CloseBrace, Else]).ignore_then(nested(Depth::Blocks, statement));
    // Recovery from a mistake in the header takes a body on the same line with it.
    let skipped = ahead(|tokens, at| tokens.before(at).is(Semicolon));
    let absent = unit(missing(Expected::Statement));
    choice((skipped.map(|()| None), statement.map(Some), absent.map(|_| None))).map_with(
        |statement, e| Block {
            statements: statement.map(|only| Stmt::Unbraced(Box::new(only))).into_iter().collect(),
            end: span_of(e),
        },
    )
}

/// simple = definition | assign | "return" expr | "cin" ">>" id { … } | "cout" "<<" term { … }
fn simple<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, Simple> {
    let term = choice((
        name().map(|name| ExprKind::Variable(name.symbol)),
        literal().map(ExprKind::Literal),
        invalid().map(|()| ExprKind::Error),
    ));
    let assign = assignment(expr.clone());
    choice((
        definition(expr.clone()).map(Simple::Define),
        assign.map(|assign| {
            assign.map_or(Simple::Empty, |(target, value)| Simple::Assign(target, value))
        }),
        word(Return).ignore_then(expr).map(Simple::Return),
        word(Cin).ignore_then(stream(Get, name(), "a variable")).map(Simple::Read),
        word(Cout)
            .ignore_then(stream(Put, term.map_with(node), "a variable or a literal"))
            .map(Simple::Write),
        stray_token(Expected::Statement).map(|()| Simple::Empty),
    ))
    .boxed()
}

/// One `item` or more, each after an `arrow`.
fn stream<'a, O: 'a>(
    arrow: Word,
    item: impl Rule<'a, O>,
    what: &'static str,
) -> impl Rule<'a, Vec<O>> {
    let item = required(item, Expected::Other(what));
    one_or_more(expect(arrow).ignore_then(item.clone()), word(arrow).ignore_then(item))
        .map(|items| items.into_iter().flatten().collect())
}

/// definition = ( type | "auto" ) id [ "=" expr ]
fn definition<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, Definition> {
    group((
        kind().map(Some).or(word(Auto).to(None)),
        required(name(), Expected::Other("the variable's name")),
        word(Assign).ignore_then(expr).or_not(),
    ))
    .map(|(kind, name, value)| Definition { kind, name, value })
}

/// assign = id "=" expr
fn assignment<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, Option<(Name, ExprId)>> {
    name()
        .then(required(word(Assign).ignore_then(expr), Expected::Word(Assign)))
        .map(|(target, value)| Some((target, value?)))
}

/// keyword "(" inside ")"
fn header<'a, O: 'a>(keyword: Word, inside: impl Rule<'a, O>) -> impl Rule<'a, O> {
    let unopened = missing(Expected::Word(OpenParen)).ignore_then(inside.clone());
    word(keyword).ignore_then(parenthesized(inside).or(unopened))
}

/// A header that a body follows.
fn opening<'a, O: 'a>(keyword: Word, inside: impl Rule<'a, O>) -> impl Rule<'a, Unit<O>> {
    unit(header(keyword, inside).then_ignore(skip_damage(is_structural)))
}

/// if = "if" "(" expr ")" body [ "else" body ]
///
/// An `if` after `else` is a further arm, so that a long chain does not nest.
fn conditional<'a>(expr: impl Rule<'a, ExprId>, body: impl Rule<'a, Block>) -> impl Rule<'a, Stmt> {
    let arm = opening(If, expr).then(body.clone());
    one_or_more(arm.clone(), word(Else).ignore_then(arm))
        .then(word(Else).ignore_then(body).or_not())
        .map(|(arms, otherwise)| Stmt::If(Box::new(shared::If { arms, otherwise })))
        .boxed()
}

/// while = "while" "(" expr ")" body
/// do    = "do" body "while" "(" expr ")" ";"
/// for   = "for" "(" definition ";" expr ";" assign ")" body
fn loops<'a>(expr: impl Rule<'a, ExprId>, body: impl Rule<'a, Block>) -> impl Rule<'a, Stmt> {
    let absent = missing(Expected::Word(While)).map_with(|(), e| node(ExprKind::Error, e));
    let last_test = unit(header(While, expr.clone()).or(absent).then_ignore(end_of_statement()));
    let count = group((
        required(definition(expr.clone()), slips::DEFINITION).then_ignore(expect(Semicolon)),
        expr.clone().then_ignore(expect(Semicolon)),
        required(assignment(expr.clone()), Expected::Other("an assignment")),
    ))
    .map(|(start, condition, step)| Count { start, condition, step: step.flatten() });
    choice((
        opening(While, expr)
            .then(body.clone())
            .map(|(condition, body)| Stmt::While(Box::new(Loop { condition, body }))),
        word(Do)
            .ignore_then(body.clone())
            .then(last_test)
            .map(|(body, condition)| Stmt::Do(Box::new(Loop { condition, body }))),
        opening(For, count)
            .then(body)
            .map(|(header, body)| Stmt::For(Box::new(tree::For { header, body }))),
    ))
    .boxed()
}
