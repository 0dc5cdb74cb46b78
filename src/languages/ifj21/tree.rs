//! The syntax tree.

use crate::diagnostics::Diagnostic;
use crate::front::Context;
use crate::front::Name;
use crate::front::check::SourceType;
use crate::front::check::mistakes::Placed;
use crate::front::tree::{self, Assignment, ExprId, Loop, Operator, Spanned};
use crate::ir::{self, ConstantId};
use crate::source::Span;

pub type Exprs = tree::Exprs<Operation>;
pub type Function = tree::Function<Stmt, Type>;
pub type Header = tree::Header<Type>;
pub type Field = tree::Field<Type>;
pub type Block = tree::Block<Stmt>;

pub struct File {
    /// The string after `require`.
    pub prologue: Spanned<ConstantId>,
    pub items: Vec<Item>,
}

pub enum Item {
    Declaration(Spanned<Header>),
    Function(Function),
    /// A call, or something that has been reported.
    Statement(Stmt),
}

/// A value of any type may be nil.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Type {
    Integer,
    Number,
    String,
    Boolean,
    Nil,
}

pub enum Stmt {
    Simple(Spanned<Simple>),
    If(Box<tree::If<Stmt>>),
    While(Box<Loop<Stmt>>),
    Repeat(Box<Loop<Stmt>>),
    For(Box<For>),
    /// Text that could not be read, and has been reported.
    Skipped(Span),
}

/// A statement without a block.
pub enum Simple {
    Local(Box<Local>),
    Assign(Assignment),
    Call(ExprId),
    Return(Vec<ExprId>),
    Break,
}

pub struct Local {
    pub names: Vec<Name>,
    pub types: Vec<Field>,
    /// Empty if there is no `=`.
    pub values: Vec<ExprId>,
}

pub struct For {
    pub header: Spanned<Count>,
    pub body: Block,
}

pub struct Count {
    pub name: Name,
    pub has_equals_sign: bool,
    /// The start, the limit, and perhaps the step.
    pub bounds: Vec<ExprId>,
}

/// An operator that only this language has, with its operands.
pub struct Operation(pub Operator<OwnOp>, pub ExprId, pub ExprId);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OwnOp {
    FloorDivide,
    Modulo,
    Power,
    Concatenate,
}

impl SourceType for Type {
    const HOW_TO_DEFINE: &str = "there are no global variables; define it with `local`";

    fn machine(self) -> ir::Type {
        match self {
            Self::Integer => ir::Type::Int,
            Self::Number => ir::Type::Float,
            Self::String => ir::Type::String,
            Self::Boolean => ir::Type::Bool,
            Self::Nil => ir::Type::Nil,
        }
    }

    fn signature(parameters: &str, results: &str) -> String {
        format!("function({parameters}){}", Self::results(results))
    }

    fn results(list: &str) -> String {
        if list.is_empty() { String::new() } else { format!(" : {list}") }
    }

    fn fits(self, wanted: Self) -> bool {
        self == wanted || self == Self::Nil || (self, wanted) == (Self::Integer, Self::Number)
    }

    fn with_conversion(
        _: &Context,
        error: Diagnostic,
        (kind, _): Placed<Self>,
        wanted: Self,
    ) -> Diagnostic {
        if (kind, wanted) == (Self::Number, Self::Integer) {
            error.with_help("cut off the fraction with `tointeger`")
        } else {
            error
        }
    }
}
