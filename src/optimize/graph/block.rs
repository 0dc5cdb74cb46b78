//! A block: parameters, steps that run in order, and an exit.

use std::slice;

use cranelift_entity::SecondaryMap;

use super::{BlockId, FunctionId, Register};
use crate::code::{Binary, ConstantId, Failure, Native, Symbol, Type, Unary};
use crate::source::Span;

#[derive(Clone, Default, Hash)]
pub struct Block {
    pub parameters: Vec<Register>,
    pub steps: Vec<Step>,
    pub exit: Exit,
    /// The source of the exit.
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Value {
    Register(Register),
    Constant(ConstantId),
}

#[derive(Clone, Hash)]
pub struct Step {
    pub action: Action,
    pub span: Span,
}

#[derive(Clone, Hash)]
pub enum Action {
    Compute(Register, Expression),
    Perform { effect: Effect, inputs: Box<[Value]>, outputs: Box<[Register]> },
}

/// A computation whose only outcome is its value.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Expression {
    Copy(Value),
    Unary(Unary, Value),
    Binary(Binary, [Value; 2]),
}

/// What has to happen, in its order, even if nothing uses its outputs.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Effect {
    Call(FunctionId),
    Read(Type),
    Write,
    Native(Native),
    /// Fails if the global has no value yet.
    Load(Symbol),
    Store(Symbol),
    /// Puts a value on the data stack, where it outlives a recursive call.
    Save,
    Restore,
}

#[derive(Clone, Hash)]
pub enum Exit {
    Jump(Edge),
    /// Takes the first edge if the values are equal, and otherwise the second.
    Branch([Value; 2], [Edge; 2]),
    Return(Vec<Value>),
    Fail(Failure),
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Edge {
    pub target: BlockId,
    pub arguments: Vec<Value>,
}

/// An edge, by its block and its place in that block's exit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct EdgeId {
    pub from: BlockId,
    pub side: u8,
}

impl Value {
    pub const NIL: Self = Self::Constant(ConstantId::NIL);

    pub fn of_bool(truth: bool) -> Self {
        Self::Constant(ConstantId::of_bool(truth))
    }

    pub fn register(self) -> Option<Register> {
        match self {
            Self::Register(register) => Some(register),
            Self::Constant(_) => None,
        }
    }

    pub fn constant(self) -> Option<ConstantId> {
        match self {
            Self::Register(_) => None,
            Self::Constant(id) => Some(id),
        }
    }

    /// What a table has in place of this value's register, or else the value.
    pub fn replaced_by(self, table: &SecondaryMap<Register, Option<Self>>) -> Self {
        self.register().and_then(|register| table[register]).unwrap_or(self)
    }

    pub fn truth(self) -> Option<bool> {
        [false, true].into_iter().find(|&truth| self == Self::of_bool(truth))
    }
}

impl From<Register> for Value {
    fn from(register: Register) -> Self {
        Self::Register(register)
    }
}

/// The registers among some values.
pub fn registers<'a>(
    values: impl IntoIterator<Item = &'a Value>,
) -> impl Iterator<Item = Register> {
    values.into_iter().filter_map(|value| value.register())
}

impl Expression {
    pub fn inputs(&self) -> &[Value] {
        match self {
            Self::Copy(value) | Self::Unary(_, value) => slice::from_ref(value),
            Self::Binary(_, values) => values,
        }
    }

    pub fn inputs_mut(&mut self) -> &mut [Value] {
        match self {
            Self::Copy(value) | Self::Unary(_, value) => slice::from_mut(value),
            Self::Binary(_, values) => values,
        }
    }

    /// The same operation on other values.
    pub fn map(mut self, mut replace: impl FnMut(Value) -> Value) -> Self {
        self.inputs_mut().iter_mut().for_each(|input| *input = replace(*input));
        self
    }

    /// `[a, b]` if this tests `a < b`, in either spelling.
    pub fn as_less(self) -> Option<[Value; 2]> {
        match self {
            Self::Binary(Binary::Lt, [a, b]) | Self::Binary(Binary::Gt, [b, a]) => Some([a, b]),
            _ => None,
        }
    }
}

impl Step {
    pub fn compute(output: Register, expression: Expression, span: Span) -> Self {
        Self { action: Action::Compute(output, expression), span }
    }

    pub fn copy(output: Register, value: Value, span: Span) -> Self {
        Self::compute(output, Expression::Copy(value), span)
    }

    pub fn perform(effect: Effect, inputs: &[Value], outputs: &[Register], span: Span) -> Self {
        Self {
            action: Action::Perform { effect, inputs: inputs.into(), outputs: outputs.into() },
            span,
        }
    }

    pub fn computation(&self) -> Option<(Register, Expression)> {
        match self.action {
            Action::Compute(output, expression) => Some((output, expression)),
            Action::Perform { .. } => None,
        }
    }

    pub fn effect(&self) -> Option<Effect> {
        match self.action {
            Action::Compute(..) => None,
            Action::Perform { effect, .. } => Some(effect),
        }
    }

    pub fn callee(&self) -> Option<FunctionId> {
        match self.effect()? {
            Effect::Call(callee) => Some(callee),
            _ => None,
        }
    }

    pub fn inputs(&self) -> &[Value] {
        match &self.action {
            Action::Compute(_, expression) => expression.inputs(),
            Action::Perform { inputs, .. } => inputs,
        }
    }

    pub fn inputs_mut(&mut self) -> &mut [Value] {
        match &mut self.action {
            Action::Compute(_, expression) => expression.inputs_mut(),
            Action::Perform { inputs, .. } => inputs,
        }
    }

    pub fn outputs(&self) -> &[Register] {
        match &self.action {
            Action::Compute(output, _) => slice::from_ref(output),
            Action::Perform { outputs, .. } => outputs,
        }
    }

    pub fn outputs_mut(&mut self) -> &mut [Register] {
        match &mut self.action {
            Action::Compute(output, _) => slice::from_mut(output),
            Action::Perform { outputs, .. } => outputs,
        }
    }
}

impl Edge {
    pub fn to(target: BlockId) -> Self {
        Self { target, arguments: Vec::new() }
    }
}

impl Default for Exit {
    fn default() -> Self {
        Self::Return(Vec::new())
    }
}

impl Exit {
    pub fn edges(&self) -> &[Edge] {
        match self {
            Self::Jump(edge) => slice::from_ref(edge),
            Self::Branch(_, edges) => edges,
            Self::Return(_) | Self::Fail(_) => &[],
        }
    }

    pub fn edges_mut(&mut self) -> &mut [Edge] {
        self.parts_mut().1
    }

    /// The values that the exit itself reads, without the arguments of its edges.
    pub fn inputs(&self) -> &[Value] {
        match self {
            Self::Branch(values, _) => values,
            Self::Return(values) => values,
            Self::Jump(_) | Self::Fail(_) => &[],
        }
    }

    pub fn parts_mut(&mut self) -> (&mut [Value], &mut [Edge]) {
        match self {
            Self::Jump(edge) => (&mut [], slice::from_mut(edge)),
            Self::Branch(values, edges) => (values, edges),
            Self::Return(values) => (values, &mut []),
            Self::Fail(_) => (&mut [], &mut []),
        }
    }

    /// The inputs and all arguments.
    pub fn values(&self) -> impl Iterator<Item = &Value> {
        self.inputs().iter().chain(self.edges().iter().flat_map(|edge| &edge.arguments))
    }

    pub fn values_mut(&mut self) -> impl Iterator<Item = &mut Value> {
        let (inputs, edges) = self.parts_mut();
        inputs.iter_mut().chain(edges.iter_mut().flat_map(|edge| &mut edge.arguments))
    }

    /// Turns a branch whose outcome is known into a jump.
    pub fn decide(&mut self, is_equal: bool) {
        if let Self::Branch(_, edges) = self {
            *self = Self::Jump(edges[usize::from(!is_equal)].clone());
        }
    }

    /// For a branch on a bool: its register, and the side that is taken if it is true. That
    /// presumes that it is not nil, which holds for every computed one.
    pub fn condition(&self) -> Option<(Register, usize)> {
        let &Self::Branch([Value::Register(register), constant], _) = self else { return None };
        Some((register, usize::from(!constant.truth()?)))
    }
}

impl Block {
    /// Every value that the block reads.
    pub fn values(&self) -> impl Iterator<Item = &Value> {
        self.steps.iter().flat_map(Step::inputs).chain(self.exit.values())
    }

    pub fn values_mut(&mut self) -> impl Iterator<Item = &mut Value> {
        self.steps.iter_mut().flat_map(Step::inputs_mut).chain(self.exit.values_mut())
    }

    /// Every register that the block defines.
    pub fn definitions(&self) -> impl Iterator<Item = Register> {
        self.parameters.iter().chain(self.steps.iter().flat_map(Step::outputs)).copied()
    }

    /// Replaces each register, where it is defined and where it is read.
    pub fn rename(&mut self, new: impl Fn(Register) -> Register) {
        let outputs = self.steps.iter_mut().flat_map(Step::outputs_mut);
        self.parameters.iter_mut().chain(outputs).for_each(|register| *register = new(*register));
        for value in self.values_mut() {
            *value = value.register().map_or(*value, |register| new(register).into());
        }
    }

    /// About the number of instructions that the block becomes.
    pub fn size(&self) -> usize {
        self.steps.len() + usize::from(!matches!(self.exit, Exit::Jump(_)))
    }

    pub fn has_call(&self) -> bool {
        self.steps.iter().any(|step| step.callee().is_some())
    }
}
