//! Functions as graphs of blocks of three-address steps.
//!
//! Between [`ssa::rebuild`](super::ssa::rebuild) and the allocation of variables, every register
//! has one definition, which dominates its uses. Where paths with different values meet, the
//! block has a parameter and each edge into it an argument.

mod block;
mod function;

pub use block::*;
use cranelift_entity::{PrimaryMap, entity_impl};
pub use function::Function;

use crate::code::{Constant, ConstantId, Constants, Dialect, Names, Symbol, meaning};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FunctionId(u32);
entity_impl!(FunctionId, "f");

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct BlockId(u32);
entity_impl!(BlockId, "b");

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Register(u32);
entity_impl!(Register, "%");

impl FunctionId {
    /// The function that is the program. Nothing calls it.
    pub const ENTRY: Self = Self(0);
}

impl BlockId {
    /// Its parameters are the function's, and no edge leads to it.
    pub const ENTRY: Self = Self(0);
}

pub struct Module {
    pub functions: PrimaryMap<FunctionId, Function>,
    /// The variables that keep their value across calls.
    pub globals: Vec<Symbol>,
    pub pool: Pool,
}

/// What the functions of a module share.
pub struct Pool {
    pub dialect: Dialect,
    pub names: Names,
    pub constants: Constants,
}

/// Longer strings are not built while compiling: 30 doublings would make a gigabyte.
const MAX_FOLDED_STRING: usize = 256;

/// Up to this magnitude, an int and its neighbours mean the same at every width.
pub const SMALL: i64 = 1 << 30;

impl Pool {
    pub fn add(&mut self, constant: Constant) -> Value {
        Value::Constant(self.constants.add(constant))
    }

    pub fn get(&self, value: Value) -> Option<&Constant> {
        value.constant().map(|id| &self.constants[id])
    }

    pub fn int(&self, value: Value) -> Option<i64> {
        match self.get(value)? {
            &Constant::Int(number) => Some(number),
            _ => None,
        }
    }

    pub fn small_int(&self, value: Value) -> Option<i64> {
        self.int(value).filter(|number| (-SMALL..=SMALL).contains(number))
    }

    /// The value of an expression on constants.
    pub fn fold(&mut self, expression: Expression) -> Option<ConstantId> {
        let operand = |value| {
            self.get(value).filter(|constant| match (constant, expression) {
                (Constant::String(bytes), Expression::Binary(..)) => {
                    bytes.len() <= MAX_FOLDED_STRING
                }
                _ => true,
            })
        };
        let folded = match expression {
            Expression::Copy(value) => return value.constant(),
            Expression::Unary(op, a) => {
                meaning::fold(self.dialect, [operand(a)?], |[a], how| meaning::unary(op, &a, how))
            }
            Expression::Binary(op, [a, b]) => {
                let operands = [operand(a)?, operand(b)?];
                meaning::fold(self.dialect, operands, |[a, b], how| {
                    meaning::binary(op, &a, &b, how)
                })
            }
        };
        Some(self.constants.add(folded?))
    }

    /// Whether the operands of a branch are equal, if they are constants.
    pub fn fold_equal(&self, [a, b]: [Value; 2]) -> Option<bool> {
        meaning::fold_equal(self.dialect, self.get(a)?, self.get(b)?)
    }
}
