//! The syntax tree. Expressions live in an arena, so a long chain is no deep structure to drop.

use la_arena::{Arena, Idx};

use crate::front::Name;
use crate::front::check::SourceType;
use crate::front::parse::Unit;
use crate::ir::{self, BinaryOp, ConstantId, LogicalOp};
use crate::source::Span;

pub type ExprId = Idx<Expr>;
pub type Exprs = Arena<Expr>;

pub struct File {
    pub functions: Vec<Function>,
    /// The names in text that stands outside every function.
    pub stray_names: Vec<Name>,
    pub exprs: Exprs,
}

pub struct Function {
    pub header: Unit<Header>,
    pub body: Block,
}

#[derive(Default)]
pub struct Header {
    pub name: Option<Name>,
    pub parameters: Vec<Field>,
    pub results: Vec<Field>,
    /// The one result type stands without parentheses.
    pub is_result_bare: bool,
}

/// A parameter or a result.
#[derive(Clone, Copy)]
pub struct Field {
    pub name: Option<Name>,
    pub kind: Option<Type>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Type {
    Int,
    Float64,
    String,
    Bool,
}

pub struct Block {
    pub statements: Vec<Stmt>,
    /// The closing brace.
    pub end: Span,
}

pub enum Stmt {
    Simple(Unit<Simple>),
    If(Box<If>),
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

pub struct Assignment {
    pub targets: Vec<Name>,
    pub values: Vec<ExprId>,
}

pub struct If {
    /// The `if` and each `else if`.
    pub arms: Vec<(Unit<ExprId>, Block)>,
    pub otherwise: Option<Block>,
}

pub struct For {
    pub start: Unit<Simple>,
    pub condition: Unit<ExprId>,
    pub step: Unit<Simple>,
    pub body: Block,
}

pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

pub enum ExprKind {
    /// Something that has been reported.
    Error,
    Literal(ConstantId),
    Variable(ir::Symbol),
    Parenthesized(ExprId),
    Prefix(Operator<PrefixOp>, ExprId),
    Binary(Operator<BinaryOp>, ExprId, ExprId),
    Logical(Operator<LogicalOp>, ExprId, ExprId),
    Call(Box<Call>),
}

pub struct Call {
    pub function: Name,
    pub arguments: Vec<ExprId>,
}

#[derive(Clone, Copy)]
pub struct Operator<O> {
    pub op: O,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq, strum::Display)]
pub enum PrefixOp {
    #[strum(serialize = "+")]
    Plus,
    #[strum(serialize = "-")]
    Minus,
    #[strum(serialize = "!")]
    Not,
}

impl Stmt {
    /// The statement, or the header of one that has a block.
    pub fn span(&self) -> Span {
        match self {
            Self::Simple(simple) => simple.span,
            Self::If(conditional) => conditional.arms[0].0.span,
            Self::For(repeat) => repeat.start.span.to(repeat.step.span),
            Self::Unknown(unknown) => unknown.0.span,
        }
    }
}

impl SourceType for Type {
    fn machine(self) -> ir::Type {
        match self {
            Self::Int => ir::Type::Int,
            Self::Float64 => ir::Type::Float,
            Self::String => ir::Type::String,
            Self::Bool => ir::Type::Bool,
        }
    }
}
