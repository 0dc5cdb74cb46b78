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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::analysis::Nilable;
    use crate::optimize::graph::Module;
    use crate::optimize::testing::*;

    fn check_called_with(argument: &str, expected: Expect) {
        let program = format!("func f(_ n: Int?) {{ write(n! + 1) }} | f(1) | f({argument})");
        let change = |module: &mut Module| {
            let nilable = Nilable::new(module);
            remove(&mut module.functions[subject()], |register| {
                nilable.contains(subject(), register)
            });
        };
        check_change(prepared_ifj23(&program), subject(), change, expected);
    }

    #[test]
    fn a_parameter_that_no_call_makes_nil_is_not_checked() {
        check_called_with(
            "2",
            expect![[r#"
            b0(n.0): if n.0 == nil goto b1 else b2
            b1: fail 53
            b2: %3 = ADD n.0, 1; WRITE %3; return
            =>
            b0(n.0): goto b2
            b2: %3 = ADD n.0, 1; WRITE %3; return
        "#]],
        );
    }

    #[test]
    fn one_call_with_input_keeps_the_check() {
        check_called_with("readInt()", expect!["unchanged"]);
    }
}
