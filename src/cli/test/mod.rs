//! `ifjc test DIR`: runs a compiler on a folder of programs, with ifjc as the oracle.

mod behaviour;
mod case;
mod excerpt;
mod expectation;
mod extensions;
mod folder;
mod jobs;
mod judge;
mod junit;
mod keep;
mod labels;
mod oracle;
mod process;
mod report;
mod summary;
mod trial;
mod verdict;

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use case::Case;
use clap::Args;
use folder::{Search, Suite};
use ifjc::{Language, Options};
use indicatif::{ProgressBar, ProgressStyle};
use judge::Judge;
use report::Reports;
use verdict::{Judged, Skip};

use super::{Common, Exit, Failure, files};

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    search: Search,

    #[command(flatten)]
    judge: Judge,

    /// Take the compiler's extensions from this file, such as the course's `rozsireni`, in place of
    /// --extensions
    #[arg(long, value_name = "FILE")]
    extensions_file: Option<PathBuf>,

    /// Run this many cases at once [default: one for each processor]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,

    #[command(flatten)]
    reports: Reports,
}

/// How each compilation and each run goes.
#[derive(Args, Clone, Copy)]
pub struct Limits {
    /// Run IFJcode20 with 32-bit ints, as the course's ic20int does
    #[arg(long)]
    int32: bool,

    /// The time for each compilation and each run
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    timeout: Duration,

    /// The instructions for each run
    #[arg(long, value_name = "N", default_value_t = 200_000_000)]
    max_steps: u64,

    /// The output of each compilation and each run
    #[arg(long, value_name = "BYTES", default_value_t = 32 << 20)]
    max_output: u64,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a positive number")
}

impl Arguments {
    /// The options that describe the compiler under test.
    fn options_in(&self, language: Language, common: &Common) -> Result<Options, Failure> {
        let mut options = common.options_in(language)?;
        if let Some(path) = &self.extensions_file {
            options.extensions = extensions::read(path, language)?;
        }
        Ok(options)
    }
}

pub fn main(arguments: &Arguments, common: &Common) -> Exit {
    let has_compiler = arguments.judge.compiler.is_some();
    let options_in = |language| arguments.options_in(language, common);
    let suite =
        Suite::find(&arguments.search, common.named_language(None), has_compiler, options_in)?;
    if let Some(path) = arguments.reports.junit.as_deref().filter(|path| suite.has_file(path)) {
        return Err(Failure::Usage(format!("the output {} belongs to a test", path.display())));
    }
    process::stop_all_on_interrupt();
    // If stdout is closed, the summary finds out.
    let _ = files::print(&(suite.description() + "\n"));
    let results = judge_all(&suite.cases, arguments)?;
    // A test that has tried nothing must not pass.
    let is_undecided = |judged: &Judged| judged.skip() == Some(Skip::NoExpectation);
    let is_foreign = suite.cases.iter().all(|case| case.options.is_none());
    if (is_foreign || !has_compiler) && results.iter().all(is_undecided) {
        let message = if has_compiler {
            "no program has labels, which a language that ifjc lacks needs; \
             `--lang` names the language, and `--program PATTERN` describes any layout"
        } else {
            "no program has labels that ifjc can be checked against; \
             to test a compiler, give `--compiler`"
        };
        return Err(Failure::Usage(message.into()));
    }
    arguments.reports.publish(&results, &arguments.judge, common)
}

fn judge_all(cases: &[Case], arguments: &Arguments) -> Result<Vec<Judged>, Failure> {
    // The bar hides itself unless stderr is a terminal.
    let style = ProgressStyle::with_template("{bar:40} {pos}/{len} {wide_msg}");
    let progress = ProgressBar::new(cases.len() as u64)
        .with_style(style.unwrap_or(ProgressStyle::default_bar()));
    let judge = |case: &Case| {
        progress.set_message(case.name.clone());
        let judged = arguments.judge.judge(case);
        progress.inc(1);
        judged
    };
    let jobs = arguments.jobs.or_else(|| std::thread::available_parallelism().ok());
    let results = jobs::map(cases, jobs.map_or(1, NonZeroUsize::get), judge);
    progress.finish_and_clear();
    results
}
