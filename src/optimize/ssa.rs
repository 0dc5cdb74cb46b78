//! Gives every register a single definition, by the method of Cytron and others.
//!
//! Any graph will do as input, so a pass may copy blocks freely and call this afterwards.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::TooLarge;
use super::analysis::{Dominators, Flow, Scoped};
use super::graph::{Block, BlockId, Function, Register, Value, registers};

type Blocks = SmallVec<[BlockId; 2]>;

pub fn rebuild(function: &mut Function) -> Result<(), TooLarge> {
    let flow = Flow::new(function);
    let dominators = Dominators::new(&flow);
    // A block that was copied for all of its edges would still define the old registers.
    for (id, block) in function.blocks.iter_mut().skip(1) {
        if flow.entries[id].is_empty() {
            *block = Block::default();
        }
    }
    let mut definitions = SecondaryMap::<Register, Blocks>::new();
    // Only a register that some block reads before defining it can need a parameter.
    let mut crosses_blocks = SecondaryMap::<Register, bool>::new();
    for &id in &flow.order {
        let block = &function[id];
        block.parameters.iter().for_each(|&parameter| definitions[parameter].push(id));
        for step in &block.steps {
            registers(step.inputs())
                .for_each(|r| crosses_blocks[r] |= definitions[r].last() != Some(&id));
            step.outputs().iter().for_each(|&output| definitions[output].push(id));
        }
        registers(block.exit.values())
            .for_each(|r| crosses_blocks[r] |= definitions[r].last() != Some(&id));
    }
    let merged = definitions.iter().filter(|(r, blocks)| blocks.len() > 1 && crosses_blocks[*r]);
    add_parameters(function, &flow, &dominators, merged)?;
    rename(function, &dominators, |register| definitions[register].len() != 1);
    Ok(())
}

/// Passes each register as a parameter wherever two of its definitions meet.
fn add_parameters<'a>(
    function: &mut Function,
    flow: &Flow,
    dominators: &Dominators,
    merged: impl Iterator<Item = (Register, &'a Blocks)>,
) -> Result<(), TooLarge> {
    let mut budget = 4_000_000 + 16 * function.size();
    let frontiers = frontiers(flow, dominators, &mut budget)?;
    let mut visited = SecondaryMap::<BlockId, Option<Register>>::new();
    let with_block = |&id: &BlockId| function[id].parameters.iter().map(move |&p| (id, p));
    let existing: FxHashSet<_> = flow.order.iter().flat_map(with_block).collect();
    for (register, blocks) in merged {
        let mut pending = blocks.clone();
        pending.dedup();
        while let Some(block) = pending.pop() {
            for &join in &frontiers[block] {
                budget = budget.checked_sub(1).ok_or(TooLarge)?;
                if visited[join].replace(register) == Some(register)
                    || existing.contains(&(join, register))
                {
                    continue;
                }
                budget = budget.checked_sub(flow.entries[join].len()).ok_or(TooLarge)?;
                function[join].parameters.push(register);
                flow.entries[join]
                    .iter()
                    .for_each(|&edge| function[edge].arguments.push(register.into()));
                pending.push(join);
            }
        }
    }
    Ok(())
}

/// For each block, the joins at which its dominance ends.
fn frontiers(
    flow: &Flow,
    dominators: &Dominators,
    budget: &mut usize,
) -> Result<SecondaryMap<BlockId, Blocks>, TooLarge> {
    let mut frontiers = SecondaryMap::<_, Blocks>::new();
    for &join in &flow.order {
        for edge in &flow.entries[join] {
            let mut block = edge.from;
            while block != dominators.parent[join] && frontiers[block].last() != Some(&join) {
                *budget = budget.checked_sub(1).ok_or(TooLarge)?;
                frontiers[block].push(join);
                block = dominators.parent[block];
            }
        }
    }
    Ok(frontiers)
}

/// On a path without a definition the value is never used, and nil stands in for it.
fn rename(function: &mut Function, dominators: &Dominators, is_renamed: impl Fn(Register) -> bool) {
    let mut current = Scoped::<Register, Register>::new();
    let Function { blocks, registers, .. } = function;
    let read = |value: &mut Value, current: &Scoped<_, Register>| {
        if let Some(old) = value.register().filter(|&old| is_renamed(old)) {
            *value = current.get(old).map_or(Value::NIL, Value::from);
        }
    };
    let mut define = |register: &mut Register, current: &mut Scoped<_, _>| {
        if is_renamed(*register) {
            let new = registers.push(registers[*register]);
            current.insert(std::mem::replace(register, new), new);
        }
    };
    for &(id, depth) in &dominators.walk {
        current.enter(depth);
        let block = &mut blocks[id];
        block.parameters.iter_mut().for_each(|parameter| define(parameter, &mut current));
        for step in &mut block.steps {
            step.inputs_mut().iter_mut().for_each(|input| read(input, &current));
            step.outputs_mut().iter_mut().for_each(|output| define(output, &mut current));
        }
        block.exit.values_mut().for_each(|value| read(value, &current));
    }
}
