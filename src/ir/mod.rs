//! The typed, resolved tree that every language lowers to.
//!
//! Nothing is implicit here: conversions and run-time checks are nodes, and everything is
//! evaluated from left to right. An expression yields any number of values, usually one, and a
//! list of expressions yields all of theirs in order.

mod build;
pub mod print;
mod routine;

use cranelift_entity::{PrimaryMap, entity_impl};
pub use routine::Routine;

use crate::code::{Binary, Constants, Names, spelling};
pub use crate::code::{Cause, Constant, ConstantId, Dialect, Failure, Native, Symbol, Type};
use crate::source::Span;
use crate::stack::deep;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FunctionId(u32);
entity_impl!(FunctionId, "function");

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct VariableId(u32);
entity_impl!(VariableId, "variable");

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ExprId(u32);
entity_impl!(ExprId, "expr");

#[derive(Debug)]
pub struct Program {
    pub dialect: Dialect,
    pub names: Names,
    pub constants: Constants,
    pub functions: PrimaryMap<FunctionId, Function>,
    pub variables: PrimaryMap<VariableId, Variable>,
    pub exprs: PrimaryMap<ExprId, Expr>,
    /// The variables that belong to no function.
    pub globals: Vec<VariableId>,
    /// The function that is the program. It has no parameters.
    pub entry: Option<FunctionId>,
    /// The routines that are used, so that only those are compiled.
    routines: Vec<(Routine, FunctionId)>,
}

#[derive(Debug)]
pub struct Function {
    /// Names need not be unique; the code generator makes them so.
    pub name: Symbol,
    pub span: Span,
    pub results: usize,
    pub body: Body,
}

#[derive(Debug)]
pub enum Body {
    /// `locals` starts with the parameters. Only a function without results may reach the end
    /// of `block`.
    Source { parameters: usize, locals: Vec<VariableId>, block: Block },
    /// A built-in that the code generator supplies.
    Routine(Routine),
}

#[derive(Debug)]
pub struct Variable {
    pub name: Symbol,
    pub kind: Type,
}

pub type Block = Vec<Stmt>;

#[derive(Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum StmtKind {
    /// Evaluates all values, then stores them. There is one target for each value, `None` to
    /// drop it, and no variable is a target twice.
    Assign {
        targets: Box<[Option<VariableId>]>,
        values: Box<[ExprId]>,
    },
    /// Evaluates all values, then prints them.
    Write(Box<[ExprId]>),
    /// Runs the block of the first arm whose condition holds.
    If {
        arms: Box<[Arm]>,
        otherwise: Block,
    },
    Loop(Box<Loop>),
    /// Leaves the innermost loop.
    Break,
    /// Goes on with the step of the innermost loop.
    Continue,
    Return(Box<[ExprId]>),
    /// Ends the program.
    Fail(Failure),
}

#[derive(Debug)]
pub struct Arm {
    pub condition: ExprId,
    pub block: Block,
}

/// Repeats `body` and then `step` while `condition` holds.
#[derive(Debug)]
pub struct Loop {
    pub condition: ExprId,
    pub body: Block,
    pub step: Block,
}

#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum ExprKind {
    Constant(ConstantId),
    Variable(VariableId),
    Unary(UnaryOp, ExprId),
    /// Both operands have the given type, though those of an equality may also be nil.
    Binary(BinaryOp, Type, ExprId, ExprId),
    /// Evaluates its right side only if the left does not decide.
    Logical(LogicalOp, ExprId, ExprId),
    /// Evaluates the first, and then the second if that is true, or else the third.
    Choice([ExprId; 3]),
    /// The value, unless it equals the constant; then the program fails.
    Guard {
        value: ExprId,
        forbidden: ConstantId,
        failure: Failure,
    },
    /// Yields all of the function's results.
    Call(FunctionId, Box<[ExprId]>),
    Native(Native, Box<[ExprId]>),
    Sequence(Box<Sequence>),
}

/// Runs `block`, which does not jump out of itself, and then yields `values`.
#[derive(Debug)]
pub struct Sequence {
    pub block: Block,
    pub values: Box<[ExprId]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    NegateInt,
    NegateFloat,
    Not,
    IntToFloat,
    FloatToInt,
    Length,
}

/// `Add` also joins strings. `Divide` needs a divisor that is not zero, and rounds ints as the
/// dialect does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
pub enum BinaryOp {
    #[strum(serialize = "+")]
    Add,
    #[strum(serialize = "-")]
    Subtract,
    #[strum(serialize = "*")]
    Multiply,
    #[strum(serialize = "/")]
    Divide,
    #[strum(serialize = "<")]
    Less,
    #[strum(serialize = "<=")]
    LessOrEqual,
    #[strum(serialize = ">")]
    Greater,
    #[strum(serialize = ">=")]
    GreaterOrEqual,
    #[strum(serialize = "==")]
    Equal,
    #[strum(serialize = "!=")]
    NotEqual,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
pub enum LogicalOp {
    #[strum(serialize = "&&")]
    And,
    #[strum(serialize = "||")]
    Or,
}

impl BinaryOp {
    pub fn is_comparison(self) -> bool {
        !matches!(self, Self::Add | Self::Subtract | Self::Multiply | Self::Divide)
    }

    /// The machine's operator, if this is arithmetic on numbers of the type.
    pub fn arithmetic(self, kind: Type) -> Option<Binary> {
        Some(match (self, kind) {
            (Self::Add, Type::Int | Type::Float) => Binary::Add,
            (Self::Subtract, _) => Binary::Sub,
            (Self::Multiply, _) => Binary::Mul,
            (Self::Divide, Type::Float) => Binary::Div,
            (Self::Divide, _) => Binary::IDiv,
            _ => return None,
        })
    }

    pub fn is_equality(self) -> bool {
        matches!(self, Self::Equal | Self::NotEqual)
    }
}

impl Function {
    pub fn parameters(&self) -> usize {
        match self.body {
            Body::Source { parameters, .. } => parameters,
            Body::Routine(routine) => routine.parameters(),
        }
    }
}

impl Program {
    pub fn name(&self, symbol: Symbol) -> &str {
        spelling(&self.names, symbol)
    }

    /// The number of values that an expression yields.
    pub fn arity(&self, expr: ExprId) -> usize {
        match self.exprs[expr].kind {
            ExprKind::Call(function, _) => self.functions[function].results,
            ExprKind::Sequence(ref sequence) => {
                deep(|| sequence.values.iter().map(|&value| self.arity(value)).sum())
            }
            _ => 1,
        }
    }
}
