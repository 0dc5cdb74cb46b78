//! From bytes to tokens, and the course's listing of them.

use std::collections::BTreeMap;

use chumsky::prelude::*;

use super::word::Word;
use crate::front::Context;
use crate::front::lex::{self, Nesting};
use crate::front::token::{Token, TokenKind};
use crate::language::Extension;
use crate::listing::Listing;
use crate::source::Span;

pub fn tokenize(cx: &mut Context) -> Vec<Token<Word>> {
    let source = cx.source.clone();
    let nesting = if cx.has(Extension::Nested) { Nesting::Nested } else { Nesting::Flat };
    let is_digit = |byte: u8| byte.is_ascii_digit();
    let digits = lex::byte(is_digit).then(lex::bytes_while(is_digit));
    let token = choice((
        lex::word(|byte| byte.is_ascii_alphabetic()),
        lex::white_space(|byte| matches!(byte, b' ' | b'\t' | b'\n' | b'\r')),
        lex::block_comment(["(*", "*)"], nesting),
        lex::punctuation(),
        lex::lexeme(digits, |lexer, text, span| lexer.integer(text, 10, i32::MAX.into(), span)),
        lex::stray(),
    ));
    lex::tokenize(cx, source.bytes(), token)
}

/// Each token with its lexical unit, and then each name with the line where it first stands.
pub fn listing(cx: &Context, tokens: &[Token<Word>]) -> Listing {
    let (mut listing, mut names) = (Listing::default(), BTreeMap::new());
    for &Token { kind, span } in tokens {
        let unit = match kind {
            TokenKind::Word(word) => format!("{word:?}").to_uppercase(),
            TokenKind::Literal(_) => "NUMBER".into(),
            TokenKind::Name(symbol) => {
                names.entry(cx.ir.name(symbol)).or_insert(span);
                "VARNAME".into()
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
