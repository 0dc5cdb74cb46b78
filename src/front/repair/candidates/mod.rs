//! The guesses at a mistake. They are made without a look at the grammar, which judges them later.

pub mod blocks;
pub mod last_resort;
pub mod layout;
pub mod slips;
pub mod start_of_file;

use std::ops::Range;

use super::edit::Edit;
use super::trail::Trail;
use crate::front::Context;
use crate::front::token::Token;

/// How many tokens before a failure every kind of slip is looked for.
const NEAR: usize = 16;
/// How many the kinds that give few candidates are, and how far a line is followed.
pub const WIDE: usize = 80;

/// A failure of the parser with the tokens around it. All numbers are indices of written tokens.
pub struct Site<'a> {
    pub written: &'a [Token],
    pub at: usize,
    /// The failure, and the tokens just before it.
    pub near: Range<usize>,
    /// The failure, and the tokens from the start of the line of the last statement before it.
    pub wide: Range<usize>,
}

impl<'a> Site<'a> {
    pub fn new(written: &'a [Token], trail: &Trail, at: usize) -> Self {
        let mut site = Self { written, at, near: 0..0, wide: 0..0 };
        let limit = at.saturating_sub(WIDE);
        let statement = (limit..at).rfind(|&index| trail.statement_at(index).is_some());
        let start = site.line_start(statement.unwrap_or(limit)).max(limit);
        (site.near, site.wide) = (start.max(at.saturating_sub(NEAR))..at + 1, start..at + 1);
        site
    }

    /// The first token on the line of the token at `index`.
    pub fn line_start(&self, index: usize) -> usize {
        let limit = index.saturating_sub(WIDE);
        (limit..=index).rfind(|&index| self.written[index].starts_line).unwrap_or(limit)
    }

    /// The first token after the line of the token at `index`.
    pub fn next_line(&self, index: usize) -> usize {
        let limit = (index + WIDE).min(self.written.len() - 1);
        (index + 1..limit).find(|&index| self.written[index].starts_line).unwrap_or(limit)
    }

    /// The first token after the line on which an edit ends.
    pub fn line_end(&self, edit: &Edit) -> usize {
        let goes_with_next = edit.breaks_after == Some(false);
        self.next_line(edit.range.end.saturating_sub(usize::from(!goes_with_next)))
    }

    pub fn is_in_one_line(&self, edit: &Edit) -> bool {
        edit.range.end <= self.next_line(edit.range.start)
    }

    pub fn indentation(&self, cx: &Context, index: usize) -> usize {
        let token = self.written[index];
        if token.is_end() { 0 } else { cx.source.indentation(token.span.start()) }
    }

    pub fn text<'c>(&self, cx: &'c Context, index: usize) -> &'c str {
        str::from_utf8(cx.source.slice(self.written[index].span)).unwrap_or_default()
    }

    /// The indices in a range of the tokens that an edit can change, the last first.
    pub fn tokens_in(&self, range: Range<usize>) -> impl Iterator<Item = usize> + use<> {
        (range.start..range.end.min(self.written.len() - 1)).rev()
    }
}
