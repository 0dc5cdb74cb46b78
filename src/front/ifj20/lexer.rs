//! From bytes to tokens.

use chumsky::prelude::*;

use super::word::Word;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::lex::{
    self, Lexeme, Lexer, Nesting, Rule, byte, bytes_while, exactly, is_letter, lexeme,
};
use crate::front::token::{Token, TokenKind};
use crate::front::{Context, needs_extension};
use crate::language::Extension;
use crate::source::Span;

pub fn tokenize(cx: &mut Context) -> Vec<Token<Word>> {
    let source = cx.source.clone();
    let mut tokens = lex::tokenize(cx, source.bytes(), token());
    super::line_breaks::join_lines(cx, &mut tokens);
    tokens
}

fn token<'a>() -> impl Rule<'a, Word, Lexeme<Word>> {
    let ends_line = |byte| matches!(byte, b'\n' | b'\r');

    // A number runs on through everything that could be part of one, so `12ab` is one mistake.
    let exponent_sign =
        byte(|byte| matches!(byte, b'e' | b'E')).then(byte(|byte| matches!(byte, b'+' | b'-')));
    let part = byte(|byte| is_letter(byte) || byte.is_ascii_digit() || byte == b'.');
    let hexadecimal = exactly("0x").or(exactly("0X")).then(part.clone().repeated());
    let decimal = exponent_sign.ignored().or(part).repeated();
    let starts_number = byte(|byte| byte.is_ascii_digit()).rewind();
    let leading_point = exactly(".").then(starts_number.clone()).then(decimal.clone());

    let package_call = exactly("fmt.").then(bytes_while(is_letter));

    let word = lexeme(package_call, package_function).or(lex::word(is_letter));
    let others = choice((
        byte(ends_line).to(Some(TokenKind::LineBreak)),
        lex::line_comment("//", ends_line),
        lex::block_comment(["/*", "*/"], Nesting::Flat),
        lex::punctuation(),
        lexeme(starts_number.then(hexadecimal.ignored().or(decimal)), number),
        lex::string(escape),
        lexeme(leading_point, |lexer, _, span| {
            lexer.malformed_number(span, "a digit must come before the point")
        }),
        lex::word(is_letter),
        lex::stray(),
    ));
    let is_symbol = |byte| matches!(byte, b'('..=b'-' | b';'..=b'>' | b'{' | b'}');
    lex::starting(is_letter, word, lex::starting(is_symbol, lex::punctuation(), others))
}

fn package_function(lexer: &mut Lexer<Word>, _: &[u8], span: Span) -> TokenKind<Word> {
    let error = Diagnostic::new(Kind::ForeignSymbol, "IFJ20 has no package `fmt`")
        .at(span, "not in this language")
        .with_help("write with `print`, which adds no spaces and no line break, and read with `inputi` or `inputs`");
    lexer.invalid(error)
}

fn escape(text: &[u8]) -> Result<(u8, usize), &'static str> {
    match text {
        _ if let Some(common) = lex::common_escape(text) => Ok(common),
        [b'x', digits @ ..] => lex::hex_escape(digits),
        _ => Err(r#"the escapes are `\n`, `\t`, `\"`, `\\` and `\xHH`"#),
    }
}

fn number(lexer: &mut Lexer<Word>, text: &[u8], span: Span) -> TokenKind<Word> {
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
