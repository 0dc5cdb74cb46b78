//! The LL(1) tool: from a file of rules to FIRST, FOLLOW and the action table.
//!
//! ```
//! use ifjc::grammar::{self, Layout};
//! use ifjc::Source;
//!
//! let file = Source::new("sum.gram", "<Sum> -> <Sum> + n\n -> n\n");
//! let table = grammar::analyze(&file, &grammar::Options::default()).table.expect("it is valid");
//! assert!(table.is_ll1());
//! assert!(table.render(Layout::Text).ends_with("LL(1): yes\n"));
//!
//! let derivation = table.parse_words(&Source::new("input", "n + n"));
//! assert_eq!((derivation.report.exit_code(), derivation.rules), (0, vec![1, 2, 3, 4]));
//! ```

mod conflicts;
mod derive;
mod grid;
mod latex;
pub mod precedence;
mod print;
mod read;
mod rules;
mod sets;
mod shortest;
mod table;
mod transform;

pub use derive::Derivation;
pub use print::Layout;
pub use table::Table;

use crate::diagnostics::{Catalogue, Collector, Diagnostic, ExitCode, Kind, Page, Precedence};
use crate::diagnostics::{Explanation, Report};
use crate::source::Source;

/// How to treat a grammar.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Whether to remove useless symbols and left recursion and to left-factor, as by default.
    /// Without that, the rules keep the file's order and numbers, and a variable that has no
    /// rules acts as a terminal.
    pub transform: bool,
    /// Whether to read `|`, comments and quotes even in a file whose every line is
    /// `<Name> -> …` or `-> …`. By default they are terminals there.
    pub free_form: bool,
    /// The word that means the empty string, besides `eps`, `epsilon` and `ε`. By default it is
    /// found from the file.
    pub empty: Option<String>,
    /// The most errors that a report keeps, and the most warnings; 100 by default.
    pub max_errors: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            transform: true,
            free_form: false,
            empty: None,
            max_errors: crate::options::Options::default().max_errors,
        }
    }
}

/// The result of [`analyze`].
#[derive(Debug)]
#[non_exhaustive]
pub struct Analysis {
    /// The errors of the file, and a warning for each conflict.
    pub report: Report,
    /// The table, unless there is an error.
    pub table: Option<Table>,
}

#[rustfmt::skip]
static CATALOGUE: Catalogue = Catalogue {
    precedence: Precedence::FirstInSource,
    page: Page::new("Grammars", include_str!("../../docs/diagnostics/grammar.md")),
    exit_codes: &[
        ExitCode { code: 0, meaning: "the grammar is valid", kinds: &[
            Kind::TableConflict, Kind::VariableWithoutRules, Kind::SkippedLine,
            Kind::AssumedEmpty, Kind::AmbiguousNotation, Kind::RenumberedRule,
        ] },
        ExitCode::lexical(&[Kind::WrongEncoding]),
        ExitCode::syntactic(&[
            Kind::MalformedRule, Kind::EmptyRule, Kind::ReservedTerminal, Kind::UnexpectedTerminal,
        ]),
        ExitCode { code: 3, meaning: "a grammar that cannot be used", kinds: &[
            Kind::UnproductiveStart, Kind::UndecidedChoice,
        ] },
        ExitCode { kinds: &[Kind::SourceTooLarge, Kind::GrammarTooLarge], ..ExitCode::LIMITS },
    ],
};

/// Reads a grammar file and builds its table.
pub fn analyze(source: &Source, options: &Options) -> Analysis {
    let mut diagnostics = Collector::new(&CATALOGUE, options.max_errors);
    let table = build(source, options, &mut diagnostics).unwrap_or_else(|error| {
        diagnostics.report(*error);
        None
    });
    table.iter().for_each(|table| conflicts::report(table, &mut diagnostics));
    Analysis { report: diagnostics.finish(source), table }
}

/// The explanation of every diagnostic of this tool.
pub fn explanations() -> Vec<Explanation> {
    CATALOGUE.explanations()
}

/// An error after which there is nothing more to find.
type Fatal = Box<Diagnostic>;

fn build(
    source: &Source,
    options: &Options,
    diagnostics: &mut Collector,
) -> Result<Option<Table>, Fatal> {
    crate::front::refusal(source).map_or(Ok(()), Err)?;
    let Some(mut grammar) = read::grammar(source, options, diagnostics)? else { return Ok(None) };
    transform::require_productive_start(&grammar)?;
    if options.transform {
        transform::towards_ll1(&mut grammar)?;
    }
    Table::new(grammar).map(Some)
}

/// Fails if `amount` is above `limit`.
fn within(limit: usize, amount: usize, what: &str) -> Result<(), Fatal> {
    if amount <= limit {
        return Ok(());
    }
    Err(Diagnostic::new(
        Kind::GrammarTooLarge,
        format!("the grammar passes the limit of {limit} {what}"),
    )
    .into())
}
