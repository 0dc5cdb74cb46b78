//! The exit codes of IFJ23. Its run-time errors are those of the machine.

use crate::diagnostics::Kind::*;
use crate::diagnostics::{Catalogue, ExitCode, Page, Precedence};

pub const UNEXPECTED_NIL: u8 = 53;
pub const DIVISION_BY_ZERO: u8 = 57;
pub const CHARACTER_CODE: u8 = 58;

#[rustfmt::skip]
pub static CATALOGUE: Catalogue = Catalogue {
    precedence: Precedence::FirstFound,
    page: Page::new("IFJ23", include_str!("../../../docs/diagnostics/ifj23.md")),
    exit_codes: &[
        ExitCode::warnings(&[UnusedVariable, UnreachableCode, LegacyEncoding]),
        ExitCode::lexical(&[
            StrayCharacter, ForeignSymbol, WrongQuotes, TypographicCharacter, NonAsciiName,
            WrongEncoding, TokenNeedsExtension, MalformedNumber, NumberTooLarge, UnknownEscape,
            ControlCharacter, UnclosedString, MultilineLayout, UnclosedComment,
        ]),
        ExitCode::syntactic(&[
            UnexpectedToken, MissingExpression, MissingType, MissingComma, TrailingComma,
            UnclosedParenthesis, UnmatchedParenthesis, UnopenedBlock, UnclosedBlock,
            UnmatchedBlockEnd, MissingLineBreak, MisspeltKeyword, ForeignSyntax,
            AssignmentInCondition, ChainedOperator, OutsideFunction, OutsideLoop, NeedsExtension,
        ]),
        ExitCode { code: 3, meaning: "an undefined function, or a name that is defined twice", kinds: &[
            UndefinedFunction, NotAFunction, RedefinedVariable, RedefinedFunction, AmbiguousCall,
        ] },
        ExitCode { code: 4, meaning: "wrong arguments or a wrong result of a function", kinds: &[
            ArgumentCount, ArgumentLabel, ArgumentType, NoMatchingOverload, ReturnType, MissingReturn,
        ] },
        ExitCode { code: 5, meaning: "an undefined or uninitialised variable", kinds: &[
            UndefinedVariable, NotAVariable, UninitialisedVariable,
        ] },
        ExitCode { code: 6, meaning: "a `return` with a missing or surplus value", kinds: &[
            ReturnCount,
        ] },
        ExitCode { code: 7, meaning: "a value of the wrong type", kinds: &[
            MismatchedOperands, InvalidOperand, AssignmentType, ConditionType, LoopBound, NoValue,
            ComparisonAsValue,
        ] },
        ExitCode { code: 8, meaning: "a type that cannot be inferred", kinds: &[UninferableType] },
        ExitCode { code: 9, meaning: "another semantic error", kinds: &[
            ImmutableTarget, ParameterName, NestedFunction, NotOptional,
        ] },
        ExitCode { code: UNEXPECTED_NIL, meaning: "`!` on nil", kinds: &[UnexpectedNil] },
        ExitCode { code: DIVISION_BY_ZERO, meaning: "division by zero", kinds: &[ZeroDivisor] },
        ExitCode { code: CHARACTER_CODE, meaning: "a wrong character code", kinds: &[CharacterCode] },
        ExitCode::LIMITS,
    ],
};
