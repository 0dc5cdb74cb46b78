//! The syntax tree.

use crate::front::Name;
use crate::front::check::SourceType;
use crate::front::tree::{self, ExprId, Loop, NoOwnExpr, Spanned, Stated};
use crate::ir;
use crate::source::Span;

pub type Exprs = tree::Exprs<NoOwnExpr>;
pub type Function = tree::Function<Stmt, Type>;
pub type Header = tree::Header<Type>;
pub type Field = tree::Field<Type>;
pub type Block = tree::Block<Stmt>;

pub enum Item {
    Declaration(Spanned<Header>),
    Function(Function),
    /// Text that could not be read, and has been reported.
    Skipped(Span),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Type {
    Int,
    Double,
    String,
}

pub enum Stmt {
    Simple(Spanned<Simple>),
    Block(Spanned<Block>),
    /// The one statement of a body without braces.
    Unbraced(Box<Stmt>),
    If(Box<tree::If<Stmt>>),
    While(Box<Loop<Stmt>>),
    Do(Box<Loop<Stmt>>),
    For(Box<For>),
    /// Text that could not be read, and has been reported.
    Skipped(Span),
}

/// A statement without a block.
pub enum Simple {
    Define(Definition),
    Assign(Name, ExprId),
    Return(ExprId),
    Read(Vec<Name>),
    Write(Vec<ExprId>),
}

pub struct Definition {
    /// None for `auto`.
    pub kind: Option<Stated<Type>>,
    pub name: Name,
    pub value: Option<ExprId>,
}

pub struct For {
    pub header: Spanned<Count>,
    pub body: Block,
}

pub struct Count {
    pub start: Definition,
    pub condition: ExprId,
    pub step: (Name, ExprId),
}

impl SourceType for Type {
    const HOW_TO_DEFINE: &str = "define it with its type, or with `auto`";

    fn machine(self) -> ir::Type {
        match self {
            Self::Int => ir::Type::Int,
            Self::Double => ir::Type::Float,
            Self::String => ir::Type::String,
        }
    }

    /// The numbers convert both ways.
    fn fits(self, wanted: Self) -> bool {
        (self == Self::String) == (wanted == Self::String)
    }
}
