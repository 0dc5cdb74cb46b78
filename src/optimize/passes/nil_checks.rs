//! Removes the tests for nil of the values that cannot be nil.

use crate::code::Binary;
use crate::optimize::graph::{Action, Exit, Expression, Function, Register, Value};

/// Returns whether there was one.
pub fn remove(function: &mut Function, may_be_nil: impl Fn(Register) -> bool) -> bool {
    let is_futile = |compared: [Value; 2]| match compared {
        [Value::Register(register), Value::NIL] | [Value::NIL, Value::Register(register)] => {
            !may_be_nil(register)
        }
        _ => false,
    };
    let mut is_changed = false;
    for block in function.blocks.values_mut() {
        for step in &mut block.steps {
            if let Action::Compute(_, expression) = &mut step.action
                && matches!(*expression, Expression::Binary(Binary::Eq, compared) if is_futile(compared))
            {
                (*expression, is_changed) = (Expression::Copy(Value::of_bool(false)), true);
            }
        }
        if matches!(block.exit, Exit::Branch(compared, _) if is_futile(compared)) {
            block.exit.decide(false);
            is_changed = true;
        }
    }
    is_changed
}
