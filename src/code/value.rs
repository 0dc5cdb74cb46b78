//! The values of the running machine.

use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;

use super::{Constant, Width};

/// The most bytes that a running program may hold.
pub const MEMORY_LIMIT: usize = 1 << 30;

/// A tag of four bytes aligns the rest, which makes copies faster.
#[derive(Clone, Debug)]
#[repr(u32)]
pub enum Value {
    /// What a variable holds between `DEFVAR` and its first assignment.
    Unset,
    Nil,
    Bool(bool),
    Int(i64),
    Float(f64),
    Array(ArrayId),
    /// The first `length` bytes of a shared buffer. A buffer only ever grows at its end while
    /// it is shared, so appending needs no copy, and building a string takes linear time. It
    /// never grows past its first capacity, so a string keeps at most twice its length alive.
    String {
        length: u32,
        buffer: Rc<Buffer>,
    },
}

/// An array of the machine, which keeps their elements.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ArrayId(u32);
cranelift_entity::entity_impl!(ArrayId);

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

    /// The least room that a joined string gets, so that the shortest are not copied each time.
    const LEAST: usize = 48;

    /// Room for `length` bytes and at best for `wanted`, unless that passes the memory limit.
    fn with_room(length: usize, wanted: usize) -> Option<Self> {
        let available = MEMORY_LIMIT.saturating_sub(string_memory());
        (length <= available).then_some(())?;
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(wanted.max(Self::LEAST).min(available)).ok()?;
        Some(Self::new(bytes))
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
            Self::Unset | Self::Array(_) => return None,
            Self::Nil => Constant::Nil,
            Self::Bool(truth) => Constant::Bool(*truth),
            Self::Int(number) => Constant::Int(*number),
            Self::Float(number) => Constant::float(*number),
            Self::String { .. } => Constant::String(Box::from(&*self.bytes()?)),
        })
    }

    /// Lets go of what this owns, so that it can be forgotten instead of dropped. That keeps the
    /// call, and with it a cost in registers, off the path of numbers.
    #[inline(always)]
    pub fn release(&mut self) {
        #[cold]
        #[inline(never)]
        fn drop_string(string: &mut Value) {
            *string = Value::Unset;
        }
        if let Self::String { .. } = self {
            drop_string(self);
        }
    }

    /// What `TYPE` gives.
    pub fn type_name(&self) -> &'static str {
        match self {
            Self::Unset => "",
            Self::Nil => "nil",
            Self::Bool(_) => "bool",
            Self::Int(_) => "int",
            Self::Float(_) => "float",
            Self::Array(_) => "array",
            Self::String { .. } => "string",
        }
    }

    /// The contents, if this is a string.
    #[inline(always)]
    pub fn bytes(&self) -> Option<Ref<'_, [u8]>> {
        let Self::String { length, buffer } = self else { return None };
        Some(Ref::map(buffer.0.borrow(), |bytes| &bytes[..*length as usize]))
    }

    /// This string followed by another; `None` if either is no string or memory runs out.
    pub fn concatenated(&self, other: &Self) -> Option<Self> {
        let Self::String { length, buffer } = self else { return None };
        if let Some(length) = self.extend_buffer(other) {
            return Some(Self::String { length, buffer: Rc::clone(buffer) });
        }
        let (stem, tail) = (self.bytes()?, other.bytes()?);
        let total = stem.len() + tail.len();
        let is_growing = buffer.0.borrow().len() == *length as usize;
        let mut copy = Buffer::with_room(total, if is_growing { 2 * total } else { total })?;
        copy.0.get_mut().extend_from_slice(&stem);
        copy.0.get_mut().extend_from_slice(&tail);
        Some(Self::String { length: total as u32, buffer: Rc::new(copy) })
    }

    /// Writes `other` behind this string, if that ends its buffer and there is room. Returns the
    /// length of both together.
    #[inline(always)]
    pub fn extend_buffer(&self, other: &Self) -> Option<u32> {
        let Self::String { length, buffer } = self else { return None };
        let tail = other.bytes()?;
        // This fails if the two share the buffer.
        let mut bytes = buffer.0.try_borrow_mut().ok()?;
        (bytes.len() == *length as usize && bytes.capacity() - bytes.len() >= tail.len())
            .then_some(())?;
        match *tail {
            [byte] => bytes.push(byte),
            _ => bytes.extend_from_slice(&tail),
        }
        Some(bytes.len() as u32)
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
        let stem = Value::string("a").concatenated(&Value::string("b")).unwrap();
        let first = stem.concatenated(&Value::string("c")).unwrap();
        let second = stem.concatenated(&Value::string("d")).unwrap();
        let contents = [&stem, &first, &second].map(|value| value.bytes().unwrap().to_vec());
        assert_eq!(contents, [&b"ab"[..], b"abc", b"abd"]);
        assert_eq!(stem.bytes().unwrap().as_ptr(), first.bytes().unwrap().as_ptr());
    }

    #[test]
    fn a_short_string_does_not_keep_what_was_appended_to_it() {
        let before = string_memory();
        let short = Value::string("a").concatenated(&Value::string("b")).unwrap();
        drop((0..10_000).fold(short.clone(), |long, _| long.concatenated(&short).unwrap()));
        assert!(string_memory() < before + 200);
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
