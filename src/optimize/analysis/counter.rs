//! Recognises the loops that count by one toward a fixed limit.

use cranelift_entity::SecondaryMap;

use super::{Loop, Loops};
use crate::code::{Binary, Constant};
use crate::optimize::graph::{BlockId, Exit, Expression, Function, Pool, Register, Value};

/// A parameter of a loop's header that moves by one in each round. The header leaves the loop at
/// the latest when it reaches `limit`, so the loop ends.
pub struct Counter {
    pub register: Register,
    pub limit: Value,
    /// The side of the header's branch that leaves the loop.
    pub exit_side: usize,
}

/// How and where the registers of a function are defined.
pub struct Definitions {
    expressions: SecondaryMap<Register, Option<Expression>>,
    pub homes: SecondaryMap<Register, BlockId>,
}

impl Definitions {
    pub fn new(function: &Function) -> Self {
        Self { expressions: function.expressions(), homes: function.homes() }
    }
}

/// `(x, n)` if an expression adds the small int `n` to `x`.
pub fn increment(expression: Option<Expression>, pool: &Pool) -> Option<(Value, i64)> {
    match expression? {
        Expression::Binary(Binary::Add, [x, n]) => Some((x, pool.small_int(n)?)),
        Expression::Binary(Binary::Sub, [x, n]) => Some((x, -pool.small_int(n)?)),
        _ => None,
    }
}

impl Counter {
    pub fn of(
        function: &Function,
        (loops, found): (&Loops, &Loop),
        Definitions { expressions, homes }: &Definitions,
        may_be_nil: impl Fn(Register) -> bool,
        pool: &mut Pool,
    ) -> Option<Self> {
        let header = &function[found.header];
        let Exit::Branch(compared, edges) = &header.exit else { return None };
        let exit_side = edges.iter().position(|edge| !loops.contains(found, edge.target))?;
        let step = |value: Value, pool: &Pool| {
            let index = header.parameters.iter().position(|&p| Value::from(p) == value)?;
            let mut steps = found.back_edges.iter().map(|&edge| {
                increment(expressions[function[edge].arguments[index].register()?], pool)
            });
            let (base, step) = steps.next()??;
            (base == value && step.abs() == 1 && steps.all(|s| s == Some((base, step))))
                .then_some(step)
        };
        let is_fixed =
            |value: Value| value.register().is_none_or(|r| !loops.contains(found, homes[r]));

        let (counter, limit) = if let Some((test, true_side)) = header.exit.condition() {
            let [a, b] = expressions[test]?.as_less()?;
            match (true_side != exit_side, step(a, pool), step(b, pool)) {
                (true, Some(1), _) => (a, b),
                (true, _, Some(-1)) => (b, a),
                // `i <= n` is `i < n + 1` only if that cannot wrap.
                (false, _, Some(1)) => (b, pool.add(Constant::Int(pool.small_int(a)? + 1))),
                (false, Some(-1), _) => (a, pool.add(Constant::Int(pool.small_int(b)? - 1))),
                _ => return None,
            }
        } else {
            let [a, b] = *compared;
            let (counter, limit) = if step(a, pool).is_some() { (a, b) } else { (b, a) };
            // Wrapping around, the counter passes every int; but it never becomes nil.
            let is_int =
                pool.int(limit).is_some() || limit.register().is_some_and(|r| !may_be_nil(r));
            step(counter, pool).filter(|_| exit_side == 0 && is_int)?;
            (counter, limit)
        };
        is_fixed(limit).then_some(Self { register: counter.register()?, limit, exit_side })
    }
}
