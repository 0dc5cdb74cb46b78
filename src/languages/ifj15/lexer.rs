//! From bytes to tokens.

use chumsky::prelude::*;

use super::word::WORDS;
use crate::front::Context;
use crate::front::lex::{self, Nesting, Touching};
use crate::front::token::Token;

pub fn tokenize(cx: &mut Context, text: &[u8]) -> Vec<Token> {
    let token = choice((
        lex::word(lex::is_letter),
        lex::white_space(lex::is_space),
        lex::block_comment(["/*", "*/"], Nesting::Flat),
        lex::line_comment("//", |byte| byte == b'\n'),
        lex::punctuation(WORDS),
        lex::decimal(i32::MAX.into(), Touching::Nothing),
        lex::string(escape),
        lex::stray(),
    ));
    lex::tokenize(cx, text, token)
}

fn escape(text: &[u8]) -> Result<(u8, usize), &'static str> {
    match text {
        [b'x', b'0', b'0', ..] => Err("a string cannot hold the byte 0"),
        [b'x', digits @ ..] => lex::hex_escape(digits),
        _ => lex::common_escape(text).ok_or(r#"the escapes are `\n`, `\t`, `\"`, `\\` and `\x41`"#),
    }
}
