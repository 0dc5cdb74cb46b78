//! What to say about a name that means nothing.

use super::mistakes::written;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::suggest;
use crate::front::word::Role;
use crate::front::{Context, Name};

/// How many names the suggestions for one file may look at, which keeps time linear when there
/// are many variables and many mistakes.
const SUGGESTION_BUDGET: usize = 2_000_000;

/// What other languages call something.
pub struct Alias {
    /// Their names for it, between blanks.
    names: &'static str,
    advice: &'static str,
    /// What means the same here.
    replacement: Option<&'static str>,
}

impl Alias {
    pub const fn new(names: &'static str, advice: &'static str) -> Self {
        Self { names, advice, replacement: None }
    }

    pub const fn of(replacement: &'static str, names: &'static str, advice: &'static str) -> Self {
        Self { names, advice, replacement: Some(replacement) }
    }
}

/// Finds the best advice for an undefined name.
pub struct Adviser {
    budget: usize,
}

impl Adviser {
    pub fn new() -> Self {
        Self { budget: SUGGESTION_BUDGET }
    }

    /// Adds advice to the error for `name`, which may be a slip for one of the `candidates`.
    pub fn advise(
        &mut self,
        cx: &Context,
        error: Diagnostic,
        name: Name,
        candidates: impl ExactSizeIterator<Item = Name>,
    ) -> Diagnostic {
        if cx.only_counts(name.span) {
            return error;
        }
        let spelling = cx.spelling(name);
        if let Some(extension) = cx.syntax.spelt(spelling).and_then(|entry| entry.extension) {
            return error.with_help(format!("`{spelling}` needs the extension {extension}"));
        }
        let is_known = |alias: &&Alias| alias.names.split(' ').any(|known| known == spelling);
        if let Some(alias) = cx.syntax.aliases.iter().find(is_known) {
            let error = error.with_help(alias.advice);
            return alias.replacement.into_iter().fold(error, |e, new| e.with_fix(name.span, new));
        }
        let Some(budget) = self.budget.checked_sub(candidates.len() + cx.syntax.words.len()) else {
            return error;
        };
        self.budget = budget;
        if let Some(meant) = suggest::closest(spelling, candidates, |&name| cx.spelling(name)) {
            let error = error.did_you_mean(cx.spelling(meant));
            return error.and_at(written(meant.span), "a similar name is defined here");
        }
        // With a `(` after it, a misspelt `return` or `if` passes for a call.
        let keywords = cx.words().filter(|entry| {
            matches!(entry.word.role, Role::Constant | Role::Statement | Role::Compound)
                && suggest::is_typing_slip(spelling, entry.spelling)
        });
        match suggest::closest(spelling, keywords, |entry| entry.spelling) {
            Some(keyword) => error.did_you_mean(keyword.spelling),
            None => error,
        }
    }
}
