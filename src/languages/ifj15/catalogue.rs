//! The exit codes of IFJ15.

use crate::diagnostics::Kind::*;
use crate::diagnostics::{Catalogue, ExitCode, Page, Precedence};

pub const INVALID_INPUT: u8 = 7;
pub const UNINITIALISED: u8 = 8;
pub const DIVISION_BY_ZERO: u8 = 9;
pub const OTHER_FAILURE: u8 = 10;

#[rustfmt::skip]
pub static CATALOGUE: Catalogue = Catalogue {
    precedence: Precedence::FirstFound,
    page: Page::new("IFJ15", include_str!("../../../docs/diagnostics/ifj15.md")),
    exit_codes: &[
        ExitCode::warnings(&[UnusedVariable, UnreachableCode, LegacyEncoding]),
        ExitCode::lexical(&[
            StrayCharacter, ForeignSymbol, WrongQuotes, TypographicCharacter, NonAsciiName,
            WrongEncoding, MalformedNumber, NumberTooLarge, UnknownEscape, ControlCharacter,
            UnclosedString, UnclosedComment,
        ]),
        ExitCode::syntactic(&[
            UnexpectedToken, MissingSemicolon, MissingExpression, MissingType, MissingComma,
            TrailingComma, UnclosedParenthesis, UnmatchedParenthesis, UnopenedBlock, UnclosedBlock,
            UnmatchedBlockEnd, MisspeltKeyword, ForeignSyntax, AssignmentInCondition,
            OutsideFunction, NestedFunction, NeedsExtension,
        ]),
        ExitCode { code: 3, meaning: "an undefined or redefined name", kinds: &[
            UndefinedVariable, UndefinedFunction, RedefinedVariable, RedefinedFunction,
            NotAFunction, NotAVariable, NameOfFunction, ConflictingHeaders, MissingDefinition,
            MissingMain, MainSignature,
        ] },
        ExitCode { code: 4, meaning: "a wrong type, or a wrong number of arguments", kinds: &[
            MismatchedOperands, InvalidOperand, AssignmentType, ConditionType, ArgumentCount,
            ArgumentType, ReturnType,
        ] },
        ExitCode { code: 5, meaning: "a type that cannot be inferred", kinds: &[UninferableType] },
        ExitCode { code: INVALID_INPUT, meaning: "input that is no number", kinds: &[InvalidInput] },
        ExitCode { code: UNINITIALISED, meaning: "a missing value", kinds: &[
            UninitialisedVariable, MissingReturn,
        ] },
        ExitCode { code: DIVISION_BY_ZERO, meaning: "division by zero", kinds: &[ZeroDivisor] },
        ExitCode { code: OTHER_FAILURE, meaning: "another run-time error", kinds: &[
            SubstringStart, CallDepthLimit,
        ] },
        ExitCode::LIMITS,
    ],
};
