//! The least sets of a grammar: productive and nullable variables, FIRST and FOLLOW.

use cranelift_entity::{EntityRef, EntitySet, SecondaryMap};
use fixedbitset::FixedBitSet;
use petgraph::graph::{DiGraph, NodeIndex};

use super::rules::*;

/// A set of terminals for each variable.
type Sets = SecondaryMap<Variable, FixedBitSet>;

/// FIRST and FOLLOW. That FIRST has `eps` is kept apart, as `nullable`.
#[derive(Debug)]
pub struct Lookahead {
    pub nullable: EntitySet<Variable>,
    pub first: Sets,
    pub follow: Sets,
}

/// The variables that derive some string of terminals.
pub fn productive(grammar: &Grammar) -> EntitySet<Variable> {
    grounded(grammar, |_| true)
}

/// The variables with an `eligible` rule whose variables are all of this kind too.
fn grounded(grammar: &Grammar, eligible: impl Fn(&Rule) -> bool) -> EntitySet<Variable> {
    let rules: Vec<_> = grammar.rules().filter(|(_, rule)| eligible(rule)).collect();
    let mut awaited: Vec<_> = rules.iter().map(|(_, rule)| rule.variables().count()).collect();
    let mut uses = SecondaryMap::<Variable, Vec<usize>>::new();
    for (index, (_, rule)) in rules.iter().enumerate() {
        rule.variables().for_each(|variable| uses[variable].push(index));
    }
    let mut complete: Vec<_> = (0..rules.len()).filter(|&index| awaited[index] == 0).collect();
    let mut found = EntitySet::new();
    while let Some((variable, _)) = complete.pop().map(|index| rules[index]) {
        if found.insert(variable) {
            for &index in &uses[variable] {
                awaited[index] -= 1;
                complete.extend((awaited[index] == 0).then_some(index));
            }
        }
    }
    found
}

impl Lookahead {
    pub fn new(grammar: &Grammar) -> Self {
        let nullable = grounded(grammar, |rule| rule.variables().count() == rule.symbols.len());
        let mut sets = Self { nullable, first: Sets::new(), follow: Sets::new() };
        sets.first = sets.compute_first(grammar);
        sets.follow = sets.compute_follow(grammar);
        sets
    }

    fn is_nullable(&self, symbol: Symbol) -> bool {
        symbol.variable().is_some_and(|variable| self.nullable.contains(variable))
    }

    pub fn can_be_empty(&self, rule: &Rule) -> bool {
        rule.symbols.iter().all(|&symbol| self.is_nullable(symbol))
    }

    /// The symbols that a rule may start with: up to the first that is not nullable.
    fn leading<'a>(&self, rule: &'a Rule) -> &'a [Symbol] {
        let solid = rule.symbols.iter().position(|&symbol| !self.is_nullable(symbol));
        solid.map_or(&rule.symbols, |solid| &rule.symbols[..=solid])
    }

    pub fn first_of(&self, rule: &Rule) -> FixedBitSet {
        let mut set = FixedBitSet::new();
        self.leading(rule).iter().for_each(|&symbol| self.add_first(&mut set, symbol));
        set
    }

    fn add_first(&self, set: &mut FixedBitSet, symbol: Symbol) {
        match symbol {
            Symbol::Variable(variable) => set.union_with(&self.first[variable]),
            Symbol::Terminal(terminal) => set.grow_and_insert(terminal.index()),
        }
    }

    fn compute_first(&self, grammar: &Grammar) -> Sets {
        let (mut sets, mut inclusions) = (Sets::new(), Vec::new());
        for (variable, rule) in grammar.rules() {
            for &symbol in self.leading(rule) {
                match symbol {
                    Symbol::Variable(inner) => inclusions.push((variable, inner)),
                    Symbol::Terminal(terminal) => sets[variable].grow_and_insert(terminal.index()),
                }
            }
        }
        close(sets, &inclusions)
    }

    fn compute_follow(&self, grammar: &Grammar) -> Sets {
        let (mut sets, mut inclusions) = (Sets::new(), Vec::new());
        sets[grammar.order[0]].grow_and_insert(Terminal::END.index());
        for (variable, rule) in grammar.rules() {
            // FIRST of what stands to the right, and whether all of that is nullable.
            let (mut after, mut is_last) = (FixedBitSet::new(), true);
            for &symbol in rule.symbols.iter().rev() {
                if let Some(inner) = symbol.variable() {
                    sets[inner].union_with(&after);
                    inclusions.extend(is_last.then_some((inner, variable)));
                }
                if !self.is_nullable(symbol) {
                    (after, is_last) = (FixedBitSet::new(), false);
                }
                self.add_first(&mut after, symbol);
            }
        }
        close(sets, &inclusions)
    }
}

/// Grows the sets until, for each pair, the first variable's includes the second's. The members
/// of a cycle share one set, and what they include is complete before them, so one round does.
fn close(mut sets: Sets, inclusions: &[(Variable, Variable)]) -> Sets {
    let graph =
        DiGraph::<(), ()>::from_edges(inclusions.iter().map(|&(a, b)| (a.as_u32(), b.as_u32())));
    let variable = |node: NodeIndex| Variable::new(node.index());
    for cycle in petgraph::algo::kosaraju_scc(&graph) {
        let mut union = FixedBitSet::new();
        for node in cycle.iter().flat_map(|&member| graph.neighbors(member).chain([member])) {
            union.union_with(&sets[variable(node)]);
        }
        cycle.into_iter().for_each(|member| sets[variable(member)] = union.clone());
    }
    sets
}
