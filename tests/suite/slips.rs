//! One seeded slip in a valid sample: a token is lost, doubled, swapped, replaced, inserted or
//! mistyped. Nearly each has to give one error, in its place, and most a fix that undoes it.

use std::ops::Range;

use fastrand::Rng;
use ifjc::{Language, Options, Report, Severity, Source};

use crate::support::{Sample, cases};

/// The least share of the slips for which each holds, over all the languages.
const ALONE: f64 = 0.97;
const PLACED: f64 = 0.97;
const UNDONE: f64 = 0.65;

/// What the report of one slip achieves.
struct Outcome {
    is_alone: bool,
    is_placed: bool,
    is_undone: bool,
}

#[test]
fn a_slip_is_one_error_in_its_place_and_its_fix_is_safe() {
    let mut outcomes = Vec::new();
    for &language in Language::all() {
        let mut samples = Sample::accepted(language);
        samples.retain(|sample| sample.source.bytes().is_ascii() && sample.text().len() < 1500);
        for seed in cases(60) {
            let rng = &mut Rng::with_seed(seed);
            outcomes.extend(try_slip(&samples[rng.usize(..samples.len())], rng));
        }
    }
    let share = |holds: fn(&Outcome) -> bool| {
        outcomes.iter().filter(|&outcome| holds(outcome)).count() as f64 / outcomes.len() as f64
    };
    let [alone, placed, undone] =
        [share(|o| o.is_alone), share(|o| o.is_placed), share(|o| o.is_undone)];
    println!("{} slips: {alone:.3} alone, {placed:.3} placed, {undone:.3} undone", outcomes.len());
    assert!(alone >= ALONE && placed >= PLACED && undone >= UNDONE);
}

/// Nothing comes of a slip that leaves the program valid.
fn try_slip(sample: &Sample, rng: &mut Rng) -> Option<Outcome> {
    let original = sample.text();
    let (text, place) = slip(&original, rng);
    let report = check(&text, &sample.options);
    let first = report.diagnostics().iter().find(|d| d.severity() == Severity::Error)?;

    let line = |offset: usize| report.source().position(offset).line;
    // A token that is lost may show at either of its neighbours.
    let (before, after) = (text[..place.start].trim_end(), text[place.end..].trim_start());
    let lines = line(before.len().saturating_sub(1))..=line(text.len() - after.len());
    let fixed = fixed(&report);
    let unfixed = report.diagnostics().iter().filter(|d| d.edits().is_empty()).count();
    assert!(check(&fixed, &sample.options).error_count() <= unfixed, "a bad fix in:\n{text}");
    Some(Outcome {
        is_alone: report.error_count() == 1,
        is_placed: first.labels().iter().any(|label| lines.contains(&line(label.span.start()))),
        is_undone: words(&fixed) == words(&original),
    })
}

fn check(text: &str, options: &Options) -> Report {
    ifjc::check(&Source::new("slip", text), options).without_warnings()
}

/// The text with every fix of the report, and with no second round.
fn fixed(report: &Report) -> String {
    let mut text = String::from_utf8_lossy(report.source().bytes()).into_owned();
    let mut edits: Vec<_> = report.diagnostics().iter().flat_map(|d| d.edits()).collect();
    edits.sort_by_key(|edit| edit.span);
    for edit in edits.into_iter().rev() {
        text.replace_range(edit.span.start()..edit.span.end(), &edit.replacement);
    }
    text
}

/// The text with a slip, and the place of that.
fn slip(text: &str, rng: &mut Rng) -> (String, Range<usize>) {
    let tokens = tokens(text);
    let index = rng.usize(..tokens.len() - 1);
    let (mut place, next) = (tokens[index].clone(), tokens[index + 1].clone());
    let (word, other) = (&text[place.clone()], &text[tokens[rng.usize(..tokens.len())].clone()]);
    let new = match rng.u8(..6) {
        0 => format!("{word} {word}"),
        1 => other.to_owned(),
        2 => format!("{other} {word}"),
        3 if !text[place.start..next.end].contains('\n') => {
            place.end = next.end;
            format!("{} {word}", &text[next])
        }
        4 if word.len() > 2 && word.bytes().all(|byte| byte.is_ascii_alphabetic()) => {
            let lost = rng.usize(..word.len());
            format!("{}{}", &word[..lost], &word[lost + 1..])
        }
        _ => String::new(),
    };
    let (before, after) = (&text[..place.start], &text[place.end..]);
    let blank = |neighbour: Option<char>| if neighbour.is_some_and(|c| c > ' ') { " " } else { "" };
    let new = format!("{}{new}{}", blank(before.chars().last()), blank(after.chars().next()));
    (format!("{before}{new}{after}"), place.start..place.start + new.len())
}

fn words(text: &str) -> Vec<&str> {
    tokens(text).into_iter().map(|token| &text[token]).collect()
}

/// A rough lexer that serves all the languages, and owes nothing to the compiler's own.
fn tokens(text: &str) -> Vec<Range<usize>> {
    const COMMENTS: [[&str; 2]; 5] =
        [["--[[", "]]"], ["// ", "\n"], ["--", "\n"], ["/*", "*/"], ["(*", "*)"]];
    let (mut tokens, mut start) = (Vec::new(), 0);
    while let Some(first) = text[start..].chars().next() {
        let rest = &text[start..];
        let run = |is_part: fn(char) -> bool| rest.find(|c| !is_part(c)).unwrap_or(rest.len());
        let comment = COMMENTS.iter().find(|[opener, _]| rest.starts_with(opener));
        let length = match (comment, first) {
            (Some([_, closer]), _) => rest.find(closer).map_or(rest.len(), |at| at + closer.len()),
            _ if rest.starts_with("//~") => run(|c| c != '\n'),
            (_, '"') => end_of_string(rest),
            (_, '0'..='9') => run(|c| c.is_alphanumeric() || c == '.'),
            _ if first.is_alphabetic() || first == '_' => {
                run(|c| c.is_alphanumeric() || "_?".contains(c))
            }
            _ => run(|c| "+-*/<>=!~:&|?.".contains(c)).max(1),
        };
        if comment.is_none() && !rest.starts_with("//~") && !first.is_whitespace() {
            tokens.push(start..start + length);
        }
        start += length;
    }
    tokens
}

fn end_of_string(text: &str) -> usize {
    let mut at = 1;
    while let Some(byte) = text.as_bytes().get(at).filter(|&&byte| byte != b'"') {
        at += if *byte == b'\\' { 2 } else { 1 };
    }
    (at + 1).min(text.len())
}
