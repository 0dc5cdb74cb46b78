//! Operands and operators. An operand of the type `nil` suits every operator.

use super::nil::Operand;
use super::{Checker, Typed};
use crate::diagnostics::Diagnostic;
use crate::front::Name;
use crate::front::check::{SourceType, mistakes};
use crate::front::tree::{ExprId, ExprKind, Operator, PrefixOp};
use crate::ir::{self, BinaryOp, Constant, LogicalOp, Routine, UnaryOp};
use crate::languages::ifj21::catalogue::DIVISION_BY_ZERO;
use crate::languages::ifj21::tree::Type::{self, *};
use crate::languages::ifj21::tree::{Operation, OwnOp};
use crate::options::Extension;
use crate::source::Span;
use crate::stack::deep;

/// What an operator takes.
#[derive(Clone, Copy)]
enum Domain {
    Numbers,
    /// The numbers of `+`, which joins strings in other languages.
    Summands,
    Integers,
    Strings,
    Ordered,
    Booleans,
    Anything,
}

impl Domain {
    /// The types, and how a message names them.
    fn types(self) -> (&'static [Type], &'static str) {
        match self {
            Self::Numbers | Self::Summands => (&[Integer, Number], "numbers"),
            Self::Integers => (&[Integer], "integers"),
            Self::Strings => (&[String], "strings"),
            Self::Ordered => (&[Integer, Number, String], "numbers or strings"),
            Self::Booleans => (&[Boolean], "booleans"),
            Self::Anything => (&[Integer, Number, String, Boolean], "two values of one type"),
        }
    }
}

impl Checker<'_> {
    pub fn expr(&mut self, id: ExprId) -> Typed {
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
            ExprKind::Variable(symbol) => {
                Some(self.state.functions.read(self.cx, &mut self.scopes, Name { symbol, span }))
            }
            ExprKind::Parenthesized(inner) => Some(self.expr(inner)),
            ExprKind::Prefix(operator, operand) => self.prefix(operator, operand, span),
            ExprKind::Binary(operator, a, b) if operator.op.is_equality() => {
                self.equality(operator, [a, b])
            }
            ExprKind::Binary(operator, a, b) => self.binary(operator, [a, b]),
            ExprKind::Own(Operation(operator, a, b)) => self.own(operator, [a, b]),
            ExprKind::Logical(operator, a, b) => self.logical(operator, [a, b], span),
            ExprKind::Call(_) => self.call_as_operand(id),
        });
        value.map_or_else(|| self.cx.untyped(span), |value| Typed { span, ..value })
    }

    /// Adds what was probably meant by two operands that do not suit their operator.
    fn with_way_out(
        &self,
        error: Diagnostic,
        at: Span,
        operands: &[Typed],
        domain: Domain,
    ) -> Diagnostic {
        let &[a, b] = operands else { return error };
        let strings = operands.iter().filter(|value| value.kind == Some(String)).count();
        match (domain, &self.cx.ir.exprs[a.expr].kind) {
            (Domain::Ordered, &ir::ExprKind::Binary(op, _, _, middle)) if op.is_comparison() => {
                let operands = [a.span, self.cx.ir.exprs[middle].span, b.span];
                mistakes::with_two_comparisons(self.cx, error, operands, "and")
            }
            (Domain::Summands, _) if strings == 2 => {
                error.with_help("strings are joined with `..`").with_fix(at, "..")
            }
            (Domain::Summands | Domain::Strings, _) if strings == 1 => {
                let error = error.with_note("strings are joined with `..`, but only to strings");
                mistakes::with_separate_values(error, [a.span, b.span], "write")
            }
            _ => error,
        }
    }

    /// The type in which an operator computes, if it takes its operands.
    fn common_type(&mut self, operator: Span, operands: &[Typed], domain: Domain) -> Option<Type> {
        let (taken, takes) = domain.types();
        let has_booleans = self.cx.has(Extension::BoolThen);
        let is_taken = |kind| taken.contains(&kind) && (kind != Boolean || has_booleans);
        let mut typed = operands
            .iter()
            .filter_map(|value| Some((value.kind?, value.span)))
            .filter(|v| v.0 != Nil);
        let error =
            match (typed.clone().find(|value| !is_taken(value.0)), typed.next(), typed.next()) {
                (Some(wrong), ..) => mistakes::invalid_operand(self.cx, operator, wrong, takes),
                (_, Some(a), Some(b)) if !a.0.fits(b.0) && !b.0.fits(a.0) => {
                    mistakes::mismatched_operands(self.cx, operator, a, b)
                }
                (_, a, b) => {
                    let kind = if b.is_some_and(|b| b.0 == Number) {
                        Number
                    } else {
                        a.map_or(taken[0], |a| a.0)
                    };
                    return operands.iter().all(|value| value.kind.is_some()).then_some(kind);
                }
            };
        self.cx.report(self.with_way_out(error, operator, operands, domain));
        None
    }

    /// Checks two operands, and hands them to `build` as values of their common type, or of
    /// `forced`, that are not nil.
    fn operation(
        &mut self,
        (operator, written): (Span, [ExprId; 2]),
        (domain, forced): (Domain, Option<Type>),
        build: impl FnOnce(&mut Self, [Typed; 2], &mut ir::Block) -> ir::ExprId,
    ) -> Option<Typed> {
        let operands: [Operand; 2] = written.map(|id| self.operand(id));
        let kind = self
            .common_type(operator, &operands.map(|(value, _)| value), domain)
            .map(|kind| forced.unwrap_or(kind))?;
        let mut prelude = ir::Block::new();
        let present = self.present(&operands, &mut prelude);
        let pair = [0, 1].map(|index| self.widened(present[index], kind));
        let result = build(self, pair, &mut prelude);
        Some(Typed { expr: self.cx.ir.after(prelude, result), kind: Some(kind), span: operator })
    }

    fn binary(
        &mut self,
        Operator { op, span }: Operator<BinaryOp>,
        operands: [ExprId; 2],
    ) -> Option<Typed> {
        let build = |checker: &mut Self, pair, _: &mut _| checker.apply(op, pair);
        match op {
            BinaryOp::Divide => {
                self.operation((span, operands), (Domain::Numbers, Some(Number)), build)
            }
            BinaryOp::Add => self.operation((span, operands), (Domain::Summands, None), build),
            _ if op.is_comparison() => Some(Typed {
                kind: Some(Boolean),
                ..self.operation((span, operands), (Domain::Ordered, None), build)?
            }),
            _ => self.operation((span, operands), (Domain::Numbers, None), build),
        }
    }

    fn own(
        &mut self,
        Operator { op, span }: Operator<OwnOp>,
        operands: [ExprId; 2],
    ) -> Option<Typed> {
        let at = (span, operands);
        match op {
            OwnOp::Concatenate => {
                self.operation(at, (Domain::Strings, None), |checker, pair, _| {
                    checker.apply(BinaryOp::Add, pair)
                })
            }
            OwnOp::FloorDivide => {
                self.operation(at, (Domain::Integers, None), |checker, pair, _| {
                    checker.apply(BinaryOp::Divide, pair)
                })
            }
            OwnOp::Modulo => self.operation(at, (Domain::Numbers, None), Self::modulo),
            OwnOp::Power => self.operation(at, (Domain::Numbers, Some(Number)), Self::power),
        }
    }

    fn apply(&mut self, op: BinaryOp, [a, b]: [Typed; 2]) -> ir::ExprId {
        let right = if op == BinaryOp::Divide { self.non_zero(b) } else { b.expr };
        self.cx.ir.binary(op, a.kind.unwrap_or(Nil).machine(), a.expr, right)
    }

    fn non_zero(&mut self, divisor: Typed) -> ir::ExprId {
        let checked = self.cx.ir.non_zero(
            divisor.expr,
            divisor.kind.unwrap_or(Integer).machine(),
            DIVISION_BY_ZERO,
        );
        self.state.effects += usize::from(checked != divisor.expr);
        checked
    }

    fn modulo(&mut self, [a, b]: [Typed; 2], prelude: &mut ir::Block) -> ir::ExprId {
        if a.kind == Some(Number) {
            let divisor = self.non_zero(b);
            return self.cx.ir.apply(Routine::FloatModulo, &[a.expr, divisor], a.span.to(b.span));
        }
        let [a, b] = [a, b].map(|value| self.scopes.keep(self.cx, value, prelude));
        let quotient = self.apply(BinaryOp::Divide, [a, b]);
        let multiple = self.cx.ir.binary(BinaryOp::Multiply, ir::Type::Int, quotient, b.expr);
        self.cx.ir.binary(BinaryOp::Subtract, ir::Type::Int, a.expr, multiple)
    }

    /// A negative exponent divides by the base.
    fn power(&mut self, pair: [Typed; 2], prelude: &mut ir::Block) -> ir::ExprId {
        let [base, exponent] = pair.map(|value| self.scopes.keep(self.cx, value, prelude));
        let divides = self.cx.ir.with_constant(BinaryOp::Less, exponent.expr, Constant::float(0.0));
        let divisor = self.non_zero(base);
        let checked = self.cx.ir.choice(divides, divisor, base.expr, base.span);
        self.cx.ir.apply(Routine::Power, &[checked, exponent.expr], base.span.to(exponent.span))
    }

    fn equality(
        &mut self,
        Operator { op, span }: Operator<BinaryOp>,
        operands: [ExprId; 2],
    ) -> Option<Typed> {
        let operands = operands.map(|id| self.expr(id));
        let kind = self.common_type(span, &operands, Domain::Anything)?;
        let [a, b] = operands.map(|value| self.converted(value, kind).expr);
        Some(self.cx.typed(
            ir::ExprKind::Binary(op, kind.machine(), a, b),
            Boolean,
            operands[0].span.to(operands[1].span),
        ))
    }

    /// The result is one of the operands, so it may be nil.
    fn logical(
        &mut self,
        Operator { op, span: at }: Operator<LogicalOp>,
        operands: [ExprId; 2],
        span: Span,
    ) -> Option<Typed> {
        let [a, b] = operands.map(|id| self.expr(id));
        self.common_type(at, &[a, b], Domain::Booleans)?;
        if !self.may_be_nil(a) && !self.may_be_nil(b) {
            return Some(self.cx.typed(ir::ExprKind::Logical(op, a.expr, b.expr), Boolean, span));
        }
        let mut prelude = ir::Block::new();
        let a = self.scopes.keep(self.cx, a, &mut prelude);
        let (holds, [yes, no]) =
            (self.truth(a), if op == LogicalOp::And { [b, a] } else { [a, b] });
        let chosen = self.cx.ir.choice(holds, yes.expr, no.expr, span);
        Some(Typed { expr: self.cx.ir.after(prelude, chosen), kind: Some(Boolean), span })
    }

    fn prefix(
        &mut self,
        Operator { op, span: at }: Operator<PrefixOp>,
        operand: ExprId,
        span: Span,
    ) -> Option<Typed> {
        if op == PrefixOp::Minus {
            self.cx.require(Extension::Operators, at, "a prefix `-`");
        }
        let value = self.expr(operand);
        let domain = match op {
            PrefixOp::Not => Domain::Booleans,
            PrefixOp::Length => Domain::Strings,
            PrefixOp::Plus | PrefixOp::Minus => Domain::Numbers,
        };
        let (op, kind) = match self.common_type(at, &[value], domain)? {
            Boolean => (UnaryOp::Not, Boolean),
            String => (UnaryOp::Length, Integer),
            Number => (UnaryOp::NegateFloat, Number),
            Integer | Nil => (UnaryOp::NegateInt, Integer),
        };
        let operand = if op == UnaryOp::Not {
            self.truth(value)
        } else {
            self.present(&[(value, false)], &mut Vec::new())[0].expr
        };
        Some(Typed { expr: self.cx.ir.unary(op, operand, span), kind: Some(kind), span })
    }
}

fn type_of(constant: &Constant) -> Type {
    match constant {
        Constant::Nil => Nil,
        Constant::Bool(_) => Boolean,
        Constant::Int(_) => Integer,
        Constant::Float(_) => Number,
        Constant::String(_) => String,
    }
}
