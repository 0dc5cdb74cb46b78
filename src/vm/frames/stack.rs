//! The stack of local frames, and the temporary frame beside it.

use std::mem;

use super::{Cell, Slot};
use crate::code::Value;

/// Which variables the local frames and the temporary one have. It is apart from the cells, so
/// that the fast path can borrow both.
#[derive(Clone, Default)]
pub struct FrameStack {
    /// The first `count` are the variables of all local frames. The rest have no value, and stay
    /// so that a call only has to swap.
    pub(super) locals: Vec<Local>,
    pub(super) count: usize,
    /// Where each local frame starts in `locals`.
    pub(super) starts: Vec<usize>,
    pub(super) temporaries: Vec<Slot>,
    pub(super) has_temporary: bool,
}

/// A local variable, with what its cell held before.
#[derive(Clone)]
pub(super) struct Local {
    pub(super) slot: Slot,
    covered_depth: u32,
    pub(super) covered: Value,
}

impl Local {
    const SPARE: Self = Self { slot: Slot(0), covered_depth: 0, covered: Value::Unset };

    /// Leaves the cell without a value.
    #[inline(always)]
    fn cover(&mut self, cell: &mut Cell, slot: Slot, depth: u32) {
        mem::swap(&mut self.covered, &mut cell.value);
        (self.slot, self.covered_depth) = (slot, mem::replace(&mut cell.depth, depth));
    }

    /// Takes the value of the cell in exchange.
    #[inline(always)]
    fn uncover(&mut self, cell: &mut Cell) {
        mem::swap(&mut self.covered, &mut cell.value);
        cell.depth = self.covered_depth;
    }
}

/// Each of these gives `None` and changes nothing where its instruction fails.
impl FrameStack {
    /// It is 1 without any local frame, so an undeclared cell is never in sight.
    #[inline(always)]
    pub fn depth(&self) -> u32 {
        self.starts.len() as u32 + 1
    }

    pub fn reserve_ahead(&mut self) -> Option<()> {
        reserve_ahead(&mut self.locals).and(reserve_ahead(&mut self.starts))
    }

    pub fn declare_local(&mut self, cells: &mut [Cell], slot: Slot) -> Option<()> {
        let is_new = !self.starts.is_empty() && cells[slot.index()].depth < self.depth();
        is_new.then(|| self.cover(cells, slot, Value::Unset))
    }

    pub fn declare_temporary(&mut self, cells: &mut [Cell], slot: Slot) -> Option<()> {
        self.has_temporary.then(|| declare_in(&mut self.temporaries, cells, slot))?
    }

    pub fn create(&mut self, cells: &mut [Cell]) {
        while let Some(slot) = self.temporaries.pop() {
            cells[slot.index()] = Cell::UNDECLARED;
        }
        self.has_temporary = true;
    }

    pub fn push(&mut self, cells: &mut [Cell]) -> Option<()> {
        mem::take(&mut self.has_temporary).then(|| self.starts.push(self.count))?;
        for index in 0..self.temporaries.len() {
            let slot = self.temporaries[index];
            let moved = mem::replace(&mut cells[slot.index()], Cell::UNDECLARED);
            self.cover(cells, slot.temporary_to_local(), moved.value);
        }
        self.temporaries.clear();
        Some(())
    }

    pub fn pop(&mut self, cells: &mut [Cell]) -> Option<()> {
        let start = self.starts.pop()?;
        self.create(cells);
        for local in &mut self.locals[start..mem::replace(&mut self.count, start)] {
            let (cell, temporary) =
                (&mut cells[local.slot.index()], local.slot.local_to_temporary());
            let value = mem::replace(&mut cell.value, Value::Unset);
            local.uncover(cell);
            cells[temporary.index()] = Cell::always_in_sight(value);
            self.temporaries.push(temporary);
        }
        Some(())
    }

    /// `CREATEFRAME`, `PUSHFRAME`, and a `DEFVAR` for each of the distinct local `slots`, of which
    /// the first take the values of the `arguments`. It also gives `None` if it would have to
    /// drop or allocate anything.
    #[inline(always)]
    pub fn enter(
        &mut self,
        cells: &mut [Cell],
        slots: &[Slot],
        arguments: &mut [Value],
    ) -> Option<()> {
        let frame = self.locals.get_mut(self.count..self.count + slots.len())?;
        let is_ready = self.temporaries.is_empty() && self.starts.len() != self.starts.capacity();
        is_ready.then(|| self.starts.push(self.count))?;
        (self.count, self.has_temporary) = (self.count + slots.len(), false);
        let (depth, mut arguments) = (self.starts.len() as u32 + 1, arguments.iter_mut());
        for (local, &slot) in frame.iter_mut().zip(slots) {
            let cell = &mut cells[slot.index()];
            local.cover(cell, slot, depth);
            if let Some(argument) = arguments.next() {
                mem::swap(&mut cell.value, argument);
            }
        }
        Some(())
    }

    /// `POPFRAME` in a program that never looks at TF, which does not get the variables.
    #[inline(always)]
    pub fn leave(&mut self, cells: &mut [Cell]) -> Option<()> {
        let start = self.starts.pop()?;
        self.has_temporary = true;
        for local in &mut self.locals[start..mem::replace(&mut self.count, start)] {
            local.uncover(&mut cells[local.slot.index()]);
            local.covered.release();
            mem::forget(mem::replace(&mut local.covered, Value::Unset));
        }
        Some(())
    }

    fn cover(&mut self, cells: &mut [Cell], slot: Slot, value: Value) {
        if self.count == self.locals.len() {
            self.locals.push(Local::SPARE);
        }
        let (cell, depth) = (&mut cells[slot.index()], self.depth());
        self.locals[self.count].cover(cell, slot, depth);
        (cell.value, self.count) = (value, self.count + 1);
    }
}

pub(super) fn declare_in(frame: &mut Vec<Slot>, cells: &mut [Cell], slot: Slot) -> Option<()> {
    let cell = &mut cells[slot.index()];
    (cell.depth == Cell::UNDECLARED.depth).then(|| frame.push(slot))?;
    *cell = Cell::always_in_sight(Value::Unset);
    Some(())
}

/// Grows a huge stack by a little before it is full. Left to itself it would double, far past the
/// limit of memory, and abort if the system refused.
pub fn reserve_ahead<T>(stack: &mut Vec<T>) -> Option<()> {
    const HUGE: usize = 1 << 20;
    let is_nearly_full = stack.len() > HUGE && stack.capacity() - stack.len() < HUGE;
    if is_nearly_full { stack.try_reserve_exact(HUGE + stack.len() / 8).ok() } else { Some(()) }
}
