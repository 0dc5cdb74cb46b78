//! The parts of a syntax tree that the languages share. Expressions live in an arena, so a long
//! chain is no deep structure to drop.

use cranelift_entity::{PrimaryMap, entity_impl};

use super::Name;
use crate::ir::{BinaryOp, ConstantId, LogicalOp, Symbol};
use crate::source::Span;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ExprId(u32);
entity_impl!(ExprId);

/// `X` is the type of the expressions that only one language has.
pub type Exprs<X> = PrimaryMap<ExprId, Expr<X>>;

pub struct Expr<X> {
    pub kind: ExprKind<X>,
    pub span: Span,
}

pub enum ExprKind<X> {
    /// Something that has been reported. If it is an operator, its operands are known.
    Error(Option<[ExprId; 2]>),
    Literal(ConstantId),
    Variable(Symbol),
    Parenthesized(ExprId),
    Prefix(Operator<PrefixOp>, ExprId),
    Binary(Operator<BinaryOp>, ExprId, ExprId),
    Logical(Operator<LogicalOp>, ExprId, ExprId),
    Call(Box<Call>),
    Own(X),
}

/// An expression that only one language has.
pub trait OwnExpr {
    /// Its title and its operands, for `--emit ast`.
    fn outline(&self, cx: &super::Context) -> (String, Vec<ExprId>);
}

/// For a language that has none.
pub enum NoOwnExpr {}

impl OwnExpr for NoOwnExpr {
    fn outline(&self, _: &super::Context) -> (String, Vec<ExprId>) {
        match *self {}
    }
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

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PrefixOp {
    Plus,
    Minus,
    Not,
    Length,
}

impl<X> Expr<X> {
    pub fn as_call(&self) -> Option<&Call> {
        match &self.kind {
            ExprKind::Call(call) => Some(call),
            _ => None,
        }
    }

    /// Whether this is a name or a literal, or was meant to be something that is not known.
    pub fn is_term(&self) -> bool {
        matches!(self.kind, ExprKind::Literal(_) | ExprKind::Variable(_) | ExprKind::Error(_))
    }
}

/// A statement, a header or a word, with its place.
#[derive(Clone, Copy)]
pub struct Spanned<O> {
    pub value: O,
    pub span: Span,
}

/// A function with statements `S` and types `T`.
pub struct Function<S, T> {
    pub header: Spanned<Header<T>>,
    pub body: Block<S>,
}

#[derive(Clone)]
pub struct Header<T> {
    pub name: Name,
    pub parameters: Fields<T>,
    pub results: Fields<T>,
    /// Where the results are written, or would be.
    pub results_span: Span,
}

impl<T> Header<T> {
    pub fn new((name, parameters, results): (Name, Fields<T>, Spanned<Fields<T>>)) -> Self {
        Self { name, parameters, results: results.value, results_span: results.span }
    }
}

pub type Fields<T> = Vec<Field<T>>;

/// A type where one has to be written; `None` if it is missing.
pub type Stated<T> = Option<T>;

/// A parameter or a result.
#[derive(Clone, Copy)]
pub struct Field<T> {
    /// What a call writes before the argument.
    pub label: Option<Name>,
    pub name: Option<Name>,
    pub kind: Stated<T>,
    pub span: Span,
}

pub struct Block<S> {
    pub statements: Vec<S>,
    /// The token that closes the block; empty if it is missing.
    pub end: Span,
}

/// `C` is what stands between `if` and its block.
pub struct If<S, C = ExprId> {
    /// The `if` and each `else if`.
    pub arms: Vec<(Spanned<C>, Block<S>)>,
    pub otherwise: Option<Block<S>>,
}

impl<S, C> If<S, C> {
    pub fn span(&self) -> Span {
        self.arms[0].0.span
    }
}

/// A loop with a test before or after its body.
pub struct Loop<S> {
    pub condition: Spanned<ExprId>,
    pub body: Block<S>,
}

pub struct Assignment {
    pub targets: Vec<Name>,
    pub values: Vec<ExprId>,
}

/// An expression without the parentheses around it.
pub fn unparenthesized<X>(exprs: &Exprs<X>, mut id: ExprId) -> &Expr<X> {
    while let ExprKind::Parenthesized(inner) = exprs[id].kind {
        id = inner;
    }
    &exprs[id]
}
