//! What the fast path executes.

use crate::code::{Binary, Unary};
use crate::vm::frames::Slot;

pub struct Plan {
    /// They end with [`Action::Step`].
    pub actions: Vec<Action>,
    /// For each action, the instruction at which `step` goes on if it declines. The actions of one
    /// stack expression share it, since all but the last write only to scratch slots.
    pub origins: Vec<u32>,
    /// For each instruction, the action at which the fast path can go on from there.
    pub entries: Vec<Option<u32>>,
    /// Ints have 64 bits and every variable is sure to be in sight, so neither needs a test.
    pub is_proven: bool,
}

/// The target comes first, as in the instructions. The common operators have an action each, so
/// that one dispatch picks both.
#[repr(u8)]
pub enum Action {
    /// Declines.
    Step,
    Move(Slot, Slot),
    Add(Slot, [Slot; 2]),
    Sub(Slot, [Slot; 2]),
    Mul(Slot, [Slot; 2]),
    Div(Slot, [Slot; 2]),
    IDiv(Slot, [Slot; 2]),
    Less(Slot, [Slot; 2]),
    Equal(Slot, [Slot; 2]),
    /// Adds a constant.
    AddInt(Slot, Slot, i64),
    /// A `CONCAT` whose target is its first source.
    Append(Slot, Slot),
    ByteAt(Slot, [Slot; 2]),
    CharacterAt(Slot, [Slot; 2]),
    Length(Slot, Slot),
    Write(Slot),

    Push(Slot),
    PushTwo([Slot; 2]),
    Pop(Slot),
    StackBinary(Binary),
    /// A binary operator on the top of the stack and a slot.
    TopBinary(Binary, Slot),

    Jump(Jump),
    /// Each of these jumps if its test comes out as the bool.
    IfEqual(bool, [Slot; 2], Jump),
    IfEqualsInt(bool, Slot, i64, Jump),
    IfLess(bool, [Slot; 2], Jump),
    IfLessThanInt(bool, Slot, i64, Jump),
    /// It also stores the outcome.
    LessAndJump(bool, Slot, [Slot; 2], Jump),
    IfTopEquals(bool, Slot, Jump),
    /// A jump that would end the program. It declines where [`Action::IfEqual`] jumps, so it can
    /// stand inside an expression.
    Guard(bool, [Slot; 2]),
    GuardNonzero(Slot),
    Call(Jump),
    /// With the index after its instruction, and the cost of all before that index.
    Return(u32, u64),
    /// The same after a `POPFRAME` whose frame is never looked at again.
    LeaveAndReturn(u32, u64),

    /// A new local frame with these variables, of which so many are popped, the first last.
    Enter(u32, Box<[Slot]>),
    Rare(Rare),
}

/// The actions that the loop does not execute itself.
pub enum Rare {
    Unary(Unary, Slot, Slot),
    Binary(Binary, Slot, [Slot; 2]),
    StackUnary(Unary),
    ArrayGet(Slot, [Slot; 2]),
    ArraySet([Slot; 2], Slot),
    CreateFrame,
    PushFrame,
    PopFrame,
    DeclareLocal(Slot),
    DeclareTemporary(Slot),
}

/// Steps and cost are counted only at jumps. Between two, they follow from the place in the code.
#[derive(Clone, Copy)]
pub struct Jump {
    /// The index after the instruction that jumps.
    pub after: u32,
    /// The index of the action to go on with.
    pub to: u32,
    /// How far back the jump goes, in instructions and in their cost.
    pub steps: i32,
    pub cost: i32,
}

impl Action {
    /// The action of a three-address instruction.
    pub fn binary(op: Binary, to: Slot, [a, b]: [Slot; 2]) -> Self {
        match op {
            Binary::Add => Self::Add(to, [a, b]),
            Binary::Sub => Self::Sub(to, [a, b]),
            Binary::Mul => Self::Mul(to, [a, b]),
            Binary::Div => Self::Div(to, [a, b]),
            Binary::IDiv => Self::IDiv(to, [a, b]),
            Binary::Concat if to == a => Self::Append(to, b),
            Binary::Stri2Int => Self::ByteAt(to, [a, b]),
            Binary::GetChar => Self::CharacterAt(to, [a, b]),
            Binary::Lt => Self::Less(to, [a, b]),
            Binary::Gt => Self::Less(to, [b, a]),
            Binary::Eq => Self::Equal(to, [a, b]),
            _ => Self::Rare(Rare::Binary(op, to, [a, b])),
        }
    }

    pub fn unary(op: Unary, to: Slot, a: Slot) -> Self {
        if op == Unary::StrLen { Self::Length(to, a) } else { Self::Rare(Rare::Unary(op, to, a)) }
    }

    /// A simpler action that does the same, given that `int_at` knows the constant ints.
    pub fn simplified(self, int_at: impl Fn(Slot) -> Option<i64>) -> Self {
        match self {
            Self::Add(to, [a, b]) if let Some(b) = int_at(b) => Self::AddInt(to, a, b),
            Self::Sub(to, [a, b]) if let Some(b) = int_at(b) => {
                Self::AddInt(to, a, b.wrapping_neg())
            }
            Self::IfEqual(on, [a, b], jump) if let Some(b) = int_at(b) => {
                Self::IfEqualsInt(on, a, b, jump)
            }
            Self::IfLess(on, [a, b], jump) if let Some(b) = int_at(b) => {
                Self::IfLessThanInt(on, a, b, jump)
            }
            Self::Guard(true, [a, b]) if int_at(b) == Some(0) => Self::GuardNonzero(a),
            _ => self,
        }
    }

    pub fn jump_mut(&mut self) -> Option<&mut Jump> {
        match self {
            Self::Jump(jump)
            | Self::IfEqual(.., jump)
            | Self::IfEqualsInt(.., jump)
            | Self::IfLess(.., jump)
            | Self::IfLessThanInt(.., jump)
            | Self::LessAndJump(.., jump)
            | Self::IfTopEquals(.., jump)
            | Self::Call(jump) => Some(jump),
            _ => None,
        }
    }
}
