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
        lex::block_comment(["--[[", "]]"], Nesting::Flat),
        lex::line_comment("--", |byte| byte == b'\n'),
        lex::punctuation(WORDS),
        lex::decimal(i64::MAX, Touching::Words),
        lex::string(escape),
        lex::stray(),
    ));
    lex::tokenize(cx, text, token)
}

fn escape(text: &[u8]) -> Result<(u8, usize), &'static str> {
    match text {
        _ if let Some(common) = lex::common_escape(text) => Ok(common),
        [b'0'..=b'9', ..] => {
            let byte = text.get(..3).and_then(|digits| str::from_utf8(digits).ok()?.parse().ok());
            byte.filter(|&byte| byte > 0)
                .map(|byte| (byte, 3))
                .ok_or("a byte takes exactly three digits, from 001 to 255")
        }
        _ => Err(r#"the escapes are `\n`, `\t`, `\"`, `\\` and `\ddd`"#),
    }
}
