//! The values of number literals, once a language has checked their form.

use super::Lexer;
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::token::{TokenKind, Word};
use crate::ir::Constant;
use crate::source::Span;

impl<W: Word> Lexer<'_, W> {
    /// The integer that `digits` spell, which may be at most `maximum`. Other bytes among the
    /// digits are separators.
    pub fn integer(&mut self, digits: &[u8], radix: u32, maximum: i64, span: Span) -> TokenKind<W> {
        let mut digits = digits.iter().filter_map(|&digit| char::from(digit).to_digit(radix));
        let value = digits.try_fold(0_i64, |value, digit| {
            value.checked_mul(radix.into())?.checked_add(digit.into())
        });
        match value.filter(|&value| value <= maximum) {
            Some(value) => self.literal(Constant::Int(value)),
            None => self.too_large(span, &format!("the greatest integer is {maximum}")),
        }
    }

    /// The float that `text` spells in decimal.
    pub fn float(&mut self, text: &[u8], span: Span) -> TokenKind<W> {
        let value = str::from_utf8(text).ok().and_then(|text| text.parse::<f64>().ok());
        match value.filter(|value| value.is_finite()) {
            Some(value) => self.literal(Constant::float(value)),
            None => self.too_large(span, "the greatest float is about 1.8e308"),
        }
    }

    /// Reports a number that breaks `rule`.
    pub fn malformed_number(&mut self, span: Span, rule: &str) -> TokenKind<W> {
        let text = self.cx.source.text(span);
        let title = format!("{} is not a valid number", quote(&text));
        let mut error = Diagnostic::new(Kind::MalformedNumber, title).at(span, rule);
        if text.strip_suffix('.').is_some_and(|whole| whole.bytes().all(|b| b.is_ascii_digit())) {
            let repaired = format!("{text}0");
            error = error.with_help(format!("write {}", quote(&repaired))).with_fix(span, repaired);
        }
        self.invalid(error)
    }

    fn too_large(&mut self, span: Span, limit: &str) -> TokenKind<W> {
        self.invalid(
            Diagnostic::new(Kind::NumberTooLarge, "this number is too large").at(span, limit),
        )
    }
}
