//! From bytes to tokens.

use chumsky::prelude::*;

use super::word::*;
use crate::diagnostics::Kind;
use crate::front::lex::{self, Lexeme, Lexer, Nesting, Rule, byte, exactly, is_letter, lexeme};
use crate::front::token::{Token, TokenKind};
use crate::front::{Context, needs_extension};
use crate::options::Extension;
use crate::source::Span;

pub fn tokenize(cx: &mut Context, text: &[u8]) -> Vec<Token> {
    let tokens = lex::tokenize(cx, text, token());
    if !cx.has(Extension::FunExp) {
        reject_free_line_breaks(cx, &tokens);
    }
    tokens
}

/// Reports the places where only FUNEXP lets a line run on. A `;` that ends an ordinary
/// statement is a mistake of another kind.
fn reject_free_line_breaks(cx: &mut Context, tokens: &[Token]) {
    let mut is_in_loop_header = false;
    for [last, next] in tokens.array_windows() {
        is_in_loop_header = last.is(FOR) || is_in_loop_header && !last.is(OPEN_BRACE);
        let is_free = matches!(last.word(), Some(PACKAGE | IF | FOR))
            || last.is(SEMICOLON) && is_in_loop_header;
        if is_free && next.starts_line {
            cx.require(Extension::FunExp, last.span, "a line break after this");
        }
    }
}

fn token<'a>() -> impl Rule<'a, Lexeme> {
    let ends_line = |byte| matches!(byte, b'\n' | b'\r');

    // A number runs on through everything that could be part of one, so `12ab` is one mistake.
    let exponent_sign =
        byte(|byte| matches!(byte, b'e' | b'E')).then(byte(|byte| matches!(byte, b'+' | b'-')));
    let part = byte(|byte| is_letter(byte) || byte.is_ascii_digit() || byte == b'.');
    let hexadecimal = exactly("0x").or(exactly("0X")).then(part.clone().repeated());
    let decimal = exponent_sign.ignored().or(part).repeated();
    let starts_number = byte(|byte| byte.is_ascii_digit()).rewind();
    let leading_point = exactly(".").then(starts_number.clone()).then(decimal.clone());

    let line_break = byte(ends_line).map_with(|(), e| {
        e.state().end_line();
        None
    });
    let punctuation = lex::punctuation(WORDS);
    let others = choice((
        line_break,
        lex::line_comment("//", ends_line),
        lex::block_comment(["/*", "*/"], Nesting::Flat),
        punctuation.clone(),
        lexeme(starts_number.then(hexadecimal.ignored().or(decimal)), number),
        lex::string(escape),
        lexeme(leading_point, |lexer, _, span| {
            lexer.malformed_number(span, "a digit must come before the point")
        }),
        lex::word(is_letter),
        lex::stray(),
    ));
    let is_symbol = |byte| matches!(byte, b'('..=b'-' | b';'..=b'>' | b'{' | b'}');
    let rest = lex::starting(is_symbol, punctuation, others);
    lex::starting(is_letter, lex::word(is_letter), rest)
}

fn escape(text: &[u8]) -> Result<(u8, usize), &'static str> {
    match text {
        _ if let Some(common) = lex::common_escape(text) => Ok(common),
        [b'x', digits @ ..] => lex::hex_escape(digits),
        _ => Err(r#"the escapes are `\n`, `\t`, `\"`, `\\` and `\xHH`"#),
    }
}

fn number(lexer: &mut Lexer, text: &[u8], span: Span) -> TokenKind {
    if matches!(text, b"0" | [b'1'..=b'9', ..]) && text.iter().all(u8::is_ascii_digit) {
        return lexer.integer(text, 10, i64::MAX, span);
    }
    let form = match Form::of(text) {
        Ok(form) => form,
        Err(rule) => return lexer.malformed_number(span, rule),
    };
    let has_separators = text.contains(&b'_');
    let is_extended = has_separators || matches!(form, Form::Integer { radix, .. } if radix != 10);
    if is_extended && !lexer.cx.has(Extension::Base) {
        lexer.report(needs_extension(
            Kind::TokenNeedsExtension,
            Extension::Base,
            span,
            "this form of number",
        ));
    }
    match form {
        Form::Integer { digits, radix } => lexer.integer(digits, radix, i64::MAX, span),
        Form::Float if has_separators => lexer
            .float(&text.iter().copied().filter(|&byte| byte != b'_').collect::<Vec<_>>(), span),
        Form::Float => lexer.float(text, span),
    }
}

enum Form<'a> {
    Integer { digits: &'a [u8], radix: u32 },
    Float,
}

impl<'a> Form<'a> {
    /// The form of a number, or the rule that it breaks.
    fn of(text: &'a [u8]) -> Result<Self, &'static str> {
        let is_float = text.iter().any(|byte| matches!(byte, b'.' | b'e' | b'E'));
        let (radix, digits) = match text {
            [b'0', b'x' | b'X', digits @ ..] => (16, digits),
            [b'0', b'o' | b'O', digits @ ..] => (8, digits),
            [b'0', b'b' | b'B', digits @ ..] => (2, digits),
            _ if is_float => return check_float(text).map(|()| Self::Float),
            [b'0', digits @ ..] if !digits.is_empty() => (8, digits),
            digits => (10, digits),
        };
        check_digits(
            digits.strip_prefix(b"_").unwrap_or(digits),
            radix,
            "digits must follow the prefix",
        )?;
        Ok(Self::Integer { digits, radix })
    }
}

/// float = decimal [ "." digits ] [ ( "e" | "E" ) [ "+" | "-" ] digits ]
fn check_float(text: &[u8]) -> Result<(), &'static str> {
    let mut parts = text.splitn(2, |byte| matches!(byte, b'e' | b'E'));
    let mut mantissa = parts.next().unwrap_or_default().splitn(2, |&byte| byte == b'.');
    let whole = mantissa.next().unwrap_or_default();
    check_digits(whole, 10, "a digit must come before the point")?;
    if let [b'0', _, ..] = whole {
        return Err("a float cannot start with a needless zero");
    }
    if let Some(fraction) = mantissa.next() {
        check_digits(fraction, 10, "a digit must follow the point")?;
    }
    match parts.next() {
        Some([b'+' | b'-', digits @ ..] | digits) => {
            check_digits(digits, 10, "the exponent needs digits")
        }
        None => Ok(()),
    }
}

fn check_digits(digits: &[u8], radix: u32, if_empty: &'static str) -> Result<(), &'static str> {
    match digits.iter().find(|&&byte| byte != b'_' && !char::from(byte).is_digit(radix)) {
        Some(b'.') => Err("this point is one too many"),
        Some(b'8' | b'9') if radix == 8 => {
            Err("a leading zero makes it octal, with the digits 0 to 7")
        }
        Some(b'2'..=b'9') => Err("the binary digits are 0 and 1"),
        Some(_) => Err("a letter cannot follow the digits"),
        None if digits.is_empty() => Err(if_empty),
        None if digits.split(|&byte| byte == b'_').any(<[u8]>::is_empty) => {
            Err("`_` must stand between digits")
        }
        None => Ok(()),
    }
}
