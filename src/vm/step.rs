//! Executes one instruction, with every check that the course's interpreter makes.

use super::fault::{Fault, Stop};
use super::machine::{CALL_DEPTH_LIMIT, Machine};
use super::read;
use crate::code::meaning::{self, Refusal};
use crate::code::{Binary, Op, Operand, Symbol, Type, Unary, Value, Variable, When};

/// The greatest code that `EXIT` may give; those above belong to the machine.
const MAX_EXIT_CODE: u8 = 49;

impl Machine<'_> {
    /// After an `Err`, `pc` still names the instruction that caused it.
    pub fn step(&mut self) -> Result<(), Stop> {
        let instruction = self.instruction().ok_or(Stop::Exit(0))?;
        self.steps += 1;
        self.pc = self.execute(instruction.op)?;
        Ok(())
    }

    /// Returns the index of the instruction to go on with.
    fn execute(&mut self, op: Op) -> Result<usize, Stop> {
        match op {
            Op::Move(to, a) => self.store(to, |m| m.operand(a))?,
            Op::DefVar(variable) => self.frames.declare(variable)?,
            Op::CreateFrame => self.frames.create(),
            Op::PushFrame => self.frames.push()?,
            Op::PopFrame => self.frames.pop()?,
            Op::Call(label) => return Ok(self.call(label)?),
            Op::Return => return Ok(self.calls.pop().ok_or(Fault::NoCall)?),
            Op::Push(a) => self.push(|m| m.operand(a))?,
            Op::Pop(to) => self.store(to, Self::pop)?,
            Op::Clear => self.stack.clear(),
            Op::Unary(op, to, a) => {
                self.store(to, |m| m.operand(a).and_then(|a| m.unary(op, a)))?
            }
            Op::Binary(op, to, a, b) => {
                self.store(to, |m| m.operands(a, b).and_then(|pair| m.binary(op, pair)))?;
            }
            Op::StackUnary(op) => self.push(|m| m.pop().and_then(|a| m.unary(op, a)))?,
            Op::StackBinary(op) => {
                self.push(|m| m.pop_two().and_then(|pair| m.binary(op, pair)))?
            }
            Op::SetChar(to, index, from) => self.set_char(to, index, from)?,
            Op::Type(to, a) => self.store(to, |m| m.type_name(a))?,
            Op::Read(to, kind) => self.read(to, kind)?,
            Op::Write(a) => {
                let value = self.operand(a)?;
                self.console.write(&value, self.program.dialect)?;
            }
            Op::Label(_) | Op::SourceLine => {}
            Op::Jump(label) => return Ok(self.target(label)? as usize),
            Op::JumpIf(when, label, a, b) => {
                let pair = self.operands(a, b)?;
                return Ok(self.jump_if(when, label, pair)?);
            }
            Op::StackJumpIf(when, label) => {
                let pair = self.pop_two()?;
                return Ok(self.jump_if(when, label, pair)?);
            }
            Op::Exit(a) => return Err(Stop::Exit(self.exit_code(a)?)),
            Op::DebugPrint(a) => {
                let value = self.operand(a)?;
                self.console.log_value(&value, self.program.dialect)?;
            }
            Op::Break => self.dump()?,
            Op::Native(native) => self.native(native)?,
            Op::Fail(failure) => return Err(Fault::Check(failure).into()),
        }
        Ok(self.pc + 1)
    }

    fn operand(&mut self, operand: Operand) -> Result<Value, Fault> {
        match operand {
            Operand::Constant(id) => Ok(self.constants[id.index()].clone()),
            Operand::Variable(variable) => match self.frames.variable(variable)? {
                Value::Unset => Err(Fault::Unset(variable)),
                value => Ok(value.clone()),
            },
        }
    }

    fn operands(&mut self, a: Operand, b: Operand) -> Result<[Value; 2], Fault> {
        Ok([self.operand(a)?, self.operand(b)?])
    }

    fn store(
        &mut self,
        to: Variable,
        compute: impl FnOnce(&mut Self) -> Result<Value, Fault>,
    ) -> Result<(), Fault> {
        let value = compute(self);
        // A fault of the first operand comes before those of the others.
        let variable = self.frames.variable(to)?;
        *variable = value?;
        Ok(())
    }

    fn push(
        &mut self,
        compute: impl FnOnce(&mut Self) -> Result<Value, Fault>,
    ) -> Result<(), Fault> {
        let value = compute(self)?;
        self.stack.push(value);
        Ok(())
    }

    fn pop(&mut self) -> Result<Value, Fault> {
        self.stack.pop().ok_or(Fault::EmptyStack)
    }

    fn pop_two(&mut self) -> Result<[Value; 2], Fault> {
        let top = self.pop()?;
        Ok([self.pop()?, top])
    }

    fn unary(&self, op: Unary, a: Value) -> Result<Value, Fault> {
        meaning::unary(op, &a, self.arithmetic).map_err(|refusal| Fault::refused(refusal, [a]))
    }

    fn binary(&self, op: Binary, [a, b]: [Value; 2]) -> Result<Value, Fault> {
        meaning::binary(op, &a, &b, self.arithmetic).map_err(|why| Fault::refused(why, [a, b]))
    }

    fn jump_if(&self, when: When, label: Symbol, [a, b]: [Value; 2]) -> Result<usize, Fault> {
        let equal = meaning::equal(&a, &b).map_err(|refusal| Fault::refused(refusal, [a, b]))?;
        Ok(if When::of(equal) == when { self.target(label)? as usize } else { self.pc + 1 })
    }

    fn call(&mut self, label: Symbol) -> Result<usize, Fault> {
        let target = self.target(label)?;
        if self.calls.len() == CALL_DEPTH_LIMIT {
            return Err(Fault::CallDepthLimit);
        }
        self.calls.push(self.pc + 1);
        self.deepest_call = self.deepest_call.max(self.calls.len());
        Ok(target as usize)
    }

    fn set_char(&mut self, to: Variable, index: Operand, from: Operand) -> Result<(), Fault> {
        let string = self.operand(to.into())?;
        let [index, from] = self.operands(index, from)?;
        let checked = match (&index, from.kind()) {
            (&Value::Int(position), Some(Type::String)) => meaning::byte_at(&string, &index)
                .and(meaning::byte_at(&from, &Value::Int(0)))
                .map(|byte| (position as usize, byte)),
            _ => Err(Refusal::OperandType),
        };
        // This also drops our copy of the string, which would otherwise force a new buffer.
        let (index, byte) = checked.map_err(|why| Fault::refused(why, [string, index, from]))?;
        self.frames.variable(to)?.set_byte(index, byte);
        Ok(())
    }

    fn type_name(&mut self, operand: Operand) -> Result<Value, Fault> {
        let kind = match operand {
            Operand::Constant(id) => self.constants[id.index()].kind(),
            Operand::Variable(variable) => self.frames.variable(variable)?.kind(),
        };
        Ok(Value::string(kind.map(|kind| kind.to_string()).unwrap_or_default()))
    }

    fn read(&mut self, to: Variable, kind: Type) -> Result<(), Stop> {
        let variable = self.frames.variable(to)?;
        *variable = match self.console.read_line()? {
            Some(line) => read::parse(line, kind, self.program.dialect, self.arithmetic.width),
            None => Value::Nil,
        };
        Ok(())
    }

    fn exit_code(&mut self, operand: Operand) -> Result<u8, Fault> {
        match self.operand(operand)? {
            Value::Int(code) => {
                u8::try_from(code).ok().filter(|&c| c <= MAX_EXIT_CODE).ok_or(Fault::ExitCode(code))
            }
            other => Err(Fault::refused(Refusal::OperandType, [other])),
        }
    }
}
