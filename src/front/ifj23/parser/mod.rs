//! From tokens to the syntax tree. The grammar here has all extensions; the checker rejects what
//! is switched off.

mod expr;
mod stmt;

use chumsky::prelude::*;

use super::slips;
use super::tree::{Block, Exprs, Field, Header};
use super::types::{Base, Type};
use super::word::Word::{self, *};
use crate::front::parse::blocks::{self, Role, Structure};
use crate::front::parse::stmt::{field, statements_until};
use crate::front::parse::{self, Expected, expect, list, name, required, span_of, token, word};
use crate::front::token::{Token, Tokens};
use crate::front::{Context, Name};

/// A rule of this grammar that yields an `O`.
trait Rule<'a, O>: parse::Rule<'a, Word, Exprs, O> {}
impl<'a, O, P: parse::Rule<'a, Word, Exprs, O>> Rule<'a, O> for P {}

/// program = { statement }
pub fn parse(cx: &mut Context, mut list: Vec<Token<Word>>) -> Option<(Block, Exprs)> {
    let source = cx.source.clone();
    blocks::repair(cx, &mut list, &STRUCTURE);
    let file = statements_until(stmt::statement(), &[]);
    parse::parse(cx, Tokens { list: &list, source: &source }, file, slips::recognize)
}

const STRUCTURE: Structure<Word> = Structure {
    role_of: |tokens, word, index| match word {
        Func => Some(Role::Item),
        If | While | For => Some(Role::Open),
        Else if !tokens.get(index + 1).is(If) => Some(Role::Open),
        _ => None,
    },
    opener: Some(OpenBrace),
    closers: &[CloseBrace],
    closer_of: |_| CloseBrace,
    dividers: &[],
    has_top_level_code: true,
    has_nested_items: true,
};

fn is_structural(tokens: &Tokens<Word>, at: usize) -> bool {
    matches!(tokens.get(at).word(), Some(Func | If | Else | While | For | OpenBrace | CloseBrace))
}

/// header = "func" id "(" [ parameter { "," parameter } ] ")" [ "->" type ]
fn header<'a>() -> impl Rule<'a, Header> {
    let name = word(Func).ignore_then(required(name(), Expected::Other("the function's name")));
    let parameters = required(list(parameter(), Comma), Expected::Word(OpenParen));
    let result = word(Arrow).ignore_then(field(kind().map(|kind| (None, kind))));
    group((name, parameters, result.or_not())).map(|(name, parameters, result)| Header {
        name,
        parameters: parameters.unwrap_or_default(),
        results: result.into_iter().collect(),
    })
}

/// parameter = ( id | "_" ) ( id | "_" ) ":" type
fn parameter<'a>() -> impl Rule<'a, Field> {
    let label = name_or_blank(Expected::Other("a parameter's label"));
    group((label, name_or_blank(slips::PARAMETER_NAME), expect(Colon), kind()))
        .map_with(|(label, name, _, kind), e| Field { label, name, kind, span: span_of(e) })
}

fn name_or_blank<'a>(expected: Expected<Word>) -> impl Rule<'a, Option<Name>> {
    required(name().map(Some).or(word(Blank).to(None)), expected).map(Option::flatten)
}

/// type = ( "Int" | "Double" | "String" | "Bool" ) [ "?" ]
fn kind<'a>() -> impl Rule<'a, Option<Type>> {
    let kind = token(|token: &Token<Word>| {
        Some(match token.word()? {
            Int => Type::Plain(Base::Int),
            Double => Type::Plain(Base::Double),
            String => Type::Plain(Base::String),
            Bool => Type::Plain(Base::Bool),
            OptionalInt => Type::Optional(Base::Int),
            OptionalDouble => Type::Optional(Base::Double),
            OptionalString => Type::Optional(Base::String),
            OptionalBool => Type::Optional(Base::Bool),
            _ => return None,
        })
    });
    required(kind, Expected::Type)
}
