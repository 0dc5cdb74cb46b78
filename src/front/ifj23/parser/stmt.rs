//! Statements and blocks.

use chumsky::prelude::*;

use super::expr::{argument, expression};
use super::{Rule, header, is_structural, kind, name_or_blank};
use crate::front::ifj23::slips;
use crate::front::ifj23::tree::{self, Block, Declaration, Range, Simple, Stmt, Test};
use crate::front::ifj23::word::Word::{self, *};
use crate::front::parse::expr::call;
use crate::front::parse::stmt::{block_opener, closed_block, skip_damage, stray_token};
use crate::front::parse::{
    Depth, Expected, Unit, ahead, expect, missing, name, nested, one_or_more, required, unit, word,
};
use crate::front::token::{TokenKind, Tokens};
use crate::front::tree::{ExprId, Loop};

/// statement = simple | if | while | for | header block
pub fn statement<'a>() -> impl Rule<'a, Stmt> {
    recursive(|statement| {
        let expr = expression();
        let body = closed_block(statement, &[CloseBrace]);
        let block = nested(Depth::Blocks, body.clone());
        let bare = unit(word(OpenBrace).rewind().then(missing(Expected::Statement)).then(any()));
        let compound = choice((
            conditional(expr.clone(), block.clone()),
            loops(expr.clone(), block.clone()),
            opening(header())
                .then(block.clone())
                .map(|(header, body)| Stmt::Function(Box::new(tree::Function { header, body }))),
            bare.then(block).map(|(opener, block)| Stmt::Bare(opener.span, block)),
        ));
        let simple =
            unit(simple(expr).then_ignore(line_end()).then_ignore(skip_damage(is_structural)));
        compound.then_ignore(unit(line_end())).or(simple.map(Stmt::Simple))
    })
}

/// Only here do lines matter: the next statement has to start one.
fn line_end<'a>() -> impl Rule<'a, ()> {
    let is_last =
        |tokens: &Tokens<Word>, at| tokens.get(at).is(CloseBrace) || tokens.get(at).ends_line();
    ahead(move |tokens, at| is_last(tokens, at) || tokens.starts_line(at))
        .or(missing(Expected::LineEnd))
}

/// A header with its `{`.
fn opening<'a, O: 'a>(header: impl Rule<'a, O>) -> impl Rule<'a, Unit<O>> {
    unit(header.then_ignore(block_opener(OpenBrace, &[], is_structural)))
}

/// simple = declaration | id "=" expr | call | "return" [ expr ] | "break" | "continue"
fn simple<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, Simple> {
    let value = word(Assign).ignore_then(expr.clone());
    let assign = name().then(required(value.clone(), Expected::Other("`=` or `(`")));
    let returned = ahead(starts_returned_value).ignore_then(expr.clone()).or_not();
    choice((
        declaration(value).map(Simple::Declare),
        call(argument(expr), Comma).map(Simple::Call),
        assign.map(|(target, value)| {
            value.map_or(Simple::Empty, |value| Simple::Assign(target, value))
        }),
        word(Return).ignore_then(returned).map(Simple::Return),
        word(Break).map(|_| Simple::Break),
        word(Continue).map(|_| Simple::Continue),
        stray_token(Expected::Statement).map(|()| Simple::Empty),
    ))
    .boxed()
}

/// declaration = ( "let" | "var" ) id ( ":" type [ "=" expr ] | "=" expr )
fn declaration<'a>(value: impl Rule<'a, ExprId>) -> impl Rule<'a, Declaration> {
    let annotated = word(Colon).ignore_then(kind()).then(value.clone().or_not());
    let inferred = required(value, slips::TYPE_OR_VALUE).map(|value| (None, value));
    group((
        word(Var).to(true).or(word(Let).to(false)),
        required(name(), Expected::Other("the variable's name")),
        annotated.or(inferred),
    ))
    .map(|(is_mutable, name, (kind, value))| Declaration { is_mutable, name, kind, value })
}

/// Whether what follows a `return` is an expression, and not the statement of the next line.
fn starts_returned_value(tokens: &Tokens<Word>, at: usize) -> bool {
    match tokens.get(at).kind {
        TokenKind::Word(word) => matches!(word, OpenParen | Nil | True | False | Bang | Minus),
        TokenKind::Name(_) if tokens.starts_line(at) => {
            !matches!(tokens.get(at + 1).word(), Some(Assign | OpenParen))
        }
        kind => kind != TokenKind::End,
    }
}

/// if = "if" ( expr | "let" id ) block [ "else" ( block | if ) ]
fn conditional<'a>(
    expr: impl Rule<'a, ExprId>,
    block: impl Rule<'a, Block>,
) -> impl Rule<'a, Stmt> {
    let binding = word(Let).ignore_then(required(name(), Expected::Other("an optional's name")));
    let test = binding.map(Test::Binding).or(expr.map(Test::Condition));
    let arm = opening(word(If).ignore_then(test)).then(block.clone());
    let otherwise = opening(word(Else)).ignore_then(block);
    one_or_more(arm.clone(), word(Else).ignore_then(arm))
        .then(otherwise.or_not())
        .map(|(arms, otherwise)| Stmt::If(Box::new(tree::If { arms, otherwise })))
        .boxed()
}

/// while = "while" expr block
/// for   = "for" ( id | "_" ) "in" expr ( "..." | "..<" ) expr block
fn loops<'a>(expr: impl Rule<'a, ExprId>, block: impl Rule<'a, Block>) -> impl Rule<'a, Stmt> {
    let while_loop = opening(word(While).ignore_then(expr.clone())).then(block.clone());
    let counter = name_or_blank(Expected::Other("the counter's name")).then_ignore(expect(In));
    let is_closed = required(
        word(Through).to(true).or(word(UpTo).to(false)),
        Expected::Other("`...` or `..<`"),
    );
    let range =
        group((counter, expr.clone(), is_closed, expr)).map(|(counter, start, is_closed, end)| {
            Range { counter, bounds: [start, end], is_closed: is_closed == Some(true) }
        });
    let for_loop = opening(word(For).ignore_then(range)).then(block);
    while_loop
        .map(|(condition, body)| Stmt::While(Box::new(Loop { condition, body })))
        .or(for_loop.map(|(header, body)| Stmt::For(Box::new(tree::For { header, body }))))
        .boxed()
}
