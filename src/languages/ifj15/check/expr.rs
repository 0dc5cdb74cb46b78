//! Operands, operators and conversions.

use super::{Checker, Typed};
use crate::front::Name;
use crate::front::check::{SourceType, misfit, mistakes};
use crate::front::tree::{ExprId, ExprKind, Operator, unparenthesized};
use crate::ir::{self, BinaryOp, Cause, Constant, UnaryOp};
use crate::languages::ifj15::catalogue::{DIVISION_BY_ZERO, UNINITIALISED};
use crate::languages::ifj15::tree::Type::{self, *};
use crate::options::Extension;
use crate::stack::deep;

impl Checker<'_> {
    pub fn expr(&mut self, id: ExprId) -> Typed {
        let span = self.exprs[id].span;
        let value = deep(|| match self.exprs[id].kind {
            ExprKind::Literal(id) => Some(self.cx.typed(
                ir::ExprKind::Constant(id),
                type_of(&self.cx.ir.constants[id]),
                span,
            )),
            ExprKind::Variable(symbol) => Some(self.variable(Name { symbol, span })),
            ExprKind::Parenthesized(inner) => Some(self.expr(inner)),
            ExprKind::Binary(operator, a, b) if operator.op.is_comparison() => {
                let holds = self.binary(operator, [a, b])?.expr;
                let [one, zero] =
                    [1, 0].map(|number| self.cx.ir.constant(Constant::Int(number), span));
                Some(self.cx.typed(ir::ExprKind::Choice([holds, one, zero]), Int, span))
            }
            ExprKind::Binary(operator, a, b) => self.binary(operator, [a, b]),
            ExprKind::Call(_) => {
                self.cx.require(Extension::FunExp, span, "a call in this place");
                self.call(id)
            }
            ExprKind::Error(operands) => {
                operands.into_iter().flatten().for_each(|operand| _ = self.expr(operand));
                None
            }
            ExprKind::Prefix(..) | ExprKind::Logical(..) | ExprKind::Own(_) => None,
        });
        value.map_or_else(|| self.cx.untyped(span), |value| Typed { span, ..value })
    }

    fn variable(&mut self, name: Name) -> Typed {
        let mut value = self.state.functions.read(self.cx, &mut self.scopes, name);
        if self
            .scopes
            .get(name.symbol)
            .is_some_and(|variable| self.state.valueless.contains(&variable.id))
        {
            value.expr = self.cx.ir.non_nil(value.expr, Cause::Uninitialised, UNINITIALISED);
        }
        value
    }

    /// The result has the type in which the operator computes.
    fn binary(
        &mut self,
        Operator { op, span }: Operator<BinaryOp>,
        operands: [ExprId; 2],
    ) -> Option<Typed> {
        let [a, b] = operands.map(|id| self.expr(id));
        if let Some(text) =
            [a, b].iter().find(|value| value.kind == Some(String) && !op.is_comparison())
        {
            let error = mistakes::invalid_operand(self.cx, span, (String, text.span), "numbers");
            self.cx.report(if op == BinaryOp::Add {
                error.with_help("strings are joined with `concat`")
            } else {
                error
            });
            return None;
        }
        let (left, right) = a.kind.zip(b.kind)?;
        if !left.fits(right) {
            self.cx.report(mistakes::mismatched_operands(
                self.cx,
                span,
                (left, a.span),
                (right, b.span),
            ));
            return None;
        }
        let kind = if right == Double { Double } else { left };
        let operands = [a, b].map(|value| self.converted(value, Some(kind)));
        let expr = self.cx.ir.checked(op, kind.machine(), operands, DIVISION_BY_ZERO);
        Some(Typed { expr, kind: Some(kind), span })
    }

    /// A condition holds if it is not 0 as an `int`.
    pub fn truth(&mut self, id: ExprId) -> ir::ExprId {
        if let ExprKind::Binary(operator, a, b) = unparenthesized(self.exprs, id).kind
            && operator.op.is_comparison()
        {
            return self
                .binary(operator, [a, b])
                .unwrap_or_else(|| self.cx.untyped(operator.span))
                .expr;
        }
        let value = self.expr(id);
        if let Some((kind, _)) = misfit(value.kind, Some(Int)) {
            self.cx.report(mistakes::condition_type((kind, value.span), "a number"));
        }
        let number = self.converted(value, Some(Int));
        self.cx.ir.with_constant(BinaryOp::NotEqual, number, Constant::Int(0))
    }

    pub fn converted(&mut self, value: Typed, wanted: Option<Type>) -> ir::ExprId {
        match value.kind.zip(wanted) {
            Some((Int, Double)) => self.cx.ir.unary(UnaryOp::IntToFloat, value.expr, value.span),
            Some((Double, Int)) => self.cx.ir.unary(UnaryOp::FloatToInt, value.expr, value.span),
            _ => value.expr,
        }
    }
}

fn type_of(constant: &Constant) -> Type {
    match constant {
        Constant::Float(_) => Double,
        Constant::String(_) => String,
        _ => Int,
    }
}
