//! Removes useless symbols and left recursion, and left-factors.

use cranelift_entity::{EntitySet, SecondaryMap};
use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::rules::*;
use super::{Fatal, sets, within};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Diagnostic, Kind};

/// How many rules and names may be looked at. Removing left recursion is not linear.
const MAX_STEPS: usize = 50_000_000;

pub fn require_productive_start(grammar: &Grammar) -> Result<(), Fatal> {
    let start = grammar.order[0];
    if sets::productive(grammar).contains(start) {
        return Ok(());
    }
    let title = format!("the start symbol {} derives no sentence", quote(&grammar.name(start)));
    let label = "each of its rules needs a variable that never ends in terminals";
    Err(Diagnostic::new(Kind::UnproductiveStart, title)
        .at(grammar.rules_of(start)[0].span, label)
        .into())
}

pub fn towards_ll1(grammar: &mut Grammar) -> Result<(), Fatal> {
    remove_useless(grammar);
    Transformer::new(grammar).remove_left_recursion()?;
    remove_useless(grammar);
    Transformer::new(grammar).left_factor()
}

fn remove_useless(grammar: &mut Grammar) {
    let productive = sets::productive(grammar);
    for definition in grammar.variables.values_mut() {
        definition
            .rules
            .retain(|rule| rule.variables().all(|variable| productive.contains(variable)));
    }
    let (mut reached, mut pending) = (EntitySet::new(), vec![grammar.order[0]]);
    while let Some(variable) = pending.pop() {
        if reached.insert(variable) {
            pending.extend(grammar.rules_of(variable).iter().flat_map(Rule::variables));
        }
    }
    grammar.order.retain(|&variable| reached.contains(variable));
}

struct Transformer<'a> {
    grammar: &'a mut Grammar,
    names: FxHashSet<String>,
    size: usize,
    steps: usize,
}

impl<'a> Transformer<'a> {
    fn new(grammar: &'a mut Grammar) -> Self {
        let names = grammar
            .order
            .iter()
            .map(|&variable| grammar.variables[variable].name.clone())
            .collect();
        Self { size: grammar.rules().map(|(_, rule)| rule.size()).sum(), grammar, names, steps: 0 }
    }

    fn remove_left_recursion(&mut self) -> Result<(), Fatal> {
        // The place of each variable that has been dealt with, and may be substituted.
        let mut places = SecondaryMap::<Variable, Option<usize>>::new();
        for variable in std::mem::take(&mut self.grammar.order) {
            let mut latest = None;
            loop {
                let rules = self.grammar.rules_of(variable);
                let corners =
                    rules.iter().filter_map(Rule::corner).map(|corner| (places[corner], corner));
                let Some((place, earlier)) = corners.filter(|&(place, _)| place > latest).min()
                else {
                    break;
                };
                latest = place;
                self.spend(rules.len())?;
                if self.leads_to(earlier, variable)? {
                    self.substitute(variable, earlier)?;
                }
            }
            let split = self.split(variable)?;
            for settled in [variable].into_iter().chain(split.map(|[head, _]| head)) {
                places[settled] = Some(self.grammar.order.len());
                self.grammar.order.push(settled);
            }
            self.grammar.order.extend(split.map(|[_, tail]| tail));
        }
        Ok(())
    }

    /// Whether following the first symbols of rules gets from one variable to another.
    fn leads_to(&mut self, from: Variable, to: Variable) -> Result<bool, Fatal> {
        let (mut reached, mut pending) = (EntitySet::new(), vec![from]);
        while let Some(variable) = pending.pop().filter(|_| !reached.contains(to)) {
            if reached.insert(variable) {
                self.spend(self.grammar.rules_of(variable).len())?;
                pending.extend(self.grammar.rules_of(variable).iter().filter_map(Rule::corner));
            }
        }
        Ok(reached.contains(to))
    }

    /// Replaces each `A -> B γ` by `A -> δ γ` for all `B -> δ`.
    fn substitute(&mut self, variable: Variable, corner: Variable) -> Result<(), Fatal> {
        let starts = self.grammar.rules_of(corner).to_vec();
        let mut rules = IndexMap::new();
        for rule in self.take_rules(variable) {
            let expansions: Box<dyn Iterator<Item = Vec<Symbol>>> =
                match rule.corner() == Some(corner) {
                    true => Box::new(
                        starts.iter().map(|start| [&start.symbols, &rule.symbols[1..]].concat()),
                    ),
                    false => Box::new(std::iter::once(rule.symbols.clone())),
                };
            for symbols in expansions {
                self.spend(symbols.len() + 1)?;
                if !rules.contains_key(&symbols) {
                    self.grow(symbols.len() + 1)?;
                    rules.insert(symbols, rule.span);
                }
            }
        }
        self.grammar.variables[variable].rules =
            rules.into_iter().map(|(symbols, span)| Rule { symbols, span }).collect();
        Ok(())
    }

    /// Turns `A -> A α | β` into `A -> AU AV`, `AU -> β` and `AV -> α AV | eps`, and returns
    /// those two if there is such recursion.
    fn split(&mut self, variable: Variable) -> Result<Option<[Variable; 2]>, Fatal> {
        let rules = self
            .take_rules(variable)
            .into_iter()
            .filter(|rule| rule.symbols != [Symbol::Variable(variable)]);
        let (recursive, others): (Vec<_>, Vec<_>) =
            rules.partition(|rule| rule.corner() == Some(variable));
        let Some(span) = recursive.first().map(|rule| rule.span) else {
            return self.set_rules(variable, others).map(|()| None);
        };
        let [head, tail] = [self.fresh(variable, "U")?, self.fresh(variable, "V")?];
        let repeated = |rule: Rule| Rule {
            symbols: [&rule.symbols[1..], &[Symbol::Variable(tail)]].concat(),
            ..rule
        };
        self.set_rules(
            variable,
            [Rule { symbols: [head, tail].map(Symbol::Variable).into(), span }],
        )?;
        self.set_rules(head, others)?;
        self.set_rules(
            tail,
            recursive.into_iter().map(repeated).chain([Rule { symbols: Vec::new(), span }]),
        )?;
        Ok(Some([head, tail]))
    }

    fn left_factor(&mut self) -> Result<(), Fatal> {
        let mut pending: Vec<_> = self.grammar.order.drain(..).rev().collect();
        while let Some(variable) = pending.pop() {
            self.grammar.order.push(variable);
            let mut groups = IndexMap::<_, Vec<Rule>>::new();
            for rule in self.take_rules(variable) {
                groups.entry(rule.symbols.first().copied()).or_default().push(rule);
            }
            let (mut rules, mut created) = (Vec::new(), Vec::new());
            for mut group in groups.into_values() {
                if group.len() > 1 {
                    let rest = self.fresh(variable, "'")?;
                    created.push(rest);
                    group = vec![self.factor(group, rest)?];
                }
                rules.extend(group);
            }
            self.set_rules(variable, rules)?;
            pending.extend(created.into_iter().rev());
        }
        Ok(())
    }

    /// The one rule for a group that starts alike. `rest` gets what follows the common prefix.
    fn factor(&mut self, mut group: Vec<Rule>, rest: Variable) -> Result<Rule, Fatal> {
        let mut joint = group[0].clone();
        for rule in &group {
            let common =
                joint.symbols.iter().zip(&rule.symbols).take_while(|(a, b)| a == b).count();
            joint.symbols.truncate(common);
            self.spend(rule.size())?;
        }
        group.iter_mut().for_each(|rule| _ = rule.symbols.drain(..joint.symbols.len()));
        self.set_rules(rest, group)?;
        joint.symbols.push(Symbol::Variable(rest));
        Ok(joint)
    }

    fn fresh(&mut self, origin: Variable, suffix: &str) -> Result<Variable, Fatal> {
        let mut name = format!("{}{suffix}", self.grammar.variables[origin].name);
        while self.names.contains(&name) {
            self.spend(name.len())?;
            name.push('\'');
        }
        self.spend(name.len())?;
        self.names.insert(name.clone());
        within(MAX_VARIABLES, self.names.len(), "variables")?;
        Ok(self.grammar.variables.push(Definition { name, rules: Vec::new() }))
    }

    fn take_rules(&mut self, variable: Variable) -> Vec<Rule> {
        let rules = std::mem::take(&mut self.grammar.variables[variable].rules);
        self.size -= rules.iter().map(Rule::size).sum::<usize>();
        rules
    }

    fn set_rules(
        &mut self,
        variable: Variable,
        rules: impl IntoIterator<Item = Rule>,
    ) -> Result<(), Fatal> {
        self.grammar.variables[variable].rules = rules.into_iter().collect();
        self.grow(self.grammar.rules_of(variable).iter().map(Rule::size).sum())
    }

    fn grow(&mut self, symbols: usize) -> Result<(), Fatal> {
        self.size += symbols;
        limit_size(self.size)
    }

    fn spend(&mut self, steps: usize) -> Result<(), Fatal> {
        self.steps += steps;
        within(MAX_STEPS, self.steps, "steps of transformation")
    }
}
