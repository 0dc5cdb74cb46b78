//! Blocks and control flow.

use super::Checker;
use crate::front::check::mistakes::{self, Miscount};
use crate::front::check::{Flow, Reach};
use crate::front::ifj20::tree::{Block, ExprId, For, If, Simple, Stmt, Type};
use crate::front::index::Role;
use crate::front::parse::Unit;
use crate::ir::{self, ExprKind, StmtKind};
use crate::source::Span;

impl Checker<'_> {
    /// Checks a block in the current scope, and appends its code to `out`.
    pub fn statements(&mut self, block: &Block, out: &mut ir::Block) -> Flow {
        let mut reach = Reach::START;
        out.reserve_exact(block.statements.len());
        for stmt in &block.statements {
            let flow = crate::deep(|| self.stmt(stmt, out));
            reach.pass(self.cx, stmt.span(), flow);
        }
        reach.flow()
    }

    fn block(&mut self, block: &Block) -> (ir::Block, Flow) {
        let mut out = ir::Block::new();
        self.scopes.open();
        let flow = self.statements(block, &mut out);
        self.scopes.close();
        (out, flow)
    }

    fn stmt(&mut self, stmt: &Stmt, out: &mut ir::Block) -> Flow {
        match stmt {
            Stmt::Simple(simple) => self.simple(simple, Role::Variable, out),
            Stmt::If(conditional) => self.conditional(conditional, stmt.span(), out),
            Stmt::For(repeat) => self.repeat(repeat, stmt.span(), out),
            Stmt::Unknown(unknown) => self.unknown(&unknown.0, &unknown.1),
        }
    }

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
            define.targets.iter().for_each(|&name| self.scopes.assume(self.cx, name));
        }
        if self.cx.source.slice(simple.span).starts_with(b":=") {
            self.scopes.lose_name();
        }
        self.absorb(simple);
        let has_return = simple.damage.as_ref().is_some_and(|damage| damage.has_return);
        if is_unrecognized || has_return { Flow::Unknown } else { Flow::Continues }
    }

    fn unknown(&mut self, header: &Unit<Simple>, block: &Block) -> Flow {
        let is_function = self.cx.source.slice(header.span).starts_with(b"func ");
        let returns = self.returns.take_if(|_| is_function);
        self.damaged(header);
        self.block(block);
        self.returns = self.returns.take().or(returns);
        Flow::Unknown
    }

    fn conditional(&mut self, conditional: &If, span: Span, out: &mut ir::Block) -> Flow {
        let mut flow = Flow::Leaves;
        let mut arms = Vec::with_capacity(conditional.arms.len());
        for (header, block) in &conditional.arms {
            let condition = self.condition(header);
            let (block, arm_flow) = self.block(block);
            let hides_return = header.damage.as_ref().is_some_and(|damage| damage.has_return);
            flow = flow.min(if hides_return { Flow::Unknown } else { arm_flow });
            arms.push(ir::Arm { condition, block });
        }
        let (otherwise, otherwise_flow) = match &conditional.otherwise {
            Some(block) => self.block(block),
            None => (ir::Block::new(), Flow::Continues),
        };
        out.push(ir::Stmt::new(StmtKind::If { arms: arms.into(), otherwise }, span));
        flow.min(otherwise_flow)
    }

    /// A loop never counts as returning.
    fn repeat(&mut self, repeat: &For, span: Span, out: &mut ir::Block) -> Flow {
        self.scopes.open();
        self.simple(&repeat.start, Role::LoopVariable, out);
        let condition = self.condition(&repeat.condition);
        let mut step = ir::Block::with_capacity(1);
        self.simple(&repeat.step, Role::Variable, &mut step);
        let (body, _) = self.block(&repeat.body);
        self.scopes.close();
        out.push(ir::Stmt::new(StmtKind::Loop(Box::new(ir::Loop { condition, body, step })), span));
        Flow::Continues
    }

    fn condition(&mut self, header: &Unit<ExprId>) -> ir::ExprId {
        self.absorb(header);
        let Some(&condition) = header.intact() else {
            return self.cx.untyped::<Type>(header.span).expr;
        };
        let value = self.expr(condition);
        if let Some(kind) = value.kind.filter(|&kind| kind != Type::Bool) {
            self.cx
                .report(mistakes::condition_type((kind, value.span), "a comparison or a `bool`"));
        }
        value.expr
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
            if let Some((kind, wanted)) =
                kind.zip(field.kind).filter(|(kind, wanted)| kind != wanted)
            {
                let error = mistakes::return_type((kind, span), (wanted, field.span));
                self.cx.report(super::expr::with_conversion(self.cx, error, (kind, span), wanted));
            }
        }
        values.exprs
    }
}
