//! Proves that a program finds every variable that it names, so that no run has to check.
//!
//! The proof holds for code as `ifjc` generates it. The globals are declared at the very start. A
//! function makes at most one frame, declares its variables at once, and drops it before it
//! returns.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::code::{Frame, Instruction, Op, Operand, Variable};
use crate::vm::machine::Machine;

type Variables = IndexSet<Variable, FxBuildHasher>;

/// The frame that the running function has made, by its index among those met; or none.
type OwnFrame = Option<usize>;

pub fn finds_all_variables(machine: &Machine) -> bool {
    let globals = declarations(&machine.code, Frame::Global);
    let states = vec![None; machine.code.len()];
    let mut prover = Prover {
        machine,
        waiting: vec![(globals.len(), None)],
        globals,
        frames: Vec::new(),
        states,
    };
    while let Some((pc, frame)) = prover.waiting.pop() {
        if prover.visit(pc, frame).is_none() {
            return false;
        }
    }
    true
}

/// The distinct variables of a frame that `code` starts by declaring.
pub fn declarations(code: &[Instruction], frame: Frame) -> Variables {
    let mut variables = Variables::default();
    for instruction in code {
        match instruction.op {
            Op::DefVar(variable) if variable.frame == frame && variables.insert(variable) => {}
            _ => break,
        }
    }
    variables
}

struct Prover<'a, 'm> {
    machine: &'a Machine<'m>,
    globals: Variables,
    frames: Vec<Variables>,
    /// For each instruction that was reached, the frame that all ways to it must agree on.
    states: Vec<Option<OwnFrame>>,
    waiting: Vec<(usize, OwnFrame)>,
}

impl Prover<'_, '_> {
    /// Gives `None` if the proof fails at this instruction.
    fn visit(&mut self, pc: usize, frame: OwnFrame) -> Option<()> {
        let Some([instruction, rest @ ..]) = self.machine.code.get(pc..) else { return Some(()) };
        if let Some(known) = self.states[pc].replace(frame) {
            return (known == frame).then_some(());
        }
        let op = instruction.op;
        let is_found = |variable| {
            self.globals.contains(&variable)
                || frame.is_some_and(|frame| self.frames[frame].contains(&variable))
        };
        op.operands().filter_map(Operand::variable).all(is_found).then_some(())?;

        let target = op.jump_target().and_then(|label| self.machine.target(label).ok());
        self.waiting
            .extend(target.map(|target| (target, frame.filter(|_| !matches!(op, Op::Call(_))))));
        let next = match (op, frame, rest) {
            (Op::CreateFrame, None, [push, rest @ ..]) if push.op == Op::PushFrame => {
                let locals = declarations(rest, Frame::Local);
                let next = (pc + 2 + locals.len(), Some(self.frames.len()));
                self.frames.push(locals);
                next
            }
            (Op::PopFrame, Some(_), _) => (pc + 1, None),
            (Op::Return, None, _) | (Op::Jump(_) | Op::Exit(_) | Op::Fail(_), ..) => {
                return Some(());
            }
            (Op::PushFrame | Op::PopFrame | Op::Return | Op::Computed(..), ..) => return None,
            _ => (pc + 1, frame),
        };
        self.waiting.push(next);
        Some(())
    }
}
