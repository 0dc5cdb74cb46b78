//! The graphs as text: for `--emit cfg`, and for the tests of the passes.

use super::graph::*;
use crate::code::spelling;

pub struct Printer<'a> {
    pub module: &'a Module,
    pub function: &'a Function,
}

impl Printer<'_> {
    /// The block's header, its steps and its exit.
    pub fn lines(&self, id: BlockId) -> Vec<String> {
        let block = &self.function[id];
        let header = format!("{id}{}:", self.arguments(block.parameters.iter().map(|&p| p.into())));
        let steps = block.steps.iter().map(|step| self.step(step));
        let body =
            steps.chain([self.exit(&block.exit)]).map(|line| format!("  {}", line.trim_end()));
        std::iter::once(header).chain(body).collect()
    }

    pub fn name(&self, id: FunctionId) -> &str {
        spelling(&self.module.pool.names, self.module.functions[id].label)
    }

    fn step(&self, step: &Step) -> String {
        let global = |name| spelling(&self.module.pool.names, name);
        let operation = match step.action {
            Action::Compute(_, Expression::Copy(_)) => String::new(),
            Action::Compute(_, Expression::Unary(op, _)) => format!("{} ", <&str>::from(op)),
            Action::Compute(_, Expression::Binary(op, _)) => format!("{} ", <&str>::from(op)),
            Action::Perform { effect, .. } => match effect {
                Effect::Call(callee) => format!("CALL {} ", self.name(callee)),
                Effect::Read(kind) => format!("READ {kind}"),
                Effect::Native(native) => format!("{} ", <&str>::from(native)),
                Effect::Write => "WRITE ".into(),
                Effect::Load(name) => format!("LOAD {}", global(name)),
                Effect::Store(name) => format!("STORE {} ", global(name)),
                Effect::Save => "PUSHS ".into(),
                Effect::Restore => "POPS".into(),
            },
        };
        let outputs = self.list(step.outputs().iter().map(|&output| output.into()));
        let equals = if outputs.is_empty() { "" } else { " = " };
        format!("{outputs}{equals}{operation}{}", self.list(step.inputs().iter().copied()))
    }

    fn exit(&self, exit: &Exit) -> String {
        let edge = |edge: &Edge| {
            format!("{}{}", edge.target, self.arguments(edge.arguments.iter().copied()))
        };
        match exit {
            Exit::Jump(only) => format!("goto {}", edge(only)),
            Exit::Branch([a, b], [yes, no]) => {
                format!(
                    "if {} == {} goto {} else {}",
                    self.value(*a),
                    self.value(*b),
                    edge(yes),
                    edge(no)
                )
            }
            Exit::Return(values) => format!("return {}", self.list(values.iter().copied())),
            Exit::Fail(failure) => format!("fail {}", failure.exit_code),
        }
    }

    fn arguments(&self, values: impl ExactSizeIterator<Item = Value>) -> String {
        if values.len() == 0 { String::new() } else { format!("({})", self.list(values)) }
    }

    fn list(&self, values: impl Iterator<Item = Value>) -> String {
        values.map(|value| self.value(value)).collect::<Vec<_>>().join(", ")
    }

    /// A register that stems from a variable has its name, with a number for the version.
    fn value(&self, value: Value) -> String {
        match value {
            Value::Constant(id) => self.module.pool.constants[id].to_string(),
            Value::Register(register) => match self.function.registers[register] {
                Some(name) => {
                    format!("{}.{}", spelling(&self.module.pool.names, name), register.as_u32())
                }
                None => register.to_string(),
            },
        }
    }
}
