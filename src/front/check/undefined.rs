//! What to say about a name that means nothing, and when to say nothing.

use rustc_hash::FxHashSet;

use crate::diagnostics::Diagnostic;
use crate::front::token::Word;
use crate::front::{Context, Name};
use crate::ir::Symbol;
use crate::suggest;

/// How many names the suggestions for one file may look at, which keeps time linear when there
/// are many variables and many mistakes.
const SUGGESTION_BUDGET: usize = 2_000_000;

/// The undefined names that damaged text may have been meant to define.
#[derive(Default)]
pub struct Excuses {
    pub names: FxHashSet<Symbol>,
    /// The definitions that lack even a name. Each excuses the next undefined one.
    pub nameless: usize,
}

impl Excuses {
    pub fn cover(&mut self, name: Symbol) -> bool {
        if self.nameless > 0 && self.names.insert(name) {
            self.nameless -= 1;
        }
        self.names.contains(&name)
    }
}

/// Finds the best advice for an undefined name.
pub struct Adviser {
    budget: usize,
    /// Names that are known from elsewhere, each with advice that beats any near name.
    known: Vec<(&'static str, String)>,
    foreign_keywords: &'static [(&'static str, &'static str)],
    /// The keywords that can stand where a name does.
    keywords: Vec<&'static str>,
}

impl Adviser {
    pub fn new<W: Word>(cx: &Context) -> Self {
        let mut known: Vec<_> =
            W::FOREIGN_NAMES.iter().map(|&(name, advice)| (name, advice.into())).collect();
        let mut keywords = Vec::new();
        for word in W::VARIANTS.iter().filter(|word| word.is_keyword()) {
            match (word.spelling(), word.extension().filter(|&extension| !cx.has(extension))) {
                (name, Some(off)) => {
                    known.push((name, format!("`{name}` needs the extension {off}")))
                }
                (name @ ("return" | "true" | "false" | "nil"), None) => keywords.push(name),
                _ => {}
            }
        }
        Self { budget: SUGGESTION_BUDGET, known, foreign_keywords: W::FOREIGN_KEYWORDS, keywords }
    }

    /// Adds advice to the error for `name`, which may be a slip for one of the `candidates`.
    pub fn advise(
        &mut self,
        cx: &Context,
        error: Diagnostic,
        name: Name,
        candidates: impl ExactSizeIterator<Item = Symbol>,
    ) -> Diagnostic {
        let spelling = cx.spelling(name);
        if let Some((_, advice)) = self.known.iter().find(|(known, _)| *known == spelling) {
            return error.with_help(advice);
        }
        let budget = self.budget.checked_sub(candidates.len());
        self.budget = budget.unwrap_or(self.budget);
        let near = budget
            .and_then(|_| suggest::closest(spelling, candidates.map(|symbol| cx.ir.name(symbol))));
        let foreign = self.foreign_keywords.iter().find(|(keyword, _)| *keyword == spelling);
        match (near, foreign, suggest::keyword(spelling, &self.keywords)) {
            (Some(meant), ..) | (_, None, Some(meant)) => error.did_you_mean(meant),
            (_, Some((_, advice)), _) => error.with_help(advice),
            _ => error,
        }
    }
}
