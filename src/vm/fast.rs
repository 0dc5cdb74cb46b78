//! Executes the actions that [`fuse`](super::fuse) has planned.
//!
//! An action either happens whole or gives `None` and changes nothing, so that
//! [`Machine::step`] can take over at its first instruction.

use std::mem;

use super::console::Console;
use super::frames::View;
use super::fuse::{Action, Entry, FrameAction, Jump};
use super::machine::Machine;
use super::place::Place;
use crate::code::meaning::{self, Scalar};
use crate::code::{Arithmetic, Binary, Dialect, Value, Width};

/// Runs until an action declines or `machine.steps` is about `pause`. It stays below `limit`.
pub fn run(machine: &mut Machine, plan: &[Entry], pause: u64, limit: u64) {
    // Fuel is looked at only after a jump. Before the next, every instruction may run once, and
    // after that a prologue.
    let pause = pause.min(limit.saturating_sub(2 * plan.len() as u64 + 1));
    let Some(fuel) = pause.checked_sub(machine.steps).map(|fuel| fuel as i64) else { return };
    let mut cursor = Cursor { pc: machine.pc, fuel: fuel + machine.pc as i64 };
    match machine.arithmetic.width {
        Width::Bits32 => run_at::<true>(machine, plan, &mut cursor),
        Width::Bits64 => run_at::<false>(machine, plan, &mut cursor),
    };
    machine.pc = cursor.pc;
    machine.steps += (fuel - (cursor.fuel - cursor.pc as i64)) as u64;
}

#[derive(Clone, Copy)]
struct Cursor {
    pc: usize,
    /// The steps that are left, plus `pc`, so that running on changes nothing here.
    fuel: i64,
}

impl Cursor {
    /// Jumps from the instruction before `pc`. Gives `None` if that has used up the fuel.
    #[inline(always)]
    fn jump(&mut self, target: usize) -> Option<()> {
        self.fuel += target as i64 - mem::replace(&mut self.pc, target) as i64;
        (self.fuel >= target as i64).then_some(())
    }
}

/// The width is a constant of the loop, so that 64 bits cost nothing.
#[inline(never)]
fn run_at<const IS_NARROW: bool>(m: &mut Machine, plan: &[Entry], end: &mut Cursor) {
    let width = if IS_NARROW { Width::Bits32 } else { Width::Bits64 };
    let (mut cursor, mut stack) = (*end, mem::take(&mut m.stack));
    let arithmetic = Arithmetic { width, ..m.arithmetic };
    let mut run = || -> Option<()> {
        loop {
            let (view, dialect) = (m.frames.view()?, m.program.dialect);
            let mut state =
                State { view, stack: &mut stack, console: &mut m.console, dialect, arithmetic };
            let (action, next) = state.run(plan, &mut cursor)?;
            change_frames(m, &mut stack, action, &mut cursor, next)?;
        }
    };
    run();
    (*end, m.stack) = (cursor, stack);
}

#[inline(always)]
fn change_frames(
    m: &mut Machine,
    stack: &mut Vec<Value>,
    action: &FrameAction,
    cursor: &mut Cursor,
    next: usize,
) -> Option<()> {
    let target = match action {
        FrameAction::Call(target, prologue) => {
            // A call that sets a new record of depth is left to the code that knows the limit.
            (m.calls.len() < m.deepest_call).then(|| m.calls.push(next))?;
            cursor.pc = next;
            let has_fuel = cursor.jump(*target as usize);
            if let Some(prologue) =
                prologue.as_ref().filter(|p| p.parameters as usize <= stack.len())
            {
                let parameters =
                    m.frames.enter(&prologue.locals).iter_mut().take(prologue.parameters as usize);
                // The cells are new, so what they hold needs no dropping.
                for cell in parameters.rev() {
                    mem::forget(mem::replace(&mut cell.value, stack.pop().unwrap_or(Value::Unset)));
                }
                cursor.pc += prologue.length();
            }
            return has_fuel;
        }
        FrameAction::Return => m.calls.pop()?,
        FrameAction::Leave => {
            m.calls.last()?;
            m.frames.pop().ok()?;
            m.calls.pop()?
        }
    };
    cursor.pc = next;
    cursor.jump(target)
}

/// What the actions between two changes of frames work on.
struct State<'a, 'c> {
    console: &'a mut Console<'c>,
    dialect: Dialect,
    view: View<'a>,
    stack: &'a mut Vec<Value>,
    arithmetic: Arithmetic,
}

impl State<'_, '_> {
    /// Runs up to an action on the frames, which it returns with the index after it.
    #[inline(always)]
    fn run<'p>(
        &mut self,
        plan: &'p [Entry],
        cursor: &mut Cursor,
    ) -> Option<(&'p FrameAction, usize)> {
        loop {
            let entry = plan.get(cursor.pc)?;
            let mut taken = None;
            let mut test =
                |outcome: bool, jump: &Jump| taken = (outcome == jump.on).then_some(jump.target);
            match &entry.action {
                Action::Step => return None,
                Action::Frames(action) => return Some((action, entry.next as usize)),
                Action::Push(a) => self.stack.push(copy(self.view.get(a)?)?),
                Action::Pop(to) => {
                    let variable = self.view.get_mut(to)?;
                    *variable = self.stack.pop()?;
                }
                Action::Move { to, from } => *self.view.get_mut(to)? = copy(self.view.get(from)?)?,
                Action::Push0(op) => self.replace_top::<2>(self.on_stack(*op)?)?,
                Action::Push1(op, b) => self.replace_top::<1>(self.on_top(*op, b)?)?,
                Action::Push2(op, pair) => self.stack.push(self.on_places(*op, pair)?.into()),
                Action::Store0(op, to) => self.store::<2>(self.on_stack(*op)?, to)?,
                Action::Store1(op, b, to) => self.store::<1>(self.on_top(*op, b)?, to)?,
                Action::Store2(op, pair, to) => self.store::<0>(self.on_places(*op, pair)?, to)?,
                Action::Test0(op, jump) => test(self.truth::<2>(self.on_stack(*op)?)?, jump),
                Action::Test1(op, b, jump) => test(self.truth::<1>(self.on_top(*op, b)?)?, jump),
                Action::Test2(op, pair, jump) => {
                    test(self.truth::<0>(self.on_places(*op, pair)?)?, jump)
                }
                Action::Equal0(jump) => {
                    let [a, b] = self.stack.last_chunk()?;
                    test(meaning::equal(a, b).ok()?, jump);
                    self.stack.truncate(self.stack.len() - 2);
                }
                Action::Equal1(b, jump) => {
                    test(meaning::equal(self.stack.last()?, self.view.get(b)?).ok()?, jump);
                    self.stack.pop();
                }
                Action::Equal2([a, b], jump) => {
                    test(meaning::equal(self.view.get(a)?, self.view.get(b)?).ok()?, jump)
                }
                Action::Unary0(op) => {
                    let top = self.stack.last_mut()?;
                    *top = meaning::unary(*op, top, self.arithmetic).ok()?;
                }
                Action::Unary1(op, a, to) => {
                    *self.view.get_mut(to)? =
                        meaning::unary(*op, self.view.get(a)?, self.arithmetic).ok()?;
                }
                Action::Other0(op) => {
                    let [a, b] = self.stack.last_chunk_mut()?;
                    *a = meaning::binary(*op, a, b, self.arithmetic).ok()?;
                    self.stack.pop();
                }
                Action::Other2(op, [a, b], to) => {
                    let result =
                        meaning::binary(*op, self.view.get(a)?, self.view.get(b)?, self.arithmetic);
                    *self.view.get_mut(to)? = result.ok()?;
                }
                Action::Write(a) => self.console.write_if_room(self.view.get(a)?, self.dialect)?,
                Action::Jump(target) => taken = Some(*target),
            }
            cursor.pc = entry.next as usize;
            if let Some(target) = taken {
                cursor.jump(target as usize)?;
            }
        }
    }

    #[inline(always)]
    fn on_stack(&self, op: Binary) -> Option<Scalar> {
        let [a, b] = self.stack.last_chunk()?;
        meaning::numeric(op, a, b, self.arithmetic)
    }

    #[inline(always)]
    fn on_top(&self, op: Binary, b: &Place) -> Option<Scalar> {
        meaning::numeric(op, self.stack.last()?, self.view.get(b)?, self.arithmetic)
    }

    #[inline(always)]
    fn on_places(&self, op: Binary, [a, b]: &[Place; 2]) -> Option<Scalar> {
        meaning::numeric(op, self.view.get(a)?, self.view.get(b)?, self.arithmetic)
    }

    /// Each of these three takes the `POPPED` operands of a result off the stack.
    #[inline(always)]
    fn replace_top<const POPPED: usize>(&mut self, result: Scalar) -> Option<()> {
        if POPPED == 2 {
            self.discard::<1>();
        }
        mem::forget(mem::replace(self.stack.last_mut()?, result.into()));
        Some(())
    }

    #[inline(always)]
    fn store<const POPPED: usize>(&mut self, result: Scalar, to: &Place) -> Option<()> {
        *self.view.get_mut(to)? = result.into();
        self.discard::<POPPED>();
        Some(())
    }

    #[inline(always)]
    fn truth<const POPPED: usize>(&mut self, result: Scalar) -> Option<bool> {
        let Scalar::Bool(truth) = result else { return None };
        self.discard::<POPPED>();
        Some(truth)
    }

    /// Numbers own no memory, so forgetting them spares the test for a string.
    #[inline(always)]
    fn discard<const COUNT: usize>(&mut self) {
        (0..COUNT).for_each(|_| mem::forget(self.stack.pop()));
    }
}

#[inline(always)]
fn copy(value: &Value) -> Option<Value> {
    match value {
        Value::Int(number) => Some(Value::Int(*number)),
        Value::Unset => None,
        _ => Some(value.clone()),
    }
}
