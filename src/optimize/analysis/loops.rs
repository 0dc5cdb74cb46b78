//! The loops of a function and their nesting. Every loop has one header that all paths into it
//! pass, because the source has no `goto` and no pass makes a second way in.

use cranelift_entity::SecondaryMap;

use super::Flow;
use crate::optimize::graph::{BlockId, EdgeId, Function};

pub struct Loops {
    /// Each loop comes before those around it.
    pub all: Vec<Loop>,
    /// For each block, the index of the innermost loop that it is in.
    innermost: SecondaryMap<BlockId, Option<usize>>,
}

pub struct Loop {
    pub header: BlockId,
    pub entries: Vec<EdgeId>,
    pub back_edges: Vec<EdgeId>,
    /// In the order of the flow, and without those of inner loops.
    pub blocks: Vec<BlockId>,
    pub has_inner_loop: bool,
    /// 1 for an outermost loop.
    pub depth: usize,
    parent: Option<usize>,
}

impl Loops {
    pub fn new(flow: &Flow) -> Self {
        let mut loops = Self { all: Vec::new(), innermost: SecondaryMap::new() };
        let mut outermost = Vec::new();
        for &header in flow.order.iter().rev().filter(|&&block| flow.is_loop_header(block)) {
            loops.discover(flow, header, &mut outermost);
        }
        for index in (0..loops.all.len()).rev() {
            loops.all[index].depth = 1 + loops.all[index].parent.map_or(0, |p| loops.all[p].depth);
        }
        for &block in &flow.order {
            if let Some(index) = loops.innermost[block] {
                loops.all[index].blocks.push(block);
            }
        }
        loops
    }

    /// Walks back from the back edges, passing over each inner loop as a whole. `outermost`
    /// leads from each loop toward the largest one that is known to contain it.
    fn discover(&mut self, flow: &Flow, header: BlockId, outermost: &mut Vec<usize>) {
        let is_back = |edge: &EdgeId| flow.is_back_edge(edge.from, header);
        let (back_edges, entries): (Vec<_>, _) =
            flow.entries[header].iter().copied().partition(is_back);
        let (index, mut pending, mut has_inner_loop) = (self.all.len(), back_edges.clone(), false);
        outermost.push(index);
        self.innermost[header] = Some(index);
        while let Some(EdgeId { from, .. }) = pending.pop() {
            let Some(mut inner) = self.innermost[from] else {
                self.innermost[from] = Some(index);
                pending.extend(&flow.entries[from]);
                continue;
            };
            while outermost[inner] != inner {
                inner = std::mem::replace(&mut outermost[inner], index);
            }
            if inner != index {
                (outermost[inner], self.all[inner].parent, has_inner_loop) =
                    (index, Some(index), true);
                pending.extend(&self.all[inner].entries);
            }
        }
        let blocks = Vec::new();
        self.all.push(Loop {
            header,
            entries,
            back_edges,
            blocks,
            has_inner_loop,
            depth: 0,
            parent: None,
        });
    }

    /// The innermost loop that a block is in.
    pub fn around(&self, block: BlockId) -> Option<&Loop> {
        self.innermost[block].map(|index| &self.all[index])
    }

    pub fn depth(&self, block: BlockId) -> usize {
        self.around(block).map_or(0, |found| found.depth)
    }

    pub fn contains(&self, outer: &Loop, block: BlockId) -> bool {
        let around =
            std::iter::successors(self.around(block), |inner| Some(&self.all[inner.parent?]));
        around
            .take_while(|inner| inner.depth >= outer.depth)
            .any(|inner| inner.header == outer.header)
    }

    /// The loops without an inner loop or a call, the most deeply nested first.
    pub fn simplest(&self, function: &Function) -> Vec<&Loop> {
        let has_call = |found: &Loop| found.blocks.iter().any(|&block| function[block].has_call());
        let mut simplest: Vec<_> =
            self.all.iter().filter(|l| !l.has_inner_loop && !has_call(l)).collect();
        simplest.sort_by_key(|found| std::cmp::Reverse(found.depth));
        simplest
    }
}

impl Loop {
    pub fn size(&self, function: &Function) -> usize {
        self.blocks.iter().map(|&block| function[block].size()).sum()
    }

    /// Copies a loop that has no inner one, and returns the copy's header. The copy runs one
    /// round: its back edges lead to the original header.
    pub fn copy_round(&self, function: &mut Function) -> BlockId {
        let copies: Vec<_> =
            self.blocks.iter().map(|&block| function.duplicate(block, &[])).collect();
        for &copy in &copies {
            for edge in function[copy].exit.edges_mut() {
                let inner = self.blocks.iter().position(|&block| block == edge.target);
                edge.target =
                    inner.filter(|&index| index > 0).map_or(edge.target, |index| copies[index]);
            }
        }
        copies[0]
    }
}
