//! Runs the first round of a loop on its own where that settles something for all the others:
//! a check of a value that does not change, and the division behind it.

use super::hoist::is_in_every_round;
use crate::optimize::analysis::{Dominators, Flow, Loops};
use crate::optimize::graph::*;
use crate::optimize::{TooLarge, ssa};

/// The largest loop that is copied.
const MAX_SIZE: usize = 60;
/// The most that a function grows.
const GROWTH: usize = 400;

pub fn loops(function: &mut Function, _: &mut Pool) -> Result<(), TooLarge> {
    let flow = Flow::new(function);
    let loops = Loops::new(&flow);
    if loops.all.is_empty() {
        return Ok(());
    }
    let (dominators, homes) = (Dominators::new(&flow), function.homes());
    let mut budget = GROWTH;
    let mut chosen = loops.simplest(function);
    chosen.retain(|found| {
        let is_fixed =
            |inputs: &[Value]| registers(inputs).all(|r| !loops.contains(found, homes[r]));
        let repeats_itself = |&id: &BlockId| {
            let block = &function[id];
            let is_check =
                block.exit.edges().iter().any(|edge| !loops.contains(found, edge.target));
            let mut computations = block.steps.iter().filter_map(Step::computation);
            is_in_every_round(id, found, &dominators)
                && (is_check && is_fixed(block.exit.inputs())
                    || computations.any(|(_, e)| is_fixed(e.inputs())))
        };
        let size = found.size(function);
        let is_chosen = size <= MAX_SIZE.min(budget) && found.blocks.iter().any(repeats_itself);
        budget -= if is_chosen { size } else { 0 };
        is_chosen
    });
    // Loops that follow one another share edges, so each gets a block of its own to enter by.
    let entries: Vec<_> =
        chosen.iter().map(|l| function.insert_before(l.header, &l.entries)).collect();
    for (found, from) in chosen.iter().zip(entries) {
        function[EdgeId { from, side: 0 }].target = found.copy_round(function);
    }
    if chosen.is_empty() { Ok(()) } else { ssa::rebuild(function) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    #[test]
    fn a_loop_with_a_fixed_divisor_gets_a_first_round() {
        let source = "func f(n int, d int) { for ; n != 0; { n = n / d } }";
        check(
            loops,
            source,
            expect![[r#"
            b0(n.5, d.1): goto b1(n.5)
            b1(n.8): if n.8 == 0 goto b2 else b3
            b2: return
            b3: if d.1 == 0 goto b4 else b5
            b4: fail 9
            b5: n.10 = IDIV n.8, d.1; goto b1(n.10)
            =>
            b0(n.5, d.1): goto b6
            b6: goto b7(n.5)
            b7(n.11): if n.11 == 0 goto b2 else b8
            b8: if d.1 == 0 goto b4 else b9
            b9: n.12 = IDIV n.11, d.1; goto b1(n.12)
            b1(n.13): if n.13 == 0 goto b2 else b3
            b2: return
            b3: if d.1 == 0 goto b4 else b5
            b4: fail 9
            b5: n.14 = IDIV n.13, d.1; goto b1(n.14)
        "#]],
        );
    }

    #[test]
    fn a_loop_in_which_all_varies_stays() {
        let source = "func f(n int) { for ; n != 0; { n = 7 / n } }";
        check(loops, source, expect!["unchanged"]);
    }
}
