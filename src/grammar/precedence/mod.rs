//! The operator-precedence tool: from levels of operators to the table of a bottom-up parser.
//!
//! ```
//! use ifjc::Source;
//! use ifjc::grammar::{Layout, precedence};
//!
//! let levels = Source::new("levels", "left + -\nleft * /\n");
//! let table = precedence::analyze(&levels, 100).table.expect("it is valid");
//! let trace = table.parse(&Source::new("input", "a + b * c"));
//! assert_eq!(trace.grouping.as_deref(), Some("a + (b * c)"));
//!
//! let csv = Source::new("ours.csv", table.render(Layout::Csv));
//! assert_eq!(table.check(&csv, 100).exit_code(), 0);
//! ```

mod check;
mod heads;
mod machine;
mod read;
mod scan;
mod sheet;
mod table;
mod trace;
mod witness;
mod written;

pub use table::Table;
pub use trace::Trace;

use crate::diagnostics::{Catalogue, Collector, Diagnostic, ExitCode, Kind, Page, Precedence};
use crate::diagnostics::{Explanation, Report};
use crate::source::Source;

/// The result of [`analyze`].
#[derive(Debug)]
#[non_exhaustive]
pub struct Analysis {
    /// The errors of the file.
    pub report: Report,
    /// The table, unless there is an error.
    pub table: Option<Table>,
}

#[rustfmt::skip]
static CATALOGUE: Catalogue = Catalogue {
    precedence: Precedence::FirstInSource,
    page: Page::new("Precedence tables", include_str!("../../../docs/diagnostics/precedence.md")),
    exit_codes: &[
        ExitCode { code: 0, meaning: "the table is right", kinds: &[Kind::UnknownHead] },
        ExitCode::lexical(&[Kind::WrongEncoding]),
        ExitCode::syntactic(&[
            Kind::MalformedLevel, Kind::RepeatedOperator, Kind::MalformedExpression,
            Kind::MalformedTable,
        ]),
        ExitCode { code: 3, meaning: "a wrong precedence table", kinds: &[
            Kind::WrongRelation, Kind::IncompleteTable, Kind::TransposedTable,
        ] },
        ExitCode { kinds: &[Kind::SourceTooLarge, Kind::TableTooLarge], ..ExitCode::LIMITS },
    ],
};

/// Reads a file of levels and builds its table. The report keeps at most `max_errors` errors.
pub fn analyze(source: &Source, max_errors: usize) -> Analysis {
    let (operators, report) = reporting(source, max_errors, read::operators);
    Analysis { table: operators.filter(|_| report.error_count() == 0).map(Table::new), report }
}

/// The explanation of every diagnostic of this tool.
pub fn explanations() -> Vec<Explanation> {
    CATALOGUE.explanations()
}

/// An error after which there is nothing more to find.
type Fatal = Box<Diagnostic>;

/// Does some work on a source, unless it is refused, and gathers the errors.
fn reporting<T>(
    source: &Source,
    max_errors: usize,
    work: impl FnOnce(&Source, &mut Collector) -> Result<T, Fatal>,
) -> (Option<T>, Report) {
    let mut diagnostics = Collector::new(&CATALOGUE, max_errors);
    let result = match crate::front::refusal(source) {
        Some(error) => Err(error.into()),
        None => work(source, &mut diagnostics),
    };
    let result = result.map_err(|error| diagnostics.report(*error)).ok();
    (result, diagnostics.finish(source))
}

/// Fails if `amount` is above `limit`.
fn within(limit: usize, amount: usize, what: &str) -> Result<(), Fatal> {
    if amount <= limit {
        return Ok(());
    }
    let title = format!("the input passes the limit of {limit} {what}");
    Err(Diagnostic::new(Kind::TableTooLarge, title).into())
}
