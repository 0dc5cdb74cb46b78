//! Lists of values, in which a call that comes last gives all of its results.

use super::call::Results;
use super::{Checker, Typed};
use crate::front::tree::{ExprId, ExprKind};
use crate::ir::{self, VariableId};
use crate::languages::ifj21::tree::Type;

/// The right side of an assignment, the arguments of a call, or what `return` gives.
pub struct Values {
    /// One for each value. Those of `spread` all have its expression.
    pub items: Vec<Typed>,
    /// For each item, whether evaluating it can be observed.
    pub effects: Vec<bool>,
    /// How many of the items stand in the source. The rest are further results of the last.
    pub written: usize,
    /// The last call, unless it has exactly one result.
    pub spread: Option<Results>,
    /// False if a mistake hides even the number of values.
    pub is_known: bool,
}

impl Values {
    /// The number of items that are expressions of their own.
    pub fn singles(&self) -> usize {
        self.items.len() - self.spread.as_ref().map_or(0, |call| call.types.len())
    }
}

impl Checker<'_> {
    pub fn values(&mut self, written: &[ExprId]) -> Values {
        let mut values = Values {
            items: Vec::new(),
            effects: Vec::new(),
            written: written.len(),
            spread: None,
            is_known: true,
        };
        for (index, &id) in written.iter().enumerate() {
            let (is_last, before, span) =
                (index + 1 == written.len(), self.state.effects, self.exprs[id].span);
            match self.exprs[id].kind {
                ExprKind::Call(_) if is_last => {
                    self.require_call_here(id, written.len() > 1);
                    let Some(call) = self.call(id) else {
                        return Values { is_known: false, ..values };
                    };
                    values.items.extend(call.types.iter().map(|&kind| Typed {
                        expr: call.expr,
                        kind: Some(kind),
                        span,
                    }));
                    values.written -= usize::from(call.types.is_empty());
                    values.spread = Some(call).filter(|call| call.types.len() != 1);
                }
                ExprKind::Call(_) => values.items.push(self.call_in_list(id)),
                // An unclosed string may have swallowed more values.
                ExprKind::Error(None) if is_last => return Values { is_known: false, ..values },
                _ => values.items.push(self.expr(id)),
            }
            values.effects.resize(values.items.len(), self.state.effects > before);
        }
        values
    }

    /// Expressions that yield a value for each of the `wanted` types that the list has one for.
    /// The further results of a call are dropped.
    pub fn fitted(&mut self, mut values: Values, wanted: &[Option<Type>]) -> Vec<ir::ExprId> {
        let (singles, spread) = (values.singles(), values.spread.take());
        let mut exprs: Vec<_> =
            (0..singles).map(|index| self.fit(values.items[index], wanted.get(index))).collect();
        let wanted = wanted.get(singles..).unwrap_or_default();
        exprs.extend(spread.map(|call| {
            let is_widened = |(&kind, &wanted): (&Type, &Option<Type>)| {
                kind == Type::Integer && wanted == Some(Type::Number)
            };
            if call.types.len() <= wanted.len() && !call.types.iter().zip(wanted).any(is_widened) {
                return call.expr;
            }
            let (block, results) = self.unpacked(&call, wanted.len());
            let results: Vec<_> = results
                .into_iter()
                .zip(wanted)
                .map(|(value, kind)| self.fit(value, Some(kind)))
                .collect();
            self.cx.ir.expr(ir::ExprKind::sequence(block, results), call.span)
        }));
        exprs
    }

    fn fit(&mut self, value: Typed, wanted: Option<&Option<Type>>) -> ir::ExprId {
        wanted.copied().flatten().map_or(value, |wanted| self.converted(value, wanted)).expr
    }

    /// What makes a call and keeps at most `count` of its results, and those results.
    pub fn unpacked(&mut self, call: &Results, count: usize) -> (ir::Block, Vec<Typed>) {
        let kept = call.types.iter().take(count);
        let kept: Vec<(VariableId, Type)> = kept
            .map(|&kind| (self.scopes.temporary(self.cx, "result", Some(kind)), kind))
            .collect();
        let targets =
            (0..call.types.len()).map(|index| kept.get(index).map(|(id, _)| *id)).collect();
        let results = kept
            .into_iter()
            .map(|(id, kind)| self.cx.typed(ir::ExprKind::Variable(id), kind, call.span))
            .collect();
        (vec![ir::Stmt::assign_all(targets, [call.expr].into(), call.span)], results)
    }
}
