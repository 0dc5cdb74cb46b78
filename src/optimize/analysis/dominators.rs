//! Which blocks lie on every path to which. The algorithm is Semi-NCA, by Georgiadis.

use cranelift_entity::SecondaryMap;

use super::Flow;
use crate::optimize::graph::BlockId;

pub struct Dominators {
    /// The nearest dominator; for the entry, itself.
    pub parent: SecondaryMap<BlockId, BlockId>,
    /// The tree from the top down, each block with its depth. A block also comes after all that
    /// lead to it by a forward edge.
    pub walk: Vec<(BlockId, usize)>,
    /// The first index in `walk` and the size of each block's subtree.
    subtree: SecondaryMap<BlockId, (usize, usize)>,
}

impl Dominators {
    pub fn new(flow: &Flow) -> Self {
        let mut parent = SecondaryMap::with_default(BlockId::ENTRY);
        for (&(block, _), nearest) in flow.search.iter().zip(nearest_dominators(flow)) {
            parent[block] = flow.search[nearest].0;
        }
        let mut subtree = SecondaryMap::with_default((0, 1));
        for &block in flow.order[1..].iter().rev() {
            subtree[parent[block]].1 += subtree[block].1;
        }
        let mut walk = vec![(BlockId::ENTRY, 0); flow.order.len()];
        let mut placed = SecondaryMap::<_, usize>::with_default(1);
        for &block in &flow.order[1..] {
            let above = subtree[parent[block]].0;
            subtree[block].0 = above + placed[parent[block]];
            placed[parent[block]] += subtree[block].1;
            walk[subtree[block].0] = (block, walk[above].1 + 1);
        }
        Self { parent, walk, subtree }
    }

    /// Every block dominates itself.
    pub fn dominates(&self, above: BlockId, below: BlockId) -> bool {
        let (start, size) = self.subtree[above];
        (start..start + size).contains(&self.subtree[below].0)
    }
}

/// Blocks are named by their index in the search, here and in the result.
fn nearest_dominators(flow: &Flow) -> Vec<usize> {
    let mut number = SecondaryMap::<_, usize>::new();
    flow.search.iter().enumerate().for_each(|(index, &(block, _))| number[block] = index);
    let mut nearest: Vec<usize> = flow.search.iter().map(|&(_, from)| from).collect();
    let mut semi: Vec<usize> = (0..nearest.len()).collect();
    // A forest of the blocks done so far, with the least semidominator on each shortcut.
    let (mut ancestor, mut least) = (nearest.clone(), semi.clone());
    let mut path = Vec::new();
    for block in (1..nearest.len()).rev() {
        for edge in &flow.entries[flow.search[block].0] {
            let mut top = number[edge.from];
            while top > block && ancestor[top] > block {
                path.push(top);
                top = ancestor[top];
            }
            while let Some(below) = path.pop() {
                least[below] = least[below].min(least[top]);
                ancestor[below] = ancestor[top];
                top = below;
            }
            semi[block] = semi[block].min(least[top]);
        }
        least[block] = semi[block];
    }
    for block in 1..nearest.len() {
        while nearest[block] > semi[block] {
            nearest[block] = nearest[nearest[block]];
        }
    }
    nearest
}
