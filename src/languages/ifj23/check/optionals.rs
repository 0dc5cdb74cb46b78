//! The ways out of an optional: `!`, `??`, and a hole in a string.

use super::{Checker, Typed};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::check::SourceType;
use crate::front::check::mistakes::{self};
use crate::front::tree::{ExprId, ExprKind};
use crate::ir::{self, BinaryOp, Cause, Constant, Routine};
use crate::languages::ifj23::catalogue::UNEXPECTED_NIL;
use crate::languages::ifj23::tree::Own;
use crate::languages::ifj23::types::*;
use crate::source::Span;

impl Checker<'_> {
    pub fn unwrap(&mut self, operator: Span, operand: ExprId) -> Option<Typed> {
        if let ExprKind::Own(Own::Unwrap(first, _)) = self.exprs[operand].kind {
            let error =
                Diagnostic::new(Kind::ChainedOperator, "a value can be unwrapped only once");
            self.cx.report(error.at(operator, "a second `!`").at(first, "the first"));
            return None;
        }
        let [value] = self.operands([operand]);
        let base = self.wrapped(operator, value)?;
        Some(Typed {
            expr: self.cx.ir.non_nil(value.expr, Cause::Nil, UNEXPECTED_NIL),
            kind: Some(base),
            ..value
        })
    }

    /// The type inside an operand that has to be an optional.
    fn wrapped(&mut self, operator: Span, value: Typed) -> Option<Type> {
        match value.kind? {
            Type::Optional(base) => return Some(Type::Plain(base)),
            kind => self.cx.report(mistakes::invalid_operand(
                self.cx,
                operator,
                (kind, value.span),
                "an optional",
            )),
        }
        None
    }

    pub fn coalesce(&mut self, operator: Span, operands: [ExprId; 2]) -> Option<Typed> {
        let [value, fallback] = self.operands(operands);
        let wanted = match (value.kind?, fallback.kind) {
            (Type::Nil, other) => other?.base().map_or(INT, Type::Plain),
            _ => self.wrapped(operator, value)?,
        };
        if let Some(kind) = fallback.kind.filter(|kind| !kind.fits(wanted)) {
            let error = mistakes::mismatched_operands(
                self.cx,
                operator,
                (value.kind?, value.span),
                (kind, fallback.span),
            );
            let is_optional = matches!(kind, Type::Optional(_) | Type::Nil);
            self.cx.report(if is_optional {
                error.with_help("the right side cannot be nil")
            } else {
                error
            });
            return None;
        }
        let fallback = self.converted(fallback, Some(wanted)).expr;
        Some(Typed {
            expr: self.unless_nil(value, fallback, |_, value| value),
            kind: Some(wanted),
            ..value
        })
    }

    /// `fallback` if the value is nil, and otherwise what `present` makes of it.
    fn unless_nil(
        &mut self,
        value: Typed,
        fallback: ir::ExprId,
        present: impl FnOnce(&mut ir::Program, ir::ExprId) -> ir::ExprId,
    ) -> ir::ExprId {
        let mut prelude = ir::Block::new();
        let kept = self.scopes.keep(self.cx, value, &mut prelude).expr;
        let ir = &mut self.cx.ir;
        let (is_nil, present) =
            (ir.with_constant(BinaryOp::Equal, kept, Constant::Nil), present(ir, kept));
        let chosen = ir.choice(is_nil, fallback, present, value.span);
        ir.after(prelude, chosen)
    }

    pub fn interpolation(&mut self, parts: &[ExprId]) -> Option<Typed> {
        self.state.open_holes += 1;
        let mut whole: Option<Typed> = None;
        for &part in parts {
            let [value] = self.operands([part]);
            let text = self.as_text(value);
            let expr = whole.map_or(text, |so_far| {
                self.cx.ir.binary(BinaryOp::Add, ir::Type::String, so_far.expr, text)
            });
            whole = Some(Typed { expr, kind: Some(STRING), ..value });
        }
        self.state.open_holes -= 1;
        whole
    }

    /// The string that `write` would print.
    fn as_text(&mut self, value: Typed) -> ir::ExprId {
        let span = value.span;
        let literal = |ir: &mut ir::Program, text: &str| {
            ir.constant(Constant::String(text.as_bytes().into()), span)
        };
        let convert = |ir: &mut ir::Program, plain| match value.kind.and_then(Type::base) {
            Some(Base::Int) => ir.apply(Routine::IntToText, &[plain], span),
            Some(Base::Double) => ir.apply(Routine::FloatToText, &[plain], span),
            Some(Base::Bool) => {
                let [yes, no] = ["true", "false"].map(|text| literal(ir, text));
                ir.choice(plain, yes, no, span)
            }
            Some(Base::String) | None => plain,
        };
        if matches!(value.kind, Some(Type::Optional(_) | Type::Nil)) {
            let nothing = literal(&mut self.cx.ir, "");
            self.unless_nil(value, nothing, convert)
        } else {
            convert(&mut self.cx.ir, value.expr)
        }
    }
}
