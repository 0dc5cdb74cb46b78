//! The action table.

use std::collections::BTreeMap;

use cranelift_entity::{EntityRef, SecondaryMap};

use super::rules::*;
use super::sets::Lookahead;
use super::{Fatal, within};

const MAX_ENTRIES: usize = 1_000_000;

/// A grammar with its sets and its LL(1) table, which may have conflicts.
#[derive(Debug)]
pub struct Table {
    pub(super) grammar: Grammar,
    pub(super) sets: Lookahead,
    pub(super) rules: Numbered,
    /// The numbers of the rules in each cell that has any.
    rows: SecondaryMap<Variable, BTreeMap<Terminal, Vec<usize>>>,
}

impl Table {
    pub(super) fn new(mut grammar: Grammar) -> Result<Self, Fatal> {
        let sets = Lookahead::new(&grammar);
        let rules = grammar.as_written.take().unwrap_or_else(|| {
            (1..).zip(grammar.rules().map(|(variable, rule)| (variable, rule.clone()))).collect()
        });
        let (mut rows, mut entries) = (SecondaryMap::<_, BTreeMap<_, Vec<_>>>::new(), 0);
        for (&number, (variable, rule)) in &rules {
            let mut predicted = sets.first_of(rule);
            if sets.can_be_empty(rule) {
                predicted.union_with(&sets.follow[*variable]);
            }
            entries += predicted.count_ones(..);
            within(MAX_ENTRIES, entries, "entries in its table")?;
            predicted.ones().for_each(|terminal| {
                rows[*variable].entry(Terminal::new(terminal)).or_default().push(number)
            });
        }
        Ok(Self { grammar, sets, rules, rows })
    }

    /// Whether no cell holds two rules.
    pub fn is_ll1(&self) -> bool {
        self.rows.values().flat_map(BTreeMap::values).all(|cell| cell.len() == 1)
    }

    /// The rule with a number as a line of the report, such as `(2) <L> -> eps`.
    pub fn rule(&self, number: usize) -> Option<String> {
        let (variable, rule) = self.rules.get(&number)?;
        Some(format!("({number}) {}", self.grammar.show(*variable, rule)))
    }

    pub(super) fn cell(&self, variable: Variable, terminal: Terminal) -> &[usize] {
        self.rows[variable].get(&terminal).map_or(&[], Vec::as_slice)
    }

    /// The terminals whose cells are filled in a row, in the order of their bytes.
    pub(super) fn columns_of(&self, variable: Variable) -> Vec<Terminal> {
        self.sorted(self.rows[variable].keys().copied())
    }

    pub(super) fn sorted(&self, terminals: impl IntoIterator<Item = Terminal>) -> Vec<Terminal> {
        let mut terminals: Vec<_> = terminals.into_iter().collect();
        terminals.sort_by_key(|&terminal| &self.grammar.terminals[terminal]);
        terminals.dedup();
        terminals
    }

    /// A terminal as a message names it.
    pub(super) fn describe(&self, terminal: Terminal) -> String {
        match terminal {
            Terminal::END => "the end of the input".into(),
            _ => crate::diagnostics::wording::quote(&self.grammar.terminals[terminal]),
        }
    }
}
