//! Rejects the syntax of the extensions that are switched off.

use super::tree::{Block, Exprs, Function, Header, Simple, Stmt};
use crate::front::Context;
use crate::front::tree::{ExprId, ExprKind, PrefixOp, Spanned};
use crate::options::Extension::{BoolThen, FunExp, MultiVal, Unary};
use crate::stack::deep;

pub fn check(cx: &mut Context, functions: &[Function], exprs: &Exprs) {
    if [BoolThen, FunExp, MultiVal, Unary].into_iter().all(|extension| cx.has(extension)) {
        return;
    }
    let mut walker = Walker { cx, exprs };
    for function in functions {
        walker.header(&function.header);
        walker.block(&function.body);
    }
}

struct Walker<'a> {
    cx: &'a mut Context,
    exprs: &'a Exprs,
}

impl Walker<'_> {
    fn header(&mut self, header: &Spanned<Header>) {
        let Some(first) = header.value.results.first() else { return };
        // What a repair adds has no width, so its parentheses do not show.
        if first.span.end() == header.span.end() && !first.span.is_empty() {
            self.cx.require(FunExp, first.span, "a result type without parentheses");
        }
        if let Some(name) = first.name {
            self.cx.require(MultiVal, name.span, "a named result");
        }
    }

    fn block(&mut self, block: &Block) {
        deep(|| block.statements.iter().for_each(|stmt| self.stmt(stmt)));
    }

    fn stmt(&mut self, stmt: &Stmt) {
        match stmt {
            Stmt::Simple(simple) => self.simple(simple),
            Stmt::If(conditional) => {
                for (condition, block) in &conditional.arms {
                    self.expr(condition.value);
                    self.block(block);
                }
                conditional.otherwise.iter().for_each(|block| self.block(block));
                self.cx.require_plain_if(BoolThen, conditional);
            }
            Stmt::For(repeat) => {
                self.simple(&repeat.start);
                self.expr(repeat.condition.value);
                self.simple(&repeat.step);
                self.block(&repeat.body);
            }
            Stmt::Skipped(_) => {}
        }
    }

    fn simple(&mut self, simple: &Spanned<Simple>) {
        match &simple.value {
            Simple::Empty => {}
            Simple::Define(define) => {
                if define.targets.len() > 1 || define.values.len() > 1 {
                    self.cx.require(MultiVal, simple.span, "`:=` with a list");
                }
                define.values.iter().for_each(|&value| self.expr(value));
            }
            Simple::Assign(assign) => match assign.values[..] {
                [only] => self.call_or_expr(only),
                _ => assign.values.iter().for_each(|&value| self.expr(value)),
            },
            &Simple::Update(_, operator, value) => {
                self.cx.require(Unary, operator.span, &format!("`{}=`", operator.op));
                self.expr(value);
            }
            &Simple::Call(call) => self.call_or_expr(call),
            Simple::Return(values) => values.iter().for_each(|&value| self.expr(value)),
        }
    }

    /// A place where even the base language has calls, with terms for arguments.
    fn call_or_expr(&mut self, expr: ExprId) {
        let ExprKind::Call(call) = &self.exprs[expr].kind else { return self.expr(expr) };
        for &argument in &call.arguments {
            match self.exprs[argument].kind {
                ExprKind::Literal(_) | ExprKind::Variable(_) | ExprKind::Error(_) => {}
                _ if self.cx.has(FunExp) => self.expr(argument),
                _ => self.cx.require(
                    FunExp,
                    self.exprs[argument].span,
                    "an expression as an argument",
                ),
            }
        }
    }

    fn expr(&mut self, expr: ExprId) {
        deep(|| match &self.exprs[expr].kind {
            ExprKind::Error(_) | ExprKind::Literal(_) | ExprKind::Variable(_) => {}
            &ExprKind::Parenthesized(inner) => self.expr(inner),
            &ExprKind::Prefix(operator, operand) => {
                if operator.op != PrefixOp::Not {
                    self.cx.require(
                        Unary,
                        operator.span,
                        &format!("a prefix `{}`", self.cx.written(operator.span)),
                    );
                }
                self.expr(operand);
            }
            &ExprKind::Binary(_, a, b) | &ExprKind::Logical(_, a, b) => {
                [a, b].into_iter().for_each(|e| self.expr(e))
            }
            ExprKind::Own(never) => match *never {},
            ExprKind::Call(_) if self.cx.has(FunExp) => self.call_or_expr(expr),
            ExprKind::Call(_) => {
                self.cx.require(FunExp, self.exprs[expr].span, "a call in this place")
            }
        });
    }
}
