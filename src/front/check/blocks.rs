//! The walk over blocks and branches, which is the same in every language.

use super::{Flow, Reach, Scopes, SourceType};
use crate::front::Context;
use crate::front::tree::{Block, ExprId, Exprs, If, Loop};
use crate::ir::{self, StmtKind};
use crate::source::Span;
use crate::stack::deep;

/// The semantic pass of a language that has types `T`, and expressions `X` of its own.
pub struct Checker<'a, T, X, S> {
    pub cx: &'a mut Context,
    pub exprs: &'a Exprs<X>,
    pub scopes: Scopes<T>,
    /// What else the language keeps track of.
    pub state: S,
}

/// What a language adds to its [`Checker`] to have its blocks walked.
pub trait Blocks {
    type Stmt;

    /// Whether the names that a block defines end with it.
    const ARE_SCOPES: bool = true;

    /// Checks a statement and appends its code to `out`. Also gives its place, or its header's.
    fn stmt(&mut self, stmt: &Self::Stmt, out: &mut ir::Block) -> (Flow, Span);

    /// Checks an expression that decides a branch, and makes a bool of it.
    fn test(&mut self, condition: ExprId) -> ir::ExprId;
}

type Stmt<C> = <C as Blocks>::Stmt;

impl<T: SourceType, X, S> Checker<'_, T, X, S>
where
    Self: Blocks,
{
    /// Checks a block in the current scope.
    pub fn statements(&mut self, block: &Block<Stmt<Self>>, out: &mut ir::Block) -> Flow {
        let mut reach = Reach::START;
        out.reserve_exact(block.statements.len());
        for stmt in &block.statements {
            let (flow, span) = deep(|| self.stmt(stmt, out));
            reach.pass(self.cx, span, flow);
        }
        self.cx.record_reach(block.end);
        reach.flow()
    }

    /// Checks a block in a scope of its own.
    pub fn block(&mut self, block: &Block<Stmt<Self>>) -> (ir::Block, Flow) {
        let mut out = ir::Block::new();
        let flow = self.scoped(|checker| checker.statements(block, &mut out));
        (out, flow)
    }

    pub fn scoped<R>(&mut self, check: impl FnOnce(&mut Self) -> R) -> R {
        if !Self::ARE_SCOPES {
            return check(self);
        }
        self.scopes.open();
        let result = check(self);
        self.scopes.close(self.cx);
        result
    }

    pub fn conditional(&mut self, conditional: &If<Stmt<Self>>, out: &mut ir::Block) -> Flow {
        let mut flow = Flow::Leaves;
        let mut arms = Vec::with_capacity(conditional.arms.len());
        for (header, block) in &conditional.arms {
            let condition = self.test(header.value);
            let (block, arm_flow) = self.block(block);
            flow = flow.min(arm_flow);
            arms.push(ir::Arm { condition, block });
        }
        let (otherwise, otherwise_flow) = self.otherwise(conditional.otherwise.as_ref());
        out.push(ir::Stmt::new(StmtKind::If { arms: arms.into(), otherwise }, conditional.span()));
        flow.min(otherwise_flow)
    }

    /// A missing `else` is an empty one.
    pub fn otherwise(&mut self, block: Option<&Block<Stmt<Self>>>) -> (ir::Block, Flow) {
        block.map_or((ir::Block::new(), Flow::Continues), |block| self.block(block))
    }

    /// A loop never counts as leaving its block.
    pub fn while_loop(
        &mut self,
        Loop { condition: header, body }: &Loop<Stmt<Self>>,
        out: &mut ir::Block,
    ) -> Flow {
        let condition = self.test(header.value);
        let (body, _) = self.block(body);
        out.push(ir::Stmt::repeat(condition, body, ir::Block::new(), header.span));
        Flow::Continues
    }
}
