//! The types, and which fits which.

use std::fmt;

use crate::diagnostics::Diagnostic;
use crate::front::Context;
use crate::front::check::SourceType;
use crate::front::check::mistakes::Placed;
use crate::ir;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display)]
pub enum Base {
    Int,
    Double,
    String,
    Bool,
}

/// A program can name only the first two kinds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Plain(Base),
    Optional(Base),
    /// An `Int` made of literals and arithmetic only, which becomes a `Double` where one is wanted.
    IntConstant,
    Nil,
    /// The call of a function without a result.
    Void,
}

pub const INT: Type = Type::Plain(Base::Int);
pub const DOUBLE: Type = Type::Plain(Base::Double);
pub const STRING: Type = Type::Plain(Base::String);
pub const BOOL: Type = Type::Plain(Base::Bool);

impl Type {
    pub fn base(self) -> Option<Base> {
        match self {
            Self::Plain(base) | Self::Optional(base) => Some(base),
            Self::IntConstant => Some(Base::Int),
            Self::Nil | Self::Void => None,
        }
    }

    /// The type that a value has once it is stored or computed with.
    pub fn settled(self) -> Self {
        if self == Self::IntConstant { INT } else { self }
    }

    /// How much a value has to change to pass for `wanted`, if it can.
    pub fn cost(self, wanted: Self) -> Option<usize> {
        match (self, wanted) {
            (Self::IntConstant, DOUBLE) => Some(2),
            (Self::IntConstant, Self::Optional(Base::Double)) => Some(3),
            (Self::Nil, Self::Optional(_)) => Some(0),
            (_, Self::Optional(base)) if self.settled() == Self::Plain(base) => Some(1),
            _ => (self.settled() == wanted && self != Self::Void).then_some(0),
        }
    }
}

impl SourceType for Type {
    const HOW_TO_DEFINE: &str = "define it with `var` or `let`";

    fn machine(self) -> ir::Type {
        match self.base() {
            Some(Base::Int) => ir::Type::Int,
            Some(Base::Double) => ir::Type::Float,
            Some(Base::String) => ir::Type::String,
            Some(Base::Bool) => ir::Type::Bool,
            None => ir::Type::Nil,
        }
    }

    fn signature(parameters: &str, results: &str) -> String {
        format!("func({parameters}){}", Self::results(results))
    }

    fn results(list: &str) -> String {
        if list.is_empty() { String::new() } else { format!(" -> {list}") }
    }

    fn fits(self, wanted: Self) -> bool {
        self.cost(wanted).is_some()
    }

    fn with_conversion(
        _: &Context,
        error: Diagnostic,
        (kind, _): Placed<Self>,
        wanted: Self,
    ) -> Diagnostic {
        match (kind, wanted.base()) {
            (Self::Optional(base), Some(wanted)) if base == wanted => error.with_help(
                "it may be nil; give it a default with `??`, or unwrap it with `if let` or `!`",
            ),
            (INT, Some(Base::Double)) => error.with_help("convert it with `Int2Double`"),
            (DOUBLE, Some(Base::Int)) => error.with_help("cut off the fraction with `Double2Int`"),
            _ => error,
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Plain(base) => write!(f, "{base}"),
            Self::Optional(base) => write!(f, "{base}?"),
            Self::IntConstant => f.write_str("Int"),
            Self::Nil => f.write_str("nil"),
            Self::Void => f.write_str("Void"),
        }
    }
}
