//! The values that a program can spell out, and the pool that numbers them.

use std::fmt;
use std::ops::Index;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

/// The type of a value of the machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum Type {
    Int,
    Float,
    String,
    Bool,
    Nil,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Constant {
    Nil,
    Bool(bool),
    Int(i64),
    /// The bits of the number, so that 0 and -0 are two constants.
    Float(u64),
    String(Box<[u8]>),
}

impl Constant {
    pub fn float(number: f64) -> Self {
        Self::Float(number.to_bits())
    }

    /// The value that a variable of the type starts with in Go.
    pub fn zero(of: Type) -> Self {
        match of {
            Type::Int => Self::Int(0),
            Type::Float => Self::float(0.0),
            Type::String => Self::String(Box::default()),
            Type::Bool => Self::Bool(false),
            Type::Nil => Self::Nil,
        }
    }

    pub fn kind(&self) -> Type {
        match self {
            Self::Nil => Type::Nil,
            Self::Bool(_) => Type::Bool,
            Self::Int(_) => Type::Int,
            Self::Float(_) => Type::Float,
            Self::String(_) => Type::String,
        }
    }
}

/// The form for people; [`super::text`] has the form for the machine.
impl fmt::Display for Constant {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Nil => f.write_str("nil"),
            Self::Bool(truth) => write!(f, "{truth}"),
            Self::Int(number) => write!(f, "{number}"),
            Self::Float(bits) => write!(f, "{:?}", f64::from_bits(*bits)),
            Self::String(bytes) => match str::from_utf8(bytes) {
                Ok(text) => write!(f, "{text:?}"),
                Err(_) => write!(f, "\"{}\"", bytes.escape_ascii()),
            },
        }
    }
}

/// A constant's number in its pool. Equal constants have equal numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ConstantId(u32);

impl ConstantId {
    pub const NIL: Self = Self(0);
    pub const FALSE: Self = Self(1);
    pub const TRUE: Self = Self(2);

    pub fn of_bool(truth: bool) -> Self {
        if truth { Self::TRUE } else { Self::FALSE }
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Debug)]
pub struct Constants(IndexSet<Constant, FxBuildHasher>);

impl Default for Constants {
    fn default() -> Self {
        Self([Constant::Nil, Constant::Bool(false), Constant::Bool(true)].into_iter().collect())
    }
}

impl Constants {
    pub fn add(&mut self, constant: Constant) -> ConstantId {
        ConstantId(self.0.insert_full(constant).0 as u32)
    }

    /// All constants, in the order of their numbers.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &Constant> {
        self.0.iter()
    }
}

impl Index<ConstantId> for Constants {
    type Output = Constant;

    fn index(&self, id: ConstantId) -> &Constant {
        &self.0[id.index()]
    }
}
