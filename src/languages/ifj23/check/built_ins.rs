//! The built-in functions.

use crate::ir::{self, Cause, ExprKind, Routine, StmtKind, Symbol, UnaryOp};
use crate::languages::ifj23::catalogue::CHARACTER_CODE;
use crate::languages::ifj23::types::*;
use crate::source::Span;

/// What the call of a built-in turns into.
#[derive(Clone, Copy)]
pub enum Action {
    Write,
    Operator(UnaryOp),
    Routine(Routine),
    Character,
}

/// A name, the labels and types of the parameters or `None` for any, the result, and the code.
type BuiltIn = (&'static str, Option<&'static [(&'static str, Type)]>, Option<Type>, Action);

#[rustfmt::skip]
pub const BUILT_INS: [BuiltIn; 10] = [
    ("write", None, None, Action::Write),
    ("readString", Some(&[]), Some(Type::Optional(Base::String)), Action::Routine(Routine::ReadStringOrNil)),
    ("readInt", Some(&[]), Some(Type::Optional(Base::Int)), Action::Routine(Routine::ReadIntOrNil)),
    ("readDouble", Some(&[]), Some(Type::Optional(Base::Double)), Action::Routine(Routine::ReadFloatOrNil)),
    ("Int2Double", Some(&[("_", INT)]), Some(DOUBLE), Action::Operator(UnaryOp::IntToFloat)),
    ("Double2Int", Some(&[("_", DOUBLE)]), Some(INT), Action::Operator(UnaryOp::FloatToInt)),
    ("length", Some(&[("_", STRING)]), Some(INT), Action::Operator(UnaryOp::Length)),
    ("ord", Some(&[("_", STRING)]), Some(INT), Action::Routine(Routine::FirstByte)),
    ("chr", Some(&[("_", INT)]), Some(STRING), Action::Character),
    (
        "substring",
        Some(&[("of", STRING), ("startingAt", INT), ("endingBefore", INT)]),
        Some(Type::Optional(Base::String)),
        Action::Routine(Routine::SubstringOrNil),
    ),
];

impl Action {
    /// `arguments` are as many as the built-in takes.
    pub fn build(
        self,
        ir: &mut ir::Program,
        name: Symbol,
        arguments: Box<[ir::ExprId]>,
        span: Span,
    ) -> ir::ExprId {
        match self {
            Self::Write => ir.expr(
                ExprKind::sequence(vec![ir::Stmt::new(StmtKind::Write(arguments), span)], []),
                span,
            ),
            Self::Operator(op) => ir.unary(op, arguments[0], span),
            Self::Routine(routine) => {
                let function = ir.routine(name, routine);
                ir.expr(ExprKind::Call(function, arguments), span)
            }
            Self::Character => {
                let character =
                    Self::Routine(Routine::CharacterOrNil).build(ir, name, arguments, span);
                ir.non_nil(character, Cause::CharacterCode, CHARACTER_CODE)
            }
        }
    }
}
