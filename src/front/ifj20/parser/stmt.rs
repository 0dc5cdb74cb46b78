//! Statements and blocks.

use chumsky::prelude::*;

use super::Rule;
use super::expr::expression;
use crate::front::ifj20::tree::{self, Block, Simple, Stmt};
use crate::front::ifj20::word::Word::{self, *};
use crate::front::parse::expr::call;
use crate::front::parse::{
    Depth, Expected, Unit, ahead, expect, missing, name, nested, required, separated, skip_until,
    token, unit, word,
};
use crate::front::token::{Token, TokenKind, Tokens};
use crate::front::tree::{Assignment, ExprId, If as Conditional, Operator};
use crate::ir::BinaryOp;

/// The block of a function.
pub fn body<'a>() -> impl Rule<'a, Block> {
    let statement = recursive(|statement| {
        let block = block(nested(Depth::Blocks, statements(statement)));
        statement_of(block)
    });
    block(statements(statement))
}

/// block = "{" NL { statement NL } "}"
///
/// Nothing here can fail. The header has reported a missing `{`, and every `}` is in its place.
fn block<'a>(statements: impl Rule<'a, Vec<Stmt>>) -> impl Rule<'a, Block> {
    let end_of_line = required(ahead(at_line_end), Expected::LineEnd);
    let open = word(OpenBrace).then(end_of_line).or_not();
    let close = required(word(CloseBrace), Expected::Word(CloseBrace));
    open.ignore_then(statements)
        .then(close)
        .map_with(|(statements, end), e| {
            let last = e.span().end;
            Block { statements, end: end.unwrap_or(e.state().tokens.get(last).span) }
        })
        .boxed()
}

fn statements<'a>(statement: impl Rule<'a, Stmt>) -> impl Rule<'a, Vec<Stmt>> {
    let goes_on =
        ahead(|tokens, at| !tokens.get(at).is(CloseBrace) && tokens.get(at).kind != TokenKind::End);
    line_breaks()
        .ignore_then(goes_on.ignore_then(statement).then_ignore(line_breaks()).repeated().collect())
}

/// statement = define | assign | call | if | for | "return" [ exprs ]
fn statement_of<'a>(block: impl Rule<'a, Block>) -> impl Rule<'a, Stmt> {
    let expr = expression();
    let values = separated(expr.clone(), Comma);
    let bare = ahead(|tokens, at| ends_text(tokens, at) || tokens.get(at).is(Semicolon))
        .map(|()| Vec::new());
    let simple = choice((
        call(expr.clone(), Comma).map(Simple::Call),
        assignment(expr.clone(), |_| true),
        word(Return).ignore_then(bare.or(values)).map(Simple::Return),
        missing(Expected::Statement).map(|()| Simple::Empty),
    ));
    let opens_block = ahead(|tokens, at| tokens.get(at).is(OpenBrace)).ignore_then(block.clone());
    let simple =
        unit(simple.then_ignore(line_end())).then(opens_block.or_not()).map(|(text, block)| {
            match block {
                None => Stmt::Simple(text),
                Some(block) => Stmt::Unknown(Box::new((text, block))),
            }
        });
    let stray_header = ahead(|tokens, at| matches!(tokens.get(at).word(), Some(Else | Func)))
        .ignore_then(unit(missing(Expected::Statement).then(skip_line()).map(|_| Simple::Empty)));
    let with_block = choice((
        conditional(expr.clone(), block.clone()),
        repeat(expr, block.clone()),
        stray_header.then(block).map(|unknown| Stmt::Unknown(Box::new(unknown))),
    ));
    let starts_with_word = ahead(|tokens, at| tokens.get(at).word().is_some());
    let after_block = required(ahead(at_line_end), Expected::LineEnd);
    starts_with_word.ignore_then(with_block).then_ignore(after_block).or(simple).boxed()
}

/// define = ids ":=" exprs
/// assign = ids "=" exprs | id ( "+=" | "-=" | "*=" | "/=" ) expr
///
/// Only the operators that are `allowed` are taken.
fn assignment<'a>(expr: impl Rule<'a, ExprId>, allowed: fn(Word) -> bool) -> impl Rule<'a, Simple> {
    let operator =
        move |wanted: Word| token(move |token| (token.is(wanted) && allowed(wanted)).then_some(()));
    let update = token(move |token: &Token<Word>| {
        let op = match token.word().filter(|&word| allowed(word))? {
            PlusAssign => BinaryOp::Add,
            MinusAssign => BinaryOp::Subtract,
            StarAssign => BinaryOp::Multiply,
            SlashAssign => BinaryOp::Divide,
            _ => return None,
        };
        Some(Operator { op, span: token.span })
    });
    let update = name()
        .then(update)
        .then(expr.clone())
        .map(|((name, op), value)| Simple::Update(name, op, value));

    let more_targets =
        word(Comma).ignore_then(required(name(), Expected::Other("a variable"))).repeated();
    let targets = name().map(|first| vec![first]).foldl(more_targets, |mut targets, next| {
        targets.extend(next);
        targets
    });
    let form = operator(Define)
        .to(Simple::Define as fn(_) -> _)
        .or(operator(Assign).to(Simple::Assign as fn(_) -> _));
    let wanted = match (allowed(Define), allowed(Assign)) {
        (true, true) => Expected::Other("`:=`, `=` or `(`"),
        (true, false) => Expected::Word(Define),
        (false, _) => Expected::Word(Assign),
    };
    let rest = required(form.then(separated(expr, Comma)), wanted);
    let plain = targets.then(rest).map(|(targets, rest)| match rest {
        Some((form, values)) => form(Assignment { targets, values }),
        None => Simple::Empty,
    });
    update.or(plain).boxed()
}

/// if = "if" expr block { "else" "if" expr block } [ "else" block ]
fn conditional<'a>(
    expr: impl Rule<'a, ExprId>,
    block: impl Rule<'a, Block>,
) -> impl Rule<'a, Stmt> {
    let arm = unit(word(If).ignore_then(expr).then_ignore(header_end())).then(block.clone());
    let otherwise = word(Else).then(unit(header_end())).ignore_then(block);
    separated(arm, Else)
        .then(otherwise.or_not())
        .map(|(arms, otherwise)| Stmt::If(Box::new(Conditional { arms, otherwise })))
}

/// for = "for" [ define ] ";" expr ";" [ assign ] block
fn repeat<'a>(expr: impl Rule<'a, ExprId>, block: impl Rule<'a, Block>) -> impl Rule<'a, Stmt> {
    let part = |allowed| assignment(expr.clone(), allowed).or(empty().map(|()| Simple::Empty));
    let start =
        unit(word(For).ignore_then(part(|word| word == Define)).then_ignore(expect(Semicolon)));
    let step = unit(part(|word| word != Define).then_ignore(header_end()));
    let condition = unit(expr.clone().then_ignore(expect(Semicolon)));
    group((start, condition, step, block)).map(
        |(start, condition, step, body): (Unit<_>, _, _, _)| {
            Stmt::For(Box::new(tree::For { start, condition, step, body }))
        },
    )
}

/// Comes after a header, and stops before its `{`.
pub fn header_end<'a>() -> impl Rule<'a, ()> {
    let at_brace = ahead(|tokens, at| tokens.get(at).is(OpenBrace));
    at_brace.recover_with(via_parser(missing(Expected::Block(OpenBrace)).ignore_then(skip_line())))
}

/// Comes after a statement, and stops before its line break.
pub fn line_end<'a>() -> impl Rule<'a, ()> {
    let at_break = ahead(|tokens, at| tokens.get(at).ends_line());
    at_break.recover_with(via_parser(missing(Expected::LineEnd).ignore_then(skip_line())))
}

/// Skips the rest of a line, but no brace.
pub fn skip_line<'a>() -> impl Rule<'a, ()> {
    skip_until(|tokens, at| ends_text(tokens, at) || tokens.get(at).is(OpenBrace))
}

pub fn line_breaks<'a>() -> impl Rule<'a, ()> {
    token(|token| (token.kind == TokenKind::LineBreak).then_some(())).repeated()
}

pub fn not_at_end<'a>() -> impl Rule<'a, ()> {
    ahead(|tokens, at| tokens.get(at).kind != TokenKind::End)
}

/// An inserted `}` brings no line break of its own.
fn at_line_end(tokens: &Tokens<Word>, at: usize) -> bool {
    tokens.get(at).ends_line() || tokens.before(at).is_inserted()
}

fn ends_text(tokens: &Tokens<Word>, at: usize) -> bool {
    tokens.get(at).ends_line() || tokens.get(at).is(CloseBrace)
}
