//! `ifjc fix FILE…`

mod diff;

use std::io;
use std::path::{Path, PathBuf};

use clap::Args;
use ifjc::{Fixed, Source};

use super::content::Content;
use super::destination::Destination;
use super::options::{MessageFormat, log};
use super::{Advice, Common, Exit, Failure, files, for_each_file};

#[derive(Args)]
pub struct Arguments {
    /// The files to mend in place; - is read from stdin and written to stdout
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,

    /// Print the repairs as a unified diff, and change nothing
    #[arg(long)]
    diff: bool,
}

pub fn main(arguments: &Arguments, common: &Common) -> Exit {
    for_each_file(&arguments.files, common, |path| fix(path, arguments, common))
}

fn fix(path: &Path, arguments: &Arguments, common: &Common) -> Exit {
    let options = common.options(Some(path))?;
    let (name, stored) = (files::name(path), files::read_stored(path)?);
    let content = Content::of(path, &Source::new(&*name, stored.as_slice()));
    let fixed = content.fix(&name, &stored, &options);
    if arguments.diff {
        diff::print(Path::new(&*name), &stored, &fixed.bytes, common)?;
    } else if stored.len() <= content.max_size() {
        // Otherwise the start of the file would pass for the whole.
        store(path, &stored, &fixed.bytes)?;
    }
    common.show_diagnostics(&fixed.report);
    if common.message_format != MessageFormat::Json {
        log(&format!("{}: {}\n", fixed.report.printable_name(), tally(&fixed, arguments)));
    }
    common.show_summary(&fixed.report, Advice::Explain(options.language));
    Ok(fixed.report.exit_code())
}

fn store(path: &Path, old: &[u8], new: &[u8]) -> Result<(), Failure> {
    if !files::is_dash(path) {
        if new == old {
            return Ok(());
        }
        if !matches!(Destination::of(path), Ok(Destination::File(_))) {
            // Writing to the stream that the text came from would lose it, double it, or block.
            let cause = io::Error::other("it is no regular file; use `-` or `--diff`");
            return Err(Failure::io("replace", path, cause));
        }
    }
    files::write(Some(path), |out| out.write_all(new))
}

fn tally(fixed: &Fixed, arguments: &Arguments) -> String {
    let verb = if arguments.diff { "would mend" } else { "mended" };
    match fixed.mended {
        0 if fixed.report.error_count() == 0 => "nothing to mend".into(),
        0 => "no sure repair, so nothing is changed".into(),
        1 => format!("{verb} 1 mistake"),
        many => format!("{verb} {many} mistakes"),
    }
}
