//! Whether the number in `loop_3.txt` is an exit code, or only counts the tests.

use std::collections::{BTreeMap, HashSet};

use ifjc::{Options, Source};

use super::Layout;
use super::names::Role;
use super::programs::Program;

/// The name before the number, and the number, if some year has it as an exit code.
pub fn split(stem: &str) -> Option<(&str, u8)> {
    let (name, digits) = stem.rsplit_once(['_', '-', '.'])?;
    let code: u8 = digits.parse().ok()?;
    let is_code = matches!(code, 0..=10 | 25 | 26 | 50..=60 | 99) && code.to_string() == digits;
    is_code.then_some((name, code))
}

/// What one name suggests.
#[derive(Clone, Copy)]
struct Clue {
    code: u8,
    /// It has neighbours that count up from 0 or 1.
    is_in_series: bool,
    /// So it has if a few tests were deleted, as in `loop_1`, `loop_2`, `loop_4`.
    is_in_loose_series: bool,
    /// Whether ifjc gives the program that code, if it knows the language.
    is_ours: Option<bool>,
    has_output: bool,
}

/// Labels the programs of each subfolder whose names, taken together, hold exit codes.
pub fn label(programs: &mut [Program]) {
    let stems: HashSet<_> = (programs.iter().map(|program| &program.candidate.file))
        .filter_map(|file| Some((file.folder(), split(file.stem())?)))
        .collect();
    let mut folders: BTreeMap<String, Vec<(usize, Option<Clue>)>> = BTreeMap::new();
    for (at, program) in programs.iter().enumerate() {
        if !program.candidate.attachments.iter().any(|label| label.role == Role::Exit) {
            let folder = program.candidate.file.folder().to_owned();
            folders.entry(folder).or_default().push((at, clue(program, &stems)));
        }
    }
    let everywhere = are_codes(folders.values().flatten().map(|(_, clue)| *clue));
    for members in folders.values() {
        let clues = members.iter().map(|(_, clue)| *clue);
        let is_plain = clues.clone().all(|clue| clue.is_some_and(|clue| !clue.is_in_series));
        if are_codes(clues) || (everywhere && is_plain) {
            for (at, clue) in members {
                programs[*at].candidate.named_exit = clue.map(|clue| (clue.code, Layout::Names));
            }
        }
    }
}

fn clue(program: &Program, stems: &HashSet<(&str, (&str, u8))>) -> Option<Clue> {
    let file = &program.candidate.file;
    let (name, code) = split(file.stem())?;
    let has = |number| stems.contains(&(file.folder(), (name, number)));
    let is_ours = program.language.map(|language| {
        let mut options = Options::default();
        (options.language, options.max_errors) = (language, 1);
        let source =
            Source::new("", crate::cli::files::read_stored(&file.path).unwrap_or_default());
        let ours = ifjc::check(&source, &options).exit_code();
        ours == code || (ours == 0 && code >= FIRST_RUN_TIME_CODE)
    });
    let has_output = program.candidate.attachments.iter().any(|label| {
        label.role == Role::Output && label.file.path.metadata().is_ok_and(|data| data.len() > 0)
    });
    let is_in_series = (1..=code).all(has) && (code >= 2 || has(code + 1) || (code == 1 && has(0)));
    let is_dense = has(1) && has(2) && 2 * (1..=code).filter(|&one| has(one)).count() > code.into();
    let is_in_loose_series = is_in_series || (is_dense && !speaks_of_errors(&file.inside));
    Some(Clue { code, is_in_series, is_in_loose_series, is_ours, has_output })
}

fn speaks_of_errors(path: &str) -> bool {
    let path = path.to_lowercase();
    ["err", "fail", "bad", "wrong", "invalid", "exit"].iter().any(|word| path.contains(word))
}

const FIRST_RUN_TIME_CODE: u8 = 8;

fn are_codes(programs: impl Iterator<Item = Option<Clue>> + Clone) -> bool {
    let clues: Vec<_> = programs.clone().flatten().collect();
    let count =
        |is_counted: fn(&Clue) -> bool| clues.iter().filter(|clue| is_counted(clue)).count();
    let is_most = |part: usize| 2 * part > clues.len();
    let is_series = is_most(count(|clue| clue.is_in_series));
    if clues.is_empty() || 2 * clues.len() < programs.count() {
        return false;
    }
    if count(|clue| clue.is_ours.is_some()) == 0 {
        // Nobody numbers lone tests from 0, and a rejected program prints nothing.
        let prints = count(|clue| clue.has_output && clue.code < FIRST_RUN_TIME_CODE);
        let may_count = is_most(prints) || is_most(count(|clue| clue.is_in_loose_series));
        return !is_series && (count(|clue| clue.code == 0) > 0 || !may_count);
    }
    let agreed = count(|clue| clue.is_ours == Some(true));
    // On a tie, a wrong number that counting would hardly reach is a wrong label.
    let is_odd = !is_series && count(|clue| clue.is_ours == Some(false) && clue.code != 1) > 0;
    clues.len() > 1 && (is_most(agreed) || (2 * agreed == clues.len() && is_odd))
}
