//! Shows the state of the machine, for `BREAK` and for tracing.

use std::io;

use super::frames::Cell;
use super::machine::Machine;
use crate::code::{Constant, Frame, Value, text};

/// The most bytes of a string that are shown.
const STRING_WIDTH: usize = 60;
/// The most values of the data stack that a trace shows.
const TRACED_STACK: usize = 4;

/// A value as a constant would be written, cut if it is long.
pub fn show(value: &Value) -> String {
    match value.bytes() {
        Some(bytes) if bytes.len() > STRING_WIDTH => {
            text::show_constant(&Constant::String(bytes[..STRING_WIDTH].into())) + "…"
        }
        _ => value.to_constant().map_or("(no value)".into(), |c| text::show_constant(&c)),
    }
}

impl Machine<'_> {
    /// Logs the next instruction with its line and the top of the data stack.
    pub fn trace(&mut self) -> io::Result<()> {
        let Some(instruction) = self.instruction() else { return Ok(()) };
        let hidden = self.stack.len().saturating_sub(TRACED_STACK);
        let top: Vec<_> = self.stack[hidden..].iter().map(show).collect();
        let line = format!(
            "{:>6}  line {:<4} {:<40} [{}{}]\n",
            self.steps + 1,
            self.line(),
            text::show(self.program, instruction.op),
            if hidden > 0 { "… " } else { "" },
            top.join(" "),
        );
        self.console.log(line.as_bytes())
    }

    /// `BREAK`.
    pub fn dump(&mut self) -> io::Result<()> {
        let mut text = format!("BREAK at line {}, instruction {}\n", self.line(), self.steps);
        for frame in [Frame::Global, Frame::Local, Frame::Temporary] {
            let contents = self.frames.contents(frame).map(|variables| {
                let show = |cell: &Cell| {
                    format!(" {}={}", self.program.name(cell.name), show(&cell.value))
                };
                variables.iter().map(show).collect::<String>()
            });
            let name: &str = frame.into();
            text += &format!("  {name}:{}\n", contents.as_deref().unwrap_or(" (no frame)"));
        }
        let stack: String = self.stack.iter().map(|value| format!(" {}", show(value))).collect();
        self.console.log(format!("{text}  stack:{stack}\n").as_bytes())
    }

    /// The line of the next instruction; a dash for one that the compiler added on its own.
    fn line(&self) -> String {
        match self.instruction().filter(|instruction| !instruction.span.is_empty()) {
            Some(instruction) => self.source.line_number(instruction.span.start()).to_string(),
            None => "-".into(),
        }
    }
}
