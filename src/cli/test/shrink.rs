//! Shrinks the programs that a compiler fails on, and groups those that shrink alike.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::time::{Duration, Instant};

use ifjc::generate::{self, Shrunk};

use super::case::Case;
use super::excerpt::printable;
use super::judge::Judge;
use super::pace::{Paced, is_hang};
use super::verdict::{Fault, FaultKind, Judged, Verdict};
use super::{jobs, progress};
use crate::cli::Failure;

/// One program takes no more of the time than this.
const MAX_TIME: Duration = Duration::from_secs(30);
const MAX_LINES_SHOWN: usize = 60;
const MAX_NAMES_SHOWN: usize = 5;

/// A failure that was shrunk.
struct Small {
    /// Of the original among the results.
    index: usize,
    shrunk: Shrunk,
    judged: Judged,
}

/// What becomes of the original program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Original {
    /// It is the user's file, and its failure stays as it was.
    Kept,
    Replaced,
}

/// Adds the smallest program of each group to its failure, and puts those failures first.
/// Returns a line that counts the groups.
pub fn all(
    results: &mut Vec<Judged>,
    judge: &Judge,
    original: Original,
    jobs: usize,
    deadline: Instant,
) -> Result<String, Failure> {
    let (order, judge) = (turns(results), Paced::new(judge, results));
    let progress = progress("shrinking", order.len());
    let attempts = jobs::map(&order, jobs, |&index| {
        let small = one(index, &results[index], &judge, deadline.min(Instant::now() + MAX_TIME));
        progress.inc(1);
        small
    });
    progress.finish_and_clear();

    let mut smalls = Vec::new();
    for (attempt, &index) in attempts?.into_iter().zip(&order) {
        match attempt {
            Ok(small) => smalls.push(small),
            Err(reason) => excuse(&mut results[index], reason),
        }
    }
    let (mut leaders, mut shrunk) = (Vec::new(), 0);
    for mut group in groups(smalls) {
        let has_time = leaders.is_empty() || Instant::now() < deadline;
        if !has_time || is_confirmed(&mut group[0], judge.patient)? {
            shrunk += group.len();
            leaders.push(describe(group, results, original));
        } else {
            for small in group {
                excuse(&mut results[small.index], "a smaller program was only slow");
            }
        }
    }
    move_to_front(results, &leaders);
    Ok(match (order.len(), leaders.len()) {
        (0, _) => String::new(),
        (failures, count) => {
            format!("shrank {shrunk} of {failures} failures; groups that shrink alike: {count}\n\n")
        }
    })
}

/// The largest first, and in each the smallest program first. Of those that were not shrunk to
/// the end, only the kind is known.
fn groups(mut smalls: Vec<Small>) -> Vec<Vec<Small>> {
    smalls.sort_by_key(|small| (small.shrunk.text.len(), small.index));
    let mut groups = HashMap::<_, Vec<Small>>::new();
    for small in smalls {
        let shape = small.shrunk.is_minimal.then(|| small.shrunk.shape.clone());
        groups.entry((kind(&small.judged), shape)).or_default().push(small);
    }
    let mut groups: Vec<_> = groups.into_values().collect();
    groups.sort_by_key(|group| (!group[0].shrunk.is_minimal, Reverse(group.len()), group[0].index));
    groups
}

/// A hang was found with little patience, so it is tried again with the whole of `--timeout`.
fn is_confirmed(small: &mut Small, judge: &Judge) -> Result<bool, Failure> {
    if !is_hang(&small.judged) {
        return Ok(true);
    }
    small.judged = judge.judge(&small.judged.case)?;
    Ok(is_hang(&small.judged))
}

fn move_to_front(results: &mut Vec<Judged>, indices: &[usize]) {
    let mut ranked: Vec<_> = results.drain(..).enumerate().collect();
    ranked.sort_by_key(|(index, _)| {
        indices.iter().position(|other| other == index).unwrap_or(usize::MAX)
    });
    results.extend(ranked.into_iter().map(|(_, judged)| judged));
}

fn excuse(judged: &mut Judged, reason: &str) {
    amend(judged, |fault| fault.details += &format!("not shrunk: {reason}\n"));
}

/// The failures, one of each kind in turn and the shortest first, in case the time runs out.
fn turns(results: &[Judged]) -> Vec<usize> {
    let mut failures: Vec<_> =
        (0..results.len()).filter(|&index| results[index].fault().is_some()).collect();
    failures.sort_by_key(|&index| results[index].case.source.len());
    let mut seen = HashMap::new();
    failures.sort_by_cached_key(|&index| {
        *seen.entry(kind(&results[index])).and_modify(|turn| *turn += 1).or_insert(0)
    });
    failures
}

fn kind(judged: &Judged) -> Option<FaultKind> {
    judged.fault().map(|fault| fault.kind)
}

/// The inner error says why the program cannot be shrunk.
fn one(
    index: usize,
    failed: &Judged,
    judge: &Paced,
    deadline: Instant,
) -> Result<Result<Small, &'static str>, Failure> {
    let (Some(options), Some(fault)) = (&failed.case.options, failed.fault()) else {
        return Ok(Err(
            "ifjc lacks the language, and so cannot tell what a smaller program should do",
        ));
    };
    if Instant::now() >= deadline {
        return Ok(Err("the time of `--max-time` was used up"));
    }
    let input = &fault.input;
    let try_out = |text: &[u8]| {
        judge.judge(&Case::new(
            failed.case.name.clone(),
            text.into(),
            options.clone(),
            input.clone(),
        ))
    };

    let source = failed.case.decoded();
    let mut judged = try_out(source.bytes())?;
    if kind(&judged) != Some(fault.kind) {
        return Ok(Err(match failed.case.runs.iter().all(|run| run.labels.is_empty()) {
            true if source.bytes() == failed.case.source => "it did not fail in this way again",
            true => "in UTF-8 with plain line breaks, it does not fail in this way",
            false => "without its labels, it does not fail in this way",
        }));
    }
    let recipe = super::generate::recipe(options.clone(), judge.patient);
    let shrunk = generate::shrink(&source, input, &recipe, deadline, |text| {
        let same = try_out(text).ok().filter(|smaller| kind(smaller) == Some(fault.kind));
        same.map(|smaller| judged = smaller).is_some()
    });
    Ok(Ok(Small { index, shrunk, judged }))
}

/// Writes a group into the results, and returns the index of its smallest, which is its first.
fn describe(group: Vec<Small>, results: &mut [Judged], original: Original) -> usize {
    let names: Vec<_> = group.iter().map(|small| small.judged.case.name.clone()).collect();
    let leader = group[0].index;
    for Small { index, shrunk, judged } in group {
        let mut details = listing(&shrunk) + &judged.explanation();
        if index == leader && names.len() > 1 {
            let others =
                names[1..].iter().take(MAX_NAMES_SHOWN).cloned().collect::<Vec<_>>().join(", ");
            let more = if names.len() > MAX_NAMES_SHOWN + 1 { ", …" } else { "" };
            let how = if shrunk.is_minimal { "shrink alike" } else { "ran out of time" };
            details += &format!("\n{} more {how}: {others}{more}\n", names.len() - 1);
        }
        if original == Original::Replaced {
            results[index] = judged;
        }
        amend(&mut results[index], |fault| {
            fault.details = details;
            fault.is_repeat = index != leader;
            if fault.is_repeat {
                fault.reason += &format!(" (like {})", names[0]);
            }
        });
    }
    leader
}

fn amend(judged: &mut Judged, change: impl FnOnce(&mut Fault)) {
    if let Verdict::Failed(fault) = &mut judged.verdict {
        change(fault);
    }
}

fn listing(shrunk: &Shrunk) -> String {
    let text = String::from_utf8_lossy(&shrunk.text).replace('\t', "    ");
    let lines: String =
        text.lines().take(MAX_LINES_SHOWN).map(|line| format!("│ {}\n", printable(line))).collect();
    let count = text.lines().count();
    let time = if shrunk.is_minimal { "" } else { ", as far as the time allowed" };
    let cut = if count > MAX_LINES_SHOWN { "│ …\n" } else { "" };
    format!("shrunk to {count} line{}{time}:\n{lines}{cut}", if count == 1 { "" } else { "s" })
}
