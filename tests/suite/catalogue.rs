//! The examples of `ifjc explain`, which are those of `docs/diagnostics/`.

use std::fs;

use ifjc::{Explanation, Language, Source};
use pretty_assertions::assert_eq;

use crate::support;

#[test]
fn each_wrong_example_raises_its_diagnostic_and_each_repair_none() {
    for &language in Language::all() {
        for entry in ifjc::explanations(language) {
            let name = entry.name;
            assert!(entry.rule.ends_with('.'), "{language}: {name} has no rule");
            let Some((wrong, repaired)) = entry.wrong.zip(entry.repaired) else {
                let is_unprintable = name.ends_with("-encoding");
                assert!(
                    entry.exit_code >= 60 || is_unprintable,
                    "{language}: {name} has no example"
                );
                continue;
            };
            let expected = (vec![name], entry.exit_code);
            assert_eq!(raised(language, &entry, wrong), expected, "{language}:\n{wrong}");
            assert_eq!(raised(language, &entry, repaired), (vec![], 0), "{language}:\n{repaired}");
        }
    }
}

#[test]
fn a_page_states_each_rule_of_its_language_or_links_to_it() {
    let read = |name: &str| fs::read_to_string(format!("docs/diagnostics/{name}.md")).unwrap();
    let has_entry = |page: &str, name| page.lines().any(|line| line == format!("## {name}"));
    let (common, machine) = (read("common"), read("ifjcode"));
    let languages = Language::all().iter().map(|&it| (it.to_string(), ifjc::explanations(it)));
    let tools = [
        ("grammar".into(), ifjc::grammar::explanations()),
        ("precedence".into(), ifjc::grammar::precedence::explanations()),
    ];
    for (language, entries) in languages.chain(tools) {
        let page = read(&language);
        for Explanation { name, .. } in entries {
            let is_linked = page.contains(&format!("(common.md#{name})"));
            match has_entry(&page, name) {
                true => assert!(!is_linked, "{language}: {name} is stated and linked"),
                false if is_linked => assert!(has_entry(&common, name), "{language}: {name}"),
                false => assert!(has_entry(&machine, name), "{language}: {name} is missing"),
            }
        }
    }
}

/// The diagnostics of compiling and running an example, and the exit code.
fn raised(language: Language, entry: &Explanation, example: &str) -> (Vec<&'static str>, u8) {
    let mut options = support::options(language);
    let is_on =
        |extension: &ifjc::Extension| Some(&*extension.to_string()) != entry.without_extension;
    options.extensions = language.extensions().iter().copied().filter(is_on).collect();
    let source = Source::new("example", example);
    let is_code = example.contains(".IFJcode") || entry.name == "missing-header";
    let compilation = if is_code { ifjc::load } else { ifjc::compile }(&source, &options);
    let mut names = support::names(&compilation.report);
    let Some(program) = compilation.program else { return (names, compilation.report.exit_code()) };
    let (behaviour, failure) = support::run_with(&program, b"", false);
    // A jump to a missing label is a warning first, and then the error.
    names.retain(|&name| name != "unknown-label" || failure.is_none());
    names.extend(failure.iter().flat_map(support::names));
    (names, behaviour.exit_code)
}
