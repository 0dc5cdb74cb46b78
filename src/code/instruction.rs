//! The instruction set.

use strum::{EnumString, IntoStaticStr, VariantArray};

use super::{ConstantId, Symbol, Type};
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Instruction {
    pub op: Op,
    /// The source that the instruction came from, or its own line if it was loaded from text.
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op {
    Move(Variable, Operand),
    DefVar(Variable),
    CreateFrame,
    PushFrame,
    PopFrame,
    Call(Symbol),
    Return,
    Push(Operand),
    Pop(Variable),
    Clear,
    Unary(Unary, Variable, Operand),
    Binary(Binary, Variable, Operand, Operand),
    StackUnary(Unary),
    StackBinary(Binary),
    SetChar(Variable, Operand, Operand),
    Type(Variable, Operand),
    Read(Variable, Type),
    Write(Operand),
    Label(Symbol),
    Jump(Symbol),
    JumpIf(When, Symbol, Operand, Operand),
    StackJumpIf(When, Symbol),
    Exit(Operand),
    DebugPrint(Operand),
    Break,
    /// Ends the program after a failed run-time check. Its text is an `EXIT`; as data it also
    /// keeps the cause, so that the machine can report it.
    Fail(Failure),
    /// Takes its operands from the data stack, and leaves one result there.
    Native(Native),
    /// A comment that quotes the source line of the instruction's span. It is never executed.
    SourceLine,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumString, IntoStaticStr)]
#[strum(ascii_case_insensitive)]
pub enum Frame {
    #[strum(serialize = "GF")]
    Global,
    #[strum(serialize = "LF")]
    Local,
    #[strum(serialize = "TF")]
    Temporary,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Variable {
    pub frame: Frame,
    pub name: Symbol,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    Variable(Variable),
    Constant(ConstantId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "UPPERCASE")]
pub enum Unary {
    Not,
    Int2Float,
    Float2Int,
    Int2Char,
    StrLen,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "UPPERCASE")]
pub enum Binary {
    Add,
    Sub,
    Mul,
    Div,
    IDiv,
    Lt,
    Gt,
    Eq,
    And,
    Or,
    Stri2Int,
    Concat,
    GetChar,
}

/// What IFJcode has no instruction for. Only the native dialect has these, and no text does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr)]
#[strum(serialize_all = "SCREAMING_SNAKE_CASE")]
pub enum Native {
    /// The next word of the input; the empty string at its end.
    ScanString,
    /// The next word as a number, or nil.
    ScanInt,
    ScanFloat,
    /// A float as C's `%g` writes it.
    FormatFloat,
    /// From a string, a start and a count; nil if the start is outside.
    Substring,
    /// The position of the second string in the first, or -1.
    Find,
    /// The bytes of a string in ascending order.
    Sort,
}

/// The outcome of a comparison on which a conditional jump is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum When {
    Equal,
    Unequal,
}

/// A failed run-time check, and the exit code that the source language gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Failure {
    pub cause: Cause,
    pub exit_code: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Cause {
    ZeroDivisor,
    /// An operation needs a value, and is given nil.
    Nil,
    CharacterCode,
    /// A variable is read before it is assigned.
    Uninitialised,
    MissingReturn,
    InvalidInput,
    SubstringStart,
}

impl Native {
    pub fn operands(self) -> usize {
        match self {
            Self::ScanString | Self::ScanInt | Self::ScanFloat => 0,
            Self::FormatFloat | Self::Sort => 1,
            Self::Find => 2,
            Self::Substring => 3,
        }
    }
}

impl Unary {
    pub fn has_stack_form(self) -> bool {
        self != Self::StrLen
    }
}

impl Binary {
    pub fn has_stack_form(self) -> bool {
        !matches!(self, Self::Concat | Self::GetChar)
    }
}

impl When {
    pub fn of(equal: bool) -> Self {
        if equal { Self::Equal } else { Self::Unequal }
    }
}

impl From<Variable> for Operand {
    fn from(variable: Variable) -> Self {
        Self::Variable(variable)
    }
}

impl From<ConstantId> for Operand {
    fn from(constant: ConstantId) -> Self {
        Self::Constant(constant)
    }
}

impl Op {
    /// The variable that the instruction writes.
    pub fn target(&self) -> Option<Variable> {
        match *self {
            Self::Move(to, _)
            | Self::Pop(to)
            | Self::Unary(_, to, _)
            | Self::Binary(_, to, ..)
            | Self::SetChar(to, ..)
            | Self::Type(to, _)
            | Self::Read(to, _) => Some(to),
            _ => None,
        }
    }

    /// The label that the instruction defines or jumps to.
    pub fn label_mut(&mut self) -> Option<&mut Symbol> {
        match self {
            Self::Label(label)
            | Self::Jump(label)
            | Self::JumpIf(_, label, ..)
            | Self::StackJumpIf(_, label) => Some(label),
            _ => None,
        }
    }
}

impl Variable {
    pub fn global(name: Symbol) -> Self {
        Self { frame: Frame::Global, name }
    }

    pub fn local(name: Symbol) -> Self {
        Self { frame: Frame::Local, name }
    }
}
