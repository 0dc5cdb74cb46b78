//! Reads from the indentation where a closer is missing, or one too many.

use std::cmp::Ordering;
use std::ops::Range;

use super::edits::Edit;
use super::{Role, Structure};
use crate::front::token::{Tokens, Word};

/// A top-level item, with what follows it up to the next.
pub struct Item<'a, W: 'static> {
    structure: &'a Structure<W>,
    tokens: Tokens<'a, W>,
    pub marks: &'a [(usize, Role)],
    range: Range<usize>,
}

/// Splits the file before each item, unless indentation shows that one is meant to be nested.
pub fn items<'a, W: Word>(
    tokens: Tokens<'a, W>,
    marks: &'a [(usize, Role)],
    structure: &'a Structure<W>,
) -> Vec<Item<'a, W>> {
    let mut items = Vec::new();
    let (mut first_mark, mut start) = (0, 0);
    let (mut depth, mut outermost) = (0_usize, 0);
    for (number, &(index, role)) in marks.iter().enumerate() {
        if role == Role::Item
            && (depth == 0 || tokens.indentation(index) <= tokens.indentation(outermost))
        {
            items.push(Item {
                structure,
                tokens,
                marks: &marks[first_mark..number],
                range: start..index,
            });
            (first_mark, start, depth) = (number, index, 0);
        }
        outermost = if depth == 0 { index } else { outermost };
        depth = if role == Role::Close { depth.saturating_sub(1) } else { depth + 1 };
    }
    items.push(Item {
        structure,
        tokens,
        marks: &marks[first_mark..],
        range: start..tokens.list.len() - 1,
    });
    items
}

impl<W: Word> Item<'_, W> {
    /// Adds the edits that make the blocks add up, by the indices of their tokens.
    pub fn balance(&self, edits: &mut Vec<(usize, Edit)>) {
        let closers = self.marks.iter().filter(|(_, role)| *role == Role::Close).count();
        let openers = self.marks.len() - closers;
        match openers.cmp(&closers) {
            Ordering::Greater => self.insert_closers(openers - closers, edits),
            Ordering::Less => self.remove_closers(closers - openers, edits),
            Ordering::Equal => {}
        }
    }

    /// Closes a block before the first line that is not indented into it.
    fn insert_closers(&self, mut missing: usize, edits: &mut Vec<(usize, Edit)>) {
        let (tokens, sound) = (self.tokens, self.sound_blocks());
        let is_indented = self.is_indented();
        let mut open: Vec<usize> = Vec::new();
        let mut marks = self.marks.iter().enumerate().peekable();
        for index in self.range.clone() {
            let mark = marks.next_if(|(_, (at, _))| *at == index);
            if missing > 0 && mark.is_some_and(|(number, _)| self.is_stray_brace(number)) {
                edits.push((index, Edit::Remove));
                missing -= 1;
                continue;
            }
            let closes = matches!(mark, Some((_, (_, Role::Close))));
            let ends_here = |&mut block: &mut usize| {
                let (opener, role) = self.marks[block];
                let (mut line, header) = (tokens.indentation(index), tokens.indentation(opener));
                // A `}` that is lost before an `else` leaves its blank behind.
                line -= usize::from(line == header + 1 && tokens.text(index) == "else");
                let divides = tokens.get(index).word().is_some_and(|word| {
                    self.structure.dividers.contains(&word)
                        || Some(word) == self.structure.opener && mark.is_none()
                });
                let is_outside =
                    line < header || line == header && is_indented && !closes && !divides;
                is_outside && !sound[block] && !self.reaches_next_item(role)
            };
            let starts_line = tokens.starts_line(index) && !tokens.get(index).ends_line();
            while starts_line
                && missing > 0
                && let Some(block) = open.pop_if(ends_here)
            {
                edits.push((index, Edit::Insert { opener: self.marks[block].0 }));
                missing -= 1;
            }
            match mark {
                Some(_) if closes && open.pop().is_none() => edits.push((index, Edit::Remove)),
                Some((block, _)) if !closes => open.push(block),
                _ => {}
            }
        }
        let at_end =
            |&block: &usize| (self.range.end, Edit::Insert { opener: self.marks[block].0 });
        edits.extend(open.iter().rev().map(at_end));
    }

    /// Whether a mark is a `{` without a header that no line seems to be indented into.
    fn is_stray_brace(&self, number: usize) -> bool {
        let tokens = self.tokens;
        let (index, _) = self.marks[number];
        let line = |index: usize| tokens.source.line_number(tokens.get(index).span.start());
        let on_its_line = |number: usize| {
            self.marks
                .get(number)
                .filter(|(other, _)| line(*other) == line(index))
                .map(|mark| mark.1)
        };
        let has_rival =
            || on_its_line(number.wrapping_sub(1)).is_some_and(|role| role != Role::Close);
        let is_flat = || {
            let next_line = tokens.source.line(line(index) + 1);
            let is_inside_line = !tokens.starts_line(index) && !tokens.get(index + 1).ends_line();
            is_inside_line
                && tokens.source.indentation(next_line.start()) <= tokens.indentation(index)
        };
        tokens.text(index) == "{"
            && on_its_line(number + 1) != Some(Role::Close)
            && (has_rival() || is_flat())
    }

    /// For each mark, whether it opens a block whose closer, as the text stands, lines up with it.
    fn sound_blocks(&self) -> Vec<bool> {
        let mut sound = vec![false; self.marks.len()];
        let mut open = Vec::new();
        for (number, &(index, role)) in self.marks.iter().enumerate() {
            if role != Role::Close {
                open.push(number);
            } else if let Some(block) = open.pop() {
                sound[block] =
                    self.tokens.indentation(self.marks[block].0) == self.tokens.indentation(index);
            }
        }
        sound
    }

    /// Whether a block must end only where the next item starts.
    fn reaches_next_item(&self, role: Role) -> bool {
        role == Role::Item && !self.structure.has_top_level_code
    }

    /// Whether the author indents at all.
    fn is_indented(&self) -> bool {
        let Some(&(first, _)) = self.marks.first() else { return false };
        let tokens = self.tokens;
        // The opener may have a line of its own.
        let lines = std::iter::successors(Some(first), |&line| Some(tokens.next_line(line)));
        lines.take(3).any(|line| tokens.indentation(line) > tokens.indentation(first))
    }

    /// Drops the closers that do not line up with their block, or that cut it short.
    fn remove_closers(&self, mut surplus: usize, edits: &mut Vec<(usize, Edit)>) {
        let tokens = self.tokens;
        let mut open: Vec<(usize, Role)> = Vec::new();
        for (number, &(index, role)) in self.marks.iter().enumerate() {
            if role != Role::Close {
                open.push((index, role));
                continue;
            }
            let next = index + 1 + usize::from(tokens.get(index + 1).ends_line());
            let is_out_of_place = |&(opener, role): &(usize, Role)| {
                let code_follows = self
                    .marks
                    .get(number + 1)
                    .is_some_and(|&(mark, role)| mark > next || role != Role::Close);
                let line = tokens.indentation(index);
                line > tokens.indentation(opener)
                    || code_follows
                        && (self.reaches_next_item(role) || tokens.indentation(next) > line)
            };
            if open.last().is_none_or(|block| surplus > 0 && is_out_of_place(block)) {
                edits.push((index, Edit::Remove));
                surplus = surplus.saturating_sub(1);
            } else {
                open.pop();
            }
        }
        let at_end = |&(opener, _): &(usize, Role)| (self.range.end, Edit::Insert { opener });
        edits.extend(open.iter().rev().map(at_end));
    }
}
