//! What `READ` makes of a line of input. The dialects differ in how strict they are.

use crate::code::dialect::{Bools, Infinities, Input, Ints};
use crate::code::float::{self, Digits};
use crate::code::{Type, Value, Width};
use crate::source::is_space;

/// The value of a line, or nil if it is not of the type. At the end of the input it is empty.
pub fn parse(whole: Vec<u8>, kind: Type, rules: &Input, width: Width) -> Value {
    let line = whole.strip_suffix(b"\n").unwrap_or(&whole);
    let number = if rules.allows_blanks_around_number { trim(line) } else { line };
    let value = match kind {
        Type::String if whole.is_empty() => None,
        Type::String => Some(Value::string(if rules.keeps_line_feed { &whole } else { line })),
        Type::Int => int(number, rules.ints).map(|number| Value::Int(width.wrap(number))),
        Type::Float => float(number, rules.infinities).map(Value::Float),
        Type::Bool => bool(line, rules.bools).map(Value::Bool),
        Type::Nil => None,
    };
    value.unwrap_or(Value::Nil)
}

fn trim(line: &[u8]) -> &[u8] {
    let line = &line[line.iter().take_while(|&&byte| is_space(byte)).count()..];
    &line[..line.len() - line.iter().rev().take_while(|&&byte| is_space(byte)).count()]
}

fn int(text: &[u8], rule: Ints) -> Option<i64> {
    if rule == Ints::Decimal {
        return str::from_utf8(text).ok()?.parse().ok();
    }
    let mut text = Digits(text);
    let negative = text.take_sign() == Some(true);
    text.0.first().filter(|first| first.is_ascii_digit())?;
    let radix = match text.take("0") {
        true if text.take("x") => 16,
        true => 8,
        false => 10,
    };
    let number = float::saturating_int(text.take_digits(radix), radix, negative);
    (text.0.is_empty() || rule == Ints::Prefix).then_some(number)
}

/// As C's `strtod`, except that an exponent may lack its digits.
fn float(text: &[u8], rule: Infinities) -> Option<f64> {
    let mut text = Digits(text);
    let sign = text.take_sign();
    let takes_words = rule == Infinities::Always || rule == Infinities::AfterSign && sign.is_some();
    let magnitude = if takes_words && (text.take("infinity") || text.take("inf")) {
        f64::INFINITY
    } else if takes_words && text.take("nan") {
        f64::NAN
    } else {
        finite(&mut text)?
    };
    text.0.is_empty().then_some(magnitude.copysign(if sign == Some(true) { -1.0 } else { 1.0 }))
}

fn finite(text: &mut Digits) -> Option<f64> {
    let (radix, marker) = if text.take("0x") { (16, "p") } else { (10, "e") };
    let whole = text.take_digits(radix);
    let fraction = if text.take(".") { text.take_digits(radix) } else { &[] };
    (whole.len() + fraction.len() > 0).then_some(())?;
    let mut exponent = 0;
    if text.take(marker) {
        let negative = text.take_sign() == Some(true);
        exponent = float::saturating_int(text.take_digits(10), 10, negative);
    }
    if radix == 16 {
        return Some(float::from_hex(whole, fraction, exponent));
    }
    format!("{}.{}e{exponent}", whole.escape_ascii(), fraction.escape_ascii()).parse().ok()
}

fn bool(line: &[u8], rule: Bools) -> Option<bool> {
    match rule {
        Bools::Prefix => (!line.is_empty()).then(|| Digits(line).take("true")),
        Bools::Presence => Some(!matches!(line, b"" | b"0")),
        Bools::Exact => str::from_utf8(line).ok()?.parse().ok(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::code::{Constant, Dialect};

    /// What the written dialects read from `line`, in the order of their years.
    fn read(line: &str, kind: Type) -> String {
        let value =
            |dialect: Dialect| parse(line.into(), kind, &dialect.rules().input, Width::Bits64);
        let shown = |dialect| value(dialect).to_constant().unwrap_or(Constant::Nil).to_string();
        Dialect::WRITTEN.map(shown).join(" ")
    }

    #[test]
    fn later_dialects_are_stricter_about_ints() {
        assert_eq!(read("-0x1F", Type::Int), "-31 -31 -31 -31 -31 -31 nil");
        assert_eq!(read(" 010 ", Type::Int), "8 8 8 nil nil nil nil");
        assert_eq!(read("3.7", Type::Int), "3 nil nil nil nil nil nil");
        assert_eq!(read("09\n", Type::Int), "0 nil nil nil nil nil 9");
    }

    #[test]
    fn floats_bools_and_strings() {
        assert_eq!(read("1e+", Type::Float), ["1.0"; 7].join(" "));
        assert_eq!(read("inf", Type::Float), "inf inf inf nil nil nil nil");
        assert_eq!(read("+inf", Type::Float), "inf inf inf inf inf inf nil");
        assert_eq!(read("1.5x", Type::Float), ["nil"; 7].join(" "));
        assert_eq!(read("TRUE", Type::Bool), "true true true nil nil nil nil");
        assert_eq!(read("", Type::Bool), "nil nil false nil nil nil nil");
        assert_eq!(read("0", Type::Bool), "false false false nil nil nil nil");
        assert_eq!(read("false", Type::Bool), "false false true false false false false");
        assert_eq!(read("\n", Type::String), r#""" "" "" "" "" "" "\n""#);
        assert_eq!(read("", Type::String), ["nil"; 7].join(" "));
    }
}
