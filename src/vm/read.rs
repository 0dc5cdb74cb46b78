//! What `READ` makes of a line of input. The dialects differ in how strict they are.

use crate::code::float::{self, Digits};
use crate::code::{Dialect, Type, Value, Width};
use crate::source::is_space;

/// The value of `line`, or nil if it is not of the type.
pub fn parse(line: Vec<u8>, kind: Type, dialect: Dialect, width: Width) -> Value {
    let value = match kind {
        Type::String => Some(Value::string(line)),
        Type::Int => int(trim(&line, dialect), dialect).map(|n| Value::Int(width.wrap(n))),
        Type::Float => float(trim(&line, dialect), dialect).map(Value::Float),
        Type::Bool => bool(&line, dialect).map(Value::Bool),
        Type::Nil => None,
    };
    value.unwrap_or(Value::Nil)
}

fn trim(line: &[u8], dialect: Dialect) -> &[u8] {
    if dialect == Dialect::Code23 {
        return line;
    }
    let line = &line[line.iter().take_while(|&&byte| is_space(byte)).count()..];
    &line[..line.len() - line.iter().rev().take_while(|&&byte| is_space(byte)).count()]
}

/// As C's `strtoll` with base 0.
fn int(text: &[u8], dialect: Dialect) -> Option<i64> {
    let mut text = Digits(text);
    let negative = text.take_sign() == Some(true);
    text.0.first().filter(|first| first.is_ascii_digit())?;
    let radix = match text.take("0") {
        true if text.take("x") => 16,
        true => 8,
        false => 10,
    };
    let number = float::saturating_int(text.take_digits(radix), radix, negative);
    (text.0.is_empty() || dialect == Dialect::Code20).then_some(number)
}

/// As C's `strtod`, except that an exponent may lack its digits.
fn float(text: &[u8], dialect: Dialect) -> Option<f64> {
    let mut text = Digits(text);
    let sign = text.take_sign();
    let takes_words = sign.is_some() || dialect != Dialect::Code23;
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

fn bool(line: &[u8], dialect: Dialect) -> Option<bool> {
    match (dialect, line) {
        (Dialect::Code23, b"true") => Some(true),
        (Dialect::Code23, b"false") => Some(false),
        (Dialect::Code23, _) | (_, b"") => None,
        _ => Some(Digits(line).take("true")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::code::Constant;

    /// What the three written dialects read from `line`, in the order of their years.
    fn read(line: &str, kind: Type) -> [String; 3] {
        let value = |dialect| parse(line.into(), kind, dialect, Width::Bits64).to_constant();
        Dialect::WRITTEN.map(|dialect| value(dialect).unwrap_or(Constant::Nil).to_string())
    }

    #[test]
    fn later_dialects_are_stricter_about_ints() {
        assert_eq!(read("-0x1F", Type::Int), ["-31", "-31", "-31"]);
        assert_eq!(read(" 010 ", Type::Int), ["8", "8", "nil"]);
        assert_eq!(read("3.7", Type::Int), ["3", "nil", "nil"]);
        assert_eq!(read("09", Type::Int), ["0", "nil", "nil"]);
    }

    #[test]
    fn floats_and_bools() {
        assert_eq!(read("1e+", Type::Float), ["1.0", "1.0", "1.0"]);
        assert_eq!(read("inf", Type::Float), ["inf", "inf", "nil"]);
        assert_eq!(read("1.5x", Type::Float), ["nil", "nil", "nil"]);
        assert_eq!(read("TRUE", Type::Bool), ["true", "true", "nil"]);
    }
}
