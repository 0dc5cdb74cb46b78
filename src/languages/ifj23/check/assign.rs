//! Declarations, assignments and reads of variables.

use super::initialisation::Refusal;
use super::{Checker, Typed};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Name;
use crate::front::check::{Flow, Variable};
use crate::front::index::Role;
use crate::front::tree::ExprId;
use crate::ir::{self, Constant};
use crate::languages::ifj23::tree::Declaration;
use crate::languages::ifj23::types::Type;
use crate::source::Span;

impl Checker<'_> {
    pub fn declare(&mut self, declaration: &Declaration, span: Span, out: &mut ir::Block) -> Flow {
        let &Declaration { is_mutable, name, kind: stated, value } = declaration;
        let declared = stated.flatten();
        let value = value.map(|value| {
            let checked = self.whole(value, declared);
            let checked = self.valued(checked, value);
            self.stored(checked, name, (declared, name.span))
        });
        let kind = stated.unwrap_or_else(|| self.inferred(value?));
        let variable = self.scopes.define(
            self.cx,
            name,
            kind,
            if is_mutable.value { Role::Variable } else { Role::Constant },
        );
        if !is_mutable.value {
            self.state.keywords.insert(variable, is_mutable.span);
        }
        if self.scopes.is_at_top_level() {
            self.cx.ir.globals.push(variable);
        }
        let nil = || {
            matches!(kind, Some(Type::Optional(_)))
                .then(|| self.cx.ir.constant(Constant::Nil, span))
        };
        match value.map(|value| value.expr).or_else(nil) {
            Some(value) => out.push(ir::Stmt::assign(variable, value, span)),
            // It may be an optional, or get its value in text that was skipped.
            None if kind.is_none() || self.cx.doubts.excused.contains(&name.symbol) => {}
            None => self.state.initialisation.declare_without_value(variable),
        }
        Flow::Continues
    }

    fn inferred(&mut self, value: Typed) -> Option<Type> {
        if value.kind == Some(Type::Nil) {
            let error =
                Diagnostic::new(Kind::UninferableType, "`nil` does not tell the variable's type");
            self.cx.report(
                error
                    .at(value.span, "this fits any optional")
                    .with_help("write the type, such as `: Int?`"),
            );
            return None;
        }
        value.kind.map(Type::settled)
    }

    pub fn assign(
        &mut self,
        target: Name,
        written: ExprId,
        span: Span,
        out: &mut ir::Block,
    ) -> Flow {
        let value =
            self.whole(written, self.scopes.get(target.symbol).and_then(|variable| variable.kind));
        let function = || self.state.functions.place_of(target.symbol);
        if let Some(variable) = self.scopes.target(self.cx, target, function) {
            self.require_mutable(variable, target);
            self.state.initialisation.assign(variable.id);
            let value = self.valued(value, written);
            let value = self.stored(value, target, (variable.kind, variable.name.span));
            out.push(ir::Stmt::assign(variable.id, value.expr, span));
        }
        Flow::Continues
    }

    /// A value as the type of the variable that it goes to.
    fn stored(
        &mut self,
        value: Typed,
        name: Name,
        (wanted, definition): (Option<Type>, Span),
    ) -> Typed {
        self.cx.check_stored(Kind::AssignmentType, name, value.placed(), (wanted, definition));
        self.converted(value, wanted)
    }

    fn require_mutable(&mut self, variable: Variable<Type>, target: Name) {
        let reason = match (variable.role, self.state.initialisation.refusal(variable.id)) {
            (Role::Constant, Some(Refusal::HasValue)) => "a constant that has its value",
            (Role::Constant, Some(Refusal::MayHaveValue)) => {
                "a constant that may have a value by then"
            }
            (Role::Constant, Some(Refusal::MayRunAgain)) => {
                "a constant, and the assignment may run more than once"
            }
            (Role::Parameter, _) => "a parameter; copy it to a `var`",
            (Role::LoopVariable, _) => "the counter of a loop",
            _ => return,
        };
        let error = Diagnostic::new(
            Kind::ImmutableTarget,
            format!("{} cannot be changed", self.cx.quoted(target)),
        );
        let error = error
            .at(target.span, "assigned here")
            .at(variable.name.span, format!("this is {reason}"));
        self.cx.report(match self.state.keywords.get(&variable.id) {
            Some(&keyword) => error.with_help("define it with `var`").with_fix(keyword, "var"),
            None => error,
        });
    }

    pub fn variable(&mut self, name: Name) -> Typed {
        let value =
            self.scopes.operand(self.cx, name, || self.state.functions.place_of(name.symbol));
        if let Some(variable) =
            self.scopes.get(name.symbol).filter(|v| !self.state.initialisation.has_value(v.id))
        {
            let title = format!("{} may have no value here", self.cx.quoted(name));
            let error = Diagnostic::new(Kind::UninitialisedVariable, title)
                .at(name.span, "some path gets here without assigning it")
                .at(variable.name.span, "declared without a value");
            self.cx.report(error);
            self.state.initialisation.excuse(variable.id);
        }
        value
    }
}
