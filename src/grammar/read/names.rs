//! The ways to write a variable.

use super::Form;
use crate::source::Span;

/// What a name in brackets may hold after its start, besides letters, digits and blanks.
const SIGNS: &[u8] = b"'-./?*+,=():&";

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Brackets {
    Angle,
    Square,
    None,
}

#[derive(Clone, Copy)]
pub struct Name {
    pub brackets: Brackets,
    /// With the brackets.
    pub span: Span,
}

impl Name {
    /// The name in brackets that starts at `at`.
    pub fn bracketed(text: &[u8], at: usize, form: Form) -> Option<Self> {
        let (brackets, closer) = match (text.get(at)?, form) {
            (b'<', _) => (Brackets::Angle, b'>'),
            (b'[', Form::Free) => (Brackets::Square, b']'),
            _ => return None,
        };
        let fits = |&&byte: &&u8| match form {
            Form::Plain => byte.is_ascii_alphanumeric() || b"_'-".contains(&byte),
            Form::Free => {
                is_letter(byte) || byte.is_ascii_digit() || byte == b' ' || SIGNS.contains(&byte)
            }
        };
        let end = at + 1 + text[at + 1..].iter().take_while(fits).count();
        let inner = text[at + 1..end].trim_ascii();
        let starts_well = match form {
            Form::Plain => inner.first()?.is_ascii_alphabetic(),
            Form::Free => !SIGNS.contains(inner.first()?) && inner.iter().copied().any(is_letter),
        };
        (starts_well && text.get(end) == Some(&closer))
            .then(|| Self { brackets, span: Span::new(at, end + 1) })
    }

    /// The name without brackets that starts at `at`, and ends before `ends` holds of the rest.
    pub fn bare(text: &[u8], at: usize, ends: impl Fn(&[u8]) -> bool) -> Option<Self> {
        let fits = |byte: u8| is_letter(byte) || byte.is_ascii_digit() || b"'-".contains(&byte);
        let end = (at..text.len()).find(|&end| !fits(text[end]) || ends(&text[end..]));
        let span = Span::new(at, end.unwrap_or(text.len()));
        is_letter(*text[span.range()].first()?).then_some(Self { brackets: Brackets::None, span })
    }

    /// Without the brackets.
    pub fn text(self, text: &[u8]) -> &[u8] {
        match (self.brackets, &text[self.span.range()]) {
            (Brackets::Angle | Brackets::Square, [_, inner @ .., _]) => inner.trim_ascii(),
            (_, whole) => whole,
        }
    }

    /// Whether a blank follows the opening bracket, as in `< id >`, which may be three terminals.
    pub fn is_padded(self, text: &[u8]) -> bool {
        text.get(self.span.start() + 1) == Some(&b' ')
    }
}

/// Every byte past ASCII counts, so that the encoding does not matter.
pub fn is_letter(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte == b'_' || !byte.is_ascii()
}
