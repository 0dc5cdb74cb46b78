//! `ifjc run FILE`

use std::io;
use std::path::{Path, PathBuf};
use std::time::Instant;

use clap::Args;
use ifjc::{Program, Report, RunOptions};

use super::options::log;
use super::{Advice, Common, Exit, Failure, files};

#[derive(Args)]
pub struct Arguments {
    /// A program, or IFJcode: a file that ends in .code or opens with a header
    file: PathBuf,

    /// Run IFJcode20 with 32-bit ints, as the course's ic20int does
    #[arg(long)]
    int32: bool,

    /// Print the number of executed instructions, and more, on stderr
    #[arg(long)]
    stats: bool,

    /// Print each instruction on stderr before it is executed
    #[arg(long)]
    trace: bool,

    /// Stop with exit code 60 after this many instructions
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
}

pub fn main(arguments: &Arguments, common: &Common) -> Exit {
    let path = arguments.file.as_path();
    let options = common.options(Some(path))?;
    let blame =
        |is_code| move |failure: Failure| if is_code { failure.in_interpreter() } else { failure };
    let source = files::read(path).map_err(blame(files::has_code_ending(path)))?;
    let is_code = files::is_code(path, &source);
    let compilation =
        if is_code { ifjc::load(&source, &options) } else { ifjc::compile(&source, &options) };
    let (report, advice) = (compilation.report, Advice::FixOrExplain(options.language));
    match compilation.program {
        Some(program) => run(&program, report, advice, arguments, common).map_err(blame(is_code)),
        None => Ok(common.show(&report, advice)),
    }
}

/// The summary of the `warnings` waits for the end of the run, which may add an error to it.
fn run(
    program: &Program,
    warnings: Report,
    advice: Advice,
    arguments: &Arguments,
    common: &Common,
) -> Exit {
    common.show_diagnostics(&warnings);
    let mut options = RunOptions::default();
    options.int32 = arguments.int32;
    options.trace = arguments.trace;
    options.max_steps = arguments.max_steps;
    let start = Instant::now();
    let outcome = program
        .run(&options, io::stdin().lock(), io::stdout().lock(), io::stderr().lock())
        .map_err(|cause| Failure::io("use", Path::new("the program's input or output"), cause))?;
    match outcome.failure {
        Some(failure) => {
            common.show_diagnostics(&failure);
            common.show_summary(&warnings.followed_by(failure), advice);
        }
        None if outcome.exit_code == 0 => common.show_summary(&warnings, advice),
        // The program chose its own exit code, which the summary would contradict.
        None => {}
    }
    if arguments.stats {
        let (instructions, depth, time) =
            (outcome.instructions, outcome.deepest_call, start.elapsed());
        log(&format!("instructions: {instructions}\ndeepest call: {depth}\ntime: {time:.1?}\n"));
    }
    Ok(outcome.exit_code)
}
