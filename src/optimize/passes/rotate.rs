//! Moves the test of a loop to its end, where it is the jump back. The header stays as the test
//! before the first round.

use crate::optimize::analysis::{Counter, Definitions, Flow, Loops};
use crate::optimize::graph::*;
use crate::optimize::{TooLarge, ssa};

/// The largest header that is copied.
const MAX_SIZE: usize = 12;

pub fn loops(function: &mut Function, pool: &mut Pool) -> Result<(), TooLarge> {
    let loops = Loops::new(&Flow::new(function));
    let definitions = Definitions::new(function);
    let mut plans = Vec::new();
    // Outer loops first: the header of an inner one may hold a back edge of theirs.
    for found in loops.all.iter().rev() {
        let header = &function[found.header];
        let leaves = header.exit.edges().iter().any(|edge| !loops.contains(found, edge.target));
        let jumps_back =
            found.back_edges.iter().any(|edge| matches!(function[edge.from].exit, Exit::Jump(_)));
        let is_plain = found.back_edges.iter().all(|edge| edge.from != found.header);
        if leaves && jumps_back && is_plain && header.size() <= MAX_SIZE {
            plans.push((
                found,
                Counter::of(function, (&loops, found), &definitions, |_| true, pool),
            ));
        }
    }
    for (found, counter) in &plans {
        let test = function.duplicate(found.header, &found.back_edges);
        // The last round began below the limit, so this one begins at most at it. A jump can
        // test for equality by itself, but needs an `LT` for order.
        if let (Some(counter), Exit::Branch(compared, edges)) = (counter, &mut function[test].exit)
        {
            *compared = [counter.register.into(), counter.limit];
            edges.swap(counter.exit_side, 0);
        }
    }
    if plans.is_empty() { Ok(()) } else { ssa::rebuild(function) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    #[test]
    fn a_counting_loop_ends_in_a_test_for_equality() {
        let source = "func f(n int) { for i := 0; i < n; i += 1 { print(i) } }";
        check(
            loops,
            source,
            expect![[r#"
            b0(n.0): goto b1(0)
            b1(i.6): %3 = LT i.6, n.0; if %3 == false goto b2 else b3
            b2: return
            b3: WRITE i.6; i.7 = ADD i.6, 1; goto b1(i.7)
            =>
            b0(n.0): goto b1(0)
            b1(i.8): %9 = LT i.8, n.0; if %9 == false goto b2 else b3(i.8)
            b3(i.10): WRITE i.10; i.7 = ADD i.10, 1; goto b4(i.7)
            b4(i.11): if i.11 == n.0 goto b2 else b3(i.11)
            b2: return
        "#]],
        );
    }

    #[test]
    fn a_counter_that_may_pass_its_limit_is_still_compared_for_order() {
        let source = "func f(n int) { for i := 0; i < n; i += 2 { print(i) } }";
        check(
            loops,
            source,
            expect![[r#"
            b0(n.0): goto b1(0)
            b1(i.6): %3 = LT i.6, n.0; if %3 == false goto b2 else b3
            b2: return
            b3: WRITE i.6; i.7 = ADD i.6, 2; goto b1(i.7)
            =>
            b0(n.0): goto b1(0)
            b1(i.8): %9 = LT i.8, n.0; if %9 == false goto b2 else b3(i.8)
            b3(i.10): WRITE i.10; i.7 = ADD i.10, 2; goto b4(i.7)
            b4(i.11): %12 = LT i.11, n.0; if %12 == false goto b2 else b3(i.11)
            b2: return
        "#]],
        );
    }

    #[test]
    fn a_function_without_a_loop_stays() {
        let source = "func f(n int) { if n < 1 { print(n) } }";
        check(loops, source, expect!["unchanged"]);
    }
}
