//! The frames that hold variables.

use rustc_hash::FxHashMap;

use super::fault::Fault;
use crate::code::{Frame, Symbol, Value, Variable};

#[derive(Debug)]
pub struct Cell {
    pub name: Symbol,
    pub value: Value,
}

/// The variables of one frame, in the order of their declaration.
#[derive(Debug, Default)]
struct Cells {
    cells: Vec<Cell>,
    /// The slots by name, filled on demand and only for a frame too large to search.
    index: Option<Box<FxHashMap<Symbol, u32>>>,
}

impl Cells {
    const SEARCHED: usize = 16;

    fn find(&mut self, name: Symbol) -> Option<usize> {
        if self.cells.len() <= Self::SEARCHED {
            return self.cells.iter().position(|cell| cell.name == name);
        }
        let index = self.index.get_or_insert_default();
        let known = index.len();
        index
            .extend(self.cells[known..].iter().zip(known as u32..).map(|(c, slot)| (c.name, slot)));
        index.get(&name).map(|&slot| slot as usize)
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

#[derive(Debug)]
pub struct Frames {
    global: Cells,
    /// An empty stand-in for "no local frame", the local frames, the temporary one, and then old
    /// frames that are kept for their memory.
    stack: Vec<Cells>,
    /// The index of LF in `stack`.
    depth: usize,
    has_temporary: bool,
}

/// The variables that code can name at one moment. A frame that does not exist has none.
pub struct View<'a> {
    pub global: &'a mut [Cell],
    pub local: &'a mut [Cell],
    pub temporary: &'a mut [Cell],
}

impl Frames {
    pub fn new() -> Self {
        let stack = vec![Cells::default(), Cells::default()];
        Self { global: Cells::default(), stack, depth: 0, has_temporary: false }
    }

    #[inline(always)]
    pub fn view(&mut self) -> Option<View<'_>> {
        let [local, temporary] = self.stack.get_mut(self.depth..)?.first_chunk_mut()?;
        let temporary = if self.has_temporary { &mut temporary.cells[..] } else { &mut [] };
        Some(View { global: &mut self.global.cells, local: &mut local.cells, temporary })
    }

    /// The place of a variable in its frame.
    pub fn slot(&mut self, variable: Variable) -> Result<usize, Fault> {
        self.frame(variable.frame)?.find(variable.name).ok_or(Fault::Undeclared(variable))
    }

    pub fn variable(&mut self, variable: Variable) -> Result<&mut Value, Fault> {
        let slot = self.slot(variable)?;
        Ok(&mut self.frame(variable.frame)?.cells[slot].value)
    }

    pub fn declare(&mut self, variable: Variable) -> Result<(), Fault> {
        let frame = self.frame(variable.frame)?;
        if frame.find(variable.name).is_some() {
            return Err(Fault::Redeclared(variable));
        }
        frame.cells.push(Cell { name: variable.name, value: Value::Unset });
        Ok(())
    }

    pub fn create(&mut self) {
        self.stack[self.depth + 1].clear();
        self.has_temporary = true;
    }

    /// `CREATEFRAME`, `PUSHFRAME`, and a `DEFVAR` for each of the distinct `names`.
    #[inline(always)]
    pub fn enter(&mut self, names: &[Symbol]) -> &mut [Cell] {
        self.cover();
        let frame = &mut self.stack[self.depth];
        frame.clear();
        frame.cells.extend(names.iter().map(|&name| Cell { name, value: Value::Unset }));
        &mut frame.cells
    }

    pub fn push(&mut self) -> Result<(), Fault> {
        self.frame(Frame::Temporary)?;
        self.cover();
        Ok(())
    }

    #[inline(always)]
    fn cover(&mut self) {
        (self.depth, self.has_temporary) = (self.depth + 1, false);
        if self.stack.len() == self.depth + 1 {
            self.stack.push(Cells::default());
        }
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Result<(), Fault> {
        self.depth = self.depth.checked_sub(1).ok_or(Fault::MissingFrame(Frame::Local))?;
        self.has_temporary = true;
        Ok(())
    }

    /// The variables of a frame, if it exists.
    pub fn contents(&mut self, frame: Frame) -> Option<&[Cell]> {
        self.frame(frame).ok().map(|frame| &frame.cells[..])
    }

    /// The number of frames that [`Frames::memory`] visits.
    pub fn count(&self) -> usize {
        self.stack.len()
    }

    /// The bytes that the frames take, once the old ones have let go of their strings.
    pub fn memory(&mut self) -> usize {
        let in_use = self.depth + 1 + usize::from(self.has_temporary);
        self.stack[in_use..].iter_mut().for_each(Cells::clear);
        let cells: usize = self.stack.iter().chain([&self.global]).map(Cells::memory).sum();
        cells + self.stack.capacity() * size_of::<Cells>()
    }

    fn frame(&mut self, frame: Frame) -> Result<&mut Cells, Fault> {
        match frame {
            Frame::Global => Ok(&mut self.global),
            Frame::Local if self.depth > 0 => Ok(&mut self.stack[self.depth]),
            Frame::Temporary if self.has_temporary => Ok(&mut self.stack[self.depth + 1]),
            _ => Err(Fault::MissingFrame(frame)),
        }
    }
}
