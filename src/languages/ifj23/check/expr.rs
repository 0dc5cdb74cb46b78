//! Operands and operators.

use super::family::Wanted;
use super::{Checker, Typed};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Name;
use crate::front::check::{SourceType, misfit, mistakes};
use crate::front::tree::{ExprId, ExprKind, Operator, unparenthesized};
use crate::ir::{self, BinaryOp, Constant, UnaryOp};
use crate::languages::ifj23::catalogue::DIVISION_BY_ZERO;
use crate::languages::ifj23::tree::Own;
use crate::languages::ifj23::types::*;
use crate::options::Extension;
use crate::source::Span;
use crate::stack::deep;

impl Checker<'_> {
    /// An expression that is all of an initial value, a right side or the like. If it is a call,
    /// the type that is `wanted` helps to choose the function.
    pub fn whole(&mut self, id: ExprId, wanted: Option<Type>) -> Typed {
        self.expr_for(id, wanted.map_or(Wanted::Value, Wanted::Type))
    }

    pub fn expr(&mut self, id: ExprId) -> Typed {
        self.expr_for(id, Wanted::Value)
    }

    fn expr_for(&mut self, id: ExprId, wanted: Wanted) -> Typed {
        let span = self.exprs[id].span;
        let value = deep(|| match self.exprs[id].kind {
            ExprKind::Error(operands) => {
                operands.into_iter().flatten().for_each(|operand| _ = self.expr(operand));
                None
            }
            ExprKind::Literal(id) => Some(self.cx.typed(
                ir::ExprKind::Constant(id),
                type_of(&self.cx.ir.constants[id]),
                span,
            )),
            ExprKind::Variable(symbol) => Some(self.variable(Name { symbol, span })),
            ExprKind::Parenthesized(inner) => {
                self.require_funexp_for_call(inner);
                Some(self.expr_for(inner, wanted))
            }
            ExprKind::Prefix(operator, operand) => self.not(operator.span, operand, span),
            ExprKind::Binary(operator, a, b) if operator.op.is_comparison() => {
                self.comparison_as_value(operator, [a, b])
            }
            ExprKind::Binary(operator, a, b) => self.binary(operator, [a, b]),
            // The lexer has reported the operator.
            ExprKind::Logical(_, a, b) if !self.cx.has(Extension::BoolThen) => {
                self.truth(a);
                self.truth(b);
                None
            }
            ExprKind::Logical(Operator { op, span: at }, a, b) => {
                let [a, b] = self.bools(at, [a, b])?;
                Some(self.cx.typed(ir::ExprKind::Logical(op, a, b), BOOL, span))
            }
            ExprKind::Call(_) => Some(self.call(id, wanted)),
            ExprKind::Own(Own::Unwrap(at, value)) => self.unwrap(at, value),
            ExprKind::Own(Own::Coalesce(at, a, b)) => self.coalesce(at, [a, b]),
            ExprKind::Own(Own::Labelled(_, value)) => Some(self.expr(value)),
            ExprKind::Own(Own::Interpolation(ref parts)) => self.interpolation(parts),
        });
        value.map_or_else(|| self.cx.untyped(span), |value| Typed { span, ..value })
    }

    /// Operands, each of which has to have a value.
    pub fn operands<const N: usize>(&mut self, ids: [ExprId; N]) -> [Typed; N] {
        let values = ids.map(|id| {
            self.require_funexp_for_call(id);
            self.expr(id)
        });
        std::array::from_fn(|index| self.valued(values[index], ids[index]))
    }

    /// `value`, unless it is the call `id` of a function without a result.
    pub fn valued(&mut self, value: Typed, id: ExprId) -> Typed {
        if value.kind != Some(Type::Void) {
            return value;
        }
        let name = unparenthesized(self.exprs, id).as_call().map(|call| call.function);
        let function = name.map_or("this".into(), |name| self.cx.quoted(name));
        let definition =
            name.and_then(|name| self.state.functions.place_of(name.symbol)).unwrap_or_default();
        self.cx.report(mistakes::no_value(Kind::NoValue, &function, value.span, definition));
        self.cx.untyped(value.span)
    }

    /// The condition of an `if` or a `while`.
    pub fn truth(&mut self, id: ExprId) -> ir::ExprId {
        let span = self.exprs[id].span;
        if let ExprKind::Binary(operator, a, b) = unparenthesized(self.exprs, id).kind
            && operator.op.is_comparison()
        {
            return self.comparison(operator, [a, b]).unwrap_or_else(|| self.cx.untyped(span)).expr;
        }
        self.require_funexp_for_call(id);
        let value = self.whole(id, Some(BOOL));
        let value = self.valued(value, id);
        if let Some((kind, _)) = misfit(value.kind, Some(BOOL)) {
            let error = mistakes::condition_type((kind, span), "a comparison or a `Bool`");
            let is_optional = matches!(kind, Type::Optional(_));
            self.cx.report(if is_optional {
                error
                    .with_help("compare it with `nil`, or use `if let`")
                    .with_fix(Span::at(span.start()), "let ")
            } else {
                error
            });
        }
        value.expr
    }

    fn comparison_as_value(
        &mut self,
        operator: Operator<BinaryOp>,
        operands: [ExprId; 2],
    ) -> Option<Typed> {
        let value = self.comparison(operator, operands)?;
        if self.cx.has(Extension::BoolThen) {
            return Some(value);
        }
        let title = "a comparison is not a value";
        self.cx.report(mistakes::only_a_condition(Kind::ComparisonAsValue, title, value.span));
        None
    }

    fn comparison(&mut self, operator: Operator<BinaryOp>, [a, b]: [ExprId; 2]) -> Option<Typed> {
        if let ExprKind::Binary(first, start, middle) = self.exprs[a].kind
            && first.op.is_comparison()
        {
            let error = Diagnostic::new(Kind::ChainedOperator, "comparisons cannot be chained")
                .at(operator.span, "a second comparison")
                .at(first.span, "the first");
            let operands = [start, middle, b].map(|operand| self.exprs[operand].span);
            // Two comparisons may also stand on either side of a missing operator.
            if !matches!(self.exprs[middle].kind, ExprKind::Error(_)) {
                self.cx.report(mistakes::with_two_comparisons(self.cx, error, operands, "&&"));
            }
            return None;
        }
        Some(Typed { kind: Some(BOOL), ..self.binary(operator, [a, b])? })
    }

    /// The result has the type in which the operator computes.
    fn binary(&mut self, operator: Operator<BinaryOp>, operands: [ExprId; 2]) -> Option<Typed> {
        let [a, b] = self.operands(operands);
        let kind = self.common_type(operator, [a, b])?;
        let [left, right] = [a, b].map(|value| self.converted(value, Some(kind)).expr);
        let expr = self.cx.ir.checked(operator.op, kind.machine(), [left, right], DIVISION_BY_ZERO);
        Some(Typed { expr, kind: Some(kind), span: a.span.to(b.span) })
    }

    fn common_type(
        &mut self,
        Operator { op, span }: Operator<BinaryOp>,
        [a, b]: [Typed; 2],
    ) -> Option<Type> {
        let (taken, takes): (&[Type], _) = match op {
            _ if op.is_equality() => (&[], ""),
            BinaryOp::Subtract | BinaryOp::Multiply | BinaryOp::Divide => {
                (&[INT, DOUBLE], "numbers")
            }
            _ => (&[INT, DOUBLE, STRING], "numbers or strings"),
        };
        if !op.is_equality() {
            self.require_operands(span, &[a, b], taken, takes)?;
        }
        let (left, right) = a.kind.zip(b.kind)?;
        let is_widened =
            |from: Type, to: Type| from == Type::IntConstant && to.base() == Some(Base::Double);
        match (left, right) {
            _ if left == right => Some(left),
            (Type::Nil, kind) | (kind, Type::Nil) => Some(kind.settled()),
            _ if is_widened(left, right) || is_widened(right, left) => Some(DOUBLE),
            _ if left.base() == right.base() => Some(left.settled()),
            _ => {
                let error =
                    mistakes::mismatched_operands(self.cx, span, (left, a.span), (right, b.span));
                let is_numeric =
                    [left, right].iter().all(|kind| matches!(kind.settled(), INT | DOUBLE));
                self.cx.report(if is_numeric {
                    error.with_help("convert the `Int` with `Int2Double`")
                } else if op == BinaryOp::Add {
                    let error = error.with_note("a string takes in a value as `\"\\(value)\"`");
                    mistakes::with_separate_values(error, [a.span, b.span], "write")
                } else {
                    error
                });
                None
            }
        }
    }

    /// Reports the first operand whose type is none of those `taken`.
    fn require_operands(
        &mut self,
        operator: Span,
        operands: &[Typed],
        taken: &[Type],
        takes: &str,
    ) -> Option<()> {
        let mut typed = operands.iter().filter_map(|value| Some((value.kind?, value.span)));
        let Some((kind, span)) = typed.find(|(kind, _)| !taken.contains(&kind.settled())) else {
            return Some(());
        };
        let mut error = mistakes::invalid_operand(self.cx, operator, (kind, span), takes);
        if let Some(plain) = kind.base().map(Type::Plain).filter(|plain| taken.contains(plain)) {
            error = Type::with_conversion(self.cx, error, (kind, span), plain);
        }
        self.cx.report(error);
        None
    }

    fn bools<const N: usize>(
        &mut self,
        operator: Span,
        operands: [ExprId; N],
    ) -> Option<[ir::ExprId; N]> {
        let values = self.operands(operands);
        self.require_operands(operator, &values, &[BOOL], "a `Bool`")?;
        Some(values.map(|value| value.expr))
    }

    fn not(&mut self, operator: Span, operand: ExprId, span: Span) -> Option<Typed> {
        if !self.cx.has(Extension::BoolThen) {
            self.cx.require(Extension::BoolThen, operator, "a prefix `!`");
            return None;
        }
        let [operand] = self.bools(operator, [operand])?;
        Some(self.cx.typed(ir::ExprKind::Unary(UnaryOp::Not, operand), BOOL, span))
    }

    /// A value as the type that it fits.
    pub fn converted(&mut self, value: Typed, wanted: Option<Type>) -> Typed {
        if value.kind == Some(Type::IntConstant)
            && wanted.and_then(Type::base) == Some(Base::Double)
        {
            return Typed { expr: self.in_doubles(value.expr), kind: Some(DOUBLE), ..value };
        }
        value
    }

    /// Each literal is converted on its own, so that `1 / 2` becomes a half.
    fn in_doubles(&mut self, constant: ir::ExprId) -> ir::ExprId {
        deep(|| match self.cx.ir.exprs[constant].kind {
            ir::ExprKind::Binary(op, _, a, b) => {
                let [a, b] = [a, b].map(|operand| self.in_doubles(operand));
                self.cx.ir.checked(op, ir::Type::Float, [a, b], DIVISION_BY_ZERO)
            }
            ir::ExprKind::Guard { value, .. } => self.in_doubles(value),
            _ => self.cx.ir.unary(UnaryOp::IntToFloat, constant, self.cx.ir.exprs[constant].span),
        })
    }
}

pub fn type_of(constant: &Constant) -> Type {
    match constant {
        Constant::Nil => Type::Nil,
        Constant::Bool(_) => BOOL,
        Constant::Int(_) => Type::IntConstant,
        Constant::Float(_) => DOUBLE,
        Constant::String(_) => STRING,
    }
}
