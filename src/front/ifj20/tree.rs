//! The syntax tree.

use crate::front::Name;
use crate::front::check::SourceType;
use crate::front::parse::Unit;
use crate::front::tree::{self, Assignment, ExprId, NoOwnExpr, Operator};
use crate::ir::{self, BinaryOp};

pub type Exprs = tree::Exprs<NoOwnExpr>;
pub type Function = tree::Function<Stmt, Type>;
pub type Header = tree::Header<Type>;
pub type Field = tree::Field<Type>;
pub type Block = tree::Block<Stmt>;

pub struct File {
    pub functions: Vec<Function>,
    /// The names in text that stands outside every function.
    pub stray_names: Vec<Name>,
    pub exprs: Exprs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Type {
    Int,
    Float64,
    String,
    Bool,
}

pub enum Stmt {
    Simple(Unit<Simple>),
    If(Box<tree::If<Stmt>>),
    For(Box<For>),
    /// Text that was not understood, and the block that it opens.
    Unknown(Box<(Unit<Simple>, Block)>),
}

/// A statement without a block.
pub enum Simple {
    /// An omitted part of a `for` header, or a statement that was not understood.
    Empty,
    Define(Assignment),
    Assign(Assignment),
    /// `x += e` and the like.
    Update(Name, Operator<BinaryOp>, ExprId),
    Call(ExprId),
    Return(Vec<ExprId>),
}

pub struct For {
    pub start: Unit<Simple>,
    pub condition: Unit<ExprId>,
    pub step: Unit<Simple>,
    pub body: Block,
}

impl For {
    pub fn span(&self) -> crate::Span {
        self.start.span.to(self.step.span)
    }
}

impl SourceType for Type {
    const HOW_TO_DEFINE: &str = "`=` assigns to a variable that exists; `:=` defines a new one";

    fn machine(self) -> ir::Type {
        match self {
            Self::Int => ir::Type::Int,
            Self::Float64 => ir::Type::Float,
            Self::String => ir::Type::String,
            Self::Bool => ir::Type::Bool,
        }
    }

    fn signature(parameters: &str, results: &str) -> String {
        if results.is_empty() {
            format!("func({parameters})")
        } else {
            format!("func({parameters}) ({results})")
        }
    }
}
