//! Lets a branch make the comparison that was computed for it.

use cranelift_entity::SecondaryMap;

use crate::code::{Binary, Constant, Unary};
use crate::optimize::TooLarge;
use crate::optimize::analysis::increment;
use crate::optimize::graph::*;

/// How many steps one branch takes in at a time, which keeps the work linear.
const MAX_FUSED: usize = 4;

pub fn fuse(function: &mut Function, pool: &mut Pool) -> Result<(), TooLarge> {
    let (expressions, uses) = (function.expressions(), function.use_counts());
    for block in function.blocks.values_mut() {
        let Exit::Branch(compared, edges) = &mut block.exit else { continue };
        for _ in 0..MAX_FUSED {
            let Some((operands, is_same)) = fused(*compared, &expressions, &uses, pool) else {
                break;
            };
            *compared = operands;
            compared.sort();
            if !is_same {
                edges.swap(0, 1);
            }
        }
    }
    Ok(())
}

/// Other operands for a branch, and whether they are equal in the same cases or in the others.
fn fused(
    [a, b]: [Value; 2],
    expressions: &SecondaryMap<Register, Option<Expression>>,
    uses: &SecondaryMap<Register, u32>,
    pool: &mut Pool,
) -> Option<([Value; 2], bool)> {
    let register = a.register()?;
    let is_float_zero = pool.get(b) == Some(&Constant::float(0.0));
    Some(match expressions[register]? {
        Expression::Binary(Binary::Eq, operands) => (operands, b.truth()?),
        Expression::Unary(Unary::Not, operand) => ([operand, Value::of_bool(!b.truth()?)], true),
        Expression::Unary(Unary::Int2Float, int) if is_float_zero => {
            ([int, pool.add(Constant::Int(0))], true)
        }
        _ if uses[register] > 1 => return None,
        sum if let Some((base, added)) = increment(Some(sum), pool) => {
            ([base, pool.add(Constant::Int(pool.int(b)?.wrapping_sub(added)))], true)
        }
        Expression::Binary(Binary::Sub, operands) if pool.int(b) == Some(0) => (operands, true),
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    #[test]
    fn a_negated_equality_with_a_difference_is_one_branch() {
        let source = "func f(a int, b int) { same := a - b == 0 | differ := !same | if differ { print(1) } }";
        check(
            fuse,
            source,
            expect![[r#"
            b0(a.0, b.1): %4 = SUB a.0, b.1; same.6 = EQ %4, 0; differ.8 = NOT same.6; if differ.8 == false goto b1 else b2
            b1: return
            b2: WRITE 1; return
            =>
            b0(a.0, b.1): if a.0 == b.1 goto b1 else b2
            b1: return
            b2: WRITE 1; return
        "#]],
        );
    }

    #[test]
    fn a_difference_of_floats_stays() {
        let source = "func f(a float64, b float64) { if a - b == 0.0 { print(1) } }";
        check(fuse, source, expect!["unchanged"]);
    }
}
