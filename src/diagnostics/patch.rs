//! The repairs of several diagnostics, applied together.

use std::collections::BTreeMap;

use super::{Diagnostic, Fix};
use crate::source::{Source, Span};

/// Edits of one text, of which no two overlap or start at one place.
#[derive(Default)]
pub struct Patch<'a>(BTreeMap<usize, &'a Fix>);

impl<'a> Patch<'a> {
    /// Takes in the whole repair of a diagnostic, unless it has none or that collides with an
    /// earlier one. Returns whether it did.
    pub fn add(&mut self, diagnostic: &'a Diagnostic) -> bool {
        let edits = diagnostic.edits();
        let fits = !edits.is_empty() && edits.iter().all(|edit| self.is_free(edit.span));
        if fits {
            self.0.extend(edits.iter().map(|edit| (edit.span.start(), edit)));
        }
        fits
    }

    fn is_free(&self, span: Span) -> bool {
        let last = self.0.range(..span.end().max(span.start() + 1)).next_back();
        last.is_none_or(|(&start, edit)| start < span.start() && edit.span.end() <= span.start())
    }

    /// The edits, in the order of the text.
    pub fn edits(&self) -> impl Iterator<Item = &'a Fix> {
        self.0.values().copied()
    }

    pub fn shifts(&self) -> Shifts {
        let mut ends = vec![(0, 0)];
        for Fix { span, replacement } in self.edits() {
            let (old, new) = ends[ends.len() - 1];
            ends.push((span.end(), new + (span.start() - old) + replacement.len()));
        }
        Shifts(ends)
    }

    pub fn apply(&self, source: &Source) -> Vec<u8> {
        source.edited(source.whole(), self.edits().map(|fix| (fix.span, &*fix.replacement)))
    }
}

/// Where each edit of a patch ends, in the old text and in the new one. An offset inside an edit
/// has no counterpart, and gets one no later than the edit's end.
pub struct Shifts(Vec<(usize, usize)>);

impl Shifts {
    pub fn forward(&self, offset: usize) -> usize {
        self.moved(offset, |(old, new)| (old, new))
    }

    pub fn backward(&self, offset: usize) -> usize {
        self.moved(offset, |(old, new)| (new, old))
    }

    fn moved(&self, offset: usize, direction: fn((usize, usize)) -> (usize, usize)) -> usize {
        let next = self.0.partition_point(|&ends| direction(ends).0 <= offset);
        let (from, to) = direction(self.0[next - 1]);
        let limit = self.0.get(next).map_or(usize::MAX, |&ends| direction(ends).1);
        (to + (offset - from)).min(limit)
    }
}
