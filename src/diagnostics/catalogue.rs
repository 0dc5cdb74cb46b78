//! A language's diagnostics: their exit codes and their explanations.

use super::kind::Kind;
use super::page::Page;

/// Everything that one language knows about its diagnostics.
#[derive(Debug)]
pub struct Catalogue {
    pub exit_codes: &'static [ExitCode],
    pub precedence: Precedence,
    pub page: Page,
}

/// One row of a language's table of exit codes. Warnings stand in the row of 0.
#[derive(Debug)]
pub struct ExitCode {
    pub code: u8,
    pub meaning: &'static str,
    pub kinds: &'static [Kind],
}

/// The rows that all the languages agree on.
impl ExitCode {
    pub const LIMITS: Self = Self {
        code: 99,
        meaning: "a limit of the compiler, or a file that cannot be used",
        kinds: &[Kind::SourceTooLarge, Kind::NestingTooDeep],
    };

    pub const fn warnings(kinds: &'static [Kind]) -> Self {
        Self { code: 0, meaning: "the program is valid", kinds }
    }

    pub const fn lexical(kinds: &'static [Kind]) -> Self {
        Self { code: 1, meaning: "a lexical error", kinds }
    }

    pub const fn syntactic(kinds: &'static [Kind]) -> Self {
        Self { code: 2, meaning: "a syntax error", kinds }
    }
}

/// Which of several semantic errors sets the exit code.
#[derive(Clone, Copy, Debug)]
pub enum Precedence {
    /// The one that stands first in the file.
    FirstInSource,
    /// The one that is found first.
    FirstFound,
}

/// The rule behind a diagnostic, with an example.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Explanation {
    /// The diagnostic's name.
    pub name: &'static str,
    /// Its exit code; 0 for a warning.
    pub exit_code: u8,
    /// What that exit code stands for.
    pub meaning: &'static str,
    /// The rule, in Markdown. Its first sentence is a summary.
    pub rule: &'static str,
    /// A program that breaks the rule. A limit may have none.
    pub wrong: Option<&'static str>,
    /// The same program, repaired.
    pub repaired: Option<&'static str>,
    /// The extension that has to be off for the example to be wrong.
    pub without_extension: Option<&'static str>,
}

impl Catalogue {
    pub fn lists(&self, kind: Kind) -> bool {
        self.find_row(kind).is_some()
    }

    /// The row that lists `kind`.
    pub fn row(&self, kind: Kind) -> &'static ExitCode {
        let row = self.find_row(kind);
        debug_assert!(row.is_some(), "{kind:?} is missing from the table of exit codes");
        row.unwrap_or(&ExitCode::LIMITS)
    }

    fn find_row(&self, kind: Kind) -> Option<&'static ExitCode> {
        self.exit_codes.iter().find(|row| row.kinds.contains(&kind))
    }

    pub fn meaning(&self, code: u8) -> Option<&'static str> {
        self.exit_codes.iter().find(|row| row.code == code).map(|row| row.meaning)
    }

    /// The explanation of every diagnostic, in the order of the table.
    pub fn explanations(&'static self) -> Vec<Explanation> {
        let of_row = |row: &'static ExitCode| row.kinds.iter().map(move |&kind| (row, kind));
        self.exit_codes.iter().flat_map(of_row).map(|(row, kind)| self.explain(row, kind)).collect()
    }

    fn explain(&'static self, row: &ExitCode, kind: Kind) -> Explanation {
        let name: &str = kind.into();
        let entry = self.page.entry(name);
        Explanation {
            name,
            exit_code: row.code,
            meaning: row.meaning,
            rule: entry.map_or("", |entry| &entry.rule),
            wrong: entry.and_then(|entry| entry.wrong.as_deref()),
            repaired: entry.and_then(|entry| entry.repaired.as_deref()),
            without_extension: entry.and_then(|entry| entry.without_extension.as_deref()),
        }
    }
}
