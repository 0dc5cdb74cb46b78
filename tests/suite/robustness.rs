//! Seeded random input: nothing panics, and every report is well-formed.

use fastrand::Rng;
use ifjc::grammar::{self, Layout};
use ifjc::{Compilation, Format, Language, Options, Report, RunOptions, Severity, Source, Stage};

use crate::support::{self, Sample, cases};

#[test]
fn front_ends_survive_any_input() {
    for &language in Language::all() {
        let corpus: Vec<_> = Sample::all(language).iter().map(Sample::text).collect();
        for (seed, source) in inputs(&corpus, 24) {
            let mut rng = Rng::with_seed(seed);
            let mut options = support::options(language);
            let extensions = language.extensions().iter().copied();
            options.extensions = extensions.filter(|_| rng.u8(..8) > 0).collect();
            options.optimize = rng.bool();
            blaming(&source, || {
                verify(ifjc::compile(&source, &options));
                let stage = *rng.choice(Stage::all()).unwrap();
                let emission = ifjc::emit(&source, &options, stage);
                assert!(emission.text.is_some() || emission.report.exit_code() != 0);
            });
        }
    }
}

#[test]
fn a_fix_brings_no_control_character_into_json() {
    let source = Source::new("quotes", "package main\nfunc main() {\nprint('\u{7F}\u{9B}')\n}\n");
    let report = ifjc::check(&source, &Options::default());
    assert!(report.render(Format::Json).contains(r#""replacement":"\"\u007f\u009b\"""#));
}

#[test]
fn the_loader_and_the_machine_survive_any_input() {
    let samples = Sample::accepted(Language::Ifj20);
    let code = |sample: &Sample| support::code(&support::compile(&sample.source, &sample.options));
    for (_, source) in inputs(&samples.iter().map(code).collect::<Vec<_>>(), 800) {
        blaming(&source, || verify(ifjc::load(&source, &Options::default())));
    }
}

#[test]
fn the_grammar_tool_survives_any_input() {
    let paths = std::fs::read_dir("samples/grammars").unwrap().map(|entry| entry.unwrap().path());
    let mut paths: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|ending| ending == "gram")).collect();
    paths.sort();
    let corpus: Vec<_> = paths.iter().map(|path| std::fs::read_to_string(path).unwrap()).collect();
    for (seed, source) in inputs(&corpus, 1000) {
        let mut options = grammar::Options::default();
        options.transform = seed % 3 > 0;
        blaming(&source, || {
            let analysis = grammar::analyze(&source, &options);
            assert_eq!(analysis.table.is_some(), analysis.report.exit_code() == 0);
            verify_report(&analysis.report);
            if let Some(table) = analysis.table {
                assert!(Layout::all().iter().all(|&layout| table.render(layout).ends_with('\n')));
                verify_report(
                    &table.parse_words(&Source::new("input", "id ( id ) + other")).report,
                );
            }
        });
    }
}

#[test]
fn the_precedence_tool_survives_any_input() {
    let levels = "none < ==\nleft + -\nprefix - not\nright ^\npostfix !\n";
    let table = grammar::precedence::analyze(&Source::new("", levels), 1).table.unwrap();
    let expression = r#"-a! + (1.5e-3 ^ "ž\"") < not b"#;
    let corpus = [levels.into(), table.render(Layout::Csv), expression.into()];
    for (_, source) in inputs(&corpus, 300) {
        blaming(&source, || {
            let analysis = grammar::precedence::analyze(&source, 5);
            assert_eq!(analysis.table.is_some(), analysis.report.exit_code() == 0);
            verify_report(&analysis.report);
            verify_report(&table.parse(&source).report);
            verify_report(&table.check(&source, 5));
        });
    }
}

/// Shows the input if `test` panics.
fn blaming(source: &Source, test: impl FnOnce()) {
    if std::panic::catch_unwind(std::panic::AssertUnwindSafe(test)).is_err() {
        panic!("{}:\n{}", source.name(), support::text(source.bytes()));
    }
}

fn verify(Compilation { report, program, .. }: Compilation) {
    verify_report(&report);
    assert_eq!(program.is_none(), report.exit_code() != 0);
    if let Some(program) = program {
        let mut options = RunOptions::default();
        options.max_steps = Some(2000);
        let outcome = program.run(&options, &b"3\nab\n"[..], std::io::sink(), std::io::sink());
        assert!(outcome.unwrap().instructions <= 2000);
    }
}

fn verify_report(report: &Report) {
    let diagnostics = report.diagnostics();
    let has_error = diagnostics.iter().any(|d| d.severity() == Severity::Error);
    assert_eq!(report.exit_code() != 0, has_error);
    assert!(diagnostics.is_sorted_by_key(|diagnostic| diagnostic.span().start()));
    for diagnostic in diagnostics {
        let labels = diagnostic.labels().iter().map(|label| label.span);
        for span in labels.chain(diagnostic.edits().iter().map(|edit| edit.span)) {
            assert!(span.start() <= span.end() && span.end() <= report.source().bytes().len());
        }
    }
    for format in [Format::Human, Format::Short, Format::Json] {
        assert!(!report.render(format).contains(|c: char| c.is_control() && c != '\n'));
    }
}

/// Random bytes, soups of the corpus's tokens, and mutations of its files.
fn inputs(corpus: &[String], count: u64) -> impl Iterator<Item = (u64, Source)> {
    let files: Vec<Vec<&str>> = corpus.iter().map(|text| pieces(text)).collect();
    let vocabulary = files.concat();
    cases(count).map(move |seed| {
        let rng = &mut Rng::with_seed(seed);
        let bytes = match seed % 8 {
            0 => (0..rng.usize(..200)).map(|_| rng.u8(..)).collect(),
            1 | 2 => (0..rng.usize(..80)).flat_map(|_| pick(rng, &vocabulary).bytes()).collect(),
            _ => mutated(pick(rng, &files), &vocabulary, rng),
        };
        (seed, Source::new(format!("seed {seed}"), bytes))
    })
}

/// Splits text into words and single other characters.
fn pieces(text: &str) -> Vec<&str> {
    let words = text.split_inclusive(|c: char| !c.is_alphanumeric());
    let split = words.map(|word| word.split_at(word.floor_char_boundary(word.len() - 1)));
    let pieces = split.flat_map(|(word, after)| [word, after]);
    pieces.filter(|piece| !piece.is_empty()).collect()
}

fn mutated<'a>(mut pieces: Vec<&'a str>, vocabulary: &[&'a str], rng: &mut Rng) -> Vec<u8> {
    for _ in 0..rng.usize(1..5) {
        let (at, other) = (rng.usize(..pieces.len()), rng.usize(..pieces.len()));
        match rng.u8(..7) {
            0 | 1 => pieces[at] = "",
            2 => pieces[at] = pick(rng, vocabulary),
            3 => pieces.insert(at, pick(rng, vocabulary)),
            4 => pieces.swap(at, other),
            5 => pieces[at..].iter_mut().take(rng.usize(..30)).for_each(|piece| *piece = ""),
            _ => pieces.truncate(at.max(other) + 1),
        }
    }
    let mut bytes = pieces.concat().into_bytes();
    if rng.u8(..8) == 0 {
        bytes.insert(rng.usize(..=bytes.len()), rng.u8(..));
    }
    bytes
}

fn pick<T: Clone>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())].clone()
}
