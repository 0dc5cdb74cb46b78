//! The exit codes of IFJ20.

use crate::diagnostics::Kind::*;
use crate::diagnostics::{Catalogue, ExitCode, Page, Precedence};

pub const DIVISION_BY_ZERO: u8 = 9;

#[rustfmt::skip]
pub static CATALOGUE: Catalogue = Catalogue {
    precedence: Precedence::FirstInSource,
    page: Page::new("IFJ20", include_str!("../../../docs/diagnostics/ifj20.md")),
    exit_codes: &[
        ExitCode::warnings(&[
            UnusedVariable, UnreachableCode, HiddenLoopVariable, WideInteger, LegacyEncoding,
        ]),
        ExitCode::lexical(&[
            StrayCharacter, ForeignSymbol, WrongQuotes, TypographicCharacter, NonAsciiName,
            WrongEncoding, TokenNeedsExtension, MalformedNumber, NumberTooLarge, UnknownEscape,
            ControlCharacter, UnclosedString, UnclosedComment,
        ]),
        ExitCode::syntactic(&[
            UnexpectedToken, MissingPrologue, MissingExpression, MissingType, MissingSemicolon,
            MissingComma, TrailingComma, UnclosedParenthesis, UnmatchedParenthesis, UnopenedBlock,
            UnclosedBlock, UnmatchedBlockEnd, MisplacedLineBreak, MissingLineBreak, MisspeltKeyword,
            ForeignSyntax, AssignmentInCondition, OutsideFunction, NestedFunction, NeedsExtension,
        ]),
        ExitCode { code: 3, meaning: "an undefined or redefined name", kinds: &[
            UndefinedVariable, UndefinedFunction, RedefinedVariable, RedefinedFunction,
            NotAFunction, NotAVariable, BlankAsValue, MissingMain,
        ] },
        ExitCode { code: 4, meaning: "a new variable whose type cannot be inferred", kinds: &[
            UninferableType,
        ] },
        ExitCode { code: 5, meaning: "types that do not fit in an expression or assignment", kinds: &[
            MismatchedOperands, InvalidOperand, AssignmentType, ConditionType,
        ] },
        ExitCode { code: 6, meaning: "wrong arguments or results of a function", kinds: &[
            ArgumentCount, ArgumentType, ResultCount, ResultType, UnusedResult, ReturnCount,
            ReturnType, MissingReturn, MainSignature,
        ] },
        ExitCode { code: 7, meaning: "another semantic error", kinds: &[ValueCount] },
        ExitCode { code: DIVISION_BY_ZERO, meaning: "division by zero", kinds: &[
            DivisionByZero, ZeroDivisor,
        ] },
        ExitCode::LIMITS,
    ],
};
