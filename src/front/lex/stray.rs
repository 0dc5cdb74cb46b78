//! Text that starts no token. Each likely cause gets its own message, and is taken whole.

use chumsky::prelude::*;

use super::{Lexeme, Lexer, Rule, measured, span_of};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::token::{TokenKind, Word};
use crate::source::Span;

/// How far ahead the other half of a pair of quotes or brackets is looked for.
const MAX_PAIR: usize = 400;

#[derive(Clone, Copy)]
pub enum Character {
    Utf8(char),
    /// A byte that is not UTF-8, taken to be Windows-1250.
    Legacy(u8),
}

pub fn first_character(text: &[u8]) -> Option<Character> {
    let first = text[..text.len().min(4)].utf8_chunks().next()?.valid().chars().next();
    Some(first.map_or(Character::Legacy(text[0]), Character::Utf8))
}

impl Character {
    pub fn length(&self) -> usize {
        match self {
            Self::Utf8(character) => character.len_utf8(),
            Self::Legacy(_) => 1,
        }
    }

    pub fn is_letter(&self) -> bool {
        match self {
            Self::Utf8(character) => character.is_alphabetic(),
            Self::Legacy(byte) => matches!(byte, 0x8A | 0x8C..=0x8F | 0x9A | 0x9C..=0x9F | 0xBC..),
        }
    }

    fn is_typographic_quote(&self) -> bool {
        matches!(self, Self::Utf8('‘'..='‟' | '«' | '»') | Self::Legacy(0x82 | 0x84 | 0x91..=0x94))
    }
}

#[derive(Clone, Copy)]
enum Stray {
    /// With the advice of [`Word::FOREIGN_SYMBOLS`].
    Foreign(&'static str, &'static str),
    WrongQuotes,
    TypographicQuotes,
    TypographicDash,
    NoBreakSpace,
    InvisibleCharacter(char),
    Other(Character),
}

/// Matches at every place but the end of the file.
pub fn stray<'a, W: Word>() -> impl Rule<'a, W, Lexeme<W>> {
    measured(classify::<W>).map_with(|stray, e| {
        let span = span_of(e);
        e.state().stray(stray, span)
    })
}

fn classify<W: Word>(text: &[u8]) -> Option<(usize, Stray)> {
    let first = first_character(text)?;
    let ahead = &text[..text.len().min(MAX_PAIR)];
    let line = &ahead[..memchr::memchr(b'\n', ahead).unwrap_or(ahead.len())];
    let up_to = |closer: u8| memchr::memchr(closer, line.get(1..)?).map(|index| index + 2);
    let foreign = W::FOREIGN_SYMBOLS.iter().find(|(symbol, _)| text.starts_with(symbol.as_bytes()));
    if let Some(&(symbol, advice)) = foreign {
        let length = match symbol {
            "[" => up_to(b']').unwrap_or(1),
            "#" | "//" => line.len(),
            _ => symbol.len(),
        };
        return Some((length, Stray::Foreign(symbol, advice)));
    }
    let repeats = text.chunks(first.length()).take_while(|&chunk| chunk == &text[..first.length()]);
    let run = || repeats.count() * first.length();
    Some(match first {
        Character::Utf8('\'' | '`') if let Some(length) = up_to(text[0]) => {
            (length, Stray::WrongQuotes)
        }
        _ if first.is_typographic_quote() => (typographic_string(line), Stray::TypographicQuotes),
        Character::Utf8('‐'..='―' | '−') | Character::Legacy(0x96 | 0x97) => {
            (run(), Stray::TypographicDash)
        }
        Character::Utf8('\u{A0}' | '\u{202F}') | Character::Legacy(0xA0) => {
            (spaces(text), Stray::NoBreakSpace)
        }
        Character::Utf8(c @ ('\u{2000}'..='\u{200F}' | '\u{2060}' | '\u{3000}' | '\u{FEFF}')) => {
            (run(), Stray::InvisibleCharacter(c))
        }
        _ => (run(), Stray::Other(first)),
    })
}

/// The length of the text from a typographic quote to the next quote of any kind.
fn typographic_string(line: &[u8]) -> usize {
    let opener = first_character(line).map_or(1, |opener| opener.length());
    let mut offset = opener;
    while let Some(character) = first_character(&line[offset..]) {
        offset += character.length();
        if character.is_typographic_quote() || matches!(character, Character::Utf8('"')) {
            return offset;
        }
    }
    opener
}

/// The length of a run of spaces, no-break and plain, as indentation copied from a web page has.
fn spaces(text: &[u8]) -> usize {
    let mut offset = 0;
    while let Some(
        space @ (Character::Utf8(' ' | '\u{A0}' | '\u{202F}') | Character::Legacy(0xA0)),
    ) = first_character(&text[offset..])
    {
        offset += space.length();
    }
    offset
}

impl<W: Word> Lexer<'_, W> {
    fn stray(&mut self, stray: Stray, span: Span) -> Lexeme<W> {
        let text = self.cx.source.text(span).into_owned();
        self.report(describe::<W>(stray, &text, span));
        // What is no part of the statement is dropped, so that the statement still parses.
        let source = &self.cx.source;
        let line = source.line(source.line_number(span.start()));
        let before = source.slice(Span::new(line.start(), span.start()));
        let opens_line = before.iter().rev().all(u8::is_ascii_whitespace);
        let is_dropped = match stray {
            Stray::NoBreakSpace | Stray::InvisibleCharacter(_) | Stray::Foreign("//", _) => true,
            Stray::Foreign("#", _) => opens_line,
            Stray::Other(_) => {
                opens_line && first_word_is_keyword::<W>(&source.bytes()[span.end()..])
            }
            _ => false,
        };
        (!is_dropped).then_some(TokenKind::Invalid)
    }
}

fn first_word_is_keyword<W: Word>(text: &[u8]) -> bool {
    let word = text.trim_ascii_start().split(|byte| !byte.is_ascii_alphanumeric()).next();
    W::VARIANTS.iter().any(|keyword| Some(keyword.spelling().as_bytes()) == word)
}

fn describe<W: Word>(stray: Stray, text: &str, span: Span) -> Diagnostic {
    let typographic = |title: &str| Diagnostic::new(Kind::TypographicCharacter, title);
    let language = W::LANGUAGE;
    match stray {
        Stray::Foreign(symbol, advice) => {
            Diagnostic::new(Kind::ForeignSymbol, format!("{language} has no `{symbol}`"))
                .at(span, "not in this language")
                .with_help(advice)
        }
        Stray::WrongQuotes => {
            let title = format!("{language} has no literals in these quotes");
            let error = Diagnostic::new(Kind::WrongQuotes, title);
            requoted(error.at(span, "a single character is a string too"), text, span)
        }
        Stray::TypographicQuotes => {
            let error = typographic("these are typographic quotes");
            requoted(error.at(span, "a word processor or a PDF puts these in"), text, span)
        }
        Stray::TypographicDash => typographic("this is a typographic dash")
            .at(span, "it only looks like a minus")
            .with_help("write `-`")
            .with_fix(span, "-"),
        Stray::NoBreakSpace => typographic("this is a no-break space")
            .at(span, "it only looks like a space")
            .with_help("write a plain space")
            .with_fix(span, " ".repeat(text.chars().count())),
        Stray::InvisibleCharacter(character) => {
            typographic(&format!("this is the invisible character U+{:04X}", u32::from(character)))
                .at(span, "it probably came with copied text")
                .with_fix(span, " ")
        }
        Stray::Other(character) => {
            let what = match character {
                Character::Utf8(c) if c.is_ascii_graphic() => quote(&c.to_string()),
                Character::Utf8(c) => format!("the character U+{:04X}", u32::from(c)),
                Character::Legacy(byte) => format!("the byte 0x{byte:02X}, which is not UTF-8,"),
            };
            let error = Diagnostic::new(
                Kind::StrayCharacter,
                format!("{what} has no meaning in {language}"),
            );
            error.at(span, "no token starts with this")
        }
    }
}

/// Offers the quoted `text` between plain quotes.
fn requoted(error: Diagnostic, text: &str, span: Span) -> Diagnostic {
    let mut inside = text.chars();
    let is_pair = inside.next().and(inside.next_back()).is_some();
    let error = error.with_help("write a string between plain `\"` quotes");
    match inside.as_str() {
        inside if is_pair && !inside.contains(['"', char::REPLACEMENT_CHARACTER]) => {
            error.with_fix(span, format!("\"{inside}\""))
        }
        _ => error,
    }
}
