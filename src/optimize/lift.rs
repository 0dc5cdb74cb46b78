//! From stack code to flow graphs, by running it on a stack of names instead of values.

use cranelift_entity::EntityRef;
use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::*;
use crate::code::{self, Frame, Op, Operand, Symbol, Variable, When};
use crate::source::Span;

/// The graphs of generated code. There are none for code that the generator would not write.
pub fn module(code: &code::Program) -> Option<Module> {
    let entry = code.layout.entry?;
    let mut functions: Vec<_> = code.layout.functions.iter().collect();
    functions.sort_by_key(|function| function.label != entry);
    // An entry that calls itself is called by a new one. So is one whose call has to count.
    let needs_caller = code.dialect.rules().counts_calls
        || code.instructions.iter().filter(|i| i.op == Op::Call(entry)).count() > 1;
    let ids = (usize::from(needs_caller)..).map(FunctionId::new);
    let callees = functions.iter().zip(ids).map(|(&function, id)| (function.label, (id, function)));
    let shared = Shared {
        code,
        callees: callees.collect(),
        globals: code.layout.globals.iter().copied().collect(),
    };

    let mut pool = Pool {
        dialect: code.dialect,
        names: code.names.clone(),
        constants: code.constants.clone(),
    };
    let caller = needs_caller.then(|| {
        let mut caller = Function::new(pool.names.get_or_intern("%start"), 0);
        let results: Vec<_> =
            (0..functions[0].results).map(|_| caller.registers.push(None)).collect();
        let call = Step::perform(Effect::Call(FunctionId::new(1)), &[], &results, Span::NOWHERE);
        caller[BlockId::ENTRY].steps.push(call);
        Some(caller)
    });
    let lifted = functions.iter().map(|function| Lifter::lift(&shared, function));
    let functions = caller.into_iter().chain(lifted).collect::<Option<_>>()?;
    Some(Module { functions, globals: code.layout.globals.clone(), pool })
}

struct Shared<'a> {
    code: &'a code::Program,
    callees: FxHashMap<Symbol, (FunctionId, &'a code::Function)>,
    globals: FxHashSet<Symbol>,
}

struct Lifter<'a> {
    shared: &'a Shared<'a>,
    function: Function,
    /// The block being filled; none where the code cannot be reached.
    current: Option<BlockId>,
    span: Span,
    variables: FxHashMap<Variable, Register>,
    /// For each label its block, and the height of the stack there.
    labels: FxHashMap<Symbol, (BlockId, usize)>,
    /// The bottom of the stack, up to this height, is in `slots`. All paths agree on that.
    settled: usize,
    slots: Vec<Register>,
    /// The rest of the stack.
    top: Vec<Value>,
    /// The latest result. Where it goes straight to a variable, no copy is needed.
    newest: Option<Register>,
}

impl<'a> Lifter<'a> {
    fn lift(shared: &'a Shared, source: &code::Function) -> Option<Function> {
        let mut function = Function::new(source.label, source.results);
        let parameters: Vec<_> =
            (0..source.parameters).map(|_| function.registers.push(None)).collect();
        function[BlockId::ENTRY].parameters = parameters.clone();
        let mut lifter = Self {
            shared,
            function,
            current: Some(BlockId::ENTRY),
            span: Span::NOWHERE,
            variables: FxHashMap::default(),
            labels: FxHashMap::default(),
            settled: parameters.len(),
            slots: parameters,
            top: Vec::new(),
            newest: None,
        };
        for instruction in &shared.code.instructions[source.instructions.clone()] {
            lifter.span = instruction.span;
            match instruction.op {
                Op::Label(label) if label != source.label => lifter.label(label),
                op if lifter.current.is_some() => lifter.op(op)?,
                _ => {}
            }
        }
        Some(lifter.function)
    }

    fn op(&mut self, op: Op) -> Option<()> {
        match op {
            Op::Label(_) | Op::SourceLine | Op::DefVar(_) => {}
            Op::CreateFrame | Op::PushFrame | Op::PopFrame => {}
            Op::Push(a) => self.push(a),
            Op::Pop(to) => self.pop_into(to)?,
            Op::StackUnary(op) => self.compute(|[a]| Expression::Unary(op, a))?,
            Op::StackBinary(op) => self.compute(|pair| Expression::Binary(op, pair))?,
            Op::StackJumpIf(when, label) => self.branch(when, label)?,
            // Each of these is its stack form between pushes and a pop.
            Op::Move(to, a) => self.ops([Op::Push(a), Op::Pop(to)])?,
            Op::Unary(op, to, a) => self.ops([Op::Push(a), Op::StackUnary(op), Op::Pop(to)])?,
            Op::Binary(op, to, a, b) => {
                self.ops([Op::Push(a), Op::Push(b), Op::StackBinary(op), Op::Pop(to)])?
            }
            Op::JumpIf(when, to, a, b) => {
                self.ops([Op::Push(a), Op::Push(b), Op::StackJumpIf(when, to)])?
            }
            Op::Read(to, kind) => {
                self.perform(Effect::Read(kind), 0, 1)?;
                self.pop_into(to)?;
            }
            Op::Write(a) => {
                self.push(a);
                self.perform(Effect::Write, 1, 0)?;
            }
            Op::Call(label) => {
                let &(id, callee) = self.shared.callees.get(&label)?;
                self.perform(Effect::Call(id), callee.parameters, callee.results)?;
            }
            Op::Native(native) => self.perform(Effect::Native(native), native.operands(), 1)?,
            Op::Jump(label) => self.jump(label),
            Op::Return => {
                let values = self.pop_many(self.function.results)?;
                self.finish(Exit::Return(values));
            }
            Op::Fail(failure) => self.finish(Exit::Fail(failure)),
            Op::Clear
            | Op::SetChar(..)
            | Op::Type(..)
            | Op::StackType
            | Op::NewArray(..)
            | Op::ArrayGet(..)
            | Op::ArraySet(..)
            | Op::Computed(..)
            | Op::Exit(_)
            | Op::DebugPrint(_)
            | Op::Break => return None,
        }
        Some(())
    }

    fn ops<const N: usize>(&mut self, ops: [Op; N]) -> Option<()> {
        ops.into_iter().try_for_each(|op| self.op(op))
    }

    /// The register of a variable, unless it is one that other functions see.
    fn register(&mut self, variable: Variable) -> Option<Register> {
        if variable.frame == Frame::Global && self.shared.globals.contains(&variable.name) {
            return None;
        }
        let name =
            Some(variable.name).filter(|&name| !self.shared.code.name(name).starts_with('%'));
        Some(*self.variables.entry(variable).or_insert_with(|| self.function.registers.push(name)))
    }

    fn push(&mut self, operand: Operand) {
        match operand {
            Operand::Constant(id) => self.top.push(Value::Constant(id)),
            Operand::Variable(variable) => match self.register(variable) {
                Some(register) => self.top.push(register.into()),
                None => drop(self.perform(Effect::Load(variable.name), 0, 1)),
            },
        }
    }

    fn pop(&mut self) -> Option<Value> {
        self.top.pop().or_else(|| {
            self.settled = self.settled.checked_sub(1)?;
            Some(self.slots[self.settled].into())
        })
    }

    fn pop_many(&mut self, count: usize) -> Option<Vec<Value>> {
        let mut values = (0..count).map(|_| self.pop()).collect::<Option<Vec<_>>>()?;
        values.reverse();
        Some(values)
    }

    fn pop_array<const N: usize>(&mut self) -> Option<[Value; N]> {
        let mut values = [Value::NIL; N];
        for value in values.iter_mut().rev() {
            *value = self.pop()?;
        }
        Some(values)
    }

    fn pop_into(&mut self, variable: Variable) -> Option<()> {
        let Some(register) = self.register(variable) else {
            return self.perform(Effect::Store(variable.name), 1, 0);
        };
        let value = self.pop()?;
        // What is still on the stack may name the variable, and means its old value.
        self.settle();
        let last = self.function.blocks[self.current?].steps.last_mut().map(Step::outputs_mut);
        match last {
            Some([output]) if Value::from(*output) == value && self.newest == Some(*output) => {
                *output = register
            }
            _ => self.add(Step::copy(register, value, self.span)),
        }
        Some(())
    }

    fn compute<const N: usize>(
        &mut self,
        expression: impl Fn([Value; N]) -> Expression,
    ) -> Option<()> {
        let (expression, output) = (expression(self.pop_array()?), self.push_new());
        self.add(Step::compute(output, expression, self.span));
        Some(())
    }

    fn perform(&mut self, effect: Effect, inputs: usize, outputs: usize) -> Option<()> {
        let inputs = self.pop_many(inputs)?;
        let outputs: Vec<_> = (0..outputs).map(|_| self.push_new()).collect();
        self.add(Step::perform(effect, &inputs, &outputs, self.span));
        Some(())
    }

    fn push_new(&mut self) -> Register {
        let register = self.function.registers.push(None);
        self.top.push(register.into());
        self.newest = Some(register);
        register
    }

    /// Moves the top of the stack to the slots.
    fn settle(&mut self) {
        for value in std::mem::take(&mut self.top) {
            if self.slots.len() == self.settled {
                self.slots.push(self.function.registers.push(None));
            }
            self.add(Step::copy(self.slots[self.settled], value, self.span));
            self.settled += 1;
        }
    }

    fn add(&mut self, step: Step) {
        if let Some(block) = self.current {
            self.function[block].steps.push(step);
        }
    }

    fn edge_to(&mut self, label: Symbol) -> Edge {
        self.settle();
        let new = || (self.function.blocks.push(Block::default()), self.settled);
        Edge::to(self.labels.entry(label).or_insert_with(new).0)
    }

    fn jump(&mut self, label: Symbol) {
        let edge = self.edge_to(label);
        self.finish(Exit::Jump(edge));
    }

    fn branch(&mut self, when: When, label: Symbol) -> Option<()> {
        let compared = self.pop_array()?;
        let taken = self.edge_to(label);
        let next = self.function.blocks.push(Block::default());
        self.finish(match when {
            When::Equal => Exit::Branch(compared, [taken, Edge::to(next)]),
            When::Unequal => Exit::Branch(compared, [Edge::to(next), taken]),
        });
        self.current = Some(next);
        Some(())
    }

    /// A label that nothing above leads to cannot be reached: loops are entered at their top.
    fn label(&mut self, label: Symbol) {
        if self.current.is_some() {
            self.jump(label);
        }
        if let Some(&(block, height)) = self.labels.get(&label) {
            (self.current, self.settled) = (Some(block), height);
        }
    }

    fn finish(&mut self, exit: Exit) {
        self.top.clear();
        if let Some(block) = self.current.take() {
            (self.function[block].exit, self.function[block].span) = (exit, self.span);
        }
    }
}
