//! The frame, the labels and the exits of one function.

use super::Generator;
use super::naming::Naming;
use crate::code::{self, Failure, Instruction, Op, Symbol, Variable};
use crate::ir::{self, VariableId};
use crate::source::Span;

pub struct FunctionGenerator<'a> {
    pub ir: &'a ir::Program,
    pub code: &'a mut code::Program,
    pub naming: &'a Naming,
    pub scratch: [Variable; 2],
    label: Symbol,
    /// The source of the instructions being emitted.
    pub span: Span,
    /// The number of constructs that have labels.
    constructs: usize,
    /// Variables for values that have to wait; statements use them like a stack.
    temporaries: Vec<Variable>,
    pub temporaries_in_use: usize,
    pub loops: Vec<OpenLoop>,
    /// Where the guards jump. These stand after the body, out of the way.
    failures: Vec<(Symbol, Failure, Span)>,
    /// Space to spell a label in.
    spelling: String,
}

/// An `if`, a loop or an operator that needs labels, by its number in the function.
#[derive(Clone, Copy)]
pub struct Construct(&'static str, usize);

/// A loop whose body is being generated.
pub struct OpenLoop {
    pub construct: Construct,
    /// Its step needs a label.
    pub is_continued: bool,
}

impl<'a> FunctionGenerator<'a> {
    pub(super) fn new(generator: &'a mut Generator, label: Symbol, span: Span) -> Self {
        Self {
            ir: generator.ir,
            code: &mut generator.code,
            naming: &generator.naming,
            scratch: generator.scratch,
            label,
            span,
            constructs: 0,
            temporaries: Vec::new(),
            temporaries_in_use: 0,
            loops: Vec::new(),
            failures: Vec::new(),
            spelling: String::new(),
        }
    }

    /// All variables are declared on entry, because a `DEFVAR` must not run twice.
    pub fn generate(mut self, parameters: usize, locals: &[VariableId], block: &ir::Block) {
        let header = self.span;
        self.quote_source();
        self.emit_all([Op::Label(self.label), Op::CreateFrame, Op::PushFrame]);
        let naming = self.naming;
        self.emit_all(locals.iter().map(|&id| Op::DefVar(naming.variable(id))));
        let end_of_declarations = self.code.instructions.len();
        self.emit_all(locals[..parameters].iter().rev().map(|&id| Op::Pop(naming.variable(id))));

        self.block(block);
        self.span = header;
        if self.is_reachable() {
            self.leave();
        }
        for (label, failure, span) in std::mem::take(&mut self.failures) {
            self.span = span;
            self.emit_all([Op::Label(label), Op::Fail(failure)]);
        }
        let declare = |&temporary| Instruction { op: Op::DefVar(temporary), span: header };
        let place = end_of_declarations..end_of_declarations;
        self.code.instructions.splice(place, self.temporaries.iter().map(declare));
    }

    #[inline]
    pub fn emit(&mut self, op: Op) {
        self.code.instructions.push(Instruction { op, span: self.span });
    }

    pub fn emit_all(&mut self, ops: impl IntoIterator<Item = Op>) {
        ops.into_iter().for_each(|op| self.emit(op));
    }

    pub fn quote_source(&mut self) {
        if !self.span.is_empty() {
            self.emit(Op::SourceLine);
        }
    }

    pub fn leave(&mut self) {
        self.emit_all([Op::PopFrame, Op::Return]);
    }

    /// Whether the last instruction lets control go on to the next.
    pub fn is_reachable(&self) -> bool {
        let last = self.code.instructions.last().map(|instruction| instruction.op);
        !matches!(last, Some(Op::Return | Op::Jump(_) | Op::Fail(_)))
    }

    pub fn construct(&mut self, kind: &'static str) -> Construct {
        self.constructs += 1;
        Construct(kind, self.constructs)
    }

    /// A label such as `main$if2$else`.
    pub fn label(&mut self, Construct(kind, number): Construct, part: &str) -> Symbol {
        let mut digits = itoa::Buffer::new();
        self.spelling.clear();
        self.spelling.extend([
            self.code.name(self.label),
            "$",
            kind,
            digits.format(number),
            "$",
            part,
        ]);
        self.code.names.get_or_intern(&self.spelling)
    }

    /// The label of an exit with `failure`, blamed on the current span.
    pub fn failure(&mut self, failure: Failure) -> Symbol {
        let guard = self.construct("guard");
        let label = self.label(guard, "fail");
        self.failures.push((label, failure, self.span));
        label
    }

    pub fn temporary(&mut self) -> Variable {
        self.temporaries_in_use += 1;
        if self.temporaries.len() < self.temporaries_in_use {
            let name = self.code.names.get_or_intern(format!("%{}", self.temporaries_in_use));
            self.temporaries.push(Variable::local(name));
        }
        self.temporaries[self.temporaries_in_use - 1]
    }
}
