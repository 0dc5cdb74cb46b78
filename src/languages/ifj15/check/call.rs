//! Calls, and the built-in functions.

use super::{Checker, Typed};
use crate::front::check::{BuiltIn, Code};
use crate::front::tree::{Call, ExprId};
use crate::ir::{self, BinaryOp, Cause, ExprKind, Native, UnaryOp};
use crate::languages::ifj15::catalogue::OTHER_FAILURE;
use crate::languages::ifj15::tree::Type::{self, *};
use crate::options::Extension;
use crate::source::Span;

/// What the call of a built-in turns into.
#[derive(Clone, Copy)]
pub enum Action {
    Length,
    Concatenate,
    Native(Native),
}

pub const BUILT_INS: [BuiltIn<Type, Action>; 5] = [
    ("length", Some(&[String]), &[Int], Action::Length),
    ("concat", Some(&[String, String]), &[String], Action::Concatenate),
    ("substr", Some(&[String, Int, Int]), &[String], Action::Native(Native::Substring)),
    ("find", Some(&[String, String]), &[Int], Action::Native(Native::Find)),
    ("sort", Some(&[String]), &[String], Action::Native(Native::Sort)),
];

impl Checker<'_> {
    /// Checks an expression if it is a call.
    pub fn call(&mut self, id: ExprId) -> Option<Typed> {
        let (call, span) = (self.exprs[id].as_call()?, self.exprs[id].span);
        Some(self.resolved(call, span).unwrap_or_else(|| self.cx.untyped(span)))
    }

    /// Wrong arguments do not hide the result, but an unknown callee does.
    fn resolved(&mut self, call: &Call, span: Span) -> Option<Typed> {
        let callee = self.state.functions.callee(self.cx, &mut self.scopes, call.function);
        let values: Vec<_> =
            call.arguments.iter().map(|&argument| self.argument(argument)).collect();
        let (callee, given) =
            (callee?, values.iter().map(|value| value.placed()).collect::<Vec<_>>());
        let signature = callee.signature.as_ref()?;
        signature.check_arguments(self.cx, callee.site(call.function, span), &given);
        let pairs = values.into_iter().zip(&signature.parameters);
        let arguments =
            pairs.map(|(value, parameter)| self.converted(value, parameter.kind)).collect();
        let expr = build(&mut self.cx.ir, callee.code, arguments, span)?;
        Some(Typed { expr, kind: signature.results.first().copied(), span })
    }

    fn argument(&mut self, id: ExprId) -> Typed {
        let written = &self.exprs[id];
        if !written.is_term() && written.as_call().is_none() {
            self.cx.require(Extension::FunExp, written.span, "an expression as an argument");
        }
        self.expr(id)
    }
}

/// There is no code for a built-in that lacks arguments.
fn build(
    ir: &mut ir::Program,
    code: Code<Action>,
    arguments: Box<[ir::ExprId]>,
    span: Span,
) -> Option<ir::ExprId> {
    let kind = match (code, &*arguments) {
        (Code::Function(function), _) => ExprKind::Call(function, arguments),
        (Code::BuiltIn(Action::Length), &[text]) => ExprKind::Unary(UnaryOp::Length, text),
        (Code::BuiltIn(Action::Concatenate), &[a, b]) => {
            ExprKind::Binary(BinaryOp::Add, ir::Type::String, a, b)
        }
        (Code::BuiltIn(Action::Native(native)), _) => ExprKind::Native(native, arguments),
        _ => return None,
    };
    let may_fail = matches!(kind, ExprKind::Native(Native::Substring, _));
    let result = ir.expr(kind, span);
    Some(if may_fail { ir.non_nil(result, Cause::SubstringStart, OTHER_FAILURE) } else { result })
}
