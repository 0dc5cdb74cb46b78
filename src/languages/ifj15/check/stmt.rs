//! Blocks and control flow.

use super::Checker;
use crate::front::check::{Blocks, Flow};
use crate::front::tree::{ExprId, If, Loop};
use crate::ir;
use crate::languages::ifj15::tree::{Count, For, Stmt};
use crate::options::Extension;
use crate::source::Span;

impl Blocks for Checker<'_> {
    type Stmt = Stmt;

    fn stmt(&mut self, stmt: &Stmt, out: &mut ir::Block) -> (Flow, Span) {
        match stmt {
            Stmt::Simple(simple) => (self.simple(simple, out), simple.span),
            Stmt::Block(block) => {
                (self.scoped(|checker| checker.statements(&block.value, out)), block.span)
            }
            Stmt::Skipped(span) => (Flow::Unknown, *span),
            Stmt::Unbraced(only) => self.unbraced(only, out),
            Stmt::If(conditional) => (self.branches(conditional, out), conditional.span()),
            Stmt::While(repeat) => (self.while_loop(repeat, out), repeat.condition.span),
            Stmt::Do(repeat) => (self.do_loop(repeat, out), repeat.condition.span),
            Stmt::For(count) => {
                (self.scoped(|checker| checker.count(count, out)), count.header.span)
            }
        }
    }

    fn test(&mut self, condition: ExprId) -> ir::ExprId {
        self.truth(condition)
    }
}

impl Checker<'_> {
    fn unbraced(&mut self, only: &Stmt, out: &mut ir::Block) -> (Flow, Span) {
        let (flow, span) = self.stmt(only, out);
        self.cx.require(Extension::Simple, span, "a body without braces");
        (flow, span)
    }

    fn branches(&mut self, conditional: &If<Stmt>, out: &mut ir::Block) -> Flow {
        self.cx.require_plain_if(Extension::Simple, conditional);
        self.conditional(conditional, out)
    }

    fn do_loop(&mut self, Loop { condition, body }: &Loop<Stmt>, out: &mut ir::Block) -> Flow {
        let (block, _) = self.block(body);
        let test = self.test(condition.value);
        out.push(self.cx.ir.repeat_after(block, test, false, condition.span));
        Flow::Continues
    }

    fn count(&mut self, For { header, body }: &For, out: &mut ir::Block) -> Flow {
        let span = header.span;
        let Count { ref start, condition, step: (target, value) } = header.value;
        out.push(self.define(start, span));
        let condition = self.truth(condition);
        let value = self.expr(value);
        let step = self.store(target, value, span).into_iter().collect();
        let (body, _) = self.block(body);
        out.push(ir::Stmt::repeat(condition, body, step, span));
        Flow::Continues
    }
}
