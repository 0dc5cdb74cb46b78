//! The frames that hold variables.
//!
//! Every operand has a fixed slot in one array of cells: each constant has one, and each name has
//! one in GF, in LF and in TF. So finding a variable takes no search, whatever the frame holds.
//!
//! All local frames share their slots. A cell notes the depth of the frame that declared it, and
//! is hidden from deeper ones. Declaring a variable saves the cell that it covers, and leaving
//! the frame puts that back.

mod stack;

use std::mem;

use rustc_hash::FxHashMap;
pub use stack::reserve_ahead;
use stack::{FrameStack, Local, declare_in};
use string_interner::Symbol as _;

use super::fault::Fault;
use crate::code::{Frame, Operand, Program, Symbol, Value, Variable, Width};

/// An index into [`Frames::cells`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Slot(u32);

impl Slot {
    /// So many slots, at the start, hold parts of expressions on the fast path.
    pub const SCRATCH: usize = 16;

    pub fn scratch(index: usize) -> Self {
        Self(index as u32)
    }

    #[inline(always)]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    fn local_to_temporary(self) -> Self {
        Self(self.0 + 1)
    }

    fn temporary_to_local(self) -> Self {
        Self(self.0 - 1)
    }
}

#[derive(Clone, Debug)]
pub struct Cell {
    pub value: Value,
    /// The greatest depth of frames at which the cell is in sight.
    pub depth: u32,
}

impl Cell {
    const UNDECLARED: Self = Self { value: Value::Unset, depth: 0 };

    fn always_in_sight(value: Value) -> Self {
        Self { value, depth: u32::MAX }
    }
}

#[derive(Clone)]
pub struct Frames {
    pub cells: Vec<Cell>,
    pub stack: FrameStack,
    first_variable: u32,
    /// In the order of their declaration, as the variables of the other frames are.
    globals: Vec<Slot>,
}

/// The names and values of one frame.
pub type Contents<'a> = Vec<(Symbol, &'a Value)>;

const FRAMES: [Frame; 3] = [Frame::Global, Frame::Local, Frame::Temporary];

impl Frames {
    pub fn new(program: &Program, width: Width) -> Self {
        let constants =
            program.constants.iter().map(|constant| Value::of_constant(constant, width));
        let values = std::iter::repeat_n(Value::Unset, Slot::SCRATCH).chain(constants);
        let mut cells: Vec<_> = values.map(Cell::always_in_sight).collect();
        let first_variable = cells.len() as u32;
        cells.resize(cells.len() + FRAMES.len() * program.names.len(), Cell::UNDECLARED);
        Self { cells, stack: FrameStack::default(), first_variable, globals: Vec::new() }
    }

    pub fn slot(&self, operand: impl Into<Operand>) -> Slot {
        match operand.into() {
            Operand::Constant(id) => Slot((Slot::SCRATCH + id.index()) as u32),
            Operand::Variable(Variable { frame, name }) => {
                Slot(self.first_variable + (FRAMES.len() * name.to_usize()) as u32 + frame as u32)
            }
        }
    }

    /// The value of an operand, which may be [`Value::Unset`].
    pub fn get(&self, operand: impl Into<Operand>) -> Result<&Value, Fault> {
        let operand = operand.into();
        let cell = &self.cells[self.slot(operand).index()];
        match operand {
            Operand::Variable(variable) if cell.depth < self.stack.depth() => {
                self.require(variable.frame).and(Err(Fault::Undeclared(variable)))
            }
            _ => Ok(&cell.value),
        }
    }

    pub fn get_mut(&mut self, variable: Variable) -> Result<&mut Value, Fault> {
        self.get(variable)?;
        let slot = self.slot(variable);
        Ok(&mut self.cells[slot.index()].value)
    }

    pub fn declare(&mut self, variable: Variable) -> Result<(), Fault> {
        self.require(variable.frame)?;
        let slot = self.slot(variable);
        let declared = match variable.frame {
            Frame::Global => declare_in(&mut self.globals, &mut self.cells, slot),
            Frame::Local => self.stack.declare_local(&mut self.cells, slot),
            Frame::Temporary => self.stack.declare_temporary(&mut self.cells, slot),
        };
        declared.ok_or(Fault::Redeclared(variable))
    }

    pub fn create(&mut self) {
        self.stack.create(&mut self.cells);
    }

    pub fn push(&mut self) -> Result<(), Fault> {
        self.stack.push(&mut self.cells).ok_or(Fault::MissingFrame(Frame::Temporary))
    }

    pub fn pop(&mut self) -> Result<(), Fault> {
        self.stack.pop(&mut self.cells).ok_or(Fault::MissingFrame(Frame::Local))
    }

    fn require(&self, frame: Frame) -> Result<(), Fault> {
        let exists = match frame {
            Frame::Global => true,
            Frame::Local => !self.stack.starts.is_empty(),
            Frame::Temporary => self.stack.has_temporary,
        };
        exists.then_some(()).ok_or(Fault::MissingFrame(frame))
    }

    /// The variables of a frame, if it exists.
    pub fn contents(&self, frame: Frame) -> Option<Contents<'_>> {
        let slots = match frame {
            Frame::Global => &self.globals,
            Frame::Local => return self.local_frames().next(),
            Frame::Temporary => self.require(frame).ok().map(|()| &self.stack.temporaries)?,
        };
        Some(slots.iter().map(|&slot| (self.name(slot), &self.cells[slot.index()].value)).collect())
    }

    /// LF, and then the frames under it.
    pub fn local_frames(&self) -> impl ExactSizeIterator<Item = Contents<'_>> {
        let mut uncovered = FxHashMap::<Slot, &Value>::default();
        let mut end = self.stack.count;
        self.stack.starts.iter().rev().map(move |&start| {
            let frame = &self.stack.locals[start..mem::replace(&mut end, start)];
            let variables = frame.iter().map(|Local { slot, covered, .. }| {
                let value = uncovered.insert(*slot, covered);
                (self.name(*slot), value.unwrap_or(&self.cells[slot.index()].value))
            });
            variables.collect()
        })
    }

    fn name(&self, slot: Slot) -> Symbol {
        let index = (slot.0 - self.first_variable) as usize / FRAMES.len();
        Symbol::try_from_usize(index).expect("a variable's slot was made from its name")
    }

    /// The value of every variable, hidden or not.
    pub fn values(&self) -> impl Iterator<Item = &Value> {
        let covered = self.stack.locals[..self.stack.count].iter().map(|local| &local.covered);
        self.cells[self.first_variable as usize..].iter().map(|cell| &cell.value).chain(covered)
    }

    /// The bytes that grow with the frames.
    pub fn memory(&self) -> usize {
        size_of_val(&self.stack.locals[..]) + size_of_val(&self.stack.starts[..])
    }
}
