//! The shift-reduce parser that a precedence table drives.

use super::table::{Position, Relation, Table, Terminal};

#[derive(Debug)]
pub struct Token {
    pub terminal: Terminal,
    pub text: String,
}

enum Symbol<'a> {
    Token(&'a Token),
    Expression(Grouping),
}

/// An expression with parentheses around each operation inside it.
struct Grouping {
    text: String,
    is_operation: bool,
}

pub enum Action {
    Shift,
    /// With the right side of the rule.
    Reduce(String),
    /// With the grouping of the whole input.
    Accept(String),
    Reject(Cause),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cause {
    BlankCell,
    NoRule,
}

pub struct Machine<'a> {
    table: &'a Table,
    input: &'a [Token],
    /// How many tokens have been shifted.
    pub shifted: usize,
    /// Without the `$` at its bottom.
    stack: Vec<Symbol<'a>>,
    /// Where each open handle starts on the stack.
    handles: Vec<usize>,
}

impl<'a> Machine<'a> {
    pub fn new(table: &'a Table, input: &'a [Token]) -> Self {
        Self { table, input, shifted: 0, stack: Vec::new(), handles: Vec::new() }
    }

    /// The row and the column that decide the next step.
    pub fn cell(&self) -> (Terminal, Terminal) {
        let next = self.input.get(self.shifted).map_or(Terminal::End, |token| token.terminal);
        (self.top().map_or(Terminal::End, |(_, token)| token.terminal), next)
    }

    /// The topmost terminal, and its place on the stack.
    fn top(&self) -> Option<(usize, &Token)> {
        self.stack.iter().enumerate().rev().find_map(|(index, symbol)| match symbol {
            Symbol::Token(token) => Some((index, *token)),
            Symbol::Expression(_) => None,
        })
    }

    /// Does what a cell that holds `relation` says.
    pub fn step(&mut self, relation: Relation) -> Action {
        match (self.cell(), relation) {
            ((Terminal::End, Terminal::End), _) => match &self.stack[..] {
                [Symbol::Expression(whole)] => Action::Accept(whole.text.clone()),
                _ => Action::Reject(Cause::NoRule),
            },
            (_, Relation::Blank) => Action::Reject(Cause::BlankCell),
            (_, Relation::Greater) => self.reduce().unwrap_or(Action::Reject(Cause::NoRule)),
            // Only a wrong table shifts the end.
            ((_, Terminal::End), _) => Action::Reject(Cause::NoRule),
            (_, Relation::Less | Relation::Equal) => {
                if relation == Relation::Less {
                    self.handles.push(self.top().map_or(0, |(index, _)| index + 1));
                }
                self.stack.push(Symbol::Token(&self.input[self.shifted]));
                self.shifted += 1;
                Action::Shift
            }
        }
    }

    fn reduce(&mut self) -> Option<Action> {
        let start = *self.handles.last()?;
        let (grouping, rule) = (self.grouping(&self.stack[start..])?, self.handle());
        self.handles.pop();
        self.stack.truncate(start);
        self.stack.push(Symbol::Expression(grouping));
        Some(Action::Reduce(rule))
    }

    /// What a handle stands for, if it is the right side of a rule.
    fn grouping(&self, handle: &[Symbol]) -> Option<Grouping> {
        use Symbol::{Expression as E, Token as T};
        let stands = |sign: &Token, position| self.table.position(sign.terminal) == Some(position);
        let text = match handle {
            [T(only)] if only.terminal == Terminal::Operand => {
                return Some(Grouping { text: only.text.clone(), is_operation: false });
            }
            [T(a), E(inner), T(b)]
                if (a.terminal, b.terminal) == (Terminal::Open, Terminal::Close) =>
            {
                return Some(Grouping { text: inner.text.clone(), ..*inner });
            }
            [E(a), T(sign), E(b)] if stands(sign, Position::Between) => {
                format!("{} {} {}", a.as_operand(), sign.text, b.as_operand())
            }
            [T(sign), E(a)] if stands(sign, Position::Before) => {
                format!("{} {}", sign.text, a.as_operand())
            }
            [E(a), T(sign)] if stands(sign, Position::After) => {
                format!("{} {}", a.as_operand(), sign.text)
            }
            _ => return None,
        };
        Some(Grouping { text, is_operation: true })
    }

    /// The innermost handle, as a rule would have it.
    pub fn handle(&self) -> String {
        let start = self.handles.last().copied().unwrap_or(0);
        self.stack[start..].iter().map(|symbol| self.name(symbol)).collect::<Vec<_>>().join(" ")
    }

    /// The stack from its bottom, with a `<` on the first symbol of each handle.
    pub fn stack(&self) -> String {
        self.stack.iter().enumerate().fold("$".into(), |text, (index, symbol)| {
            let gap = if self.handles.binary_search(&index).is_ok() { " <" } else { " " };
            text + gap + self.name(symbol)
        })
    }

    fn name(&self, symbol: &Symbol) -> &str {
        match symbol {
            Symbol::Token(token) => self.table.name(token.terminal),
            Symbol::Expression(_) => "E",
        }
    }
}

impl Grouping {
    fn as_operand(&self) -> String {
        if self.is_operation { format!("({})", self.text) } else { self.text.clone() }
    }
}

/// The tokens with blanks between them.
pub fn spelt(tokens: &[Token]) -> String {
    tokens.iter().map(|token| &*token.text).collect::<Vec<_>>().join(" ")
}
