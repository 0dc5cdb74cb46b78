//! Finds a shortest input after which the parser has to expand a given variable.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use cranelift_entity::{EntityRef, SecondaryMap};

use super::Table;
use super::rules::{Rule, Symbol, Terminal, Variable};

/// An input can be exponentially longer than its grammar, so only its end is spelt out.
const MAX_SHOWN: usize = 40;

pub struct Input {
    /// The last terminals, in their order.
    pub end: Vec<Terminal>,
    pub is_whole: bool,
}

/// A variable on top of the stack, and whether the wanted terminal can come right after it.
type State = (Variable, bool);

/// The state that another was entered from, and the symbols that were passed on the way.
type Step<'a> = (Option<State>, &'a [Symbol]);

pub struct Search<'a> {
    table: &'a Table,
    /// The length of each variable's shortest sentence, and the rule that gives it.
    sentences: SecondaryMap<Variable, Option<(u64, &'a Rule)>>,
}

impl<'a> Search<'a> {
    /// Knuth's form of Dijkstra's algorithm: a rule is queued once all its variables are settled.
    pub fn new(table: &'a Table) -> Self {
        let mut search = Self { table, sentences: SecondaryMap::new() };
        let rules: Vec<_> = table.grammar.rules().collect();
        let mut awaited: Vec<_> = rules.iter().map(|(_, rule)| rule.variables().count()).collect();
        let mut uses = SecondaryMap::<Variable, Vec<usize>>::new();
        for (index, (_, rule)) in rules.iter().enumerate() {
            rule.variables().for_each(|variable| uses[variable].push(index));
        }
        let entry = |search: &Self, index: usize| {
            let lengths = rules[index].1.symbols.iter().filter_map(|&it| search.length(it));
            Reverse((lengths.fold(0, u64::saturating_add), index))
        };
        let ready = (0..rules.len()).filter(|&index| awaited[index] == 0);
        let mut queue: BinaryHeap<_> = ready.map(|index| entry(&search, index)).collect();
        while let Some(Reverse((length, index))) = queue.pop() {
            let (variable, rule) = rules[index];
            if search.sentences[variable].is_none() {
                search.sentences[variable] = Some((length, rule));
                for &user in &uses[variable] {
                    awaited[user] -= 1;
                    queue.extend((awaited[user] == 0).then(|| entry(&search, user)));
                }
            }
        }
        search
    }

    fn length(&self, symbol: Symbol) -> Option<u64> {
        symbol.variable().map_or(Some(1), |variable| Some(self.sentences[variable]?.0))
    }

    /// With a `follower`, the rest of the stack has to be able to start with that terminal.
    pub fn reaching(&self, goal: Variable, follower: Option<Terminal>) -> Option<Input> {
        let grammar = &self.table.grammar;
        let start = (grammar.order[0], follower.is_none_or(|it| it == Terminal::END));
        let mut steps: Vec<Step> = vec![(None, &[])];
        let mut settled = SecondaryMap::<Variable, [Option<Step>; 2]>::new();
        let mut queue = BinaryHeap::from([Reverse((0u64, 0, start))]);
        while let Some(Reverse((length, step, state @ (variable, is_followed)))) = queue.pop() {
            let arrival = &mut settled[variable][usize::from(is_followed)];
            if arrival.is_some() {
                continue;
            }
            *arrival = Some(steps[step]);
            if state == (goal, true) {
                let back = |state: Option<State>| settled[state?.0][usize::from(state?.1)];
                let path = std::iter::successors(back(Some(state)), |step| back(step.0));
                return Some(self.spell(path.map(|(_, passed)| passed)));
            }
            for rule in grammar.rules_of(variable) {
                let (followed, mut length) = (self.followed(rule, follower, is_followed), length);
                for (index, &symbol) in rule.symbols.iter().enumerate() {
                    if let Some(inner) = symbol.variable() {
                        queue.push(Reverse((length, steps.len(), (inner, followed[index]))));
                        steps.push((Some(state), &rule.symbols[..index]));
                    }
                    let Some(more) = self.length(symbol) else { break };
                    length = length.saturating_add(more);
                }
            }
        }
        None
    }

    /// For each symbol of a rule, whether `follower` can come right after it.
    fn followed(&self, rule: &Rule, follower: Option<Terminal>, at_end: bool) -> Vec<bool> {
        let mut followed = vec![at_end; rule.symbols.len()];
        let (Some(follower), sets) = (follower, &self.table.sets) else { return followed };
        for index in (1..followed.len()).rev() {
            followed[index - 1] = match rule.symbols[index] {
                Symbol::Terminal(next) => next == follower,
                Symbol::Variable(next) => {
                    sets.first[next].contains(follower.index())
                        || sets.nullable.contains(next) && followed[index]
                }
            };
        }
        followed
    }

    /// Derives the shortest sentence of some pieces, which come from the last to the first.
    fn spell(&self, pieces: impl Iterator<Item = &'a [Symbol]>) -> Input {
        let mut stack: Vec<_> = pieces.flat_map(|piece| piece.iter().rev()).collect();
        stack.reverse();
        let mut end = Vec::new();
        while let Some(&symbol) = stack.pop().filter(|_| end.len() <= MAX_SHOWN) {
            match symbol {
                Symbol::Terminal(terminal) => end.push(terminal),
                Symbol::Variable(variable) => {
                    let filled = self.sentences[variable].filter(|&(length, _)| length > 0);
                    stack.extend(filled.into_iter().flat_map(|(_, rule)| &rule.symbols));
                }
            }
        }
        let is_whole = end.len() <= MAX_SHOWN;
        end.truncate(MAX_SHOWN);
        end.reverse();
        Input { end, is_whole }
    }
}
