//! The kinds of file that have diagnostics.

use std::path::Path;

use ifjc::{Fixed, Options, Report, Source, grammar};

use super::files;

#[derive(Clone, Copy)]
pub enum Content {
    Program,
    Code,
    Grammar,
}

impl Content {
    pub fn of(path: &Path, source: &Source) -> Self {
        if files::is_code(path, source) {
            Self::Code
        } else if path.extension().is_some_and(|ending| ending == "gram") {
            Self::Grammar
        } else {
            Self::Program
        }
    }

    pub fn check(self, source: &Source, options: &Options) -> Report {
        match self {
            Self::Program => ifjc::check(source, options),
            Self::Code => ifjc::load(source, options).report,
            Self::Grammar => {
                let mut own = grammar::Options::default();
                own.max_errors = options.max_errors;
                grammar::analyze(source, &own).report
            }
        }
    }

    pub fn fix(self, name: &str, stored: &[u8], options: &Options) -> Fixed {
        ifjc::fix_with(name, stored, options, |source, options| self.check(source, options))
    }

    /// Of a longer file, only the start is read.
    pub fn max_size(self) -> usize {
        match self {
            Self::Program | Self::Grammar => Source::MAX_SIZE,
            Self::Code => Source::MAX_CODE_SIZE,
        }
    }
}
