//! Gathers the constants of an integer sum or product: `5 + x + y + 5` becomes `x + y + 10`.
//! Ints wrap, so the order never matters; floats are left alone.

use cranelift_entity::SecondaryMap;

use crate::code::Binary::{self, Add, Mul, Sub};
use crate::code::Constant;
use crate::optimize::TooLarge;
use crate::optimize::graph::*;

/// A value with a constant added to it, or multiplied into it.
#[derive(Clone, Copy)]
struct Split {
    /// `Add` or `Mul`.
    family: Binary,
    base: Value,
    constant: i64,
    block: BlockId,
}

pub fn constants(function: &mut Function, pool: &mut Pool) -> Result<(), TooLarge> {
    let mut gatherer = Gatherer { pool, uses: function.use_counts(), splits: SecondaryMap::new() };
    for id in function.blocks.keys() {
        for step in std::mem::take(&mut function[id].steps) {
            let step = gatherer.regrouped(function, id, &step).unwrap_or(step);
            function[id].steps.push(step);
        }
    }
    Ok(())
}

struct Gatherer<'a> {
    pool: &'a mut Pool,
    uses: SecondaryMap<Register, u32>,
    splits: SecondaryMap<Register, Option<Split>>,
}

impl Gatherer<'_> {
    /// A step that applies the constants of both operands last. What has to come before it is
    /// appended to `block`.
    fn regrouped(&mut self, function: &mut Function, block: BlockId, step: &Step) -> Option<Step> {
        let (output, Expression::Binary(op @ (Add | Sub | Mul), [a, b])) = step.computation()?
        else {
            return None;
        };
        let (family, literal) = (if op == Mul { Mul } else { Add }, self.pool.int(b));
        // Taking apart a value that is needed anyway would only add a step.
        let [left, right] = [a, b].map(|operand| {
            let register = operand.register().filter(|_| a.register().is_some())?;
            let is_free = |split: &Split| {
                literal.is_some() || self.uses[register] == 1 && split.block == block
            };
            self.splits[register].filter(|split| split.family == family && is_free(split))
        });
        let [x, y] =
            [left, right].map(|side| side.map_or(i64::from(op == Mul), |side| side.constant));
        let (mut base, constant) =
            (left.map_or(a, |left| left.base), combine(op, x, literal.unwrap_or(y)));
        if literal.is_none() {
            left.or(right)?;
            let rest = Expression::Binary(op, [base, right.map_or(b, |right| right.base)]);
            let register = function.registers.push(None);
            function[block].steps.push(Step::compute(register, rest, step.span));
            base = register.into();
        }
        self.splits[output] = Some(Split { family, base, constant, block });
        left.or(right)?;
        let last = Expression::Binary(family, [base, self.pool.add(Constant::Int(constant))]);
        Some(Step::compute(output, last, step.span))
    }
}

fn combine(op: Binary, a: i64, b: i64) -> i64 {
    match op {
        Mul => a.wrapping_mul(b),
        Sub => a.wrapping_sub(b),
        _ => a.wrapping_add(b),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    #[test]
    fn the_constants_of_a_sum_and_of_a_product_meet() {
        let source = "func f(x int, y int) { print(x + 5 - (y + 1) + 5, x * 2 * y * 3) }";
        check(
            constants,
            source,
            expect![[r#"
            b0(x.0, y.1): %4 = ADD x.0, 5; %5 = ADD y.1, 1; %6 = SUB %4, %5; %8 = ADD %6, 5; %9 = MUL x.0, 2; %10 = MUL %9, y.1; %12 = MUL %10, 3; WRITE %8; WRITE %12; return
            =>
            b0(x.0, y.1): %13 = SUB x.0, y.1; %8 = ADD %13, 9; %14 = MUL x.0, y.1; %12 = MUL %14, 6; WRITE %8; WRITE %12; return
        "#]],
        );
    }

    #[test]
    fn floats_are_never_regrouped() {
        let source = "func f(x float64) { print(x + 5.0 + 5.0) }";
        check(constants, source, expect!["unchanged"]);
    }
}
