//! A line in the log for each instruction, with the values that it read and wrote.

use std::io;

use super::Watcher;
use crate::code::{Op, Operand, Value, text};
use crate::vm::machine::Machine;

/// The most values of the data stack that are shown.
const STACK_SHOWN: usize = 4;

#[derive(Default)]
pub struct Trace {
    /// The start of the current instruction's line, while its results are still to come.
    unfinished: Option<String>,
}

impl Watcher for Trace {
    fn before(&mut self, machine: &mut Machine, op: Op) -> io::Result<()> {
        let hidden = machine.stack.len().saturating_sub(STACK_SHOWN);
        let top: Vec<_> = machine.stack[hidden..].iter().map(|value| machine.show(value)).collect();
        let mut line = format!(
            "{:>6}  line {:<4} {:<40} [{}{}]",
            machine.steps + 1,
            machine.show_line(machine.pc),
            text::show(machine.program, op),
            if hidden > 0 { "… " } else { "" },
            top.join(" "),
        );
        let variables = op.sources().filter(|source| source.variable().is_some());
        line.extend(
            variables.filter_map(|source| Some(format!(" {}", machine.show_operand(source)?))),
        );
        self.unfinished = Some(line);
        // What an instruction prints belongs after its line.
        let prints = matches!(op, Op::Write(_) | Op::DebugPrint(_) | Op::Break);
        if prints { self.finish(machine) } else { Ok(()) }
    }

    fn after(&mut self, machine: &mut Machine, op: Op) -> io::Result<()> {
        let written = match op.target() {
            Some(variable) => machine.show_operand(Operand::Variable(variable)),
            None if op.stack_effect().1 > 0 => {
                machine.stack.last().map(|top: &Value| machine.show(top))
            }
            None => None,
        };
        if let Some((line, written)) = self.unfinished.as_mut().zip(written) {
            line.extend([" -> ", &written]);
        }
        self.finish(machine)
    }

    fn finish(&mut self, machine: &mut Machine) -> io::Result<()> {
        self.unfinished.take().map_or(Ok(()), |line| machine.console.log((line + "\n").as_bytes()))
    }
}
