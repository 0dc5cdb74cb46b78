//! From tokens to the syntax tree. The grammar here has all extensions;
//! [`extensions`](super::extensions) rejects what is switched off.

mod expr;
mod stmt;

use chumsky::prelude::*;

use super::slips;
use super::tree::{Exprs, File, Function, Header, Type};
use super::word::Word::{self, *};
use crate::front::Context;
use crate::front::parse::blocks::{self, Role, Structure};
use crate::front::parse::stmt::field;
use crate::front::parse::{
    self, Expected, Unit, ahead, list, missing, name, required, token, unit, word,
};
use crate::front::token::{Token, TokenKind, Tokens};

/// A rule of this grammar that yields an `O`.
trait Rule<'a, O>: parse::Rule<'a, Word, Exprs, O> {}
impl<'a, O, P: parse::Rule<'a, Word, Exprs, O>> Rule<'a, O> for P {}

pub fn parse(cx: &mut Context, mut list: Vec<Token<Word>>) -> Option<File> {
    let source = cx.source.clone();
    blocks::repair(cx, &mut list, &STRUCTURE);
    let tokens = Tokens { list: &list, source: &source };
    let (items, exprs) = parse::parse(cx, tokens, file(), slips::recognize)?;

    let mut file = File { functions: Vec::new(), stray_names: Vec::new(), exprs };
    for item in items {
        match item {
            Item::Function(function) => file.functions.push(function),
            Item::Stray(text) => {
                file.stray_names.extend(text.damage.into_iter().flat_map(|d| d.names))
            }
        }
    }
    Some(file)
}

/// The places at which the rules below open and close a block.
const STRUCTURE: Structure<Word> = Structure {
    role_of: |tokens, word, index| {
        let follows = |word| tokens.before(index).is(word);
        let starts_statement = || tokens.before(index).ends_line() || follows(OpenBrace);
        match word {
            Func if starts_statement() || follows(CloseBrace) => Some(Role::Item),
            If | For if starts_statement() => Some(Role::Open),
            Else if starts_statement() || follows(CloseBrace) => Some(Role::Open),
            _ => None,
        }
    },
    opener: Some(OpenBrace),
    closers: &[CloseBrace],
    closer_of: |_| CloseBrace,
    dividers: &[],
    has_top_level_code: false,
    has_nested_items: false,
};

enum Item {
    Function(Function),
    Stray(Unit<()>),
}

/// program = "package" "main" NL { function NL }
fn file<'a>() -> impl Rule<'a, Vec<Item>> {
    let is_main = ahead(|tokens, at| tokens.text(at) == "main").then(name());
    let package =
        word(Package).then(required(is_main, Expected::Other("`main`"))).then(stmt::line_end());
    // A first line without a block is taken for a faulty prologue.
    let faulty = ahead(|tokens, at| !opens_block(tokens, at)).then(stmt::skip_line());
    let prologue =
        unit(package.ignored().or(missing(Expected::Prologue).then(faulty.or_not()).ignored()));

    let body = stmt::body();
    let function = unit(word(Func).ignore_then(header()).then_ignore(stmt::header_end()));
    let stray = missing(Expected::Other("a function")).then(stmt::skip_line()).ignored();
    let unknown_function = ahead(opens_block).ignore_then(unit(stray.clone().map_with(|(), e| {
        let range = e.span().into_range();
        guess_header(&e.state().tokens.list[range])
    })));
    let function =
        function.or(unknown_function).then(body).map(|(header, body)| Function { header, body });
    let after_function =
        ahead(|tokens, at| tokens.get(at).ends_line() || tokens.before(at).is_inserted());
    let after_function = required(after_function, Expected::LineEnd);
    let stray_line = stmt::not_at_end().then(stray).then(word(CloseBrace).or_not()).ignored();
    let made_up = token(|token: &Token<Word>| token.is_inserted().then_some(()));
    let stray_line = unit(made_up.or(stray_line));

    let item =
        function.then_ignore(after_function).map(Item::Function).or(stray_line.map(Item::Stray));
    let items = item.then_ignore(stmt::line_breaks()).repeated().collect();
    prologue.then(stmt::line_breaks()).ignore_then(items)
}

/// Whether the line that starts at `at` is a function's header or has a `{`.
fn opens_block(tokens: &Tokens<Word>, at: usize) -> bool {
    let mut line =
        tokens.list[at..].iter().take_while(|token| !token.ends_line() && !token.is(CloseBrace));
    tokens.get(at).is(Func) || line.any(|token| token.is(OpenBrace))
}

/// What is left of a header without its `func`: the name before the first `(`.
fn guess_header(tokens: &[Token<Word>]) -> Header {
    let name = tokens.windows(2).find_map(|pair| match pair[0].kind {
        TokenKind::Name(symbol) if pair[1].is(OpenParen) => {
            Some(crate::front::Name { symbol, span: pair[0].span })
        }
        _ => None,
    });
    Header::of_name(name)
}

/// function = "func" id "(" [ params ] ")" [ results ] block
/// results  = "(" [ types | params ] ")" | type
fn header<'a>() -> impl Rule<'a, Header> {
    let parameter = required(name(), Expected::Other("a parameter's name"))
        .then(required(kind(), Expected::Type));
    let parameter = field(parameter);
    let unnamed = field(required(kind(), Expected::Type).map(|kind| (None, kind)));
    let has_names = ahead(|tokens, at| {
        let is_type_or_name =
            |token: Token<Word>| token.is_name() || token.word().is_some_and(Word::is_type);
        tokens.get(at + 1).is_name() && is_type_or_name(tokens.get(at + 2))
    });
    let results = choice((
        has_names.ignore_then(list(parameter.clone(), Comma)),
        list(unnamed, Comma),
        field(kind().map(|kind| (None, Some(kind)))).map(|result| vec![result]),
    ));
    required(name(), Expected::Other("the function's name"))
        .then(required(list(parameter, Comma), Expected::Word(OpenParen)))
        .then(results.or_not())
        .map(|((name, parameters), results)| Header {
            name,
            parameters: parameters.unwrap_or_default(),
            results: results.unwrap_or_default(),
        })
        .boxed()
}

/// type = "int" | "float64" | "string" | "bool"
fn kind<'a>() -> impl Rule<'a, Type> {
    token(|token: &Token<Word>| match token.word()? {
        Int => Some(Type::Int),
        Float64 => Some(Type::Float64),
        String => Some(Type::String),
        Bool => Some(Type::Bool),
        _ => None,
    })
}
