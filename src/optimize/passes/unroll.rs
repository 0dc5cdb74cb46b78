//! Lets a short loop run two rounds for each pass of its label; a very short one, done twice,
//! four. Variables that change places from round to round then need fewer moves, too.

use crate::optimize::analysis::{Flow, Loops};
use crate::optimize::graph::*;
use crate::optimize::{TooLarge, ssa};

/// The most that one loop grows.
const MAX_SIZE: usize = 32;
/// The most that a function grows.
const GROWTH: usize = 128;

pub fn loops(function: &mut Function, _: &mut Pool) -> Result<(), TooLarge> {
    let loops = Loops::new(&Flow::new(function));
    let mut budget = GROWTH;
    for found in loops.simplest(function) {
        let cost = found.size(function).max(found.blocks.len()) * found.back_edges.len();
        if cost <= MAX_SIZE.min(budget) {
            budget -= cost;
            // Each way back runs on into a round of its own, which therefore needs no label.
            let rounds: Vec<_> =
                found.back_edges.iter().map(|_| found.copy_round(function)).collect();
            found
                .back_edges
                .iter()
                .zip(rounds)
                .for_each(|(&edge, round)| function[edge].target = round);
        }
    }
    if budget == GROWTH { Ok(()) } else { ssa::rebuild(function) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    #[test]
    fn a_short_loop_gets_a_second_round() {
        let source = "func f(n int) { for ; n != 0; { n = n / 2 } }";
        check(
            loops,
            source,
            expect![[r#"
            b0(n.0): goto b1(n.0)
            b1(n.4): if n.4 == 0 goto b2 else b3
            b2: return
            b3: n.5 = IDIV n.4, 2; goto b1(n.5)
            =>
            b0(n.0): goto b1(n.0)
            b1(n.6): if n.6 == 0 goto b2 else b3
            b3: n.7 = IDIV n.6, 2; goto b4(n.7)
            b4(n.8): if n.8 == 0 goto b2 else b5
            b2: return
            b5: n.9 = IDIV n.8, 2; goto b1(n.9)
        "#]],
        );
    }

    #[test]
    fn a_loop_with_a_call_stays() {
        let source = "func f(n int) { for ; n != 0; { f(n - 1) } }";
        check(loops, source, expect!["unchanged"]);
    }
}
