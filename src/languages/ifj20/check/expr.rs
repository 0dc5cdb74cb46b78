//! Operands and operators.

use super::{Checker, Typed};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Name;
use crate::front::check::SourceType;
use crate::front::check::mistakes::{self};
use crate::front::tree::{ExprId, ExprKind, Operator, PrefixOp};
use crate::ir::{self, BinaryOp, Constant, ConstantId, LogicalOp, UnaryOp};
use crate::languages::ifj20::catalogue::DIVISION_BY_ZERO;
use crate::languages::ifj20::tree::Type;
use crate::options::Extension;
use crate::source::Span;
use crate::stack::deep;

impl Checker<'_> {
    pub fn expr(&mut self, id: ExprId) -> Typed {
        let span = self.exprs[id].span;
        match self.exprs[id].kind {
            ExprKind::Literal(constant) => self.literal(constant, span, i32::MAX.into()),
            ExprKind::Variable(symbol) => self.variable(Name { symbol, span }),
            _ => deep(|| self.compound(id, span)),
        }
    }

    fn compound(&mut self, id: ExprId, span: Span) -> Typed {
        match self.exprs[id].kind {
            ExprKind::Literal(_) | ExprKind::Variable(_) => self.expr(id),
            ExprKind::Error(operands) => {
                operands.into_iter().flatten().for_each(|operand| _ = self.expr(operand));
                self.cx.untyped(span)
            }
            ExprKind::Parenthesized(inner) => Typed { span, ..self.expr(inner) },
            ExprKind::Prefix(operator, operand) => self.prefix(operator, operand, span),
            ExprKind::Binary(operator, a, b) => {
                let (a, b) = (self.expr(a), self.expr(b));
                self.binary(operator, a, b, span)
            }
            ExprKind::Logical(operator, a, b) => {
                let (a, b) = (self.expr(a), self.expr(b));
                self.logical(operator, a, b, span)
            }
            ExprKind::Call(ref call) => self.single_call(id, call),
            ExprKind::Own(ref never) => match *never {},
        }
    }

    /// `widest` is the greatest int that 32 bits hold in this place.
    fn literal(&mut self, id: ConstantId, span: Span, widest: i64) -> Typed {
        let kind = match self.cx.ir.constants[id] {
            Constant::Int(number) if number > widest => {
                let warning = Diagnostic::new(
                    Kind::WideInteger,
                    "this constant does not fit in 32 bits",
                )
                .at(span, format!("the course's interpreter cuts it to {}", number as i32))
                .with_note(
                    "`ifjc run` computes in 64 bits, and with `--int32` as that interpreter does",
                );
                self.cx.report(warning);
                Type::Int
            }
            Constant::Int(_) => Type::Int,
            Constant::Float(_) => Type::Float64,
            Constant::String(_) => Type::String,
            Constant::Bool(_) | Constant::Nil => Type::Bool,
        };
        self.cx.typed(ir::ExprKind::Constant(id), kind, span)
    }

    pub fn variable(&mut self, name: Name) -> Typed {
        if name.symbol == self.state.blank && self.scopes.get(name.symbol).is_none() {
            let error = Diagnostic::new(Kind::BlankAsValue, "`_` cannot be read");
            self.cx.report(error.at(name.span, "this only ever takes values"));
            return self.cx.untyped(name.span);
        }
        self.state.functions.read(self.cx, &mut self.scopes, name)
    }

    fn prefix(&mut self, operator: Operator<PrefixOp>, operand: ExprId, span: Span) -> Typed {
        let value = match (operator.op, &self.exprs[operand]) {
            (PrefixOp::Minus, written) if let ExprKind::Literal(id) = written.kind => {
                self.literal(id, written.span, 1 << 31)
            }
            _ => self.expr(operand),
        };
        let Some(kind) = value.kind else { return self.cx.untyped(span) };
        let op = match (operator.op, kind) {
            (PrefixOp::Plus, Type::Int | Type::Float64) => return Typed { span, ..value },
            (PrefixOp::Minus, Type::Int) => UnaryOp::NegateInt,
            (PrefixOp::Minus, Type::Float64) => UnaryOp::NegateFloat,
            (PrefixOp::Not, Type::Bool) => UnaryOp::Not,
            (op, _) => {
                let takes = if op == PrefixOp::Not { "a `bool`" } else { "a number" };
                self.cx.report(mistakes::invalid_operand(
                    self.cx,
                    operator.span,
                    (kind, value.span),
                    takes,
                ));
                return self.cx.untyped(span);
            }
        };
        self.cx.typed(ir::ExprKind::Unary(op, value.expr), kind, span)
    }

    pub fn binary(
        &mut self,
        operator: Operator<BinaryOp>,
        a: Typed,
        b: Typed,
        span: Span,
    ) -> Typed {
        let op = operator.op;
        let kind = self.operand_type(operator, a, b);
        let mut right = b.expr;
        if let (BinaryOp::Divide, Some(divisor)) = (op, b.kind) {
            if (kind.is_some() || a.kind.is_none()) && self.cx.ir.is_literal_zero(right) {
                let error = Diagnostic::new(Kind::DivisionByZero, "division by zero")
                    .at(b.span, "this is always zero");
                self.cx.report(error);
            }
            right = self.cx.ir.non_zero(right, divisor.machine(), DIVISION_BY_ZERO);
        }
        let Some(kind) = kind else { return self.cx.untyped(span) };
        let result = if op.is_comparison() { Type::Bool } else { kind };
        self.cx.typed(ir::ExprKind::Binary(op, kind.machine(), a.expr, right), result, span)
    }

    /// The one type of both operands, if the operator takes it.
    fn operand_type(
        &mut self,
        Operator { op, span }: Operator<BinaryOp>,
        a: Typed,
        b: Typed,
    ) -> Option<Type> {
        let (left, right) = ((a.kind?, a.span), (b.kind?, b.span));
        let is_taken = match left.0 {
            Type::Int | Type::Float64 => true,
            Type::String => op == BinaryOp::Add || op.is_comparison(),
            Type::Bool => op.is_equality() && self.cx.has(Extension::BoolThen),
        };
        if left.0 == right.0 && is_taken {
            return Some(left.0);
        }
        let error = if left.0 == right.0 {
            let takes = if op == BinaryOp::Add || op.is_comparison() {
                "numbers or strings"
            } else {
                "numbers"
            };
            mistakes::invalid_operand(self.cx, span, left, takes)
        } else {
            self.with_way_out(mistakes::mismatched_operands(self.cx, span, left, right), op, a, b)
        };
        self.cx.report(error);
        None
    }

    /// Adds what was probably meant by an operation on two different types.
    fn with_way_out(&self, error: Diagnostic, op: BinaryOp, a: Typed, b: Typed) -> Diagnostic {
        let has = |kind| a.kind == Some(kind) || b.kind == Some(kind);
        match self.cx.ir.exprs[a.expr].kind {
            ir::ExprKind::Binary(first, _, _, middle)
                if first.is_comparison() && op.is_comparison() =>
            {
                let operands = [a.span, self.cx.ir.exprs[middle].span, b.span];
                mistakes::with_two_comparisons(self.cx, error, operands, "&&")
            }
            _ if has(Type::String) && op == BinaryOp::Add => {
                mistakes::with_separate_values(error, [a.span, b.span], "print")
            }
            _ if has(Type::Int) && has(Type::Float64) => {
                let integer = if a.kind == Some(Type::Int) { a } else { b };
                Type::with_conversion(self.cx, error, (Type::Int, integer.span), Type::Float64)
            }
            _ => error,
        }
    }

    fn logical(
        &mut self,
        Operator { op, span: at }: Operator<LogicalOp>,
        a: Typed,
        b: Typed,
        span: Span,
    ) -> Typed {
        let wrong = [a, b]
            .into_iter()
            .find_map(|side| Some((side.kind.filter(|&kind| kind != Type::Bool)?, side.span)));
        if let Some(operand) = wrong {
            self.cx.report(mistakes::invalid_operand(self.cx, at, operand, "two `bool`s"));
            return self.cx.untyped(span);
        }
        self.cx.typed(ir::ExprKind::Logical(op, a.expr, b.expr), Type::Bool, span)
    }
}
