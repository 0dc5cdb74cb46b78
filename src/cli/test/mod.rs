//! `ifjc test`: runs a compiler on a folder of programs or on random ones, with ifjc as the oracle.

mod behaviour;
mod case;
mod excerpt;
mod expectation;
mod extensions;
mod folder;
mod generate;
mod jobs;
mod judge;
mod junit;
mod keep;
mod labels;
mod oracle;
mod pace;
mod process;
mod report;
mod shrink;
mod summary;
mod trial;
mod verdict;

use std::num::{NonZeroU32, NonZeroUsize};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use case::Case;
use clap::Args;
use folder::{Search, Suite};
use ifjc::{Language, Options};
use indicatif::{ProgressBar, ProgressStyle};
use judge::Judge;
use report::Reports;
use shrink::Original;
use verdict::{Judged, Skip};

use super::{Common, Exit, Failure, files};

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    search: Search,

    /// Test on this many random programs instead, and shrink those that fail
    #[arg(long, value_name = "N", requires = "compiler")]
    #[arg(conflicts_with_all = ["folder", "program", "filter"])]
    generate: Option<NonZeroU32>,

    /// The seed of the first random program
    #[arg(long, value_name = "N", default_value_t = 1, requires = "generate")]
    seed: u64,

    /// Shrink each failing program of the folder; its file stays as it is
    #[arg(long, requires = "compiler")]
    shrink: bool,

    /// The time for all generating and shrinking
    #[arg(long, value_name = "SECONDS", default_value = "120", value_parser = seconds)]
    max_time: Duration,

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

    fn jobs(&self) -> usize {
        self.jobs.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get)
    }

    /// When a share of `--max-time` will be over, if it starts now.
    fn deadline(&self, divisor: u32) -> Instant {
        const FOR_EVER: Duration = Duration::from_secs(1 << 30);
        Instant::now() + self.max_time.min(FOR_EVER) / divisor
    }
}

pub fn main(arguments: &Arguments, common: &Common) -> Exit {
    match arguments.generate {
        Some(count) => test_random(count.get().into(), arguments, common),
        None => test_folder(arguments, common),
    }
}

fn require_ifjcode(language: Language) -> Result<(), Failure> {
    if language.has_ifjcode() {
        return Ok(());
    }
    Err(Failure::Usage(format!("{language} has no IFJcode, so it has no compilers to test")))
}

fn test_random(count: u64, arguments: &Arguments, common: &Common) -> Exit {
    let (language, seed) = (common.language(None), arguments.seed);
    require_ifjcode(language)?;
    let Some(end_seed) = seed.checked_add(count) else {
        return Err(Failure::Usage(format!("`--seed` can be at most {}", u64::MAX - count)));
    };
    let judge = generate::impatient(&arguments.judge);
    let recipe = generate::recipe(arguments.options_in(language, common)?, &judge);
    process::stop_all_on_interrupt();
    announce(&format!("random programs in {language}: {count}, from seed {seed}\n\n"));
    let (half_time, end) = (arguments.deadline(2), arguments.deadline(1));
    let seeds = seed..end_seed;
    let mut results = generate::judge_all(&recipe, seeds, &judge, arguments.jobs(), half_time)?;
    if results.is_empty() {
        return Err(Failure::Usage("`--max-time` leaves no time for a single program".into()));
    } else if (results.len() as u64) < count {
        announce(&format!("`--max-time` left time for only {} of them\n\n", results.len()));
    }
    announce(&shrink::all(&mut results, &judge, Original::Replaced, arguments.jobs(), end)?);
    arguments.reports.publish(&results, &judge, common)
}

fn test_folder(arguments: &Arguments, common: &Common) -> Exit {
    let has_compiler = arguments.judge.compiler.is_some();
    let options_in = |language| arguments.options_in(language, common);
    let suite =
        Suite::find(&arguments.search, common.named_language(None), has_compiler, options_in)?;
    if let Some(path) = arguments.reports.junit.as_deref().filter(|path| suite.has_file(path)) {
        return Err(Failure::Usage(format!("the output {} belongs to a test", path.display())));
    }
    process::stop_all_on_interrupt();
    announce(&(suite.description() + "\n"));
    let mut results = judge_all(&suite.cases, arguments)?;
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
    if arguments.shrink {
        let (judge, jobs, end) = (&arguments.judge, arguments.jobs(), arguments.deadline(1));
        announce(&shrink::all(&mut results, judge, Original::Kept, jobs, end)?);
    }
    arguments.reports.publish(&results, &arguments.judge, common)
}

/// If stdout is closed, the summary finds out.
fn announce(text: &str) {
    let _ = files::print(text);
}

/// The bar hides itself unless stderr is a terminal.
fn progress(activity: &'static str, count: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{prefix} {bar:40} {pos}/{len} {wide_msg}");
    ProgressBar::new(count as u64)
        .with_style(style.unwrap_or(ProgressStyle::default_bar()))
        .with_prefix(activity)
}

fn judge_all(cases: &[Case], arguments: &Arguments) -> Result<Vec<Judged>, Failure> {
    let progress = progress("testing", cases.len());
    let judge = |case: &Case| {
        progress.set_message(case.name.clone());
        let judged = arguments.judge.judge(case);
        progress.inc(1);
        judged
    };
    let results = jobs::map(cases, arguments.jobs(), judge);
    progress.finish_and_clear();
    results
}
