//! Executes a plan.

use std::mem;

use super::action::{Action, Jump, Plan, Rare};
use super::cells::{Cells, copy, discard, discard_scalar, overwrite};
use crate::code::meaning::{self, Scalar};
use crate::code::{Arithmetic, Binary, Value, Width};
use crate::vm::frames::Cell;
use crate::vm::machine::Machine;

/// Runs until an action declines or `machine.steps` is about `pause`. It stays below `limit`.
pub fn run(machine: &mut Machine, plan: &Plan, pause: u64, limit: u64) {
    let Some(entry) = plan.entries[machine.pc] else { return };
    // Fuel is looked at only after a jump. By then every instruction may have run twice more.
    let pause = pause.min(limit.saturating_sub(2 * plan.entries.len() as u64));
    let Some(fuel) = pause.checked_sub(machine.steps).map(|fuel| fuel as i64) else { return };

    // Meanwhile both count as if the run had come straight from the first instruction.
    machine.fuel = fuel + machine.pc as i64;
    machine.cost = machine.cost.wrapping_sub(machine.cost_before[machine.pc]);
    let mut cells = mem::take(&mut machine.frames.cells);
    let run = if plan.is_proven { run_from::<true> } else { run_from::<false> };
    let action = run(machine, &mut cells, plan, entry);
    machine.frames.cells = cells;
    machine.pc = plan.origins[action] as usize;
    machine.steps += (fuel - machine.fuel + machine.pc as i64) as u64;
    machine.cost = machine.cost.wrapping_add(machine.cost_before[machine.pc]);
}

/// Returns the index of the action that has not happened.
#[inline(never)]
fn run_from<const IS_PROVEN: bool>(
    machine: &mut Machine,
    cells: &mut [Cell],
    plan: &Plan,
    entry: u32,
) -> usize {
    let cells = Cells::<IS_PROVEN> { all: cells, depth: machine.frames.stack.depth() };
    let mut runner = Runner { machine, cells, plan };
    let mut actions = plan.actions[entry as usize..].iter();
    let declined = loop {
        let Some(action) = actions.next() else { break None };
        match runner.execute(action) {
            Some(Flow::On) => {}
            Some(Flow::To(next)) if runner.machine.fuel < 0 => return next as usize,
            Some(Flow::To(next)) => actions = plan.actions[next as usize..].iter(),
            None => break Some(action),
        }
    };
    declined
        .and_then(|action| plan.actions.element_offset(action))
        .expect("the last action declines")
}

struct Runner<'a, 'm, const IS_PROVEN: bool> {
    machine: &'a mut Machine<'m>,
    cells: Cells<'a, IS_PROVEN>,
    plan: &'a Plan,
}

enum Flow {
    On,
    To(u32),
}

impl<const IS_PROVEN: bool> Runner<'_, '_, IS_PROVEN> {
    #[inline(always)]
    fn execute(&mut self, action: &Action) -> Option<Flow> {
        let Self { machine, cells, .. } = self;
        match action {
            Action::Step => return None,
            Action::Move(to, a) => cells.copy(*to, *a)?,
            Action::Add(to, pair) => {
                cells.compute(Binary::Add, *to, pair, Self::arithmetic(machine))?
            }
            Action::Sub(to, pair) => {
                cells.compute(Binary::Sub, *to, pair, Self::arithmetic(machine))?
            }
            Action::Mul(to, pair) => {
                cells.compute(Binary::Mul, *to, pair, Self::arithmetic(machine))?
            }
            Action::Div(to, pair) => {
                cells.compute(Binary::Div, *to, pair, Self::arithmetic(machine))?
            }
            Action::IDiv(to, pair) => {
                cells.compute(Binary::IDiv, *to, pair, Self::arithmetic(machine))?
            }
            Action::Less(to, pair) => cells.put(*to, Scalar::Bool(cells.is_less(pair)?))?,
            Action::Equal(to, pair) => cells.put(*to, Scalar::Bool(cells.is_equal(pair)?))?,
            Action::AddInt(to, a, b) => {
                let a = cells.int(*a)?;
                cells.put(*to, meaning::on_ints(Binary::Add, a, *b, Self::arithmetic(machine))?)?;
            }
            Action::Append(to, tail) => cells.lend().append(*to, *tail)?,
            Action::ByteAt(to, [string, index]) => {
                let byte = meaning::byte_at(cells.get(*string)?, cells.get(*index)?).ok()?;
                cells.put(*to, Scalar::Int(byte.into()))?;
            }
            Action::CharacterAt(to, place) => cells.lend().character_at(*to, *place)?,
            Action::Length(to, string) => {
                let Value::String { length, .. } = *cells.get(*string)? else { return None };
                cells.put(*to, Scalar::Int(length.into()))?;
            }
            Action::Write(a) => machine.console.write_if_room(cells.get(*a)?)?,

            Action::Push(a) => cells.push(*a, &mut machine.stack)?,
            Action::PushTwo([a, b]) => {
                cells.push(*a, &mut machine.stack)?;
                if cells.push(*b, &mut machine.stack).is_none() {
                    discard(&mut machine.stack);
                    return None;
                }
            }
            Action::Pop(to) => cells.pop(*to, &mut machine.stack)?,
            Action::StackBinary(op) => {
                let arithmetic = Self::arithmetic(machine);
                let [a, b] = machine.stack.last_chunk_mut()?;
                apply(*op, a, b, arithmetic)?;
                discard(&mut machine.stack);
            }
            Action::TopBinary(op, b) => {
                let arithmetic = Self::arithmetic(machine);
                apply(*op, machine.stack.last_mut()?, cells.get(*b)?, arithmetic)?;
            }

            Action::Jump(jump) => return self.jump_if(true, jump),
            Action::IfEqual(on, pair, jump) => {
                let is_taken = cells.is_equal(pair)? == *on;
                return self.jump_if(is_taken, jump);
            }
            Action::IfLess(on, pair, jump) => {
                let is_taken = cells.is_less(pair)? == *on;
                return self.jump_if(is_taken, jump);
            }
            Action::IfEqualsInt(on, a, b, jump) => {
                let is_taken = (cells.int(*a)? == *b) == *on;
                return self.jump_if(is_taken, jump);
            }
            Action::IfLessThanInt(on, a, b, jump) => {
                let is_taken = (cells.int(*a)? < *b) == *on;
                return self.jump_if(is_taken, jump);
            }
            Action::LessAndJump(on, to, pair, jump) => {
                let is_less = cells.is_less(pair)?;
                cells.put(*to, Scalar::Bool(is_less))?;
                return self.jump_if(is_less == *on, jump);
            }
            Action::IfTopEquals(on, b, jump) => {
                let is_equal = meaning::equal(machine.stack.last()?, cells.get(*b)?).ok()?;
                discard(&mut machine.stack);
                return self.jump_if(is_equal == *on, jump);
            }
            Action::Guard(on, pair) => (cells.is_equal(pair)? != *on).then_some(())?,
            Action::GuardNonzero(a) => (cells.int(*a)? != 0).then_some(())?,
            Action::Call(jump) => {
                // A call that sets a new record of depth is left to the code that knows the limit.
                let calls = &mut machine.calls;
                let has_room = calls.len() < machine.deepest_call && calls.len() < calls.capacity();
                has_room.then(|| calls.push(jump.after as usize))?;
                return self.jump_if(true, jump);
            }
            Action::Return(after, cost) => return self.come_back(*after, *cost),
            Action::LeaveAndReturn(after, cost) => {
                (!machine.calls.is_empty()).then_some(())?;
                machine.frames.stack.leave(cells.all)?;
                cells.depth -= 1;
                return self.come_back(*after, *cost);
            }

            Action::Enter(parameters, locals) => {
                let first = machine.stack.len().checked_sub(*parameters as usize)?;
                machine.frames.stack.enter(cells.all, locals, &mut machine.stack[first..])?;
                (0..*parameters).for_each(|_| discard_scalar(&mut machine.stack));
                cells.depth += 1;
            }
            Action::Rare(rare) => {
                execute_rare(rare, machine, cells.lend())?;
                cells.depth = machine.frames.stack.depth();
            }
        }
        Some(Flow::On)
    }

    #[inline(always)]
    fn arithmetic(machine: &Machine) -> Arithmetic {
        let width = if IS_PROVEN { Width::Bits64 } else { machine.arithmetic.width };
        Arithmetic { width, ..machine.arithmetic }
    }

    #[inline(always)]
    fn jump_if(&mut self, is_taken: bool, jump: &Jump) -> Option<Flow> {
        Some(if is_taken {
            self.leap(jump.after, jump.to, jump.steps.into(), jump.cost.into())
        } else {
            Flow::On
        })
    }

    #[inline(always)]
    fn come_back(&mut self, after: u32, cost_so_far: u64) -> Option<Flow> {
        let pc = self.machine.calls.pop()?;
        let to = self.plan.entries[pc].expect("nothing is held across a call");
        let cost = cost_so_far.wrapping_sub(self.machine.cost_before[pc]);
        Some(self.leap(after, to, i64::from(after) - pc as i64, cost as i64))
    }

    #[inline(always)]
    fn leap(&mut self, after: u32, to: u32, steps: i64, cost: i64) -> Flow {
        self.machine.cost = self.machine.cost.wrapping_add_signed(cost);
        self.machine.jumps.note(after);
        self.machine.fuel -= steps;
        Flow::To(to)
    }
}

#[inline(never)]
fn execute_rare<const IS_PROVEN: bool>(
    action: &Rare,
    machine: &mut Machine,
    mut cells: Cells<IS_PROVEN>,
) -> Option<()> {
    let Machine { frames, stack, arrays, arithmetic, .. } = machine;
    match *action {
        Rare::Unary(op, to, a) => {
            *cells.get_mut(to)? = meaning::unary(op, cells.get(a)?, *arithmetic).ok()?
        }
        Rare::Binary(op, to, [a, b]) => {
            *cells.get_mut(to)? =
                meaning::binary(op, cells.get(a)?, cells.get(b)?, *arithmetic).ok()?;
        }
        Rare::StackUnary(op) => {
            *stack.last_mut()? = meaning::unary(op, stack.last()?, *arithmetic).ok()?
        }
        Rare::ArrayGet(to, [array, index]) => {
            *cells.get_mut(to)? = copy(arrays.element(cells.get(array)?, cells.get(index)?).ok()?)?;
        }
        Rare::ArraySet([array, index], a) => {
            *arrays.element(cells.get(array)?, cells.get(index)?).ok()? = copy(cells.get(a)?)?;
        }
        Rare::CreateFrame => frames.stack.create(cells.all),
        Rare::PushFrame => frames.stack.push(cells.all)?,
        Rare::PopFrame => frames.stack.pop(cells.all)?,
        Rare::DeclareLocal(slot) => frames.stack.declare_local(cells.all, slot)?,
        Rare::DeclareTemporary(slot) => frames.stack.declare_temporary(cells.all, slot)?,
    }
    Some(())
}

/// Puts the result in place of the first operand.
#[inline(always)]
fn apply(op: Binary, a: &mut Value, b: &Value, arithmetic: Arithmetic) -> Option<()> {
    match meaning::numeric(op, a, b, arithmetic) {
        Some(result) => overwrite(a, result),
        None => apply_other(op, a, b, arithmetic)?,
    }
    Some(())
}

#[inline(never)]
fn apply_other(op: Binary, a: &mut Value, b: &Value, arithmetic: Arithmetic) -> Option<()> {
    *a = meaning::binary(op, a, b, arithmetic).ok()?;
    Some(())
}
