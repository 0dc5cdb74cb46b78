//! Operands that are found without a search.

use super::frames::{Frames, View};
use crate::code::{Frame, Value, Variable};

/// Code may declare any name in any frame, so the slot of a variable is a guess that is checked
/// on use. In ordinary code it is right from the second use on.
#[derive(Clone)]
#[repr(u8)]
pub enum Place {
    Local(Guess),
    Constant(Value),
    Other(Guess),
}

#[derive(Clone, Copy)]
pub struct Guess {
    variable: Variable,
    slot: u32,
}

impl From<Variable> for Place {
    fn from(variable: Variable) -> Self {
        let guess = Guess { variable, slot: 0 };
        if variable.frame == Frame::Local { Self::Local(guess) } else { Self::Other(guess) }
    }
}

impl Place {
    /// Corrects the guess, if the variable exists.
    pub fn relocate(&mut self, frames: &mut Frames) {
        if let Self::Local(guess) | Self::Other(guess) = self
            && let Ok(slot) = frames.slot(guess.variable)
        {
            guess.slot = slot as u32;
        }
    }
}

impl View<'_> {
    #[inline(always)]
    pub fn get<'a>(&'a self, place: &'a Place) -> Option<&'a Value> {
        let (cell, guess) = match place {
            Place::Local(guess) => (self.local.get(guess.slot as usize)?, guess),
            Place::Constant(value) => return Some(value),
            Place::Other(guess) => {
                let frame = if guess.variable.frame == Frame::Global {
                    &*self.global
                } else {
                    &*self.temporary
                };
                (frame.get(guess.slot as usize)?, guess)
            }
        };
        (cell.name == guess.variable.name).then_some(&cell.value)
    }

    #[inline(always)]
    pub fn get_mut(&mut self, place: &Place) -> Option<&mut Value> {
        let (cell, guess) = match place {
            Place::Local(guess) => (self.local.get_mut(guess.slot as usize)?, guess),
            Place::Constant(_) => return None,
            Place::Other(guess) => {
                let frame = if guess.variable.frame == Frame::Global {
                    &mut *self.global
                } else {
                    &mut *self.temporary
                };
                (frame.get_mut(guess.slot as usize)?, guess)
            }
        };
        (cell.name == guess.variable.name).then_some(&mut cell.value)
    }
}
