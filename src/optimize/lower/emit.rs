//! Writes out graphs whose registers are the numbers of variables.

use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};

use super::layout;
use crate::code::{self, Constant, Instruction, Op, Operand, Symbol, Variable, When};
use crate::optimize::graph::*;
use crate::source::Span;

pub fn program(Module { functions, globals, pool }: Module, variables: usize) -> code::Program {
    let mut code = code::Program::new(pool.dialect, pool.constants);
    code.names = pool.names;
    let name = |number| Variable::global(code.names.get_or_intern(format!("%{number}")));
    let variables: Vec<_> = (1..=variables).map(name).collect();
    let labels = functions.values().map(|function| function.label).collect();
    let mut emitter = Emitter { code, variables, labels };
    for variable in globals.into_iter().map(Variable::global).chain(emitter.variables.clone()) {
        emitter.add(Op::DefVar(variable), Span::NOWHERE);
    }
    functions.iter().for_each(|(id, function)| emitter.function(id, function));
    emitter.code
}

struct Emitter {
    code: code::Program,
    variables: Vec<Variable>,
    labels: PrimaryMap<FunctionId, Symbol>,
}

impl Emitter {
    fn function(&mut self, id: FunctionId, function: &Function) {
        let order = layout::order(function);
        let next_blocks = order.iter().skip(1).copied().map(Some).chain([None]);
        let blocks: Vec<_> = order.iter().copied().zip(next_blocks).collect();
        // A label costs a step each time that it is passed, so only a jump's target gets one.
        let mut labels = SecondaryMap::<BlockId, Option<Symbol>>::new();
        for &(block, next) in &blocks {
            for edge in function[block].exit.edges().iter().filter(|edge| Some(edge.target) != next)
            {
                let name = format!("{}$%{}", self.code.name(function.label), edge.target.index());
                labels[edge.target] = Some(self.code.names.get_or_intern(name));
            }
        }
        labels[BlockId::ENTRY] = (id != FunctionId::ENTRY).then_some(function.label);

        for (block, next) in blocks {
            let Block { steps, exit, span, .. } = &function[block];
            labels[block].inspect(|&label| self.add(Op::Label(label), *span));
            steps.iter().for_each(|step| self.step(step));
            let label = |edge: &Edge| labels[edge.target].filter(|_| Some(edge.target) != next);
            let ops = match exit {
                Exit::Jump(edge) => [label(edge).map(Op::Jump), None],
                Exit::Branch(compared, [yes, no]) => {
                    let mut sides = [(When::Equal, yes), (When::Unequal, no)];
                    // The conditional jump is the cheaper one, so it goes to the way back into a
                    // loop, if neither side follows. Blocks are numbered in the order of the flow.
                    sides.sort_by_key(|(_, edge)| (label(edge).is_none(), edge.target > block));
                    let ([(when, first), (_, second)], [a, b]) =
                        (sides, compared.map(|v| self.operand(v)));
                    [label(first).map(|to| Op::JumpIf(when, to, a, b)), label(second).map(Op::Jump)]
                }
                Exit::Return(_) if id == FunctionId::ENTRY => {
                    [Some(Op::Exit(self.code.constants.add(Constant::Int(0)).into())), None]
                }
                Exit::Return(_) => [Some(Op::Return), None],
                Exit::Fail(failure) => [Some(Op::Fail(*failure)), None],
            };
            ops.into_iter().flatten().for_each(|op| self.add(op, *span));
        }
    }

    /// A native instruction has only a stack form.
    fn step(&mut self, step: &Step) {
        let is_native = matches!(step.effect(), Some(Effect::Native(_)));
        for &input in step.inputs().iter().filter(|_| is_native) {
            self.add(Op::Push(self.operand(input)), step.span);
        }
        self.add(self.op(step), step.span);
        if is_native {
            self.add(Op::Pop(self.variables[step.outputs()[0].index()]), step.span);
        }
    }

    fn op(&self, step: &Step) -> Op {
        let input = |index: usize| self.operand(step.inputs()[index]);
        let output = || self.variables[step.outputs()[0].index()];
        match step.action {
            Action::Compute(_, Expression::Copy(_)) => Op::Move(output(), input(0)),
            Action::Compute(_, Expression::Unary(op, _)) => Op::Unary(op, output(), input(0)),
            Action::Compute(_, Expression::Binary(op, _)) => {
                Op::Binary(op, output(), input(0), input(1))
            }
            Action::Perform { effect, .. } => match effect {
                Effect::Call(callee) => Op::Call(self.labels[callee]),
                Effect::Read(kind) => Op::Read(output(), kind),
                Effect::Native(native) => Op::Native(native),
                Effect::Write => Op::Write(input(0)),
                Effect::Load(global) => Op::Move(output(), Variable::global(global).into()),
                Effect::Store(global) => Op::Move(Variable::global(global), input(0)),
                Effect::Save => Op::Push(input(0)),
                Effect::Restore => Op::Pop(output()),
            },
        }
    }

    fn operand(&self, value: Value) -> Operand {
        match value {
            Value::Register(register) => self.variables[register.index()].into(),
            Value::Constant(id) => id.into(),
        }
    }

    fn add(&mut self, op: Op, span: Span) {
        self.code.instructions.push(Instruction { op, span });
    }
}
