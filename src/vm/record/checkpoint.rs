//! Copies of the machine's state, from which a run can be repeated.

use std::io;

use super::WINDOW;
use super::tape::Tape;
use crate::code::Value;
use crate::vm::arrays::Arrays;
use crate::vm::frames::Frames;
use crate::vm::machine::Machine;

#[derive(Clone)]
pub struct Checkpoint {
    pc: usize,
    pub steps: u64,
    pub frames: Frames,
    pub stack: Vec<Value>,
    pub arrays: Arrays,
    pub calls: Vec<usize>,
    taken: u64,
    output: Tape,
}

impl Checkpoint {
    /// The machine's output must be flushed.
    pub fn of(machine: &Machine, input: &Tape, output: &Tape) -> Self {
        Self {
            pc: machine.pc,
            steps: machine.steps,
            frames: machine.frames.clone(),
            stack: machine.stack.clone(),
            arrays: machine.arrays.clone(),
            calls: machine.calls.clone(),
            taken: taken(machine, input),
            output: output.up_to(output.length()),
        }
    }

    pub fn restore(&self, machine: &mut Machine) {
        let Self { pc, steps, frames, stack, arrays, calls, .. } = self.clone();
        (machine.pc, machine.steps, machine.frames) = (pc, steps, frames);
        (machine.stack, machine.arrays, machine.calls) = (stack, arrays, calls);
    }

    /// The input and the output as they were at this point.
    pub fn tapes(&self, whole_input: &Tape) -> (Tape, Tape) {
        (whole_input.up_to(self.taken), self.output.clone())
    }
}

/// How many bytes of the input the program has taken.
pub fn taken(machine: &Machine, input: &Tape) -> u64 {
    input.length() - machine.console.unread() as u64
}

/// The last two. They are at least a window apart, so the older is always old enough.
pub struct Checkpoints<'a> {
    older: Checkpoint,
    newer: Checkpoint,
    input: &'a Tape,
    output: &'a Tape,
}

impl<'a> Checkpoints<'a> {
    pub fn new(machine: &Machine, input: &'a Tape, output: &'a Tape) -> Self {
        let start = Checkpoint::of(machine, input, output);
        Self { older: start.clone(), newer: start, input, output }
    }

    /// Makes one if it is due. A large state is copied less often, so the time stays linear.
    pub fn offer(&mut self, machine: &mut Machine) -> io::Result<()> {
        let size = machine.memory() / size_of::<Value>()
            + machine.frames.cells.len()
            + machine.calls.len();
        if machine.steps > self.newer.steps + WINDOW.max(size as u64) {
            machine.console.flush()?;
            self.older = std::mem::replace(
                &mut self.newer,
                Checkpoint::of(machine, self.input, self.output),
            );
            self.input.forget_before(self.older.taken);
        }
        Ok(())
    }

    pub fn at_or_before(self, steps: u64) -> Checkpoint {
        if self.newer.steps <= steps { self.newer } else { self.older }
    }
}
