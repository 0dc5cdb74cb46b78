//! Number literals.

use chumsky::prelude::*;

use super::{Lexeme, Lexer, Rule, is_letter, measured, span_of};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::token::TokenKind;
use crate::ir::Constant;
use crate::source::Span;

/// What may follow a number without a blank.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Touching {
    Nothing,
    Words,
    /// Also the `..` that starts a range.
    WordsAndRanges,
}

/// digits [ "." digits ] [ ( "e" | "E" ) [ "+" | "-" ] digits ]
pub fn decimal<'a>(maximum: i64, touching: Touching) -> impl Rule<'a, Lexeme> {
    measured(move |rest| measure(rest, touching)).map_with(move |broken_rule, e| {
        let (text, span) = (e.slice(), span_of(e));
        let lexer: &mut Lexer = e.state();
        Some(match broken_rule {
            Some(rule) => lexer.malformed_number(span, rule),
            None if text.iter().all(u8::is_ascii_digit) => lexer.integer(text, 10, maximum, span),
            None => lexer.float(text, span),
        })
    })
}

/// The length of the number at the start of `text`, and the first rule that it breaks.
fn measure(text: &[u8], touching: Touching) -> Option<(usize, Option<&'static str>)> {
    matches!(text, [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..]).then_some(())?;
    let mut broken_rule = None;
    let mut digits = |from: usize, rule| {
        let count = text[from..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        broken_rule = broken_rule.or((count == 0).then_some(rule));
        from + count
    };
    let mut end = digits(0, "a digit must come before the point");
    if text[end..].starts_with(b".")
        && !(touching == Touching::WordsAndRanges && text[end..].starts_with(b".."))
    {
        end = digits(end + 1, "a digit must follow the point");
    }
    if let [b'e' | b'E', rest @ ..] = &text[end..] {
        end = digits(
            end + 1 + usize::from(matches!(rest, [b'+' | b'-', ..])),
            "the exponent needs digits",
        );
    }
    // What clings to a faulty number is part of the same mistake.
    let clings = |&&byte: &&u8| is_letter(byte) || byte.is_ascii_digit() || byte == b'.';
    let has_second_point = matches!(text[end..], [b'.', b'0'..=b'9', ..]);
    let tail = if broken_rule.is_some() || touching == Touching::Nothing || has_second_point {
        text[end..].iter().take_while(clings).count()
    } else {
        0
    };
    Some((
        end + tail,
        broken_rule.or((tail > 0).then_some("no letter or second point can follow the digits")),
    ))
}

impl Lexer<'_> {
    /// The integer that `digits` spell, which may be at most `maximum`. Other bytes among the
    /// digits are separators.
    pub fn integer(&mut self, digits: &[u8], radix: u32, maximum: i64, span: Span) -> TokenKind {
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
    pub fn float(&mut self, text: &[u8], span: Span) -> TokenKind {
        let value = str::from_utf8(text).ok().and_then(|text| text.parse::<f64>().ok());
        match value.filter(|value| value.is_finite()) {
            Some(value) => self.literal(Constant::float(value)),
            None => self.too_large(span, "the greatest float is about 1.8e308"),
        }
    }

    /// Reports a number that breaks `rule`.
    pub fn malformed_number(&mut self, span: Span, rule: &str) -> TokenKind {
        let text = self.cx.source.text(span);
        let title = format!("{} is not a valid number", quote(&text));
        let mut error = Diagnostic::new(Kind::MalformedNumber, title).at(span, rule);
        if text.strip_suffix('.').is_some_and(|whole| whole.bytes().all(|b| b.is_ascii_digit())) {
            let repaired = format!("{text}0");
            error = error.with_help(format!("write {}", quote(&repaired))).with_fix(span, repaired);
        }
        self.invalid(error)
    }

    fn too_large(&mut self, span: Span, limit: &str) -> TokenKind {
        self.invalid(
            Diagnostic::new(Kind::NumberTooLarge, "this number is too large").at(span, limit),
        )
    }
}
