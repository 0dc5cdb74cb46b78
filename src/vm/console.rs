//! The streams of a running program, buffered.

use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};

use super::fault::{Fault, Stop};
use crate::code::dialect::{Floats, Output};
use crate::code::meaning::{Refusal, truncate};
use crate::code::{MEMORY_LIMIT, Value, Width, float, string_memory};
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
    style: &'static Output,
    is_line_buffered: bool,
}

impl<'a> Console<'a> {
    pub fn new<'s: 'a>(
        streams: Streams<'s>,
        style: &'static Output,
        is_line_buffered: bool,
    ) -> Self {
        let Streams { input, output, log } = streams;
        let (input, log) = (BufReader::new(input as _), BufWriter::new(log as _));
        Self { input, output, pending: Vec::new(), log, style, is_line_buffered }
    }

    pub fn write(&mut self, value: &Value) -> Result<(), Stop> {
        if let Value::Array(_) = value {
            return Err(Refusal::OperandType.into());
        }
        if !self.has_room() {
            self.flush()?;
        }
        let start = self.pending.len();
        format(&mut self.pending, value, self.style);
        if self.is_line_buffered && self.pending[start..].contains(&b'\n') {
            self.flush()?;
        }
        Ok(())
    }

    /// [`Console::write`] for the case in which nothing can fail.
    #[inline(always)]
    pub fn write_if_room(&mut self, value: &Value) -> Option<()> {
        let is_plain = !matches!(value, Value::Unset | Value::Array(_)) && !self.is_line_buffered;
        (is_plain && self.has_room()).then_some(())?;
        format(&mut self.pending, value, self.style);
        Some(())
    }

    /// Appends what `WRITE` prints for a value.
    pub fn format(&self, text: &mut Vec<u8>, value: &Value) {
        format(text, value, self.style);
    }

    #[inline(always)]
    fn has_room(&self) -> bool {
        self.pending.len() < BUFFER_SIZE && self.log.buffer().is_empty()
    }

    pub fn log(&mut self, text: &[u8]) -> io::Result<()> {
        if !self.pending.is_empty() {
            self.flush()?;
        }
        self.log.write_all(text)
    }

    pub fn log_now(&mut self, text: &[u8]) -> io::Result<()> {
        self.log(text).and_then(|()| self.flush())
    }

    pub fn flush(&mut self) -> io::Result<()> {
        let written = self.output.write_all(&self.pending);
        self.pending.clear();
        written.and_then(|()| self.output.flush()).and_then(|()| self.log.flush())
    }

    /// How many bytes of the input were fetched, and not yet read by the program.
    pub fn unread(&self) -> usize {
        self.input.buffer().len()
    }

    /// The next line with its LF; empty at the end of the input.
    pub fn read_line(&mut self) -> Result<Vec<u8>, Stop> {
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
        Ok(line)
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

#[inline(never)]
fn format(text: &mut Vec<u8>, value: &Value, style: &Output) {
    match value.bytes().as_deref() {
        Some(&[byte]) => text.push(byte),
        Some(bytes) => text.extend_from_slice(bytes),
        None => format_scalar(text, value, style),
    }
}

#[inline(never)]
fn format_scalar(text: &mut Vec<u8>, value: &Value, style: &Output) {
    let mut add = |piece: &str| text.extend_from_slice(piece.as_bytes());
    match *value {
        Value::Unset | Value::Array(_) | Value::String { .. } => {}
        Value::Nil => add(style.nil),
        Value::Bool(truth) => add(style.bools[usize::from(truth)]),
        Value::Int(number) => add(itoa::Buffer::new().format(number)),
        Value::Float(number) => match style.floats {
            Floats::WholeAsInt if number == number.trunc() => {
                add(itoa::Buffer::new().format(truncate(number, Width::Bits64)));
            }
            Floats::HexWithoutPlus => add(&float::to_hex(number).replace('+', "")),
            _ => add(&float::to_hex(number)),
        },
    }
}
