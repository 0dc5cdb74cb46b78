//! `ifjc check FILE…`

use std::path::{Path, PathBuf};

use clap::Args;

use super::content::Content;
use super::{Advice, Common, Exit, files, for_each_file};

#[derive(Args)]
pub struct Arguments {
    /// Programs, IFJcode or grammars; the first that fails gives the exit code
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
}

pub fn main(arguments: &Arguments, common: &Common) -> Exit {
    for_each_file(&arguments.files, common, |path| check(path, common))
}

fn check(path: &Path, common: &Common) -> Exit {
    let options = common.options(Some(path))?;
    let source = files::read(path)?;
    let report = Content::of(path, &source).check(&source, &options);
    Ok(common.show(&report, Advice::FixOrExplain(options.language)))
}
