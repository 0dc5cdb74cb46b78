//! The state of a running program.

use string_interner::Symbol as _;

use super::console::Console;
use super::fault::Fault;
use super::frames::Frames;
use crate::code::{self, Arithmetic, Instruction, Op, Symbol, Value, string_memory};
use crate::source::Source;

pub const CALL_DEPTH_LIMIT: usize = 1_000_000;

pub struct Machine<'a> {
    pub program: &'a code::Program,
    pub source: &'a Source,
    /// The program's instructions without its comments.
    pub code: Vec<Instruction>,
    /// For each name, the index in `code` of the label so called.
    labels: Vec<Option<u32>>,
    pub arithmetic: Arithmetic,
    pub constants: Vec<Value>,

    /// The index in `code` of the next instruction.
    pub pc: usize,
    pub steps: u64,
    pub frames: Frames,
    pub stack: Vec<Value>,
    /// The index after each `CALL` that has not returned.
    pub calls: Vec<usize>,
    pub deepest_call: usize,
    pub console: Console<'a>,
}

impl<'a> Machine<'a> {
    pub fn new(
        program: &'a code::Program,
        source: &'a Source,
        arithmetic: Arithmetic,
        console: Console<'a>,
    ) -> Self {
        let is_executed = |instruction: &Instruction| instruction.op != Op::SourceLine;
        let code: Vec<_> = program.instructions.iter().copied().filter(is_executed).collect();
        let mut labels = vec![None; program.names.len()];
        for (index, instruction) in code.iter().enumerate() {
            if let Op::Label(label) = instruction.op {
                labels[label.to_usize()] = Some(index as u32);
            }
        }
        let constants = program.constants.iter().map(|c| Value::of_constant(c, arithmetic.width));
        Self {
            program,
            source,
            code,
            labels,
            arithmetic,
            pc: 0,
            steps: 0,
            constants: constants.collect(),
            frames: Frames::new(),
            stack: Vec::new(),
            calls: Vec::new(),
            deepest_call: 0,
            console,
        }
    }

    /// The next instruction, unless the program has run off its end.
    pub fn instruction(&self) -> Option<Instruction> {
        self.code.get(self.pc).copied()
    }

    /// The index of a label. A missing one is only an error once a jump to it is taken.
    pub fn target(&self, label: Symbol) -> Result<u32, Fault> {
        self.labels[label.to_usize()].ok_or(Fault::MissingLabel(label))
    }

    /// The bytes that the program holds.
    pub fn memory(&mut self) -> usize {
        self.frames.memory() + string_memory() + self.stack.capacity() * size_of::<Value>()
    }
}
