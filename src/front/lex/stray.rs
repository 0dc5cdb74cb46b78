//! Text that starts no token. Where the text alone shows the cause it is reported here, and
//! otherwise it is left to a repair, which sees the tokens around it.

use chumsky::prelude::*;

use super::{Lexeme, Lexer, Rule, measured, span_of};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Context;
use crate::front::token::TokenKind;
use crate::source::Span;

/// How far ahead the other half of a pair of quotes is looked for.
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

    fn is_typographic_dash(&self) -> bool {
        matches!(self, Self::Utf8('‐'..='―' | '−') | Self::Legacy(0x96 | 0x97))
    }

    fn is_typographic_quote(&self) -> bool {
        matches!(self, Self::Utf8('‘'..='‟' | '«' | '»') | Self::Legacy(0x82 | 0x84 | 0x91..=0x94))
    }
}

#[derive(Clone, Copy)]
enum Stray {
    WrongQuotes,
    TypographicQuotes,
    TypographicDash,
    NoBreakSpace,
    InvisibleCharacter(char),
    Other,
}

/// Matches at every place but the end of the file.
pub fn stray<'a>() -> impl Rule<'a, Lexeme> {
    measured(classify).map_with(|stray, e| {
        let span = span_of(e);
        e.state().stray(stray, span)
    })
}

fn classify(text: &[u8]) -> Option<(usize, Stray)> {
    let first = first_character(text)?;
    let ahead = &text[..text.len().min(MAX_PAIR)];
    let line = &ahead[..memchr::memchr(b'\n', ahead).unwrap_or(ahead.len())];
    let up_to = |closer: u8| memchr::memchr(closer, line.get(1..)?).map(|index| index + 2);
    let repeats = text.chunks(first.length()).take_while(|&chunk| chunk == &text[..first.length()]);
    let run = || repeats.count() * first.length();
    Some(match first {
        Character::Utf8('\'' | '`') if let Some(length) = up_to(text[0]) => {
            (length, Stray::WrongQuotes)
        }
        _ if first.is_typographic_quote() => (typographic_string(line), Stray::TypographicQuotes),
        _ if first.is_typographic_dash() => (run(), Stray::TypographicDash),
        Character::Utf8('\u{A0}' | '\u{202F}') | Character::Legacy(0xA0) => {
            (spaces(text), Stray::NoBreakSpace)
        }
        Character::Utf8(c @ ('\u{2000}'..='\u{200F}' | '\u{2060}' | '\u{3000}' | '\u{FEFF}')) => {
            (run(), Stray::InvisibleCharacter(c))
        }
        Character::Utf8('[' | ']' | '{' | '}') => (1, Stray::Other),
        _ => (run(), Stray::Other),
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

impl Lexer<'_> {
    /// Goes on with the token that was meant, so that the statement is still checked.
    fn stray(&mut self, stray: Stray, span: Span) -> Lexeme {
        let typographic = |title: &str| Diagnostic::new(Kind::TypographicCharacter, title);
        let (source, syntax) = (&self.cx.source, self.cx.syntax);
        let (error, meant) = match stray {
            Stray::Other => return Some(TokenKind::Stray),
            Stray::WrongQuotes => {
                let title = format!("{} has no literals in these quotes", syntax.name);
                let error = Diagnostic::new(Kind::WrongQuotes, title)
                    .at(span, "a single character is a string too");
                (requoted(error, &source.text(span), span), Some(TokenKind::Invalid))
            }
            Stray::TypographicQuotes => {
                let error = typographic("these are typographic quotes")
                    .at(span, "a word processor or a PDF puts these in");
                (requoted(error, &source.text(span), span), Some(TokenKind::Invalid))
            }
            Stray::TypographicDash => {
                let error = typographic("this is a typographic dash")
                    .at(span, "it only looks like a minus")
                    .with_help("write `-`");
                let minus = syntax.spelt("-").map(|entry| TokenKind::Word(entry.word));
                (error.with_fix(span, "-"), minus)
            }
            Stray::NoBreakSpace => {
                let error = typographic("this is a no-break space")
                    .at(span, "it only looks like a space")
                    .with_help("write a plain space");
                (error.with_fix(span, " ".repeat(source.text(span).chars().count())), None)
            }
            Stray::InvisibleCharacter(character) => {
                let code = u32::from(character);
                let error = typographic(&format!("this is the invisible character U+{code:04X}"));
                (error.at(span, "it probably came with copied text").with_fix(span, " "), None)
            }
        };
        self.report(error);
        meant
    }
}

/// The error for a [`TokenKind::Stray`] that nothing better is known about.
pub fn stray_character(cx: &Context, span: Span) -> Diagnostic {
    let what = match first_character(cx.source.slice(span)) {
        Some(Character::Utf8(c)) if c.is_ascii_graphic() => quote(&c.to_string()),
        Some(Character::Utf8(c)) => format!("the character U+{:04X}", u32::from(c)),
        Some(Character::Legacy(byte)) => format!("the byte 0x{byte:02X}, which is not UTF-8,"),
        None => "this".into(),
    };
    let title = format!("{what} has no meaning in {}", cx.syntax.name);
    Diagnostic::new(Kind::StrayCharacter, title).at(span, "no token starts with this")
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
