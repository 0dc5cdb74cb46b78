//! From tokens to the syntax tree.

use chumsky::prelude::*;

use super::slips;
use super::tree::{self, Block, Count, Exprs, Simple, Stmt};
use super::word::Word::{self, *};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::parse::blocks::{self, Role, Structure};
use crate::front::parse::expr::*;
use crate::front::parse::stmt::{before, block_opener, skip_damage, statements_until, stray_token};
use crate::front::parse::{
    self, Depth, Expected, ahead, expect, missing, name, nested, parenthesized, required,
    skip_until, unit, word,
};
use crate::front::token::{Token, TokenKind, Tokens, Word as _};
use crate::front::tree::{self as shared, ExprId, ExprKind, Loop, PrefixOp};
use crate::front::{Context, Name};
use crate::ir::LogicalOp;
use crate::source::Span;
use crate::suggest;

/// A rule of this grammar that yields an `O`.
trait Rule<'a, O>: parse::Rule<'a, Word, Exprs, O> {}
impl<'a, O, P: parse::Rule<'a, Word, Exprs, O>> Rule<'a, O> for P {}

pub fn parse(cx: &mut Context, mut list: Vec<Token<Word>>) -> Option<(Block, Exprs)> {
    let source = cx.source.clone();
    supply_begin(cx, &mut list);
    blocks::repair(cx, &mut list, &STRUCTURE);
    parse::parse(cx, Tokens { list: &list, source: &source }, program(), slips::recognize)
}

const CLOSERS: &[Word] = &[End, EndIf, Done];
const BRANCH_ENDS: &[Word] = &[End, EndIf, Done, Else];

const STRUCTURE: Structure<Word> = Structure {
    role_of: |_, word, _| match word {
        Begin => Some(Role::Item),
        If | While | For => Some(Role::Open),
        _ => None,
    },
    opener: None,
    closers: CLOSERS,
    closer_of: |opener| match opener {
        Begin => End,
        If => EndIf,
        _ => Done,
    },
    dividers: &[Then, Else, Do],
    has_top_level_code: false,
    has_nested_items: true,
};

fn is_structural(tokens: &Tokens<Word>, at: usize) -> bool {
    matches!(
        tokens.get(at).word(),
        Some(Begin | End | If | Then | Else | EndIf | While | For | Do | Done)
    )
}

/// Gives a program without `begin` one, so that its `end` is no second mistake.
fn supply_begin(cx: &mut Context, list: &mut Vec<Token<Word>>) {
    if list.iter().any(|token| token.is(Begin)) {
        return;
    }
    let (first, kind) = (list[0].span, TokenKind::Word(Begin));
    let text = cx.source.text(first).into_owned();
    if suggest::keyword(&text, &["begin"]).is_some() {
        cx.report(parse::misspelt_keyword(&text, first, "begin"));
        list[0].kind = kind;
    } else {
        cx.report(
            Diagnostic::new(Kind::MissingPrologue, "a program must open with `begin`")
                .at(first, "expected that here"),
        );
        list.insert(0, Token { kind, span: Span::at(first.start()) });
    }
}

/// program = "begin" code "end"
fn program<'a>() -> impl Rule<'a, Block> {
    let before_begin =
        missing(Expected::Word(Begin)).then(skip_until(|tokens, at| tokens.get(at).is(Begin)));
    let after_end = before(&[])
        .then(missing(Expected::Other("the end of the file")))
        .then(skip_until(|_, _| false));
    unit(word(Begin).ignored().or(before_begin.then(word(Begin).or_not()).ignored()))
        .ignore_then(statements_until(instruction(), CLOSERS))
        .then_ignore(closer(End))
        .then_ignore(unit(after_end.or_not()))
}

/// The keyword that ends a block. Another is taken in its place.
fn closer<'a>(wanted: Word) -> impl Rule<'a, ()> {
    let other = missing(Expected::Word(wanted)).then(before(&[]).then(any()).or_not());
    unit(word(wanted).ignored().or(other.ignored())).ignored()
}

/// code        = [ instruction { ";" instruction } ]
/// instruction = simple | if | while | for
fn instruction<'a>() -> impl Rule<'a, Stmt> {
    recursive(|instruction| {
        let code = |closers| nested(Depth::Blocks, statements_until(instruction.clone(), closers));
        let inner_begin = unit(word(Begin).rewind().then(missing(Expected::Statement)).then(any()));
        let misplaced = inner_begin.then(code(CLOSERS)).then_ignore(closer(End));
        let compound = choice((
            conditional(code(BRANCH_ENDS), code(CLOSERS)),
            loops(code(CLOSERS).then_ignore(closer(Done))),
            misplaced.map(|(opener, block)| Stmt::Misplaced(opener.span, block)),
        ));
        let simple =
            unit(simple().then_ignore(is_followed_well()).then_ignore(skip_damage(is_structural)));
        let is_made_up = ahead(|tokens: &Tokens<Word>, at| tokens.get(at).is_inserted());
        let separator = word(Semicolon).then(choice((
            before(BRANCH_ENDS),
            is_made_up,
            missing(Expected::Statement),
        )));
        compound
            .then_ignore(unit(is_followed_well()))
            .or(simple.map(Stmt::Simple))
            .then_ignore(unit(separator.or_not()))
    })
}

/// A `;` or the end of a block has to come next, unless it got lost with a closer.
fn is_followed_well<'a>() -> impl Rule<'a, ()> {
    let is_end = |token: Token<Word>| {
        token.ends_line() || matches!(token.word(), Some(Semicolon | End | EndIf | Done | Else))
    };
    ahead(move |tokens, at| is_end(tokens.get(at)) || tokens.before(at).is_inserted())
        .or(missing(Expected::Word(Semicolon)))
}

/// simple = id ":=" expr | "print" "(" id ")" | "read" "(" id ")"
fn simple<'a>() -> impl Rule<'a, Simple> {
    let assign =
        name().then(required(word(Assign).ignore_then(expression()), Expected::Word(Assign)));
    let argument = required(parenthesized(variable()), Expected::Word(LParen)).map(Option::flatten);
    choice((
        assign.map(|(target, value)| Some(Simple::Assign(target, value?))),
        word(Print).ignore_then(argument.clone()).map(|name| name.map(Simple::Print)),
        word(Read).ignore_then(argument).map(|name| name.map(Simple::Read)),
        stray_token(Expected::Statement).map(|()| None),
    ))
    .map(|simple| simple.unwrap_or(Simple::Empty))
    .boxed()
}

fn variable<'a>() -> impl Rule<'a, Option<Name>> {
    required(name(), Expected::Other("a variable"))
}

/// if = "if" condition "then" code [ "else" code ] "endif"
fn conditional<'a>(
    first: impl Rule<'a, Block>,
    second: impl Rule<'a, Block>,
) -> impl Rule<'a, Stmt> {
    unit(word(If).ignore_then(condition()).then_ignore(block_opener(Then, &[Do], is_structural)))
        .then(first)
        .then(word(Else).ignore_then(second).or_not())
        .then_ignore(closer(EndIf))
        .map(|(arm, otherwise)| Stmt::If(Box::new(shared::If { arms: vec![arm], otherwise })))
        .boxed()
}

/// while = "while" condition "do" code "done"
/// for   = "for" id "from" expr [ "by" expr ] "to" expr "do" code "done"
fn loops<'a>(body: impl Rule<'a, Block>) -> impl Rule<'a, Stmt> {
    let (expr, opener) = (expression(), block_opener(Do, &[Then], is_structural));
    let count = group((
        word(For).ignore_then(variable()),
        expect(From).ignore_then(expr.clone()),
        word(By).ignore_then(expr.clone()).or_not(),
        expect(To).ignore_then(expr),
    ))
    .map(|(name, start, step, limit)| Count { name, start, step, limit });
    let for_loop = unit(count.then_ignore(opener.clone())).then(body.clone());
    let while_loop = unit(word(While).ignore_then(condition()).then_ignore(opener)).then(body);
    for_loop
        .map(|(header, body)| Stmt::For(Box::new(tree::For { header, body })))
        .or(while_loop.map(|(condition, body)| Stmt::While(Box::new(Loop { condition, body }))))
        .boxed()
}

/// condition = [ "not" ] expr comparison expr | condition ( "and" | "or" ) condition
fn condition<'a>() -> impl Rule<'a, ExprId> {
    let (expr, comparisons) =
        (expression(), operator(COMPARISONS.map(|op| (Word::of_operator(op), op))));
    let comparison = expr
        .clone()
        .then(required(comparisons.then(expr), slips::COMPARISON))
        .map_with(|(a, rest), e| {
            node(rest.map_or(ExprKind::Error, |(op, b)| ExprKind::Binary(op, a, b)), e)
        });
    let negated = operator([(Not, PrefixOp::Not)]).then(comparison.clone());
    let test = negated
        .map_with(|(not, operand), e| node(ExprKind::Prefix(not, operand), e))
        .or(comparison);
    test.pratt((logical_level(2, And, LogicalOp::And), logical_level(1, Or, LogicalOp::Or))).boxed()
}

/// expr = id | number | "(" expr ")" | "-" expr | expr binary expr
fn expression<'a>() -> impl Rule<'a, ExprId> {
    recursive(|expr| {
        let variable = name().map(|name| ExprKind::Variable(name.symbol));
        let levels = (
            prefix_level(3, [(Minus, PrefixOp::Minus)]),
            binary_level(2, PRODUCTS),
            binary_level(1, SUMS),
        );
        operand(variable, nested(Depth::Expressions, expr)).pratt(levels)
    })
}
