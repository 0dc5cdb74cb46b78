//! The walk over blocks and branches, which is the same in every language.

use super::{Flow, Reach, Scopes, SourceType};
use crate::front::Context;
use crate::front::tree::{Block, ExprId, If, Loop};
use crate::ir::{self, StmtKind};
use crate::source::Span;
use crate::stack::deep;

/// A language's checker. It gives the first few methods, and gets the others.
pub trait Blocks {
    type Stmt;
    type Type: SourceType;

    fn parts(&mut self) -> (&mut Context, &mut Scopes<Self::Type>);

    /// Checks a statement and appends its code to `out`. Also gives its place, or its header's.
    fn stmt(&mut self, stmt: &Self::Stmt, out: &mut ir::Block) -> (Flow, Span);

    /// Checks an expression that decides a branch, and makes a bool of it.
    fn test(&mut self, condition: ExprId) -> ir::ExprId;

    /// Checks a block in the current scope.
    fn statements(&mut self, block: &Block<Self::Stmt>, out: &mut ir::Block) -> Flow {
        let mut reach = Reach::START;
        out.reserve_exact(block.statements.len());
        for stmt in &block.statements {
            let (flow, span) = deep(|| self.stmt(stmt, out));
            reach.pass(self.parts().0, span, flow);
        }
        reach.flow()
    }

    /// Checks a block in a scope of its own.
    fn block(&mut self, block: &Block<Self::Stmt>) -> (ir::Block, Flow) {
        let mut out = ir::Block::new();
        let flow = self.scoped(|checker| checker.statements(block, &mut out));
        (out, flow)
    }

    fn scoped<R>(&mut self, check: impl FnOnce(&mut Self) -> R) -> R {
        self.parts().1.open();
        let result = check(self);
        self.parts().1.close();
        result
    }

    fn conditional(&mut self, conditional: &If<Self::Stmt>, out: &mut ir::Block) -> Flow {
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
    fn otherwise(&mut self, block: Option<&Block<Self::Stmt>>) -> (ir::Block, Flow) {
        block.map_or((ir::Block::new(), Flow::Continues), |block| self.block(block))
    }

    /// A loop never counts as leaving its block.
    fn while_loop(
        &mut self,
        Loop { condition: header, body }: &Loop<Self::Stmt>,
        out: &mut ir::Block,
    ) -> Flow {
        let condition = self.test(header.value);
        let (body, _) = self.block(body);
        out.push(ir::Stmt::repeat(condition, body, ir::Block::new(), header.span));
        Flow::Continues
    }
}
