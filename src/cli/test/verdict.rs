//! Runs one case and judges it.

use std::time::{Duration, Instant};

use ifjc::{Extensions, Format, Options, Report, Source};

use super::Limits;
use super::behaviour::{Behaviour, Run};
use super::cases::Case;
use super::excerpt::{diff, excerpt};
use super::expectation::{Expectation, Stored};
use super::process::{Compiler, Ending};
use crate::cli::{Failure, files};

pub struct Judged<'a> {
    pub case: &'a Case,
    pub category: Category,
    pub verdict: Verdict,
    pub time: Duration,
}

/// What a case tests, as the course groups them.
#[derive(Clone, Copy, PartialEq, Eq, strum::Display, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Category {
    Lexical,
    Syntax,
    Semantic,
    Run,
}

pub enum Verdict {
    /// With the instructions that the tested code executed, and those of ours.
    Passed {
        instructions: [u64; 2],
    },
    Failed {
        reason: String,
        details: String,
    },
    Skipped(String),
}

/// How many errors of a report a failure shows.
const MAX_ERRORS: usize = 3;

pub fn judge<'a>(
    case: &'a Case,
    compiler: Option<&Compiler>,
    limits: Limits,
) -> Result<Judged<'a>, Failure> {
    let start = Instant::now();
    let mut options = case.options.clone();
    options.max_errors = options.max_errors.min(MAX_ERRORS);
    let trial = Trial {
        case,
        source: files::read(&case.path)?,
        input: case.beside("in")?.unwrap_or_default(),
        options,
        limits,
    };
    let (expected, verdict) = match compiler {
        Some(compiler) => trial.of_compiler(compiler)?,
        None => trial.of_ifjc()?,
    };
    let category = match (expected.output, expected.exit_code) {
        (Some(_), _) => Category::Run,
        (None, 1) => Category::Lexical,
        (None, 2) => Category::Syntax,
        (None, _) => Category::Semantic,
    };
    Ok(Judged { case, category, verdict, time: start.elapsed() })
}

struct Trial<'a> {
    case: &'a Case,
    source: Source,
    input: Vec<u8>,
    options: Options,
    limits: Limits,
}

impl Trial<'_> {
    fn ours(&self, extensions: Extensions, limits: Limits) -> Behaviour {
        let mut options = self.options.clone();
        options.extensions = extensions;
        Behaviour::of(&self.source, &options, &self.input, limits)
    }

    fn own_extensions(&self) -> Option<Extensions> {
        Extensions::declared_in(&self.source, self.options.language)
    }

    fn of_ifjc(&self) -> Result<(Expectation, Verdict), Failure> {
        let stored = Stored::of(self.case)?;
        let is_bare = stored.is_empty();
        let ours = self.ours(self.own_extensions().unwrap_or(self.options.extensions), self.limits);
        let expected = stored.complete(&ours);
        let verdict = match &ours {
            _ if is_bare => Verdict::Skipped("it has no `.out` or `.exit` file".into()),
            Behaviour::Rejected(report) => {
                rejected(&expected, report.exit_code().into(), report.render(Format::Human))
            }
            Behaviour::Ran(run) => ran(&expected, run, &ours),
        };
        Ok((expected, verdict))
    }

    fn of_compiler(&self, compiler: &Compiler) -> Result<(Expectation, Verdict), Failure> {
        let (stored, ours) = (
            self.applicable(Stored::of(self.case)?),
            self.ours(self.options.extensions, self.limits),
        );
        let endless =
            ours.run().and_then(|run| run.stopped_by.clone()).filter(|_| stored.is_empty());
        let expected = stored.complete(&ours);
        if let Some(limit) = endless {
            return Ok((expected, Verdict::Skipped(format!("our own run does not end: {limit}"))));
        }
        let compiled = compiler.compile(&self.case.path, self.limits)?;
        let (messages, our_report) =
            (excerpt(&String::from_utf8_lossy(&compiled.stderr)), report_of(&ours));
        let verdict = match compiled.ending {
            Ending::Abnormal(what) => failed(format!("the compiler {what}"), messages),
            Ending::Exit(0) if expected.output.is_none() => accepted(&expected, our_report),
            Ending::Exit(0) => self.run_code(compiled.stdout, &expected, &ours),
            Ending::Exit(code) => rejected(&expected, code, messages + &our_report),
        };
        Ok((expected, verdict))
    }

    /// Files that only record what ifjc does by default, as those of the samples do, say nothing
    /// about other extensions or another width.
    fn applicable(&self, stored: Stored) -> Stored {
        let usual = self.own_extensions().unwrap_or(Extensions::ALL);
        let is_unusual = usual != self.options.extensions || self.limits.int32;
        let usual_run = || self.ours(usual, Limits { int32: false, ..self.limits });
        if is_unusual && !stored.is_empty() && stored.records(&usual_run()) {
            Stored::default()
        } else {
            stored
        }
    }

    fn run_code(&self, code: Vec<u8>, expected: &Expectation, ours: &Behaviour) -> Verdict {
        let loaded = ifjc::load(&Source::new("<generated code>", code), &self.options);
        match loaded.program {
            None => failed(
                "the generated code is malformed".into(),
                loaded.report.render(Format::Human),
            ),
            Some(program) if !program.targets(self.options.language) => {
                failed("the generated code has the header of another year".into(), String::new())
            }
            Some(program) => ran(expected, &Run::of(&program, &self.input, self.limits), ours),
        }
    }
}

fn failed(reason: String, details: String) -> Verdict {
    Verdict::Failed { reason, details }
}

fn report_of(behaviour: &Behaviour) -> String {
    match behaviour {
        Behaviour::Rejected(report) => report.render(Format::Human),
        Behaviour::Ran(_) => String::new(),
    }
}

fn accepted(expected: &Expectation, details: String) -> Verdict {
    failed(
        format!("the compiler accepted the program, but should exit with {}", expected.exit_code),
        details,
    )
}

fn rejected(expected: &Expectation, exit_code: i32, details: String) -> Verdict {
    match expected.output {
        Some(_) => failed(
            format!("the compiler exited with {exit_code}, but should accept the program"),
            details,
        ),
        None if exit_code == i32::from(expected.exit_code) => {
            Verdict::Passed { instructions: [0; 2] }
        }
        None => failed(
            format!(
                "the compiler exited with {exit_code}, but should exit with {}",
                expected.exit_code
            ),
            details,
        ),
    }
}

fn ran(expected: &Expectation, run: &Run, ours: &Behaviour) -> Verdict {
    let Some(output) = &expected.output else { return accepted(expected, String::new()) };
    let is_right = *output == run.output;
    let reason = match &run.stopped_by {
        Some(limit) => format!("the run was stopped: {limit}"),
        None if run.exit_code != expected.exit_code => {
            format!(
                "the run exited with {}, but should exit with {}",
                run.exit_code, expected.exit_code
            )
        }
        None if !is_right => "the output differs".into(),
        None => {
            return Verdict::Passed {
                instructions: ours
                    .run()
                    .map_or([0; 2], |ours| [run.instructions, ours.instructions]),
            };
        }
    };
    let failure = run
        .failure
        .as_ref()
        .map(|report: &Report| report.render(Format::Human))
        .unwrap_or_default();
    failed(reason, if is_right { failure } else { diff(output, &run.output) + &failure })
}
