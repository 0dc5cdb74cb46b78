//! Reuses what was computed before, and what the branches on the way here have shown.

use cranelift_entity::SecondaryMap;

use super::algebra;
use crate::code::{Binary, Constant};
use crate::optimize::TooLarge;
use crate::optimize::analysis::{Dominators, Flow, Scoped};
use crate::optimize::graph::*;

pub fn reuse(function: &mut Function, pool: &mut Pool) -> Result<(), TooLarge> {
    let flow = Flow::new(function);
    let mut numbering = Numbering {
        pool,
        known: Scoped::new(),
        aliases: SecondaryMap::new(),
        expressions: SecondaryMap::new(),
    };
    for (id, depth) in Dominators::new(&flow).walk {
        numbering.known.enter(depth);
        if let Some(edge) = flow.only_entry(id)
            && let Exit::Branch(compared, _) = function[edge.from].exit
        {
            numbering.learn(compared, edge.side == 0);
        }
        let block = &mut function.blocks[id];
        block.steps.iter_mut().for_each(|step| numbering.step(step));
        numbering.exit(&mut block.exit);
    }
    for (copy, original) in
        numbering.aliases.iter().filter_map(|(r, to)| Some((r, (*to)?.register()?)))
    {
        function.registers[original] = function.registers[original].or(function.registers[copy]);
    }
    Ok(())
}

struct Numbering<'a> {
    pool: &'a mut Pool,
    /// The values of expressions, by their [`key`]. A copy stands for its register.
    known: Scoped<Expression, Value>,
    /// What stands for a register from its definition on.
    aliases: SecondaryMap<Register, Option<Value>>,
    expressions: SecondaryMap<Register, Option<Expression>>,
}

/// One spelling for the comparisons that have two. Arithmetic keeps its order, which decides
/// the sign of a NaN.
fn key(expression: Expression) -> Expression {
    match expression {
        Expression::Binary(Binary::Gt, [a, b]) => Expression::Binary(Binary::Lt, [b, a]),
        Expression::Binary(Binary::Eq, [a, b]) => equality([a, b]),
        other => other,
    }
}

fn equality([a, b]: [Value; 2]) -> Expression {
    Expression::Binary(Binary::Eq, [a.min(b), a.max(b)])
}

impl Numbering<'_> {
    fn alias(&self, value: Value) -> Value {
        value.replaced_by(&self.aliases)
    }

    /// The constant that a value is known to be here, or else the value.
    fn refined(&self, value: Value) -> Value {
        let value = self.alias(value);
        self.known.get(Expression::Copy(value)).unwrap_or(value)
    }

    fn step(&mut self, step: &mut Step) {
        step.inputs_mut().iter_mut().for_each(|input| *input = self.refined(*input));
        let Action::Compute(output, expression) = &mut step.action else { return };
        *expression =
            algebra::simplify(*expression, |value| self.expressions[value.register()?], self.pool);
        if let Some(value) = self.known.get(key(*expression)) {
            *expression = Expression::Copy(value);
        }
        if let Expression::Copy(value) = *expression {
            self.aliases[*output] = Some(value);
        } else {
            self.known.insert(key(*expression), (*output).into());
            self.expressions[*output] = Some(*expression);
        }
    }

    fn exit(&mut self, exit: &mut Exit) {
        // A register that is passed on usually stays where it is, and a constant needs a `MOVE`.
        // But a constant bool may well decide a later branch.
        for value in exit.values_mut() {
            *value = Some(self.refined(*value))
                .filter(|v| v.truth().is_some())
                .unwrap_or(self.alias(*value));
        }
        let Exit::Branch(compared, _) = exit else { return };
        compared.sort();
        let recorded = || self.refined(self.known.get(equality(*compared))?).truth();
        if let Some(is_equal) =
            self.pool.fold_equal(compared.map(|v| self.refined(v))).or_else(recorded)
        {
            exit.decide(is_equal);
        }
    }

    /// Takes in the outcome of a branch. Its second operand is the constant, if there is one.
    fn learn(&mut self, [a, b]: [Value; 2], is_equal: bool) {
        self.known.insert(equality([a, b]), Value::of_bool(is_equal));
        let Value::Register(register) = a else { return };
        // A computed bool is never nil, so it is one of two values.
        if let (Some(truth), Some(test)) = (b.truth(), self.expressions[register]) {
            return self.learn_test(a, test, truth == is_equal);
        }
        // 0.0 is equal to -0.0, but does not print alike.
        if is_equal && self.pool.get(b).is_some_and(|b| !matches!(b, Constant::Float(_))) {
            self.known.insert(Expression::Copy(a), b);
        }
    }

    fn learn_test(&mut self, result: Value, test: Expression, holds: bool) {
        self.known.insert(Expression::Copy(result), Value::of_bool(holds));
        self.known.insert(key(test), Value::of_bool(holds));
        if let Some([a, b]) = test.as_less().filter(|_| holds) {
            for excluded in [equality([a, b]), Expression::Binary(Binary::Lt, [b, a])] {
                self.known.insert(excluded, Value::of_bool(false));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    #[test]
    fn a_subexpression_is_computed_once() {
        let source = "func f(a int, b int) int { return (a*b + 0) * (1 * (a*b)) }";
        check(
            reuse,
            source,
            expect![[r#"
            b0(a.0, b.1): %4 = MUL a.0, b.1; %5 = ADD %4, 0; %6 = MUL a.0, b.1; %7 = MUL 1, %6; %8 = MUL %5, %7; return %8
            =>
            b0(a.0, b.1): %4 = MUL a.0, b.1; %8 = MUL %4, %4; return %8
        "#]],
        );
    }

    #[test]
    fn a_division_behind_a_test_of_its_divisor_needs_no_guard() {
        let source = "func f(a int, b int) { if b != 0 { print(a / b) } }";
        check(
            reuse,
            source,
            expect![[r#"
            b0(a.6, b.1): if b.1 == 0 goto b1 else b2
            b1: return
            b2: if b.1 == 0 goto b3 else b4
            b3: fail 9
            b4: %5 = IDIV a.6, b.1; WRITE %5; return
            =>
            b0(a.6, b.1): if b.1 == 0 goto b1 else b2
            b1: return
            b2: goto b4
            b4: %5 = IDIV a.6, b.1; WRITE %5; return
        "#]],
        );
    }

    #[test]
    fn a_float_is_compared_with_a_constant_in_one_step() {
        let source = "func f(x float64) bool { return x <= 4.0 }";
        check(
            reuse,
            source,
            expect![[r#"
            b0(x.7): %4 = LT x.7, 4.0; %5 = EQ x.7, 4.0; %6 = OR %4, %5; return %6
            =>
            b0(x.7): %6 = LT x.7, 4.000000000000001; return %6
        "#]],
        );
    }

    #[test]
    fn floats_have_no_identities() {
        let source =
            "func f(x float64, y float64) { print(x + 0.0, x * 0.0, x + y, y + x, x == x) }";
        check(reuse, source, expect!["unchanged"]);
    }
}
