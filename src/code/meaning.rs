//! What each operator computes. The machine and the constant folder both ask here, so they
//! cannot disagree.

use std::cell::OnceCell;

use super::{Arithmetic, Binary, Constant, Dialect, Rounding, Unary, Value, Width, float};

/// Why an operator has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    OperandType,
    ZeroDivisor,
    OutsideString,
    NotACharacter,
    OutsideArray,
    ArraySize,
    OutOfMemory,
}

#[inline]
pub fn unary(op: Unary, operand: &Value, arithmetic: Arithmetic) -> Result<Value, Refusal> {
    Ok(match (op, operand) {
        (Unary::Not, Value::Bool(truth)) => Value::Bool(!truth),
        (Unary::Int2Float, Value::Int(number)) => Value::Float(*number as f64),
        (Unary::Float2Int, Value::Float(number)) => Value::Int(truncate(*number, arithmetic.width)),
        (Unary::Float2R2EInt, Value::Float(number)) => {
            Value::Int(truncate(number.round_ties_even(), arithmetic.width))
        }
        (Unary::Float2R2OInt, Value::Float(number)) => {
            Value::Int(truncate(round_ties_odd(*number), arithmetic.width))
        }
        (Unary::Int2Char, Value::Int(code)) => {
            let byte = u8::try_from(*code).ok().filter(|&byte| byte <= arithmetic.last_character);
            character(byte.ok_or(Refusal::NotACharacter)?)
        }
        (Unary::Int2Str, Value::Int(number)) => Value::string(itoa::Buffer::new().format(*number)),
        (Unary::Float2Str, Value::Float(number)) => Value::string(float::to_fixed(*number)),
        (Unary::IsInt, Value::Int(_)) => Value::Bool(true),
        (Unary::IsInt, Value::Float(number)) => Value::Bool(*number == number.trunc()),
        (Unary::StrLen, Value::String { length, .. }) => Value::Int(i64::from(*length)),
        _ => return Err(Refusal::OperandType),
    })
}

pub fn binary(op: Binary, a: &Value, b: &Value, arithmetic: Arithmetic) -> Result<Value, Refusal> {
    if let Some(result) = numeric(op, a, b, arithmetic) {
        return Ok(result.into());
    }
    Ok(match (op, a, b) {
        (Binary::IDiv, Value::Int(_), Value::Int(_))
        | (Binary::Div, Value::Float(_), Value::Float(_)) => return Err(Refusal::ZeroDivisor),
        (Binary::Eq, ..) => Value::Bool(equal(a, b)?),
        (Binary::Lt, ..) => Value::Bool(less(a, b)?),
        (Binary::Gt, ..) => Value::Bool(less(b, a)?),
        (Binary::And, Value::Bool(a), Value::Bool(b)) => Value::Bool(a & b),
        (Binary::Or, Value::Bool(a), Value::Bool(b)) => Value::Bool(a | b),
        (Binary::Concat, Value::String { .. }, Value::String { .. }) => {
            a.concatenated(b).ok_or(Refusal::OutOfMemory)?
        }
        (Binary::Stri2Int, ..) => Value::Int(byte_at(a, b)?.into()),
        (Binary::GetChar, ..) => character(byte_at(a, b)?),
        _ => return Err(Refusal::OperandType),
    })
}

/// A result that owns no memory, and so costs nothing to pass around.
#[derive(Clone, Copy, Debug)]
pub enum Scalar {
    Bool(bool),
    Int(i64),
    Float(f64),
}

impl From<Scalar> for Value {
    #[inline(always)]
    fn from(scalar: Scalar) -> Self {
        match scalar {
            Scalar::Bool(truth) => Self::Bool(truth),
            Scalar::Int(number) => Self::Int(number),
            Scalar::Float(number) => Self::Float(number),
        }
    }
}

/// The part of [`binary`] that takes two ints or two floats and succeeds.
#[inline(always)]
pub fn numeric(op: Binary, a: &Value, b: &Value, arithmetic: Arithmetic) -> Option<Scalar> {
    match (a, b) {
        (&Value::Int(a), &Value::Int(b)) => on_ints(op, a, b, arithmetic),
        (&Value::Float(a), &Value::Float(b)) => on_floats(op, a, b),
        _ => None,
    }
}

#[inline(always)]
pub fn on_ints(op: Binary, a: i64, b: i64, arithmetic: Arithmetic) -> Option<Scalar> {
    let int = |number| Scalar::Int(arithmetic.width.wrap(number));
    Some(match op {
        Binary::Add => int(a.wrapping_add(b)),
        Binary::Sub => int(a.wrapping_sub(b)),
        Binary::Mul => int(a.wrapping_mul(b)),
        Binary::IDiv if b != 0 => int(divide(a, b, arithmetic.rounding)),
        Binary::Lt => Scalar::Bool(a < b),
        Binary::Gt => Scalar::Bool(a > b),
        Binary::Eq => Scalar::Bool(a == b),
        _ => return None,
    })
}

#[inline(always)]
pub fn on_floats(op: Binary, a: f64, b: f64) -> Option<Scalar> {
    Some(match op {
        Binary::Add => Scalar::Float(a + b),
        Binary::Sub => Scalar::Float(a - b),
        Binary::Mul => Scalar::Float(a * b),
        Binary::Div if b != 0.0 => Scalar::Float(a / b),
        Binary::Lt => Scalar::Bool(a < b),
        Binary::Gt => Scalar::Bool(a > b),
        Binary::Eq => Scalar::Bool(a == b),
        _ => return None,
    })
}

/// `EQ`, and the test of the conditional jumps.
#[inline(always)]
pub fn equal(a: &Value, b: &Value) -> Result<bool, Refusal> {
    match (a, b) {
        (Value::Int(a), Value::Int(b)) => Ok(a == b),
        (Value::Bool(a), Value::Bool(b)) => Ok(a == b),
        (Value::Int(_) | Value::Float(_) | Value::String { .. }, Value::Nil) => Ok(false),
        _ => equal_otherwise(a, b),
    }
}

#[cold]
fn equal_otherwise(a: &Value, b: &Value) -> Result<bool, Refusal> {
    match (a, b) {
        (Value::Float(a), Value::Float(b)) => Ok(a == b),
        (Value::Array(a), Value::Array(b)) => Ok(a == b),
        (Value::Unset, _) | (_, Value::Unset) => Err(Refusal::OperandType),
        (Value::Nil, other) | (other, Value::Nil) => Ok(matches!(other, Value::Nil)),
        _ => a.bytes().zip(b.bytes()).map(|(a, b)| *a == *b).ok_or(Refusal::OperandType),
    }
}

/// `LT`.
#[inline(always)]
pub fn less(a: &Value, b: &Value) -> Result<bool, Refusal> {
    match (a, b) {
        (Value::Int(a), Value::Int(b)) => Ok(a < b),
        (Value::Float(a), Value::Float(b)) => Ok(a < b),
        _ => less_otherwise(a, b),
    }
}

#[cold]
fn less_otherwise(a: &Value, b: &Value) -> Result<bool, Refusal> {
    match (a, b) {
        (Value::Bool(a), Value::Bool(b)) => Ok(a < b),
        _ => a.bytes().zip(b.bytes()).map(|(a, b)| *a < *b).ok_or(Refusal::OperandType),
    }
}

#[inline(always)]
fn divide(a: i64, b: i64, rounding: Rounding) -> i64 {
    // Many processors divide much faster in 32 bits.
    if let (Ok(a), Ok(b)) = (u32::try_from(a), u32::try_from(b)) {
        return i64::from(a / b);
    }
    let quotient = a.wrapping_div(b);
    let rounded_up = || a.wrapping_rem(b) != 0 && (a < 0) != (b < 0);
    quotient - i64::from(rounding == Rounding::Down && rounded_up())
}

fn round_ties_odd(number: f64) -> f64 {
    let even = number.round_ties_even();
    if (number - even).abs() == 0.5 { 2.0 * number - even } else { even }
}

/// As the processor converts: NaN and what is out of range give the least int.
pub fn truncate(number: f64, width: Width) -> i64 {
    let minimum = width.minimum();
    let fits = number >= minimum as f64 && number < -(minimum as f64);
    if fits { number as i64 } else { minimum }
}

#[inline(always)]
pub fn byte_at(string: &Value, index: &Value) -> Result<u8, Refusal> {
    let (Some(bytes), &Value::Int(index)) = (string.bytes(), index) else {
        return Err(Refusal::OperandType);
    };
    let byte = usize::try_from(index).ok().and_then(|index| bytes.get(index));
    byte.copied().ok_or(Refusal::OutsideString)
}

#[inline]
pub fn character(byte: u8) -> Value {
    thread_local! {
        /// Loops over the bytes of a string would otherwise spend their time allocating.
        static CHARACTERS: [OnceCell<Value>; 256] = const { [const { OnceCell::new() }; 256] };
    }
    CHARACTERS.with(|all| all[usize::from(byte)].get_or_init(|| Value::string([byte])).clone())
}

/// The constant that can stand for a computation on constants, however the dialect is run.
///
/// There is none if the computation fails, if the widths disagree on it, or if its result is an
/// infinity or a NaN, which have no literal.
pub fn fold<const N: usize>(
    dialect: Dialect,
    operands: [&Constant; N],
    compute: impl Fn([Value; N], Arithmetic) -> Result<Value, Refusal>,
) -> Option<Constant> {
    let result_under = |arithmetic: Arithmetic| {
        let values = operands.map(|operand| Value::of_constant(operand, arithmetic.width));
        compute(values, arithmetic).ok()?.to_constant()
    };
    let (&usual, others) = dialect.rules().arithmetics.split_first()?;
    let result = result_under(usual)?;
    let holds_under = |&other: &Arithmetic| {
        result_under(other) == Value::of_constant(&result, other.width).to_constant()
    };
    let has_literal = !matches!(result, Constant::Float(bits) if !f64::from_bits(bits).is_finite());
    (has_literal && others.iter().all(holds_under)).then_some(result)
}

/// Whether two constants are equal, if that is the same however the dialect is run.
pub fn fold_equal(dialect: Dialect, a: &Constant, b: &Constant) -> Option<bool> {
    let folded = fold(dialect, [a, b], |[a, b], _| equal(&a, &b).map(Value::Bool))?;
    Some(folded == Constant::Bool(true))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fold_ints(dialect: Dialect, op: Binary, a: i64, b: i64) -> Option<Constant> {
        let operands = [&Constant::Int(a), &Constant::Int(b)];
        fold(dialect, operands, |[a, b], arithmetic| binary(op, &a, &b, arithmetic))
    }

    #[test]
    fn division_rounds_as_the_dialect_says() {
        assert_eq!(fold_ints(Dialect::Code20, Binary::IDiv, -7, 2), Some(Constant::Int(-3)));
        assert_eq!(fold_ints(Dialect::Code21, Binary::IDiv, -7, 2), Some(Constant::Int(-4)));
        assert_eq!(fold_ints(Dialect::Code21, Binary::IDiv, 1, 0), None);
    }

    #[test]
    fn only_what_holds_at_both_widths_is_folded() {
        let big = 1 << 31;
        assert_eq!(fold_ints(Dialect::Code20, Binary::Add, big, 1), Some(Constant::Int(big + 1)));
        assert_eq!(fold_ints(Dialect::Code20, Binary::Gt, big, 1), None);
        assert_eq!(fold_ints(Dialect::Code23, Binary::Gt, big, 1), Some(Constant::Bool(true)));
    }
}
