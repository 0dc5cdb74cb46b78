//! The frames that hold variables.

use std::mem;

use rustc_hash::FxHashMap;
use string_interner::Symbol as _;

use super::fault::Fault;
use crate::code::{ConstantId, Frame, Operand, Symbol, Value, Variable};

/// The frames that an operand can name. Constants are kept as one more, so that every operand
/// is fetched in the same way.
#[derive(Clone, Copy, Debug)]
enum Area {
    Constants,
    Global,
    Local,
    Temporary,
}

impl From<Frame> for Area {
    fn from(frame: Frame) -> Self {
        match frame {
            Frame::Global => Self::Global,
            Frame::Local => Self::Local,
            Frame::Temporary => Self::Temporary,
        }
    }
}

/// A variable's name in a form that a constant can have too.
type Key = u32;

fn key(name: Symbol) -> Key {
    name.to_usize() as Key
}

/// An operand with a guess at its slot. Code may declare any name in any frame, so the guess is
/// checked on use; in ordinary code it is right from the second use on.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    area: Area,
    slot: u32,
    key: Key,
}

impl From<Operand> for Place {
    fn from(operand: Operand) -> Self {
        match operand {
            Operand::Variable(variable) => variable.into(),
            Operand::Constant(id) => {
                Self { area: Area::Constants, slot: id.index() as u32, key: 0 }
            }
        }
    }
}

impl From<Variable> for Place {
    fn from(variable: Variable) -> Self {
        Self { area: variable.frame.into(), slot: 0, key: key(variable.name) }
    }
}

#[derive(Debug)]
struct Cell {
    key: Key,
    value: Value,
}

/// The variables of one frame, in the order of their declaration.
#[derive(Debug, Default)]
struct Cells {
    cells: Vec<Cell>,
    /// The slots by name, filled on demand and only for a frame too large to search.
    index: Option<Box<FxHashMap<Key, u32>>>,
}

impl Cells {
    const SEARCHED: usize = 16;

    fn find(&mut self, key: Key) -> Option<usize> {
        if self.cells.len() <= Self::SEARCHED {
            return self.cells.iter().position(|cell| cell.key == key);
        }
        let index = self.index.get_or_insert_default();
        let known = index.len();
        index.extend(self.cells[known..].iter().zip(known as u32..).map(|(c, slot)| (c.key, slot)));
        index.get(&key).map(|&slot| slot as usize)
    }

    #[inline(always)]
    fn clear(&mut self) {
        self.cells.clear();
        if self.index.is_some() {
            self.index = None;
        }
    }

    fn memory(&self) -> usize {
        let index = self.index.as_ref().map_or(0, |index| index.capacity() * 10);
        self.cells.capacity() * size_of::<Cell>() + index
    }
}

/// A frame that does not exist is an empty one here, so no [`Place`] is found in it.
#[derive(Debug)]
pub struct Frames {
    areas: [Cells; 4],
    has_temporary: bool,
    /// The number of local frames.
    depth: usize,
    /// Below `depth`, what each `PUSHFRAME` covered; above it, empty frames kept for reuse.
    covered: Vec<Cells>,
}

impl Frames {
    pub fn new(constants: impl Iterator<Item = Value>) -> Self {
        let mut areas: [Cells; 4] = Default::default();
        areas[Area::Constants as usize].cells =
            constants.map(|value| Cell { key: 0, value }).collect();
        Self { areas, has_temporary: false, depth: 0, covered: Vec::new() }
    }

    #[inline(always)]
    pub fn get(&self, place: &Place) -> Option<&Value> {
        let cell = self.areas[place.area as usize].cells.get(place.slot as usize)?;
        (cell.key == place.key).then_some(&cell.value)
    }

    #[inline(always)]
    pub fn get_mut(&mut self, place: &Place) -> Option<&mut Value> {
        let cell = self.areas[place.area as usize].cells.get_mut(place.slot as usize)?;
        (cell.key == place.key).then_some(&mut cell.value)
    }

    /// Corrects the guess of `place`, if its variable exists.
    pub fn relocate(&mut self, place: &mut Place) {
        if self.get(place).is_none()
            && let Some(slot) = self.areas[place.area as usize].find(place.key)
        {
            place.slot = slot as u32;
        }
    }

    pub fn constant(&self, id: ConstantId) -> &Value {
        &self.areas[Area::Constants as usize].cells[id.index()].value
    }

    pub fn variable(&mut self, variable: Variable) -> Result<&mut Value, Fault> {
        let frame = self.frame(variable.frame)?;
        let slot = frame.find(key(variable.name)).ok_or(Fault::Undeclared(variable))?;
        Ok(&mut frame.cells[slot].value)
    }

    pub fn declare(&mut self, variable: Variable) -> Result<(), Fault> {
        let (frame, key) = (self.frame(variable.frame)?, key(variable.name));
        if frame.find(key).is_some() {
            return Err(Fault::Redeclared(variable));
        }
        frame.cells.push(Cell { key, value: Value::Unset });
        Ok(())
    }

    #[inline(always)]
    pub fn create(&mut self) {
        self.areas[Area::Temporary as usize].clear();
        self.has_temporary = true;
    }

    /// `CREATEFRAME`, `PUSHFRAME`, and a `DEFVAR` for each of the distinct `names`.
    #[inline(always)]
    pub fn enter(&mut self, names: &[Symbol]) {
        self.create();
        self.cover();
        let cells = names.iter().map(|&name| Cell { key: key(name), value: Value::Unset });
        self.areas[Area::Local as usize].cells.extend(cells);
    }

    #[inline(always)]
    pub fn push(&mut self) -> Result<(), Fault> {
        self.frame(Frame::Temporary)?;
        self.cover();
        Ok(())
    }

    #[inline(always)]
    fn cover(&mut self) {
        if self.depth == self.covered.len() {
            self.covered.push(Cells::default());
        }
        let [_, _, local, temporary] = &mut self.areas;
        mem::swap(local, &mut self.covered[self.depth]);
        mem::swap(local, temporary);
        self.depth += 1;
        self.has_temporary = false;
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Result<(), Fault> {
        self.frame(Frame::Local)?;
        self.create();
        self.depth -= 1;
        let [_, _, local, temporary] = &mut self.areas;
        mem::swap(local, temporary);
        mem::swap(local, &mut self.covered[self.depth]);
        Ok(())
    }

    /// The variables of a frame, if it exists.
    pub fn contents(&self, frame: Frame) -> Option<impl Iterator<Item = (Symbol, &Value)>> {
        let cells = self.areas[Area::from(frame) as usize].cells.iter();
        let named = cells.filter_map(|c| Some((Symbol::try_from_usize(c.key as usize)?, &c.value)));
        self.exists(frame).then_some(named)
    }

    /// The number of frames that [`Frames::memory`] visits.
    pub fn count(&self) -> usize {
        self.covered.len()
    }

    pub fn memory(&self) -> usize {
        let cells: usize = self.areas.iter().chain(&self.covered).map(Cells::memory).sum();
        cells + self.covered.capacity() * size_of::<Cells>()
    }

    #[inline(always)]
    fn exists(&self, frame: Frame) -> bool {
        match frame {
            Frame::Global => true,
            Frame::Local => self.depth > 0,
            Frame::Temporary => self.has_temporary,
        }
    }

    #[inline(always)]
    fn frame(&mut self, frame: Frame) -> Result<&mut Cells, Fault> {
        if !self.exists(frame) {
            return Err(Fault::MissingFrame(frame));
        }
        Ok(&mut self.areas[Area::from(frame) as usize])
    }
}
