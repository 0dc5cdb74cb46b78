//! From tokens to the syntax tree. The grammar here has all extensions; the checker rejects what
//! is switched off.

mod expr;
mod stmt;

use chumsky::prelude::*;

use super::slips;
use super::tree::{self, Exprs, Field, File, Header, Item, Type};
use super::word::Word::{self, *};
use crate::front::Context;
use crate::front::parse::blocks::{self, Role, Structure};
use crate::front::parse::stmt::{before, closed_block, field, skip_damage};
use crate::front::parse::{
    self, Expected, ahead, expect, list, literal, missing, name, required, separated, token, unit,
    word,
};
use crate::front::token::{Token, Tokens};

/// A rule of this grammar that yields an `O`.
trait Rule<'a, O>: parse::Rule<'a, Word, Exprs, O> {}
impl<'a, O, P: parse::Rule<'a, Word, Exprs, O>> Rule<'a, O> for P {}

pub fn parse(cx: &mut Context, mut list: Vec<Token<Word>>) -> Option<(File, Exprs)> {
    let source = cx.source.clone();
    blocks::repair(cx, &mut list, &STRUCTURE);
    parse::parse(cx, Tokens { list: &list, source: &source }, file(), slips::recognize)
}

/// The blocks that close with `end`.
const STRUCTURE: Structure<Word> = Structure {
    role_of: |tokens, word, index| match word {
        Function if !is_in_declaration(&tokens, index) => Some(Role::Item),
        If | While | For => Some(Role::Open),
        _ => None,
    },
    opener: Some(Do),
    closers: &[End],
    closer_of: |_| End,
    dividers: &[Then, Else, ElseIf, Until],
    has_top_level_code: true,
    has_nested_items: false,
};

/// Whether a `function` is the one in `global f : function`, even if a part of that is missing.
fn is_in_declaration(tokens: &Tokens<Word>, at: usize) -> bool {
    let follows_colon = tokens.before(at).is(Colon) && !tokens.get(at + 1).is_name();
    follows_colon || tokens.before(at.wrapping_sub(1)).is(Global)
}

fn is_structural(tokens: &Tokens<Word>, at: usize) -> bool {
    match tokens.get(at).word() {
        Some(Function) => !is_in_declaration(tokens, at),
        word => matches!(
            word,
            Some(If | Then | ElseIf | Else | While | For | Do | Repeat | Until | End)
        ),
    }
}

/// program = "require" string { declaration | function | call }
fn file<'a>() -> impl Rule<'a, File> {
    let is_string = ahead(|tokens, at| tokens.source.slice(tokens.get(at).span).starts_with(b"\""));
    let string = is_string.ignore_then(literal()).map_with(|id, e| (id, parse::span_of(e)));
    let is_item = ahead(|tokens, at| tokens.get(at).is(Global) || tokens.get(at + 1).is(OpenParen));
    let absent = missing(Expected::Prologue).then(is_item.or(skip_damage(is_structural))).to(None);
    let prologue = word(Require)
        .ignore_then(required(string, Expected::Other("`\"ifj21\"`")))
        .then_ignore(skip_damage(is_structural));

    let statement = stmt::statement();
    let is_call = ahead(|tokens, at| tokens.get(at).is_name() && tokens.get(at + 1).is(OpenParen));
    let item = choice((
        unit(declaration().then_ignore(skip_damage(is_structural))).map(Item::Declaration),
        function(empty(), closed_block(statement.clone(), &[End])).map(Item::Function),
        is_call.or(missing(slips::ITEM)).ignore_then(statement).map(Item::Statement),
    ));
    let items = before(&[]).ignore_then(item).repeated().collect();
    unit(prologue.or(absent))
        .then(items)
        .map(|(prologue, items)| File { prologue: prologue.value, items })
}

/// declaration = "global" id ":" "function" "(" [ [ id ":" ] type { "," … } ] ")" [ ":" types ]
fn declaration<'a>() -> impl Rule<'a, Header> {
    let parameter =
        field(name().then_ignore(word(Colon)).or_not().then(required(kind(), Expected::Type)));
    let function = word(Global)
        .ignore_then(function_name())
        .then_ignore(expect(Colon))
        .then_ignore(expect(Function));
    header(function, parameter)
}

/// function = "function" id "(" [ id ":" type { "," id ":" type } ] ")" [ ":" types ] block "end"
///
/// `verdict` runs at the keyword.
fn function<'a>(
    verdict: impl Rule<'a, ()>,
    body: impl Rule<'a, tree::Block>,
) -> impl Rule<'a, tree::Function> {
    let parameter = required(name(), Expected::Other("a parameter's name"))
        .then_ignore(expect(Colon))
        .then(required(kind(), Expected::Type));
    let keyword = word(Function).rewind().then(verdict).then(any());
    let header = header(keyword.ignore_then(function_name()), field(parameter))
        .then_ignore(skip_damage(is_structural));
    unit(header).then(body).map(|(header, body)| tree::Function { header, body })
}

fn function_name<'a>() -> impl Rule<'a, Option<crate::front::Name>> {
    required(name(), Expected::Other("the function's name"))
}

fn header<'a>(
    name: impl Rule<'a, Option<crate::front::Name>>,
    parameter: impl Rule<'a, Field>,
) -> impl Rule<'a, Header> {
    let parameters = required(list(parameter, Comma), Expected::Word(OpenParen));
    let loose_type = kind().rewind().then(missing(Expected::Other("`:` or `,`")));
    group((name, parameters, word(Colon).ignore_then(types()).or_not()))
        .then_ignore(loose_type.or_not())
        .map(|(name, parameters, results)| Header {
            name,
            parameters: parameters.unwrap_or_default(),
            results: results.unwrap_or_default(),
        })
        .boxed()
}

/// types = type { "," type }
fn types<'a>() -> impl Rule<'a, Vec<Field>> {
    separated(field(required(kind(), Expected::Type).map(|kind| (None, kind))), Comma)
}

/// type = "integer" | "number" | "string" | "boolean" | "nil"
fn kind<'a>() -> impl Rule<'a, Type> {
    token(|token: &Token<Word>| match token.word()? {
        Integer => Some(Type::Integer),
        Number => Some(Type::Number),
        String => Some(Type::String),
        Boolean => Some(Type::Boolean),
        Nil => Some(Type::Nil),
        _ => None,
    })
}
