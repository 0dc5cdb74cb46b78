//! A context-free grammar.

use cranelift_entity::{PrimaryMap, entity_impl};
use indexmap::IndexMap;

use super::{Fatal, within};
use crate::diagnostics::wording::printable;
use crate::source::Span;

pub const MAX_VARIABLES: usize = 10_000;
pub const MAX_TERMINALS: usize = 2_000;
/// In all rules together, their left sides included.
const MAX_SYMBOLS: usize = 200_000;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Variable(u32);
entity_impl!(Variable, "variable");

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Terminal(u32);
entity_impl!(Terminal, "terminal");

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    Variable(Variable),
    Terminal(Terminal),
}

#[derive(Debug, Default)]
pub struct Grammar {
    pub variables: PrimaryMap<Variable, Definition>,
    pub terminals: PrimaryMap<Terminal, String>,
    /// The variables that have rules, as they are listed. The first is the start symbol.
    pub order: Vec<Variable>,
    /// The file's own order and numbers, if they are to be kept.
    pub as_written: Option<Numbered>,
}

/// Rules with their left sides, by their numbers and in the order in which they are listed.
pub type Numbered = IndexMap<usize, (Variable, Rule)>;

#[derive(Debug)]
pub struct Definition {
    /// Without its angle brackets.
    pub name: String,
    pub rules: Vec<Rule>,
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub symbols: Vec<Symbol>,
    /// The rule of the file that this one is, or comes from.
    pub span: Span,
}

impl Terminal {
    /// The end of the input, which every grammar has as `$`.
    pub const END: Self = Self(0);
}

impl Symbol {
    pub fn variable(self) -> Option<Variable> {
        match self {
            Self::Variable(variable) => Some(variable),
            Self::Terminal(_) => None,
        }
    }
}

impl Rule {
    pub fn variables(&self) -> impl Iterator<Item = Variable> {
        self.symbols.iter().filter_map(|symbol| symbol.variable())
    }

    /// The variable that the rule starts with.
    pub fn corner(&self) -> Option<Variable> {
        self.symbols.first()?.variable()
    }

    pub fn size(&self) -> usize {
        self.symbols.len() + 1
    }
}

/// A terminal as it is shown. Bytes that are not UTF-8 are spelt out, and so stay distinct.
pub fn spelling(word: &[u8]) -> String {
    word.utf8_chunks()
        .map(|chunk| format!("{}{}", printable(chunk.valid()), chunk.invalid().escape_ascii()))
        .collect()
}

pub fn limit_size(symbols: usize) -> Result<(), Fatal> {
    within(MAX_SYMBOLS, symbols, "symbols")
}

impl Grammar {
    pub fn rules_of(&self, variable: Variable) -> &[Rule] {
        &self.variables[variable].rules
    }

    /// Every rule with its left side, variable by variable.
    pub fn rules(&self) -> impl Iterator<Item = (Variable, &Rule)> {
        self.order
            .iter()
            .flat_map(|&variable| self.rules_of(variable).iter().map(move |rule| (variable, rule)))
    }

    pub fn name(&self, variable: Variable) -> String {
        format!("<{}>", self.variables[variable].name)
    }

    /// As a file would have it.
    pub fn show(&self, variable: Variable, rule: &Rule) -> String {
        let show = |symbol: &Symbol| match *symbol {
            Symbol::Variable(variable) => self.name(variable),
            Symbol::Terminal(terminal) => self.terminals[terminal].clone(),
        };
        let right = rule.symbols.iter().map(show).collect::<Vec<_>>().join(" ");
        format!("{} -> {}", self.name(variable), if right.is_empty() { "eps" } else { &right })
    }
}
