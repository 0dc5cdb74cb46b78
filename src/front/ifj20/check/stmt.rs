//! Blocks and control flow.

use super::Checker;
use crate::front::Context;
use crate::front::check::mistakes::{self, Miscount};
use crate::front::check::{Blocks, Flow, Scopes, misfit};
use crate::front::ifj20::tree::{Block, For, Simple, Stmt, Type};
use crate::front::index::Role;
use crate::front::parse::Unit;
use crate::front::tree::ExprId;
use crate::ir::{self, ExprKind, StmtKind};
use crate::source::Span;

impl Blocks for Checker<'_> {
    type Stmt = Stmt;
    type Type = Type;

    fn parts(&mut self) -> (&mut Context, &mut Scopes<Type>) {
        (self.cx, &mut self.scopes)
    }

    fn stmt(&mut self, stmt: &Stmt, out: &mut ir::Block) -> (Flow, Span) {
        match stmt {
            Stmt::Simple(simple) => (self.simple(simple, Role::Variable, out), simple.span),
            Stmt::If(conditional) => (self.conditional(conditional, out), conditional.span()),
            Stmt::For(repeat) => {
                (self.scoped(|checker| checker.repeat(repeat, out)), repeat.span())
            }
            Stmt::Unknown(unknown) => (self.unknown(&unknown.0, &unknown.1), unknown.0.span),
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

    fn absorb<O>(&mut self, unit: &Unit<O>) {
        self.functions.absorb(self.cx, &mut self.scopes, unit);
    }
}

impl Checker<'_> {
    /// `role` is that of the variables that the statement defines.
    fn simple(&mut self, simple: &Unit<Simple>, role: Role, out: &mut ir::Block) -> Flow {
        let span = simple.span;
        let Some(intact) = simple.intact() else { return self.damaged(simple) };
        match intact {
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

    /// A damaged statement is not checked, but still defines its names.
    fn damaged(&mut self, simple: &Unit<Simple>) -> Flow {
        let is_unrecognized = match &simple.value {
            Simple::Empty => true,
            &Simple::Call(call) => self.callee_of(call).is_none(),
            _ => false,
        };
        if let Simple::Define(define) = &simple.value {
            self.scopes.assume_defined(self.cx, &define.targets);
        }
        if self.cx.source.slice(simple.span).starts_with(b":=") {
            self.scopes.lose_name();
        }
        self.absorb(simple);
        if is_unrecognized || simple.hides_return() { Flow::Unknown } else { Flow::Continues }
    }

    fn unknown(&mut self, header: &Unit<Simple>, block: &Block) -> Flow {
        let is_function = self.cx.source.slice(header.span).starts_with(b"func ");
        let returns = self.returns.take_if(|_| is_function);
        self.damaged(header);
        self.block(block);
        self.returns = self.returns.take().or(returns);
        Flow::Unknown
    }

    /// A loop never counts as returning.
    fn repeat(&mut self, repeat: &For, out: &mut ir::Block) -> Flow {
        self.simple(&repeat.start, Role::LoopVariable, out);
        let condition = self.condition(&repeat.condition);
        let mut step = ir::Block::with_capacity(1);
        self.simple(&repeat.step, Role::Variable, &mut step);
        let (body, _) = self.block(&repeat.body);
        out.push(ir::Stmt::repeat(condition, body, step, repeat.span()));
        Flow::Continues
    }

    /// The values of a `return`. A bare one gives the named results.
    fn returned(&mut self, written: &[ExprId], span: Span) -> Box<[ir::ExprId]> {
        let values = self.values(written);
        let (Some(returns), Some(given)) = (&self.returns, &values.types) else {
            return values.exprs;
        };
        if written.is_empty() && !returns.variables.is_empty() {
            return returns
                .variables
                .iter()
                .map(|&id| self.cx.ir.expr(ExprKind::Variable(id), span))
                .collect();
        }
        if let Some(miscount) =
            Miscount::of(returns.fields.len(), given.iter().map(|v| v.1), span.after())
        {
            self.cx.report(miscount.of_returned_values(returns.function));
            return values.exprs;
        }
        for (field, &(kind, span)) in returns.fields.iter().zip(given) {
            if let Some((kind, wanted)) = misfit(kind, field.kind) {
                let error = mistakes::return_type((kind, span), (wanted, field.span));
                self.cx.report(super::expr::with_conversion(self.cx, error, (kind, span), wanted));
            }
        }
        values.exprs
    }
}
