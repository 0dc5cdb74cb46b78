//! The parts that semantic checks are made of.
//!
//! A type of `None` is the error type: whatever has it has been reported, and fits everywhere.

mod flow;
pub mod mistakes;
mod scopes;

use std::fmt::Display;

pub use flow::{Flow, Reach};
pub use scopes::{Scopes, Variable};

use super::Context;
use crate::ir::{self, ConstantId, ExprKind};
use crate::source::Span;

/// A language's type. It is displayed as the language writes it.
pub trait SourceType: Copy + Eq + Display {
    /// The machine's type for the values that are not nil.
    fn machine(self) -> ir::Type;
}

/// A checked expression with one value.
#[derive(Clone, Copy)]
pub struct Typed<T> {
    pub expr: ir::ExprId,
    pub kind: Option<T>,
    pub span: Span,
}

impl Context {
    pub fn typed<T>(&mut self, kind: ExprKind, of: T, span: Span) -> Typed<T> {
        Typed { expr: self.ir.expr(kind, span), kind: Some(of), span }
    }

    /// What stands for a faulty expression. It is never compiled.
    pub fn untyped<T>(&mut self, span: Span) -> Typed<T> {
        Typed { expr: self.ir.expr(ExprKind::Constant(ConstantId::NIL), span), kind: None, span }
    }
}
