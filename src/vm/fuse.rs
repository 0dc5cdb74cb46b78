//! Joins neighbouring instructions into single actions, before the program runs.
//!
//! Every instruction gets the action that starts at it, so a jump may land anywhere.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::frames::Place;
use super::machine::Machine;
use crate::code::{
    Binary, ConstantId, Frame, Instruction, Op, Operand, Symbol, Unary, Variable, When,
};

pub struct Plan {
    /// One entry for each instruction.
    pub entries: Vec<Entry>,
    /// The variables of all the [`Action::Enter`]s.
    pub locals: Vec<Symbol>,
}

#[derive(Clone)]
pub struct Entry {
    pub action: Action,
    /// The number of instructions that the action stands for.
    pub length: u32,
}

/// In the names, a digit counts the operands that come from places and not from the stack.
#[derive(Clone)]
#[repr(u8)]
pub enum Action {
    /// Left to [`Machine::step`].
    Step,
    Push(Place),
    Pop(Place),
    Move {
        to: Place,
        from: Place,
    },
    Numeric0(Binary, Sink),
    Numeric1(Binary, Place, Sink),
    Numeric2(Binary, Place, Place, Sink),
    Unary0(Unary),
    Unary1 {
        op: Unary,
        to: Place,
        a: Place,
    },
    /// A binary operator on strings or bools.
    Other2 {
        op: Binary,
        to: Place,
        a: Place,
        b: Place,
    },
    Other0(Binary),
    Write(Place),
    Jump(u32),
    JumpIf0(When, u32),
    JumpIf1(When, u32, Place),
    JumpIf2(When, u32, Place, Place),
    Call(u32),
    Return,
    /// A new local frame with the variables in this range of [`Plan::locals`].
    Enter(Range<u32>),
    /// `POPFRAME` and `RETURN`.
    Leave,
}

/// Where the result of a numeric operator goes.
#[derive(Clone, Copy)]
#[repr(u8)]
pub enum Sink {
    Stack,
    Place(Place),
    /// Decides a jump, which is taken if the result is this bool.
    Jump(bool, u32),
}

pub fn plan(machine: &Machine) -> Plan {
    let mut planner = Planner { machine, locals: Vec::new() };
    let mut entries: Vec<Entry> = Vec::with_capacity(machine.code.len());
    // Backwards, so that a label can join the action that follows it.
    for pc in (0..machine.code.len()).rev() {
        let entry = match (machine.code[pc].op, entries.last()) {
            (Op::Label(_), Some(next)) if !matches!(next.action, Action::Step) => {
                Some((next.action.clone(), next.length + 1))
            }
            _ => planner.action(pc),
        };
        let (action, length) = entry.unwrap_or((Action::Step, 1));
        entries.push(Entry { action, length });
    }
    entries.reverse();
    Plan { entries, locals: planner.locals }
}

struct Planner<'a, 'm> {
    machine: &'a Machine<'m>,
    locals: Vec<Symbol>,
}

/// The longest pattern but a function's prologue: two pushes, an operator and a sink of three.
const WINDOW: usize = 6;

impl Planner<'_, '_> {
    fn action(&mut self, pc: usize) -> Option<(Action, u32)> {
        let code = &self.machine.code[pc..];
        let op_at = |index| code.get(index).map_or(Op::Break, |found: &Instruction| found.op);
        let ops: [Op; WINDOW] = std::array::from_fn(op_at);
        match ops {
            [Op::CreateFrame, Op::PushFrame, ..] => Some(self.enter(&code[2..])),
            _ => self.numeric(&ops).or_else(|| self.jump(&ops)).or_else(|| simple(&ops, pc)),
        }
    }

    fn numeric(&self, ops: &[Op; WINDOW]) -> Option<(Action, u32)> {
        match *ops {
            [Op::Push(a), Op::Push(b), Op::StackBinary(op), ..] if is_numeric(op) => {
                let (sink, length) = self.sink(&ops[3..]);
                Some((Action::Numeric2(op, a.into(), b.into(), sink), 3 + length))
            }
            [Op::Push(b), Op::StackBinary(op), ..] if is_numeric(op) => {
                let (sink, length) = self.sink(&ops[2..]);
                Some((Action::Numeric1(op, b.into(), sink), 2 + length))
            }
            [Op::StackBinary(op), ..] if is_numeric(op) => {
                let (sink, length) = self.sink(&ops[1..]);
                Some((Action::Numeric0(op, sink), 1 + length))
            }
            [Op::Binary(op, to, a, b), ..] if is_numeric(op) => {
                Some((Action::Numeric2(op, a.into(), b.into(), Sink::Place(to.into())), 1))
            }
            _ => None,
        }
    }

    /// What `ops` do with a result that was just pushed, and how many of them that takes.
    fn sink(&self, ops: &[Op]) -> (Sink, u32) {
        let jump = |operand: Operand, when: When, label: Symbol| {
            let truth = [ConstantId::FALSE, ConstantId::TRUE].map(Operand::from);
            let is_true = truth.iter().position(|&constant| constant == operand)? == 1;
            let target = self.machine.target(label).ok()?;
            Some((Sink::Jump(is_true == (when == When::Equal), target), 2))
        };
        let sink = match *ops {
            [Op::Pop(to), ..] => Some((Sink::Place(to.into()), 1)),
            [Op::Push(operand), Op::StackJumpIf(when, label), ..] => jump(operand, when, label),
            _ => None,
        };
        sink.unwrap_or((Sink::Stack, 0))
    }

    fn jump(&self, ops: &[Op; WINDOW]) -> Option<(Action, u32)> {
        let target = |label| self.machine.target(label).ok();
        Some(match *ops {
            [Op::Push(a), Op::Push(b), Op::StackJumpIf(when, label), ..] => {
                (Action::JumpIf2(when, target(label)?, a.into(), b.into()), 3)
            }
            [Op::Push(b), Op::StackJumpIf(when, label), ..] => {
                (Action::JumpIf1(when, target(label)?, b.into()), 2)
            }
            [Op::StackJumpIf(when, label), ..] => (Action::JumpIf0(when, target(label)?), 1),
            [Op::JumpIf(when, label, a, b), ..] => {
                (Action::JumpIf2(when, target(label)?, a.into(), b.into()), 1)
            }
            [Op::Jump(label), ..] => (Action::Jump(target(label)?), 1),
            [Op::Call(label), ..] => (Action::Call(target(label)?), 1),
            _ => return None,
        })
    }

    /// A prologue, with as many of the following `DEFVAR`s as cannot fail.
    fn enter(&mut self, code: &[Instruction]) -> (Action, u32) {
        let mut seen = FxHashSet::default();
        let start = self.locals.len() as u32;
        self.locals.extend(code.iter().map_while(|instruction| match instruction.op {
            Op::DefVar(Variable { frame: Frame::Local, name }) => seen.insert(name).then_some(name),
            _ => None,
        }));
        let end = self.locals.len() as u32;
        (Action::Enter(start..end), 2 + end - start)
    }
}

fn simple(ops: &[Op; WINDOW], pc: usize) -> Option<(Action, u32)> {
    Some(match *ops {
        [Op::Push(from), Op::Pop(to), ..] => (Action::Move { to: to.into(), from: from.into() }, 2),
        [Op::Move(to, from), ..] => (Action::Move { to: to.into(), from: from.into() }, 1),
        [Op::Push(a), ..] => (Action::Push(a.into()), 1),
        [Op::Pop(to), ..] => (Action::Pop(to.into()), 1),
        [Op::StackUnary(op), ..] => (Action::Unary0(op), 1),
        [Op::Unary(op, to, a), ..] => (Action::Unary1 { op, to: to.into(), a: a.into() }, 1),
        [Op::StackBinary(op), ..] => (Action::Other0(op), 1),
        [Op::Binary(op, to, a, b), ..] => {
            (Action::Other2 { op, to: to.into(), a: a.into(), b: b.into() }, 1)
        }
        [Op::Write(a), ..] => (Action::Write(a.into()), 1),
        [Op::PopFrame, Op::Return, ..] => (Action::Leave, 2),
        [Op::Return, ..] => (Action::Return, 1),
        [Op::Label(_), ..] => (Action::Jump(pc as u32 + 1), 1),
        _ => return None,
    })
}

fn is_numeric(op: Binary) -> bool {
    use Binary::*;
    matches!(op, Add | Sub | Mul | Div | IDiv | Lt | Gt | Eq)
}

impl Plan {
    /// Corrects the places of the action that the machine is about to execute.
    pub fn relocate(&mut self, machine: &mut Machine) {
        let Some(entry) = self.entries.get_mut(machine.pc) else { return };
        let mut relocate = |place: &mut Place| machine.frames.relocate(place);
        match &mut entry.action {
            Action::Push(a)
            | Action::Pop(a)
            | Action::Write(a)
            | Action::Numeric1(_, a, _)
            | Action::JumpIf1(.., a) => relocate(a),
            Action::Move { to: a, from: b }
            | Action::Numeric2(_, a, b, _)
            | Action::Unary1 { to: a, a: b, .. }
            | Action::JumpIf2(.., a, b) => [a, b].into_iter().for_each(&mut relocate),
            Action::Other2 { to, a, b, .. } => [to, a, b].into_iter().for_each(&mut relocate),
            _ => {}
        }
        if let Action::Numeric0(.., sink) | Action::Numeric1(.., sink) | Action::Numeric2(.., sink) =
            &mut entry.action
            && let Sink::Place(place) = sink
        {
            relocate(place);
        }
    }
}
