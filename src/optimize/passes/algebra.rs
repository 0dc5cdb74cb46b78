//! Identities that hold for every int at every width. None is applied to floats: `x + 0.0` is
//! not `x` for -0, nor `x * 0.0` zero for a NaN.

use crate::code::Binary::*;
use crate::code::{Constant, Unary};
use crate::optimize::graph::{Expression, Pool, Value};

/// A cheaper or more usual expression with the same value. `definition` tells how an operand
/// was computed.
pub fn simplify(
    expression: Expression,
    definition: impl Fn(Value) -> Option<Expression>,
    pool: &mut Pool,
) -> Expression {
    let simpler = match expression {
        _ if let Some(constant) = pool.fold(expression) => {
            Some(Expression::Copy(Value::Constant(constant)))
        }
        Expression::Binary(op @ (Add | Mul), [a, b])
            if pool.int(a).is_some() && b.register().is_some() =>
        {
            return simplify(Expression::Binary(op, [b, a]), definition, pool);
        }
        Expression::Binary(Or, [a, b]) => {
            definition(a).zip(definition(b)).and_then(|(a, b)| or_equal(a, b, pool))
        }
        Expression::Binary(Concat, [a, b]) => {
            let is_empty = |value| pool.get(value) == Some(&Constant::String(Box::default()));
            (is_empty(a).then_some(b).or(is_empty(b).then_some(a))).map(Expression::Copy)
        }
        Expression::Binary(Lt | Gt, [a, b]) if a == b => {
            Some(Expression::Copy(Value::of_bool(false)))
        }
        Expression::Binary(op, [a, b]) => match (op, pool.int(b)) {
            (Add | Sub, Some(0)) | (Mul | IDiv, Some(1)) => Some(Expression::Copy(a)),
            (Mul, Some(0)) => Some(Expression::Copy(b)),
            _ => None,
        },
        Expression::Unary(Unary::Not, a) => definition(a).and_then(|a| opposite(a, pool)),
        _ => None,
    };
    simpler.unwrap_or(expression)
}

fn opposite(test: Expression, pool: &mut Pool) -> Option<Expression> {
    let (op, a, bound) = match test {
        Expression::Unary(Unary::Not, a) => return Some(Expression::Copy(a)),
        Expression::Binary(Lt, [a, b]) => (Gt, a, pool.small_int(b)? - 1),
        Expression::Binary(Gt, [a, b]) => (Lt, a, pool.small_int(b)? + 1),
        _ => return None,
    };
    Some(Expression::Binary(op, [a, pool.add(Constant::Int(bound))]))
}

/// `x <= c` on floats takes three instructions, but is `x <` the next float after `c`.
fn or_equal(strict: Expression, equal: Expression, pool: &mut Pool) -> Option<Expression> {
    let Expression::Binary(op @ (Lt | Gt), [x, bound]) = strict else { return None };
    let &Constant::Float(bits) = pool.get(bound)? else { return None };
    let next = if op == Lt { f64::next_up } else { f64::next_down }(f64::from_bits(bits));
    (equal == Expression::Binary(Eq, [x, bound]) && next.is_finite())
        .then(|| Expression::Binary(op, [x, pool.add(Constant::float(next))]))
}
