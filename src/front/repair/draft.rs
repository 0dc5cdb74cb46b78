//! The written tokens with edits woven in. The written ones never change, so an index into them
//! means the same to every edit.

use std::ops::Range;

use super::edit::Edit;
use crate::front::syntax::Syntax;
use crate::front::token::Token;

pub struct Draft<'a> {
    pub written: &'a [Token],
    /// In order, and none overlaps another.
    edits: Vec<Edit>,
}

/// Tokens as the parser takes them.
pub struct Sentence {
    syntax: &'static Syntax,
    pub tokens: Vec<Token>,
    /// For each token, the index of the written one that it is, replaces or stands before.
    pub origins: Vec<u32>,
}

impl Sentence {
    pub fn new(syntax: &'static Syntax) -> Self {
        Self { syntax, tokens: Vec::new(), origins: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.tokens.len()
    }

    pub fn origin(&self, index: usize) -> usize {
        self.origins[index] as usize
    }

    pub fn truncate(&mut self, length: usize) {
        self.tokens.truncate(length);
        self.origins.truncate(length);
    }

    /// Appends a token of another sentence, which has its line breaks already.
    pub fn copy(&mut self, other: &Self, index: usize) {
        self.tokens.push(other.tokens[index]);
        self.origins.push(other.origins[index]);
    }

    fn push(&mut self, token: Token, origin: usize) {
        if token.starts_line
            && let Some(line_break) =
                self.tokens.last().and_then(|t| self.syntax.line_break(t, &token))
        {
            self.tokens.push(line_break);
            self.origins.push(origin as u32);
        }
        self.tokens.push(token);
        self.origins.push(origin as u32);
    }
}

impl<'a> Draft<'a> {
    pub fn new(written: &'a [Token]) -> Self {
        Self { written, edits: Vec::new() }
    }

    /// The indices of the edits that reach into a range of written tokens, or touch it.
    fn near(&self, range: &Range<usize>) -> Range<usize> {
        let first = self.edits.partition_point(|edit| edit.range.end < range.start);
        first..first + self.edits[first..].partition_point(|edit| edit.range.start <= range.end)
    }

    pub fn admits(&self, edit: &Edit) -> bool {
        let near = &self.edits[self.near(&edit.range)];
        near.iter().all(|old| edit.swallows(old) || !edit.overlaps(old))
    }

    /// Returns whether the edit has swallowed others.
    pub fn add(&mut self, edit: Edit) -> bool {
        let near = self.near(&edit.range);
        let swallowed = self.edits.extract_if(near, |old| edit.swallows(old)).count();
        let place = self.edits.partition_point(|old| order(old) <= order(&edit));
        self.edits.insert(place, edit);
        swallowed > 0
    }

    /// `index`, or the start of the edit that it lies inside.
    pub fn boundary(&self, index: usize) -> usize {
        let near = self.edits[self.near(&(index..index))].iter();
        near.filter(|edit| index < edit.range.end).fold(index, |at, edit| at.min(edit.range.start))
    }

    /// Appends the mended tokens of a range that starts at a [boundary](Self::boundary), with
    /// some `further` edits. Returns where it ends, which an edit may have moved on.
    pub fn weave(&self, range: Range<usize>, further: &[&Edit], out: &mut Sentence) -> usize {
        let end = range.end.min(self.written.len());
        let own = self.edits[self.near(&range)].iter();
        let own = own.filter(|old| !further.iter().any(|new| new.swallows(old)));
        let mut edits: smallvec::SmallVec<[&Edit; 8]> =
            own.chain(further.iter().copied()).filter(|edit| edit.range.start < end).collect();
        edits.sort_by_key(|edit| order(edit));

        let (mut next, mut starts_line) = (range.start, None);
        let mut push = |token: Token, origin, starts_line: Option<bool>| {
            let starts_line = starts_line.unwrap_or(token.starts_line) || token.is_end();
            out.push(Token { starts_line, ..token }, origin);
        };
        for edit in edits {
            (next..edit.range.start).for_each(|at| push(self.written[at], at, starts_line.take()));
            if edit.range.start >= range.start {
                edit.pieces
                    .iter()
                    .for_each(|p| push(p.token, edit.range.start, starts_line.take()));
            }
            (next, starts_line) = (next.max(edit.range.end), edit.breaks_after.or(starts_line));
        }
        (next..end).for_each(|at| push(self.written[at], at, starts_line.take()));
        next.max(end)
    }
}

pub fn order(edit: &Edit) -> (usize, usize) {
    (edit.range.start, edit.range.end)
}
