//! The terminals of an expression, and the relation between any two.

use std::cmp::Ordering;

use crate::front::levels::{Fixity, Ranked};
use crate::grammar::Layout;
use crate::grammar::grid::Grid;
use crate::languages::front_end;
use crate::options::{Extensions, Language};

/// An operator-precedence table. A row is the topmost terminal of the stack, and a column the
/// next one of the input.
#[derive(Debug)]
pub struct Table {
    /// From the loosest.
    pub(super) operators: Vec<Operator>,
    /// The head of each operator: its spelling, or `u-` for a prefix `-` beside another.
    names: Vec<String>,
}

#[derive(Debug)]
pub struct Operator {
    pub spelling: String,
    pub power: usize,
    pub fixity: Fixity,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Terminal {
    /// With its place among the table's operators.
    Operator(usize),
    Open,
    Close,
    Operand,
    End,
}

/// Where an operator stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Position {
    Before,
    Between,
    After,
}

/// What a cell holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// Shift, and start a handle.
    Less,
    /// Shift within the handle.
    Equal,
    /// Reduce the handle.
    Greater,
    Blank,
}

impl Relation {
    pub fn sign(self) -> &'static str {
        match self {
            Self::Less => "<",
            Self::Equal => "=",
            Self::Greater => ">",
            Self::Blank => "",
        }
    }
}

impl Operator {
    pub fn position(&self) -> Position {
        match self.fixity {
            Fixity::Prefix => Position::Before,
            Fixity::Left | Fixity::Right | Fixity::Unchained => Position::Between,
            Fixity::Postfix | Fixity::PostfixOnce => Position::After,
        }
    }

    /// Which of two operators takes the operand between them.
    fn against(&self, next: &Self) -> Relation {
        match (self.power.cmp(&next.power), self.fixity) {
            (Ordering::Less, _) | (Ordering::Equal, Fixity::Right) => Relation::Less,
            (Ordering::Equal, Fixity::Unchained) => Relation::Blank,
            _ => Relation::Greater,
        }
    }
}

impl Table {
    /// The table of the levels that the language's own parser is built from.
    pub fn of_language(language: Language, extensions: Extensions) -> Self {
        let front_end = front_end(language);
        let is_on = |operator: &&Ranked| {
            let needed = [operator.extension, front_end.syntax.entry(operator.word).extension];
            needed.into_iter().flatten().all(|extension| extensions.contains(extension))
        };
        let operators = front_end.operators.iter().filter(is_on).map(|operator| Operator {
            spelling: front_end.syntax.spelling(operator.word).into(),
            power: operator.power.into(),
            fixity: operator.fixity,
        });
        Self::new(operators.collect())
    }

    pub(super) fn new(mut operators: Vec<Operator>) -> Self {
        operators.sort_by_key(|operator| operator.power);
        let mut names: Vec<_> = operators.iter().map(|it| it.spelling.clone()).collect();
        for (index, operator) in operators.iter().enumerate() {
            while operator.fixity == Fixity::Prefix
                && names.iter().filter(|&name| *name == names[index]).count() > 1
            {
                names[index].insert(0, 'u');
            }
        }
        Self { operators, names }
    }

    /// The table as text.
    pub fn render(&self, layout: Layout) -> String {
        let row = |head: &str, cell: &dyn Fn(Terminal) -> String| {
            [head.into()].into_iter().chain(self.terminals().map(cell)).collect()
        };
        let heading = row("", &|next| self.name(next).into());
        let rows = self
            .terminals()
            .map(|top| row(self.name(top), &|next| self.relation(top, next).sign().into()));
        Grid { heading, rows: rows.collect() }.render(layout)
    }

    pub(super) fn terminals(&self) -> impl Iterator<Item = Terminal> {
        use Terminal::*;
        (0..self.operators.len()).map(Operator).chain([Open, Close, Operand, End])
    }

    pub(super) fn name(&self, terminal: Terminal) -> &str {
        match terminal {
            Terminal::Operator(index) => &self.names[index],
            Terminal::Open => "(",
            Terminal::Close => ")",
            Terminal::Operand => "i",
            Terminal::End => "$",
        }
    }

    /// As an expression has it.
    pub(super) fn spelling(&self, terminal: Terminal) -> &str {
        self.operator(terminal).map_or(self.name(terminal), |operator| &operator.spelling)
    }

    fn operator(&self, terminal: Terminal) -> Option<&Operator> {
        match terminal {
            Terminal::Operator(index) => self.operators.get(index),
            _ => None,
        }
    }

    pub(super) fn position(&self, terminal: Terminal) -> Option<Position> {
        self.operator(terminal).map(Operator::position)
    }

    pub(super) fn starts_operand(&self, terminal: Terminal) -> bool {
        matches!(terminal, Terminal::Open | Terminal::Operand)
            || self.position(terminal) == Some(Position::Before)
    }

    pub(super) fn ends_operand(&self, terminal: Terminal) -> bool {
        matches!(terminal, Terminal::Close | Terminal::Operand)
            || self.position(terminal) == Some(Position::After)
    }

    pub(super) fn relation(&self, top: Terminal, next: Terminal) -> Relation {
        use Terminal::*;
        if self.starts_operand(next) {
            return if self.ends_operand(top) { Relation::Blank } else { Relation::Less };
        }
        match (top, next) {
            (Open, Close) => Relation::Equal,
            (Open, End) | (End, Close | End) => Relation::Blank,
            (Open | End, _) => Relation::Less,
            (Operator(a), _) if top == next && self.operators[a].fixity == Fixity::PostfixOnce => {
                Relation::Blank
            }
            (Operator(a), Operator(b)) if !self.ends_operand(top) => {
                self.operators[a].against(&self.operators[b])
            }
            _ => Relation::Greater,
        }
    }
}
