//! What bounds the time and the memory that a file can take. `docs/command-line.md` states them.

use super::token::Token;
use super::word::Role;
use crate::diagnostics::{Diagnostic, Kind};
use crate::source::{Source, Span};

/// The deepest nesting of blocks, and of parentheses and prefix operators.
pub const NESTING: usize = 1000;
/// A chain of operators makes a tree as deep as it is long, and each level takes stack.
pub const OPERATORS_IN_STATEMENT: usize = 500_000;
/// Ordinary source reaches [`Source::MAX_SIZE`] first.
pub const TOKENS: usize = 12_000_000;

/// The token with which a file passes a limit.
#[derive(Clone, Copy)]
pub enum Excess {
    Nesting(Span),
    Operators(Span),
    Tokens(Span),
}

impl Excess {
    /// More brackets in a row than can nest. That is the reason to refuse them even where the
    /// grammar takes not one.
    pub fn of_brackets(tokens: &[Token]) -> Option<Self> {
        let runs = tokens.chunk_by(|a, b| a == b);
        let mut opening =
            runs.filter(|run| matches!(run[0].role(), Role::OpenParen | Role::Opener));
        opening.find_map(|run| Some(Self::Nesting(run.get(NESTING + 1)?.span)))
    }

    pub fn error(self) -> Diagnostic {
        let (kind, title, span) = match self {
            Self::Nesting(span) => (
                Kind::NestingTooDeep,
                format!("the nesting is deeper than the limit of {NESTING}"),
                span,
            ),
            Self::Operators(span) => {
                let limit = OPERATORS_IN_STATEMENT;
                (
                    Kind::SourceTooLarge,
                    format!("a statement passes the limit of {limit} operators"),
                    span,
                )
            }
            Self::Tokens(span) => (
                Kind::SourceTooLarge,
                format!("the source passes the limit of {TOKENS} tokens"),
                span,
            ),
        };
        Diagnostic::new(kind, title).at(span, "the limit is passed here")
    }
}

/// The reason not to look at a file at all.
pub fn refusal(source: &Source) -> Option<Diagnostic> {
    if source.stored_size() > Source::MAX_SIZE {
        let title =
            format!("the source is larger than the limit of {} MiB", Source::MAX_SIZE >> 20);
        return Some(Diagnostic::new(Kind::SourceTooLarge, title));
    }
    let is_utf16 =
        matches!(source.bytes(), [1..=255, 0, 1..=255, 0, ..] | [0, 1..=255, 0, 1..=255, ..]);
    is_utf16.then(|| {
        Diagnostic::new(Kind::WrongEncoding, "the file looks like UTF-16 without a byte-order mark")
            .at(Span::new(0, 2), "every other byte is zero")
            .with_help("save it as UTF-8")
    })
}
