//! From bytes to tokens.

use chumsky::prelude::*;

use super::strings::string;
use super::word::*;
use crate::front::Context;
use crate::front::lex::{self, Lexeme, Nesting, Rule, Touching};
use crate::front::token::Token;

pub fn tokenize(cx: &mut Context, text: &[u8]) -> Vec<Token> {
    let code = choice((
        optional_type(),
        lex::word(lex::is_letter),
        lex::white_space(lex::is_space),
        lex::spanning_lines(lex::block_comment(["/*", "*/"], Nesting::Nested)),
        lex::line_comment("//", |byte| byte == b'\n'),
        // Only a string can open a hole.
        lex::starting(|byte| byte == b'\\', lex::stray(), lex::punctuation(WORDS)),
        lex::decimal(i64::MAX, Touching::WordsAndRanges),
        lex::stray(),
    ));
    lex::tokenize(cx, text, lex::starting(|byte| byte == b'"', string(code.clone()), code))
}

/// A type with its `?` is one token.
fn optional_type<'a>() -> impl Rule<'a, Lexeme> {
    let word = lex::measured(|rest| {
        rest.first().filter(|first| first.is_ascii_uppercase())?;
        let types = [OPTIONAL_INT, OPTIONAL_DOUBLE, OPTIONAL_STRING, OPTIONAL_BOOL];
        let mut entries = types.into_iter().map(|word| &WORDS[word.index()]);
        let entry = entries.find(|entry| rest.starts_with(entry.spelling.as_bytes()))?;
        Some((entry.spelling.len(), entry.word))
    });
    lex::symbol(word)
}
