//! Blocks and control flow.

use super::Checker;
use crate::front::check::mistakes::{self, Miscount};
use crate::front::check::{Blocks, Flow};
use crate::front::tree::{ExprId, If, Spanned};
use crate::ir::{self, Constant, StmtKind};
use crate::languages::ifj21::tree::{Simple, Stmt};
use crate::options::Extension;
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
            Stmt::Repeat(repeat) => {
                (self.looping(|checker| checker.repeat(repeat, out)), repeat.condition.span)
            }
            Stmt::For(count) => {
                (self.looping(|checker| checker.count(count, out)), count.header.span)
            }
            Stmt::Skipped(span) => (Flow::Unknown, *span),
        }
    }

    fn test(&mut self, condition: ExprId) -> ir::ExprId {
        let value = self.expr(condition);
        self.truth(value)
    }
}

impl Checker<'_> {
    fn simple(&mut self, simple: &Spanned<Simple>, out: &mut ir::Block) -> Flow {
        let span = simple.span;
        match &simple.value {
            Simple::Local(local) => out.push(self.local(local, span)),
            Simple::Assign(assign) => out.push(self.assign(assign, span)),
            &Simple::Call(call) => self
                .call(call)
                .into_iter()
                .for_each(|call| self.cx.ir.append_evaluation(out, call.expr, span)),
            Simple::Return(values) => {
                out.push(ir::Stmt::new(StmtKind::Return(self.returned(values, span).into()), span));
                return Flow::Leaves;
            }
            Simple::Break if self.state.open_loops == 0 => {
                self.cx.report(mistakes::outside_loop(self.cx, span))
            }
            Simple::Break => {
                out.push(ir::Stmt::new(StmtKind::Break, span));
                return Flow::Leaves;
            }
        }
        Flow::Continues
    }

    fn branches(&mut self, conditional: &If<Stmt>, out: &mut ir::Block) -> Flow {
        self.cx.require_plain_if(Extension::BoolThen, conditional);
        self.conditional(conditional, out)
    }

    /// The values of a `return`, with nil for those that it leaves out.
    fn returned(&mut self, written: &[ExprId], span: Span) -> Vec<ir::ExprId> {
        let values = self.values(written);
        let Some(header) = self.state.header.as_ref().filter(|_| values.is_known) else {
            return Vec::new();
        };
        let results = header.results.clone();
        if values.written > results.len() {
            let places = values.items.iter().take(values.written).map(|item| item.span);
            let types = values.items.iter().map(|item| item.kind);
            Miscount::of(results.len(), places, span.after())
                .map(|count| count.of_returned_values(header, types))
                .into_iter()
                .for_each(|error| self.cx.report(error));
        }
        for (item, field) in values.items.iter().zip(&results) {
            self.cx.check_returned((item.kind, item.span), field);
        }
        let missing = results.len().saturating_sub(values.items.len());
        let mut exprs =
            self.fitted(values, &results.iter().map(|field| field.kind).collect::<Vec<_>>());
        exprs.extend((0..missing).map(|_| self.cx.ir.constant(Constant::Nil, span)));
        exprs
    }
}
