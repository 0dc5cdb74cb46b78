//! `ifjc test DIR`: runs a compiler on a folder of programs, with ifjc as the oracle.

mod behaviour;
mod cases;
mod excerpt;
mod expectation;
mod jobs;
mod junit;
mod process;
mod summary;
mod verdict;

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use cases::Case;
use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};
use process::Compiler;
use verdict::{Judged, Verdict};

use super::{Common, Exit, Failure, files};

#[derive(Args)]
pub struct Arguments {
    /// A folder of programs, searched with its subfolders
    #[arg(value_name = "DIR")]
    folder: PathBuf,

    /// The compiler to test; it is split into words and started without a shell [default: check
    /// ifjc against the files NAME.out and NAME.exit]
    #[arg(long, value_name = "COMMAND")]
    compiler: Option<Compiler>,

    #[command(flatten)]
    limits: Limits,

    /// Run this many cases at once [default: one for each processor]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,

    /// Also write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
}

/// How each compilation and each run goes.
#[derive(Args, Clone, Copy)]
struct Limits {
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
    let cases = cases::find(&arguments.folder, arguments.compiler.is_some(), common)?;
    if let Some(path) =
        arguments.junit.as_deref().filter(|path| cases.iter().any(|case| case.has_file(path)))
    {
        return Err(Failure::Usage(format!("the output {} belongs to a test", path.display())));
    }
    process::stop_all_on_interrupt();
    let results = judge_all(&cases, arguments)?;
    let is_skipped = |judged: &Judged| matches!(judged.verdict, Verdict::Skipped(_));
    if arguments.compiler.is_none() && results.iter().all(is_skipped) {
        let message = "no program has a NAME.out or NAME.exit to check; \
                       to test a compiler, give `--compiler`";
        return Err(Failure::Usage(message.into()));
    }
    if let Some(path) = &arguments.junit {
        files::write(Some(path), |out| junit::write(&results, out))?;
    }
    let printed = files::print(&summary::render(&results, common.is_colored(&std::io::stdout())));
    let has_failed = results.iter().any(|judged| matches!(judged.verdict, Verdict::Failed { .. }));
    // A closed pipe must not turn a failure into a success.
    if has_failed { Ok(1) } else { printed.map(|()| 0) }
}

fn judge_all<'a>(cases: &'a [Case], arguments: &Arguments) -> Result<Vec<Judged<'a>>, Failure> {
    // The bar hides itself unless stderr is a terminal.
    let style = ProgressStyle::with_template("{bar:40} {pos}/{len} {wide_msg}");
    let progress = ProgressBar::new(cases.len() as u64)
        .with_style(style.unwrap_or(ProgressStyle::default_bar()));
    let judge = |case: &'a Case| {
        progress.set_message(case.name.clone());
        let judged = verdict::judge(case, arguments.compiler.as_ref(), arguments.limits);
        progress.inc(1);
        judged
    };
    let jobs = arguments.jobs.or_else(|| std::thread::available_parallelism().ok());
    let results = jobs::map(cases, jobs.map_or(1, NonZeroUsize::get), judge);
    progress.finish_and_clear();
    results
}
