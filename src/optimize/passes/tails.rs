//! Gives each path its own copy of the short end of a loop or of a function, in place of a jump
//! to a shared one.

use crate::optimize::analysis::Flow;
use crate::optimize::graph::*;
use crate::optimize::{TooLarge, ssa};

/// The largest block that is copied.
const MAX_SIZE: usize = 8;
/// The most that a function grows.
const GROWTH: usize = 200;

pub fn duplicate(function: &mut Function, _: &mut Pool) -> Result<(), TooLarge> {
    let flow = Flow::new(function);
    let mut budget = GROWTH;
    // From the last block to the first, so that a copy takes over the edges already changed.
    for &id in flow.order.iter().rev() {
        let block = &function[id];
        let is_end = matches!(block.exit, Exit::Return(_))
            || block.exit.edges().iter().any(|edge| flow.is_back_edge(id, edge.target));
        let cost = block.size() * flow.entries[id].len().saturating_sub(1);
        if is_end && block.size() <= MAX_SIZE && cost <= budget && !flow.is_loop_header(id) {
            budget -= cost;
            flow.entries[id].iter().skip(1).for_each(|&edge| _ = function.duplicate(id, &[edge]));
        }
    }
    if budget == GROWTH { Ok(()) } else { ssa::rebuild(function) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    #[test]
    fn both_arms_get_their_own_return() {
        let source =
            "func f(a int) int { if a == 0 { print(1) } else { print(2) } | return a + 1 }";
        check(
            duplicate,
            source,
            expect![[r#"
            b0(a.0): if a.0 == 0 goto b1 else b2
            b1: WRITE 1; goto b3
            b2: WRITE 2; goto b3
            b3: %2 = ADD a.0, 1; return %2
            =>
            b0(a.0): if a.0 == 0 goto b1 else b2
            b1: WRITE 1; goto b4
            b4: %3 = ADD a.0, 1; return %3
            b2: WRITE 2; goto b3
            b3: %4 = ADD a.0, 1; return %4
        "#]],
        );
    }

    #[test]
    fn a_join_in_the_middle_stays() {
        let source =
            "func f(a int) int { if a == 0 { print(1) } | if a == 1 { return 1 } | return 2 }";
        check(duplicate, source, expect!["unchanged"]);
    }
}
