//! The syntax tree.

use super::types::Type;
use crate::front::Name;
use crate::front::tree::{self, ExprId, Loop, Spanned, Stated};
use crate::source::Span;

pub type Exprs = tree::Exprs<Own>;
pub type Function = tree::Function<Stmt, Type>;
pub type Header = tree::Header<Type>;
pub type Field = tree::Field<Type>;
pub type Block = tree::Block<Stmt>;
pub type If = tree::If<Stmt, Test>;

pub enum Stmt {
    Simple(Spanned<Simple>),
    If(Box<If>),
    While(Box<Loop<Stmt>>),
    For(Box<For>),
    Function(Box<Function>),
    /// Text that could not be read, and has been reported.
    Skipped(Span),
}

/// A statement without a block.
pub enum Simple {
    Declare(Declaration),
    Assign(Name, ExprId),
    Call(ExprId),
    Return(Option<ExprId>),
    Break,
    Continue,
}

pub struct Declaration {
    pub is_mutable: Spanned<bool>,
    pub name: Name,
    /// None if the value is to tell it.
    pub kind: Option<Stated<Type>>,
    pub value: Option<ExprId>,
}

/// What decides an `if`.
pub enum Test {
    Condition(ExprId),
    /// `if let name`.
    Binding(Name),
}

pub struct For {
    pub header: Spanned<Range>,
    pub body: Block,
}

pub struct Range {
    /// None for `_`.
    pub counter: Option<Name>,
    pub bounds: [ExprId; 2],
    pub is_closed: bool,
}

/// The expressions that only this language has. The spans are those of the operators.
pub enum Own {
    Unwrap(Span, ExprId),
    Coalesce(Span, ExprId, ExprId),
    /// Stands only as an argument.
    Labelled(Name, ExprId),
    /// The pieces of text and the values between them.
    Interpolation(Vec<ExprId>),
}
