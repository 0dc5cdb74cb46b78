//! The LL(1) tool.

use std::fs;
use std::path::Path;

use fastrand::Rng;
use ifjc::grammar::{self, Analysis, Layout, Table};
use ifjc::{Extensions, Format, Language, Source};
use pretty_assertions::assert_eq;

use crate::support::{self, Folder, Sample, cases, snapshot};

fn analyze(text: &str, transform: bool) -> Analysis {
    let mut options = grammar::Options::default();
    options.transform = transform;
    grammar::analyze(&Source::new("test.gram", text), &options)
}

fn table(text: &str) -> Table {
    analyze(text, true).table.expect("the grammar is valid")
}

#[test]
fn every_sample_matches_its_snapshots() {
    let paths = fs::read_dir("samples/grammars").unwrap().map(|entry| entry.unwrap().path());
    for path in paths.filter(|path| path.extension().is_some_and(|ending| ending == "gram")) {
        let source =
            Source::new(path.file_name().unwrap().to_string_lossy(), fs::read(&path).unwrap());
        let Analysis { report, table, .. } = grammar::analyze(&source, &Default::default());
        snapshot(&path.with_extension("table"), table.map(|table| table.render(Layout::Text)));
        snapshot(
            &path.with_extension("report"),
            Some(report.render(Format::Human)).filter(|text| !text.is_empty()),
        );
    }
}

#[test]
fn the_shipped_tables_accept_what_the_parsers_accept() {
    for language in [Language::Imp, Language::Ifj20] {
        let file =
            fs::read_to_string(Path::new("samples/grammars").join(format!("{language}.gram")))
                .unwrap();
        let table = analyze(&file, false).table.unwrap();
        assert!(table.is_ll1(), "{language}");
        let mut options = support::options(language);
        if language == Language::Ifj20 {
            options.extensions = Extensions::NONE;
        }
        let mut verdicts = [0; 2];
        let stride = if cases(1).end > 1 { 1 } else { 13 };
        let mut agree_on = |text: &str| {
            let source = Source::new("sample", text);
            let parses = !matches!(ifjc::check(&source, &options).exit_code(), 1 | 2);
            assert_eq!(
                table.parse_program(&source, &options).report.exit_code() == 0,
                parses,
                "{text}"
            );
            verdicts[usize::from(parses)] += 1;
            parses
        };
        for text in Sample::all(language).iter().map(Sample::text) {
            if agree_on(&text) {
                without_a_word(&text).step_by(stride).for_each(|shorter| _ = agree_on(&shorter));
            }
        }
        assert!(verdicts.iter().all(|&count| count > 10), "{language}: {verdicts:?}");
    }
}

fn without_a_word(text: &str) -> impl Iterator<Item = String> {
    let words: Vec<_> = text.split_inclusive([' ', '\n']).collect();
    (0..words.len()).map(move |gap| [&words[..gap], &words[gap + 1..]].concat().concat())
}

#[test]
fn transforming_keeps_the_language() {
    let mut compared = 0;
    for seed in cases(400) {
        let rng = &mut Rng::with_seed(seed);
        let symbols = ["<A>", "<B>", "<C>", "a", "b", "c", "a", "b"];
        let mut right =
            || (0..rng.usize(1..4)).map(|_| symbols[rng.usize(..8)]).collect::<Vec<_>>();
        let rules: Vec<_> = (0..6).map(|number| (symbols[number / 2], right())).collect();
        let text: String =
            rules.iter().map(|(left, right)| format!("{left} -> {}\n", right.join(" "))).collect();
        let Some(table) = analyze(&text, true).table.filter(Table::is_ll1) else { continue };
        compared += 1;
        let mut sentences = vec![vec![]];
        for _ in 0..4 {
            let longer = |start: &Vec<_>| ["a", "b", "c"].map(|next| [start, &[next][..]].concat());
            sentences = sentences.iter().flat_map(longer).collect();
            for sentence in &sentences {
                let parses =
                    table.parse_words(&Source::new("input", sentence.join(" "))).report.exit_code()
                        == 0;
                assert_eq!(parses, derives(&rules, &["<A>"], sentence, 12), "{text}{sentence:?}");
            }
        }
    }
    assert!(compared > 40, "{compared}");
}

/// Tries every leftmost derivation. No rule is empty, so a form never shrinks.
fn derives(rules: &[(&str, Vec<&str>)], form: &[&str], sentence: &[&str], fuel: usize) -> bool {
    match form {
        [] => sentence.is_empty(),
        _ if form.len() > sentence.len() || fuel == 0 => false,
        [first, rest @ ..] if *first == sentence[0] => derives(rules, rest, &sentence[1..], 12),
        [first, rest @ ..] => {
            let mut fitting = rules.iter().filter(|(left, _)| left == first);
            fitting.any(|(_, right)| derives(rules, &[right, rest].concat(), sentence, fuel - 1))
        }
    }
}

#[test]
fn each_wrong_example_raises_its_diagnostic_and_each_repair_none() {
    for entry in grammar::explanations() {
        assert!(entry.rule.ends_with('.'), "{} has no rule", entry.name);
        if let Some((wrong, repaired)) = entry.wrong.zip(entry.repaired) {
            assert_eq!(support::names(&analyze(wrong, true).report), [entry.name]);
            assert_eq!(support::names(&analyze(repaired, true).report), [""; 0]);
        }
    }
}

#[test]
fn a_terminal_stays_text_in_a_grid() {
    let table = table("<S> -> | <S>\n-> = <S>\n-> + <S>\n-> , <S>\n-> eps");
    assert_eq!(table.render(Layout::Csv), ",$,'+,\",\",'=,|\n<S>,5,3,4,2,1\n");
    let markdown = table.render(Layout::Markdown);
    let grid = "|  | \\$ | + | , | = | \\| |\n|---|---|---|---|---|---|\n| \\<S\\> | 5 | 3 | 4 | 2 | 1 |\n\n1. ";
    assert_eq!(&markdown[..grid.len()], grid);
}

#[test]
fn terminals_in_a_legacy_encoding_stay_distinct() {
    let file = Source::new("old.gram", *b"<A> -> \xE9 <A>\n-> \xE8");
    let table = grammar::analyze(&file, &Default::default()).table.unwrap();
    assert!(table.render(Layout::Text).contains("FIRST <A> = \\xe8 \\xe9\n"));
    assert_eq!(table.parse_words(&Source::new("input", *b"\xE9 \xE8")).rules, [1, 2]);
}

#[test]
fn a_derivation_is_printed_as_far_as_it_gets() {
    let folder =
        Folder::with(&[("g.gram", "<S> -> <S> a\n-> b"), ("good", "b a"), ("bad", "b\n b")]);
    let start = "(1) <S> -> <SU> <SV>\n(2) <SU> -> b\n";
    let whole = format!("{start}(3) <SV> -> a <SV>\n(4) <SV> -> eps\n");
    assert_eq!(folder.ifjc(&["grammar", "g.gram", "--parse", "good"]).result(), (0, &*whole));
    let failed = folder.ifjc(&["grammar", "g.gram", "--parse", "bad", "--message-format", "short"]);
    assert_eq!(failed.result(), (2, start));
    assert_eq!(
        failed.stderr,
        "bad:2:2: error[unexpected-terminal]: expected the end of the input or `a`, but found `b`\n"
    );
    let undecided = folder.ifjc(&["grammar", "g.gram", "--as-is", "--parse", "good"]);
    assert_eq!(undecided.result(), (3, ""));
}

#[test]
#[ignore = "works up to the limits of the grammar tool"]
fn what_grows_exponentially_is_refused() {
    let link = |n: usize| format!("<A{0}> -> <A{n}> a\n-> <A{n}> b\n", n + 1);
    let cycle = format!("<A0> -> <A40> c\n-> c\n{}", (0..40).map(link).collect::<String>());
    assert_eq!(support::names(&analyze(&cycle, true).report), ["grammar-too-large"]);
    assert!(analyze(&cycle, false).table.is_some());

    let doubling: String = (0..40).map(|n| format!("<A{n}> -> <A{0}> <A{0}>\n", n + 1)).collect();
    let derivation = table(&(doubling + "<A40> -> eps")).parse_words(&Source::new("empty", ""));
    assert_eq!(support::names(&derivation.report), ["grammar-too-large"]);
}
