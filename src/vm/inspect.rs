//! The state of the machine in words, for `BREAK`, `DPRINT`, traces and reports.

use cranelift_entity::EntityRef;

use super::fault::Fault;
use super::frames::Contents;
use super::machine::Machine;
use crate::code::{Constant, Frame, Op, Operand, Value, text};
use crate::diagnostics::wording::quote;

/// The most bytes of a string that are shown.
const STRING_WIDTH: usize = 40;
/// The most frames under LF, and the most different calls, that `BREAK` shows.
const BREAK_DEPTH: usize = 20;

impl Machine<'_> {
    /// A value as a constant would be written, cut if it is long.
    pub fn show(&self, value: &Value) -> String {
        match (value, value.bytes()) {
            (_, Some(bytes)) if bytes.len() > STRING_WIDTH => {
                text::show_constant(&Constant::String(bytes[..STRING_WIDTH].into())) + "…"
            }
            (&Value::Array(id), _) => {
                format!("array#{}[{}]", id.index(), self.arrays.elements(id).len())
            }
            _ => value.to_constant().map_or("(no value)".into(), |c| text::show_constant(&c)),
        }
    }

    /// `GF@x=int@1` for a variable, and only the value for a constant. Nothing if it is missing.
    pub fn show_operand(&self, operand: Operand) -> Option<String> {
        let value = self.show(self.frames.get(operand).ok()?);
        Some(match operand {
            Operand::Variable(variable) => {
                format!("{}={value}", text::show_variable(self.program, variable))
            }
            Operand::Constant(_) => value,
        })
    }

    pub fn show_frame(&self, contents: &Contents) -> Vec<String> {
        let variable = |&(name, value)| format!("{}={}", self.program.name(name), self.show(value));
        contents.iter().map(variable).collect()
    }

    /// The line of an instruction; a dash for one that the compiler added on its own.
    pub fn show_line(&self, pc: usize) -> String {
        self.line_of(pc).map_or("-".into(), |line| line.to_string())
    }

    /// The calls that led here in at most `most` lines, innermost first, with recursion folded.
    pub fn show_calls(&self, most: usize) -> Vec<String> {
        let mut lines = Vec::new();
        let mut remaining = self.calls.len();
        for run in self.calls.chunk_by(|a, b| a == b).rev() {
            if lines.len() == most {
                lines.push(format!("and {remaining} more calls"));
                break;
            }
            remaining -= run.len();
            let Some(line) = self.line_of(run[0] - 1) else { continue };
            let callee = match self.code[run[0] - 1].op {
                Op::Call(label) => quote(self.program.name(label)),
                _ => "a function".into(),
            };
            let times = times(run.len());
            lines.push(format!("in {callee}, called from line {line}{times}"));
        }
        lines
    }

    /// What `DPRINT` prints, such as `LF@n=6(int)`.
    pub fn debug_line(&self, operand: Operand) -> Result<Vec<u8>, Fault> {
        let value = self.frames.get(operand)?;
        let name =
            operand.variable().map(|variable| text::show_variable(self.program, variable) + "=");
        let mut line = name.unwrap_or_default().into_bytes();
        match value {
            Value::Array(_) => line.extend(self.show(value).bytes()),
            _ => self.console.format(&mut line, value),
        }
        line.extend(format!("({})\n", value.type_name()).bytes());
        Ok(line)
    }

    /// What `BREAK` prints.
    pub fn dump(&self) -> Vec<u8> {
        let mut lines =
            vec![format!("BREAK at line {}, instruction {}", self.show_line(self.pc), self.steps)];
        let row = |name: &str, items: Vec<String>| {
            format!("  {name}: {}", items.join(" ")).trim_end().to_owned()
        };
        let frame = |frame: Frame| {
            let contents = self.frames.contents(frame);
            row(frame.into(), contents.map_or(vec!["(no frame)".into()], |c| self.show_frame(&c)))
        };
        lines.extend([Frame::Global, Frame::Local].map(frame));
        let outer = self.frames.local_frames().enumerate().skip(1);
        let hidden = outer.len().saturating_sub(BREAK_DEPTH);
        lines.extend(
            outer
                .take(BREAK_DEPTH)
                .map(|(depth, c)| row(&format!("LF-{depth}"), self.show_frame(&c))),
        );
        lines.extend((hidden > 0).then(|| format!("  and {hidden} more frames")));
        lines.push(frame(Frame::Temporary));
        lines.push(row("stack", self.stack.iter().map(|value| self.show(value)).collect()));
        lines.extend(self.show_calls(BREAK_DEPTH).iter().map(|call| format!("  {call}")));
        (lines.join("\n") + "\n").into_bytes()
    }
}

/// What follows a thing that happened several times in a row.
pub fn times(count: usize) -> String {
    if count > 1 { format!(" ({count} times)") } else { String::new() }
}
