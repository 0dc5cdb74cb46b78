//! `:=`, `=` and `+=`.

use super::Checker;
use super::call::Values;
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Name;
use crate::front::check::Variable;
use crate::front::check::mistakes::{self, Miscount, Placed};
use crate::front::index::Role;
use crate::front::tree::{Assignment, ExprId, Operator};
use crate::ir::{self, BinaryOp};
use crate::languages::ifj20::tree::Type;
use crate::options::Extension;
use crate::source::Span;

impl Checker<'_> {
    /// Defines the names that are new to the block, and assigns the others.
    pub fn define(&mut self, define: &Assignment, role: Role, span: Span) -> ir::Stmt {
        let values = self.values(&define.values);
        let is_new = |name: &Name| {
            name.symbol != self.state.blank && self.scopes.get_here(name.symbol).is_none()
        };
        if !define.targets.iter().any(is_new) {
            self.nothing_new(define, &values);
            return ir::Stmt::assign_all(Box::default(), Box::default(), span);
        }
        let given = self.matched(define, &values, span);
        let mut seen = rustc_hash::FxHashMap::default();
        let targets = define.targets.iter().enumerate().map(|(index, &name)| {
            let value = given.map_or((None, span), |given| given[index]);
            let first = if define.targets.len() > 1 {
                *seen.entry(name.symbol).or_insert(name.span)
            } else {
                name.span
            };
            if name.symbol != self.state.blank && first != name.span {
                self.cx.report(mistakes::redefined_variable(self.cx, name, first));
                None
            } else if name.symbol == self.state.blank || self.scopes.get_here(name.symbol).is_some()
            {
                self.store(name, value, values.call)
            } else {
                Some(self.introduce(name, value, role))
            }
        });
        ir::Stmt::assign_all(targets.collect(), values.exprs, span)
    }

    fn introduce(
        &mut self,
        name: Name,
        (mut kind, value): Placed<Option<Type>>,
        role: Role,
    ) -> ir::VariableId {
        if kind == Some(Type::Bool) && !self.cx.has(Extension::BoolThen) {
            let title = format!(
                "the type of {} cannot be inferred from a comparison",
                self.cx.quoted(name)
            );
            self.cx.report(mistakes::only_a_condition(Kind::UninferableType, &title, value));
            kind = None;
        }
        let hidden = self.scopes.get(name.symbol).filter(|outer| outer.role == Role::LoopVariable);
        if let Some(outer) = hidden.filter(|_| role == Role::Variable) {
            let title = format!("this hides the loop variable {}", self.cx.quoted(name));
            let warning = Diagnostic::new(Kind::HiddenLoopVariable, title)
                .at(name.span, "`:=` makes a new variable")
                .at(outer.name.span, "the loop goes on with this one");
            self.cx.report(warning);
        }
        self.scopes.define(self.cx, name, kind, role)
    }

    fn nothing_new(&mut self, define: &Assignment, values: &Values) {
        let first = define
            .targets
            .iter()
            .find_map(|&name| Some((name, self.scopes.get_here(name.symbol)?)));
        let error = match first {
            Some((name, first)) => mistakes::redefined_variable(self.cx, name, first.name.span),
            None => Diagnostic::new(Kind::RedefinedVariable, "`:=` has nothing to define")
                .at(define.targets[0].span, "`_` is never defined"),
        };
        self.cx.report(error.with_help("`:=` needs a new name; assign with `=`"));
        // Where the two definitions disagree, either may be the one that later lines rely on.
        for (index, &name) in define.targets.iter().enumerate() {
            let kind = values.types.as_ref().and_then(|types| types.get(index)?.0);
            if self.scopes.get_here(name.symbol).is_some_and(|first| first.kind != kind) {
                self.scopes.assume(self.cx, name);
            }
        }
    }

    pub fn assign(&mut self, assign: &Assignment, span: Span) -> ir::Stmt {
        // An undefined target is most likely a `:=` without its colon. It is reported once, and
        // defined before the right side can mention it again.
        for &name in &assign.targets {
            if name.symbol != self.state.blank && self.scopes.get(name.symbol).is_none() {
                self.state.functions.target(self.cx, &mut self.scopes, name);
            }
        }
        let values = self.values(&assign.values);
        let given = self.matched(assign, &values, span);
        let targets = assign.targets.iter().enumerate().map(|(index, &name)| {
            self.store(name, given.map_or((None, span), |given| given[index]), values.call)
        });
        ir::Stmt::assign_all(targets.collect(), values.exprs, span)
    }

    /// `x op= e` is `x = x op (e)`.
    pub fn update(
        &mut self,
        name: Name,
        operator: Operator<BinaryOp>,
        value: ExprId,
        span: Span,
    ) -> Option<ir::Stmt> {
        let (old, change) = (self.variable(name), self.expr(value));
        let new = self.binary(operator, old, change, span);
        Some(ir::Stmt::assign(self.scopes.get(name.symbol)?.id, new.expr, span))
    }

    /// The values, if they are known to be as many as the targets.
    fn matched<'v>(
        &mut self,
        assignment: &Assignment,
        values: &'v Values,
        span: Span,
    ) -> Option<&'v [Placed<Option<Type>>]> {
        let (targets, given) = (&assignment.targets, values.types.as_ref()?);
        let Some(miscount) =
            Miscount::of(targets.len(), given.iter().map(|value| value.1), span.after())
        else {
            return Some(given);
        };
        let error = match values.call {
            Some(call) => {
                let call = &self.exprs[call];
                let error =
                    self.state.functions.result_count(self.cx, call, given.len(), targets.len());
                self.with_blanks(error, targets, given.len(), span)
            }
            None => {
                miscount.of_assigned_values(targets[0].span.to(targets[targets.len() - 1].span))
            }
        };
        self.cx.report(error);
        None
    }

    /// Adds the way to take more `results` than there are `targets` in the statement at `span`.
    fn with_blanks(
        &self,
        error: Diagnostic,
        targets: &[Name],
        results: usize,
        span: Span,
    ) -> Diagnostic {
        let Some(missing @ 1..8) = results.checked_sub(targets.len()) else { return error };
        let (blanks, last) = (", _".repeat(missing), targets[targets.len() - 1].span);
        let [before, after] = [targets[0].span.to(last), Span::new(last.end(), span.end())]
            .map(|part| self.cx.written(part));
        let statement = quote(&format!("{before}{blanks}{after}"));
        error
            .with_help(format!("every result needs a name, or `_` to drop it: {statement}"))
            .with_fix(last.after(), blanks)
    }

    /// The variable that takes a value, which comes from `call` if there is one.
    fn store(
        &mut self,
        name: Name,
        (kind, span): Placed<Option<Type>>,
        call: Option<ExprId>,
    ) -> Option<ir::VariableId> {
        if name.symbol == self.state.blank {
            if kind == Some(Type::Bool) && !self.cx.has(Extension::BoolThen) {
                self.cx.report(mistakes::only_a_condition(
                    Kind::AssignmentType,
                    "a comparison cannot be assigned",
                    span,
                ));
            }
            return None;
        }
        let Variable { id, kind: wanted, name: definition, .. } =
            self.scopes.write(self.cx, name)?;
        let mistake = if call.is_some() { Kind::ResultType } else { Kind::AssignmentType };
        self.cx.check_stored(mistake, name, (kind, span), (wanted, definition.span));
        Some(id)
    }
}
