//! The loops of the extension CYCLES.

use super::{Checker, Typed};
use crate::front::check::{Blocks, Flow, SourceType, mistakes};
use crate::front::index::Role;
use crate::front::tree::Loop;
use crate::ir::{self, BinaryOp, Constant, ExprKind};
use crate::languages::ifj21::tree::{Count, For, Stmt, Type};
use crate::options::Extension;

impl Checker<'_> {
    /// Checks a loop, in a scope of its own.
    pub fn looping(&mut self, check: impl FnOnce(&mut Self) -> Flow) -> Flow {
        self.state.open_loops += 1;
        let flow = self.scoped(check);
        self.state.open_loops -= 1;
        flow
    }

    /// The condition sees the variables of the body.
    pub fn repeat(&mut self, Loop { condition, body }: &Loop<Stmt>, out: &mut ir::Block) -> Flow {
        let mut block = ir::Block::new();
        self.statements(body, &mut block);
        let test = self.test(condition.value);
        self.cx.record_reach(condition.span.after());
        out.push(self.cx.ir.repeat_after(block, test, true, condition.span));
        Flow::Continues
    }

    /// The loop counts in a variable of its own, which the body cannot change.
    pub fn count(&mut self, For { header, body }: &For, out: &mut ir::Block) -> Flow {
        let (span, count, name) = (header.span, &header.value, header.value.name);
        if !count.has_equals_sign {
            self.cx.require(Extension::ExtraForms, name.span, "a `for` without `=`");
        }
        let is_free = self.state.functions.is_free(self.cx, name);
        let [counter, limit, step] = self.bounds(count, out);
        let variable = if is_free {
            self.scopes.define(self.cx, name, counter.kind, Role::LoopVariable)
        } else {
            self.scopes.assume(self.cx, name)
        };
        let mut block = vec![ir::Stmt::assign(variable, counter.expr, span)];
        block.extend(self.block(body).0);

        let kind = counter.kind.unwrap_or(Type::Integer).machine();
        let next = self.cx.ir.binary(BinaryOp::Add, kind, counter.expr, step.expr);
        let ExprKind::Variable(hidden) = self.cx.ir.exprs[counter.expr].kind else {
            return Flow::Continues;
        };
        let condition = self.is_within(counter, limit, step);
        out.push(ir::Stmt::repeat(
            condition,
            block,
            vec![ir::Stmt::assign(hidden, next, span)],
            span,
        ));
        Flow::Continues
    }

    /// Evaluates the start, the limit and the step. The first and the last get one type.
    fn bounds(&mut self, count: &Count, out: &mut ir::Block) -> [Typed; 3] {
        let mut bounds = Vec::new();
        for &bound in &count.bounds {
            let mut value = self.operand(bound);
            if let Some(kind) = value.0.kind.take_if(|kind| !kind.fits(Type::Number)) {
                self.cx.report(mistakes::loop_bound((kind, value.0.span), "numbers"));
            }
            bounds.push(value);
        }
        let span = bounds[0].0.span;
        let one = self.cx.ir.constant(Constant::Int(1), span);
        bounds.resize(3, (Typed { expr: one, kind: Some(Type::Integer), span }, false));
        let present = self.present(&bounds, out);
        let is_float = |index: usize| present[index].kind == Some(Type::Number);
        let kind = if is_float(0) || is_float(2) { Type::Number } else { Type::Integer };
        let kinds = [kind, if is_float(1) { Type::Number } else { kind }, kind];
        std::array::from_fn(|index| {
            let value = self.converted(present[index], kinds[index]);
            let is_fixed = index > 0 && self.cx.ir.as_constant(value.expr).is_some();
            if is_fixed {
                value
            } else {
                self.scopes.copy(self.cx, ["counter", "limit", "step"][index], value, out)
            }
        })
    }

    /// Whether the counter has not passed the limit, in the direction of the step.
    fn is_within(&mut self, counter: Typed, limit: Typed, step: Typed) -> ir::ExprId {
        let kind = limit.kind.unwrap_or(Type::Integer);
        let counter = self.widened(counter, kind);
        let ir = &mut self.cx.ir;
        let [up, down] = [BinaryOp::LessOrEqual, BinaryOp::GreaterOrEqual]
            .map(|op| ir.binary(op, kind.machine(), counter.expr, limit.expr));
        match ir.as_constant(step.expr) {
            Some(&Constant::Int(step)) => {
                if step > 0 {
                    up
                } else {
                    down
                }
            }
            Some(&Constant::Float(bits)) => {
                if f64::from_bits(bits) > 0.0 {
                    up
                } else {
                    down
                }
            }
            _ => {
                let zero = Constant::zero(step.kind.unwrap_or(Type::Integer).machine());
                let is_rising = ir.with_constant(BinaryOp::Greater, step.expr, zero);
                ir.choice(is_rising, up, down, step.span)
            }
        }
    }
}
