//! Drops the blocks that cannot be reached or do nothing, and joins those that run in a row.

use cranelift_entity::{EntityRef, SecondaryMap};

use crate::optimize::TooLarge;
use crate::optimize::analysis::Flow;
use crate::optimize::graph::*;

/// An empty block that passes on more values stays, or each edge into it would carry them all.
const MAX_FORWARDED: usize = 8;

pub fn blocks(function: &mut Function, _: &mut Pool) -> Result<(), TooLarge> {
    tidy(function);
    Ok(())
}

pub fn tidy(function: &mut Function) {
    if function.blocks.len() > 1 {
        skip_empty_blocks(function);
        join_and_renumber(function);
    }
}

/// From the last block to the first, so that a chain of empty ones is passed at once.
fn skip_empty_blocks(function: &mut Function) {
    let uses = function.use_counts();
    let mut is_skipped = SecondaryMap::<BlockId, bool>::new();
    for id in Flow::new(function).order.into_iter().rev() {
        let block = &function[id];
        let is_local = |&parameter: &Register| {
            registers(block.exit.values()).filter(|&r| r == parameter).count()
                == uses[parameter] as usize
        };
        let is_empty = block.steps.is_empty()
            && block.exit.values().count() <= MAX_FORWARDED
            && block.parameters.iter().all(is_local);

        let mut exit = std::mem::take(&mut function[id].exit);
        for edge in exit.edges_mut().iter_mut().filter(|edge| is_skipped[edge.target]) {
            if let Exit::Jump(onward) = exit_after(function, edge) {
                *edge = onward;
            }
        }
        match &exit {
            Exit::Branch(_, [yes, no]) if yes == no => exit.decide(true),
            Exit::Jump(edge)
                if is_skipped[edge.target]
                    && matches!(function[edge.target].exit, Exit::Return(_)) =>
            {
                exit = exit_after(function, edge);
            }
            _ => {}
        }
        is_skipped[id] = is_empty && exit.edges().iter().all(|edge| edge.target != id);
        function[id].exit = exit;
    }
}

/// The exit of the empty block that `edge` leads to, as seen from before it.
fn exit_after(function: &Function, edge: &Edge) -> Exit {
    let block = &function[edge.target];
    let mut exit = block.exit.clone();
    for value in exit.values_mut() {
        let index = block.parameters.iter().position(|&parameter| Value::from(parameter) == *value);
        *value = index.map_or(*value, |index| edge.arguments[index]);
    }
    exit
}

fn join_and_renumber(function: &mut Function) {
    let flow = Flow::new(function);
    let mut old = std::mem::take(&mut function.blocks);
    let mut numbers = SecondaryMap::with_default(BlockId::new(0));
    let mut is_joined = SecondaryMap::<BlockId, bool>::new();
    for &id in &flow.order {
        if is_joined[id] {
            continue;
        }
        let mut block = std::mem::take(&mut old[id]);
        while let Exit::Jump(edge) = &block.exit
            && flow.only_entry(edge.target).is_some()
        {
            is_joined[edge.target] = true;
            let next = std::mem::take(&mut old[edge.target]);
            let pairs = next.parameters.iter().zip(&edge.arguments);
            block.steps.extend(pairs.map(|(&to, &value)| Step::copy(to, value, block.span)));
            block.steps.extend(next.steps);
            (block.exit, block.span) = (next.exit, next.span);
        }
        numbers[id] = function.blocks.push(block);
    }
    for edge in function.blocks.values_mut().flat_map(|block| block.exit.edges_mut()) {
        edge.target = numbers[edge.target];
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    #[test]
    fn a_decided_branch_leaves_one_block() {
        let pass: Pass = |function, pool| {
            function[BlockId::ENTRY].exit.decide(true);
            blocks(function, pool)
        };
        check(
            pass,
            "func f(a int) { if a == 1 { print(1) } else { print(2) } | print(3) }",
            expect![[r#"
                b0(a.0): if a.0 == 1 goto b1 else b2
                b1: WRITE 1; goto b3
                b2: WRITE 2; goto b3
                b3: WRITE 3; return
                =>
                b0(a.0): WRITE 1; WRITE 3; return
            "#]],
        );
    }

    #[test]
    fn blocks_with_steps_stay() {
        let source = "func f(a int) { if a == 1 { print(1) } | print(2) }";
        check(blocks, source, expect!["unchanged"]);
    }
}
