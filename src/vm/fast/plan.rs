//! Turns instructions into actions, before the program runs.
//!
//! A value that is pushed and soon taken again never reaches the data stack: the planner holds
//! it back, and the instruction that takes it reads its slot. So `PUSHS a`, `PUSHS b`, `ADDS`,
//! `POPS c` become the same one action as `ADD c a b`.

use super::action::{Action, Jump, Plan, Rare};
use super::verify;
use crate::code::{Binary, ConstantId, Frame, Op, Operand, Symbol, Unary, Value, When, Width};
use crate::vm::frames::Slot;
use crate::vm::machine::Machine;

pub fn plan(machine: &Machine) -> Plan {
    let plan = Plan {
        actions: Vec::new(),
        origins: Vec::new(),
        entries: vec![None; machine.code.len() + 1],
        is_proven: machine.arithmetic.width == Width::Bits64
            && verify::finds_all_variables(machine),
    };
    let keeps_temporary = machine.looks_at_temporary();
    let mut planner = Planner { machine, plan, held: Vec::new(), pc: 0, keeps_temporary };
    while planner.pc <= machine.code.len() {
        planner.instruction();
        planner.pc += 1;
    }
    let mut plan = planner.plan;
    for jump in plan.actions.iter_mut().filter_map(Action::jump_mut) {
        jump.to = plan.entries[jump.to as usize].expect("every label is an entry");
    }
    plan
}

struct Planner<'a, 'm> {
    machine: &'a Machine<'m>,
    plan: Plan,
    /// The top of the data stack, as far as it is held back.
    held: Vec<Held>,
    pc: usize,
    keeps_temporary: bool,
}

/// The value of a stack expression, none of whose instructions has happened yet.
struct Held {
    /// The index of its first instruction.
    origin: usize,
    /// The actions that compute its operands.
    operands: Vec<Action>,
    value: Computation,
}

/// The last step to a value, which can still be aimed at any slot.
enum Computation {
    Slot(Slot),
    Unary(Unary, Slot),
    Binary(Binary, [Slot; 2]),
}

impl Computation {
    fn into_action(self, to: Slot) -> Action {
        match self {
            Self::Slot(a) => Action::Move(to, a),
            Self::Unary(op, a) => Action::unary(op, to, a),
            Self::Binary(op, pair) => Action::binary(op, to, pair),
        }
    }

    /// A slot that has the value after `actions`: its own, or else the scratch slot of `height`.
    fn into_slot(self, height: usize, actions: &mut Vec<Action>) -> Slot {
        if let Self::Slot(slot) = self {
            return slot;
        }
        actions.push(self.into_action(Slot::scratch(height)));
        Slot::scratch(height)
    }
}

impl Planner<'_, '_> {
    /// Plans the instruction at `pc`. If it joins those that follow, `pc` moves to the last.
    fn instruction(&mut self) {
        match (self.op(0), self.held.len()) {
            (Op::Push(a), height) => {
                if height == Slot::SCRATCH {
                    self.release();
                }
                let value = Computation::Slot(self.slot(a));
                self.held.push(Held { origin: self.pc, operands: Vec::new(), value });
            }
            (Op::StackUnary(op), 1..) => {
                let (origin, operands, [a]) = self.take();
                self.held.push(Held { origin, operands, value: Computation::Unary(op, a) });
            }
            (Op::StackBinary(op), 2..) => {
                let (origin, operands, pair) = self.take();
                self.held.push(Held { origin, operands, value: Computation::Binary(op, pair) });
            }
            (Op::StackBinary(op), 1) => self.consume(|[b]| Action::TopBinary(op, b)),
            (Op::Pop(to), _) if let Some(Held { origin, operands, value }) = self.held.pop() => {
                self.add(origin, operands, value.into_action(self.slot(to)));
            }
            (Op::StackJumpIf(when, label), height @ 1..) if let Some(jump) = self.jump(label) => {
                match (when == When::Equal, height) {
                    (on, 1) => self.consume(|[b]| Action::IfTopEquals(on, b, jump)),
                    (on, _) => self.jump_on_held(on, jump),
                }
            }
            (Op::JumpIf(when, label, a, b), 1..) if self.ends_program(label) => {
                let guard = Action::Guard(when == When::Equal, self.slots([a, b]));
                if let Some(top) = self.held.last_mut() {
                    top.operands.push(guard);
                }
            }
            (Op::Label(_), _) => {
                self.release();
                self.plan.entries[self.pc] = Some(self.plan.actions.len() as u32);
            }
            (op, _) => {
                let origin = self.pc;
                let action = self.action(op).unwrap_or(Action::Step);
                self.add(origin, Vec::new(), action);
            }
        }
    }

    /// The action of an instruction that takes no held value.
    fn action(&mut self, op: Op) -> Option<Action> {
        Some(match op {
            Op::Move(to, a) => Action::Move(self.slot(to), self.slot(a)),
            Op::Unary(op, to, a) => Action::unary(op, self.slot(to), self.slot(a)),
            Op::Binary(op, to, a, b) => {
                let action = Action::binary(op, self.slot(to), self.slots([a, b]));
                self.joined_with_jump(action)
            }
            Op::ArrayGet(to, array, index) => {
                Action::Rare(Rare::ArrayGet(self.slot(to), self.slots([array.into(), index])))
            }
            Op::ArraySet(array, index, a) => {
                Action::Rare(Rare::ArraySet(self.slots([array.into(), index]), self.slot(a)))
            }
            Op::Write(a) => Action::Write(self.slot(a)),
            Op::Pop(to) => Action::Pop(self.slot(to)),
            Op::StackUnary(op) => Action::Rare(Rare::StackUnary(op)),
            Op::StackBinary(op) => Action::StackBinary(op),
            Op::Jump(label) => Action::Jump(self.jump(label)?),
            Op::JumpIf(when, label, a, b) => {
                Action::IfEqual(when == When::Equal, self.slots([a, b]), self.jump(label)?)
            }
            Op::Call(label) => Action::Call(self.jump(label)?),
            Op::Return => Action::Return(self.pc as u32 + 1, self.machine.cost_before[self.pc + 1]),
            Op::CreateFrame if self.op(1) == Op::PushFrame && !self.keeps_temporary => self.enter(),
            Op::CreateFrame => Action::Rare(Rare::CreateFrame),
            Op::PushFrame => Action::Rare(Rare::PushFrame),
            Op::PopFrame if !self.keeps_temporary && self.op(1) == Op::Return => {
                self.pc += 1;
                Action::LeaveAndReturn(self.pc as u32 + 1, self.machine.cost_before[self.pc + 1])
            }
            Op::PopFrame => Action::Rare(Rare::PopFrame),
            Op::DefVar(variable) => match variable.frame {
                Frame::Global => return None,
                Frame::Local => Action::Rare(Rare::DeclareLocal(self.slot(variable))),
                Frame::Temporary => Action::Rare(Rare::DeclareTemporary(self.slot(variable))),
            },
            _ => return None,
        })
    }

    /// Joins a comparison with a jump on its outcome that follows.
    fn joined_with_jump(&mut self, action: Action) -> Action {
        if let Action::Less(to, pair) = action
            && let Op::JumpIf(when, label, outcome, wanted) = self.op(1)
            && let Some(wanted) = self.truth(self.slot(wanted))
            && self.slot(outcome) == to
            && let Some(jump) = self.jump_from(self.pc + 1, label)
        {
            self.pc += 1;
            return Action::LessAndJump(wanted == (when == When::Equal), to, pair, jump);
        }
        action
    }

    /// The same on the stack.
    fn jump_on_held(&mut self, on: bool, jump: Jump) {
        let (origin, mut actions, [a, b]) = self.take();
        let action = match (actions.last(), self.truth(b)) {
            (Some(&Action::Less(to, pair)), Some(wanted)) if to == a => {
                actions.pop();
                Action::IfLess(wanted == on, pair, jump)
            }
            _ => Action::IfEqual(on, [a, b], jump),
        };
        self.add(origin, actions, action);
    }

    /// `CREATEFRAME` and `PUSHFRAME`, with as many `DEFVAR`s as cannot fail, and the parameters.
    fn enter(&mut self) -> Action {
        let locals = verify::declarations(&self.machine.code[self.pc + 2..], Frame::Local);
        self.pc += 1 + locals.len();
        let popped = |ahead: usize| match self.op(ahead) {
            Op::Pop(variable) => locals.get_index_of(&variable),
            _ => None,
        };
        let count = popped(1).map_or(0, |last| last + 1);
        let is_in_order = (1..=count).map(popped).eq((0..count).rev().map(Some));
        let parameters = if is_in_order { count } else { 0 };
        self.pc += parameters;
        Action::Enter(parameters as u32, locals.into_iter().map(|local| self.slot(local)).collect())
    }

    fn ends_program(&self, label: Symbol) -> bool {
        let next = self.machine.target(label).ok().and_then(|pc| self.machine.code.get(pc + 1));
        next.is_some_and(|instruction| matches!(instruction.op, Op::Fail(_) | Op::Exit(_)))
    }

    /// Takes the top `N` held values: their origin, the actions that compute them, and their slots.
    fn take<const N: usize>(&mut self) -> (usize, Vec<Action>, [Slot; N]) {
        let first = self.held.len() - N;
        let origin = self.held[first].origin;
        let mut actions = std::mem::take(&mut self.held[first].operands);
        let mut slots = [Slot::scratch(0); N];
        for (index, held) in self.held.drain(first..).enumerate() {
            actions.extend(held.operands);
            slots[index] = held.value.into_slot(first + index, &mut actions);
        }
        (origin, actions, slots)
    }

    fn consume(&mut self, action: impl FnOnce([Slot; 1]) -> Action) {
        let (origin, operands, slots) = self.take();
        self.add(origin, operands, action(slots));
    }

    /// Adds an action with those of its operands, after all that is still held.
    fn add(&mut self, origin: usize, operands: Vec<Action>, action: Action) {
        self.release();
        self.plan.entries[origin] = Some(self.plan.actions.len() as u32);
        // Before the run, only constants have values.
        let int_at = |slot: Slot| match self.machine.frames.cells[slot.index()].value {
            Value::Int(number) => Some(number),
            _ => None,
        };
        let actions = operands.into_iter().chain([action]);
        self.plan.actions.extend(actions.map(|action| action.simplified(int_at)));
        self.plan.origins.resize(self.plan.actions.len(), origin as u32);
    }

    /// Really pushes what is held.
    fn release(&mut self) {
        let mut held = std::mem::take(&mut self.held).into_iter().enumerate();
        while let Some((height, Held { origin, mut operands, value })) = held.next() {
            let first = value.into_slot(height, &mut operands);
            let push = match held.next() {
                Some((height, second)) => {
                    operands.extend(second.operands);
                    Action::PushTwo([first, second.value.into_slot(height, &mut operands)])
                }
                None => Action::Push(first),
            };
            self.add(origin, operands, push);
        }
    }

    /// The instruction `ahead` of the current one; past the end, one that is left to `step`.
    fn op(&self, ahead: usize) -> Op {
        self.machine.code.get(self.pc + ahead).map_or(Op::Break, |instruction| instruction.op)
    }

    fn jump(&self, label: Symbol) -> Option<Jump> {
        self.jump_from(self.pc, label)
    }

    /// Until all is planned, `to` is the index of an instruction.
    fn jump_from(&self, from: usize, label: Symbol) -> Option<Jump> {
        let to = self.machine.target(label).ok()?;
        let [after, target] = [from + 1, to].map(|pc| self.machine.cost_before[pc] as i64);
        let (steps, cost) = (from as i32 + 1 - to as i32, i32::try_from(after - target).ok()?);
        Some(Jump { after: from as u32 + 1, to: to as u32, steps, cost })
    }

    fn truth(&self, slot: Slot) -> Option<bool> {
        [false, true].into_iter().find(|&truth| self.slot(ConstantId::of_bool(truth)) == slot)
    }

    fn slot(&self, operand: impl Into<Operand>) -> Slot {
        self.machine.frames.slot(operand)
    }

    fn slots(&self, operands: [Operand; 2]) -> [Slot; 2] {
        operands.map(|operand| self.slot(operand))
    }
}
