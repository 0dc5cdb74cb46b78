//! The code of statements.

use super::function::{FunctionGenerator, OpenLoop};
use crate::code::{Constant, Frame, Op, Operand};
use crate::ir::{Arm, Block, ExprId, Loop, Stmt, StmtKind};
use crate::stack::deep;

impl FunctionGenerator<'_> {
    pub fn block(&mut self, block: &Block) {
        deep(|| block.iter().for_each(|stmt| self.stmt(stmt)));
    }

    fn stmt(&mut self, stmt: &Stmt) {
        self.span = stmt.span;
        self.quote_source();
        self.unquoted_stmt(stmt);
    }

    pub fn unquoted_stmt(&mut self, stmt: &Stmt) {
        match &stmt.kind {
            StmtKind::Assign { targets, values } => {
                self.push_all(values);
                for target in targets.iter().rev() {
                    self.emit(Op::Pop(
                        target.map_or(self.scratch[0], |id| self.naming.variable(id)),
                    ));
                }
            }
            StmtKind::Write(values) => self.write(values),
            StmtKind::If { arms, otherwise } => self.conditional(arms, otherwise),
            StmtKind::Loop(repeat) => self.repeat(repeat),
            StmtKind::Break => self.leave_round("end"),
            StmtKind::Continue => self.leave_round("step"),
            StmtKind::Fail(failure) => self.emit(Op::Fail(*failure)),
            StmtKind::Return(values) => {
                self.push_all(values);
                self.leave();
            }
        }
    }

    /// `WRITE` has no stack form, and nothing may be printed before all is evaluated. So each
    /// computed value waits in a temporary, and so does a global: a later call could change it,
    /// and it may have no value yet.
    fn write(&mut self, values: &[ExprId]) {
        let in_use = self.temporaries_in_use;
        let last_computed = values.iter().rposition(|&value| self.as_operand(value).is_none());
        let mut operands = Vec::with_capacity(values.len());
        for (index, &value) in values.iter().enumerate() {
            let may_change = |operand: &Operand| {
                let is_global = matches!(operand, Operand::Variable(v) if v.frame == Frame::Global);
                is_global && (index > 0 || last_computed.is_some())
            };
            if let Some(operand) = self.as_operand(value).filter(|operand| !may_change(operand)) {
                operands.push(operand);
                continue;
            }
            self.push(value);
            let waiting: Vec<_> = (0..self.ir.arity(value)).map(|_| self.temporary()).collect();
            self.emit_all(waiting.iter().rev().copied().map(Op::Pop));
            operands.extend(waiting.into_iter().map(Operand::from));
        }
        self.emit_all(operands.into_iter().map(Op::Write));
        self.temporaries_in_use = in_use;
    }

    fn conditional(&mut self, arms: &[Arm], otherwise: &Block) {
        let mut construct = self.construct("if");
        let end = self.label(construct, "end");
        let mut reaches_end = false;
        for (index, arm) in arms.iter().enumerate() {
            if index > 0 {
                construct = self.construct("if");
                self.span = self.ir.exprs[arm.condition].span;
                self.quote_source();
            }
            let (span, is_last) = (self.span, index + 1 == arms.len() && otherwise.is_empty());
            let next = if is_last { end } else { self.label(construct, "else") };
            self.jump_if(arm.condition, false, next);
            self.block(&arm.block);
            self.span = span;
            reaches_end |= is_last || self.is_reachable();
            if !is_last {
                self.emit_all(self.is_reachable().then_some(Op::Jump(end)));
                self.emit(Op::Label(next));
            }
        }
        let span = self.span;
        self.block(otherwise);
        self.span = span;
        self.emit_all(reaches_end.then_some(Op::Label(end)));
    }

    fn repeat(&mut self, repeat: &Loop) {
        let (construct, span) = (self.construct("loop"), self.span);
        let (test, end) = (self.label(construct, "test"), self.label(construct, "end"));
        self.emit(Op::Label(test));
        if self.ir.as_constant(repeat.condition) != Some(&Constant::Bool(true)) {
            self.jump_if(repeat.condition, false, end);
        }
        self.loops.push(OpenLoop { construct, is_continued: false });
        self.block(&repeat.body);
        self.span = span;
        if self.loops.last().is_some_and(|innermost| innermost.is_continued) {
            let step = self.label(construct, "step");
            self.emit(Op::Label(step));
        }
        self.block(&repeat.step);
        self.loops.pop();
        self.span = span;
        self.emit_all([Op::Jump(test), Op::Label(end)]);
    }

    /// Jumps to a part of the innermost loop.
    fn leave_round(&mut self, part: &str) {
        let Some(innermost) = self.loops.last_mut() else { return };
        innermost.is_continued |= part == "step";
        let construct = innermost.construct;
        let label = self.label(construct, part);
        self.emit(Op::Jump(label));
    }
}
