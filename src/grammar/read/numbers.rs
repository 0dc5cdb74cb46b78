//! Numbers the rules as the file does.

use rustc_hash::FxHashSet;

use crate::diagnostics::{Collector, Diagnostic, Kind};
use crate::grammar::rules::{Rule, Variable};

/// A rule, and the number that the file gives it.
pub type Written = (Option<u32>, Variable, Rule);

/// A rule whose number is missing or taken gets one after all others, so that the rest of the
/// table can still be compared.
pub fn assign(rules: &[Written], diagnostics: &mut Collector) -> Vec<usize> {
    // Markdown counts a list whose items are all `1.` by itself.
    if rules.iter().all(|(number, ..)| matches!(number, None | Some(1))) {
        return (1..=rules.len()).collect();
    }
    let highest = rules.iter().filter_map(|&(number, ..)| number).max();
    let (mut last, mut taken) = (highest.unwrap_or(0) as usize, FxHashSet::default());
    let number = |(own, _, rule): &Written| {
        if let Some(own) = own.filter(|&own| taken.insert(own)) {
            return own as usize;
        }
        last += 1;
        diagnostics.report_with(Kind::RenumberedRule, rule.span, || {
            let label = match own {
                Some(own) => format!("an earlier rule has number {own}"),
                None => "it has no whole number of its own".into(),
            };
            Diagnostic::new(Kind::RenumberedRule, format!("this rule gets number {last}"))
                .at(rule.span, label)
        });
        last
    };
    rules.iter().map(number).collect()
}
