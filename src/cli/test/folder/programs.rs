//! Tells the programs from the other files of a folder, and finds their language.

use std::collections::HashSet;

use ifjc::{Language, Options, Source};

use super::comments::Comments;
use super::listing::canonical;
use super::names::{self, Kind};
use super::numbers;
use super::pairing::Candidate;
use crate::cli::Failure;
use crate::cli::options::log;
use crate::cli::test::require_ifjcode;

pub struct Program {
    pub candidate: Candidate,
    /// None if we lack it.
    pub language: Option<Language>,
}

/// A known ending makes a program. Any other file needs some evidence.
pub fn recognise(candidates: Vec<Candidate>, named: Option<Language>) -> Vec<Candidate> {
    let has_known = candidates.iter().any(|one| matches!(one.kind, Kind::Known(_)));
    let judged = candidates.into_iter().filter_map(|candidate| {
        let is_sure = match candidate.kind {
            Kind::Known(_) => true,
            Kind::Other if has_known => return None,
            _ => evidence(&candidate, named, has_known)?,
        };
        Some((candidate, is_sure))
    });
    let judged: Vec<_> = judged.collect();
    let sure = judged.iter().filter(|(_, is_sure)| *is_sure);
    let endings: HashSet<_> = sure.map(|(candidate, _)| candidate.file.ending()).collect();
    let has_foreign = judged.iter().any(|(candidate, _)| candidate.kind == Kind::Foreign);
    let is_like_the_others = |candidate: &Candidate| match candidate.kind {
        Kind::Known(_) | Kind::Source => true,
        Kind::Text => endings.is_empty() && !has_foreign && named.is_some(),
        Kind::Foreign if endings.is_empty() => true,
        Kind::Foreign | Kind::Other => endings.contains(&candidate.file.ending()),
    };
    let programs = judged.into_iter().filter(|(one, is_sure)| *is_sure || is_like_the_others(one));
    without_inputs(programs.map(|(candidate, _)| candidate).collect())
}

/// A text that a program names in `//input` is no program, whatever lies beside it.
fn without_inputs(mut programs: Vec<Candidate>) -> Vec<Candidate> {
    let mut inputs = HashSet::new();
    for Candidate { file, .. } in &programs {
        let start = file.start();
        let named = Comments::of(&start).inputs.into_iter().filter_map(|input| input.find(file));
        inputs.extend(named.map(|path| canonical(&path)));
    }
    programs.retain(|one| {
        matches!(one.kind, Kind::Known(_)) || !inputs.contains(&canonical(&one.file.path))
    });
    programs
}

/// Whether the file is a program by itself; none if it is a script or no text at all.
fn evidence(candidate: &Candidate, named: Option<Language>, has_known: bool) -> Option<bool> {
    let (file, start) = (&candidate.file, candidate.file.start());
    let is_labelled = !candidate.attachments.is_empty() || !Comments::of(&start).is_empty();
    if start.starts_with("#!") || (start.contains('\0') && !is_labelled) {
        return None;
    }
    let is_named = names::is_program(file) || numbers::split(file.stem()).is_some();
    Some(
        is_labelled
            || (is_named && !has_known && candidate.kind != Kind::Other)
            || prologue(&start).is_some()
            || named.is_some_and(|language| !names::is_script(file) && parses(&start, language)),
    )
}

/// The language that a program announces.
fn prologue(text: &str) -> Option<Language> {
    text.lines().find_map(|line| match *line.split_whitespace().take(2).collect::<Vec<_>>() {
        ["package", "main"] => Some(Language::Ifj20),
        ["require", "\"ifj21\""] => Some(Language::Ifj21),
        _ => None,
    })
}

fn parses(text: &str, language: Language) -> bool {
    !matches!(exit_code(text, language), None | Some(1 | 2))
}

/// None for a text with too little in it to tell a language by.
fn exit_code(text: &str, language: Language) -> Option<u8> {
    let mut options = Options::default();
    (options.language, options.max_errors) = (language, 1);
    text.contains(['(', '=']).then(|| ifjc::check(&Source::new("", text), &options).exit_code())
}

/// IFJ23 has no prologue, but no program of another year is valid in it. Many tests are invalid on
/// purpose, so a quarter is enough.
fn are_ifj23(programs: &[Program]) -> bool {
    let open = programs.iter().filter(|one| one.candidate.kind != Kind::Foreign);
    let is_valid = |one: &&Program| {
        let start = one.candidate.file.start();
        // A file of comments is valid in it too.
        let has_words = ["let ", "var ", "func ", "write("]
            .iter()
            .any(|word| start.lines().any(|line| line.trim_start().starts_with(word)));
        has_words && exit_code(&start, Language::Ifj23) == Some(0)
    };
    let needed = open.clone().count().div_ceil(4);
    programs.iter().all(|one| one.language.is_none())
        && open.filter(is_valid).take(needed).count() == needed
}

/// Where the ending does not tell, `--lang` does, or the prologue, or else the other programs.
pub fn with_languages(candidates: Vec<Candidate>, named: Option<Language>) -> Vec<Program> {
    let own = |candidate: &Candidate| match candidate.kind {
        Kind::Known(language) => Some(language),
        Kind::Foreign => None,
        _ => named.or_else(|| prologue(&candidate.file.start())),
    };
    let mut programs: Vec<_> = (candidates.into_iter())
        .map(|candidate| Program { language: own(&candidate), candidate })
        .collect();
    let count = |language| programs.iter().filter(|one| one.language == Some(language)).count();
    let usual = Language::all().iter().copied().find(|&one| 2 * count(one) >= programs.len());
    let usual = usual.or_else(|| are_ifj23(&programs).then_some(Language::Ifj23));
    for program in programs.iter_mut().filter(|one| one.candidate.kind != Kind::Foreign) {
        program.language = program.language.or(usual);
    }
    programs
}

/// A compiler takes one language, so it is given only the programs of that.
pub fn keep_one_language(
    programs: &mut Vec<Program>,
    named: Option<Language>,
    is_for_compiler: bool,
) -> Result<(), Failure> {
    if named.is_none() && !is_for_compiler {
        return Ok(());
    }
    let of = |language| programs.iter().filter(move |program| program.language == language);
    let first = Language::all().iter().copied().find(|&one| of(Some(one)).next().is_some());
    // A stray file with one of our endings does not outweigh another year's suite.
    let is_labelled = |program: &&Program| !program.candidate.attachments.is_empty();
    let is_stray = of(None).filter(is_labelled).count() > of(first).count()
        && !of(first).any(|program| is_labelled(&program));
    let language = named.or(first.filter(|_| !is_stray));
    if is_for_compiler && let Some(language) = language {
        require_ifjcode(language)?;
    }
    let others = programs.extract_if(.., |program| program.language != language).count();
    if others > 0 && named.is_none() {
        let tested = language.map_or("by labels alone".into(), |language| language.to_string());
        log(&format!(
            "note: testing {tested}; `--lang` or `--program` chooses among the other \
             {others} programs\n"
        ));
    }
    Ok(())
}
