//! Joins neighbouring instructions into single actions, before the program runs.
//!
//! Every instruction gets the action that starts at it, so a jump may land anywhere.

use indexmap::IndexSet;

use super::machine::Machine;
use super::place::Place;
use crate::code::{
    Binary, ConstantId, Frame, Instruction, Op, Operand, Symbol, Unary, Variable, When,
};

#[derive(Clone)]
pub struct Entry {
    pub action: Action,
    /// The index of the first instruction that the action does not stand for.
    pub next: u32,
}

/// In the names, a digit counts the operands that come from places and not from the stack.
/// `Push`, `Store` and `Test` apply an operator to two numbers, and say where its result goes.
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
    Push0(Binary),
    Push1(Binary, Place),
    Push2(Binary, [Place; 2]),
    Store0(Binary, Place),
    Store1(Binary, Place, Place),
    Store2(Binary, [Place; 2], Place),
    Test0(Binary, Jump),
    Test1(Binary, Place, Jump),
    Test2(Binary, [Place; 2], Jump),
    /// These test any two values for equality.
    Equal0(Jump),
    Equal1(Place, Jump),
    Equal2([Place; 2], Jump),
    Unary0(Unary),
    Unary1(Unary, Place, Place),
    /// A binary operator on strings or bools.
    Other0(Binary),
    Other2(Binary, [Place; 2], Place),
    Write(Place),
    Jump(u32),
    Frames(FrameAction),
}

/// The actions after which other variables are in view, or may be.
#[derive(Clone)]
pub enum FrameAction {
    /// A call, with the prologue at its target if there is one.
    Call(u32, Option<Prologue>),
    Return,
    /// `POPFRAME` and `RETURN`.
    Leave,
}

/// A `LABEL`, a new local frame with its variables, and `POPS` into the first of them, last first.
#[derive(Clone)]
pub struct Prologue {
    pub locals: std::rc::Rc<[Symbol]>,
    pub parameters: u32,
}

impl Prologue {
    pub fn length(&self) -> usize {
        3 + self.locals.len() + self.parameters as usize
    }
}

/// A jump that is taken if a test comes out as `on`.
#[derive(Clone, Copy)]
pub struct Jump {
    pub on: bool,
    pub target: u32,
}

/// One entry for each instruction.
pub fn plan(machine: &Machine) -> Vec<Entry> {
    let prologues =
        (0..machine.code.len()).filter_map(|pc| Some((pc as u32, prologue(&machine.code[pc..])?)));
    let planner = Planner { machine, prologues: prologues.collect() };
    let mut entries: Vec<Entry> = Vec::with_capacity(machine.code.len());
    // Backwards, so that a label can join the action that follows it.
    for pc in (0..machine.code.len() as u32).rev() {
        entries.push(match (machine.code[pc as usize].op, entries.last()) {
            (Op::Label(_), Some(next)) if !matches!(next.action, Action::Step) => next.clone(),
            _ => {
                let (action, length) = planner.action(pc).unwrap_or((Action::Step, 1));
                Entry { action, next: pc + length }
            }
        });
    }
    entries.reverse();
    entries
}

/// The prologue at the start of `code`, with as many `DEFVAR`s as cannot fail.
fn prologue(code: &[Instruction]) -> Option<Prologue> {
    let ([label, create, push], rest) = code.split_first_chunk()?;
    matches!([label.op, create.op, push.op], [Op::Label(_), Op::CreateFrame, Op::PushFrame])
        .then_some(())?;
    let mut locals = IndexSet::<Symbol>::new();
    for instruction in rest {
        match instruction.op {
            Op::DefVar(Variable { frame: Frame::Local, name }) if locals.insert(name) => {}
            _ => break,
        }
    }
    let pops = &rest[locals.len()..];
    let popped = |instruction: &Instruction| match instruction.op {
        Op::Pop(Variable { frame: Frame::Local, name }) => locals.get_index_of(&name),
        _ => None,
    };
    let count = pops.first().and_then(popped).map_or(0, |last| last + 1);
    let is_in_order = pops.iter().take(count).map(popped).eq((0..count).rev().map(Some));
    Some(Prologue {
        parameters: if is_in_order { count as u32 } else { 0 },
        locals: locals.into_iter().collect(),
    })
}

struct Planner<'a, 'm> {
    machine: &'a Machine<'m>,
    /// By the index of their label.
    prologues: rustc_hash::FxHashMap<u32, Prologue>,
}

/// Where the code after an operator takes its result.
enum Sink {
    Stack,
    Place(Place),
    Jump(Jump),
}

/// The longest pattern: two pushes, an operator and a jump of two.
const WINDOW: usize = 5;

impl Planner<'_, '_> {
    /// The action at `pc`, and the number of instructions that it stands for.
    fn action(&self, pc: u32) -> Option<(Action, u32)> {
        let code = &self.machine.code[pc as usize..];
        let ops: [Op; WINDOW] =
            std::array::from_fn(|index| code.get(index).map_or(Op::Break, |i| i.op));
        self.numeric(&ops).or_else(|| self.control(&ops, pc)).or_else(|| self.simple(&ops))
    }

    fn numeric(&self, ops: &[Op; WINDOW]) -> Option<(Action, u32)> {
        let (op, operands, length) = match *ops {
            [Op::Binary(op, to, a, b), ..] if is_numeric(op) => {
                return Some((Action::Store2(op, self.places([a, b]), to.into()), 1));
            }
            [Op::Push(a), Op::Push(b), Op::StackBinary(op), ..] => (op, [Some(a), Some(b)], 3),
            [Op::Push(b), Op::StackBinary(op), ..] => (op, [None, Some(b)], 2),
            [Op::StackBinary(op), ..] => (op, [None, None], 1),
            _ => return None,
        };
        let (sink, extra) = self.sink(&ops[length..]);
        let action =
            match (sink, operands.map(|operand| operand.map(|operand| self.place(operand)))) {
                (Sink::Stack, [Some(a), Some(b)]) => Action::Push2(op, [a, b]),
                (Sink::Stack, [_, Some(b)]) => Action::Push1(op, b),
                (Sink::Stack, _) => Action::Push0(op),
                (Sink::Place(to), [Some(a), Some(b)]) => Action::Store2(op, [a, b], to),
                (Sink::Place(to), [_, Some(b)]) => Action::Store1(op, b, to),
                (Sink::Place(to), _) => Action::Store0(op, to),
                (Sink::Jump(jump), [Some(a), Some(b)]) => Action::Test2(op, [a, b], jump),
                (Sink::Jump(jump), [_, Some(b)]) => Action::Test1(op, b, jump),
                (Sink::Jump(jump), _) => Action::Test0(op, jump),
            };
        is_numeric(op).then_some((action, length as u32 + extra))
    }

    /// What `ops` do with a result that was just pushed, and how many of them that takes.
    fn sink(&self, ops: &[Op]) -> (Sink, u32) {
        match *ops {
            [Op::Pop(to), ..] => (Sink::Place(to.into()), 1),
            [
                Op::Push(Operand::Constant(id @ (ConstantId::FALSE | ConstantId::TRUE))),
                Op::StackJumpIf(when, label),
                ..,
            ] if let Some(jump) = self.jump(when, label) => {
                (Sink::Jump(Jump { on: jump.on == (id == ConstantId::TRUE), ..jump }), 2)
            }
            _ => (Sink::Stack, 0),
        }
    }

    fn control(&self, ops: &[Op; WINDOW], pc: u32) -> Option<(Action, u32)> {
        Some(match *ops {
            [Op::Push(a), Op::Push(b), Op::StackJumpIf(when, label), ..] => {
                (Action::Equal2(self.places([a, b]), self.jump(when, label)?), 3)
            }
            [Op::Push(b), Op::StackJumpIf(when, label), ..] => {
                (Action::Equal1(self.place(b), self.jump(when, label)?), 2)
            }
            [Op::StackJumpIf(when, label), ..] => (Action::Equal0(self.jump(when, label)?), 1),
            [Op::JumpIf(when, label, a, b), ..] => {
                (Action::Equal2(self.places([a, b]), self.jump(when, label)?), 1)
            }
            [Op::Jump(label), ..] => (Action::Jump(self.machine.target(label).ok()?), 1),
            [Op::Label(_), ..] => (Action::Jump(pc + 1), 1),
            [Op::Call(label), ..] => {
                let target = self.machine.target(label).ok()?;
                (Action::Frames(FrameAction::Call(target, self.prologues.get(&target).cloned())), 1)
            }
            [Op::PopFrame, Op::Return, ..] => (Action::Frames(FrameAction::Leave), 2),
            [Op::Return, ..] => (Action::Frames(FrameAction::Return), 1),
            _ => return None,
        })
    }

    fn simple(&self, ops: &[Op; WINDOW]) -> Option<(Action, u32)> {
        Some(match *ops {
            [Op::Push(from), Op::Pop(to), ..] => {
                (Action::Move { to: to.into(), from: self.place(from) }, 2)
            }
            [Op::Move(to, from), ..] => (Action::Move { to: to.into(), from: self.place(from) }, 1),
            [Op::Push(a), ..] => (Action::Push(self.place(a)), 1),
            [Op::Pop(to), ..] => (Action::Pop(to.into()), 1),
            [Op::StackUnary(op), ..] => (Action::Unary0(op), 1),
            [Op::Unary(op, to, a), ..] => (Action::Unary1(op, self.place(a), to.into()), 1),
            [Op::StackBinary(op), ..] => (Action::Other0(op), 1),
            [Op::Binary(op, to, a, b), ..] => {
                (Action::Other2(op, self.places([a, b]), to.into()), 1)
            }
            [Op::Write(a), ..] => (Action::Write(self.place(a)), 1),
            _ => return None,
        })
    }

    /// The jump that a test for equality decides.
    fn jump(&self, when: When, label: Symbol) -> Option<Jump> {
        Some(Jump { on: when == When::Equal, target: self.machine.target(label).ok()? })
    }

    fn place(&self, operand: Operand) -> Place {
        match operand {
            Operand::Variable(variable) => variable.into(),
            Operand::Constant(id) => Place::Constant(self.machine.constants[id.index()].clone()),
        }
    }

    fn places(&self, operands: [Operand; 2]) -> [Place; 2] {
        operands.map(|operand| self.place(operand))
    }
}

fn is_numeric(op: Binary) -> bool {
    use Binary::*;
    matches!(op, Add | Sub | Mul | Div | IDiv | Lt | Gt | Eq)
}

impl Action {
    pub fn places_mut(&mut self) -> impl Iterator<Item = &mut Place> {
        use Action::*;
        let places = match self {
            Push(a)
            | Pop(a)
            | Write(a)
            | Push1(_, a)
            | Store0(_, a)
            | Test1(_, a, _)
            | Equal1(a, _) => [Some(a), None, None],
            Move { to: a, from: b }
            | Push2(_, [a, b])
            | Store1(_, a, b)
            | Test2(_, [a, b], _)
            | Equal2([a, b], _)
            | Unary1(_, a, b) => [Some(a), Some(b), None],
            Store2(_, [a, b], to) | Other2(_, [a, b], to) => [Some(a), Some(b), Some(to)],
            _ => [None, None, None],
        };
        places.into_iter().flatten()
    }
}
