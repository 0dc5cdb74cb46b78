//! The values of the running machine.

use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;

use super::{Constant, Type, Width};

/// The most bytes that a running program may hold.
pub const MEMORY_LIMIT: usize = 1 << 30;

#[derive(Clone, Debug)]
pub enum Value {
    /// What a variable holds between `DEFVAR` and its first assignment.
    Unset,
    Nil,
    Bool(bool),
    Int(i64),
    Float(f64),
    /// The first `length` bytes of a shared buffer. A buffer only ever grows at its end while
    /// it is shared, so appending needs no copy, and building a string takes linear time.
    String {
        length: u32,
        buffer: Rc<Buffer>,
    },
}

#[derive(Debug)]
pub struct Buffer(RefCell<Vec<u8>>);

thread_local! {
    /// The bytes in all live buffers. Values never leave their thread, so the count is exact.
    static STRING_MEMORY: Cell<usize> = const { Cell::new(0) };
}

/// The bytes that the strings of this thread take.
pub fn string_memory() -> usize {
    STRING_MEMORY.get()
}

impl Buffer {
    /// What a buffer costs besides its bytes: two allocations with their headers.
    const OVERHEAD: usize = 96;

    fn new(bytes: Vec<u8>) -> Self {
        STRING_MEMORY.set(string_memory() + Self::OVERHEAD + bytes.capacity());
        Self(RefCell::new(bytes))
    }

    /// Makes room for `length` bytes in all, unless that passes the memory limit.
    fn reserve(&self, length: usize) -> Option<()> {
        let mut bytes = self.0.borrow_mut();
        let (used, old) = (bytes.len(), bytes.capacity());
        if length > old {
            let available = MEMORY_LIMIT.saturating_sub(string_memory() - old);
            let capacity = length.max(2 * old).min(available);
            (length <= capacity).then_some(())?;
            bytes.try_reserve_exact(capacity - used).ok()?;
            STRING_MEMORY.set(string_memory() + bytes.capacity() - old);
        }
        Some(())
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        STRING_MEMORY.set(string_memory() - Self::OVERHEAD - self.0.get_mut().capacity());
    }
}

impl Value {
    pub fn string(bytes: impl Into<Vec<u8>>) -> Self {
        let bytes = bytes.into();
        Self::String { length: bytes.len() as u32, buffer: Rc::new(Buffer::new(bytes)) }
    }

    pub fn of_constant(constant: &Constant, width: Width) -> Self {
        match constant {
            Constant::Nil => Self::Nil,
            Constant::Bool(truth) => Self::Bool(*truth),
            Constant::Int(number) => Self::Int(width.wrap(*number)),
            Constant::Float(bits) => Self::Float(f64::from_bits(*bits)),
            Constant::String(bytes) => Self::string(bytes.as_ref()),
        }
    }

    pub fn to_constant(&self) -> Option<Constant> {
        Some(match self {
            Self::Unset => return None,
            Self::Nil => Constant::Nil,
            Self::Bool(truth) => Constant::Bool(*truth),
            Self::Int(number) => Constant::Int(*number),
            Self::Float(number) => Constant::float(*number),
            Self::String { .. } => Constant::String(Box::from(&*self.bytes()?)),
        })
    }

    pub fn kind(&self) -> Option<Type> {
        match self {
            Self::Unset => None,
            Self::Nil => Some(Type::Nil),
            Self::Bool(_) => Some(Type::Bool),
            Self::Int(_) => Some(Type::Int),
            Self::Float(_) => Some(Type::Float),
            Self::String { .. } => Some(Type::String),
        }
    }

    /// The contents, if this is a string.
    #[inline]
    pub fn bytes(&self) -> Option<Ref<'_, [u8]>> {
        let Self::String { length, buffer } = self else { return None };
        Some(Ref::map(buffer.0.borrow(), |bytes| &bytes[..*length as usize]))
    }

    /// This string followed by another; `None` if either is no string or memory runs out.
    pub fn concatenated(&self, other: &Self) -> Option<Self> {
        let (Self::String { length, buffer }, Self::String { length: added, buffer: tail }) =
            (self, other)
        else {
            return None;
        };
        let total = *length as usize + *added as usize;
        // The shortest strings are mostly shared for good, and would keep the result alive.
        let ends_its_buffer = *length > 1 && buffer.0.borrow().len() == *length as usize;
        let target = if ends_its_buffer && !Rc::ptr_eq(buffer, tail) {
            buffer.reserve(total)?;
            Rc::clone(buffer)
        } else {
            let copy = Buffer::new(Vec::new());
            copy.reserve(total)?;
            copy.0.borrow_mut().extend_from_slice(&self.bytes()?);
            Rc::new(copy)
        };
        target.0.borrow_mut().extend_from_slice(&other.bytes()?);
        Some(Self::String { length: total as u32, buffer: target })
    }

    /// Overwrites a byte of this string, which must have one at `index`.
    pub fn set_byte(&mut self, index: usize, byte: u8) {
        if matches!(self, Self::String { buffer, .. } if Rc::strong_count(buffer) > 1) {
            let copy = self.bytes().map(|bytes| bytes.to_vec());
            *self = Self::string(copy.unwrap_or_default());
        }
        if let Self::String { buffer, .. } = self {
            buffer.0.borrow_mut()[index] = byte;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn appending_shares_the_buffer_and_disturbs_no_other_string() {
        let stem = Value::string("ab");
        let first = stem.concatenated(&Value::string("c")).unwrap();
        let second = stem.concatenated(&Value::string("d")).unwrap();
        let contents = [&stem, &first, &second].map(|value| value.bytes().unwrap().to_vec());
        assert_eq!(contents, [&b"ab"[..], b"abc", b"abd"]);
        assert_eq!(stem.bytes().unwrap().as_ptr(), first.bytes().unwrap().as_ptr());
    }

    #[test]
    fn memory_is_given_back() {
        let before = string_memory();
        let long = Value::string("a").concatenated(&Value::string(vec![0; 5000]));
        assert!(string_memory() > before + 5000);
        drop(long);
        assert_eq!(string_memory(), before);
    }
}
