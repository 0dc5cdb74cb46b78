//! Calls.

use super::family::{MAX_CANDIDATES, Wanted};
use super::overloads::{Argument, Overload, symbol};
use super::{Checker, Typed};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Name;
use crate::front::check::{CallSite, Code, mistakes};
use crate::front::tree::{ExprId, ExprKind};
use crate::ir;
use crate::languages::ifj23::tree::{Field, Own};
use crate::languages::ifj23::types::Type;
use crate::options::Extension;
use crate::source::Span;

impl Checker<'_> {
    /// Wrong arguments do not hide the result, as long as it is clear which function is meant.
    pub fn call(&mut self, id: ExprId, wanted: Wanted) -> Typed {
        let span = self.exprs[id].span;
        let Some(call) = self.exprs[id].as_call() else { return self.cx.untyped(span) };
        let name = call.function;
        let is_known = self.state.functions.place_of(name.symbol).is_some();
        if !is_known && !self.scopes.report_if_variable(self.cx, name) {
            self.scopes.report_undefined_function(self.cx, name, self.state.functions.names());
        }
        let arguments: Vec<_> =
            call.arguments.iter().map(|&argument| self.argument(argument)).collect();
        let Some(callee) = self.choose(name, &arguments, wanted) else {
            return self.cx.untyped(span);
        };
        self.cx.record_use(name.span, callee.definition);

        let errors = self.cx.diagnostics.error_count();
        self.check_arguments(&callee, CallSite { name, span, definition: callee.span }, &arguments);
        let expr = if self.cx.diagnostics.error_count() == errors {
            self.build_call(&callee, name, &arguments, span)
        } else {
            self.cx.untyped::<Type>(span).expr
        };
        Typed { expr, kind: Some(callee.result()), span }
    }

    fn argument(&mut self, id: ExprId) -> Argument {
        let (label, id) = match self.exprs[id].kind {
            ExprKind::Own(Own::Labelled(label, value)) => (Some(label), value),
            _ => (None, id),
        };
        let written = &self.exprs[id];
        if !written.is_term() && !matches!(written.kind, ExprKind::Own(Own::Interpolation(_))) {
            self.cx.require(Extension::FunExp, written.span, "an expression as an argument");
        }
        Argument { label, value: self.expr(id) }
    }

    /// Without FUNEXP a call can only be a statement, the whole of a right side, or in a string.
    pub fn require_funexp_for_call(&mut self, id: ExprId) {
        if self.state.open_holes == 0 && self.exprs[id].as_call().is_some() {
            self.cx.require(Extension::FunExp, self.exprs[id].span, "a call in this place");
        }
    }

    /// The function that a call means, even if its arguments do not fit.
    fn choose(&mut self, name: Name, arguments: &[Argument], wanted: Wanted) -> Option<Overload> {
        let all = match self.state.functions.named(name.symbol) {
            _ if self.state.functions.is_doubtful(name.symbol) => return None,
            all @ ([] | [_]) => return all.first().cloned(),
            all => all,
        };
        let family = self.state.functions.family(name.symbol, arguments);
        let mut best = family.map_or(Vec::new(), |family| family.best(arguments, wanted));
        let is_ambiguous = !best.is_empty();
        if best.is_empty() {
            best.extend(family.iter().flat_map(|family| &family.members).take(MAX_CANDIDATES));
        }
        match best[..] {
            [only] => return Some(only.clone()),
            [] => best.extend(all.iter().take(MAX_CANDIDATES)),
            _ if arguments.iter().any(|argument| argument.value.kind.is_none()) => return None,
            _ => {}
        }
        let function = self.cx.quoted(name);
        let (kind, title) = if is_ambiguous {
            (Kind::AmbiguousCall, format!("several functions {function} suit this call"))
        } else {
            (Kind::NoMatchingOverload, format!("no function {function} takes these arguments"))
        };
        let error = Diagnostic::new(kind, title).at(name.span, "called here");
        let error = best.iter().fold(error, |error, overload| {
            let candidate = format!("this one is a `{}`", overload.signature.describe(self.cx));
            match mistakes::written(overload.span) {
                Some(place) => error.at(place, candidate),
                None => error.with_note(candidate.replace("this one", "the built-in")),
            }
        });
        self.cx.report(error);
        None
    }

    fn check_arguments(&mut self, callee: &Overload, call: CallSite, arguments: &[Argument]) {
        let signature = &callee.signature;
        if let Some(places) = swapped_labels(&signature.parameters, arguments) {
            return self.cx.report(mistakes::swapped_arguments(self.cx, call, places));
        }
        let given: Vec<_> = arguments.iter().map(|argument| argument.value.placed()).collect();
        signature.check_arguments(self.cx, call, &given);
        if !signature.is_variadic && signature.parameters.len() != arguments.len() {
            return;
        }
        for (index, argument) in arguments.iter().enumerate() {
            let label = signature.parameters.get(index).and_then(|field| field.label);
            if symbol(label) != symbol(argument.label) {
                let error = self.wrong_label(argument, label);
                self.cx.report(signature.shown_if_built_in(self.cx, call, error));
            } else if signature.is_variadic && argument.value.kind == Some(Type::Void) {
                let error = Diagnostic::new(Kind::ArgumentType, "there is nothing to write");
                self.cx.report(error.at(argument.value.span, "this gives no value"));
            }
        }
    }

    fn wrong_label(
        &self,
        Argument { label, value }: &Argument,
        wanted: Option<Name>,
    ) -> Diagnostic {
        let written =
            Span::new(label.map_or(value.span, |label| label.span).start(), value.span.start());
        let place = label.map_or(value.span, |label| label.span);
        let Some(wanted) = wanted else {
            let error = Diagnostic::new(Kind::ArgumentLabel, "this argument takes no label");
            return error.at(place, "leave this out").with_fix(written, "");
        };
        let text = format!("{}: ", self.cx.spelling(wanted));
        Diagnostic::new(
            Kind::ArgumentLabel,
            format!("this argument needs the label {}", self.cx.quoted(wanted)),
        )
        .at(place, format!("expected `{}` here", text.trim_end()))
        .and_at(mistakes::written(wanted.span), "the label is defined here")
        .with_fix(written, text)
    }

    fn build_call(
        &mut self,
        callee: &Overload,
        name: Name,
        arguments: &[Argument],
        span: Span,
    ) -> ir::ExprId {
        let mut parameters = callee.signature.parameters.iter();
        let passed = |argument: &Argument| {
            self.converted(argument.value, parameters.next().and_then(|field| field.kind)).expr
        };
        let arguments = arguments.iter().map(passed).collect();
        match callee.code {
            Code::Function(function) => {
                self.cx.ir.expr(ir::ExprKind::Call(function, arguments), span)
            }
            Code::BuiltIn(action) => action.build(&mut self.cx.ir, name.symbol, arguments, span),
        }
    }
}

/// The places of the only two arguments with wrong labels, if each has the other's.
fn swapped_labels(parameters: &[Field], arguments: &[Argument]) -> Option<[Span; 2]> {
    let pairs = arguments.iter().zip(parameters);
    let mut wrong = pairs.filter(|(argument, field)| symbol(argument.label) != symbol(field.label));
    let ((a, wanted_a), (b, wanted_b)) = (wrong.next()?, wrong.next()?);
    let is_swap =
        symbol(a.label) == symbol(wanted_b.label) && symbol(b.label) == symbol(wanted_a.label);
    let place =
        |Argument { label, value }: &Argument| label.map_or(value.span, |l| l.span.to(value.span));
    (is_swap && wrong.next().is_none() && parameters.len() == arguments.len())
        .then(|| [a, b].map(place))
}
