//! From tokens to the syntax tree. The grammar here has all extensions; the checker rejects what
//! is switched off.

mod stmt;

use chumsky::prelude::*;

use super::braces::has_body;
use super::slips;
use super::tree::{Exprs, Function, Header, Item, Type};
use super::word::Word::{self, *};
use crate::front::Context;
use crate::front::parse::expr::{
    COMPARISONS, PRODUCTS, SUMS, binary_level, operand, variable_or_call,
};
use crate::front::parse::stmt::{before, block_opener, closed_block, field, skip_damage};
use crate::front::parse::{
    self, Depth, Expected, ahead, expect, list, missing, name, nested, required, token, unit,
};
use crate::front::token::{Token, Tokens};
use crate::front::tree::ExprId;

/// A rule of this grammar that yields an `O`.
trait Rule<'a, O>: parse::Rule<'a, Word, Exprs, O> {}
impl<'a, O, P: parse::Rule<'a, Word, Exprs, O>> Rule<'a, O> for P {}

pub fn parse(cx: &mut Context, list: &[Token<Word>]) -> Option<(Vec<Item>, Exprs)> {
    let source = cx.source.clone();
    parse::parse(cx, Tokens { list, source: &source }, file(), slips::recognize)
}

fn is_structural(tokens: &Tokens<Word>, at: usize) -> bool {
    matches!(tokens.get(at).word(), Some(OpenBrace | CloseBrace | Else))
}

/// program = { header ( ";" | block ) }
fn file<'a>() -> impl Rule<'a, Vec<Item>> {
    let statement = stmt::statement();
    let definition = unit(header().then_ignore(block_opener(OpenBrace, &[], is_structural)))
        .then(closed_block(statement.clone(), &[CloseBrace]))
        .map(|(header, body)| Item::Function(Function { header, body }));
    let declaration = unit(header().then_ignore(end_of_statement())).map(Item::Declaration);
    let function = ahead(has_body).ignore_then(definition).or(declaration);
    let misplaced = missing(slips::ITEM).ignore_then(statement).map(Item::Misplaced);
    before(&[])
        .ignore_then(ahead(looks_like_header).ignore_then(function).or(misplaced))
        .repeated()
        .collect()
}

/// Whether an item was meant as a function, even if its type, its name or its `(` is wrong.
fn looks_like_header(tokens: &Tokens<Word>, at: usize) -> bool {
    let [first, second, third] = [0, 1, 2].map(|offset| tokens.get(at + offset));
    let is_start = first.is_name() || first.word().is_some_and(Word::starts_definition);
    let has_parameters = third.is(OpenParen)
        || !tokens.starts_line(at + 2)
            && matches!(third.word(), Some(CloseParen | OpenBrace | Int | Double | String));
    is_start && (second.is(OpenParen) || second.is_name() && has_parameters)
}

/// header = type id "(" [ type id { "," type id } ] ")"
fn header<'a>() -> impl Rule<'a, Header> {
    let typed_name = |what| {
        let foreign = name().then(name().rewind()).ignored().or(parse::word(Auto).ignored());
        let kind = kind().map(Some).or(missing(Expected::Type).then(foreign.or_not()).to(None));
        (kind, required(name(), Expected::Other(what)))
    };
    let (result, name) = typed_name("the function's name");
    let parameter = field(group(typed_name("a parameter's name")).map(|(kind, name)| (name, kind)));
    let parameters = required(list(parameter, Comma), Expected::Word(OpenParen));
    group((field(result.map(|kind| (None, kind))), name, parameters))
        .map(|(result, name, parameters)| Header {
            name,
            parameters: parameters.unwrap_or_default(),
            results: vec![result],
        })
        .boxed()
}

/// type = "int" | "double" | "string"
fn kind<'a>() -> impl Rule<'a, Type> {
    token(|token: &Token<Word>| match token.word()? {
        Int => Some(Type::Int),
        Double => Some(Type::Double),
        String => Some(Type::String),
        _ => None,
    })
}

fn end_of_statement<'a>() -> impl Rule<'a, ()> {
    expect(Semicolon).ignore_then(skip_damage(is_structural))
}

/// expr = term | call | "(" expr ")" | expr binary expr
fn expression<'a>() -> impl Rule<'a, ExprId> {
    recursive(|expr| {
        let inner = nested(Depth::Expressions, expr);
        let levels =
            (binary_level(3, PRODUCTS), binary_level(2, SUMS), binary_level(1, COMPARISONS));
        operand(variable_or_call(inner.clone(), Comma), inner).pratt(levels)
    })
}
