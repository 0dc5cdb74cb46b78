//! String literals on one line.

use chumsky::prelude::*;

use super::stray::first_character;
use super::{Lexeme, Lexer, Rule, byte, bytes_while, span_of};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::token::TokenKind;
use crate::ir::Constant;
use crate::source::Span;

/// Reads the text after a backslash. Gives the byte meant and the length of the text used, or
/// the rule that the text breaks.
pub type Escape = fn(&[u8]) -> Result<(u8, usize), &'static str>;

pub fn string<'a>(escape: Escape) -> impl Rule<'a, Lexeme> {
    let quote = byte(|byte| byte == b'"');
    let plain = bytes_while(|byte| !matches!(byte, b'"' | b'\\' | b'\n'));
    let escaped = byte(|byte| byte == b'\\').then(byte(|byte| byte != b'\n').or_not());
    let content = plain.clone().then(escaped.then(plain).repeated()).to_slice();
    quote.clone().ignore_then(content).then(quote.or_not()).map_with(move |(content, closer), e| {
        let span = span_of(e);
        let lexer: &mut Lexer = e.state();
        Some(match closer {
            Some(()) => lexer.string(content, span.start() + 1, escape),
            None => lexer.unclosed_string(span),
        })
    })
}

/// The escapes that every language has.
pub fn common_escape(text: &[u8]) -> Option<(u8, usize)> {
    match text.first()? {
        byte @ (b'"' | b'\\') => Some((*byte, 1)),
        b'n' => Some((b'\n', 1)),
        b't' => Some((b'\t', 1)),
        _ => None,
    }
}

/// The byte that `\x` and the two hexadecimal digits at the start of `text` stand for.
pub fn hex_escape(text: &[u8]) -> Result<(u8, usize), &'static str> {
    let digit = |index: usize| char::from(*text.get(index)?).to_digit(16);
    let byte = digit(0).zip(digit(1)).map(|(high, low)| (high * 16 + low) as u8);
    byte.map(|byte| (byte, 3)).ok_or("`\\x` takes exactly two hexadecimal digits")
}

impl Lexer<'_> {
    /// Even a faulty string is a string, so the code around it is still checked.
    fn string(&mut self, content: &[u8], offset: usize, escape: Escape) -> TokenKind {
        let mut bytes = Vec::with_capacity(content.len());
        self.unescape(content, offset, escape, |byte| byte >= b' ', &mut bytes);
        self.literal(Constant::String(bytes.into()))
    }

    /// Appends to `bytes` what `content`, which stands at `offset` in the file, means.
    pub fn unescape(
        &mut self,
        content: &[u8],
        offset: usize,
        escape: Escape,
        is_allowed: impl Fn(u8) -> bool,
        bytes: &mut Vec<u8>,
    ) {
        let mut index = 0;
        while let Some(&byte) = content.get(index) {
            let at = offset + index;
            index += 1;
            if byte == b'\\' {
                match escape(&content[index..]) {
                    Ok((meant, length)) => {
                        bytes.push(meant);
                        index += length;
                    }
                    Err(rule) => index += self.unknown_escape(&content[index..], at, rule),
                }
            } else if is_allowed(byte) {
                bytes.push(byte);
            } else {
                self.report(control_character(byte, Span::new(at, at + 1)));
            }
        }
        if let Err(error) = str::from_utf8(content) {
            let at = offset + error.valid_up_to();
            self.report(legacy_encoding(Span::new(at, at + 1)));
        }
    }

    /// Returns the length of the character after the backslash at `at`.
    fn unknown_escape(&mut self, rest: &[u8], at: usize, rule: &str) -> usize {
        let length = first_character(rest).map_or(0, |character| character.length());
        let span = Span::new(at, at + 1 + length);
        let title = format!("{} is not a valid escape here", quote(&self.cx.source.text(span)));
        self.report(Diagnostic::new(Kind::UnknownEscape, title).at(span, rule));
        length
    }
}

fn control_character(byte: u8, span: Span) -> Diagnostic {
    let error = Diagnostic::new(Kind::ControlCharacter, "a string cannot hold a control character");
    match byte {
        b'\t' => error.at(span, "this is a tab").with_help("write `\\t`").with_fix(span, "\\t"),
        _ => error.at(span, format!("this is the byte {byte}")).with_help("write it as an escape"),
    }
}

fn legacy_encoding(span: Span) -> Diagnostic {
    Diagnostic::new(Kind::LegacyEncoding, "this string is not in the UTF-8 encoding")
        .at(span, "its bytes are kept, and printed, as they are")
        .with_help("the file was probably saved as Windows-1250; save it as UTF-8")
}
