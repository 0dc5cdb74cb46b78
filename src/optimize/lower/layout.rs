//! Orders the blocks so that control mostly runs on without a jump.

use cranelift_entity::SecondaryMap;

use crate::optimize::analysis::{Flow, Loops};
use crate::optimize::graph::{BlockId, Exit, Function};

/// A block follows as soon as all that lead to it are placed, the likelier of two first.
pub fn order(function: &Function) -> Vec<BlockId> {
    let flow = Flow::new(function);
    let loops = Loops::new(&flow);
    let mut missing = SecondaryMap::<BlockId, usize>::new();
    for &id in &flow.order {
        missing[id] =
            flow.entries[id].iter().filter(|edge| !flow.is_back_edge(edge.from, id)).count();
    }
    let (mut order, mut failures, mut ready) = (Vec::new(), Vec::new(), vec![BlockId::ENTRY]);
    while let Some(id) = ready.pop() {
        let exit = &function[id].exit;
        if matches!(exit, Exit::Fail(_)) && id != BlockId::ENTRY {
            failures.push(id);
            continue;
        }
        order.push(id);
        // Within one loop, two values are more often unequal, and the sort keeps that side last.
        let mut targets: Vec<_> = exit.edges().iter().map(|edge| edge.target).collect();
        targets.sort_by_key(|&target| loops.depth(target));
        for target in targets.into_iter().filter(|&target| !flow.is_back_edge(id, target)) {
            missing[target] -= 1;
            ready.extend((missing[target] == 0).then_some(target));
        }
    }
    order.extend(failures);
    order
}
