//! What nil means to operators, conversions and conditions.

use super::{Checker, Typed};
use crate::front::tree::ExprId;
use crate::ir::{self, BinaryOp, Cause, Constant, ExprKind, Routine, UnaryOp};
use crate::languages::ifj21::catalogue::UNEXPECTED_NIL;
use crate::languages::ifj21::tree::Type;

/// A value, and whether evaluating it can be observed other than as a nil error.
pub type Operand = (Typed, bool);

impl Checker<'_> {
    pub fn operand(&mut self, id: ExprId) -> Operand {
        let before = self.state.effects;
        (self.expr(id), self.state.effects > before)
    }

    pub fn may_be_nil(&self, value: Typed) -> bool {
        match self.cx.ir.exprs[value.expr].kind {
            ExprKind::Constant(id) => id == ir::ConstantId::NIL,
            ExprKind::Unary(..)
            | ExprKind::Binary(..)
            | ExprKind::Logical(..)
            | ExprKind::Guard { .. } => false,
            _ => true,
        }
    }

    /// The operands, each checked not to be nil. All are evaluated before the first check, so
    /// where that order shows, they wait in temporaries that `prelude` fills.
    pub fn present(&mut self, operands: &[Operand], prelude: &mut ir::Block) -> Vec<Typed> {
        let first_check = operands.iter().position(|&(value, _)| self.may_be_nil(value));
        let shows = first_check
            .is_some_and(|first| operands[first + 1..].iter().any(|&(_, has_effect)| has_effect));
        let checked = |&(value, _): &Operand| {
            let may_be_nil = self.may_be_nil(value);
            let mut value = if shows { self.scopes.keep(self.cx, value, prelude) } else { value };
            if may_be_nil {
                value.expr = self.cx.ir.non_nil(value.expr, Cause::Nil, UNEXPECTED_NIL);
            }
            value
        };
        operands.iter().map(checked).collect()
    }

    /// A value as the type that it fits. Nil stays nil.
    pub fn converted(&mut self, value: Typed, wanted: Type) -> Typed {
        if (value.kind, wanted) == (Some(Type::Integer), Type::Number) && self.may_be_nil(value) {
            let expr = self.cx.ir.apply(Routine::FloatOrNil, &[value.expr], value.span);
            return Typed { expr, kind: Some(wanted), ..value };
        }
        self.widened(value, wanted)
    }

    /// [`Checker::converted`] for a value that is known not to be nil.
    pub fn widened(&mut self, mut value: Typed, wanted: Type) -> Typed {
        if (value.kind, wanted) == (Some(Type::Integer), Type::Number) {
            value.expr = self.cx.ir.unary(UnaryOp::IntToFloat, value.expr, value.span);
        }
        Typed { kind: value.kind.map(|_| wanted), ..value }
    }

    /// Everything is true but nil and `false`.
    pub fn truth(&mut self, value: Typed) -> ir::ExprId {
        match value.kind {
            Some(Type::Boolean) if !self.may_be_nil(value) => value.expr,
            Some(Type::Boolean) => {
                self.cx.ir.with_constant(BinaryOp::Equal, value.expr, Constant::Bool(true))
            }
            _ => self.cx.ir.with_constant(BinaryOp::NotEqual, value.expr, Constant::Nil),
        }
    }
}
