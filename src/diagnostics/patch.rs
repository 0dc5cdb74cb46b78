//! The repairs of several diagnostics, applied together.

use std::collections::BTreeMap;

use super::{Diagnostic, Fix};
use crate::source::Span;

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

    pub fn apply(&self, text: &[u8]) -> Vec<u8> {
        let (mut patched, mut done) = (Vec::with_capacity(text.len()), 0);
        for Fix { span, replacement } in self.edits() {
            patched.extend(&text[done..span.start()]);
            patched.extend(replacement.as_bytes());
            done = span.end();
        }
        patched.extend(&text[done..]);
        patched
    }
}
