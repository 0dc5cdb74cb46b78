//! Statements, and the ways to leave a block.

use super::Checker;
use super::family::Wanted;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::check::mistakes::{self, Miscount};
use crate::front::check::{Blocks, Flow};
use crate::front::tree::{ExprId, ExprKind, Spanned, unparenthesized};
use crate::ir::{self, StmtKind};
use crate::languages::ifj23::tree::{Simple, Stmt};
use crate::languages::ifj23::types::{BOOL, Type};
use crate::source::Span;

impl Blocks for Checker<'_> {
    type Stmt = Stmt;

    fn stmt(&mut self, stmt: &Stmt, out: &mut ir::Block) -> (Flow, Span) {
        match stmt {
            Stmt::Simple(simple) => (self.simple(simple, out), simple.span),
            Stmt::If(conditional) => (self.branches(conditional, out), conditional.span()),
            Stmt::While(repeat) => {
                (self.looping(|checker| checker.while_loop(repeat, out)), repeat.condition.span)
            }
            Stmt::For(count) => {
                (self.looping(|checker| checker.count(count, out)), count.header.span)
            }
            Stmt::Function(function) => {
                self.function(function);
                (Flow::Continues, function.header.span)
            }
            Stmt::Skipped(span) => (Flow::Unknown, *span),
        }
    }

    fn test(&mut self, condition: ExprId) -> ir::ExprId {
        self.truth(condition)
    }
}

impl Checker<'_> {
    fn simple(&mut self, simple: &Spanned<Simple>, out: &mut ir::Block) -> Flow {
        let span = simple.span;
        let jump = match &simple.value {
            Simple::Declare(declaration) => return self.declare(declaration, span, out),
            &Simple::Assign(target, value) => return self.assign(target, value, span, out),
            &Simple::Call(call) => {
                let call = self.call(call, Wanted::Nothing);
                self.cx.ir.append_evaluation(out, call.expr, span);
                return Flow::Continues;
            }
            &Simple::Return(value) => self.returned(value, span),
            Simple::Break | Simple::Continue if self.state.place.open_loops == 0 => {
                self.cx.report(mistakes::outside_loop(self.cx, span));
                None
            }
            Simple::Break => Some(StmtKind::Break),
            Simple::Continue => Some(StmtKind::Continue),
        };
        let Some(jump) = jump else { return Flow::Unknown };
        out.push(ir::Stmt::new(jump, span));
        self.state.initialisation.leave();
        Flow::Leaves
    }

    /// The type of a value, as far as it shows before the value is checked.
    fn evident_type(&self, value: ExprId) -> Option<Type> {
        let mut first = unparenthesized(self.exprs, value);
        while let ExprKind::Binary(operator, left, _) = first.kind {
            if operator.op.is_comparison() {
                return Some(BOOL);
            }
            first = unparenthesized(self.exprs, left);
        }
        let kind = match &first.kind {
            ExprKind::Literal(id) => super::expr::type_of(&self.cx.ir.constants[*id]),
            ExprKind::Variable(symbol) => self.scopes.get(*symbol)?.kind?,
            ExprKind::Call(call) => {
                self.state.functions.named(call.function.symbol).first()?.result()
            }
            ExprKind::Logical(..) | ExprKind::Prefix(..) => BOOL,
            _ => return None,
        };
        kind.base().map(|_| kind)
    }

    fn returned(&mut self, value: Option<ExprId>, span: Span) -> Option<StmtKind> {
        let Some(header) = self.state.place.header.clone() else {
            let error =
                Diagnostic::new(Kind::OutsideFunction, "`return` cannot stand outside a function");
            self.cx.report(error.at(span, "there is no function around this"));
            return None;
        };
        let given = value.iter().map(|&value| self.exprs[value].span);
        if let Some(miscount) = Miscount::of(header.results.len(), given, span.after()) {
            // This error has to be found before those of the value.
            let types = value.map(|value| self.evident_type(value));
            self.cx.report(miscount.of_returned_values(&header, types.into_iter()));
        }
        let result = header.results.first().copied();
        let wanted = result.and_then(|result| result.kind);
        let value = value.map(|value| {
            self.require_funexp_for_call(value);
            let value = self.whole(value, wanted);
            if let Some(result) = &result {
                self.cx.check_returned(value.placed(), result);
            }
            self.converted(value, wanted).expr
        });
        Some(StmtKind::Return(value.into_iter().collect()))
    }
}
