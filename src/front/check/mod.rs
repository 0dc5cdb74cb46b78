//! The parts that semantic checks are made of.
//!
//! A type of `None` is the error type: whatever has it has been reported, and fits everywhere.

mod blocks;
mod doubts;
mod flow;
mod functions;
pub mod mistakes;
mod scopes;
mod signature;
mod undefined;

use std::fmt::Display;

pub use blocks::{Blocks, Checker};
pub use doubts::{Clues, Doubts};
pub use flow::{Flow, Reach};
pub use functions::{BuiltIn, Callee, Code, Defined, Functions};
use mistakes::Placed;
pub use scopes::{Scopes, Variable};
pub use signature::{CallSite, Signature};
pub use undefined::Alias;

use super::tree::{Field, If};
use super::{Context, Name};
use crate::diagnostics::{Diagnostic, Kind};
use crate::ir::{self, ConstantId, ExprKind};
use crate::options::Extension;
use crate::source::Span;

/// A language's type. It is displayed as the language writes it.
pub trait SourceType: Copy + Eq + Display + 'static {
    /// Advice for an assignment to an undefined name.
    const HOW_TO_DEFINE: &str;

    /// The machine's type for the values that are not nil.
    fn machine(self) -> ir::Type;

    /// The type of a function, from its two lists of types.
    fn signature(parameters: &str, results: &str) -> String {
        format!("{results}({parameters})")
    }

    /// A list of types as it ends the header of a function.
    fn results(list: &str) -> String {
        list.into()
    }

    /// Whether a value of this type may go where one of `wanted` is asked for.
    fn fits(self, wanted: Self) -> bool {
        self == wanted
    }

    /// Adds to `error` how the value can become a `wanted`, if the language has a way.
    fn with_conversion(
        _: &Context,
        error: Diagnostic,
        _: Placed<Self>,
        _wanted: Self,
    ) -> Diagnostic {
        error
    }
}

/// Both types, if they are known and the first does not fit the second.
pub fn misfit<T: SourceType>(given: Option<T>, wanted: Option<T>) -> Option<(T, T)> {
    given.zip(wanted).filter(|&(given, wanted)| !given.fits(wanted))
}

/// A checked expression with one value.
#[derive(Clone, Copy)]
pub struct Typed<T> {
    pub expr: ir::ExprId,
    pub kind: Option<T>,
    pub span: Span,
}

impl<T> Typed<T> {
    pub fn placed(self) -> Placed<Option<T>> {
        (self.kind, self.span)
    }
}

impl Context {
    /// Without `extension`, an `if` has one condition and an `else`.
    pub fn require_plain_if<S, C>(&mut self, extension: Extension, conditional: &If<S, C>) {
        match &conditional.arms[..] {
            [_, (second, _), ..] => self.require(extension, second.span, "`else if`"),
            [(header, _)] if conditional.otherwise.is_none() => {
                self.require(extension, header.span, "an `if` without `else`")
            }
            _ => {}
        }
    }

    /// Reports an error of `kind` if the value does not fit the variable `name`.
    pub fn check_stored<T: SourceType>(
        &mut self,
        kind: Kind,
        name: Name,
        value: Placed<Option<T>>,
        variable: Placed<Option<T>>,
    ) {
        self.check_fit(value, variable, |cx, value, variable| {
            mistakes::assignment_type(kind, &cx.quoted(name), value, variable)
        });
    }

    pub fn check_returned<T: SourceType>(&mut self, value: Placed<Option<T>>, result: &Field<T>) {
        self.check_fit(value, (result.kind, result.span), |_, value, result| {
            mistakes::return_type(value, result)
        });
    }

    /// Reports a `mistake` if the value does not fit its destination.
    fn check_fit<T: SourceType>(
        &mut self,
        (given, value): Placed<Option<T>>,
        (wanted, destination): Placed<Option<T>>,
        mistake: impl FnOnce(&Self, Placed<T>, Placed<T>) -> Diagnostic,
    ) {
        if let Some((given, wanted)) = misfit(given, wanted) {
            let error = mistake(self, (given, value), (wanted, destination));
            self.report(T::with_conversion(self, error, (given, value), wanted));
        }
    }

    pub fn typed<T>(&mut self, kind: ExprKind, of: T, span: Span) -> Typed<T> {
        Typed { expr: self.ir.expr(kind, span), kind: Some(of), span }
    }

    /// What stands for a faulty expression. It is never compiled.
    pub fn untyped<T>(&mut self, span: Span) -> Typed<T> {
        Typed { expr: self.ir.expr(ExprKind::Constant(ConstantId::NIL), span), kind: None, span }
    }
}
