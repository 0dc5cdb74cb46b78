//! The command line: arguments, files, colour and exit codes. A file for each subcommand.

mod advice;
mod check;
mod color;
mod compile;
mod completions;
mod content;
mod destination;
mod explain;
mod failure;
mod files;
mod fix;
mod grammar;
mod lsp;
mod options;
mod precedence;
mod run;
mod signals;
mod test;
mod unparsed;

use std::path::{Path, PathBuf};

use advice::Advice;
use clap::{Parser, Subcommand};
use failure::{Failure, INTERNAL};
use options::Common;

/// The exit code of a command that did its work, or the reason why it could not.
type Exit = Result<u8, Failure>;

/// Compiles, checks and runs the teaching languages of the course IFJ.
///
/// Without a subcommand it is the course's filter: a program in, IFJcode out, and the exit code
/// that the language's specification prescribes.
#[derive(Parser)]
#[command(name = "ifjc", version, after_help = EXAMPLES, max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    compile: compile::Arguments,
    #[command(flatten)]
    common: Common,
}

const EXAMPLES: &str = "\
Examples:
  ifjc < program.go > program.code    compile
  ifjc run program.go                 compile and run
  ifjc run program.code               run IFJcode, whoever generated it
  ifjc run a.code --record run.html   step through the run in a browser
  ifjc fix program.go                 mend the slips that have a sure repair
  ifjc explain 3                      what an exit code means";

#[derive(Subcommand)]
enum Command {
    /// Report every error in the files, and generate nothing
    Check(check::Arguments),
    /// Apply the sure repairs to the files, and report what remains
    Fix(fix::Arguments),
    /// Compile and run a program, or run IFJcode as it is
    Run(run::Arguments),
    /// Explain a diagnostic or an exit code, or list them all
    Explain(explain::Arguments),
    /// Test a compiler on a folder of programs, with ifjc as the oracle
    Test(Box<test::Arguments>),
    /// Serve an editor over stdin and stdout, by the Language Server Protocol
    Lsp(lsp::Arguments),
    /// Build the LL(1) table of a grammar, or run it over an input
    Grammar(grammar::Arguments),
    /// Print an operator-precedence table, run it over an expression, or check yours
    Precedence(precedence::Arguments),
    /// Print a script that completes ifjc's arguments in a shell
    Completions(completions::Arguments),
}

pub fn main() -> u8 {
    let cli = match Cli::try_parse() {
        Ok(cli) => cli,
        Err(error) => return unparsed::answer(&error),
    };
    // A deep recursion panics if the system refuses it more stack. Scripts know only 99 for that.
    let exit = std::panic::catch_unwind(|| dispatch(&cli)).unwrap_or(Ok(INTERNAL));
    exit.unwrap_or_else(|failure| failure.report(cli.common.message_format))
}

fn dispatch(Cli { command, compile, common }: &Cli) -> Exit {
    let Some(command) = command else { return compile::main(compile, common) };
    if compile.is_given() {
        return Err(Failure::Usage(
            "a file, `--output` and `--emit` cannot come before a subcommand".into(),
        ));
    }
    match command {
        Command::Check(arguments) => check::main(arguments, common),
        Command::Fix(arguments) => fix::main(arguments, common),
        Command::Run(arguments) => run::main(arguments, common),
        Command::Explain(arguments) => explain::main(arguments, common),
        Command::Test(arguments) => test::main(arguments, common),
        Command::Lsp(_) => lsp::main(common),
        Command::Grammar(arguments) => grammar::main(arguments, common),
        Command::Precedence(arguments) => precedence::main(arguments, common),
        Command::Completions(arguments) => completions::main(arguments),
    }
}

/// Handles every file, also after a failure. The first one that fails gives the exit code.
fn for_each_file(paths: &[PathBuf], common: &Common, handle: impl Fn(&Path) -> Exit) -> Exit {
    let mut first_failure = None;
    for path in paths {
        let exit_code =
            handle(path).unwrap_or_else(|failure| failure.report(common.message_format));
        first_failure = first_failure.or((exit_code != 0).then_some(exit_code));
    }
    Ok(first_failure.unwrap_or(0))
}
