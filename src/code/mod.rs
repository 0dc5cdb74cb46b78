//! IFJcode as typed data: its instructions, what its operators mean, and its text.

mod catalogue;
mod constant;
mod cost;
pub mod dialect;
pub mod float;
mod instruction;
pub mod load;
pub mod meaning;
pub mod text;
mod value;

use std::ops::Range;

pub use catalogue::CATALOGUE;
pub use constant::{Constant, ConstantId, Constants, Type};
pub use dialect::{Arithmetic, Dialect, Rounding, Width};
pub use instruction::*;
use string_interner::backend::StringBackend;
use string_interner::symbol::SymbolU32;
pub use value::{ArrayId, MEMORY_LIMIT, Value, string_memory};

/// An interned name.
pub type Symbol = SymbolU32;

/// The table behind [`Symbol`].
pub type Names = string_interner::StringInterner<StringBackend, rustc_hash::FxBuildHasher>;

/// The text of a symbol of `names`.
pub fn spelling(names: &Names, symbol: Symbol) -> &str {
    names.resolve(symbol).unwrap_or_default()
}

/// A whole program of instructions.
#[derive(Clone, Debug)]
pub struct Program {
    pub dialect: Dialect,
    /// The names of variables and labels.
    pub names: Names,
    pub constants: Constants,
    pub instructions: Vec<Instruction>,
    /// What the optimiser needs to know of generated code; empty for code loaded from text.
    pub layout: Layout,
}

/// The structure that instructions alone do not show.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    pub functions: Vec<Function>,
    /// The label of the function that is the program.
    pub entry: Option<Symbol>,
    /// The variables of the global frame that keep their value across calls.
    pub globals: Vec<Symbol>,
}

/// A run of instructions that takes its arguments from the data stack and leaves its results
/// there.
#[derive(Clone, Debug)]
pub struct Function {
    pub label: Symbol,
    pub parameters: usize,
    pub results: usize,
    pub instructions: Range<usize>,
}

impl Program {
    pub fn new(dialect: Dialect, constants: Constants) -> Self {
        let (names, layout) = (Names::new(), Layout::default());
        Self { dialect, names, constants, instructions: Vec::new(), layout }
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        spelling(&self.names, symbol)
    }
}
