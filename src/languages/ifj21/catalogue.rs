//! The exit codes of IFJ21.

use crate::diagnostics::Kind::*;
use crate::diagnostics::{Catalogue, ExitCode, Page, Precedence};

pub const UNEXPECTED_NIL: u8 = 8;
pub const DIVISION_BY_ZERO: u8 = 9;

#[rustfmt::skip]
pub static CATALOGUE: Catalogue = Catalogue {
    precedence: Precedence::FirstFound,
    page: Page::new("IFJ21", include_str!("../../../docs/diagnostics/ifj21.md")),
    exit_codes: &[
        ExitCode::warnings(&[UnusedVariable, UnreachableCode, LegacyEncoding]),
        ExitCode::lexical(&[
            StrayCharacter, ForeignSymbol, WrongQuotes, TypographicCharacter, NonAsciiName,
            WrongEncoding, TokenNeedsExtension, MalformedNumber, NumberTooLarge, UnknownEscape,
            ControlCharacter, UnclosedString, UnclosedComment,
        ]),
        ExitCode::syntactic(&[
            UnexpectedToken, MissingPrologue, MissingExpression, MissingType, MissingComma,
            TrailingComma, UnclosedParenthesis, UnmatchedParenthesis, UnopenedBlock, UnclosedBlock,
            UnmatchedBlockEnd, MisspeltKeyword, ForeignSyntax, AssignmentInCondition,
            OutsideFunction, NestedFunction, NeedsExtension, TypeCount,
        ]),
        ExitCode { code: 3, meaning: "an undefined or redefined name", kinds: &[
            UndefinedVariable, UndefinedFunction, RedefinedVariable, RedefinedFunction,
            NotAFunction, NotAVariable, NameOfFunction, ConflictingHeaders, MissingDefinition,
        ] },
        ExitCode { code: 4, meaning: "a value that does not fit its variable", kinds: &[
            AssignmentType,
        ] },
        ExitCode { code: 5, meaning: "wrong arguments or results of a function", kinds: &[
            ArgumentCount, ArgumentType, ResultCount, ResultType, ReturnCount, ReturnType,
        ] },
        ExitCode { code: 6, meaning: "operands that do not suit their operator", kinds: &[
            MismatchedOperands, InvalidOperand, NoValue, LoopBound,
        ] },
        ExitCode { code: 7, meaning: "another semantic error", kinds: &[
            WrongPrologue, ValueCount, OutsideLoop,
        ] },
        ExitCode { code: UNEXPECTED_NIL, meaning: "nil where a value is needed", kinds: &[
            UnexpectedNil,
        ] },
        ExitCode { code: DIVISION_BY_ZERO, meaning: "division by zero", kinds: &[ZeroDivisor] },
        ExitCode::LIMITS,
    ],
};
