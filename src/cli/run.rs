//! `ifjc run FILE`

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use clap::Args;
use ifjc::{Outcome, Program, Report, RunOptions};

use super::options::{MessageFormat, log};
use super::signals::Interrupt;
use super::{Advice, Common, Exit, Failure, files};

/// After a signal, so long is left to write the output and the report; and so long with a page.
const GRACE: Duration = Duration::from_secs(5);
const RECORDING_GRACE: Duration = Duration::from_secs(60);

#[derive(Args)]
pub struct Arguments {
    /// A program, or IFJcode: a file that ends in .code or opens with a header
    file: PathBuf,

    /// Run IFJcode20 with 32-bit ints, as the course's ic20int does
    #[arg(long)]
    int32: bool,

    /// Print the number of executed instructions and their cost in the speed contest, on stderr
    #[arg(long)]
    stats: bool,

    /// Print the cost of each function and of the dearest lines, on stderr
    #[arg(long)]
    profile: bool,

    /// Print each instruction on stderr, with the values that it reads and writes
    #[arg(long)]
    trace: bool,

    /// Also write a web page that steps through the run, forwards and backwards
    #[arg(long, value_name = "PAGE.html")]
    record: Option<PathBuf>,

    /// Stop with exit code 60 after this many instructions
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
}

pub fn main(arguments: &Arguments, common: &Common) -> Exit {
    let path = arguments.file.as_path();
    let options = common.options(Some(path))?;
    if arguments.record.as_ref().is_some_and(|page| files::is_same(path, page)) {
        return Err(Failure::Usage("the page would overwrite the program".into()));
    }
    let blame =
        |is_code| move |failure: Failure| if is_code { failure.in_interpreter() } else { failure };
    let source = files::read(path).map_err(blame(files::has_code_ending(path)))?;
    let is_code = files::is_code(path, &source);
    let compilation =
        if is_code { ifjc::load(&source, &options) } else { ifjc::compile(&source, &options) };
    // A jump to a missing label is reported if it is taken, and is harmless otherwise.
    let report = if is_code { compilation.report.without_warnings() } else { compilation.report };
    let advice = Advice::FixOrExplain(options.language);
    match compilation.program {
        Some(program) => run(&program, report, advice, arguments, common).map_err(blame(is_code)),
        None => {
            let exit_code = common.show(&report, advice);
            if arguments.record.is_some() && common.message_format == MessageFormat::Human {
                log("nothing ran, so no page was written\n");
            }
            Ok(exit_code)
        }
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
    let grace = arguments.record.as_ref().map_or(GRACE, |_| RECORDING_GRACE);
    let interrupt = Interrupt::catch(move || std::thread::sleep(grace));
    let (options, start) = (arguments.options(&interrupt), Instant::now());
    let (input, output, errors) = (interrupt.stdin(), io::stdout().lock(), io::stderr().lock());
    let (outcome, saved) = match &arguments.record {
        None => (program.run(&options, input, output, errors), Ok(())),
        Some(path) => {
            let (outcome, page) = program.record(&options, input, output, errors);
            (outcome, files::write(Some(path), |file| file.write_all(page.as_bytes())))
        }
    };
    let mut outcome = outcome
        .map_err(|cause| Failure::io("use", Path::new("the program's input or output"), cause))?;
    let time = start.elapsed();
    match outcome.failure.take() {
        Some(failure) => {
            common.show_diagnostics(&failure);
            // The signal decides the exit code, which the summary may then contradict.
            if !interrupt.has_come() {
                common.show_summary(&warnings.followed_by(failure), advice);
            }
        }
        None if outcome.exit_code == 0 => common.show_summary(&warnings, advice),
        // The program chose its own exit code, which the summary would contradict.
        None => {}
    }
    if arguments.stats {
        log_stats(&outcome, time);
    }
    saved?;
    interrupt.pass_on();
    Ok(outcome.exit_code)
}

fn log_stats(Outcome { instructions, cost, deepest_call, .. }: &Outcome, time: Duration) {
    log(&format!(
        "instructions: {instructions}\ncost: {cost}\ndeepest call: {deepest_call}\n\
         time: {time:.1?}\n"
    ));
}

impl Arguments {
    fn options(&self, interrupt: &Interrupt) -> RunOptions {
        let mut options = RunOptions::default();
        options.int32 = self.int32;
        options.trace = self.trace;
        options.profile = self.profile;
        options.max_steps = self.max_steps;
        options.line_buffered = io::stdout().is_terminal();
        options.interrupt = Some(interrupt.flag.clone());
        options
    }
}
