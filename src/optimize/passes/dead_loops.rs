//! Removes the loops that surely end and leave nothing behind, such as the one that copies the
//! bytes of a substring that is assigned to `_`.

use cranelift_entity::SecondaryMap;

use crate::optimize::analysis::{Counter, Definitions, Flow, Loop, Loops};
use crate::optimize::graph::*;

/// Returns whether there was one.
pub fn remove(
    function: &mut Function,
    pool: &mut Pool,
    may_be_nil: impl Fn(Register) -> bool,
) -> bool {
    let flow = Flow::new(function);
    let loops = Loops::new(&flow);
    let definitions = Definitions::new(function);
    let header_around = |block| loops.around(block).map(|found| found.header);
    let mut has_result = SecondaryMap::<BlockId, bool>::new();
    for &id in &flow.order {
        let exit = &function[id].exit;
        let inputs = function[id].steps.iter().flat_map(Step::inputs).chain(exit.inputs());
        let arguments =
            exit.edges().iter().flat_map(|e| registers(&e.arguments).map(|r| (r, e.target)));
        for (register, user) in registers(inputs).map(|register| (register, id)).chain(arguments) {
            if let Some(header) = header_around(definitions.homes[register]) {
                has_result[header] |= header_around(user) != Some(header);
            }
        }
    }
    let mut is_changed = false;
    for found in loops.simplest(function) {
        if !has_result[found.header]
            && is_silent(function, &loops, found)
            && let Some(counter) =
                Counter::of(function, (&loops, found), &definitions, &may_be_nil, pool)
        {
            function[found.header].exit.decide(counter.exit_side == 0);
            is_changed = true;
        }
    }
    is_changed
}

/// Whether a loop has no effect, and no way out but at its header.
fn is_silent(function: &Function, loops: &Loops, found: &Loop) -> bool {
    let edges = found.blocks[1..].iter().flat_map(|&block| function[block].exit.edges());
    let mut steps = found.blocks.iter().flat_map(|&block| &function[block].steps);
    steps.all(|step| step.effect().is_none())
        && edges.into_iter().all(|edge| loops.contains(found, edge.target))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    const PASS: Pass = |function, pool| {
        remove(function, pool, |_| false);
        Ok(())
    };

    #[test]
    fn a_counting_loop_without_a_result_goes() {
        let source = "func f(n int) { for i := 0; i < n; i += 1 { } }";
        check(
            PASS,
            source,
            expect![[r#"
            b0(n.0): goto b1(0)
            b1(i.6): %3 = LT i.6, n.0; if %3 == false goto b2 else b3
            b2: return
            b3: i.7 = ADD i.6, 1; goto b1(i.7)
            =>
            b0(n.0): goto b1
            b1: goto b2
            b2: return
        "#]],
        );
    }

    #[test]
    fn a_loop_that_may_never_end_stays() {
        let source = "func f(n int) { for i := 0; i <= n; i += 1 { } }";
        check(PASS, source, expect!["unchanged"]);
    }
}
