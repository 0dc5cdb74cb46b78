//! `ifjc test DIR`: runs a compiler on a folder of programs, with ifjc as the oracle.

mod behaviour;
mod case;
mod excerpt;
mod expectation;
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
use indicatif::{ProgressBar, ProgressStyle};
use judge::Judge;
use report::Reports;
use verdict::Judged;

use super::{Common, Exit, Failure, files};

#[derive(Args)]
pub struct Arguments {
    /// A folder of programs, searched with its subfolders
    #[arg(value_name = "DIR")]
    folder: PathBuf,

    #[command(flatten)]
    judge: Judge,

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

pub fn main(arguments: &Arguments, common: &Common) -> Exit {
    let has_compiler = arguments.judge.compiler.is_some();
    let cases = folder::find(&arguments.folder, has_compiler, common)?;
    let is_own = |path: &&std::path::Path| {
        cases.iter().any(|case| files::is_same(&arguments.folder.join(&case.name), path))
    };
    if let Some(path) = arguments.reports.junit.as_deref().filter(is_own) {
        return Err(Failure::Usage(format!("the output {} belongs to a test", path.display())));
    }
    process::stop_all_on_interrupt();
    let results = judge_all(&cases, arguments)?;
    if !has_compiler && results.iter().all(|judged| judged.skip().is_some()) {
        let message = "no program has labels that ifjc can be checked against; \
                       to test a compiler, give `--compiler`";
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
