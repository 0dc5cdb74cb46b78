//! `local` and `=`. Their values are evaluated, and stored, from right to left.

use super::Checker;
use super::values::Values;
use crate::diagnostics::wording::count;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Name;
use crate::front::check::mistakes::{self, Miscount};
use crate::front::index::Role;
use crate::front::tree::{Assignment, ExprId};
use crate::ir::{self, Constant};
use crate::languages::ifj21::tree::{Local, Type};
use crate::options::Extension;
use crate::source::Span;

/// A variable that takes a value.
struct Target {
    name: Name,
    kind: Option<Type>,
    /// Where the type is stated.
    definition: Span,
}

impl Checker<'_> {
    /// The new variables are not visible in their own values.
    pub fn local(&mut self, local: &Local, span: Span) -> ir::Stmt {
        let is_paired = self.is_paired(local);
        let target = |(index, &name): (usize, &Name)| {
            let field = local.types.get(index).filter(|_| is_paired);
            Target {
                name,
                kind: field.and_then(|field| field.kind),
                definition: field.map_or(name.span, |field| field.span),
            }
        };
        let targets: Vec<_> = local.names.iter().enumerate().map(target).collect();
        let mut seen = rustc_hash::FxHashMap::default();
        let mut is_new = |name: Name| {
            let first = self
                .scopes
                .get_here(name.symbol)
                .map(|first| first.name.span)
                .or(seen.insert(name.symbol, name.span));
            first.inspect(|&first| {
                self.cx.report(mistakes::redefined_variable(self.cx, name, first))
            });
            first.is_none() && self.state.functions.is_free(self.cx, name)
        };
        let are_new: Vec<_> = local.names.iter().map(|&name| is_new(name)).collect();
        let values = (!local.values.is_empty())
            .then(|| self.checked_values(&targets, &local.values, Kind::AssignmentType, span));
        let define = |(target, is_new): (&Target, bool)| match is_new {
            true => Some(self.scopes.define(self.cx, target.name, target.kind, Role::Variable)),
            false => Some(self.scopes.assume(self.cx, target.name)),
        };
        let variables: Vec<_> = targets.iter().zip(are_new).map(define).collect();
        match values {
            Some(values) => self.store(variables, &targets, values, span),
            None => {
                let nil = self.cx.ir.constant(Constant::Nil, span);
                ir::Stmt::assign_all(variables.into(), vec![nil; targets.len()].into(), span)
            }
        }
    }

    /// Whether each name has its type. This much of the grammar is left to the checker.
    fn is_paired(&mut self, Local { names, types, values }: &Local) -> bool {
        let list = names[0].span.to(names[names.len() - 1].span);
        if names.len() > 1 {
            self.cx.require(Extension::ExtraForms, list, "`local` with several names");
        }
        let (noun, given, span) = match values[..] {
            _ if types.len() != names.len() => ("type", types.len(), types[types.len() - 1].span),
            [_, second, ..] if names.len() == 1 => ("value", values.len(), self.exprs[second].span),
            _ => return true,
        };
        let title =
            format!("this `local` has {}, but {}", count(names.len(), "name"), count(given, noun));
        self.cx.report(
            Diagnostic::new(Kind::TypeCount, title).at(span, format!("each name takes one {noun}")),
        );
        false
    }

    pub fn assign(&mut self, assign: &Assignment, span: Span) -> ir::Stmt {
        let found = assign
            .targets
            .iter()
            .map(|&name| (name, self.state.functions.target(self.cx, &mut self.scopes, name)));
        let (targets, variables): (Vec<_>, Vec<_>) = found
            .map(|(name, variable)| {
                let (kind, definition) =
                    variable.map_or((None, name.span), |v| (v.kind, v.name.span));
                (Target { name, kind, definition }, variable.map(|variable| variable.id))
            })
            .unzip();
        let values = self.checked_values(&targets, &assign.values, Kind::ResultType, span);
        self.store(variables, &targets, values, span)
    }

    /// `wrong_result` is the error for a result of a call that does not fit.
    fn checked_values(
        &mut self,
        targets: &[Target],
        written: &[ExprId],
        wrong_result: Kind,
        span: Span,
    ) -> Values {
        let (values, last) = (self.values(written), written[written.len() - 1]);
        let places = values.items.iter().map(|item| item.span);
        let miscount = Miscount::of(targets.len(), places, span.after())
            .filter(|count| values.is_known && count.given < count.wanted);
        if let Some(miscount) = miscount {
            let before = written.len() - 1;
            self.cx.report(match self.exprs[last].as_call() {
                Some(_) => self.state.functions.result_count(
                    self.cx,
                    &self.exprs[last],
                    miscount.given - before,
                    miscount.wanted - before,
                ),
                None => miscount.of_assigned_values(
                    targets[0].name.span.to(targets[targets.len() - 1].name.span),
                ),
            });
            return values;
        }
        for (index, (target, item)) in targets.iter().zip(&values.items).enumerate() {
            let is_result = self.exprs[*written.get(index).unwrap_or(&last)].as_call().is_some();
            let mistake = if is_result { wrong_result } else { Kind::AssignmentType };
            self.cx.check_stored(
                mistake,
                target.name,
                (item.kind, item.span),
                (target.kind, target.definition),
            );
        }
        values
    }

    fn store(
        &mut self,
        mut variables: Vec<Option<ir::VariableId>>,
        targets: &[Target],
        values: Values,
        span: Span,
    ) -> ir::Stmt {
        // The leftmost target of a name is stored last, so only it counts.
        let mut seen = rustc_hash::FxHashSet::default();
        variables.iter_mut().for_each(|variable| {
            *variable = variable.filter(|&id| targets.len() == 1 || seen.insert(id))
        });
        let singles = values.singles();
        let mut exprs =
            self.fitted(values, &targets.iter().map(|target| target.kind).collect::<Vec<_>>());
        variables.resize(exprs.iter().map(|&expr| self.cx.ir.arity(expr)).sum(), None);
        // The results of one call keep their order.
        let singles = singles.min(variables.len());
        variables[singles..].reverse();
        variables.reverse();
        exprs.reverse();
        ir::Stmt::assign_all(variables.into(), exprs.into(), span)
    }
}
