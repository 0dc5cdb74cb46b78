//! Keeps on the data stack, around a recursive call, the values that are needed after it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::liveness::Liveness;
use crate::optimize::analysis::Flow;
use crate::optimize::graph::*;
use crate::optimize::passes::{dead_code, parameters};
use crate::optimize::{TooLarge, run, ssa};

/// Over how many steps a save is moved up.
const MAX_LIFT: usize = 16;

/// Afterwards no register lives across a call of a function that `leads_back`.
pub fn insert(
    function: &mut Function,
    pool: &mut Pool,
    leads_back: impl Fn(FunctionId) -> bool,
) -> Result<(), TooLarge> {
    let flow = Flow::new(function);
    let liveness = Liveness::new(function, &flow)?;
    let is_recursive = |step: &Step| step.callee().is_some_and(&leads_back);
    let mut calls = Vec::new();
    for &id in &flow.order {
        let steps = function[id].steps.iter().enumerate();
        calls.extend(
            steps
                .filter(|(_, step)| is_recursive(step))
                .map(|(index, _)| liveness.reading(id, index)),
        );
    }
    let mut needed = vec![Vec::new(); calls.len()];
    let mut budget = 1_000_000 + 16 * function.size();
    for register in function.registers.keys() {
        for call in liveness.crossed(register, &calls) {
            budget = budget.checked_sub(1).ok_or(TooLarge)?;
            needed[call].push(register);
        }
    }
    let mut needed = needed.into_iter();
    for &id in &flow.order {
        if function[id].steps.iter().any(is_recursive) {
            save_in(&mut function[id], |step| is_recursive(step).then(|| needed.next()).flatten());
        }
    }
    ssa::rebuild(function)?;
    run(function, pool, &[dead_code::remove, parameters::merge, dead_code::remove])
}

/// A value stays on the stack until it is read, so that several calls can share one save.
fn save_in(block: &mut Block, mut needed_after: impl FnMut(&Step) -> Option<Vec<Register>>) {
    let old = std::mem::take(&mut block.steps);
    let mut reads = FxHashMap::<Register, Vec<usize>>::default();
    for (index, step) in old.iter().enumerate() {
        registers(step.inputs()).for_each(|input| reads.entry(input).or_default().push(index));
    }
    let next_read = |register: &Register, after: usize| {
        let reads = reads.get(register).map_or(&[][..], Vec::as_slice);
        reads.get(reads.partition_point(|&index| index <= after)).copied().unwrap_or(usize::MAX)
    };
    let (mut stack, mut saved) = (Vec::new(), FxHashSet::default());
    for (index, step) in old.into_iter().enumerate() {
        for input in registers(step.inputs()) {
            while saved.contains(&input)
                && let Some(top) = stack.pop()
            {
                saved.remove(&top);
                block.steps.push(Step::perform(Effect::Restore, &[], &[top], step.span));
            }
        }
        let mut needed = needed_after(&step).unwrap_or_default();
        needed.retain(|&register| saved.insert(register));
        needed.sort_by_key(|register| std::cmp::Reverse(next_read(register, index)));
        for register in needed {
            stack.push(register);
            add_save(&mut block.steps, register, step.span);
        }
        block.steps.push(step);
    }
    let restores =
        stack.into_iter().rev().map(|top| Step::perform(Effect::Restore, &[], &[top], block.span));
    block.steps.extend(restores);
}

/// Saves above the steps that compute the arguments, which can then overwrite the register.
fn add_save(steps: &mut Vec<Step>, register: Register, span: crate::source::Span) {
    let can_pass = |step: &&Step| step.computation().is_some_and(|(output, _)| output != register);
    let passed = steps.iter().rev().take(MAX_LIFT).take_while(can_pass).count();
    steps.insert(steps.len() - passed, Step::perform(Effect::Save, &[register.into()], &[], span));
}
