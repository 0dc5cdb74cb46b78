//! What a parser remembers besides its place.

use std::ops::Range;

use chumsky::input::{Checkpoint, Cursor};
use chumsky::inspector::Inspector;

use super::{Gap, Input, Recovery};
use crate::front::Context;
use crate::front::limits::{self, Excess};
use crate::front::token::Token;
use crate::front::tree::Exprs;

#[derive(Clone, Copy)]
pub enum Depth {
    Blocks,
    Expressions,
}

/// What the parser has learnt of a statement. The numbers are indices of tokens.
pub enum Mark {
    Start(usize, Level),
    Complete(Range<usize>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Level {
    Top,
    Inner,
}

pub struct State<'a, X> {
    pub cx: &'a Context,
    pub(super) tokens: Input<'a>,
    pub(super) exprs: Exprs<X>,
    /// The last token at which some rule failed. All before it can start a valid program.
    pub(super) furthest: usize,
    pub(super) excess: Option<Excess>,
    pub(super) recovery: Recovery,
    pub(super) gaps: Vec<Gap>,
    /// Only kept if it starts as `Some`.
    pub(super) marks: Option<Vec<Mark>>,
    /// Where the statements start that the parser is in.
    open: Vec<usize>,
    depths: [usize; 2],
    /// How many the statement has had so far.
    operators: usize,
    /// The token after the last of them. A Pratt parser reads an operator again at each level.
    counted: usize,
}

impl<'a, X> State<'a, X> {
    pub(super) fn new(cx: &'a Context, tokens: Input<'a>, recovery: Recovery) -> Self {
        Self {
            cx,
            tokens,
            exprs: Exprs::new(),
            furthest: 0,
            excess: None,
            recovery,
            gaps: Vec::new(),
            marks: None,
            open: Vec::with_capacity(8),
            depths: [0; 2],
            operators: 0,
            counted: 0,
        }
    }

    /// Goes a level deeper after the token before `next`, if that is within the limit.
    pub(super) fn descend(&mut self, depth: Depth, next: usize) -> bool {
        if self.depths[depth as usize] == limits::NESTING {
            self.excess.get_or_insert(Excess::Nesting(self.tokens[next - 1].span));
        }
        self.depths[depth as usize] += 1;
        self.excess.is_none()
    }

    pub(super) fn ascend(&mut self, depth: Depth) {
        self.depths[depth as usize] -= 1;
    }

    /// Counts the operator before `next`, and says whether it is within the limit.
    pub(super) fn admit_operator(&mut self, next: usize) -> bool {
        self.operators += usize::from(next > self.counted);
        self.counted = self.counted.max(next);
        let is_within = self.operators <= limits::OPERATORS_IN_STATEMENT;
        if !is_within {
            self.excess.get_or_insert(Excess::Operators(self.tokens[next - 1].span));
        }
        is_within
    }

    pub(super) fn is_at_top_level(&self) -> bool {
        self.open.len() == 1
    }

    pub(super) fn start_statement(&mut self, at: usize) -> bool {
        // A prefix operator ascends only when its node is built, which may never have happened.
        self.depths[Depth::Expressions as usize] = 0;
        (self.operators, self.counted) = (0, 0);
        let level = if self.open.is_empty() { Level::Top } else { Level::Inner };
        self.open.push(at);
        self.mark(at, Mark::Start(at, level));
        true
    }

    pub(super) fn end_statement(&mut self, end: Option<usize>) {
        if let Some((start, end)) = self.open.pop().zip(end) {
            self.mark(end, Mark::Complete(start..end));
        }
    }

    /// What the parser finds at `at` means nothing if it has come back there from a failure, or
    /// if the tokens of a trial run out there.
    fn mark(&mut self, at: usize, mark: Mark) {
        if let Some(marks) = &mut self.marks
            && self.furthest <= at
            && at < self.tokens.len()
        {
            marks.push(mark);
        }
    }
}

impl<'a, X> Inspector<'a, Input<'a>> for State<'a, X> {
    type Checkpoint = ();

    #[inline(always)]
    fn on_token(&mut self, _: &Token) {}

    #[inline(always)]
    fn on_save<'p>(&self, _: &Cursor<'a, 'p, Input<'a>>) {}

    /// A rule for one token that does not match rewinds to that token.
    #[inline(always)]
    fn on_rewind<'p>(&mut self, checkpoint: &Checkpoint<'a, 'p, Input<'a>, ()>) {
        self.furthest = self.furthest.max(*checkpoint.cursor().inner());
    }
}
