//! Which registers can hold nil, in the whole program.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Dominators, Flow, Scoped};
use crate::code::Symbol;
use crate::optimize::graph::{
    Action, Effect, Exit, Expression, FunctionId, Module, Register, Step, Value,
};

pub struct Nilable(FxHashSet<Place>);

/// Somewhere that a value passes through.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Place {
    /// Where every nil comes from.
    Origin,
    Register(FunctionId, Register),
    Result(FunctionId, usize),
    Global(Symbol),
}

impl Nilable {
    pub fn new(module: &Module) -> Self {
        let mut flows = FxHashMap::default();
        for id in module.functions.keys() {
            Tracer { module, id, checked: Scoped::new(), flows: &mut flows }.function();
        }
        let (mut reached, mut pending) = (FxHashSet::default(), vec![Place::Origin]);
        while let Some(place) = pending.pop() {
            reached.insert(place);
            pending.extend(flows.remove(&place).unwrap_or_default());
        }
        Self(reached)
    }

    pub fn contains(&self, function: FunctionId, register: Register) -> bool {
        self.0.contains(&Place::Register(function, register))
    }
}

/// Notes where the values of one function go, unless a check has shown them not to be nil.
struct Tracer<'a> {
    module: &'a Module,
    id: FunctionId,
    checked: Scoped<Value, ()>,
    flows: &'a mut FxHashMap<Place, Vec<Place>>,
}

impl Tracer<'_> {
    fn function(&mut self) {
        let (id, function) = (self.id, &self.module.functions[self.id]);
        let flow = Flow::new(function);
        for (block, depth) in Dominators::new(&flow).walk {
            self.checked.enter(depth);
            if let Some(edge) = flow.only_entry(block)
                && let Some(value) = passed_check(&function[edge.from].exit, edge.side.into())
            {
                self.checked.insert(value, ());
            }
            function[block].steps.iter().for_each(|step| self.step(step));
            let exit = &function[block].exit;
            if let Exit::Return(values) = exit {
                values
                    .iter()
                    .enumerate()
                    .for_each(|(i, &value)| self.pass(value, Place::Result(id, i)));
            }
            for (side, edge) in exit.edges().iter().enumerate() {
                let pairs = edge.arguments.iter().zip(&function[edge.target].parameters);
                for (&value, &to) in
                    pairs.filter(|(value, _)| Some(**value) != passed_check(exit, side))
                {
                    self.pass(value, Place::Register(id, to));
                }
            }
        }
    }

    fn step(&mut self, step: &Step) {
        let id = self.id;
        let (effect, inputs, outputs) = match &step.action {
            &Action::Compute(to, Expression::Copy(value)) => {
                return self.pass(value, Place::Register(id, to));
            }
            Action::Compute(..) => return,
            Action::Perform { effect, inputs, outputs } => (*effect, inputs, outputs),
        };
        for (index, &value) in inputs.iter().enumerate() {
            match effect {
                Effect::Call(callee) => {
                    let parameter = self.module.functions[callee].parameters()[index];
                    self.pass(value, Place::Register(callee, parameter));
                }
                Effect::Store(global) => self.pass(value, Place::Global(global)),
                _ => {}
            }
        }
        for (index, &output) in outputs.iter().enumerate() {
            let from = match effect {
                Effect::Call(callee) => Place::Result(callee, index),
                Effect::Load(global) => Place::Global(global),
                _ => Place::Origin,
            };
            self.flows.entry(from).or_default().push(Place::Register(id, output));
        }
    }

    fn pass(&mut self, value: Value, to: Place) {
        let from = match value {
            Value::NIL => Place::Origin,
            Value::Register(register) if self.checked.get(value).is_none() => {
                Place::Register(self.id, register)
            }
            _ => return,
        };
        self.flows.entry(from).or_default().push(to);
    }
}

/// The value that is not nil if this side of an exit is taken.
fn passed_check(exit: &Exit, side: usize) -> Option<Value> {
    match *exit {
        Exit::Branch([value, Value::NIL], _) if side == 1 => Some(value),
        _ => None,
    }
}
