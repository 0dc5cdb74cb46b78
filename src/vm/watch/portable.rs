//! Stops a run where correct compilers of its source could differ.

use std::io;

use super::Watcher;
use crate::code::{Binary, Op, Unary, Value, meaning};
use crate::vm::machine::Machine;

/// No language fixes how long a string can be.
const MAX_STRING: usize = 1000;

pub struct Portable;

impl Watcher for Portable {
    fn before(&mut self, machine: &mut Machine, op: Op) -> io::Result<()> {
        let width = machine.arithmetic.width;
        let fits = |number: Option<i64>| number.is_some_and(|number| width.wrap(number) == number);
        require(match (op, &machine.operand_values(op)[..]) {
            (Op::Binary(op, ..) | Op::StackBinary(op), &[&Value::Int(a), &Value::Int(b)]) => {
                match op {
                    Binary::Add => fits(a.checked_add(b)),
                    Binary::Sub => fits(a.checked_sub(b)),
                    Binary::Mul => fits(a.checked_mul(b)),
                    _ => true,
                }
            }
            (
                Op::Unary(Unary::Float2Int, ..) | Op::StackUnary(Unary::Float2Int),
                &[&Value::Float(number)],
            ) => meaning::truncate(number, width) != width.minimum(),
            _ => true,
        })
    }

    fn after(&mut self, machine: &mut Machine, op: Op) -> io::Result<()> {
        let result = match op.target() {
            Some(variable) => machine.frames.get(variable).ok(),
            None => machine.stack.last(),
        };
        require(match result {
            Some(&Value::Float(number)) => {
                number.abs() < 1e15 && (number != 0.0 || number.is_sign_positive())
            }
            Some(&Value::String { length, .. }) => length as usize <= MAX_STRING,
            Some(Value::Nil) => !matches!(op, Op::Read(..)),
            _ => true,
        })
    }

    fn finish(&mut self, _: &mut Machine) -> io::Result<()> {
        Ok(())
    }
}

fn require(is_portable: bool) -> io::Result<()> {
    is_portable.then_some(()).ok_or_else(|| io::Error::other("the run is not portable"))
}
