//! Calls, and the lists of values that a call can stand for.

use super::built_ins::Action;
use super::{Checker, Typed};
use crate::diagnostics::wording::count;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::check::mistakes::{self, Placed};
use crate::front::check::{Code, Flow, Signature};
use crate::front::tree::{Call, ExprId, ExprKind};
use crate::ir::{self, StmtKind};
use crate::languages::ifj20::tree::Type;
use crate::options::Extension;
use crate::source::Span;
use crate::stack::deep;

/// The right side of an assignment, the arguments of a call, or what `return` gives.
pub struct Values {
    pub exprs: Box<[ir::ExprId]>,
    /// One entry for each value; unknown if a mistake hides even their number.
    pub types: Option<Vec<Placed<Option<Type>>>>,
    /// The call that gives all the values, if it is the only item.
    pub call: Option<ExprId>,
}

/// The code of a call, with the types of its results.
type Checked = (ir::ExprId, std::rc::Rc<Signature<Type>>);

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
        let is_cut = written
            .last()
            .is_some_and(|&last| matches!(self.exprs[last].kind, ExprKind::Error(None)));
        Values { exprs, types: (!is_cut).then_some(types), call: None }
    }

    /// A call as an operand, which has to give exactly one value.
    pub fn single_call(&mut self, id: ExprId, call: &Call) -> Typed {
        let span = self.exprs[id].span;
        if let Some((expr, signature)) = self.call(call, span) {
            match signature.results[..] {
                [kind] => return Typed { expr, kind: Some(kind), span },
                _ => self.cx.report(self.state.functions.result_count(
                    self.cx,
                    &self.exprs[id],
                    signature.results.len(),
                    1,
                )),
            }
        }
        self.cx.untyped(span)
    }

    pub fn call_statement(&mut self, id: ExprId, span: Span, out: &mut ir::Block) -> Flow {
        let ExprKind::Call(call) = &self.exprs[id].kind else { return Flow::Unknown };
        let Some((expr, signature)) = self.call(call, span) else { return Flow::Continues };
        if !signature.results.is_empty() {
            let (function, results) = (self.cx.quoted(call.function), signature.results.len());
            let title = format!("the call of {function} drops its {}", count(results, "result"));
            let blanks = vec!["_"; results.min(8)].join(", ");
            let error = Diagnostic::new(Kind::UnusedResult, title)
                .at(span, "every result must be assigned")
                .with_help(format!("to drop on purpose, write `{blanks} = ` before the call"));
            self.cx.report(error);
        }
        self.cx.ir.append_evaluation(out, expr, span);
        Flow::Continues
    }

    /// Wrong arguments do not hide the results, but an unknown callee does.
    fn call(&mut self, call: &Call, span: Span) -> Option<Checked> {
        let callee = self.state.functions.callee(self.cx, &mut self.scopes, call.function);
        let Values { exprs, types, .. } = deep(|| self.values(&call.arguments));
        let callee = callee?;
        if let Some((signature, given)) = callee.signature.as_ref().zip(types.as_ref()) {
            signature.check_arguments(self.cx, callee.site(call.function, span), given);
        }
        let kind = match callee.code {
            Code::Function(id) => ir::ExprKind::Call(id, exprs),
            Code::BuiltIn(Action::Routine(routine)) => {
                ir::ExprKind::Call(self.cx.ir.routine(call.function.symbol, routine), exprs)
            }
            Code::BuiltIn(Action::Operator(op)) => match exprs[..] {
                [operand] => ir::ExprKind::Unary(op, operand),
                _ => ir::ExprKind::Constant(ir::ConstantId::NIL),
            },
            Code::BuiltIn(Action::Print) => {
                self.check_printed(&types.unwrap_or_default());
                ir::ExprKind::sequence(vec![ir::Stmt::new(StmtKind::Write(exprs), span)], [])
            }
        };
        Some((self.cx.ir.expr(kind, span), callee.signature?))
    }

    fn check_printed(&mut self, given: &[Placed<Option<Type>>]) {
        for &(kind, span) in given {
            if kind == Some(Type::Bool) && !self.cx.has(Extension::BoolThen) {
                self.cx.report(mistakes::only_a_condition(
                    Kind::ArgumentType,
                    "a comparison cannot be printed",
                    span,
                ));
            }
        }
    }
}
