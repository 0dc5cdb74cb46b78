//! Runs every sample and compares it with the files beside it. `UPDATE_EXPECT=1` rewrites those.

use ifjc::{Extensions, Format, Language, Options, Program, Report, Source};
use pretty_assertions::assert_eq;

use crate::support::{self, Sample};

#[test]
fn every_sample_matches_its_snapshots_and_comments() {
    Language::all().iter().flat_map(|&language| Sample::all(language)).for_each(|s| check(&s));
}

#[test]
fn every_diagnostic_has_a_sample() {
    // These are about whole files that nobody would want to read; see `limits`.
    let without_sample = ["wrong-encoding", "source-too-large", "nesting-too-deep"];
    for &language in Language::all() {
        let announced: Vec<_> = Sample::all(language).iter().flat_map(Sample::announced).collect();
        let explanations = ifjc::explanations(language).into_iter();
        // Those of the machine come last, and start with this one.
        let own = explanations.take_while(|entry| entry.name != "missing-header");
        let missing: Vec<_> = own
            .map(|entry| entry.name)
            .filter(|name| !without_sample.contains(name))
            .filter(|name| !announced.iter().any(|(_, other)| other == name))
            .collect();
        assert_eq!(missing, [""; 0], "{language}");
    }
}

/// A student's compiler may have no extension, and still needs programs to be tested on.
#[test]
fn enough_samples_need_no_extension() {
    for (language, least) in [(Language::Ifj20, 20), (Language::Ifj21, 12), (Language::Ifj23, 12)] {
        let mut options = support::options(language);
        options.extensions = Extensions::NONE;
        let mut samples = Sample::accepted(language);
        samples.retain(|sample| ifjc::check(&sample.source, &options).error_count() == 0);
        assert!(samples.len() >= least, "{language} has only {}", samples.len());
    }
}

fn check(sample: &Sample) {
    let name = sample.path.display();
    let compilation = ifjc::compile(&sample.source, &sample.options);
    assert_eq!(compilation.program.is_none(), sample.is_rejected(), "{name}");
    if compilation.program.is_none() {
        snapshot(sample, "exit", Some(format!("{}\n", compilation.report.exit_code())));
    }
    let mut reports = vec![compilation.report];
    if let Some(program) = compilation.program {
        reports.extend(check_run(sample, &program));
    }

    let mut found: Vec<_> = reports.iter().flat_map(lines_and_names).collect();
    found.sort();
    assert_eq!(sample.announced(), found, "{name}: the comments, and the diagnostics");
    let rendered: String = reports.iter().map(|report| report.render(Format::Human)).collect();
    snapshot(sample, "report", Some(rendered).filter(|text| !text.is_empty()));
}

/// Returns the report of the run-time error, if there is one.
fn check_run(sample: &Sample, program: &Program) -> Option<Report> {
    let (name, input) = (sample.path.display(), sample.input());
    let (behaviour, failure) = support::run_with(program, &input, false);
    snapshot(sample, "out", Some(behaviour.output.clone()));
    snapshot(
        sample,
        "exit",
        (behaviour.exit_code != 0).then(|| format!("{}\n", behaviour.exit_code)),
    );

    let mut options = sample.options.clone();
    options.optimize = true;
    let optimised = support::compile(&sample.source, &options);
    assert_eq!(behaviour, support::run(&optimised, &input), "{name} with -O");

    if sample.options.language.has_ifjcode() {
        snapshot(sample, "code", Some(support::code(program)));
        for program in [program, &optimised] {
            let text = Source::new("text.code", support::code(program));
            let loaded = ifjc::load(&text, &Options::default()).program.expect("our code loads");
            assert_eq!(behaviour, support::run(&loaded, &input), "{name} as text");
        }
    }
    failure
}

fn lines_and_names(report: &Report) -> Vec<(usize, String)> {
    let line = |span: ifjc::Span| report.source().position(span.start()).line;
    report.diagnostics().iter().map(|d| (line(d.span()), d.name().to_owned())).collect()
}

fn snapshot(sample: &Sample, ending: &str, actual: Option<String>) {
    support::snapshot(&sample.path.with_extension(ending), actual);
}
