//! Blocks and control flow.

use super::Checker;
use crate::front::Context;
use crate::front::check::mistakes::{self, Miscount};
use crate::front::check::{Blocks, Flow, Scopes, misfit};
use crate::front::ifj21::tree::{Function, Simple, Stmt, Type};
use crate::front::parse::Unit;
use crate::front::tree::{ExprId, If};
use crate::ir::{self, Constant, StmtKind};
use crate::language::Extension;
use crate::source::Span;

impl Blocks for Checker<'_> {
    type Stmt = Stmt;
    type Type = Type;

    fn parts(&mut self) -> (&mut Context, &mut Scopes<Type>) {
        (self.cx, &mut self.scopes)
    }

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
            Stmt::Misplaced(function) => (self.misplaced(function), function.header.span),
        }
    }

    fn test(&mut self, condition: ExprId) -> ir::ExprId {
        let value = self.expr(condition);
        self.truth(value)
    }

    fn absorb<O>(&mut self, unit: &Unit<O>) {
        self.functions.absorb(self.cx, &mut self.scopes, unit);
    }
}

impl Checker<'_> {
    fn simple(&mut self, simple: &Unit<Simple>, out: &mut ir::Block) -> Flow {
        let span = simple.span;
        match simple.intact() {
            None | Some(Simple::Empty) => return self.damaged(simple),
            Some(Simple::Local(local)) => out.push(self.local(local, span)),
            Some(Simple::Assign(assign)) => out.push(self.assign(assign, span)),
            Some(&Simple::Call(call)) => self
                .call(call)
                .into_iter()
                .for_each(|call| self.cx.ir.append_evaluation(out, call.expr, span)),
            Some(Simple::Return(values)) => {
                out.push(ir::Stmt::new(StmtKind::Return(self.returned(values, span).into()), span));
                return Flow::Leaves;
            }
            Some(Simple::Break) if self.open_loops == 0 => {
                self.cx.report(mistakes::outside_loop(self.cx, span))
            }
            Some(Simple::Break) => {
                out.push(ir::Stmt::new(StmtKind::Break, span));
                return Flow::Leaves;
            }
        }
        Flow::Continues
    }

    /// A damaged statement is not checked, but still defines its names.
    fn damaged(&mut self, simple: &Unit<Simple>) -> Flow {
        if let Simple::Local(local) = &simple.value {
            self.scopes.assume_defined(self.cx, &local.names);
        }
        self.absorb(simple);
        Flow::Unknown
    }

    fn misplaced(&mut self, Function { header, body }: &Function) -> Flow {
        let returns = self.returns.take();
        self.absorb(header);
        self.block(body);
        self.returns = returns;
        Flow::Unknown
    }

    fn branches(&mut self, conditional: &If<Stmt>, out: &mut ir::Block) -> Flow {
        self.cx.require_plain_if(Extension::BoolThen, conditional);
        self.conditional(conditional, out)
    }

    /// The values of a `return`, with nil for those that it leaves out.
    fn returned(&mut self, written: &[ExprId], span: Span) -> Vec<ir::ExprId> {
        let values = self.values(written);
        let Some((function, results)) = self.returns.clone().filter(|_| values.is_known) else {
            return Vec::new();
        };
        if values.written > results.len() {
            let places = values.items.iter().take(values.written).map(|item| item.span);
            Miscount::of(results.len(), places, span.after())
                .inspect(|count| self.cx.report(count.of_returned_values(function)));
        }
        for (item, field) in values.items.iter().zip(&results) {
            if let Some((kind, wanted)) = misfit(item.kind, field.kind) {
                self.cx.report(mistakes::return_type((kind, item.span), (wanted, field.span)));
            }
        }
        let missing = results.len().saturating_sub(values.items.len());
        let mut exprs =
            self.fitted(values, &results.iter().map(|field| field.kind).collect::<Vec<_>>());
        exprs.extend((0..missing).map(|_| self.cx.ir.constant(Constant::Nil, span)));
        exprs
    }
}
