//! The streams of a running program, buffered.

use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};

use super::fault::{Fault, Stop};
use crate::code::meaning::truncate;
use crate::code::{Dialect, MEMORY_LIMIT, Value, Width, float, string_memory};
use crate::source::is_space;

/// Output is passed on once this many bytes have gathered.
const BUFFER_SIZE: usize = 1 << 15;

/// The three streams of a running program.
pub struct Streams<'a> {
    pub input: &'a mut dyn Read,
    pub output: &'a mut dyn Write,
    pub log: &'a mut dyn Write,
}

/// At most one of the output and the log holds unwritten text, which keeps them in order when
/// both go to one terminal.
pub struct Console<'a> {
    input: BufReader<&'a mut dyn Read>,
    output: &'a mut dyn Write,
    pending: Vec<u8>,
    log: BufWriter<&'a mut dyn Write>,
}

impl<'a> Console<'a> {
    pub fn new<'s: 'a>(Streams { input, output, log }: Streams<'s>) -> Self {
        Self { input: BufReader::new(input), output, pending: Vec::new(), log: BufWriter::new(log) }
    }

    pub fn write(&mut self, value: &Value, dialect: Dialect) -> io::Result<()> {
        if !self.has_room() {
            self.flush()?;
        }
        format(&mut self.pending, value, dialect);
        Ok(())
    }

    /// [`Console::write`] for the case in which nothing can fail.
    pub fn write_if_room(&mut self, value: &Value, dialect: Dialect) -> Option<()> {
        value.kind()?;
        self.has_room().then(|| format(&mut self.pending, value, dialect))
    }

    fn has_room(&self) -> bool {
        self.pending.len() < BUFFER_SIZE && self.log.buffer().is_empty()
    }

    pub fn log(&mut self, text: &[u8]) -> io::Result<()> {
        if !self.pending.is_empty() {
            self.flush()?;
        }
        self.log.write_all(text)
    }

    pub fn log_value(&mut self, value: &Value, dialect: Dialect) -> io::Result<()> {
        let mut text = Vec::new();
        format(&mut text, value, dialect);
        self.log(&text)
    }

    pub fn flush(&mut self) -> io::Result<()> {
        let written = self.output.write_all(&self.pending);
        self.pending.clear();
        written.and_then(|()| self.output.flush()).and_then(|()| self.log.flush())
    }

    /// The next line without its LF, or `None` at the end of the input.
    pub fn read_line(&mut self) -> Result<Option<Vec<u8>>, Stop> {
        // Whoever we are about to wait for may be waiting for our prompt.
        if !self.input.buffer().contains(&b'\n') {
            self.flush()?;
        }
        let room = room();
        let mut line = Vec::new();
        let length = (&mut self.input).take(room as u64).read_until(b'\n', &mut line)?;
        if length == room {
            return Err(Fault::MemoryLimit.into());
        }
        line.pop_if(|last| *last == b'\n');
        Ok((length > 0).then_some(line))
    }

    /// The next bytes between white space; none at the end of the input.
    pub fn read_word(&mut self) -> Result<Vec<u8>, Stop> {
        let mut word = Vec::new();
        loop {
            if self.input.buffer().is_empty() {
                self.flush()?;
            }
            let available = self.input.fill_buf()?;
            let blanks =
                available.iter().take_while(|&&byte| word.is_empty() && is_space(byte)).count();
            let end =
                blanks + available[blanks..].iter().take_while(|&&byte| !is_space(byte)).count();
            word.extend_from_slice(&available[blanks..end]);
            let is_complete = end < available.len() || available.is_empty();
            self.input.consume(end);
            if is_complete {
                return Ok(word);
            } else if word.len() >= room() {
                return Err(Fault::MemoryLimit.into());
            }
        }
    }
}

/// The most bytes that can be read at once. Their buffer may grow to twice their length.
fn room() -> usize {
    MEMORY_LIMIT.saturating_sub(string_memory()) / 2
}

/// Appends what `WRITE` prints for a value.
fn format(text: &mut Vec<u8>, value: &Value, dialect: Dialect) {
    match *value {
        Value::Unset | Value::Nil => {}
        Value::Bool(truth) => text.extend_from_slice(if truth { b"true" } else { b"false" }),
        Value::Int(number) => text.extend_from_slice(itoa::Buffer::new().format(number).as_bytes()),
        Value::Float(number) if dialect == Dialect::Code21 && number == number.trunc() => {
            format(text, &Value::Int(truncate(number, Width::Bits64)), dialect);
        }
        Value::Float(number) => text.extend_from_slice(float::to_hex(number).as_bytes()),
        Value::String { .. } => {
            text.extend_from_slice(value.bytes().as_deref().unwrap_or_default())
        }
    }
}
