//! Says why two rules stand in one cell, and which input leads there.

use std::cell::LazyCell;

use cranelift_entity::EntityRef;

use super::Table;
use super::rules::{Terminal, Variable};
use super::shortest::Search;
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Collector, Diagnostic, Kind};

/// How many of a cell's rules a warning points at.
const MAX_RULES: usize = 3;

/// How many warnings get an input. Each takes a search of the whole grammar.
const MAX_INPUTS: usize = 200;

pub fn report(table: &Table, diagnostics: &mut Collector) {
    let mut conflicts = Vec::new();
    for &variable in &table.grammar.order {
        for next in table.columns_of(variable) {
            if let [first, _, ..] = table.cell(variable, next) {
                conflicts.push((table.rules[first].1.span, variable, next));
            }
        }
    }
    // A report keeps the first in the file, so those are the ones that need an input.
    conflicts.sort_by_key(|(place, ..)| place.start());
    let search = LazyCell::new(|| Search::new(table));
    for (index, (place, variable, next)) in conflicts.into_iter().enumerate() {
        diagnostics.report_with(Kind::TableConflict, place, || {
            let warning = conflict(table, variable, next);
            match index < MAX_INPUTS {
                true => warning.with_note(example(table, &search, variable, next)),
                false => warning,
            }
        });
    }
}

fn example(table: &Table, search: &Search, variable: Variable, next: Terminal) -> String {
    let starts =
        |number: &&usize| table.sets.first_of(&table.rules[*number].1).contains(next.index());
    // Unless two rules start with the terminal, it takes a place where it can follow as well.
    let starting = table.cell(variable, next).iter().filter(starts).count();
    let Some(input) = search.reaching(variable, (starting < 2).then_some(next)) else {
        return "no input reaches this conflict".into();
    };
    let words: Vec<_> = input.end.iter().map(|&it| &*table.grammar.terminals[it]).collect();
    let (cut, next) = (if input.is_whole { "" } else { "… " }, table.describe(next));
    match words.is_empty() {
        true => format!("a shortest input that reaches it: {next}, at the very start"),
        false => {
            format!("a shortest input that reaches it: `{cut}{}`, then {next}", words.join(" "))
        }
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
