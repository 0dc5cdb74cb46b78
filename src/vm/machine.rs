//! The state of a running program.

use std::num::NonZeroU32;

use string_interner::Symbol as _;

use super::arrays::Arrays;
use super::console::{Console, Streams};
use super::fault::Fault;
use super::frames::{Frames, reserve_ahead};
use crate::code::{
    self, Arithmetic, Frame, Instruction, MEMORY_LIMIT, Op, Symbol, Value, string_memory,
};
use crate::source::Source;

pub const CALL_DEPTH_LIMIT: usize = 1_000_000;
/// By this many bytes the memory may grow between two collections, beyond doubling.
const COLLECTION_SLACK: usize = 1 << 22;

pub struct Machine<'a> {
    pub program: &'a code::Program,
    pub source: &'a Source,
    /// The program's instructions without its comments.
    pub code: Vec<Instruction>,
    /// The cost of all instructions before each index, and at the end that of all.
    pub cost_before: Vec<u64>,
    /// For each name, the index in `code` of the label so called.
    labels: Vec<Option<u32>>,
    pub arithmetic: Arithmetic,

    /// The index in `code` of the next instruction.
    pub pc: usize,
    pub steps: u64,
    /// The last of the steps was begun, and not finished.
    pub is_mid_step: bool,
    pub cost: u64,
    /// The fast path pauses once this is negative.
    pub fuel: i64,
    pub frames: Frames,
    pub stack: Vec<Value>,
    pub arrays: Arrays,
    /// The memory at which the arrays are next collected.
    next_collection: usize,
    /// The index after each `CALL` that has not returned.
    pub calls: Vec<usize>,
    pub deepest_call: usize,
    pub jumps: RecentJumps,
    pub console: Console<'a>,
}

/// The indices of the latest instructions that jumped, called or returned.
pub struct RecentJumps {
    ring: [Option<NonZeroU32>; 256],
    next: u8,
}

impl RecentJumps {
    const SHOWN: u8 = 4;

    /// Takes the index after the instruction.
    #[inline(always)]
    pub fn note(&mut self, after: u32) {
        self.ring[usize::from(self.next)] = NonZeroU32::new(after);
        self.next = self.next.wrapping_add(1);
    }

    pub fn newest_first(&self) -> impl Iterator<Item = usize> {
        let noted =
            (1..=Self::SHOWN).map_while(|age| self.ring[usize::from(self.next.wrapping_sub(age))]);
        noted.map(|after| after.get() as usize - 1)
    }
}

impl<'a> Machine<'a> {
    pub fn new<'s: 'a>(
        program: &'a code::Program,
        source: &'a Source,
        arithmetic: Arithmetic,
        streams: Streams<'s>,
        is_line_buffered: bool,
    ) -> Self {
        let is_executed = |instruction: &Instruction| instruction.op != Op::SourceLine;
        let code: Vec<_> = program.instructions.iter().copied().filter(is_executed).collect();
        let mut labels = vec![None; program.names.len()];
        let mut cost_before = vec![0];
        for (index, instruction) in code.iter().enumerate() {
            if let Op::Label(label) = instruction.op {
                labels[label.to_usize()] = Some(index as u32);
            }
            cost_before.push(cost_before[index] + u64::from(instruction.op.cost()));
        }
        Self {
            program,
            source,
            code,
            cost_before,
            labels,
            arithmetic,
            pc: 0,
            steps: 0,
            is_mid_step: false,
            cost: 0,
            fuel: 0,
            frames: Frames::new(program, arithmetic.width),
            stack: Vec::new(),
            arrays: Arrays::default(),
            next_collection: COLLECTION_SLACK,
            calls: Vec::new(),
            deepest_call: 0,
            jumps: RecentJumps { ring: [None; 256], next: 0 },
            console: Console::new(streams, &program.dialect.rules().output, is_line_buffered),
        }
    }

    /// The next instruction, unless the program has run off its end.
    pub fn instruction(&self) -> Option<Instruction> {
        self.code.get(self.pc).copied()
    }

    /// The index of a label. A missing one is only an error once a jump needs it.
    pub fn target(&self, label: Symbol) -> Result<usize, Fault> {
        let index = self.labels[label.to_usize()].map(|index| index as usize);
        index.ok_or_else(|| Fault::MissingLabel(self.program.name(label).into()))
    }

    /// The source line of an instruction, unless the compiler added that on its own.
    pub fn line_of(&self, pc: usize) -> Option<usize> {
        let span = self.code.get(pc)?.span;
        (!span.is_empty()).then(|| self.source.line_number(span.start()))
    }

    /// The values that an instruction would now read: from its sources, or from the stack.
    pub fn operand_values(&self, op: Op) -> Vec<&Value> {
        let taken = &self.stack[self.stack.len().saturating_sub(op.stack_effect().0 as usize)..];
        op.sources().filter_map(|source| self.frames.get(source).ok()).chain(taken).collect()
    }

    /// Whether the program could tell what `POPFRAME` leaves in TF.
    pub fn looks_at_temporary(&self) -> bool {
        let mut previous = Op::Break;
        self.code.iter().any(|&Instruction { op, .. }| {
            let follows_creation = std::mem::replace(&mut previous, op) == Op::CreateFrame;
            let mut variables = op.operands().filter_map(code::Operand::variable);
            variables.any(|variable| variable.frame == Frame::Temporary)
                || op == Op::Break
                || op == Op::PushFrame && !follows_creation
        })
    }

    /// Fails unless the program can hold `extra` bytes more, once its garbage is gone.
    pub fn make_room(&mut self, extra: usize) -> Result<(), Fault> {
        let needed = |machine: &Self| machine.memory().saturating_add(extra);
        if self.arrays.memory() > 0 && needed(self) > self.next_collection.min(MEMORY_LIMIT) {
            self.arrays.collect(self.frames.values().chain(&self.stack));
            self.next_collection = needed(self).saturating_mul(2).saturating_add(COLLECTION_SLACK);
        }
        let fits = needed(self) <= MEMORY_LIMIT;
        let reserved =
            fits.then(|| reserve_ahead(&mut self.stack).and(self.frames.stack.reserve_ahead()));
        reserved.flatten().ok_or(Fault::MemoryLimit)
    }

    pub fn memory(&self) -> usize {
        let stack = size_of_val(&self.stack[..]);
        self.frames.memory() + string_memory() + self.arrays.memory() + stack
    }
}
