//! The cells as the fast path reads and writes them.
//!
//! What is inlined here calls nothing in the usual case, that of numbers. A call would force the
//! loop to keep its state in memory and not in registers.

use std::mem;

use crate::code::meaning::{self, Scalar};
use crate::code::{Arithmetic, Binary, Value};
use crate::vm::frames::{Cell, Slot};

/// Each method gives `None` and changes nothing if a cell is out of sight or has the wrong value.
pub struct Cells<'a, const IS_PROVEN: bool> {
    pub all: &'a mut [Cell],
    /// That of the machine's frames.
    pub depth: u32,
}

impl<const IS_PROVEN: bool> Cells<'_, IS_PROVEN> {
    /// A copy to give to a call. A reference would need these fields to have an address.
    #[inline(always)]
    pub fn lend(&mut self) -> Cells<'_, IS_PROVEN> {
        Cells { all: self.all, depth: self.depth }
    }

    #[inline(always)]
    pub fn get(&self, slot: Slot) -> Option<&Value> {
        let cell = self.all.get(slot.index())?;
        (IS_PROVEN || cell.depth >= self.depth).then_some(&cell.value)
    }

    #[inline(always)]
    pub fn get_mut(&mut self, slot: Slot) -> Option<&mut Value> {
        let cell = self.all.get_mut(slot.index())?;
        (IS_PROVEN || cell.depth >= self.depth).then_some(&mut cell.value)
    }

    #[inline(always)]
    pub fn int(&self, slot: Slot) -> Option<i64> {
        if let Value::Int(number) = *self.get(slot)? { Some(number) } else { None }
    }

    #[inline(always)]
    pub fn put(&mut self, to: Slot, result: Scalar) -> Option<()> {
        self.get_mut(to).map(|value| overwrite(value, result))
    }

    #[inline(always)]
    pub fn copy(&mut self, to: Slot, from: Slot) -> Option<()> {
        match *self.get(from)? {
            Value::Int(number) => self.put(to, Scalar::Int(number)),
            Value::Float(number) => self.put(to, Scalar::Float(number)),
            _ => self.lend().copy_other(to, from),
        }
    }

    #[inline(never)]
    fn copy_other(mut self, to: Slot, from: Slot) -> Option<()> {
        *self.get_mut(to)? = copy(self.get(from)?)?;
        Some(())
    }

    #[inline(always)]
    pub fn compute(
        &mut self,
        op: Binary,
        to: Slot,
        [a, b]: &[Slot; 2],
        arithmetic: Arithmetic,
    ) -> Option<()> {
        match (self.get(*a)?, self.get(*b)?) {
            (&Value::Int(a), &Value::Int(b)) => {
                self.put(to, meaning::on_ints(op, a, b, arithmetic)?)
            }
            (&Value::Float(a), &Value::Float(b)) => self.put(to, meaning::on_floats(op, a, b)?),
            _ => None,
        }
    }

    #[inline(always)]
    pub fn is_less(&self, [a, b]: &[Slot; 2]) -> Option<bool> {
        meaning::less(self.get(*a)?, self.get(*b)?).ok()
    }

    #[inline(always)]
    pub fn is_equal(&self, [a, b]: &[Slot; 2]) -> Option<bool> {
        meaning::equal(self.get(*a)?, self.get(*b)?).ok()
    }

    #[inline(never)]
    pub fn append(mut self, to: Slot, tail: Slot) -> Option<()> {
        let (string, tail) = (self.get(to)?, self.get(tail)?);
        let Some(total) = string.extend_buffer(tail) else {
            *self.get_mut(to)? = string.concatenated(tail)?;
            return Some(());
        };
        if let Value::String { length, .. } = self.get_mut(to)? {
            *length = total;
        }
        Some(())
    }

    #[inline(never)]
    pub fn character_at(mut self, to: Slot, [string, index]: [Slot; 2]) -> Option<()> {
        let byte = meaning::byte_at(self.get(string)?, self.get(index)?).ok()?;
        let value = self.get_mut(to)?;
        *value = meaning::character(byte);
        Some(())
    }

    /// Pushes unless the stack would have to grow.
    #[inline(always)]
    pub fn push(&self, from: Slot, stack: &mut Vec<Value>) -> Option<()> {
        let value = self.get(from)?;
        // This tells the compiler too that `push` will not call the allocator.
        (stack.len() != stack.capacity()).then_some(())?;
        match *value {
            Value::Int(number) => stack.push(Value::Int(number)),
            Value::String { length, ref buffer } => {
                stack.push(Value::String { length, buffer: buffer.clone() })
            }
            Value::Float(number) => stack.push(Value::Float(number)),
            ref other => push_other(other, stack)?,
        }
        Some(())
    }

    #[inline(always)]
    pub fn pop(&mut self, to: Slot, stack: &mut Vec<Value>) -> Option<()> {
        match (self.get_mut(to)?, stack.last_mut()?) {
            (value, &mut Value::Int(number)) => overwrite(value, Scalar::Int(number)),
            (value, top) => {
                mem::swap(value, top);
                discard(stack);
                return Some(());
            }
        }
        discard_scalar(stack);
        Some(())
    }
}

#[inline(never)]
fn push_other(value: &Value, stack: &mut Vec<Value>) -> Option<()> {
    copy(value).map(|value| stack.push(value))
}

#[inline(always)]
pub fn copy(value: &Value) -> Option<Value> {
    (!matches!(value, Value::Unset)).then(|| value.clone())
}

/// A scalar owns no memory, so forgetting it spares the test for a string.
#[inline(always)]
pub fn discard_scalar(stack: &mut Vec<Value>) {
    mem::forget(stack.pop());
}

#[inline(always)]
pub fn overwrite(value: &mut Value, result: Scalar) {
    value.release();
    mem::forget(mem::replace(value, result.into()));
}

#[inline(always)]
pub fn discard(stack: &mut Vec<Value>) {
    if let Some(top) = stack.last_mut() {
        top.release();
    }
    discard_scalar(stack);
}
