//! From bytes to tokens, and the course's listing of them.

use std::collections::BTreeMap;

use chumsky::prelude::*;

use super::word::WORDS;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Context;
use crate::front::lex::{self, Lexer, Nesting};
use crate::front::token::{Token, TokenKind};
use crate::listing::Listing;
use crate::options::Extension;
use crate::source::Span;

pub fn tokenize(cx: &mut Context, text: &[u8]) -> Vec<Token> {
    let nesting = if cx.has(Extension::Nested) { Nesting::Nested } else { Nesting::Flat };
    let is_digit = |byte: u8| byte.is_ascii_digit();
    let digits = lex::byte(is_digit).then(lex::bytes_while(is_digit));
    let token = choice((
        lex::word(|byte| byte.is_ascii_alphabetic()),
        lex::white_space(|byte| matches!(byte, b' ' | b'\t' | b'\n' | b'\r')),
        lex::block_comment(["(*", "*)"], nesting),
        lex::punctuation(WORDS),
        lex::lexeme(digits, |lexer, text, span| lexer.integer(text, 10, i32::MAX.into(), span)),
        lex::lexeme(lex::measured(quoted), no_strings),
        lex::stray(),
    ));
    lex::tokenize(cx, text, token)
}

/// A quote of any plain kind, with the text up to its mate or to the end of the line.
fn quoted(text: &[u8]) -> Option<(usize, ())> {
    let [quote @ (b'"' | b'\'' | b'`'), rest @ ..] = text else { return None };
    let end = memchr::memchr2(*quote, b'\n', rest).unwrap_or(rest.len());
    Some((1 + end + usize::from(rest.get(end) == Some(quote)), ()))
}

fn no_strings(lexer: &mut Lexer, _: &[u8], span: Span) -> TokenKind {
    let error = Diagnostic::new(Kind::ForeignSymbol, "IMP has no strings")
        .at(span, "not in this language")
        .with_help("a program reads and prints only integers");
    lexer.invalid(error)
}

/// Each token with its lexical unit, and then each name with the line where it first stands.
pub fn listing(cx: &Context, tokens: &[Token]) -> Listing {
    let (mut listing, mut names) = (Listing::default(), BTreeMap::new());
    for &Token { kind, span, .. } in tokens {
        let unit = match kind {
            TokenKind::Word(word) => WORDS[word.index()].name,
            TokenKind::Literal(_) => "NUMBER",
            TokenKind::Name(symbol) => {
                names.entry(cx.ir.name(symbol)).or_insert(span);
                "VARNAME"
            }
            _ => continue,
        };
        listing.row(span, format!("token: {}\tlexical unit: {unit}", cx.source.text(span)));
    }
    listing.row(Span::NOWHERE, "");
    listing.row(Span::NOWHERE, "Identifiers");
    for (name, first) in names {
        listing.row(first, format!("{name}\t{}", cx.source.line_number(first.start())));
    }
    listing
}
