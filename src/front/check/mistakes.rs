//! The wording of the semantic errors that several languages have.

use std::fmt::Display;

use super::{CallSite, SourceType};
use crate::diagnostics::wording::{a, count, quote};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::tree::Header;
use crate::front::{Context, Name};
use crate::source::Span;

/// Something with a type at a place: a value, or what asks for one.
pub type Placed<T> = (T, Span);

/// The place of a definition, which a built-in does not have.
pub fn written(span: Span) -> Option<Span> {
    Some(span).filter(|&span| span != Span::NOWHERE)
}

pub fn redefined_variable(cx: &Context, name: Name, first: Span) -> Diagnostic {
    let title = format!("{} is already defined in this scope", cx.quoted(name));
    Diagnostic::new(Kind::RedefinedVariable, title)
        .at(name.span, "defined again here")
        .at(first, "first defined here")
}

pub fn redefined_function(cx: &Context, name: Name, first: Span) -> Diagnostic {
    let function = cx.quoted(name);
    let (title, label) = match written(first) {
        Some(_) => (format!("the function {function} is defined twice"), "defined again here"),
        None => (format!("{function} is a built-in function"), "this needs another name"),
    };
    let error = Diagnostic::new(Kind::RedefinedFunction, title).at(name.span, label);
    error.and_at(written(first), "first defined here")
}

pub fn not_a_function(cx: &Context, name: Name, variable: Span) -> Diagnostic {
    Diagnostic::new(
        Kind::NotAFunction,
        format!("{} is a variable, not a function", cx.quoted(name)),
    )
    .at(name.span, "called here")
    .at(variable, "the variable is defined here")
}

pub fn not_a_variable(cx: &Context, name: Name, function: Span) -> Diagnostic {
    Diagnostic::new(
        Kind::NotAVariable,
        format!("{} is a function, not a variable", cx.quoted(name)),
    )
    .at(name.span, "a function can only be called")
    .and_at(written(function), "the function is defined here")
}

pub fn missing_main(cx: &Context, header: &str) -> Diagnostic {
    Diagnostic::new(Kind::MissingMain, "the program has no function `main`")
        .at(cx.source.end(), "the file ends without one")
        .with_help(format!("a program starts in `{header}`"))
}

pub fn main_signature(span: Span, header: &str) -> Diagnostic {
    Diagnostic::new(Kind::MainSignature, format!("the header of `main` must be `{header}`"))
        .at(span, "this does not belong there")
}

pub fn mismatched_operands<T: Display>(
    cx: &Context,
    operator: Span,
    left: Placed<T>,
    right: Placed<T>,
) -> Diagnostic {
    let (op, left_type, right_type) = (cx.written(operator), a(left.0), a(right.0));
    Diagnostic::new(
        Kind::MismatchedOperands,
        format!("`{op}` cannot combine {left_type} and {right_type}"),
    )
    .at(operator, "the types do not go together")
    .at(left.1, format!("this is {left_type}"))
    .at(right.1, format!("this is {right_type}"))
}

/// `takes` says what the operator does work on.
pub fn invalid_operand(
    cx: &Context,
    operator: Span,
    operand: Placed<impl Display>,
    takes: &str,
) -> Diagnostic {
    let (op, kind) = (cx.written(operator), a(operand.0));
    Diagnostic::new(Kind::InvalidOperand, format!("`{op}` does not work on {kind}"))
        .at(operator, format!("this takes {takes}"))
        .at(operand.1, format!("this is {kind}"))
}

pub fn condition_type(value: Placed<impl Display>, wanted: &str) -> Diagnostic {
    Diagnostic::new(Kind::ConditionType, format!("a condition must be {wanted}"))
        .at(value.1, format!("this is {}", a(value.0)))
}

/// A value that does not fit a variable; `wanted` is placed at the variable's definition.
pub fn assignment_type<T: Display>(
    kind: Kind,
    variable: &str,
    value: Placed<T>,
    wanted: Placed<T>,
) -> Diagnostic {
    let (given, holds) = (a(value.0), a(wanted.0));
    Diagnostic::new(kind, format!("{variable} holds {holds}, but is given {given}"))
        .at(value.1, format!("this gives {given}"))
        .and_at(written(wanted.1), format!("defined as {holds} here"))
}

pub fn argument_type<T: Display>(
    function: &str,
    number: usize,
    value: Placed<T>,
    wanted: Placed<T>,
) -> Diagnostic {
    let (given, takes) = (a(value.0), a(wanted.0));
    Diagnostic::new(Kind::ArgumentType, format!("argument {number} of {function} must be {takes}"))
        .at(value.1, format!("this gives {given}"))
        .and_at(written(wanted.1), "the parameter is defined here")
}

pub fn swapped_arguments(cx: &Context, call: CallSite, [first, second]: [Span; 2]) -> Diagnostic {
    let title = format!("two arguments of {} seem to be swapped", cx.quoted(call.name));
    Diagnostic::new(Kind::ArgumentType, title)
        .at(first, "this suits a later parameter")
        .at(second, "this suits an earlier one")
        .and_at(written(call.definition), "the order is given here")
        .with_fix(first, cx.written(second))
        .with_fix(second, cx.written(first))
}

/// Adds the way to write `a < b < c` with `and`. The places are those of the three operands.
pub fn with_two_comparisons(
    cx: &Context,
    error: Diagnostic,
    [first, middle, last]: [Span; 3],
    and: &str,
) -> Diagnostic {
    let [before, again] = [first.to(middle), middle.to(last)].map(|span| cx.written(span));
    let error =
        error.with_help(format!("compare twice: {}", quote(&format!("{before} {and} {again}"))));
    // A call would run twice.
    let is_plain = !cx.source.slice(middle).contains(&b'(');
    if is_plain {
        error.with_fix(middle.after(), format!(" {and} {}", cx.written(middle)))
    } else {
        error
    }
}

/// Adds the way to print a string and a number, which `operator` was meant to join.
pub fn with_separate_values(
    error: Diagnostic,
    [left, right]: [Span; 2],
    function: &str,
) -> Diagnostic {
    error
        .with_help(format!("to show both, pass them to `{function}` as separate arguments"))
        .with_fix(Span::new(left.end(), right.start()), ", ")
}

pub fn return_type<T: Display>(value: Placed<T>, wanted: Placed<T>) -> Diagnostic {
    let (given, returns) = (a(value.0), a(wanted.0));
    Diagnostic::new(Kind::ReturnType, format!("the function must return {returns} here"))
        .at(value.1, format!("this gives {given}"))
        .at(wanted.1, "its result is declared here")
}

/// A list of the wrong length.
#[derive(Clone, Copy)]
pub struct Miscount {
    pub wanted: usize,
    pub given: usize,
    /// The first item too many, or the place where one more should stand.
    span: Span,
}

impl Miscount {
    /// Compares the items, given by their places, with the number wanted. `end` is where the
    /// list ends.
    pub fn of(
        wanted: usize,
        mut items: impl ExactSizeIterator<Item = Span>,
        end: Span,
    ) -> Option<Self> {
        let given = items.len();
        (given != wanted).then(|| Self { wanted, given, span: items.nth(wanted).unwrap_or(end) })
    }

    fn error(self, kind: Kind, title: String) -> Diagnostic {
        let label = match self.given.checked_sub(self.wanted) {
            Some(surplus) => format!("{surplus} too many"),
            None => format!("{} too few", self.wanted - self.given),
        };
        Diagnostic::new(kind, title).at(self.span, label)
    }

    pub fn of_arguments(self, function: &str, definition: Span) -> Diagnostic {
        let (wanted, given) = (count(self.wanted, "argument"), self.given);
        self.error(
            Kind::ArgumentCount,
            format!("{function} takes {wanted}, but this call passes {given}"),
        )
        .and_at(written(definition), "the function is defined here")
    }

    /// `types` are those of the values.
    pub fn of_returned_values<T: SourceType>(
        self,
        header: &Header<T>,
        types: impl Iterator<Item = Option<T>>,
    ) -> Diagnostic {
        let (wanted, given) = (count(self.wanted, "result"), self.given);
        let title = format!("the function has {wanted}, but this `return` gives {given}");
        let error = self
            .error(Kind::ReturnCount, title)
            .at(header.name.span, "the function is defined here");
        let types: Option<Vec<_>> = types.map(|kind| Some(kind?.to_string())).collect();
        let Some(types) = types.filter(|_| self.wanted == 0) else { return error };
        let results = T::results(&types.join(", "));
        let help = format!("end the header with {}", quote(results.trim()));
        let is_new = header.results_span.is_empty();
        error
            .with_help(help)
            .with_fix(header.results_span, if is_new { &results } else { results.trim() })
    }

    pub fn of_assigned_values(self, targets: Span) -> Diagnostic {
        let (wanted, given) = (count(self.wanted, "variable"), count(self.given, "value"));
        self.error(Kind::ValueCount, format!("{given} cannot be assigned to {wanted}"))
            .at(targets, wanted)
    }
}

/// A call whose results are not the `wanted` number.
pub fn result_count(
    function: &str,
    call: Span,
    results: usize,
    wanted: usize,
    definition: Span,
) -> Diagnostic {
    let results = count(results, "result");
    let are = if wanted == 1 { "is" } else { "are" };
    Diagnostic::new(
        Kind::ResultCount,
        format!("{function} has {results}, but {wanted} {are} needed here"),
    )
    .at(call, format!("this gives {results}"))
    .and_at(written(definition), "the function is defined here")
}

pub fn missing_return(function: &str, end: Span, results: Span) -> Diagnostic {
    Diagnostic::new(Kind::MissingReturn, format!("{function} can reach its end without a `return`"))
        .at(end, "some path gets here")
        .at(results, "it has to return this")
}

pub fn outside_loop(cx: &Context, keyword: Span) -> Diagnostic {
    let title = format!("`{}` cannot stand outside a loop", cx.source.text(keyword));
    Diagnostic::new(Kind::OutsideLoop, title).at(keyword, "there is no loop around this")
}

pub fn loop_bound(value: Placed<impl Display>, wanted: &str) -> Diagnostic {
    Diagnostic::new(Kind::LoopBound, format!("a `for` counts only with {wanted}"))
        .at(value.1, format!("this is {}", a(value.0)))
}

pub fn nested_function(keyword: Span) -> Diagnostic {
    Diagnostic::new(Kind::NestedFunction, "a function cannot be defined inside a block")
        .at(keyword, "move this to the top level")
}

/// The use of a call whose function has no result.
pub fn no_value(kind: Kind, function: &str, call: Span, definition: Span) -> Diagnostic {
    Diagnostic::new(kind, format!("{function} has no result to use here"))
        .at(call, "this gives no value")
        .and_at(written(definition), "the function is defined here")
}

/// The use of a comparison as a value, in a language without bools.
pub fn only_a_condition(kind: Kind, title: &str, span: Span) -> Diagnostic {
    Diagnostic::new(kind, title)
        .at(span, "this can only be a condition")
        .with_help("the extension BOOLTHEN makes it a value")
}
