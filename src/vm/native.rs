//! The instructions that only the native dialect has.

use memchr::memmem;

use super::fault::{Fault, Stop};
use super::machine::Machine;
use crate::code::float::{self, Digits};
use crate::code::meaning::Refusal;
use crate::code::{MEMORY_LIMIT, Native, Value, string_memory};

impl Machine<'_> {
    pub fn native(&mut self, native: Native) -> Result<(), Stop> {
        let first = self.stack.len().checked_sub(native.operands()).ok_or(Fault::EmptyStack)?;
        let result = match native {
            Native::ScanString => Value::string(self.console.read_word()?),
            Native::ScanInt => int(&self.console.read_word()?).map_or(Value::Nil, Value::Int),
            Native::ScanFloat => {
                decimal(&self.console.read_word()?).map_or(Value::Nil, Value::Float)
            }
            _ => compute(native, &self.stack[first..]).ok_or(Refusal::OperandType)?,
        };
        self.stack.truncate(first);
        self.stack.push(result);
        // A few of these can make more strings than fit between two regular measurements.
        if string_memory() > MEMORY_LIMIT { Err(Fault::MemoryLimit.into()) } else { Ok(()) }
    }
}

/// There is no result for operands of the wrong types.
fn compute(native: Native, operands: &[Value]) -> Option<Value> {
    Some(match (native, operands) {
        (Native::FormatFloat, &[Value::Float(number)]) => Value::string(float::to_general(number)),
        (Native::Substring, [string, Value::Int(start), Value::Int(count)]) => {
            let bytes = string.bytes()?;
            let rest = usize::try_from(*start).ok().and_then(|start| bytes.get(start..));
            let count = usize::try_from(*count).unwrap_or(usize::MAX);
            rest.map_or(Value::Nil, |rest| Value::string(&rest[..count.min(rest.len())]))
        }
        // The two-way algorithm takes linear time, whatever the strings are.
        (Native::Find, [string, wanted]) => {
            Value::Int(memmem::find(&string.bytes()?, &wanted.bytes()?).map_or(-1, |at| at as i64))
        }
        (Native::Sort, [string]) => {
            let mut bytes = string.bytes()?.to_vec();
            bytes.sort_unstable();
            Value::string(bytes)
        }
        _ => return None,
    })
}

fn int(word: &[u8]) -> Option<i64> {
    str::from_utf8(word).ok()?.parse::<i32>().ok().map(i64::from)
}

/// Only what a literal could be, with a sign: no `3.`, `.5` or `inf`.
fn decimal(word: &[u8]) -> Option<f64> {
    let mut text = Digits(word);
    text.take_sign();
    let has_whole_part = !text.take_digits(10).is_empty();
    let lacks_fraction = text.take(".") && text.take_digits(10).is_empty();
    let number: f64 = str::from_utf8(word).ok()?.parse().ok()?;
    (has_whole_part && !lacks_fraction && number.is_finite()).then_some(number)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_whole_word_must_be_a_number() {
        let ints =
            ["+7", "-2147483648", "2147483648", "12ab", "1.5", ""].map(|word| int(word.as_bytes()));
        assert_eq!(ints, [Some(7), Some(i32::MIN.into()), None, None, None, None]);
        let floats = ["5", "-1.5e1", "3.", ".5", "3.e1", "1e", "inf", "1e999"]
            .map(|word| decimal(word.as_bytes()));
        assert_eq!(floats, [Some(5.0), Some(-15.0), None, None, None, None, None, None]);
    }
}
