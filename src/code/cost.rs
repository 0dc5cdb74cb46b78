//! The weighted cost by which the course's speed contest ranks code, with the weights of 2025.

use super::{Binary, Branch, Op, Operand, Unary};

const CONSTANT: u32 = 1;
const STACKED_VALUE: u32 = 2;
const VARIABLE: u32 = 4;

impl Op {
    /// What one execution costs. Labels and types as operands are free.
    pub fn cost(&self) -> u32 {
        if let Self::DebugPrint(_) = self {
            return 0;
        }
        let operand = |operand| match operand {
            Operand::Constant(_) => CONSTANT,
            Operand::Variable(_) => VARIABLE,
        };
        let (taken, left) = self.stack_effect();
        self.weight() + self.operands().map(operand).sum::<u32>() + STACKED_VALUE * (taken + left)
    }

    fn weight(&self) -> u32 {
        match *self {
            Self::Label(_) | Self::Break | Self::DebugPrint(_) | Self::SourceLine => 0,
            Self::Move(..) | Self::DefVar(_) | Self::Push(_) | Self::Pop(_) => 1,
            Self::CreateFrame | Self::PushFrame | Self::PopFrame | Self::Clear => 2,
            Self::Exit(_) | Self::Jump(_) | Self::JumpIf(..) | Self::Type(..) => 2,
            Self::StackJumpIf(..) | Self::StackType => 1,
            // It is written as the `EXIT` of a constant.
            Self::Fail(_) => 2 + CONSTANT,
            Self::Unary(Unary::Not | Unary::StrLen, ..) => 4,
            Self::Unary(..) | Self::Binary(Binary::Stri2Int, ..) => 2,
            Self::Binary(..) | Self::SetChar(..) | Self::Read(..) | Self::Write(_) => 4,
            Self::NewArray(..) | Self::ArrayGet(..) | Self::ArraySet(..) | Self::Native(_) => 4,
            Self::StackUnary(op) => Self::weight_on_stack(op == Unary::Not),
            Self::StackBinary(op) => Self::weight_on_stack(op != Binary::Stri2Int),
            Self::Call(_) | Self::Return | Self::Computed(Branch::Call, _) => 5,
            Self::Computed(Branch::OnStack(_), _) => 1,
            Self::Computed(..) => 2,
        }
    }

    /// What does not compute converts.
    fn weight_on_stack(computes: bool) -> u32 {
        if computes { 3 } else { 1 }
    }
}

#[cfg(test)]
mod tests {
    use crate::code::{Constants, Dialect, Program, load};

    #[test]
    fn weights_and_operands_add_up() {
        let costs = [
            ("ADD GF@a GF@a GF@a", 16),
            ("ADDS", 9),
            ("PUSHS int@1", 4),
            ("POPS GF@a", 7),
            ("DEFVAR GF@a", 5),
            ("DPRINT GF@a", 0),
            ("READ GF@a int", 8),
            ("JUMPIFEQ a GF@a nil@nil", 7),
            ("JUMPIFEQS a", 5),
            ("INT2FLOATS", 5),
            ("NOTS", 7),
            ("SETCHAR GF@a int@0 GF@a", 13),
            ("CALL a", 5),
            ("CALL GF@a", 9),
        ];
        let mut program = Program::new(Dialect::Code26, Constants::default());
        for (line, cost) in costs {
            assert_eq!(load::fragment(line, &mut program)[0].cost(), cost, "{line}");
        }
    }
}
