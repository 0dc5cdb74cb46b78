//! Computes before a loop what is the same in each of its rounds.

use crate::code::{Binary, Constant, Unary};
use crate::optimize::analysis::{Dominators, Flow, Loop, Loops};
use crate::optimize::graph::*;

pub fn invariants(function: &mut Function, pool: &Pool, may_be_nil: impl Fn(Register) -> bool) {
    let found = Loops::new(&Flow::new(function)).all;
    if found.is_empty() {
        return;
    }
    // The new blocks have new registers, of which nothing is known.
    let known = function.registers.next_key();
    found.iter().for_each(|found| _ = function.insert_before(found.header, &found.entries));
    let flow = Flow::new(function);
    let (loops, dominators, mut homes) =
        (Loops::new(&flow), Dominators::new(&flow), function.homes());
    for &id in flow.order.iter().filter(|&&id| loops.depth(id) > 0) {
        for step in std::mem::take(&mut function[id].steps) {
            let mut home = id;
            if let Some((output, expression)) = step.computation() {
                let inputs = || registers(expression.inputs());
                let is_safe =
                    cannot_fail(expression, pool) && inputs().all(|r| r < known && !may_be_nil(r));
                while let Some(found) = loops.around(home)
                    && inputs().all(|input| !loops.contains(found, homes[input]))
                    && (home == found.header
                        || is_safe && is_in_every_round(home, found, &dominators))
                {
                    home = found.entries[0].from;
                }
                homes[output] = home;
            }
            function[home].steps.push(step);
        }
    }
}

/// Moving a step out of a branch that is seldom taken would make the loop's entry dearer.
pub fn is_in_every_round(block: BlockId, found: &Loop, dominators: &Dominators) -> bool {
    found.back_edges.iter().all(|edge| dominators.dominates(block, edge.from))
}

/// Whether an expression needs no check before it, other than for nil.
fn cannot_fail(expression: Expression, pool: &Pool) -> bool {
    match expression {
        Expression::Binary(Binary::IDiv, [_, divisor]) => {
            pool.small_int(divisor).is_some_and(|n| n > 0)
        }
        Expression::Binary(Binary::Div, [_, divisor]) => {
            matches!(pool.get(divisor), Some(&Constant::Float(bits)) if f64::from_bits(bits) != 0.0)
        }
        Expression::Binary(Binary::Concat | Binary::GetChar | Binary::Stri2Int, _) => false,
        Expression::Unary(Unary::Int2Char, _) => false,
        _ => !expression.inputs().contains(&Value::NIL),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    const PASS: Pass = |function, pool| {
        invariants(function, pool, |_| false);
        crate::optimize::passes::cleanup::blocks(function, pool)
    };

    #[test]
    fn a_product_of_parameters_leaves_both_loops() {
        let source = "func f(a int, b int) { for ; a != 0; { for ; b != 0; { print(a * b) } } }";
        check(
            PASS,
            source,
            expect![[r#"
            b0(a.0, b.1): goto b1
            b1: if a.0 == 0 goto b2 else b3
            b2: return
            b3: if b.1 == 0 goto b1 else b4
            b4: %5 = MUL a.0, b.1; WRITE %5; goto b3
            =>
            b0(a.0, b.1): %5 = MUL a.0, b.1; goto b1
            b1: if a.0 == 0 goto b2 else b3
            b2: return
            b3: if b.1 == 0 goto b1 else b4
            b4: WRITE %5; goto b3
        "#]],
        );
    }

    #[test]
    fn a_division_stays_behind_its_guard() {
        let source = "func f(a int, b int) { for ; a != 0; { print(a / b) } }";
        check(PASS, source, expect!["unchanged"]);
    }
}
