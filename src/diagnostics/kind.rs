//! The names of all diagnostics. They are part of the interface and never change.

use super::Severity;

/// What went wrong, in any language. Each language's [`Catalogue`](super::Catalogue) gives the
/// kinds that it uses an exit code and an explanation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Kind {
    // Limits.
    SourceTooLarge,
    NestingTooDeep,

    // Lexis.
    StrayCharacter,
    TypographicCharacter,
    NonAsciiName,
    WrongEncoding,
    ForeignSymbol,
    WrongQuotes,
    TokenNeedsExtension,
    MalformedNumber,
    NumberTooLarge,
    UnknownEscape,
    ControlCharacter,
    UnclosedString,
    UnclosedComment,
    MultilineLayout,

    // Syntax.
    UnexpectedToken,
    MissingPrologue,
    MissingExpression,
    MissingType,
    MissingComma,
    TrailingComma,
    UnclosedParenthesis,
    UnmatchedParenthesis,
    UnopenedBlock,
    UnclosedBlock,
    UnmatchedBlockEnd,
    MisplacedLineBreak,
    MissingLineBreak,
    MissingSemicolon,
    TrailingSemicolon,
    MisspeltKeyword,
    ForeignSyntax,
    AssignmentInCondition,
    OutsideFunction,
    NestedFunction,
    NeedsExtension,
    TypeCount,
    ChainedOperator,
    OutsideLoop,
    WrongPrologue,

    // Names.
    UndefinedVariable,
    UndefinedFunction,
    RedefinedVariable,
    RedefinedFunction,
    NotAFunction,
    NotAVariable,
    BlankAsValue,
    MissingMain,
    MainSignature,
    ConflictingHeaders,
    MissingDefinition,
    NameOfFunction,
    AmbiguousCall,
    UninitialisedVariable,
    ImmutableTarget,
    ParameterName,

    // Types and counts.
    UninferableType,
    MismatchedOperands,
    InvalidOperand,
    AssignmentType,
    ConditionType,
    ValueCount,
    ArgumentCount,
    ArgumentType,
    ResultCount,
    ResultType,
    UnusedResult,
    ReturnCount,
    ReturnType,
    MissingReturn,
    DivisionByZero,
    NoValue,
    LoopBound,
    ArgumentLabel,
    NoMatchingOverload,
    ReturnValue,
    NotOptional,
    ComparisonAsValue,

    // Warnings.
    UnusedVariable,
    UnreachableCode,
    HiddenLoopVariable,
    WideInteger,
    LegacyEncoding,

    // Run-time checks of a compiled program.
    ZeroDivisor,
    UnexpectedNil,
    CharacterCode,
    InvalidInput,
    SubstringStart,

    // Grammars.
    MalformedRule,
    EmptyRule,
    ReservedTerminal,
    UnproductiveStart,
    GrammarTooLarge,
    TableConflict,
    VariableWithoutRules,
    SkippedLine,
    AssumedEmpty,
    AmbiguousNotation,
    RenumberedRule,
    UnexpectedTerminal,
    UndecidedChoice,

    // Precedence tables.
    MalformedLevel,
    RepeatedOperator,
    MalformedExpression,
    MalformedTable,
    UnknownHead,
    IncompleteTable,
    TransposedTable,
    WrongRelation,
    TableTooLarge,

    // Loading IFJcode.
    MissingHeader,
    UnknownInstruction,
    OperandCount,
    MalformedOperand,
    DuplicateLabel,
    UnknownLabel,

    // Running IFJcode.
    MissingLabel,
    RedeclaredVariable,
    OperandType,
    UndeclaredVariable,
    MissingFrame,
    MissingValue,
    OperandValue,
    StringIndex,
    ArrayIndex,
    StepLimit,
    TimeLimit,
    CallDepthLimit,
    MemoryLimit,
    Interrupted,
}

impl Kind {
    pub fn severity(self) -> Severity {
        match self {
            Self::UnusedVariable
            | Self::UnreachableCode
            | Self::HiddenLoopVariable
            | Self::WideInteger
            | Self::LegacyEncoding
            | Self::UnknownLabel
            | Self::UnknownHead
            | Self::TableConflict
            | Self::SkippedLine
            | Self::AssumedEmpty
            | Self::AmbiguousNotation
            | Self::RenumberedRule
            | Self::VariableWithoutRules => Severity::Warning,
            _ => Severity::Error,
        }
    }
}
