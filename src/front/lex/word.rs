//! Names, keywords and punctuation.

use std::cmp::Reverse;
use std::rc::Rc;

use string_interner::Symbol as _;

use super::stray::{Character, first_character};
use super::{Lexeme, Lexer, Rule, lexeme, measured, span_of};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::needs_extension;
use crate::front::token::TokenKind;
use crate::front::word::{Entry, Word};
use crate::source::Span;

/// A name or a keyword: a byte that `is_letter`, then such bytes and digits. Letters from
/// outside ASCII are taken too, so that `číslo` is one mistake and still a name.
pub fn word<'a>(is_letter: impl Fn(u8) -> bool + Copy) -> impl Rule<'a, Lexeme> {
    let letters = measured(move |rest| {
        rest.first().filter(|first| !first.is_ascii_digit())?;
        let mut length = 0;
        loop {
            length += rest[length..]
                .iter()
                .take_while(|&&byte| is_letter(byte) || byte.is_ascii_digit())
                .count();
            match rest.get(length) {
                Some(0x80..)
                    if let Some(letter) =
                        first_character(&rest[length..]).filter(Character::is_letter) =>
                {
                    length += letter.length()
                }
                _ => return (length > 0).then_some((length, ())),
            }
        }
    });
    lexeme(letters, Lexer::word)
}

/// The longest symbol of the language.
pub fn punctuation<'a>(words: &[Entry]) -> impl Rule<'a, Lexeme> {
    let mut by_first_byte: Vec<Vec<(&[u8], Word)>> = vec![Vec::new(); 256];
    for entry in words.iter().filter(|entry| !entry.is_keyword()) {
        let spelling = entry.spelling.as_bytes();
        by_first_byte[usize::from(spelling[0])].push((spelling, entry.word));
    }
    for symbols in &mut by_first_byte {
        symbols.sort_by_key(|(spelling, _)| Reverse(spelling.len()));
    }
    let by_first_byte: Rc<[_]> = by_first_byte.into();
    let longest = measured(move |rest| {
        let starts_rest =
            |spelling: &[u8]| (1..spelling.len()).all(|i| rest.get(i) == spelling.get(i));
        let mut symbols = by_first_byte[usize::from(*rest.first()?)].iter();
        symbols.find(|(spelling, _)| starts_rest(spelling)).map(|&(text, word)| (text.len(), word))
    });
    symbol(longest)
}

/// The token of the word that `rule` finds.
pub fn symbol<'a>(rule: impl Rule<'a, Word>) -> impl Rule<'a, Lexeme> {
    rule.map_with(|word, e| {
        let span = span_of(e);
        Some(e.state().symbol(word, span))
    })
}

impl Lexer<'_> {
    fn word(&mut self, text: &[u8], span: Span) -> TokenKind {
        let spelling =
            self.utf8.map_or_else(|| str::from_utf8(text).ok(), |all| all.get(span.range()));
        let Some(spelling) = spelling.filter(|_| text.is_ascii()) else {
            return self.foreign_name(text, span);
        };
        let symbol = self.cx.ir.names.get_or_intern(spelling);
        self.keywords
            .get(symbol.to_usize())
            .map_or(TokenKind::Name(symbol), |&k| TokenKind::Word(k))
    }

    /// One renaming repairs all the uses of such a name, so only the first is reported.
    #[cold]
    fn foreign_name(&mut self, text: &[u8], span: Span) -> TokenKind {
        let spelling = String::from_utf8_lossy(text);
        let symbol = self.cx.ir.names.get_or_intern(&spelling);
        if self.reported_names.insert(symbol) {
            let title = format!("the name {} has a letter from outside ASCII", quote(&spelling));
            let label = "names are made of English letters and digits";
            self.report(Diagnostic::new(Kind::NonAsciiName, title).at(span, label));
        }
        TokenKind::Name(symbol)
    }

    /// A symbol of an extension that is off is an error, but still parses as what it is.
    #[inline]
    pub fn symbol(&mut self, word: Word, span: Span) -> TokenKind {
        let entry = self.cx.syntax.entry(word);
        if let Some(extension) = entry.extension.filter(|&extension| !self.cx.has(extension)) {
            let what = quote(entry.spelling);
            self.report(needs_extension(Kind::TokenNeedsExtension, extension, span, &what));
        }
        TokenKind::Word(word)
    }
}
