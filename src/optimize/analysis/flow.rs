//! The blocks that can be reached, their order, and the edges into each.

use cranelift_entity::SecondaryMap;
use smallvec::SmallVec;

use crate::optimize::graph::{BlockId, EdgeId, Function};

pub struct Flow {
    /// Reverse postorder: each block comes before its successors, except along back edges.
    pub order: Vec<BlockId>,
    /// The blocks as the search entered them, each with the index here of the one it came from.
    pub(super) search: Vec<(BlockId, usize)>,
    pub entries: SecondaryMap<BlockId, SmallVec<[EdgeId; 2]>>,
    rank: SecondaryMap<BlockId, u32>,
    is_header: SecondaryMap<BlockId, bool>,
}

impl Flow {
    pub fn new(function: &Function) -> Self {
        let count = function.blocks.len();
        let mut entries: SecondaryMap<_, SmallVec<[EdgeId; 2]>> =
            SecondaryMap::with_capacity(count);
        let (mut order, mut search) = (Vec::with_capacity(count), vec![(BlockId::ENTRY, 0)]);
        let edge_count = |block: BlockId| function[block].exit.edges().len() as u8;
        let mut path = vec![(0, edge_count(BlockId::ENTRY))];
        while let Some((index, remaining)) = path.last_mut() {
            let (index, from) = (*index, search[*index].0);
            let Some(side) = remaining.checked_sub(1) else {
                order.push(from);
                path.pop();
                continue;
            };
            *remaining = side;
            let edge = EdgeId { from, side };
            let target = function[edge].target;
            entries[target].push(edge);
            if entries[target].len() == 1 {
                path.push((search.len(), edge_count(target)));
                search.push((target, index));
            }
        }
        order.reverse();
        let mut rank = SecondaryMap::with_capacity(count);
        order.iter().zip(0..).for_each(|(&block, number)| rank[block] = number);
        let mut is_header = SecondaryMap::with_capacity(count);
        for &block in &order {
            is_header[block] = entries[block].iter().any(|edge| rank[block] <= rank[edge.from]);
        }
        Self { order, search, entries, rank, is_header }
    }

    /// Whether an edge closes a loop.
    pub fn is_back_edge(&self, from: BlockId, to: BlockId) -> bool {
        self.rank[to] <= self.rank[from]
    }

    pub fn is_loop_header(&self, block: BlockId) -> bool {
        self.is_header[block]
    }

    /// The edge into a block, if there is only one. What holds on it holds in the block.
    pub fn only_entry(&self, block: BlockId) -> Option<EdgeId> {
        match self.entries[block][..] {
            [edge] => Some(edge),
            _ => None,
        }
    }
}
