//! `ifjc completions SHELL`

use clap::{Args, CommandFactory};
use clap_complete::Shell;

use super::{Cli, Exit, files};

#[derive(Args)]
pub struct Arguments {
    /// The shell that will read the script
    shell: Shell,
}

pub fn main(arguments: &Arguments) -> Exit {
    // The generator panics if it cannot write, so it gets memory and not stdout.
    let mut script = Vec::new();
    clap_complete::generate(arguments.shell, &mut Cli::command(), "ifjc", &mut script);
    files::write(None, |out| out.write_all(&script)).map(|()| 0)
}
