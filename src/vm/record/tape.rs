//! A copy of what has passed through a stream.

use std::cell::RefCell;
use std::io::{self, Read, Write};

/// So many bytes are kept from before the recorded steps.
pub const HISTORY: u64 = 1 << 15;

#[derive(Clone, Default)]
pub struct Tape(RefCell<Kept>);

#[derive(Clone, Default)]
struct Kept {
    /// The offset of `bytes` in the stream.
    start: u64,
    bytes: Vec<u8>,
}

/// A stream that is copied to a tape.
pub struct Tapped<'a, S>(&'a Tape, S);

impl Tape {
    pub fn reader<R: Read>(&self, stream: R) -> Tapped<'_, R> {
        Tapped(self, stream)
    }

    /// Of what is written, only the last piece and some history before it are kept.
    pub fn writer<W: Write>(&self, stream: W) -> Tapped<'_, W> {
        Tapped(self, stream)
    }

    /// How many bytes have passed in all.
    pub fn length(&self) -> u64 {
        let kept = self.0.borrow();
        kept.start + kept.bytes.len() as u64
    }

    /// The bytes between two offsets, as far as they are kept.
    pub fn between(&self, start: u64, end: u64) -> Vec<u8> {
        let kept = self.0.borrow();
        let [start, end] = [start, end].map(|offset| offset.saturating_sub(kept.start) as usize);
        kept.bytes.get(start..end).unwrap_or_default().to_vec()
    }

    pub fn since(&self, offset: u64) -> Vec<u8> {
        self.between(offset, self.length())
    }

    /// A tape that ends at `end`, with only the history before that.
    pub fn up_to(&self, end: u64) -> Self {
        let bytes = self.between(end.saturating_sub(HISTORY), end);
        Self(RefCell::new(Kept { start: end - bytes.len() as u64, bytes }))
    }

    /// Drops what is not even history at `offset`.
    pub fn forget_before(&self, offset: u64) {
        let kept = &mut *self.0.borrow_mut();
        let count = offset.saturating_sub(HISTORY).saturating_sub(kept.start);
        if count > HISTORY {
            kept.bytes.drain(..count as usize);
            kept.start += count;
        }
    }

    fn add(&self, bytes: &[u8]) {
        self.0.borrow_mut().bytes.extend_from_slice(bytes);
    }
}

impl<R: Read> Read for Tapped<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1.read(buffer).inspect(|&length| self.0.add(&buffer[..length]))
    }
}

impl<W: Write> Write for Tapped<'_, W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.forget_before(self.0.length());
        self.1.write(bytes).inspect(|&length| self.0.add(&bytes[..length]))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.1.flush()
    }
}
