//! Calls, and the built-in functions.

use super::values::Values;
use super::{Checker, Typed};
use crate::diagnostics::Kind;
use crate::front::check::mistakes::{self};
use crate::front::check::{BuiltIn, Code};
use crate::front::tree::{ExprId, ExprKind, Operator, PrefixOp};
use crate::ir::{self, Routine, StmtKind, Symbol, UnaryOp};
use crate::languages::ifj21::tree::Type::{self, *};
use crate::options::Extension;
use crate::source::Span;
use crate::stack::deep;

/// What the call of a built-in turns into.
#[derive(Clone, Copy)]
pub enum Action {
    Write,
    /// A routine that takes nil too.
    Lenient(Routine),
    /// A routine on strings and ints, none of which may be nil.
    Strict(Routine),
}

pub const BUILT_INS: [BuiltIn<Type, Action>; 8] = [
    ("write", None, &[], Action::Write),
    ("reads", Some(&[]), &[String], Action::Lenient(Routine::ReadStringOrNil)),
    ("readi", Some(&[]), &[Integer], Action::Lenient(Routine::ReadIntOrNil)),
    ("readn", Some(&[]), &[Number], Action::Lenient(Routine::ReadFloatOrNil)),
    ("tointeger", Some(&[Number]), &[Integer], Action::Lenient(Routine::IntOrNil)),
    (
        "substr",
        Some(&[String, Number, Number]),
        &[String],
        Action::Strict(Routine::InclusiveSubstring),
    ),
    ("ord", Some(&[String, Integer]), &[Integer], Action::Strict(Routine::ByteOrNil)),
    ("chr", Some(&[Integer]), &[String], Action::Strict(Routine::CharacterOrNil)),
];

/// The code of a call, with the types of its results.
pub struct Results {
    pub expr: ir::ExprId,
    pub types: Vec<Type>,
    pub span: Span,
}

impl Checker<'_> {
    /// Wrong arguments do not hide the results, but an unknown callee does.
    pub fn call(&mut self, id: ExprId) -> Option<Results> {
        let (call, span) = (self.exprs[id].as_call()?, self.exprs[id].span);
        let callee = self.state.functions.callee(self.cx, &mut self.scopes, call.function);
        call.arguments.iter().for_each(|&argument| self.require_term(argument));
        let values = deep(|| self.values(&call.arguments));
        self.state.effects += 1;
        let callee = callee?;
        let signature = callee.signature.clone()?;
        let wanted: Vec<_> = signature.parameters.iter().map(|parameter| parameter.kind).collect();
        if values.is_known {
            let counted = values.items.iter().take(values.written.max(wanted.len()));
            let given: Vec<_> = counted.map(|item| item.placed()).collect();
            signature.check_arguments(self.cx, callee.site(call.function, span), &given);
        }
        let name = call.function.symbol;
        let kind = match callee.code {
            Code::Function(function) => {
                ir::ExprKind::Call(function, self.fitted(values, &wanted).into())
            }
            Code::BuiltIn(Action::Lenient(routine)) => ir::ExprKind::Call(
                self.cx.ir.routine(name, routine),
                self.fitted(values, &wanted).into(),
            ),
            Code::BuiltIn(Action::Strict(routine)) => self.strict(name, routine, values, span),
            Code::BuiltIn(Action::Write) => self.write(values, span),
        };
        Some(Results { expr: self.cx.ir.expr(kind, span), types: signature.results.clone(), span })
    }

    /// The arguments as single values. If a last call has to be unpacked, all are evaluated by
    /// the block that comes with them.
    fn singly(&mut self, mut values: Values) -> (ir::Block, Vec<(Typed, bool)>) {
        let (singles, mut block) = (values.singles(), ir::Block::new());
        let Some(call) = values.spread.take() else {
            return (block, values.items.into_iter().zip(values.effects).collect());
        };
        let mut items: Vec<_> = values.items[..singles]
            .iter()
            .map(|&item| self.scopes.keep(self.cx, item, &mut block))
            .collect();
        let (call, results) = self.unpacked(&call, usize::MAX);
        block.extend(call);
        items.extend(results);
        (block, items.into_iter().map(|item| (item, false)).collect())
    }

    fn strict(
        &mut self,
        name: Symbol,
        routine: Routine,
        values: Values,
        span: Span,
    ) -> ir::ExprKind {
        let (mut block, mut operands) = self.singly(values);
        operands.truncate(routine.parameters());
        let present = self.present(&operands, &mut block);
        let ir = &mut self.cx.ir;
        let truncated = |value: Typed| {
            if value.kind == Some(Number) {
                ir.unary(UnaryOp::FloatToInt, value.expr, value.span)
            } else {
                value.expr
            }
        };
        let arguments = present.into_iter().map(truncated).collect();
        let function = ir.routine(name, routine);
        ir::ExprKind::sequence(block, [ir.expr(ir::ExprKind::Call(function, arguments), span)])
    }

    fn write(&mut self, values: Values, span: Span) -> ir::ExprKind {
        let (mut block, operands) = self.singly(values);
        let printable = |(value, _): (Typed, bool)| {
            if value.kind == Some(Boolean) && !self.cx.has(Extension::BoolThen) {
                self.cx.report(mistakes::only_a_condition(
                    Kind::ArgumentType,
                    "a comparison cannot be written",
                    value.span,
                ));
            }
            if self.may_be_nil(value) {
                self.cx.ir.apply(Routine::Printable, &[value.expr], value.span)
            } else {
                value.expr
            }
        };
        block.push(ir::Stmt::new(
            StmtKind::Write(operands.into_iter().map(printable).collect()),
            span,
        ));
        ir::ExprKind::sequence(block, [])
    }

    pub fn call_as_operand(&mut self, id: ExprId) -> Option<Typed> {
        self.first_result(id, Kind::NoValue)
    }

    /// A call that is not the last of its list.
    pub fn call_in_list(&mut self, id: ExprId) -> Typed {
        self.first_result(id, Kind::ResultCount)
            .unwrap_or_else(|| self.cx.untyped(self.exprs[id].span))
    }

    fn first_result(&mut self, id: ExprId, if_none: Kind) -> Option<Typed> {
        self.require_call_here(id, true);
        let call = self.call(id)?;
        let Some(&kind) = call.types.first() else {
            let (function, definition) =
                self.state.functions.describe_call(self.cx, &self.exprs[id]);
            self.cx.report(mistakes::no_value(if_none, &function, call.span, definition));
            return None;
        };
        let mut expr = call.expr;
        if call.types.len() > 1 {
            let (block, results) = self.unpacked(&call, 1);
            expr = self.cx.ir.after(block, results[0].expr);
        }
        Some(Typed { expr, kind: Some(kind), span: call.span })
    }

    /// Without FUNEXP a call can only be a whole list.
    pub fn require_call_here(&mut self, id: ExprId, is_part: bool) {
        if is_part {
            self.cx.require(Extension::FunExp, self.exprs[id].span, "a call in this place");
        }
    }

    /// Without FUNEXP an argument is a name or a literal, perhaps a negative one.
    fn require_term(&mut self, argument: ExprId) {
        let is_number = |id: ExprId| {
            self.cx.source.slice(self.exprs[id].span).first().is_some_and(u8::is_ascii_digit)
        };
        let is_term = match self.exprs[argument].kind {
            ExprKind::Prefix(Operator { op: PrefixOp::Minus, .. }, number) => {
                self.exprs[number].is_term() && is_number(number)
            }
            _ => self.exprs[argument].is_term(),
        };
        if !is_term {
            self.cx.require(
                Extension::FunExp,
                self.exprs[argument].span,
                "an expression as an argument",
            );
        }
    }
}
