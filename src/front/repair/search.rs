//! Goes through a file from failure to failure, and chooses an edit for each.

use super::Repair;
use super::candidates::{Site, blocks, last_resort, layout, slips, start_of_file};
use super::draft::Draft;
use super::edit::{Candidate, Cost, Edit, Piece, Slip};
use super::habit::Habits;
use super::trail::{Outcome, Trail, Trial};
use crate::front::Context;
use crate::front::token::{Token, TokenKind};

/// How many tokens the search may parse in all: enough for about a hundred different mistakes, or
/// thousands of one kind. Past that, the parser's own recovery does the rest.
const BUDGET: usize = 1_500_000;
/// How many more for each token of the file.
const BUDGET_FOR_TOKEN: usize = 2;
/// It also stops after this many repairs for each error that a report can show, or a usual one.
const REPAIRS_FOR_ERROR: usize = 2;
const USUAL_ERRORS: usize = 100;

/// How far a trial goes past its edit at first. Few get that far.
const NEAR: usize = 8;
/// How far past the failure those go.
const FAR: usize = 300;
/// An edit that does not mend its whole line has to get this many tokens further.
const LEAST_PROGRESS: usize = 3;
/// A line that needs more guesses than this is not what they make of it.
const MAX_GUESSES_ON_LINE: usize = 2;
/// To get fewer than so many tokens further is worth only a little.
const LUCK: usize = 24;
const SHORTER: Cost = 2;
const MAX_RIVALS: usize = 10;
/// The price of an edit after which the blocks of the file add up worse than before.
const UNBALANCING: Cost = 4;

struct Search<'a> {
    cx: &'a mut Context,
    draft: Draft<'a>,
    trail: Trail,
    habits: Habits,
    vocabulary: Vec<Piece>,
    repairs: Vec<Repair>,
    /// The blocks that the draft opens, less those that it closes.
    balance: isize,
}

/// A candidate after its trial.
struct Tried {
    candidate: Candidate,
    outcome: Outcome,
}

pub fn repairs(cx: &mut Context, written: &[Token]) -> Vec<Repair> {
    let mut search = Search {
        trail: Trail::new(cx, BUDGET + BUDGET_FOR_TOKEN * written.len()),
        habits: Habits::new(cx),
        vocabulary: slips::vocabulary(cx),
        balance: layout::balance(cx, None, written.iter()),
        draft: Draft::new(written),
        repairs: Vec::new(),
        cx,
    };
    let most = search.cx.diagnostics.limit().max(USUAL_ERRORS).saturating_mul(REPAIRS_FOR_ERROR);
    let mut changed = 0;
    while search.repairs.len() < most
        && let Some(at) = search.trail.next_failure(search.cx, &search.draft, changed)
        && let Some(repair) = search.repair(at)
    {
        changed = repair.chosen.first().range.start.min(at);
        search.accept(repair);
    }
    search.repairs
}

impl Search<'_> {
    fn repair(&mut self, at: usize) -> Option<Repair> {
        let site = Site::new(self.draft.written, &self.trail, at);
        let habits = self.habits.find(self.cx, &site, &mut self.trail, site.wide.clone());
        if let Some(chosen) = self.same_again(&site, &habits) {
            return Some(Repair { at, chosen, rivals: Vec::new() });
        }
        let mut tried = self.all_tried(&site, habits);
        let expected = expected(&tried, at);
        let on_line = self.repairs_on_line(&site);
        let is_hopeless =
            on_line.iter().filter(|old| old.chosen.is_guess()).count() >= MAX_GUESSES_ON_LINE;
        let is_second = !on_line.is_empty();
        tried.retain(|t| t.makes_progress(&site) && !(is_hopeless && t.candidate.is_guess()));
        let mut best = best(tried, &site).into_iter();
        let chosen = match best.next() {
            None => self.last_resort(&site, &expected)?,
            // A wild guess that soon fails again would only be the first of several.
            Some(wild) if wild.is_wild(is_second) && wild.outcome.reach < at + LUCK => {
                let resort = self.last_resort(&site, &expected);
                resort.filter(|resort| resort.outcome.reach == Outcome::THROUGH).unwrap_or(wild)
            }
            Some(chosen) => chosen,
        }
        .candidate;
        // The checker cannot choose between reading lines and skipping them.
        let mut rivals: Vec<_> = best
            .map(|t| t.candidate)
            .filter(|c| !c.is_skip() || site.is_in_one_line(c.first()))
            .collect();
        // Nor may a hole win by hiding the errors that an evident slip lets it see.
        rivals.retain(|rival| chosen.cost > slips::EVIDENT || !rival.has_hole());
        if chosen.is_guess() && !matches!(chosen.slip, Slip::Habit(_) | Slip::Unreadable(_)) {
            rivals.extend(last_resort::line(self.cx, &site, &self.trail, &expected));
        }
        (!self.trail.is_spent()).then_some(Repair { at, chosen, rivals })
    }

    /// Skipping more always gets further, so the least is skipped that ends a line well.
    fn last_resort(&mut self, site: &Site, expected: &[TokenKind]) -> Option<Tried> {
        let resorts = last_resort::all(self.cx, site, &self.trail, expected);
        self.trail.charge(resorts.iter().map(|resort| resort.first().range.len()).sum());
        let rank =
            |t: &Tried| (t.outcome.reach < site.line_end(t.candidate.first()), t.candidate.cost);
        let passing = self.try_near(site, resorts).into_iter().filter(|t| t.passes(site));
        let mut least = passing.min_by_key(rank)?;
        // A habit that was found in the skipped text says more than the failure does.
        let swallowed = |old: &&Repair| least.candidate.first().swallows(old.chosen.first());
        let mut slips =
            self.repairs_on_line(site).iter().filter(swallowed).map(|old| &old.chosen.slip);
        if let Some(habit) = slips.find(|slip| matches!(slip, Slip::Habit(_))).cloned() {
            least.candidate.slip = habit;
        }
        Some(least)
    }

    /// People repeat their mistakes, so what has mended one is taken without a search wherever
    /// it mends a line again.
    fn same_again(&mut self, site: &Site, habits: &[Candidate]) -> Option<Candidate> {
        let mut known: Vec<_> =
            habits.iter().filter(|c| self.habits.is_known(c)).cloned().collect();
        if let [.., first, second] = &self.repairs[..] {
            let again = |old: &Repair| slips::shifted(site, &old.chosen, old.at);
            let kinds = |c: &Candidate| {
                (c.first().range.clone(), c.first().pieces.first().map(|p| p.token.kind))
            };
            known.extend(
                again(second)
                    .filter(|new| !slips::is_misfit(site, new))
                    .filter(|new| again(first).is_some_and(|old| kinds(&old) == kinds(new))),
            );
        }
        let mut earlier = self.repairs.iter().rev().take(MAX_RIVALS);
        known.extend(earlier.find_map(|old| slips::keyword_as_name_again(site, &old.chosen)));
        let mut tried = self.try_near(site, known).into_iter();
        tried.find(|tried| tried.mends_line(site)).map(|tried| tried.candidate)
    }

    fn all_tried(&mut self, site: &Site, mut candidates: Vec<Candidate>) -> Vec<Tried> {
        let layout = layout::read(self.cx, &self.trail, site.at);
        self.trail.charge(self.trail.text.len() / 8);
        if self.repairs.iter().take(2).all(|old| !matches!(old.chosen.slip, Slip::Prologue)) {
            candidates.extend(start_of_file::all(self.cx, site));
        }
        candidates.extend(blocks::all(self.cx, site, &layout));
        candidates.extend(slips::in_place(self.cx, site, site.wide.clone()));
        candidates.extend(slips::insertions(self.cx, site, site.near.clone(), &self.vocabulary));
        for suspect in &layout.suspects {
            let lines = suspect.lines.start..suspect.lines.end.min(site.near.start);
            let mut found = self.habits.find(self.cx, site, &mut self.trail, lines.clone());
            found.extend(slips::in_place(self.cx, site, lines.clone()));
            found.extend(slips::insertions(self.cx, site, lines.clone(), &self.vocabulary));
            found.extend(slips::replacements_of_brackets(self.cx, site, lines, &self.vocabulary));
            // So far from the failure, only a change of the blocks can be its cause.
            candidates.extend(found.into_iter().filter(|found| self.tilt(found) != 0));
        }
        let mut tried = self.try_near(site, candidates);
        // Only what can be inserted before a token can stand in its place.
        let viable = tried.iter().filter(|t| t.outcome.took_piece);
        let replacements = viable.filter_map(|t| slips::replacement(site, &t.candidate)).collect();
        tried.extend(self.try_near(site, replacements));
        self.try_far(site, &layout, &mut tried);
        tried
    }

    fn try_near(&mut self, site: &Site, mut candidates: Vec<Candidate>) -> Vec<Tried> {
        candidates.retain(|candidate| candidate.edits.iter().all(|edit| self.draft.admits(edit)));
        for candidate in &mut candidates {
            let is_worse = (self.balance + self.tilt(candidate)).abs() > self.balance.abs();
            candidate.cost += if is_worse { UNBALANCING } else { 0 };
            candidate.cost += if slips::is_misfit(site, candidate) { slips::AWKWARD } else { 0 };
        }
        let trials: Vec<_> = candidates
            .iter()
            .map(|candidate| {
                let range = &candidate.first().range;
                let end =
                    if range.end < site.wide.start { range.end } else { range.end.max(site.at) };
                trial(site, candidate, end + NEAR)
            })
            .collect();
        let outcomes = self.trail.run(self.cx, &self.draft, &trials);
        drop(trials);
        let tried = candidates.into_iter().zip(outcomes);
        tried.map(|(candidate, outcome)| Tried { candidate, outcome }).collect()
    }

    /// Tries again, and further, what has got through. Where several blocks are left open, the
    /// closer of one is tried as if the others had theirs.
    fn try_far(&mut self, site: &Site, layout: &layout::Layout, tried: &mut [Tried]) {
        let is_open = |t: &&mut Tried| t.outcome.reach == Outcome::THROUGH || t.closes_block();
        let open: Vec<_> = tried.iter_mut().filter(is_open).collect();
        let presumed = |t: &&mut Tried| match t.closes_block() {
            true => blocks::remaining_closers(self.cx, site, layout, &t.candidate),
            false => None,
        };
        let presumed: Vec<Option<Edit>> = open.iter().map(presumed).collect();
        let trials = open.iter().zip(&presumed).map(|(t, presumed)| {
            let end = t.candidate.first().range.end.max(site.at) + FAR;
            let mut trial = trial(site, &t.candidate, end);
            trial.edits.extend(presumed);
            trial
        });
        let outcomes = self.trail.run(self.cx, &self.draft, &trials.collect::<Vec<_>>());
        for ((tried, outcome), presumed) in open.into_iter().zip(outcomes).zip(presumed) {
            tried.outcome = outcome;
            tried.candidate.cost += usize::from(presumed.is_some());
        }
    }

    /// How many more blocks are open after a candidate's edits than before.
    fn tilt(&self, candidate: &Candidate) -> isize {
        let tilt = |edit: &Edit| {
            let previous = edit.range.start.checked_sub(1).map(|at| &self.draft.written[at]);
            layout::balance(self.cx, previous, edit.pieces.iter().map(|piece| &piece.token))
                - layout::balance(self.cx, previous, self.draft.written[edit.range.clone()].iter())
        };
        candidate.edits.iter().map(tilt).sum()
    }

    fn repairs_on_line(&self, site: &Site) -> &[Repair] {
        let start = site.line_start(site.at);
        let count =
            self.repairs.iter().rev().take(MAX_RIVALS).take_while(|old| old.at > start).count();
        &self.repairs[self.repairs.len() - count..]
    }

    fn accept(&mut self, repair: Repair) {
        self.balance += self.tilt(&repair.chosen);
        self.habits.remember(&repair.chosen);
        for edit in &repair.chosen.edits {
            if self.draft.add(edit.clone()) {
                self.trail.charge(self.repairs.len());
                super::review::drop_swallowed(&mut self.repairs, edit);
            }
        }
        self.repairs.push(repair);
    }
}

/// The candidates that get furthest, the likeliest first.
fn best(mut tried: Vec<Tried>, site: &Site) -> Vec<Tried> {
    // To skip a further mistake is not to get past it.
    let is_sound = |t: &&Tried| t.mends_line(site) || t.is_habit();
    let reading = tried.iter().filter(|t| !t.candidate.is_skip()).filter(is_sound);
    if let Some(read) = reading.map(|t| t.outcome.reach).max() {
        let covers =
            |t: &&mut Tried| t.candidate.is_skip() && t.candidate.first().range.contains(&read);
        tried.iter_mut().filter(covers).for_each(|skip| skip.outcome.reach = read);
    }
    // Among mistakes that stand close together, a wild guess may get a little further by luck.
    let furthest = tried.iter().map(|t| t.outcome.reach).max().unwrap_or(0);
    tried.retain(|t| {
        t.outcome.reach == furthest
            || (t.mends_line(site) || t.is_habit()) && furthest - t.outcome.reach < LUCK
    });
    tried.sort_by_key(|t| t.candidate.cost + usize::from(t.outcome.reach < furthest) * SHORTER);
    tried.truncate(MAX_RIVALS);
    tried
}

fn trial<'a>(site: &Site, candidate: &'a Candidate, end: usize) -> Trial<'a> {
    let start = candidate.first().range.start.min(site.near.start);
    let edits = candidate.edits.iter().take_while(|edit| edit.range.start < end);
    Trial { edits: edits.collect(), stretch: start..end }
}

/// What the grammar takes in the place of the token at which it fails.
fn expected(tried: &[Tried], at: usize) -> Vec<TokenKind> {
    let mut kinds = Vec::new();
    for Tried { candidate, outcome } in tried {
        if let (Slip::Missing, [piece]) = (&candidate.slip, &candidate.first().pieces[..])
            && candidate.first().range.start == at
            && outcome.took_piece
            && !kinds.contains(&piece.token.kind)
        {
            kinds.push(piece.token.kind);
        }
    }
    kinds
}

impl Tried {
    /// `is_second` tells whether its line has had a repair already.
    fn is_wild(&self, is_second: bool) -> bool {
        let least = if is_second { slips::GUESS } else { slips::REPLACED };
        self.candidate.cost >= least && !self.is_habit()
    }

    fn is_habit(&self) -> bool {
        matches!(self.candidate.slip, Slip::Habit(_))
    }

    fn closes_block(&self) -> bool {
        matches!(self.candidate.slip, Slip::Outdented)
    }

    fn passes(&self, site: &Site) -> bool {
        self.outcome.reach > site.at
    }

    fn mends_line(&self, site: &Site) -> bool {
        self.outcome.reach > site.line_end(self.candidate.first()).max(site.at)
    }

    fn makes_progress(&self, site: &Site) -> bool {
        let past = self.candidate.first().range.end.max(site.at);
        let is_sure = self.is_habit() || !self.candidate.is_guess();
        let is_first_step = matches!(self.candidate.slip, Slip::Prologue)
            && self.candidate.first().range.is_empty()
            && self.outcome.took_piece;
        is_first_step
            || self.mends_line(site)
            || self.outcome.reach >= past + LEAST_PROGRESS
            || is_sure && self.passes(site)
    }
}
