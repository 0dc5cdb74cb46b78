//! What a parser remembers besides its place: its nodes, its mistakes and its depth.

use std::ops::Range;

use crate::front::Name;
use crate::front::token::{TokenKind, Tokens, Word};
use crate::source::Span;

/// The deepest nesting of blocks, and of parentheses and prefix operators.
pub const NESTING_LIMIT: usize = 1000;

/// What the grammar wants at some place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected<W> {
    Word(W),
    /// The `)` for the `(` at this index.
    Closer {
        opener: usize,
    },
    /// The word that opens a block.
    Block(W),
    Expression,
    Type,
    Statement,
    /// The end of a statement's line.
    LineEnd,
    Prologue,
    /// Anything else, in a learner's words.
    Other(&'static str),
}

/// A syntax error, before it is put into words. Its numbers are indices of tokens.
#[derive(Clone, Copy, Debug)]
pub struct Mistake<W> {
    pub at: usize,
    pub expected: Expected<W>,
    /// Where the statement or header starts.
    pub unit: usize,
}

/// A statement or a header. If it is damaged, its value is only a guess.
#[derive(Debug)]
pub struct Unit<O> {
    pub value: O,
    pub span: Span,
    pub damage: Option<Box<Damage>>,
}

impl<O> Unit<O> {
    pub fn intact(&self) -> Option<&O> {
        self.damage.is_none().then_some(&self.value)
    }

    /// Whether the unit is damaged, and may have been meant as a `return`.
    pub fn hides_return(&self) -> bool {
        self.damage.as_ref().is_some_and(|damage| damage.has_return)
    }

    /// `text` for a listing, with a remark if the unit is damaged.
    pub fn marked(&self, text: impl Into<String>) -> String {
        text.into() + if self.damage.is_some() { " (with an error)" } else { "" }
    }
}

/// What later stages have to assume about text that did not parse.
#[derive(Debug)]
pub struct Damage {
    /// The names in the text; it may have been meant to define any of them.
    pub names: Vec<Name>,
    has_return: bool,
}

#[derive(Clone, Copy)]
pub enum Depth {
    Blocks,
    Expressions,
}

pub struct State<'a, W, T> {
    pub tokens: Tokens<'a, W>,
    pub nodes: T,
    pub(super) mistakes: Vec<Mistake<W>>,
    pub(super) too_deep: Option<Span>,
    depths: [usize; 2],
    unit: usize,
    is_damaged: bool,
    /// After a mistake the parser is only guessing, so it says nothing before this token.
    quiet_until: usize,
}

impl<'a, W: Word, T> State<'a, W, T> {
    pub(super) fn new(tokens: Tokens<'a, W>) -> Self
    where
        T: Default,
    {
        Self {
            tokens,
            nodes: T::default(),
            mistakes: Vec::new(),
            too_deep: None,
            depths: [0; 2],
            unit: 0,
            is_damaged: false,
            quiet_until: 0,
        }
    }

    /// Notes a mistake, unless it follows from an earlier one: that is, unless its unit or its
    /// line already has a mistake or an invalid token.
    #[cold]
    pub(super) fn note(&mut self, at: usize, expected: Expected<W>) {
        let was_damaged = std::mem::replace(&mut self.is_damaged, true);
        if was_damaged || at < self.quiet_until || self.too_deep.is_some() {
            return;
        }
        let mistake = Mistake { at, expected, unit: self.unit };
        let last = if mistake.is_at_line_end(&self.tokens) { at - 1 } else { at };
        let first = self.tokens.line_start(last).min(self.unit);
        self.quiet_until = self.tokens.next_line(last);
        let suspects = &self.tokens.list[first..self.quiet_until.max(first)];
        if suspects.iter().all(|token| token.kind != TokenKind::Invalid) {
            self.mistakes.push(mistake);
        }
    }

    /// The index after the tokens that the current unit's mistake spoils; 0 if it has none.
    pub(super) fn damaged_until(&self) -> usize {
        if self.is_damaged { self.quiet_until } else { 0 }
    }

    pub(super) fn start_unit(&mut self, start: usize) {
        self.unit = start;
        self.is_damaged = start < self.quiet_until;
    }

    pub(super) fn finish_unit<O>(&mut self, value: O, range: Range<usize>) -> Unit<O> {
        let damage = std::mem::take(&mut self.is_damaged).then(|| self.damage(range.clone()));
        self.unit = range.end;
        Unit { value, span: self.tokens.span(range), damage }
    }

    #[cold]
    fn damage(&self, range: Range<usize>) -> Box<Damage> {
        let tokens = &self.tokens.list[range];
        let names = tokens.iter().filter_map(|token| match token.kind {
            TokenKind::Name(symbol) => Some(Name { symbol, span: token.span }),
            _ => None,
        });
        let has_return =
            tokens.iter().any(|token| token.word().is_some_and(|w| w.spelling() == "return"));
        Box::new(Damage { names: names.collect(), has_return })
    }

    /// Returns whether the new level is within the limit.
    pub(super) fn descend(&mut self, depth: Depth, next: usize) -> bool {
        self.depths[depth as usize] += 1;
        if self.depths[depth as usize] > NESTING_LIMIT {
            self.too_deep.get_or_insert(self.tokens.before(next).span);
        }
        self.too_deep.is_none()
    }

    pub fn ascend(&mut self, depth: Depth) {
        self.depths[depth as usize] -= 1;
    }
}

impl<W: Word> Mistake<W> {
    /// Whether a line ended too early, as opposed to a wrong token standing in it.
    pub fn is_at_line_end(&self, tokens: &Tokens<W>) -> bool {
        let found = tokens.get(self.at);
        let is_cut_off = found.ends_line() || found.is_inserted();
        self.at > 0 && (is_cut_off || self.at > self.unit && tokens.starts_line(self.at))
    }
}
