//! What passes between the repairs and a check: what the check must not complain of, and what
//! it has seen that may lead to a better repair.

use rustc_hash::FxHashSet;

use crate::diagnostics::{Diagnostic, Severity};
use crate::front::Context;
use crate::ir::Symbol;
use crate::source::Span;

#[derive(Default)]
pub struct Doubts {
    /// The text has a mistake, so a variable that seems unused may have been meant to be used.
    pub is_guessing: bool,
    /// The names that skipped text may define.
    pub excused: FxHashSet<Symbol>,
    /// The places of the names and literals that the author did not write.
    pub invented: FxHashSet<Span>,
}

#[derive(Default)]
pub struct Clues {
    pub error_count: usize,
    /// The first errors, however few the report is to keep.
    pub errors: Vec<Diagnostic>,
    /// The definitions of the variables that are never read.
    pub unread: Vec<Span>,
}

impl Doubts {
    /// Whether a diagnostic is about something that a repair has made up.
    pub fn cover(&self, diagnostic: &Diagnostic) -> bool {
        diagnostic.labels().iter().any(|label| self.invented.contains(&label.span))
    }
}

impl Clues {
    const MAX_ERRORS: usize = 64;

    pub fn note(&mut self, diagnostic: &Diagnostic) {
        if diagnostic.severity() == Severity::Error {
            self.error_count += 1;
            self.errors.extend((self.error_count <= Self::MAX_ERRORS).then(|| diagnostic.clone()));
        }
    }
}

impl Context {
    /// Whether an error at `place` is only counted, so that advice for it would be wasted.
    pub fn only_counts(&self, place: Span) -> bool {
        self.clues.error_count >= Clues::MAX_ERRORS && !self.diagnostics.may_show(place)
    }

    /// Whether text that could not be read may define a function of this name.
    pub fn may_be_defined(&self, name: Symbol) -> bool {
        self.is_cut_short || self.doubts.excused.contains(&name)
    }
}
