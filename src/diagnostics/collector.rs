//! Gathers diagnostics from all stages and decides the exit code.

use super::{Catalogue, Diagnostic, Kind, Precedence, Report, Severity};
use crate::source::{Source, Span};

/// Keeps the diagnostics that come first in the file and only counts the others, so its memory
/// does not grow with the number of mistakes.
#[derive(Clone, Debug)]
pub struct Collector {
    catalogue: &'static Catalogue,
    errors: Earliest,
    warnings: Earliest,
    verdict: Option<Verdict>,
    /// No semantic error changes the verdict any more.
    is_settled: bool,
}

/// An error's claim on the exit code. The least one wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Verdict {
    stage: Stage,
    offset: usize,
    sequence: usize,
    exit_code: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Limit,
    Lexis,
    Syntax,
    Meaning,
}

impl Stage {
    /// All the languages agree on these codes; 51 is malformed IFJcode.
    fn of(exit_code: u8) -> Self {
        match exit_code {
            99 => Self::Limit,
            1 => Self::Lexis,
            2 | 51 => Self::Syntax,
            _ => Self::Meaning,
        }
    }
}

impl Collector {
    /// A collector that keeps at most `limit` errors and as many warnings.
    pub fn new(catalogue: &'static Catalogue, limit: usize) -> Self {
        let (errors, warnings) = (Earliest::new(limit), Earliest::new(limit));
        Self { catalogue, errors, warnings, verdict: None, is_settled: false }
    }

    pub fn report(&mut self, mut diagnostic: Diagnostic) {
        let exit_code = self.catalogue.row(diagnostic.kind).code;
        diagnostic.exit_code = exit_code;
        if diagnostic.severity() == Severity::Warning {
            return self.warnings.add(diagnostic);
        }
        self.claim(exit_code, diagnostic.span());
        self.errors.add(diagnostic);
    }

    /// [`Self::report`] for a diagnostic that may be one of millions: it is put into words only
    /// if it may be shown.
    pub fn report_with(&mut self, kind: Kind, place: Span, error: impl FnOnce() -> Diagnostic) {
        let is_warning = kind.severity() == Severity::Warning;
        let list = if is_warning { &mut self.warnings } else { &mut self.errors };
        if place.start() < list.horizon {
            return self.report(error());
        }
        if is_warning {
            list.count += 1;
            return;
        }
        self.claim(self.catalogue.row(kind).code, place);
        self.errors.count += 1;
    }

    /// Whether an error at `place` may be among those that are kept.
    pub fn may_show(&self, place: Span) -> bool {
        place.start() < self.errors.horizon
    }

    fn claim(&mut self, exit_code: u8, place: Span) {
        let offset = match self.catalogue.precedence {
            Precedence::FirstInSource => place.start(),
            Precedence::FirstFound => 0,
        };
        let stage = Stage::of(exit_code);
        let claim = Verdict { stage, offset, sequence: self.errors.count, exit_code };
        if !self.is_settled || stage < Stage::Meaning {
            self.verdict = Some(self.verdict.map_or(claim, |verdict| verdict.min(claim)));
        }
    }

    pub fn error_count(&self) -> usize {
        self.errors.count
    }

    /// How many errors are kept.
    pub fn limit(&self) -> usize {
        self.errors.limit
    }

    /// Whether the language has this kind of diagnostic.
    pub fn knows(&self, kind: Kind) -> bool {
        self.catalogue.lists(kind)
    }

    /// The errors that a report will show, in the order of the source.
    pub fn kept_errors(&mut self) -> &mut [Diagnostic] {
        self.errors.prune();
        &mut self.errors.kept
    }

    /// Takes back the lexical errors for which `is_void` holds, and returns their places in
    /// order. They still set the exit code.
    pub fn retract(&mut self, is_void: impl Fn(&Diagnostic) -> bool) -> Vec<Span> {
        let is_lexical = |error: &Diagnostic| Stage::of(error.exit_code) == Stage::Lexis;
        let void = self.errors.kept.extract_if(.., |error| is_lexical(error) && is_void(error));
        let mut places: Vec<_> = void.map(|error| error.span()).collect();
        self.errors.count -= places.len();
        if !places.is_empty() {
            self.errors.horizon = usize::MAX;
        }
        places.sort();
        places
    }

    /// Takes the exit code of `other`, which only an earlier stage can then overrule.
    pub fn adopt_verdict(&mut self, other: &Self) {
        (self.verdict, self.is_settled) = (other.verdict, true);
    }

    pub fn finish(self, source: &Source) -> Report {
        let exit_code = self.verdict.map_or(0, |verdict| verdict.exit_code);
        let (error_count, warning_count) = (self.errors.count, self.warnings.count);
        let mut diagnostics = self.errors.into_sorted();
        diagnostics.extend(self.warnings.into_sorted());
        diagnostics.sort_by_key(|diagnostic| diagnostic.span().start());
        let meaning = self.catalogue.meaning(exit_code).unwrap_or_default();
        Report {
            source: source.clone(),
            diagnostics,
            error_count,
            warning_count,
            exit_code,
            meaning,
        }
    }
}

/// The `limit` diagnostics that stand first in the file, out of `count`.
#[derive(Clone, Debug)]
struct Earliest {
    kept: Vec<Diagnostic>,
    limit: usize,
    count: usize,
    /// `limit` diagnostics stand before this offset, or at it.
    horizon: usize,
}

impl Earliest {
    fn new(limit: usize) -> Self {
        Self { kept: Vec::new(), limit, count: 0, horizon: usize::MAX }
    }

    fn add(&mut self, diagnostic: Diagnostic) {
        self.count += 1;
        if diagnostic.span().start() < self.horizon {
            self.kept.push(diagnostic);
        }
        if self.kept.len() / 2 > self.limit {
            self.prune();
        }
    }

    fn prune(&mut self) {
        self.kept.sort_by_key(|diagnostic| diagnostic.span().start());
        if let Some(first_dropped) = self.kept.get(self.limit) {
            self.horizon = first_dropped.span().start();
        }
        self.kept.truncate(self.limit);
    }

    fn into_sorted(mut self) -> Vec<Diagnostic> {
        self.prune();
        self.kept
    }
}
