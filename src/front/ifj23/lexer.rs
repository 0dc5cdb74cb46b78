//! From bytes to tokens.

use chumsky::prelude::*;

use super::strings::string;
use super::word::Word::{self, *};
use crate::front::Context;
use crate::front::lex::{self, Lexeme, Nesting, Rule, Touching};
use crate::front::token::{Token, Word as _};

pub fn tokenize(cx: &mut Context) -> Vec<Token<Word>> {
    let source = cx.source.clone();
    let code = choice((
        optional_type(),
        lex::word(lex::is_letter),
        lex::white_space(lex::is_space),
        lex::block_comment(["/*", "*/"], Nesting::Nested),
        lex::line_comment("//", |byte| byte == b'\n'),
        // Only a string can open a hole.
        lex::starting(|byte| byte == b'\\', lex::stray(), lex::punctuation()),
        lex::decimal(i64::MAX, Touching::WordsAndRanges),
        lex::stray(),
    ));
    lex::tokenize(
        cx,
        source.bytes(),
        lex::starting(|byte| byte == b'"', string(code.clone()), code),
    )
}

/// A type with its `?` is one token.
fn optional_type<'a>() -> impl Rule<'a, Word, Lexeme<Word>> {
    let word = lex::measured(|rest| {
        rest.first().filter(|first| first.is_ascii_uppercase())?;
        let types = [OptionalInt, OptionalDouble, OptionalString, OptionalBool];
        let word = types.into_iter().find(|word| rest.starts_with(word.spelling().as_bytes()))?;
        Some((word.spelling().len(), word))
    });
    lex::symbol(word)
}
