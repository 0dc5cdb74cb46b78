//! Lets the checker have its say. Where the mended program has errors, each rival of a repair is
//! tried in its place, and then each likely [cause](super::causes) of several errors.

use super::check::{check, edits};
use super::edit::{Candidate, Cost, Edit, Slip};
use super::{Repair, causes};
use crate::diagnostics::Kind;
use crate::front::Context;
use crate::front::check::Clues;
use crate::front::parse::Recovery;
use crate::front::token::{Token, TokenKind};
use crate::front::word::Role;

/// How many tokens the review may check in all, less what the search for each repair is worth. That
/// keeps an editor quick on a long file, which still gets a few runs.
const BUDGET: usize = 70_000;
const SEARCH: usize = 2_000;
const RUNS: std::ops::RangeInclusive<usize> = 3..=150;
/// The rivals cannot use up these.
const RUNS_FOR_CAUSES: usize = 2;
/// What a semantic error counts, beside the cost of a slip.
const ERROR: Cost = 8;
/// How many undefined names are tried for one that is missing.
const MAX_NAMES: usize = 3;

pub struct Review<'a> {
    cx: &'a mut Context,
    written: &'a [Token],
    repairs: &'a mut Vec<Repair>,
    /// What the checker finds with the repairs as they are.
    clues: Clues,
    runs_left: usize,
    is_changed: bool,
}

impl<'a> Review<'a> {
    /// The context has just been checked with `repairs`.
    pub fn new(cx: &'a mut Context, written: &'a [Token], repairs: &'a mut Vec<Repair>) -> Self {
        let runs_left = (BUDGET.saturating_sub(SEARCH * repairs.len()).max(BUDGET / 3)
            / written.len())
        .clamp(*RUNS.start(), *RUNS.end());
        let clues = std::mem::take(&mut cx.clues);
        Self { cx, written, repairs, clues, runs_left, is_changed: false }
    }

    /// Returns whether the repairs have changed.
    pub fn improve(mut self) -> bool {
        let records = std::mem::take(&mut self.cx.records);
        let mut failures: Vec<_> = self.repairs.iter().map(|repair| repair.at).collect();
        failures.sort_by_cached_key(|&at| self.distance_to_error(at));
        failures.into_iter().take(self.runs_left).for_each(|at| self.reconsider(at));
        self.runs_left = self.runs_left.max(RUNS_FOR_CAUSES);
        self.find_causes();
        self.cx.records = records;
        self.is_changed
    }

    fn distance_to_error(&self, at: usize) -> Option<usize> {
        let place = self.written[at].span.start();
        let labels = self.clues.errors.iter().flat_map(|error| error.labels());
        labels.map(|label| label.span.start().abs_diff(place)).min()
    }

    fn reconsider(&mut self, at: usize) {
        let Some(index) = self.repairs.iter().position(|repair| repair.at == at) else { return };
        let mut repair = self.repairs.remove(index);
        let mut queue = self.with_names(&repair.chosen, &self.clues);
        queue.append(&mut repair.rivals);
        queue.reverse();
        while let Some(rival) = queue.pop() {
            let score = repair.chosen.cost + ERROR * self.clues.error_count;
            let Some(clues) = (rival.cost < score).then(|| self.attempt(&rival)).flatten() else {
                continue;
            };
            queue.extend(self.with_names(&rival, &clues).into_iter().rev());
            if rival.cost + ERROR * clues.error_count < score {
                (repair.chosen, self.clues, self.is_changed) = (rival, clues, true);
            }
        }
        repair.chosen.edits.iter().for_each(|edit| drop_swallowed(self.repairs, edit));
        self.repairs.insert(index.min(self.repairs.len()), repair);
    }

    /// If a candidate invents the name of a definition, the same with each name that lacks one.
    fn with_names(&self, candidate: &Candidate, clues: &Clues) -> Vec<Candidate> {
        let (edit, unknown) = (candidate.first(), self.cx.ir.names.get("?"));
        let Some(index) =
            edit.pieces.iter().position(|p| p.token.symbol().is_some_and(|s| Some(s) == unknown))
        else {
            return Vec::new();
        };
        let place = edit.pieces[index].token.span;
        let is_function =
            matches!(self.written[edit.range.end].role(), Role::OpenParen | Role::Colon);
        let mut wanted = causes::wanted_names(self.cx, clues);
        wanted.retain(|name| match name.error.kind() {
            Kind::UndefinedVariable | Kind::NotAVariable => {
                clues.unread.contains(&place) && name.error.span() > place
            }
            _ => is_function,
        });
        wanted.sort_by_key(|name| std::cmp::Reverse(name.count));
        let named = |name: &causes::Wanted| {
            let mut named = candidate.clone();
            named.edits[0].pieces[index].token.kind = TokenKind::Name(name.symbol);
            named
        };
        wanted.iter().take(MAX_NAMES).map(named).collect()
    }

    fn find_causes(&mut self) {
        let mut tried = Vec::new();
        while self.runs_left > 0 && self.clues.error_count > 0 {
            let causes = causes::all(self.cx, self.written, &self.clues);
            let key = |cause: &causes::Cause| cause.candidate.first().range.clone();
            let new: Vec<_> =
                causes.into_iter().filter(|cause| !tried.contains(&key(cause))).collect();
            let adopted = new.into_iter().find_map(|cause| {
                tried.push(key(&cause));
                let clues = self.attempt(&cause.candidate)?;
                cause.is_borne_out(&self.clues, &clues).then_some((cause.candidate, clues))
            });
            let Some((chosen, clues)) = adopted else { return };
            debug_assert!(matches!(chosen.slip, Slip::Cause(_)));
            self.repairs.push(Repair {
                at: chosen.first().range.start,
                chosen,
                rivals: Vec::new(),
            });
            (self.clues, self.is_changed) = (clues, true);
        }
    }

    /// What the checker finds with one more candidate, if the program then parses.
    fn attempt(&mut self, candidate: &Candidate) -> Option<Clues> {
        let mut all = edits(self.repairs);
        all.retain(|old| !candidate.edits.iter().any(|new| new.swallows(old)));
        if all.iter().any(|old| candidate.edits.iter().any(|new| new.overlaps(old))) {
            return None;
        }
        self.runs_left = self.runs_left.checked_sub(1)?;
        all.extend(&candidate.edits);
        let (result, _) = self.cx.silently(|cx| check(cx, self.written, &all, Recovery::Off));
        result.ok().map(|_| std::mem::take(&mut self.cx.clues))
    }
}

/// Drops the edits that `edit` has made needless, and the repairs that had no others.
pub fn drop_swallowed(repairs: &mut Vec<Repair>, edit: &Edit) {
    repairs.retain_mut(|repair| {
        repair.chosen.edits.retain(|old| !edit.swallows(old));
        !repair.chosen.edits.is_empty()
    });
}
