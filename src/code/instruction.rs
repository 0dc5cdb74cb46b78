//! The instruction set.

use strum::{EnumString, IntoStaticStr};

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
    StackType,
    NewArray(Variable, Operand),
    /// The target, the array and the index.
    ArrayGet(Variable, Variable, Operand),
    /// The array, the index and the value.
    ArraySet(Variable, Operand, Operand),
    Read(Variable, Type),
    Write(Operand),
    Label(Symbol),
    Jump(Symbol),
    JumpIf(When, Symbol, Operand, Operand),
    StackJumpIf(When, Symbol),
    /// A jump or a call whose label is the value of an operand.
    Computed(Branch, Operand),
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

/// A jump or a call without its label.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Branch {
    Call,
    Always,
    If(When, Operand, Operand),
    OnStack(When),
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr)]
#[strum(serialize_all = "UPPERCASE")]
pub enum Unary {
    Not,
    Int2Float,
    Float2Int,
    Float2R2EInt,
    Float2R2OInt,
    Int2Char,
    Int2Str,
    Float2Str,
    IsInt,
    StrLen,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr)]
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

impl Branch {
    pub fn to(self, label: Symbol) -> Op {
        match self {
            Self::Call => Op::Call(label),
            Self::Always => Op::Jump(label),
            Self::If(when, a, b) => Op::JumpIf(when, label, a, b),
            Self::OnStack(when) => Op::StackJumpIf(when, label),
        }
    }
}

impl When {
    pub fn of(equal: bool) -> Self {
        if equal { Self::Equal } else { Self::Unequal }
    }
}

impl Operand {
    pub fn variable(self) -> Option<Variable> {
        match self {
            Self::Variable(variable) => Some(variable),
            Self::Constant(_) => None,
        }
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
            | Self::NewArray(to, _)
            | Self::ArrayGet(to, ..)
            | Self::Read(to, _) => Some(to),
            _ => None,
        }
    }

    /// The operands whose values it reads, from left to right.
    pub fn sources(&self) -> impl Iterator<Item = Operand> + use<> {
        let sources = match *self {
            Self::Move(_, a)
            | Self::Push(a)
            | Self::Unary(_, _, a)
            | Self::Type(_, a)
            | Self::NewArray(_, a)
            | Self::Write(a)
            | Self::Exit(a)
            | Self::DebugPrint(a) => [Some(a), None, None],
            Self::Binary(_, _, a, b) | Self::JumpIf(_, _, a, b) => [Some(a), Some(b), None],
            Self::ArrayGet(_, array, index) => [Some(array.into()), Some(index), None],
            Self::SetChar(whole, a, b) | Self::ArraySet(whole, a, b) => {
                [whole.into(), a, b].map(Some)
            }
            Self::Computed(Branch::If(_, a, b), label) => [label, a, b].map(Some),
            Self::Computed(_, label) => [Some(label), None, None],
            _ => [None; 3],
        };
        sources.into_iter().flatten()
    }

    /// Every variable and constant that it names.
    pub fn operands(&self) -> impl Iterator<Item = Operand> + use<> {
        let unread = match *self {
            Self::DefVar(variable) => Some(variable),
            Self::SetChar(..) => None,
            _ => self.target(),
        };
        unread.map(Operand::Variable).into_iter().chain(self.sources())
    }

    /// How many values it takes from the data stack, and how many it leaves there. `CLEARS`
    /// counts as none.
    pub fn stack_effect(&self) -> (u32, u32) {
        match self {
            Self::Push(_) => (0, 1),
            Self::Pop(_) => (1, 0),
            Self::StackUnary(_) | Self::StackType => (1, 1),
            Self::StackBinary(_) => (2, 1),
            Self::StackJumpIf(..) | Self::Computed(Branch::OnStack(_), _) => (2, 0),
            Self::Native(native) => (native.operands() as u32, 1),
            _ => (0, 0),
        }
    }

    /// The label that it jumps to or calls, unless that is computed.
    pub fn jump_target(&self) -> Option<Symbol> {
        match *self {
            Self::Call(label)
            | Self::Jump(label)
            | Self::JumpIf(_, label, ..)
            | Self::StackJumpIf(_, label) => Some(label),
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
