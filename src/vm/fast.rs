//! Executes the actions of a [`Plan`].
//!
//! An action either happens whole or gives `None` and changes nothing, so that
//! [`Machine::step`] can take over at its first instruction.

use super::fuse::{Action, Plan, Sink};
use super::machine::Machine;
use crate::code::meaning::{self, Scalar};
use crate::code::{Value, When};

/// Runs until an action declines, or the next one would take `machine.steps` past `last_step`.
#[inline(never)]
pub fn run(machine: &mut Machine, plan: &Plan, last_step: u64) {
    let mut fuel = last_step - machine.steps;
    let mut pc = machine.pc;
    let entries = plan.entries.as_slice();
    while let Some(entry) = entries.get(pc)
        && let Some(rest) = fuel.checked_sub(entry.length.into())
        && let Some(next) = perform(machine, plan, &entry.action, pc + entry.length as usize)
    {
        (pc, fuel) = (next, rest);
    }
    machine.pc = pc;
    machine.steps = last_step - fuel;
}

/// Returns the index of the instruction to go on with, which is `next` unless there is a jump.
#[inline(always)]
fn perform(m: &mut Machine, plan: &Plan, action: &Action, next: usize) -> Option<usize> {
    let jump_if = |equal: bool, when: &When, target: &u32| {
        Some(if When::of(equal) == *when { *target as usize } else { next })
    };
    match action {
        Action::Step => return None,
        Action::Push(a) => m.stack.push(copy(m.frames.get(a)?)?),
        Action::Pop(to) => {
            let variable = m.frames.get_mut(to)?;
            *variable = m.stack.pop()?;
        }
        Action::Move { to, from } => *m.frames.get_mut(to)? = copy(m.frames.get(from)?)?,
        Action::Numeric0(op, sink) => {
            let [a, b] = m.stack.last_chunk()?;
            let result = meaning::numeric(*op, a, b, m.arithmetic)?;
            return deliver::<2>(m, result, sink, next);
        }
        Action::Numeric1(op, b, sink) => {
            let result = meaning::numeric(*op, m.stack.last()?, m.frames.get(b)?, m.arithmetic)?;
            return deliver::<1>(m, result, sink, next);
        }
        Action::Numeric2(op, a, b, sink) => {
            let result = meaning::numeric(*op, m.frames.get(a)?, m.frames.get(b)?, m.arithmetic)?;
            return deliver::<0>(m, result, sink, next);
        }
        Action::Unary0(op) => {
            let top = m.stack.last_mut()?;
            *top = meaning::unary(*op, top, m.arithmetic).ok()?;
        }
        Action::Unary1 { op, to, a } => {
            *m.frames.get_mut(to)? = meaning::unary(*op, m.frames.get(a)?, m.arithmetic).ok()?;
        }
        Action::Other0(op) => {
            let [a, b] = m.stack.last_chunk_mut()?;
            *a = meaning::binary(*op, a, b, m.arithmetic).ok()?;
            m.stack.pop();
        }
        Action::Other2 { op, to, a, b } => {
            m.frames.get(to)?;
            let result = meaning::binary(*op, m.frames.get(a)?, m.frames.get(b)?, m.arithmetic);
            *m.frames.get_mut(to)? = result.ok()?;
        }
        Action::Write(a) => m.console.write_if_room(m.frames.get(a)?, m.program.dialect)?,
        Action::Jump(target) => return Some(*target as usize),
        Action::JumpIf0(when, target) => {
            let [a, b] = m.stack.last_chunk()?;
            let equal = meaning::equal(a, b).ok()?;
            discard::<2>(m);
            return jump_if(equal, when, target);
        }
        Action::JumpIf1(when, target, b) => {
            let equal = meaning::equal(m.stack.last()?, m.frames.get(b)?).ok()?;
            discard::<1>(m);
            return jump_if(equal, when, target);
        }
        Action::JumpIf2(when, target, a, b) => {
            return jump_if(meaning::equal(m.frames.get(a)?, m.frames.get(b)?).ok()?, when, target);
        }
        Action::Call(target) => {
            // A call that sets a new record of depth is left to the code that knows the limit.
            (m.calls.len() < m.deepest_call).then(|| m.calls.push(next))?;
            return Some(*target as usize);
        }
        Action::Return => return m.calls.pop(),
        Action::Enter(names) => {
            m.frames.enter(&plan.locals[names.start as usize..names.end as usize])
        }
        Action::Leave => {
            m.calls.last()?;
            m.frames.pop().ok()?;
            return m.calls.pop();
        }
    }
    Some(next)
}

#[inline(always)]
fn copy(value: &Value) -> Option<Value> {
    match value {
        Value::Int(number) => Some(Value::Int(*number)),
        Value::Unset => None,
        _ => Some(value.clone()),
    }
}

/// Takes the `POPPED` operands off the stack and sends their result to `sink`.
#[inline(always)]
fn deliver<const POPPED: usize>(
    m: &mut Machine,
    result: Scalar,
    sink: &Sink,
    mut next: usize,
) -> Option<usize> {
    match (sink, result) {
        (Sink::Stack, _) => {
            discard::<POPPED>(m);
            m.stack.push(result.into());
            return Some(next);
        }
        (Sink::Place(place), _) => *m.frames.get_mut(place)? = result.into(),
        (&Sink::Jump(on, target), Scalar::Bool(truth)) if truth == on => next = target as usize,
        (Sink::Jump(..), Scalar::Bool(_)) => {}
        (Sink::Jump(..), _) => return None,
    }
    discard::<POPPED>(m);
    Some(next)
}

#[inline(always)]
fn discard<const COUNT: usize>(m: &mut Machine) {
    for _ in 0..COUNT {
        m.stack.pop();
    }
}
