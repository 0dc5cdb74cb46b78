//! The semantic pass. There is one type and one scope, so only a name can be wrong.

use super::catalogue::{DIVISION_BY_ZERO, INVALID_INPUT};
use super::tree::{Block, Count, Exprs, For, Simple, Stmt};
use crate::front::check::{Blocks, Flow, Scopes, SourceType};
use crate::front::index::Role;
use crate::front::tree::NoOwnExpr;
use crate::front::tree::{ExprId, ExprKind, PrefixOp};
use crate::front::{Context, Name};
use crate::ir::{self, BinaryOp, Constant, LogicalOp, StmtKind, UnaryOp};
use crate::source::Span;
use crate::stack::deep;

#[derive(Clone, Copy, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
enum Type {
    Integer,
}

impl SourceType for Type {
    const HOW_TO_DEFINE: &str = "assign it first";

    fn machine(self) -> ir::Type {
        ir::Type::Int
    }
}

type Checker<'a> = crate::front::check::Checker<'a, Type, NoOwnExpr, State>;

struct State {
    /// Sets each variable to 0, in case that its definition has not run when it is read.
    prologue: ir::Block,
}

pub fn check(cx: &mut Context, code: &Block, exprs: &Exprs) {
    let mut scopes = Scopes::new();
    let outer = scopes.enter(cx, Span::NOWHERE, None);
    let state = State { prologue: ir::Block::new() };
    let mut checker = Checker { cx, exprs, scopes, state };
    let (body, _) = checker.block(code);
    checker.state.prologue.extend(body);
    let locals = checker.scopes.leave(checker.cx, outer);
    checker.cx.ir.define_top_level(locals, checker.state.prologue);
}

impl Blocks for Checker<'_> {
    type Stmt = Stmt;

    const ARE_SCOPES: bool = false;

    fn stmt(&mut self, stmt: &Stmt, out: &mut ir::Block) -> (Flow, Span) {
        match stmt {
            Stmt::Simple(simple) => {
                out.push(self.simple(&simple.value, simple.span));
                (Flow::Continues, simple.span)
            }
            Stmt::If(conditional) => (self.conditional(conditional, out), conditional.span()),
            Stmt::While(repeat) => (self.while_loop(repeat, out), repeat.condition.span),
            Stmt::For(count) => (self.count(count, out), count.header.span),
            Stmt::Skipped(span) => (Flow::Unknown, *span),
        }
    }

    fn test(&mut self, condition: ExprId) -> ir::ExprId {
        self.expr(condition)
    }
}

impl Checker<'_> {
    fn simple(&mut self, simple: &Simple, span: Span) -> ir::Stmt {
        let (target, value) = match *simple {
            Simple::Assign(target, value) => (target, self.expr(value)),
            Simple::Read(target) => {
                (target, self.cx.ir.scan(ir::Type::Int, INVALID_INPUT, target.span))
            }
            Simple::Print(name) => {
                let line_break = self.cx.ir.constant(Constant::String((*b"\n").into()), span);
                let values = [self.variable(name), line_break];
                return ir::Stmt::new(StmtKind::Write(values.into()), span);
            }
        };
        ir::Stmt::assign(self.target(target, Role::Variable), value, span)
    }

    /// The first assignment in the text defines a variable.
    fn target(&mut self, name: Name, role: Role) -> ir::VariableId {
        self.scopes.write(self.cx, name).map(|variable| variable.id).unwrap_or_else(|| {
            let variable = self.scopes.define(self.cx, name, Some(Type::Integer), role);
            let zero = self.cx.ir.constant(Constant::Int(0), Span::NOWHERE);
            self.state.prologue.push(ir::Stmt::assign(variable, zero, Span::NOWHERE));
            variable
        })
    }

    fn variable(&mut self, name: Name) -> ir::ExprId {
        self.scopes.operand(self.cx, name, || None).expr
    }

    fn count(&mut self, For { header, body }: &For, out: &mut ir::Block) -> Flow {
        let Count { name, start, step, limit } = header.value;
        let (span, start) = (header.span, self.expr(start));
        let step = step
            .map(|step| self.expr(step))
            .unwrap_or_else(|| self.cx.ir.constant(Constant::Int(1), span));
        let limit = self.expr(limit);
        let counter = self.target(name, Role::LoopVariable);
        // All three are evaluated once, and before the counter changes.
        let (mut targets, mut values) = (vec![Some(counter)], vec![start]);
        let [step, limit] = [("step", step), ("limit", limit)].map(|(name, value)| {
            if self.cx.ir.as_constant(value).is_some() {
                return value;
            }
            let kept = self.scopes.temporary(self.cx, name, Some(Type::Integer));
            targets.push(Some(kept));
            values.push(value);
            self.cx.ir.expr(ir::ExprKind::Variable(kept), span)
        });
        out.push(ir::Stmt::assign_all(targets.into(), values.into(), span));

        let (body, _) = self.block(body);
        let current = self.cx.ir.expr(ir::ExprKind::Variable(counter), span);
        let next = ir::Stmt::assign(
            counter,
            self.cx.ir.binary(BinaryOp::Add, ir::Type::Int, current, step),
            span,
        );
        out.push(ir::Stmt::repeat(
            goes_on(&mut self.cx.ir, [current, step, limit], span),
            body,
            vec![next],
            span,
        ));
        Flow::Continues
    }

    fn expr(&mut self, id: ExprId) -> ir::ExprId {
        let span = self.exprs[id].span;
        deep(|| match self.exprs[id].kind {
            ExprKind::Literal(id) => self.cx.ir.expr(ir::ExprKind::Constant(id), span),
            ExprKind::Variable(symbol) => self.variable(Name { symbol, span }),
            ExprKind::Parenthesized(inner) => self.expr(inner),
            ExprKind::Prefix(operator, operand) => {
                let op =
                    if operator.op == PrefixOp::Not { UnaryOp::Not } else { UnaryOp::NegateInt };
                let operand = self.expr(operand);
                self.cx.ir.unary(op, operand, span)
            }
            ExprKind::Binary(operator, a, b) => {
                let operands = [a, b].map(|operand| self.expr(operand));
                self.cx.ir.checked(operator.op, ir::Type::Int, operands, DIVISION_BY_ZERO)
            }
            ExprKind::Logical(operator, a, b) => {
                let [a, b] = [a, b].map(|operand| self.expr(operand));
                self.cx.ir.expr(ir::ExprKind::Logical(operator.op, a, b), span)
            }
            ExprKind::Error(operands) => {
                operands.into_iter().flatten().for_each(|operand| _ = self.expr(operand));
                self.cx.untyped::<Type>(span).expr
            }
            ExprKind::Call(_) | ExprKind::Own(_) => self.cx.untyped::<Type>(span).expr,
        })
    }
}

/// Whether the counter has not passed the limit in the direction of the step. A step of 0 has none.
fn goes_on(
    ir: &mut ir::Program,
    [counter, step, limit]: [ir::ExprId; 3],
    span: Span,
) -> ir::ExprId {
    let [up, down] = [BinaryOp::LessOrEqual, BinaryOp::GreaterOrEqual]
        .map(|op| ir.binary(op, ir::Type::Int, counter, limit));
    match ir.as_constant(step) {
        Some(Constant::Int(1..)) => up,
        Some(Constant::Int(..=-1)) => down,
        _ => {
            let [rises, stands] = [BinaryOp::Greater, BinaryOp::Equal]
                .map(|op| ir.with_constant(op, step, Constant::Int(0)));
            let otherwise = ir.expr(ir::ExprKind::Logical(LogicalOp::Or, stands, down), span);
            ir.choice(rises, up, otherwise, span)
        }
    }
}
