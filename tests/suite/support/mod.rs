//! What the tests share.

mod binary;
mod browser;
mod sample;

use std::fs;
use std::path::Path;

pub use binary::{Call, Folder, ifjc};
pub use browser::browse;
use ifjc::{Language, Options, Program, Report, RunOptions, Source};
use pretty_assertions::assert_eq;
pub use sample::Sample;

/// No test program needs more steps, so a wrong loop fails instead of hanging.
const MAX_STEPS: u64 = 50_000_000;

/// All that a script can see of a run.
#[derive(Debug, PartialEq, Eq)]
pub struct Behaviour {
    pub output: String,
    pub exit_code: u8,
}

pub fn options(language: Language) -> Options {
    let mut options = Options::default();
    options.language = language;
    options
}

/// The program of a source that has to be valid.
pub fn compile(source: &Source, options: &Options) -> Program {
    let compilation = ifjc::compile(source, options);
    let text = String::from_utf8_lossy(source.bytes());
    let report = compilation.report.render(ifjc::Format::Human);
    compilation.program.unwrap_or_else(|| panic!("{text}\n{report}"))
}

pub fn code(program: &Program) -> String {
    let mut code = Vec::new();
    program.write_code(&mut code).expect("the program has a text form");
    String::from_utf8(code).expect("code is UTF-8")
}

/// Runs a program, and also returns the report of its run-time error.
pub fn run_with(program: &Program, input: &[u8], int32: bool) -> (Behaviour, Option<Report>) {
    let mut options = RunOptions::default();
    options.int32 = int32;
    options.max_steps = Some(MAX_STEPS);
    let mut output = Vec::new();
    let outcome = program.run(&options, input, &mut output, std::io::sink());
    let outcome = outcome.expect("memory does not fail as a stream");
    (Behaviour { output: text(&output), exit_code: outcome.exit_code }, outcome.failure)
}

pub fn run(program: &Program, input: &[u8]) -> Behaviour {
    run_with(program, input, false).0
}

/// Bytes as text, with those that are not UTF-8 kept apart as escapes.
pub fn text(bytes: &[u8]) -> String {
    let chunks = bytes.utf8_chunks();
    chunks.map(|chunk| format!("{}{}", chunk.valid(), chunk.invalid().escape_ascii())).collect()
}

pub fn names(report: &Report) -> Vec<&'static str> {
    report.diagnostics().iter().map(|diagnostic| diagnostic.name()).collect()
}

/// The number of random cases for a property test. `IFJC_CASES` multiplies it for a long run.
pub fn cases(usual: u64) -> std::ops::Range<u64> {
    let factor = std::env::var("IFJC_CASES").ok().and_then(|factor| factor.parse().ok());
    0..usual * factor.unwrap_or(1)
}

/// Compares with a file. For `None` there must be no file. The switch that rewrites it is that of
/// `expect_test`, so that one run renews the snapshots in files and in the source.
pub fn snapshot(path: &Path, actual: Option<String>) {
    let stored = fs::read(path).ok().map(|bytes| text(&bytes));
    if stored == actual {
        return;
    }
    if std::env::var_os("UPDATE_EXPECT").is_some() {
        let written = actual.map_or_else(|| fs::remove_file(path), |text| fs::write(path, text));
        return written.expect("the samples are writable");
    }
    let [stored, actual] = [stored, actual].map(|text| text.unwrap_or("(no file)".into()));
    assert_eq!(stored, actual, "{}: if the change is right, set UPDATE_EXPECT=1", path.display());
}
