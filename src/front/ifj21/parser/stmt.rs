//! Statements and blocks.

use chumsky::prelude::*;

use super::expr::expression;
use super::{Rule, function, is_structural, types};
use crate::front::Name;
use crate::front::ifj21::tree::{self, Count, Header, Simple, Stmt};
use crate::front::ifj21::word::Word::{self, *};
use crate::front::parse::expr::{call, node};
use crate::front::parse::stmt::{
    block_opener, closed_block, skip_damage, statements_until, stray_token,
};
use crate::front::parse::{
    Depth, Expected, ahead, expect, missing, name, nested, one_or_more, required, separated, unit,
    word,
};
use crate::front::token::{TokenKind, Tokens};
use crate::front::tree::{Assignment, ExprId, ExprKind, If as Conditional, Loop};

/// statement = local | assign | call | if | while | for | repeat | "break" | "return" [ exprs ]
pub fn statement<'a>() -> impl Rule<'a, Stmt> {
    recursive(|statement| {
        let expr = expression();
        let body = nested(Depth::Blocks, closed_block(statement.clone(), &[End]));
        let bare_header = word(Do)
            .rewind()
            .then(missing(Expected::Statement))
            .then(any())
            .map(|_| Header::of_name(None));
        let bare_block = unit(bare_header)
            .then(body.clone())
            .map(|(header, body)| tree::Function { header, body });
        choice((
            conditional(expr.clone(), statement.clone()),
            loops(expr.clone(), statement),
            function(missing(Expected::Statement), body)
                .or(bare_block)
                .map(|f| Stmt::Misplaced(Box::new(f))),
            unit(simple(expr).then_ignore(skip_damage(is_structural))).map(Stmt::Simple),
        ))
    })
}

/// local  = "local" ids ":" types [ "=" exprs ]
/// assign = ids "=" exprs
fn simple<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, Simple> {
    let values = separated(expr.clone(), Comma);
    let initializer = word(Assign).ignore_then(values.clone()).or_not();
    let local = word(Local)
        .ignore_then(names())
        .then_ignore(expect(Colon))
        .then(types())
        .then(initializer)
        .map(|((names, types), values)| {
            Simple::Local(Box::new(tree::Local {
                names,
                types,
                values: values.unwrap_or_default(),
            }))
        });
    let assigned =
        required(word(Assign).ignore_then(values.clone()), Expected::Other("`=` or `(`"));
    let assign = name().rewind().ignore_then(names()).then(assigned).map(|(targets, values)| {
        values.map_or(Simple::Empty, |values| Simple::Assign(Assignment { targets, values }))
    });
    let returned = ahead(starts_returned_value).ignore_then(values).or_not();
    choice((
        local,
        call(expr, Comma).map(Simple::Call),
        assign,
        word(Return).ignore_then(returned).map(|values| Simple::Return(values.unwrap_or_default())),
        word(Break).map(|_| Simple::Break),
        stray_token(Expected::Statement).map(|()| Simple::Empty),
    ))
    .boxed()
}

fn names<'a>() -> impl Rule<'a, Vec<Name>> {
    separated(required(name(), Expected::Other("a variable")), Comma)
        .map(|names| names.into_iter().flatten().collect())
}

/// Whether what follows a `return` is an expression, and not an assignment.
fn starts_returned_value(tokens: &Tokens<Word>, mut at: usize) -> bool {
    match tokens.get(at).kind {
        TokenKind::Word(word) => {
            return matches!(word, OpenParen | Nil | True | False | Hash | Not | Minus);
        }
        TokenKind::End => return false,
        _ => {}
    }
    while tokens.get(at).is_name() && tokens.get(at + 1).is(Comma) {
        at += 2;
    }
    !(tokens.get(at).is_name() && tokens.get(at + 1).is(Assign))
}

/// if = "if" expr "then" block { "elseif" expr "then" block } [ "else" block ] "end"
fn conditional<'a>(
    expr: impl Rule<'a, ExprId>,
    statement: impl Rule<'a, Stmt>,
) -> impl Rule<'a, Stmt> {
    let arm = |keyword| {
        let header = word(keyword).ignore_then(expr.clone()).then_ignore(block_opener(
            Then,
            &[Do],
            is_structural,
        ));
        unit(header)
            .then(nested(Depth::Blocks, statements_until(statement.clone(), &[End, Else, ElseIf])))
    };
    let arms = one_or_more(arm(If), arm(ElseIf));
    let otherwise =
        word(Else).ignore_then(nested(Depth::Blocks, statements_until(statement.clone(), &[End])));
    arms.then(otherwise.or_not())
        .then_ignore(unit(expect(End)))
        .map(|(arms, otherwise)| Stmt::If(Box::new(Conditional { arms, otherwise })))
        .boxed()
}

/// while  = "while" expr "do" block "end"
/// for    = "for" id [ "=" ] expr "," expr [ "," expr ] "do" block "end"
/// repeat = "repeat" block "until" expr
fn loops<'a>(expr: impl Rule<'a, ExprId>, statement: impl Rule<'a, Stmt>) -> impl Rule<'a, Stmt> {
    let (opener, body) = (
        block_opener(Do, &[Then], is_structural),
        nested(Depth::Blocks, closed_block(statement.clone(), &[End])),
    );
    let while_loop =
        unit(word(While).ignore_then(expr.clone()).then_ignore(opener.clone())).then(body.clone());

    let bounds = group((
        expr.clone().then_ignore(expect(Comma)),
        expr.clone(),
        word(Comma).ignore_then(expr.clone()).or_not(),
    ));
    let count = group((
        required(name(), Expected::Other("the counter's name")),
        word(Assign).or_not(),
        bounds,
    ))
    .map(|(name, sign, (start, limit, step))| Count {
        name,
        has_equals_sign: sign.is_some(),
        bounds: [start, limit].into_iter().chain(step).collect(),
    });
    let for_loop = unit(word(For).ignore_then(count).then_ignore(opener)).then(body);

    let no_operand = empty().map_with(|(), e| node(ExprKind::Error, e));
    let until =
        word(Until).ignore_then(expr).or(missing(Expected::Word(Until)).ignore_then(no_operand));
    let repeated = nested(Depth::Blocks, statements_until(statement, &[Until, End]));
    let repeat = word(Repeat)
        .ignore_then(repeated)
        .then(unit(until.then_ignore(skip_damage(is_structural))));
    choice((
        while_loop.map(|(condition, body)| Stmt::While(Box::new(Loop { condition, body }))),
        for_loop.map(|(header, body)| Stmt::For(Box::new(tree::For { header, body }))),
        repeat.map(|(body, condition)| Stmt::Repeat(Box::new(Loop { condition, body }))),
    ))
    .boxed()
}
