//! Sends an edge past a branch whose outcome the edge's own arguments decide, as where an
//! inlined function returns `true` into an `if`.

use crate::optimize::analysis::Flow;
use crate::optimize::graph::*;
use crate::optimize::{TooLarge, ssa};

/// The most steps that are copied to save one branch.
const MAX_STEPS: usize = 4;

pub fn jumps(function: &mut Function, pool: &mut Pool) -> Result<(), TooLarge> {
    let flow = Flow::new(function);
    let mut is_changed = false;
    // From the last block to the first, so that a copy takes over the edges already threaded.
    for &id in flow.order.iter().rev() {
        let block = &function[id];
        // Passing the header of a loop would make a second way into it.
        if block.parameters.is_empty()
            || block.steps.len() > MAX_STEPS
            || block.has_call()
            || flow.is_loop_header(id)
        {
            continue;
        }
        for &edge in &flow.entries[id] {
            if let Some(is_equal) = outcome(&function[id], &function[edge].arguments, pool) {
                let copy = function.duplicate(id, &[edge]);
                function[copy].exit.decide(is_equal);
                is_changed = true;
            }
        }
    }
    if is_changed { ssa::rebuild(function) } else { Ok(()) }
}

/// How a block branches, if that follows from its arguments.
fn outcome(block: &Block, arguments: &[Value], pool: &mut Pool) -> Option<bool> {
    let Exit::Branch(compared, _) = block.exit else { return None };
    let pairs = block.parameters.iter().copied().zip(arguments.iter().copied());
    let mut known: Vec<_> = pairs.filter(|(_, value)| value.constant().is_some()).collect();
    let lookup = |known: &[(Register, Value)], value: Value| {
        known
            .iter()
            .find(|(register, _)| Value::from(*register) == value)
            .map_or(value, |pair| pair.1)
    };
    for (output, expression) in block.steps.iter().filter_map(Step::computation) {
        let folded = pool.fold(expression.map(|input| lookup(&known, input)));
        known.extend(folded.map(|constant| (output, Value::Constant(constant))));
    }
    pool.fold_equal(compared.map(|value| lookup(&known, value)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    #[test]
    fn a_known_flag_skips_its_test() {
        let source = "func f(a bool, b bool) { both := a && b | if both { print(1) } }";
        check(
            jumps,
            source,
            expect![[r#"
            b0(a.5, b.1): if a.5 == false goto b1(false) else b1(b.1)
            b1(both.8): if both.8 == false goto b2 else b3
            b2: return
            b3: WRITE 1; return
            =>
            b0(a.5, b.1): if a.5 == false goto b4 else b1(b.1)
            b4: goto b2
            b1(both.10): if both.10 == false goto b2 else b3
            b2: return
            b3: WRITE 1; return
        "#]],
        );
    }

    #[test]
    fn the_first_test_of_a_loop_stays() {
        let source = "func f() { for i := 0; i != 3; i += 1 { print(i) } }";
        check(jumps, source, expect!["unchanged"]);
    }
}
