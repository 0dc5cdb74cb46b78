//! `ifjc test --generate N`: tests on random programs.

use std::ops::Range;
use std::time::Instant;

use ifjc::Options;
use ifjc::generate::{self, Recipe};

use super::case::Case;
use super::judge::Judge;
use super::pace::Paced;
use super::verdict::Judged;
use super::{jobs, progress};
use crate::cli::Failure;

/// Of so many programs, one has a mistake.
const MISTAKE_PERIOD: u64 = 4;
/// So many seeds are handed out at once, as there may be far more than the time allows.
const BATCH: usize = 1000;
/// A generated program runs for under a hundredth of this.
const MAX_STEPS: u64 = 3_000_000;

pub fn recipe(options: Options, judge: &Judge) -> Recipe {
    let mut recipe = Recipe::default();
    (recipe.options, recipe.int32) = (options, judge.limits.int32);
    recipe
}

/// The same judge, who waits less for code that does not end.
pub fn impatient(judge: &Judge) -> Judge {
    let mut judge = judge.clone();
    judge.limits.max_steps = judge.limits.max_steps.min(MAX_STEPS);
    judge
}

/// Judges the programs of the seeds, and begins none after the deadline.
pub fn judge_all(
    recipe: &Recipe,
    seeds: Range<u64>,
    judge: &Judge,
    jobs: usize,
    deadline: Instant,
) -> Result<Vec<Judged>, Failure> {
    let progress = progress("testing", (seeds.end - seeds.start) as usize);
    let judge = Paced::new(judge, &[]);
    let judge_one = |&seed: &u64| {
        let case = (Instant::now() < deadline).then(|| case(recipe, seed)).flatten();
        progress.inc(1);
        case.map(|case| judge.judge(&case)).transpose()
    };
    let mut results = Vec::new();
    for first in seeds.clone().step_by(BATCH).take_while(|_| Instant::now() < deadline) {
        let batch: Vec<_> = (first..seeds.end).take(BATCH).collect();
        results.extend(jobs::map(&batch, jobs, judge_one)?.into_iter().flatten());
    }
    progress.finish_and_clear();
    Ok(results)
}

/// The seed alone decides, so that `--generate 1 --seed N` makes it again.
fn case(recipe: &Recipe, seed: u64) -> Option<Case> {
    let text = match seed % MISTAKE_PERIOD {
        0 => generate::mistaken_program(recipe, seed / MISTAKE_PERIOD)?,
        _ => generate::program(recipe, seed)?,
    };
    let name = format!("seed-{seed}.{}", recipe.options.language.ending());
    Some(Case::new(name, text.into(), recipe.options.clone(), generate::INPUT.into()))
}
