//! Applies the repairs of a file's diagnostics, round after round.

use super::verbs::check;
use crate::diagnostics::{Patch, Report};
use crate::options::Options;
use crate::source::{Source, splice};

/// Each round checks the whole file, so this bounds the work whatever the repairs are.
const MAX_ROUNDS: usize = 1000;
/// How many rounds in a row may bring no progress. A repair can uncover further mistakes, so one
/// such round proves nothing.
const PATIENCE: usize = 16;

/// The result of [`fix`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fixed {
    /// The file to store. It differs from the given one only where a repair changed it.
    pub bytes: Vec<u8>,
    /// The number of repairs that were applied.
    pub mended: usize,
    /// What is still wrong with `bytes`.
    pub report: Report,
}

/// Applies the repairs of a program's diagnostics until none is left.
///
/// `stored` is the file as it was saved, as for [`Source::new`]. Its encoding and line endings
/// are kept. [`Options::max_errors`] limits only the final report.
///
/// ```
/// let typo = b"package main\r\nfunc main() {\r\n\tprnt(1)\r\n}\r\n";
/// let fixed = ifjc::fix("typo.go", typo, &ifjc::Options::default());
/// assert_eq!(fixed.bytes, b"package main\r\nfunc main() {\r\n\tprint(1)\r\n}\r\n");
/// assert_eq!((fixed.mended, fixed.report.exit_code()), (1, 0));
/// ```
pub fn fix(name: &str, stored: &[u8], options: &Options) -> Fixed {
    fix_with(name, stored, options, check)
}

/// [`fix`] for a file that something other than [`check`] reports on, such as IFJcode.
/// `diagnose` has to report on the source that it is given.
pub fn fix_with(
    name: &str,
    stored: &[u8],
    options: &Options,
    diagnose: impl Fn(&Source, &Options) -> Report,
) -> Fixed {
    let unlimited = Options { max_errors: usize::MAX, ..options.clone() };
    let examine = |bytes: Vec<u8>, mended| {
        let report = diagnose(&Source::new(name, bytes.as_slice()), &unlimited);
        Fixed { bytes, mended, report }
    };
    let mut fixed = settle(examine(stored.to_vec(), 0), |state| {
        let (bytes, mended) = apply_repairs(state)?;
        Some(examine(bytes, state.mended + mended))
    });
    if fixed.report.diagnostics().len() > options.max_errors {
        fixed.report = diagnose(fixed.report.source(), options);
    }
    fixed
}

/// Takes rounds until there is no next one. Rounds that lead nowhere are undone.
fn settle(mut best: Fixed, round: impl Fn(&Fixed) -> Option<Fixed>) -> Fixed {
    let (mut latest, mut fruitless) = (None, 0);
    for _ in 0..MAX_ROUNDS {
        let Some(next) = round(latest.as_ref().unwrap_or(&best)) else { break };
        if work_left(&next.report) < work_left(&best.report) {
            (best, latest, fruitless) = (next, None, 0);
        } else if fruitless < PATIENCE {
            (latest, fruitless) = (Some(next), fruitless + 1);
        } else {
            return best;
        }
    }
    latest.unwrap_or(best)
}

/// The number of errors, and then the text that follows the repairable ones. A repeated mistake
/// may be reported only at its first place, and mending that just moves the error down the file.
fn work_left(report: &Report) -> (usize, u64) {
    let repairable = report.diagnostics().iter().filter(|found| !found.edits().is_empty());
    let size = report.source().bytes().len();
    let following = repairable.map(|found| size.saturating_sub(found.span().start()) as u64);
    (report.error_count(), following.sum())
}

/// The patched file and the number of repairs in it. One that collides with another waits for
/// the next round.
fn apply_repairs(state: &Fixed) -> Option<(Vec<u8>, usize)> {
    let mut patch = Patch::default();
    let count = state.report.diagnostics().iter().filter(|found| patch.add(found)).count();
    let edits = patch.edits().map(|edit| (edit.span, edit.replacement.as_str()));
    (count > 0).then(|| (splice(&state.bytes, edits), count))
}

#[cfg(test)]
mod tests {
    use crate::diagnostics::{Collector, Diagnostic, Kind};
    use crate::options::Options;
    use crate::source::{Source, Span};

    /// Fixes a text in which each letter that `rules` name is an error, with that replacement.
    fn fix(text: &str, rules: &[(u8, &str)]) -> (String, usize, usize) {
        let diagnose = |source: &Source, options: &Options| {
            let catalogue = crate::languages::front_end(options.language).catalogue;
            let mut errors = Collector::new(catalogue, options.max_errors);
            for (at, letter) in source.bytes().iter().enumerate() {
                for (_, new) in rules.iter().filter(|(old, _)| old == letter) {
                    let error = Diagnostic::new(Kind::UndefinedVariable, "");
                    errors.report(error.at(Span::new(at, at + 1), "").did_you_mean(new));
                }
            }
            errors.finish(source)
        };
        let fixed = super::fix_with("file", text.as_bytes(), &Options::default(), diagnose);
        (String::from_utf8_lossy(&fixed.bytes).into(), fixed.mended, fixed.report.error_count())
    }

    #[test]
    fn mistakes_that_a_repair_uncovers_are_mended_too() {
        assert_eq!(fix("a", &[(b'a', "bb"), (b'b', "c")]), ("cc".into(), 3, 0));
    }

    #[test]
    fn of_two_colliding_repairs_one_is_applied() {
        assert_eq!(fix("a", &[(b'a', "b"), (b'a', "c")]), ("b".into(), 1, 0));
    }

    #[test]
    fn repairs_that_circle_or_grow_without_end_are_undone() {
        assert_eq!(fix("a", &[(b'a', "b"), (b'b', "a")]), ("a".into(), 0, 1));
        assert_eq!(fix("a", &[(b'a', "a!")]), ("a".into(), 0, 1));
        assert_eq!(fix("ax", &[(b'a', "a"), (b'x', "y")]).0, "ay");
    }
}
