//! Mend, then check.
//!
//! Where the parser fails, [`search`] tries small edits of the tokens and keeps the one that lets
//! the grammar get furthest, and among those the likeliest slip. The checker then sees the mended
//! program. If it finds errors, [`review`] asks whether another edit leaves fewer. Each edit that
//! stays is one error, which [`wording`] puts into words and [`text`] turns into a fix.
//!
//! This is the idea of Burke and Fisher (1987), and of CPCT+ (Diekmann and Tratt, 2020).

mod candidates;
mod causes;
mod check;
mod draft;
mod edit;
mod habit;
mod report;
mod review;
mod search;
mod text;
mod trail;
mod verify;
mod wording;

pub use habit::{Habit, Rewriting, foreign, slip, spelt};

use super::Context;
use super::limits::Excess;
use super::parse::{Failure, Recovery};
use super::token::Token;
use check::{check, edits};
use edit::Candidate;
use review::Review;

/// A file with more tokens is checked only once, so it gets neither a review nor fixes.
const MAX_RECHECKED: usize = 1_000_000;

/// A mistake, and the edit that is taken to mend it.
struct Repair {
    /// The token at which the parser failed.
    at: usize,
    chosen: Candidate,
    /// The edits that do as well with the grammar, the likeliest first.
    rivals: Vec<Candidate>,
}

/// Parses and checks a file, and reports every mistake in it. A valid one is parsed once.
pub fn mend_and_check(cx: &mut Context, written: Vec<Token>) {
    let repairs = mend(cx, &written);
    if !repairs.is_empty() || cx.diagnostics.error_count() > 0 {
        let reported = report::repairs(cx, &written, repairs);
        verify::withdraw_bad_fixes(cx, &written, &reported);
    }
    cx.finish_index(&written);
}

/// Parses and checks a file with no repair and no recovery.
pub fn check_as_written(cx: &mut Context, written: &[Token]) -> Result<bool, Failure> {
    check(cx, written, &[], Recovery::Off)
}

/// Finds the repairs, and checks the program with them.
fn mend(cx: &mut Context, written: &[Token]) -> Vec<Repair> {
    cx.doubts.is_guessing = cx.diagnostics.error_count() > 0;
    let before_check = cx.diagnostics.clone();
    let mut repairs = Vec::new();
    let is_whole = match check_as_written(cx, written) {
        Ok(is_whole) => is_whole,
        Err(Failure::Limit(excess)) => {
            cx.report(excess.error());
            false
        }
        Err(Failure::At(_)) if let Some(excess) = Excess::of_brackets(written) => {
            cx.report(excess.error());
            false
        }
        Err(Failure::At(_)) => {
            repairs = search::repairs(cx, written);
            cx.doubts.is_guessing = true;
            check(cx, written, &edits(&repairs), Recovery::On).unwrap_or(false)
        }
    };
    let is_doubted = is_whole && cx.clues.error_count > 0 && written.len() <= MAX_RECHECKED;
    if is_doubted && Review::new(cx, written, &mut repairs).improve() {
        // The exit code is that of the text as written.
        let as_written = std::mem::replace(&mut cx.diagnostics, before_check);
        cx.doubts.is_guessing = true;
        let _ = check(cx, written, &edits(&repairs), Recovery::On);
        cx.diagnostics.adopt_verdict(&as_written);
    }
    repairs
}
