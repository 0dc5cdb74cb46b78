//! Every opcode of every year: how its operands are read, and what it does.

use super::operands::Operands;
use crate::code::Binary::*;
use crate::code::Dialect::{self, *};
use crate::code::Unary::*;
use crate::code::When::{Equal, Unequal};
use crate::code::{Binary, Branch, Op, Unary};

pub struct Opcode {
    pub name: &'static str,
    /// The first dialect that has it.
    pub since: Dialect,
    pub(super) read: Reader,
    /// One sentence, in Markdown.
    pub summary: &'static str,
}

type Reader = fn(&mut Operands) -> Op;

const fn opcode(name: &'static str, read: Reader, summary: &'static str) -> Opcode {
    Opcode { name, since: Code20, read, summary }
}

impl Opcode {
    const fn since(self, since: Dialect) -> Self {
        Self { since, ..self }
    }

    /// The opcode so spelt, in any letter case.
    pub fn named(text: &[u8]) -> Option<&'static Self> {
        OPCODES.iter().find(|opcode| opcode.is_spelt(text))
    }

    pub fn is_spelt(&self, text: &[u8]) -> bool {
        text.eq_ignore_ascii_case(self.name.as_bytes())
    }
}

fn unary(op: Unary, o: &mut Operands) -> Op {
    Op::Unary(op, o.variable(), o.symbol())
}

fn binary(op: Binary, o: &mut Operands) -> Op {
    Op::Binary(op, o.variable(), o.symbol(), o.symbol())
}

#[rustfmt::skip]
pub const OPCODES: &[Opcode] = &[
    opcode("PUSHS", |o| Op::Push(o.symbol()), "Puts a value on the data stack."),
    opcode("POPS", |o| Op::Pop(o.variable()), "Takes the top of the data stack into a variable."),
    opcode("MOVE", |o| Op::Move(o.variable(), o.symbol()), "Copies a value into a variable."),
    opcode("DEFVAR", |o| Op::DefVar(o.variable()), "Declares a variable, once in its frame."),
    opcode("CLEARS", |_| Op::Clear, "Empties the data stack."),

    opcode("LABEL", |o| Op::Label(o.label()), "Names this place, for jumps and calls."),
    opcode("JUMP", |o| o.branch(|_| Branch::Always), "Goes on at the label."),
    opcode("JUMPIFEQ", |o| o.branch(|o| Branch::If(Equal, o.symbol(), o.symbol())), "Jumps if the two values are equal."),
    opcode("JUMPIFNEQ", |o| o.branch(|o| Branch::If(Unequal, o.symbol(), o.symbol())), "Jumps if the two values differ."),
    opcode("JUMPIFEQS", |o| o.branch(|_| Branch::OnStack(Equal)), "`JUMPIFEQ` on the data stack."),
    opcode("JUMPIFNEQS", |o| o.branch(|_| Branch::OnStack(Unequal)), "`JUMPIFNEQ` on the data stack."),
    opcode("CALL", |o| o.branch(|_| Branch::Call), "Jumps, and notes where to return. The frames stay."),
    opcode("RETURN", |_| Op::Return, "Goes on after the latest open `CALL`."),
    opcode("EXIT", |o| Op::Exit(o.symbol()), "Ends the program with a code from 0 to 49."),

    opcode("CREATEFRAME", |_| Op::CreateFrame, "Makes an empty TF, and drops the old one."),
    opcode("PUSHFRAME", |_| Op::PushFrame, "Makes TF the new LF. Then there is no TF."),
    opcode("POPFRAME", |_| Op::PopFrame, "Makes LF the new TF, and uncovers the frame under it."),

    opcode("ADD", |o| binary(Add, o), "Adds two ints or two floats."),
    opcode("SUB", |o| binary(Sub, o), "Subtracts two ints or two floats."),
    opcode("MUL", |o| binary(Mul, o), "Multiplies two ints or two floats."),
    opcode("DIV", |o| binary(Div, o), "Divides two floats."),
    opcode("IDIV", |o| binary(IDiv, o), "Divides two ints."),
    opcode("LT", |o| binary(Lt, o), "Whether the first value is less. Both have one type."),
    opcode("GT", |o| binary(Gt, o), "Whether the first value is greater. Both have one type."),
    opcode("EQ", |o| binary(Eq, o), "Whether two values of one type are equal. Either may be nil."),
    opcode("AND", |o| binary(And, o), "Whether both bools are true."),
    opcode("OR", |o| binary(Or, o), "Whether either bool is true."),
    opcode("NOT", |o| unary(Not, o), "The opposite of a bool."),
    opcode("ADDS", |_| Op::StackBinary(Add), "`ADD` on the data stack."),
    opcode("SUBS", |_| Op::StackBinary(Sub), "`SUB` on the data stack, whose top is subtracted."),
    opcode("MULS", |_| Op::StackBinary(Mul), "`MUL` on the data stack."),
    opcode("DIVS", |_| Op::StackBinary(Div), "`DIV` on the data stack, whose top is the divisor."),
    opcode("IDIVS", |_| Op::StackBinary(IDiv), "`IDIV` on the data stack, whose top is the divisor."),
    opcode("LTS", |_| Op::StackBinary(Lt), "`LT` on the data stack, whose top is the second value."),
    opcode("GTS", |_| Op::StackBinary(Gt), "`GT` on the data stack, whose top is the second value."),
    opcode("EQS", |_| Op::StackBinary(Eq), "`EQ` on the data stack."),
    opcode("ANDS", |_| Op::StackBinary(And), "`AND` on the data stack."),
    opcode("ORS", |_| Op::StackBinary(Or), "`OR` on the data stack."),
    opcode("NOTS", |_| Op::StackUnary(Not), "`NOT` on the data stack."),

    opcode("INT2FLOAT", |o| unary(Int2Float, o), "Converts an int to a float."),
    opcode("FLOAT2INT", |o| unary(Float2Int, o), "Converts a float to an int, dropping its fraction."),
    opcode("FLOAT2R2EINT", |o| unary(Float2R2EInt, o), "Rounds a float to an int, and a tie to the even one."),
    opcode("FLOAT2R2OINT", |o| unary(Float2R2OInt, o), "Rounds a float to an int, and a tie to the odd one."),
    opcode("INT2CHAR", |o| unary(Int2Char, o), "The string of one byte with this code."),
    opcode("STRI2INT", |o| binary(Stri2Int, o), "The code of a string's byte at an index, from 0."),
    opcode("INT2STR", |o| unary(Int2Str, o), "An int in decimal.").since(Code25),
    opcode("FLOAT2STR", |o| unary(Float2Str, o), "A float with two decimal places.").since(Code25),
    opcode("ISINT", |o| unary(IsInt, o), "Whether a number has no fraction.").since(Code25),
    opcode("TYPE", |o| Op::Type(o.variable(), o.symbol()), "The name of a value's type; empty for no value."),
    opcode("INT2FLOATS", |_| Op::StackUnary(Int2Float), "`INT2FLOAT` on the data stack."),
    opcode("FLOAT2INTS", |_| Op::StackUnary(Float2Int), "`FLOAT2INT` on the data stack."),
    opcode("FLOAT2R2EINTS", |_| Op::StackUnary(Float2R2EInt), "`FLOAT2R2EINT` on the data stack."),
    opcode("FLOAT2R2OINTS", |_| Op::StackUnary(Float2R2OInt), "`FLOAT2R2OINT` on the data stack."),
    opcode("INT2CHARS", |_| Op::StackUnary(Int2Char), "`INT2CHAR` on the data stack."),
    opcode("STRI2INTS", |_| Op::StackBinary(Stri2Int), "`STRI2INT` on the data stack, whose top is the index."),
    opcode("INT2STRS", |_| Op::StackUnary(Int2Str), "`INT2STR` on the data stack.").since(Code25),
    opcode("FLOAT2STRS", |_| Op::StackUnary(Float2Str), "`FLOAT2STR` on the data stack.").since(Code25),
    opcode("ISINTS", |_| Op::StackUnary(IsInt), "`ISINT` on the data stack.").since(Code25),
    opcode("TYPES", |_| Op::StackType, "`TYPE` on the data stack.").since(Code25),

    opcode("CONCAT", |o| binary(Concat, o), "Joins two strings."),
    opcode("STRLEN", |o| unary(StrLen, o), "The number of a string's bytes."),
    opcode("GETCHAR", |o| binary(GetChar, o), "A string's byte at an index, from 0, as a string."),
    opcode("SETCHAR", |o| Op::SetChar(o.variable(), o.symbol(), o.symbol()), "Overwrites the variable's byte at an index with a string's first."),

    opcode("NEWARRAY", |o| Op::NewArray(o.variable(), o.symbol()), "Makes an array of so many elements without a value.").since(Code26),
    opcode("ARRAYGET", |o| Op::ArrayGet(o.variable(), o.variable(), o.symbol()), "Copies an array's element at an index, from 0.").since(Code26),
    opcode("ARRAYSET", |o| Op::ArraySet(o.variable(), o.symbol(), o.symbol()), "Stores a value in an array at an index, from 0.").since(Code26),

    opcode("READ", |o| Op::Read(o.variable(), o.kind()), "Reads a line as a value of the type, or gives nil."),
    opcode("WRITE", |o| Op::Write(o.symbol()), "Prints a value."),
    opcode("DPRINT", |o| Op::DebugPrint(o.symbol()), "Prints a value and its type on stderr."),
    opcode("BREAK", |_| Op::Break, "Prints the frames, the data stack and the calls on stderr."),
];
