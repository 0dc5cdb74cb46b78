//! `ifjc check FILE…`

use std::path::{Path, PathBuf};

use clap::Args;

use super::{Common, Exit, files};

#[derive(Args)]
pub struct Arguments {
    /// Programs or IFJcode; the first that fails gives the exit code
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
}

pub fn main(arguments: &Arguments, common: &Common) -> Exit {
    let mut first_failure = None;
    for path in &arguments.files {
        let exit_code = check(path, common).unwrap_or_else(|failure| failure.report(common));
        first_failure = first_failure.or((exit_code != 0).then_some(exit_code));
    }
    Ok(first_failure.unwrap_or(0))
}

fn check(path: &Path, common: &Common) -> Exit {
    let options = common.options(Some(path))?;
    let source = files::read(path)?;
    Ok(common.show(match files::is_code(path, &source) {
        true => ifjc::load(&source, &options).report,
        false => ifjc::check(&source, &options),
    }))
}
