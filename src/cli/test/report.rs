//! Hands out the results in every form that was asked for, wherever the cases came from.

use std::path::PathBuf;

use clap::Args;

use super::judge::Judge;
use super::verdict::Judged;
use super::{junit, keep, summary};
use crate::cli::{Common, Exit, files};

#[derive(Args)]
pub struct Reports {
    /// Explain this many failures in detail
    #[arg(long, value_name = "N", default_value_t = 5)]
    details: usize,

    /// Also write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    pub junit: Option<PathBuf>,

    /// Store each failure in this folder: its source, input and code, a page that steps through
    /// the run, and the command that repeats it
    #[arg(long, value_name = "DIR")]
    keep: Option<PathBuf>,
}

impl Reports {
    /// Returns the exit code of the whole test.
    pub fn publish(&self, results: &[Judged], judge: &Judge, common: &Common) -> Exit {
        let has_failed = results.iter().any(|judged| judged.fault().is_some());
        let is_colored = common.is_colored(&std::io::stdout());
        if let Some(path) = &self.junit {
            files::write(Some(path), |out| junit::write(results, out))?;
        }
        let printed = files::print(&summary::render(results, self.details, is_colored));
        if let Some(folder) = self.keep.as_ref().filter(|_| has_failed) {
            keep::write(results, folder, judge)?;
            let _ = files::print(&format!("\nthe failures are kept in {}\n", folder.display()));
        }
        // A closed pipe must not turn a failure into a success.
        if has_failed { Ok(1) } else { printed.map(|()| 0) }
    }
}
