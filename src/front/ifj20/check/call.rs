//! Calls, and the lists of values that a call can stand for.

use super::assign::only_a_condition;
use super::expr::with_conversion;
use super::functions::{Callee, Code, Signature};
use super::{Checker, Typed};
use crate::diagnostics::wording::count;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Name;
use crate::front::check::Flow;
use crate::front::check::mistakes::{self, Miscount, Placed};
use crate::front::ifj20::tree::{Call, ExprId, ExprKind, Type};
use crate::ir::{self, StmtKind};
use crate::language::Extension;
use crate::source::Span;
use crate::suggest;

/// The right side of an assignment, the arguments of a call, or what `return` gives.
pub struct Values {
    pub exprs: Box<[ir::ExprId]>,
    /// One entry for each value; unknown if a mistake hides even their number.
    pub types: Option<Vec<Placed<Option<Type>>>>,
    /// The call that gives all the values, if it is the only item.
    pub call: Option<ExprId>,
}

/// The code of a call, with the types of its results.
type Checked = (ir::ExprId, std::rc::Rc<Signature>);

impl Checker<'_> {
    pub fn values(&mut self, written: &[ExprId]) -> Values {
        if let &[only] = written
            && let ExprKind::Call(call) = &self.exprs[only].kind
        {
            let span = self.exprs[only].span;
            let checked = self.call(call, span);
            let types = checked
                .as_ref()
                .map(|(_, s)| s.results.iter().map(|&kind| (Some(kind), span)).collect());
            return Values {
                exprs: checked.map(|(expr, _)| expr).into_iter().collect(),
                types,
                call: Some(only),
            };
        }
        let mut types = Vec::with_capacity(written.len());
        let exprs = written.iter().map(|&expr| {
            let value = self.expr(expr);
            types.push((value.kind, value.span));
            value.expr
        });
        let exprs = exprs.collect();
        // An unclosed string may have swallowed more values.
        let is_cut =
            written.last().is_some_and(|&last| matches!(self.exprs[last].kind, ExprKind::Error));
        Values { exprs, types: (!is_cut).then_some(types), call: None }
    }

    /// A call as an operand, which has to give exactly one value.
    pub fn single_call(&mut self, id: ExprId, call: &Call) -> Typed {
        let span = self.exprs[id].span;
        if let Some((expr, signature)) = self.call(call, span) {
            match signature.results[..] {
                [kind] => return Typed { expr, kind: Some(kind), span },
                _ => self.cx.report(self.result_count(id, signature.results.len(), 1)),
            }
        }
        self.cx.untyped(span)
    }

    pub fn call_statement(&mut self, id: ExprId, span: Span, out: &mut ir::Block) -> Flow {
        let ExprKind::Call(call) = &self.exprs[id].kind else { return Flow::Unknown };
        let Some((expr, signature)) = self.call(call, span) else {
            let is_return =
                suggest::keyword(self.cx.spelling(call.function), &["return"]).is_some();
            return if is_return { Flow::Unknown } else { Flow::Continues };
        };
        if !signature.results.is_empty() {
            let (function, results) = (self.cx.quoted(call.function), signature.results.len());
            let error = Diagnostic::new(
                Kind::UnusedResult,
                format!("the call of {function} drops its {}", count(results, "result")),
            )
            .at(span, "every result must be assigned")
            .with_help(format!(
                "to drop on purpose, write `{} = ` before the call",
                vec!["_"; results.min(8)].join(", ")
            ));
            self.cx.report(error);
        }
        self.cx.ir.append_evaluation(out, expr, span);
        Flow::Continues
    }

    pub fn callee_of(&self, id: ExprId) -> Option<&Callee> {
        let ExprKind::Call(call) = &self.exprs[id].kind else { return None };
        self.functions.get(call.function.symbol)
    }

    pub fn result_count(&self, id: ExprId, results: usize, wanted: usize) -> Diagnostic {
        let span = self.exprs[id].span;
        let function = match &self.exprs[id].kind {
            ExprKind::Call(call) => self.cx.quoted(call.function),
            _ => "this".into(),
        };
        mistakes::result_count(
            &function,
            span,
            results,
            wanted,
            self.callee_of(id).map_or(Span::NOWHERE, |c| c.span),
        )
    }

    /// Wrong arguments do not hide the results, but an unknown callee does.
    fn call(&mut self, call: &Call, span: Span) -> Option<Checked> {
        let callee = self.callee(call.function);
        let arguments = crate::deep(|| self.values(&call.arguments));
        let Callee { signature, code, span: definition, .. } = callee?;
        let signature = signature?;
        match (code, &arguments.types) {
            (Code::Print, Some(given)) => self.check_printed(given),
            (_, Some(given)) => {
                self.check_arguments(call.function, span, given, &signature, definition)
            }
            (_, None) => {}
        }
        let kind = match code {
            Code::Function(id) => ir::ExprKind::Call(id, arguments.exprs),
            Code::Routine(routine) => ir::ExprKind::Call(
                self.functions.instantiate(self.cx, call.function.symbol, routine),
                arguments.exprs,
            ),
            Code::Operator(op) => match arguments.exprs[..] {
                [operand] => ir::ExprKind::Unary(op, operand),
                _ => ir::ExprKind::Constant(ir::ConstantId::NIL),
            },
            Code::Print => ir::ExprKind::sequence(
                vec![ir::Stmt::new(StmtKind::Write(arguments.exprs), span)],
                [],
            ),
        };
        Some((self.cx.ir.expr(kind, span), signature))
    }

    fn callee(&mut self, name: Name) -> Option<Callee> {
        if let Some(variable) = self.scopes.read(self.cx, name) {
            if variable.kind.is_some() {
                self.cx.report(mistakes::not_a_function(self.cx, name, variable.name.span));
            }
            return None;
        }
        let callee = self.functions.get(name.symbol).cloned();
        match &callee {
            Some(callee) => self.cx.record_use(name.span, callee.definition),
            None if self.scopes.may_be_function(self.cx, name.symbol) => {}
            None => {
                let error = self.scopes.undefined_function(self.cx, name, self.functions.names());
                self.cx.report(self.with_known_hint(error, name));
            }
        }
        callee
    }

    fn check_printed(&mut self, given: &[Placed<Option<Type>>]) {
        for &(kind, span) in given {
            if kind == Some(Type::Bool) && !self.cx.has(Extension::BoolThen) {
                self.cx.report(only_a_condition(
                    Kind::ArgumentType,
                    "a comparison cannot be printed",
                    span,
                ));
            }
        }
    }

    fn check_arguments(
        &mut self,
        function: Name,
        call: Span,
        given: &[Placed<Option<Type>>],
        signature: &Signature,
        definition: Span,
    ) {
        let closer = Span::new(call.end() - 1, call.end());
        if let Some(miscount) =
            Miscount::of(signature.parameters.len(), given.iter().map(|value| value.1), closer)
        {
            let error = miscount.of_arguments(&self.cx.quoted(function), definition);
            let is_built_in = definition.is_empty();
            return self.cx.report(if is_built_in {
                error.with_note(format!("it is a `{signature}`"))
            } else {
                error
            });
        }
        for (index, (&(kind, span), &wanted)) in given.iter().zip(&signature.parameters).enumerate()
        {
            if let Some(kind) = kind.filter(|&kind| kind != wanted.0) {
                let error = mistakes::argument_type(
                    &self.cx.quoted(function),
                    index + 1,
                    (kind, span),
                    wanted,
                );
                self.cx.report(with_conversion(self.cx, error, (kind, span), wanted.0));
            }
        }
    }
}
