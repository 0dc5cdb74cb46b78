//! `ifjc explain [NAME]`

use clap::Args;
use ifjc::{Explanation, Language};

use super::failure::USAGE;
use super::{Common, Exit, Failure, files};

#[derive(Args)]
pub struct Arguments {
    /// A diagnostic such as undefined-variable, or an exit code such as 3 [default: list all]
    name: Option<String>,
}

pub fn main(arguments: &Arguments, common: &Common) -> Exit {
    let language = common.language(None);
    let all = ifjc::explanations(language);
    let text = match arguments.name.as_deref() {
        None => list(&all),
        Some(name) if let Ok(code) = name.parse() => exit_code(code, language, &all)?,
        Some(name) => entry(&find(&name.to_ascii_lowercase(), language, &all)?),
    };
    files::print(&text).map(|()| 0)
}

fn list(all: &[Explanation]) -> String {
    let mut text = String::new();
    for group in all.chunk_by(|a, b| a.exit_code == b.exit_code) {
        text += &format!("{}\n", heading(&group[0]));
        group.iter().for_each(|explanation| {
            text += &format!("  {:<26}{}\n", explanation.name, summary(explanation))
        });
        text.push('\n');
    }
    text + "`ifjc explain NAME` gives the rule, a wrong example and its repair.\n"
}

fn exit_code(code: u8, language: Language, all: &[Explanation]) -> Result<String, Failure> {
    let meaning =
        ifjc::exit_code_meaning(language, code).or((code == USAGE).then_some("a bad command line"));
    let meaning = meaning.ok_or_else(|| Failure::Usage(elsewhere(code, language)))?;
    let entries = all.iter().filter(|explanation| explanation.exit_code == code).map(entry);
    Ok(entries.fold(format!("Exit code {code}: {meaning}.\n"), |text, entry| text + "\n" + &entry))
}

/// Says which languages have an exit code that `language` lacks, and what it means there.
fn elsewhere(code: u8, language: Language) -> String {
    let meaning = |&other: &Language| Some((other, ifjc::exit_code_meaning(other, code)?));
    let others: Vec<_> = Language::all().iter().filter_map(meaning).collect();
    let Some((first, _)) = others.first() else {
        return format!("{language} has no exit code {code}, and no other language has");
    };
    let rows: String =
        others.iter().map(|(other, meaning)| format!("\n  {other}: {meaning}")).collect();
    format!(
        "{language} has no exit code {code}, but it is used by{rows}\n\
         choose the language, as in `ifjc explain --lang {first} {code}`"
    )
}

/// Looks in the other languages too, so that a name from any report works without `--lang`.
fn find(name: &str, language: Language, all: &[Explanation]) -> Result<Explanation, Failure> {
    let others = Language::all()
        .iter()
        .filter(|&&other| other != language)
        .flat_map(|&other| ifjc::explanations(other))
        .chain(ifjc::grammar::explanations())
        .chain(ifjc::grammar::precedence::explanations());
    all.iter().cloned().chain(others).find(|explanation| explanation.name == name).ok_or_else(
        || {
            let nearest = all.iter().map(|e| (strsim::osa_distance(name, e.name), e.name)).min();
            let hint = match nearest.filter(|&(distance, _)| distance <= name.len() / 3) {
                Some((_, meant)) => format!("did you mean `{meant}`?"),
                None => "`ifjc explain` lists them all".into(),
            };
            Failure::Usage(format!("there is no diagnostic {name:?}; {hint}"))
        },
    )
}

fn heading(explanation: &Explanation) -> String {
    match explanation.exit_code {
        0 => "Warnings, which leave the exit code alone".into(),
        code => format!("Exit code {code}: {}", explanation.meaning),
    }
}

fn summary(explanation: &Explanation) -> String {
    let rule = explanation.rule.replace('\n', " ");
    rule.split_inclusive(". ").next().unwrap_or_default().trim_end().into()
}

fn entry(explanation: &Explanation) -> String {
    let outcome = match explanation.exit_code {
        0 => "a warning".into(),
        code => format!("exit code {code}"),
    };
    let mut text = format!("{} ({outcome})\n\n{}\n", explanation.name, explanation.rule);
    let wrong = explanation
        .without_extension
        .map_or("Wrong".into(), |name| format!("Wrong without {name}"));
    for (title, example) in
        [(wrong.as_str(), explanation.wrong), ("Repaired", explanation.repaired)]
    {
        let Some(example) = example else { continue };
        text += &format!("\n{title}:\n\n");
        example.lines().for_each(|line| text += &format!("{}\n", format!("    {line}").trim_end()));
    }
    text
}
