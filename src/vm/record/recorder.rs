//! Notes what each instruction has changed.

use std::io;

use super::checkpoint::{Checkpoint, taken};
use super::recording::{Change, Detail, Recording, Step, Values, ends};
use super::snapshot::{self, Reach};
use super::tape::{HISTORY, Tape};
use crate::code::{ArrayId, Branch, Op, Value};
use crate::diagnostics::wording::visible;
use crate::vm::machine::Machine;
use crate::vm::watch::Watcher;

/// A piece of input or output may be this many times as long as a value.
const TEXT_FACTOR: usize = 8;

pub struct Recorder<'a> {
    detail: Detail,
    start: Checkpoint,
    history: [String; 2],
    reach: Reach,
    /// Whether a `CLEARS` has dropped the data stack of the start, which no step can reach then.
    is_cleared: bool,
    values: Values,
    steps: Vec<Step>,
    input: &'a Tape,
    output: &'a Tape,
    before: Before,
}

/// What an instruction may overwrite, and its changes still need.
#[derive(Default)]
struct Before {
    pc: usize,
    stack: usize,
    taken: u64,
    written: u64,
    element: Option<(ArrayId, i64)>,
}

impl<'a> Recorder<'a> {
    pub fn new(machine: &mut Machine, detail: Detail, input: &'a Tape, output: &'a Tape) -> Self {
        // The replay's output goes nowhere, which cannot fail.
        let _ = machine.console.flush();
        let history =
            [(input, taken(machine, input)), (output, output.length())].map(|(tape, end)| {
                let text = readable(&tape.between(end.saturating_sub(HISTORY), end));
                if end > HISTORY { format!("…{text}") } else { text }
            });
        Self {
            detail,
            start: Checkpoint::of(machine, input, output),
            history,
            reach: heights(machine),
            is_cleared: false,
            values: Values { shown: Default::default(), width: detail.width },
            steps: Vec::new(),
            input,
            output,
            before: Before::default(),
        }
    }

    /// The last step, if there is one, is the instruction that ended the run and changed nothing.
    pub fn into_recording(mut self, machine: &Machine, has_last_step: bool) -> Recording {
        let next = machine.instruction().map(|_| machine.pc);
        self.steps
            .extend(next.filter(|_| has_last_step).map(|pc| Step { pc, changes: Vec::new() }));
        let start =
            snapshot::cut(&self.start, &self.reach, self.detail, &mut self.values, self.history);
        let (code, next) = (machine.code.clone(), next.filter(|_| !has_last_step));
        Recording { code, values: self.values, start, steps: self.steps, next }
    }

    /// What an instruction does besides changing the data stack and its target.
    fn effect(&mut self, machine: &mut Machine, op: Op) -> Option<Change> {
        let taken = taken(machine, self.input);
        Some(match op {
            Op::DefVar(variable) => Change::Declare(variable),
            Op::CreateFrame => Change::CreateFrame,
            Op::PushFrame => Change::PushFrame,
            Op::PopFrame => Change::PopFrame,
            Op::Call(_) | Op::Computed(Branch::Call, _) => Change::Call,
            Op::Return => Change::Return,
            Op::NewArray(to, _) => match *machine.frames.get(to).ok()? {
                Value::Array(id) => Change::NewArray(id, machine.arrays.elements(id).len()),
                _ => return None,
            },
            Op::ArrayGet(..) | Op::ArraySet(..) => {
                let (id, index) = self.before.element?;
                let value = self.values.add(machine.arrays.elements(id).get(index as usize)?);
                if op.target().is_some() {
                    Change::GetElement(id, index, value)
                } else {
                    Change::SetElement(id, index, value)
                }
            }
            Op::Write(_) => {
                machine.console.flush().ok()?;
                Change::Write(self.piece(&self.output.since(self.before.written)))
            }
            _ if taken > self.before.taken => {
                Change::Read(self.piece(&self.input.between(self.before.taken, taken)))
            }
            _ => return None,
        })
    }

    /// The instruction has left so many values at the bottom of the data stack `untouched`.
    fn extend_reach(&mut self, machine: &Machine, op: Op, untouched: usize) {
        self.is_cleared |= op == Op::Clear;
        if !self.is_cleared {
            self.reach.stack = self.reach.stack.min(untouched);
        }
        let now = heights(machine);
        self.reach.frames = self.reach.frames.min(now.frames);
        self.reach.calls = self.reach.calls.min(now.calls);
    }

    fn piece(&self, bytes: &[u8]) -> String {
        let width = TEXT_FACTOR * self.detail.width;
        if bytes.len() <= width {
            readable(bytes)
        } else {
            ends(bytes, width).map(readable).join("…")
        }
    }
}

impl Watcher for Recorder<'_> {
    fn before(&mut self, machine: &mut Machine, op: Op) -> io::Result<()> {
        let element = match machine.operand_values(op)[..] {
            [&Value::Array(id), &Value::Int(index), ..] => Some((id, index)),
            _ => None,
        };
        let (taken, written) = (taken(machine, self.input), self.output.length());
        self.before =
            Before { pc: machine.pc, stack: machine.stack.len(), taken, written, element };
        Ok(())
    }

    fn after(&mut self, machine: &mut Machine, op: Op) -> io::Result<()> {
        let untouched = machine.stack.len() - op.stack_effect().1 as usize;
        let popped = self.before.stack - untouched;
        let mut changes = Vec::from_iter((popped > 0).then_some(Change::Pop(popped)));
        changes.extend(self.effect(machine, op));
        changes.extend(
            machine.stack[untouched..].iter().map(|value| Change::Push(self.values.add(value))),
        );
        let stored = op.target().and_then(|to| Some((to, machine.frames.get(to).ok()?)));
        changes.extend(stored.map(|(to, value)| Change::Set(to, self.values.add(value))));
        self.steps.push(Step { pc: self.before.pc, changes });

        self.extend_reach(machine, op, untouched);
        Ok(())
    }

    fn finish(&mut self, _: &mut Machine) -> io::Result<()> {
        Ok(())
    }
}

fn heights(machine: &Machine) -> Reach {
    let frames = machine.frames.stack.depth() as usize - 1;
    Reach { stack: machine.stack.len(), frames, calls: machine.calls.len() }
}

/// Bytes as text, with lines and tabs as they are, and nothing else that is invisible.
fn readable(bytes: &[u8]) -> String {
    let shown =
        |character| if matches!(character, '\n' | '\t') { character } else { visible(character) };
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text.extend(chunk.valid().chars().map(shown));
        text.extend(chunk.invalid().escape_ascii().map(char::from));
    }
    text
}
