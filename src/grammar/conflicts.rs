//! Says why two rules stand in one cell.

use cranelift_entity::EntityRef;

use super::Table;
use super::rules::{Terminal, Variable};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Collector, Diagnostic, Kind};

/// How many of a cell's rules a warning points at.
const MAX_RULES: usize = 3;

pub fn report(table: &Table, diagnostics: &mut Collector) {
    for &variable in &table.grammar.order {
        let conflicts = table
            .columns_of(variable)
            .into_iter()
            .filter(|&next| table.cell(variable, next).len() > 1);
        conflicts.for_each(|next| diagnostics.report(conflict(table, variable, next)));
    }
}

fn conflict(table: &Table, variable: Variable, next: Terminal) -> Diagnostic {
    let (cell, name, terminal) =
        (table.cell(variable, next), quote(&table.grammar.name(variable)), table.describe(next));
    let title = format!("{} rules of {name} fit when {terminal} is next", cell.len());
    cell.iter().take(MAX_RULES).fold(
        Diagnostic::new(Kind::TableConflict, title),
        |warning, &number| {
            let (_, rule) = &table.rules[&number];
            let reason = match table.sets.first_of(rule).contains(next.index()) {
                true if rule.corner() == Some(variable) => {
                    format!("is left-recursive, so it can start with {terminal}")
                }
                true => format!("can start with {terminal}"),
                false => format!("can be empty, and {terminal} can follow {name}"),
            };
            warning.at(
                rule.span,
                format!("rule {number}, {}, {reason}", quote(&table.grammar.show(variable, rule))),
            )
        },
    )
}
