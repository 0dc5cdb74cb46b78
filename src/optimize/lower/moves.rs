//! Replaces the parameters of blocks, and the passing of arguments and results, by copies.

use cranelift_entity::{EntityRef, SecondaryMap};
use rustc_hash::FxHashMap;

use super::allocate::Allocation;
use crate::optimize::analysis::Flow;
use crate::optimize::graph::*;
use crate::source::Span;

/// Gives each edge of a branch that has arguments a block of its own, for their copies. Returns
/// the edges to those of the new blocks that lead back into a loop.
pub fn make_room(function: &mut Function) -> Vec<EdgeId> {
    let (flow, mut back_edges) = (Flow::new(function), Vec::new());
    for &from in &flow.order {
        for edge in [0, 1].map(|side| EdgeId { from, side }) {
            if matches!(function[from].exit, Exit::Branch(..))
                && !function[edge].arguments.is_empty()
            {
                back_edges.extend(flow.is_back_edge(from, function[edge].target).then_some(edge));
                function.insert_before(function[edge].target, &[edge]);
            }
        }
    }
    back_edges
}

/// A back edge is nearly always taken, so its copies are better made before the branch, which
/// can then jump straight to the header. They must not overwrite what the other side needs.
pub fn lift_above_branch(function: &mut Function, edge: EdgeId, allocation: &Allocation) {
    let (copies, other) =
        (function[edge].target, function[EdgeId { side: 1 - edge.side, ..edge }].target);
    let is_free = |variable: Register| {
        !function[edge.from].exit.inputs().contains(&variable.into())
            && !allocation.is_needed(variable.index(), other)
    };
    if function[copies].definitions().all(is_free) {
        let steps = std::mem::take(&mut function[copies].steps);
        function[edge.from].steps.extend(steps);
    }
}

/// Renames each register to the number of its variable, and adds the copies. Returns how many
/// variables the function uses.
pub fn insert(function: &mut Function, variables: &SecondaryMap<Register, usize>) -> usize {
    function
        .blocks
        .values_mut()
        .for_each(|block| block.rename(|register| Register::new(variables[register])));
    let mut parameters = SecondaryMap::<BlockId, Vec<Register>>::new();
    for (id, block) in &mut function.blocks {
        parameters[id] = std::mem::take(&mut block.parameters);
    }
    let mut used = parameters[BlockId::ENTRY].len().max(function.results);
    let travelling = || (0..).map(Register::new);
    for (id, block) in &mut function.blocks {
        let mut steps = Vec::with_capacity(block.steps.len());
        if id == BlockId::ENTRY {
            copy_all(
                parameters[id].iter().copied().zip(travelling().map(Value::from)),
                Span::NOWHERE,
                &mut steps,
            );
        }
        for step in block.steps.drain(..) {
            if let Some(callee) = step.callee() {
                copy_all(travelling().zip(step.inputs().iter().copied()), step.span, &mut steps);
                steps.push(Step::perform(Effect::Call(callee), &[], &[], step.span));
                let results = step.outputs().iter().copied().zip(travelling().map(Value::from));
                copy_all(results, step.span, &mut steps);
            } else if step
                .computation()
                .is_none_or(|(to, value)| value != Expression::Copy(to.into()))
            {
                steps.push(step);
            }
        }
        match &mut block.exit {
            Exit::Jump(edge) => {
                let pairs = parameters[edge.target].iter().copied().zip(edge.arguments.drain(..));
                copy_all(pairs, block.span, &mut steps);
            }
            Exit::Return(values) => {
                copy_all(travelling().zip(values.drain(..)), block.span, &mut steps)
            }
            _ => {}
        }
        block.steps = steps;
        used = block.definitions().map(|register| register.index() + 1).fold(used, usize::max);
    }
    used
}

/// Appends steps that act as if all the copies, each a target and a value, happened at once.
fn copy_all(copies: impl Iterator<Item = (Register, Value)>, span: Span, steps: &mut Vec<Step>) {
    let copies: Vec<_> = copies.filter(|&(to, value)| value != to.into()).collect();
    let mut waiting: FxHashMap<_, _> = copies.iter().copied().collect();
    let mut readers = FxHashMap::<Value, usize>::default();
    copies.iter().for_each(|&(_, value)| *readers.entry(value).or_default() += 1);
    // A target can be overwritten once nothing waits to read it, which may free its source.
    let mut unwind =
        |mut next: Option<Register>, waiting: &mut FxHashMap<_, Value>, steps: &mut Vec<_>| {
            while let Some(to) =
                next.filter(|&to| readers.get(&to.into()).is_none_or(|&count| count == 0))
                && let Some(value) = waiting.remove(&to)
            {
                steps.push(Step::copy(to, value, span));
                readers.entry(value).and_modify(|count| *count -= 1);
                next = value.register();
            }
        };
    copies.iter().for_each(|&(to, _)| unwind(Some(to), &mut waiting, steps));
    // What is left forms cycles. One value of each waits on the stack.
    for &(first, _) in &copies {
        let Some(mut value) = waiting.remove(&first) else { continue };
        steps.push(Step::perform(Effect::Save, &[first.into()], &[], span));
        let mut to = first;
        while let Some(from) = value.register().filter(|&from| from != first) {
            steps.push(Step::copy(to, value, span));
            (to, value) = (from, waiting.remove(&from).unwrap_or(first.into()));
        }
        steps.push(Step::perform(Effect::Restore, &[], &[to], span));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn copies_act_at_once_however_they_are_tangled() {
        for choice in 0..5_usize.pow(5) {
            let sources: Vec<_> = (0..5).map(|place| choice / 5_usize.pow(place) % 5).collect();
            let copies = sources
                .iter()
                .enumerate()
                .map(|(to, &from)| (Register::new(to), Register::new(from).into()));
            let (mut steps, mut stack, mut variables) = (Vec::new(), Vec::new(), [0, 1, 2, 3, 4]);
            copy_all(copies, Span::NOWHERE, &mut steps);
            for step in steps {
                stack.extend(registers(step.inputs()).map(|input| variables[input.index()]));
                step.outputs()
                    .iter()
                    .for_each(|output| variables[output.index()] = stack.pop().unwrap());
            }
            assert_eq!(variables[..], sources);
        }
    }
}
