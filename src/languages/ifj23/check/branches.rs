//! `if`, `if let` and the loops.

use super::{Checker, Typed};
use crate::diagnostics::wording::a;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Name;
use crate::front::check::{Flow, misfit, mistakes};
use crate::front::index::Role;
use crate::front::tree::{ExprId, Spanned};
use crate::ir::{self, BinaryOp, Constant, ExprKind, StmtKind};
use crate::languages::ifj23::tree::{For, If, Range, Test};
use crate::languages::ifj23::types::{INT, Type};
use crate::options::Extension;

impl Checker<'_> {
    pub fn branches(&mut self, conditional: &If, out: &mut ir::Block) -> Flow {
        self.cx.require_plain_if(Extension::BoolThen, conditional);
        let (mut branches, mut flow) = (self.state.initialisation.branches(), Flow::Leaves);
        let mut arms = Vec::with_capacity(conditional.arms.len());
        for (header, body) in &conditional.arms {
            let mut block = ir::Block::new();
            let (condition, arm_flow) = self.scoped(|checker| {
                let condition = checker.decide(header, &mut block);
                (condition, checker.scoped(|checker| checker.statements(body, &mut block)))
            });
            self.state.initialisation.end_branch(&mut branches);
            flow = flow.min(arm_flow);
            arms.push(ir::Arm { condition, block });
        }
        let (otherwise, otherwise_flow) = self.otherwise(conditional.otherwise.as_ref());
        self.state.initialisation.end_branch(&mut branches);
        self.state.initialisation.join(branches);
        out.push(ir::Stmt::new(StmtKind::If { arms: arms.into(), otherwise }, conditional.span()));
        flow.min(otherwise_flow)
    }

    /// The condition of an arm. What a binding needs is put at the start of the arm's `block`.
    fn decide(&mut self, header: &Spanned<Test>, block: &mut ir::Block) -> ir::ExprId {
        match header.value {
            Test::Condition(condition) => self.truth(condition),
            Test::Binding(name) => self.bind(name, block),
        }
    }

    fn bind(&mut self, name: Name, block: &mut ir::Block) -> ir::ExprId {
        let optional = self.variable(name);
        let copy = match optional.kind {
            Some(Type::Optional(base)) => {
                self.scopes.define(self.cx, name, Some(Type::Plain(base)), Role::Constant)
            }
            Some(kind) => {
                let error = Diagnostic::new(Kind::NotOptional, "`if let` needs an optional");
                self.cx.report(error.at(name.span, format!("this is {}, and never nil", a(kind))));
                return optional.expr;
            }
            None => self.scopes.assume(self.cx, name),
        };
        block.push(ir::Stmt::assign(copy, optional.expr, name.span));
        self.cx.ir.with_constant(BinaryOp::NotEqual, optional.expr, Constant::Nil)
    }

    /// Checks a loop, in a scope of its own.
    pub fn looping(&mut self, check: impl FnOnce(&mut Self) -> Flow) -> Flow {
        self.state.place.open_loops += 1;
        let before = self.state.initialisation.enter_loop();
        let flow = self.scoped(check);
        self.state.initialisation.leave_loop(before);
        self.state.place.open_loops -= 1;
        flow
    }

    pub fn count(&mut self, For { header, body }: &For, out: &mut ir::Block) -> Flow {
        let Range { counter, bounds, is_closed } = header.value;
        let ([start, mut end], span) = (bounds.map(|bound| self.bound(bound)), header.span);
        let counter = match counter {
            Some(name) => self.scopes.define(self.cx, name, Some(INT), Role::LoopVariable),
            None => self.scopes.temporary(self.cx, "counter", Some(INT)),
        };
        out.push(ir::Stmt::assign(counter, start.expr, span));
        if self.cx.ir.as_constant(end.expr).is_none() {
            end = self.scopes.copy(self.cx, "end", end, out);
        }
        let (body, _) = self.block(body);

        let ir = &mut self.cx.ir;
        let current = ir.expr(ExprKind::Variable(counter), span);
        let mut step = ir::Block::new();
        // Past the greatest `Int` the counter would wrap around, and the loop never end.
        if is_closed && ir.as_constant(end.expr).is_none_or(|end| *end == Constant::Int(i64::MAX)) {
            let is_last = ir.binary(BinaryOp::Equal, ir::Type::Int, current, end.expr);
            step.push(ir::Stmt::when(is_last, StmtKind::Break, span));
        }
        step.push(ir::Stmt::assign(
            counter,
            ir.with_constant(BinaryOp::Add, current, Constant::Int(1)),
            span,
        ));
        let within = if is_closed { BinaryOp::LessOrEqual } else { BinaryOp::Less };
        out.push(ir::Stmt::repeat(
            ir.binary(within, ir::Type::Int, current, end.expr),
            body,
            step,
            span,
        ));
        Flow::Continues
    }

    fn bound(&mut self, bound: ExprId) -> Typed {
        self.require_funexp_for_call(bound);
        let value = self.whole(bound, Some(INT));
        if let Some((kind, _)) = misfit(value.kind, Some(INT)) {
            self.cx.report(mistakes::loop_bound((kind, value.span), "an `Int`"));
        }
        value
    }
}
