//! The type of a function, and the check of a call against it.

use std::rc::Rc;

use super::SourceType;
use super::mistakes::{self, Miscount, Placed};
use crate::diagnostics::Diagnostic;
use crate::front::index::{Definition, Role};
use crate::front::tree::{Field, Header, Spanned};
use crate::front::{Context, Name};
use crate::source::Span;

pub struct Signature<T> {
    pub parameters: Vec<Field<T>>,
    pub results: Vec<T>,
    /// It takes any arguments.
    pub is_variadic: bool,
}

impl<T: SourceType> Signature<T> {
    /// Unknown if the type of a result is.
    pub fn of(header: &Header<T>) -> Option<Rc<Self>> {
        let results = header.results.iter().map(|result| result.kind).collect::<Option<_>>()?;
        Some(Rc::new(Self { parameters: header.parameters.clone(), results, is_variadic: false }))
    }

    /// From the labels and the types of the parameters, or `None` for any.
    pub fn built_in(
        parameters: Option<impl Iterator<Item = (Option<Name>, T)>>,
        results: &[T],
    ) -> Self {
        let field =
            |(label, kind)| Field { label, name: None, kind: Some(kind), span: Span::NOWHERE };
        Self {
            is_variadic: parameters.is_none(),
            parameters: parameters.into_iter().flatten().map(field).collect(),
            results: results.into(),
        }
    }

    /// As the language writes it.
    pub fn describe(&self, cx: &Context) -> String {
        let parameter = |field: &Field<T>| {
            let label = field.label.map(|label| format!("{}: ", cx.spelling(label)));
            Some(format!("{}{}", label.unwrap_or_default(), field.kind?))
        };
        let parameters =
            self.parameters.iter().filter_map(parameter).collect::<Vec<_>>().join(", ");
        let results = self.results.iter().map(T::to_string).collect::<Vec<_>>().join(", ");
        T::signature(if self.is_variadic { "…" } else { &parameters }, &results)
    }

    /// Checks the number and the types of the arguments of `call`.
    pub fn check_arguments(&self, cx: &mut Context, call: CallSite, given: &[Placed<Option<T>>]) {
        if self.is_variadic {
            return;
        }
        let closer = Span::new(call.span.end().saturating_sub(1), call.span.end());
        if let Some(miscount) =
            Miscount::of(self.parameters.len(), given.iter().map(|v| v.1), closer)
        {
            let error = miscount.of_arguments(&cx.quoted(call.name), call.definition);
            return cx.report(self.shown_if_built_in(cx, call, error));
        }
        if let Some([a, b]) = self.swapped(given) {
            return cx.report(mistakes::swapped_arguments(cx, call, [a, b]));
        }
        for (number, (&value, parameter)) in (1..).zip(given.iter().zip(&self.parameters)) {
            cx.check_fit(value, (parameter.kind, parameter.span), |cx, value, parameter| {
                mistakes::argument_type(&cx.quoted(call.name), number, value, parameter)
            });
        }
    }

    /// The places of the only two arguments that do not fit, if each fits the other's parameter.
    fn swapped(&self, given: &[Placed<Option<T>>]) -> Option<[Span; 2]> {
        let mut wrong = given.iter().zip(&self.parameters).filter_map(|(value, parameter)| {
            Some((super::misfit(value.0, parameter.kind)?, value.1))
        });
        let (((a, wanted_a), first), ((b, wanted_b), second)) = (wrong.next()?, wrong.next()?);
        let is_swap = a.fits(wanted_b) && b.fits(wanted_a) && first != second;
        (is_swap && wrong.next().is_none()).then_some([first, second])
    }

    /// A built-in has no definition to point at, so a note stands in for that.
    pub fn shown_if_built_in(&self, cx: &Context, call: CallSite, error: Diagnostic) -> Diagnostic {
        if call.definition.is_empty() {
            error.with_note(format!("it is a `{}`", self.describe(cx)))
        } else {
            error
        }
    }
}

/// The places that a message about a call points at.
#[derive(Clone, Copy)]
pub struct CallSite {
    pub name: Name,
    pub span: Span,
    /// The name in the function's header; empty for a built-in.
    pub definition: Span,
}

impl Definition {
    /// A function whose text ends at `end`.
    pub(crate) fn of_header<T: SourceType>(
        cx: &Context,
        header: &Spanned<Header<T>>,
        end: Span,
    ) -> Self {
        let (name, signature) = (header.value.name, Signature::of(&header.value));
        let detail = signature.map_or("?".into(), |signature| signature.describe(cx));
        Self::function(cx.spelling(name), detail, name.span, header.span.to(end))
    }

    pub(crate) fn of_built_in<T: SourceType>(
        cx: &Context,
        name: &str,
        signature: &Signature<T>,
    ) -> Self {
        Self::function(name, signature.describe(cx), Span::NOWHERE, Span::NOWHERE)
    }

    fn function(name: &str, detail: String, span: Span, extent: Span) -> Self {
        Self { name: name.into(), role: Role::Function, detail, span, extent, owner: None }
    }
}
