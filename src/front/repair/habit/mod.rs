//! Habits from other languages, as data: a pattern of tokens, its rewriting, and a sentence.
//!
//! A habit is only a candidate like any other, so it is taken only where it mends the failure.
//! [`pattern`] describes the patterns. A rewriting and a sentence may use what the pattern has
//! captured. A rewriting may also have `<value>`, `<operator>`, `<type>` and `<name>` for what
//! only the author knows, and `<assign>` for the language's assignment. In a sentence, `$word` is
//! the first word that the pattern has matched, and `$new` is the rewriting.

mod common;
mod pattern;
mod rewrite;

use std::ops::Range;

use pattern::{Matcher, Pattern};
use rewrite::{MAX_SKIPPED, Rewriter};

use super::candidates::Site;
use super::candidates::slips::EVIDENT;
use super::edit::{Candidate, Cost, Slip};
use super::trail::Trail;
use crate::diagnostics::Kind;
use crate::front::Context;
use crate::source::Span;

pub struct Habit {
    pattern: &'static str,
    rewriting: Rewriting,
    kind: Kind,
    /// For a foreign construct, only what the language has none of.
    title: &'static str,
    advice: &'static str,
    cost: Cost,
    is_once: bool,
}

#[derive(Clone, Copy)]
pub enum Rewriting {
    /// To tokens that mean the same, and so are a fix.
    To(&'static str),
    /// To tokens that only let the check go on.
    About(&'static str),
    /// The construct is passed over, with its brackets and its block.
    Skip,
    /// A comment starts here and ends with the first text, which may be `"\n"`. The other two
    /// should open and close it.
    Comment(&'static str, [&'static str; 2]),
}

/// Something that the language does not have.
pub const fn foreign(
    pattern: &'static str,
    rewriting: Rewriting,
    what: &'static str,
    advice: &'static str,
) -> Habit {
    slip(Kind::ForeignSyntax, pattern, rewriting, what, advice)
}

/// Something that the language only spells differently.
pub const fn spelt(pattern: &'static str, rewriting: &'static str) -> Habit {
    foreign(pattern, Rewriting::To(rewriting), "`$word`", "write `$new`")
}

pub const fn slip(
    kind: Kind,
    pattern: &'static str,
    rewriting: Rewriting,
    title: &'static str,
    advice: &'static str,
) -> Habit {
    Habit { pattern, rewriting, kind, title, advice, cost: EVIDENT, is_once: false }
}

impl Habit {
    /// The pattern also fits plain slips, which are likelier if they cost less than this.
    pub const fn costing(self, cost: Cost) -> Self {
        Self { cost, ..self }
    }

    /// All the places with such a title are one mistake, as are all the uses of an array.
    pub const fn once(self) -> Self {
        Self { is_once: true, ..self }
    }
}

/// A habit where it was found, in words.
#[derive(Clone)]
pub struct Finding {
    pub kind: Kind,
    pub title: String,
    pub advice: String,
    pub span: Span,
    pub is_once: bool,
    /// Its place in [`Habits`].
    index: usize,
}

/// The habits of one language, and those of the common ones that it has the words for.
pub struct Habits {
    all: Vec<(&'static Habit, Pattern)>,
    /// For each, whether this file has shown it.
    is_known: Vec<bool>,
    matcher: Matcher,
    rewriter: Rewriter,
}

impl Habits {
    pub fn new(cx: &Context) -> Self {
        let common = common::HABITS.iter().filter(|habit| common::suits(cx, habit));
        let all = cx.syntax.habits.iter().chain(common);
        let all: Vec<_> = all.map(|habit| (habit, Pattern::new(habit.pattern))).collect();
        let (matcher, rewriter) = Default::default();
        Self { is_known: vec![false; all.len()], all, matcher, rewriter }
    }

    /// A candidate for each match that starts in `range`, in the order of the habits.
    pub fn find(
        &mut self,
        cx: &mut Context,
        site: &Site,
        trail: &mut Trail,
        range: Range<usize>,
    ) -> Vec<Candidate> {
        let mut found = Vec::new();
        for (index, (habit, pattern)) in self.all.iter().enumerate() {
            for start in range.start..range.end.min(site.written.len() - 1) {
                let Some(matched) = self.matcher.at(cx, site, trail, pattern, start) else {
                    continue;
                };
                let rewritten = self.rewriter.rewrite(cx, site, habit.rewriting, &matched);
                if matches!(habit.rewriting, Rewriting::Skip) {
                    let skip = rewritten.as_ref().and_then(|rewritten| rewritten.edits.first());
                    trail.charge(skip.map_or(MAX_SKIPPED, |skip| skip.range.len()));
                }
                let Some(rewritten) = rewritten else { continue };
                let say =
                    |sentence| matched.fill_in(cx, site, sentence).replace("$new", &rewritten.text);
                let title = match habit.kind {
                    Kind::ForeignSyntax => {
                        format!("{} has no {}", cx.syntax.name, say(habit.title))
                    }
                    _ => say(habit.title),
                };
                let (kind, is_once, span) = (habit.kind, habit.is_once, rewritten.span);
                let finding =
                    Finding { kind, title, advice: say(habit.advice), span, is_once, index };
                let slip = Slip::Habit(Box::new(finding));
                found.push(Candidate { slip, cost: habit.cost, edits: rewritten.edits });
            }
        }
        found
    }

    /// Notes the habit of a candidate that was chosen, if no slip is mistaken for it.
    pub fn remember(&mut self, candidate: &Candidate) {
        if let Slip::Habit(finding) = &candidate.slip {
            self.is_known[finding.index] = self.all[finding.index].0.cost == EVIDENT;
        }
    }

    pub fn is_known(&self, candidate: &Candidate) -> bool {
        matches!(&candidate.slip, Slip::Habit(finding) if self.is_known[finding.index])
    }
}
