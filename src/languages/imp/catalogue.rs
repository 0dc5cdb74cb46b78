//! The exit codes of IMP. The course has none, so those of run-time errors are IFJ15's.

use crate::diagnostics::Kind::*;
use crate::diagnostics::{Catalogue, ExitCode, Page, Precedence};

pub const INVALID_INPUT: u8 = 7;
pub const DIVISION_BY_ZERO: u8 = 9;

#[rustfmt::skip]
pub static CATALOGUE: Catalogue = Catalogue {
    precedence: Precedence::FirstInSource,
    page: Page::new("IMP", include_str!("../../../docs/diagnostics/imp.md")),
    exit_codes: &[
        ExitCode::warnings(&[UnusedVariable]),
        ExitCode::lexical(&[
            StrayCharacter, ForeignSymbol, TypographicCharacter, NonAsciiName, WrongEncoding,
            NumberTooLarge, UnclosedComment,
        ]),
        ExitCode::syntactic(&[
            UnexpectedToken, MissingPrologue, MissingSemicolon, TrailingSemicolon,
            MissingExpression, UnclosedParenthesis, UnmatchedParenthesis, UnopenedBlock,
            UnclosedBlock, UnmatchedBlockEnd, MisspeltKeyword, ForeignSyntax,
        ]),
        ExitCode { code: 3, meaning: "an undefined variable", kinds: &[UndefinedVariable] },
        ExitCode { code: INVALID_INPUT, meaning: "input that is no number", kinds: &[InvalidInput] },
        ExitCode { code: DIVISION_BY_ZERO, meaning: "division by zero", kinds: &[ZeroDivisor] },
        ExitCode::LIMITS,
    ],
};
