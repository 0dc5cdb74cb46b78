//! Decides comparisons from the ranges of ints: a counter that starts at 1 and only rises is no
//! zero divisor, and an index that starts at 0 is not negative.

use cranelift_entity::SecondaryMap;

use super::range::Range;
use crate::code::{Binary, Unary};
use crate::optimize::TooLarge;
use crate::optimize::analysis::{Dominators, Flow, Scoped, increment};
use crate::optimize::graph::*;

/// The first walk finds the increments that cannot wrap. The second can then tell which
/// counters only ever move one way.
pub fn decide(function: &mut Function, pool: &mut Pool) -> Result<(), TooLarge> {
    let flow = Flow::new(function);
    let dominators = Dominators::new(&flow);
    let mut bounds = Bounds {
        pool,
        expressions: function.expressions(),
        ranges: Scoped::new(),
        incoming: SecondaryMap::new(),
        is_exact: SecondaryMap::new(),
    };
    let mut exits = Vec::new();
    for is_final in [false, true] {
        bounds.incoming.clear();
        for &(id, depth) in &dominators.walk {
            bounds.ranges.enter(depth);
            bounds.enter(function, &flow, id);
            bounds.block(function, id);
            if is_final {
                bounds.decide_steps(&mut function[id]);
                exits.push((id, bounds.decided_exit(&function[id].exit)));
            }
        }
    }
    exits.into_iter().for_each(|(id, exit)| function[id].exit = exit);
    Ok(())
}

struct Bounds<'a> {
    pool: &'a Pool,
    expressions: SecondaryMap<Register, Option<Expression>>,
    ranges: Scoped<Value, Range>,
    /// For a parameter, what the edges walked so far bring.
    incoming: SecondaryMap<Register, Option<Range>>,
    /// Whether a register is an increment that cannot wrap.
    is_exact: SecondaryMap<Register, bool>,
}

impl Bounds<'_> {
    fn range(&self, value: Value) -> Range {
        let constant = self.pool.small_int(value).map(|number| Range::between(number, number));
        constant.or(self.ranges.get(value)).unwrap_or(Range::ANY)
    }

    fn enter(&mut self, function: &Function, flow: &Flow, id: BlockId) {
        if let Some(edge) = flow.only_entry(id) {
            self.learn(&function[edge.from].exit, edge.side.into());
        }
        for (index, &parameter) in function[id].parameters.iter().enumerate() {
            let mut range = self.incoming[parameter].unwrap_or(Range::ANY);
            for &edge in flow.entries[id].iter().filter(|edge| flow.is_back_edge(edge.from, id)) {
                let next =
                    function[edge].arguments[index].register().filter(|&next| self.is_exact[next]);
                range = match next.and_then(|next| increment(self.expressions[next], self.pool)) {
                    Some((base, 0..)) if base == parameter.into() => {
                        Range { high: i64::MAX, ..range }
                    }
                    Some((base, _)) if base == parameter.into() => Range { low: i64::MIN, ..range },
                    _ => Range::ANY,
                };
            }
            self.ranges.insert(parameter.into(), range);
        }
    }

    /// Takes in what holds on one side of a branch.
    fn learn(&mut self, exit: &Exit, side: usize) {
        if let Some((test, true_side)) = exit.condition()
            && let Some([a, b]) = self.expressions[test].and_then(Expression::as_less)
        {
            let (lesser, greater, gap) = if side == true_side { (a, b, 1) } else { (b, a, 0) };
            let (below, above) = (self.range(lesser), self.range(greater));
            self.ranges.insert(lesser, below.below(above, gap));
            self.ranges.insert(greater, above.above(below, gap));
        } else if let (&Exit::Branch([a, b], _), 1) = (exit, side)
            && let Some(number) = self.pool.small_int(b)
        {
            self.ranges.insert(a, self.range(a).without(number));
        }
    }

    fn block(&mut self, function: &Function, id: BlockId) {
        for (output, expression) in function[id].steps.iter().filter_map(Step::computation) {
            let shifted = increment(Some(expression), self.pool)
                .and_then(|(a, by)| self.range(a).shifted(by));
            self.is_exact[output] = shifted.is_some();
            self.ranges.insert(output.into(), shifted.unwrap_or_else(|| self.range_of(expression)));
        }
        for edge in function[id].exit.edges() {
            for (&parameter, &argument) in
                function[edge.target].parameters.iter().zip(&edge.arguments)
            {
                let range = self.range(argument);
                self.incoming[parameter] =
                    Some(self.incoming[parameter].map_or(range, |r| r.union(range)));
            }
        }
    }

    fn range_of(&self, expression: Expression) -> Range {
        let (op, [a, b]) = match expression {
            Expression::Copy(value) => return self.range(value),
            // No string outgrows the machine's memory.
            Expression::Unary(Unary::StrLen, _) => return Range::between(0, SMALL),
            Expression::Unary(..) => return Range::ANY,
            Expression::Binary(op, operands) => (op, operands.map(|operand| self.range(operand))),
        };
        match op {
            Binary::Add => a.combined(b, |a, b| a + b),
            Binary::Sub => a.combined(b, |a, b| a - b),
            Binary::Mul => a.combined(b, |a, b| a * b),
            Binary::IDiv if a.low >= 0 && b.low > 0 => Range { low: 0, ..a },
            Binary::Stri2Int => Range::between(0, 255),
            _ => Range::ANY,
        }
    }

    fn decide_steps(&self, block: &mut Block) {
        for step in &mut block.steps {
            if let Action::Compute(_, expression) = &mut step.action
                && let Some([a, b]) = expression.as_less().map(|pair| pair.map(|v| self.range(v)))
                && (a.high < b.low || a.low >= b.high)
            {
                *expression = Expression::Copy(Value::of_bool(a.high < b.low));
            }
        }
    }

    fn decided_exit(&self, old: &Exit) -> Exit {
        let mut exit = old.clone();
        let Exit::Branch(compared, edges) = &mut exit else { return exit };
        // Where `a` cannot be greater, `a < b` is `a != b`, which a jump tests by itself.
        if let Some((test, true_side)) = old.condition()
            && let Some([a, b]) = self.expressions[test].and_then(Expression::as_less)
            && self.range(a).high == self.range(b).low
            && self.range(a).low < self.range(b).high
        {
            *compared = [a.min(b), a.max(b)];
            edges.swap(true_side, 1);
        }
        let [a, b] = compared.map(|value| self.range(value));
        if a.high < b.low || b.high < a.low {
            exit.decide(false);
        }
        exit
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    #[test]
    fn a_counter_that_rises_from_one_needs_no_guard() {
        let source = "func f(n int) { for i := 1; i < n; i += 1 { print(n / i) } }";
        check(
            decide,
            source,
            expect![[r#"
            b0(n.7): goto b1(1)
            b1(i.10): %3 = LT i.10, n.7; if %3 == false goto b2 else b3
            b2: return
            b3: if i.10 == 0 goto b4 else b5
            b4: fail 9
            b5: %5 = IDIV n.7, i.10; WRITE %5; i.12 = ADD i.10, 1; goto b1(i.12)
            =>
            b0(n.7): goto b1(1)
            b1(i.10): %3 = LT i.10, n.7; if %3 == false goto b2 else b3
            b2: return
            b3: goto b5
            b5: %5 = IDIV n.7, i.10; WRITE %5; i.12 = ADD i.10, 1; goto b1(i.12)
        "#]],
        );
    }

    #[test]
    fn a_counter_that_may_wrap_keeps_its_guard() {
        let source = "func f(n int) { for i := 1; i <= n; i += 1 { print(n / i) } }";
        check(decide, source, expect!["unchanged"]);
    }
}
