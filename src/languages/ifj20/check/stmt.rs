//! Blocks and control flow.

use super::Checker;
use crate::front::check::mistakes::{self, Miscount};
use crate::front::check::{Blocks, Flow};
use crate::front::index::Role;
use crate::front::tree::{ExprId, Spanned};
use crate::ir::{self, ExprKind, StmtKind};
use crate::languages::ifj20::tree::{For, Simple, Stmt, Type};
use crate::source::Span;

impl Blocks for Checker<'_> {
    type Stmt = Stmt;

    fn stmt(&mut self, stmt: &Stmt, out: &mut ir::Block) -> (Flow, Span) {
        match stmt {
            Stmt::Simple(simple) => (self.simple(simple, Role::Variable, out), simple.span),
            Stmt::If(conditional) => (self.conditional(conditional, out), conditional.span()),
            Stmt::For(repeat) => {
                (self.scoped(|checker| checker.repeat(repeat, out)), repeat.span())
            }
            Stmt::Skipped(span) => (Flow::Unknown, *span),
        }
    }

    fn test(&mut self, condition: ExprId) -> ir::ExprId {
        let value = self.expr(condition);
        if let Some(kind) = value.kind.filter(|&kind| kind != Type::Bool) {
            self.cx
                .report(mistakes::condition_type((kind, value.span), "a comparison or a `bool`"));
        }
        value.expr
    }
}

impl Checker<'_> {
    /// `role` is that of the variables that the statement defines.
    fn simple(&mut self, simple: &Spanned<Simple>, role: Role, out: &mut ir::Block) -> Flow {
        let span = simple.span;
        match &simple.value {
            Simple::Empty => {}
            Simple::Define(define) => out.push(self.define(define, role, span)),
            Simple::Assign(assign) => out.push(self.assign(assign, span)),
            &Simple::Update(name, operator, value) => {
                out.extend(self.update(name, operator, value, span))
            }
            &Simple::Call(call) => return self.call_statement(call, span, out),
            Simple::Return(values) => {
                out.push(ir::Stmt::new(StmtKind::Return(self.returned(values, span)), span));
                return Flow::Leaves;
            }
        }
        Flow::Continues
    }

    /// A loop never counts as returning.
    fn repeat(&mut self, repeat: &For, out: &mut ir::Block) -> Flow {
        self.simple(&repeat.start, Role::LoopVariable, out);
        let condition = self.test(repeat.condition.value);
        let mut step = ir::Block::with_capacity(1);
        self.simple(&repeat.step, Role::Variable, &mut step);
        let (body, _) = self.block(&repeat.body);
        out.push(ir::Stmt::repeat(condition, body, step, repeat.span()));
        Flow::Continues
    }

    /// The values of a `return`. A bare one gives the named results.
    fn returned(&mut self, written: &[ExprId], span: Span) -> Box<[ir::ExprId]> {
        let values = self.values(written);
        let (Some(header), Some(given)) = (&self.state.header, &values.types) else {
            return values.exprs;
        };
        if written.is_empty() && !self.state.results.is_empty() {
            return self
                .state
                .results
                .iter()
                .map(|&id| self.cx.ir.expr(ExprKind::Variable(id), span))
                .collect();
        }
        if let Some(miscount) =
            Miscount::of(header.results.len(), given.iter().map(|v| v.1), span.after())
        {
            self.cx.report(miscount.of_returned_values(header, given.iter().map(|value| value.0)));
            return values.exprs;
        }
        for (result, &value) in header.results.iter().zip(given) {
            self.cx.check_returned(value, result);
        }
        values.exprs
    }
}
