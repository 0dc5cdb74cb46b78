//! All the diagnostics of one file, with the exit code that they lead to.

use super::wording::{count, printable};
use super::{Diagnostic, Severity, human, plain};
use crate::source::Source;

/// The diagnostics of one file, in source order.
#[derive(Clone, Debug)]
pub struct Report {
    pub(super) source: Source,
    pub(super) diagnostics: Vec<Diagnostic>,
    pub(super) error_count: usize,
    pub(super) warning_count: usize,
    pub(super) exit_code: u8,
    pub(super) meaning: &'static str,
}

/// A way to write a [`Report`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Source excerpts with labels, and a closing summary.
    Human,
    /// [`Format::Human`] with the colour codes of a terminal.
    Colored,
    /// `file:line:column: error[name]: message`, a line for each diagnostic.
    Short,
    /// One JSON object a line.
    Json,
}

impl Report {
    /// The exit code that the language prescribes; 0 if there is no error.
    pub fn exit_code(&self) -> u8 {
        self.exit_code
    }

    /// The errors and warnings, up to [`Options::max_errors`](crate::Options) of each.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The number of errors, those beyond the limit included.
    pub fn error_count(&self) -> usize {
        self.error_count
    }

    /// The file that the report is about.
    pub fn source(&self) -> &Source {
        &self.source
    }

    /// The same report with its errors only.
    #[must_use]
    pub fn without_warnings(mut self) -> Self {
        self.diagnostics.retain(|diagnostic| diagnostic.severity() == Severity::Error);
        self.warning_count = 0;
        self
    }

    /// This report together with a `later` one on the same file, such as that of a run-time
    /// error. If that has an error, it gives the exit code.
    #[must_use]
    pub fn followed_by(mut self, later: Self) -> Self {
        if later.error_count > 0 {
            (self.exit_code, self.meaning) = (later.exit_code, later.meaning);
        }
        self.error_count += later.error_count;
        self.warning_count += later.warning_count;
        self.diagnostics.extend(later.diagnostics);
        self.diagnostics.sort_by_key(|diagnostic| diagnostic.span().start());
        self
    }

    /// The same report with at most `count` errors, led by the one that sets the exit code.
    #[must_use]
    pub fn main_errors(self, count: usize) -> Self {
        let mut report = self.without_warnings();
        let code = report.exit_code();
        if let Some(at) = report.diagnostics.iter().position(|error| error.exit_code() == code) {
            report.diagnostics[..=at].rotate_right(1);
        }
        report.diagnostics.truncate(count);
        report
    }

    /// The report as text; empty if there is nothing to say.
    pub fn render(&self, format: Format) -> String {
        let diagnostics = self.render_diagnostics(format);
        match (format, self.summary_line()) {
            (Format::Human | Format::Colored, Some(summary)) => format!("{diagnostics}{summary}\n"),
            _ => diagnostics,
        }
    }

    /// [`Report::render`] without the closing summary.
    pub fn render_diagnostics(&self, format: Format) -> String {
        match format {
            Format::Human => human::diagnostics(self, false),
            Format::Colored => human::diagnostics(self, true),
            Format::Short => plain::short(self),
            Format::Json => plain::json(self),
        }
    }

    /// The line that closes the human form, without its line break, unless there is nothing to say.
    pub fn summary_line(&self) -> Option<String> {
        let has_any = self.error_count + self.warning_count > 0;
        has_any.then(|| format!("{}: {}", self.printable_name(), self.summary()))
    }

    /// The file's name as the report shows it, without control characters.
    pub fn printable_name(&self) -> String {
        printable(self.source.name())
    }

    /// The number of errors that the limit keeps out of [`Report::diagnostics`].
    pub(super) fn omitted_errors(&self) -> usize {
        let is_error = |diagnostic: &&Diagnostic| diagnostic.severity() == Severity::Error;
        self.error_count - self.diagnostics.iter().filter(is_error).count()
    }

    /// "3 errors and 1 warning; exit code 2: a syntax error".
    pub(crate) fn summary(&self) -> String {
        let (errors, warnings) = (self.error_count, self.warning_count);
        let mut counts = match (errors, warnings) {
            (0, _) => count(warnings, "warning"),
            (_, 0) => count(errors, "error"),
            _ => format!("{} and {}", count(errors, "error"), count(warnings, "warning")),
        };
        let omitted = errors + warnings - self.diagnostics.len();
        if omitted > 0 {
            counts += &format!(" ({omitted} more than shown; see --max-errors)");
        }
        format!("{counts}; exit code {}: {}", self.exit_code, self.meaning)
    }
}
