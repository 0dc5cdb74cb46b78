//! Executes one instruction, with every check that the course's interpreter makes, and in its
//! order: the target must exist, then the sources from the last, then they must have values.

use super::arrays::Arrays;
use super::fault::{Fault, Stop};
use super::machine::{CALL_DEPTH_LIMIT, Machine};
use super::read;
use crate::code::meaning::{self, Refusal};
use crate::code::{Branch, Op, Operand, Symbol, Type, Value, Variable, When};

/// The greatest code that `EXIT` may give; those above belong to the machine.
const MAX_EXIT_CODE: u8 = 49;

/// The index of the instruction that is jumped to, if any is.
type Jump = Option<usize>;

impl Machine<'_> {
    /// A fault leaves `pc`, the frames and the stacks as they were, for its report.
    pub fn step(&mut self) -> Result<(), Stop> {
        let instruction = self.instruction().ok_or(Stop::Exit(0))?;
        self.steps += 1;
        self.cost += self.cost_before[self.pc + 1] - self.cost_before[self.pc];
        let jump = self.execute(instruction.op).inspect_err(|_| self.is_mid_step = true)?;
        if jump.is_some() {
            self.jumps.note(self.pc as u32 + 1);
        }
        self.pc = jump.unwrap_or(self.pc + 1);
        Ok(())
    }

    fn execute(&mut self, op: Op) -> Result<Jump, Stop> {
        let arithmetic = self.arithmetic;
        match op {
            Op::Move(to, a) => self.store(to, [a], |[a]| Ok(a.clone()))?,
            Op::DefVar(variable) => self.frames.declare(variable)?,
            Op::CreateFrame => self.frames.create(),
            Op::PushFrame => self.frames.push()?,
            Op::PopFrame => self.frames.pop()?,
            Op::Push(a) => self.stack.push(self.value(a)?.clone()),
            Op::Pop(to) => {
                let [top] = self.top()?;
                *self.frames.get_mut(to)? = top.clone();
                self.stack.pop();
            }
            Op::Clear => self.stack.clear(),
            Op::Unary(op, to, a) => self.store(to, [a], |[a]| meaning::unary(op, a, arithmetic))?,
            Op::Binary(op, to, a, b) => {
                self.store(to, [a, b], |[a, b]| meaning::binary(op, a, b, arithmetic))?
            }
            Op::StackUnary(op) => self.replace_top(|[a]| meaning::unary(op, a, arithmetic))?,
            Op::StackBinary(op) => {
                self.replace_top(|[a, b]| meaning::binary(op, a, b, arithmetic))?
            }
            Op::SetChar(to, index, from) => self.set_char(to, index, from)?,
            Op::Type(to, a) => {
                self.frames.get(to)?;
                *self.frames.get_mut(to)? = Value::string(self.frames.get(a)?.type_name());
            }
            Op::StackType => self.replace_top(|[a]| Ok(Value::string(a.type_name())))?,
            Op::NewArray(to, size) => self.new_array(to, size)?,
            Op::ArrayGet(to, array, index) => self.array_get(to, array, index)?,
            Op::ArraySet(array, index, value) => {
                let [array, index, value] =
                    self.with_first(array, [index, value])?.map(Value::clone);
                *self.arrays.element(&array, &index)? = value;
            }
            Op::Read(to, kind) => self.read(to, kind)?,
            Op::Write(a) => self.console.write(&self.value(a)?.clone())?,
            Op::Label(_) | Op::SourceLine => {}
            Op::Call(label) => return Ok(self.call(label)?),
            Op::Return => return Ok(Some(self.calls.pop().ok_or(Fault::NoCall)?)),
            Op::Jump(label) => return Ok(Some(self.target(label)?)),
            Op::JumpIf(when, label, a, b) => {
                return Ok(self.jump_if(when, label, self.values([a, b]))?);
            }
            Op::StackJumpIf(when, label) => {
                let jump = self.jump_if(when, label, self.top())?;
                self.stack.truncate(self.stack.len() - 2);
                return Ok(jump);
            }
            Op::Computed(branch, label) => return self.execute(self.resolve(branch, label)?),
            Op::Exit(a) => return Err(Stop::Exit(self.exit_code(a)?)),
            Op::DebugPrint(a) => self.console.log_now(&self.debug_line(a)?)?,
            Op::Break => self.console.log_now(&self.dump())?,
            Op::Native(native) => self.native(native)?,
            Op::Fail(failure) => return Err(Fault::Check(failure).into()),
        }
        Ok(None)
    }

    fn value(&self, operand: Operand) -> Result<&Value, Fault> {
        match (self.frames.get(operand)?, operand) {
            (Value::Unset, Operand::Variable(variable)) => Err(Fault::Unset(variable)),
            (value, _) => Ok(value),
        }
    }

    fn values<const N: usize>(&self, operands: [Operand; N]) -> Result<[&Value; N], Fault> {
        operands.iter().rev().try_for_each(|&operand| self.frames.get(operand).map(drop))?;
        let mut values = [&Value::Nil; N];
        for (value, operand) in values.iter_mut().zip(operands) {
            *value = self.value(operand)?;
        }
        Ok(values)
    }

    /// The operands of an instruction that changes a part of its first.
    fn with_first(&self, first: Variable, [a, b]: [Operand; 2]) -> Result<[&Value; 3], Fault> {
        self.frames.get(first)?;
        self.values([first.into(), a, b])
    }

    fn top<const N: usize>(&self) -> Result<[&Value; N], Fault> {
        Ok(self.stack.last_chunk().ok_or(Fault::EmptyStack)?.each_ref())
    }

    fn store<const N: usize>(
        &mut self,
        to: Variable,
        sources: [Operand; N],
        compute: impl FnOnce([&Value; N]) -> Result<Value, Refusal>,
    ) -> Result<(), Fault> {
        self.frames.get(to)?;
        *self.frames.get_mut(to)? = compute(self.values(sources)?)?;
        Ok(())
    }

    fn replace_top<const N: usize>(
        &mut self,
        compute: impl FnOnce([&Value; N]) -> Result<Value, Refusal>,
    ) -> Result<(), Fault> {
        let result = compute(self.top()?)?;
        self.stack.truncate(self.stack.len() - N);
        self.stack.push(result);
        Ok(())
    }

    fn jump_if(
        &self,
        when: When,
        label: Symbol,
        pair: Result<[&Value; 2], Fault>,
    ) -> Result<Jump, Fault> {
        if self.program.dialect.rules().finds_label_first {
            self.target(label)?;
        }
        match pair.and_then(|[a, b]| Ok(meaning::equal(a, b)?)) {
            Ok(equal) => (When::of(equal) == when).then(|| self.target(label)).transpose(),
            Err(fault @ (Fault::Undeclared(_) | Fault::MissingFrame(_))) => Err(fault),
            // The course's interpreters take what they cannot compare for unequal, and jump
            // before they complain.
            Err(fault) if when == When::Unequal => self.target(label).and(Err(fault)),
            Err(fault) => Err(fault),
        }
    }

    fn call(&mut self, label: Symbol) -> Result<Jump, Fault> {
        let target = self.target(label)?;
        if self.calls.len() == CALL_DEPTH_LIMIT {
            return Err(Fault::CallDepthLimit);
        }
        self.calls.push(self.pc + 1);
        self.deepest_call = self.deepest_call.max(self.calls.len());
        Ok(Some(target))
    }

    /// The plain instruction that a computed jump or call now stands for.
    fn resolve(&self, branch: Branch, label: Operand) -> Result<Op, Fault> {
        let bytes = self.value(label)?.bytes().ok_or(Refusal::OperandType)?;
        let name = String::from_utf8_lossy(&bytes);
        let label =
            self.program.names.get(&name).ok_or_else(|| Fault::MissingLabel(name.into()))?;
        Ok(branch.to(label))
    }

    fn set_char(&mut self, to: Variable, index: Operand, from: Operand) -> Result<(), Fault> {
        let [string, index, from] = self.with_first(to, [index, from])?;
        let (&Value::Int(position), Value::String { .. }) = (index, from) else {
            return Err(Refusal::OperandType.into());
        };
        let byte = meaning::byte_at(string, index).and(meaning::byte_at(from, &Value::Int(0)))?;
        self.frames.get_mut(to)?.set_byte(position as usize, byte);
        Ok(())
    }

    fn new_array(&mut self, to: Variable, size: Operand) -> Result<(), Fault> {
        self.frames.get(to)?;
        let length = match *self.value(size)? {
            Value::Int(size @ 1..) => usize::try_from(size).unwrap_or(usize::MAX),
            Value::Int(_) => return Err(Refusal::ArraySize.into()),
            _ => return Err(Refusal::OperandType.into()),
        };
        self.make_room(Arrays::bytes_for(length))?;
        *self.frames.get_mut(to)? =
            Value::Array(self.arrays.create(length).ok_or(Fault::MemoryLimit)?);
        Ok(())
    }

    fn array_get(&mut self, to: Variable, array: Variable, index: Operand) -> Result<(), Fault> {
        self.frames.get(to)?;
        let [array, index] = self.values([array.into(), index])?.map(Value::clone);
        *self.frames.get_mut(to)? = match self.arrays.element(&array, &index)? {
            Value::Unset => return Err(Fault::UnsetElement),
            element => element.clone(),
        };
        Ok(())
    }

    fn read(&mut self, to: Variable, kind: Type) -> Result<(), Stop> {
        let variable = self.frames.get_mut(to)?;
        let input = &self.program.dialect.rules().input;
        *variable = read::parse(self.console.read_line()?, kind, input, self.arithmetic.width);
        Ok(())
    }

    fn exit_code(&self, operand: Operand) -> Result<u8, Fault> {
        let &Value::Int(code) = self.frames.get(operand)? else {
            return Err(Refusal::OperandType.into());
        };
        u8::try_from(code).ok().filter(|&code| code <= MAX_EXIT_CODE).ok_or(Fault::ExitCode(code))
    }
}
