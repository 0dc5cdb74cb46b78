//! A function, and the small edits and look-ups that many passes need.

use std::hash::BuildHasher;
use std::ops::{Index, IndexMut};

use cranelift_entity::{PrimaryMap, SecondaryMap};

use super::{
    Block, BlockId, Edge, EdgeId, Exit, Expression, FunctionId, Register, Step, Value, registers,
};
use crate::code::Symbol;

#[derive(Clone)]
pub struct Function {
    pub label: Symbol,
    pub results: usize,
    pub blocks: PrimaryMap<BlockId, Block>,
    /// For each register, the variable of the source that it stems from.
    pub registers: PrimaryMap<Register, Option<Symbol>>,
}

impl Function {
    pub fn new(label: Symbol, results: usize) -> Self {
        let blocks = [Block::default()].into_iter().collect();
        Self { label, results, blocks, registers: PrimaryMap::new() }
    }

    pub fn parameters(&self) -> &[Register] {
        &self[BlockId::ENTRY].parameters
    }

    pub fn size(&self) -> usize {
        self.blocks.values().map(Block::size).sum()
    }

    /// A number that changes when the code does.
    pub fn fingerprint(&self) -> u64 {
        rustc_hash::FxBuildHasher.hash_one(self.blocks.values().as_slice())
    }

    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        self.blocks.values().flat_map(|block| &block.steps)
    }

    /// The callee of each call.
    pub fn callees(&self) -> impl Iterator<Item = FunctionId> {
        self.steps().filter_map(Step::callee)
    }

    /// A new register that stands for the same variable as `old`.
    pub fn register_like(&mut self, old: Register) -> Register {
        self.registers.push(self.registers[old])
    }

    /// What each register is computed from, unless it is a parameter or comes from an effect.
    pub fn expressions(&self) -> SecondaryMap<Register, Option<Expression>> {
        let mut expressions = SecondaryMap::with_capacity(self.registers.len());
        for (output, expression) in self.steps().filter_map(Step::computation) {
            expressions[output] = Some(expression);
        }
        expressions
    }

    /// The block that defines each register.
    pub fn homes(&self) -> SecondaryMap<Register, BlockId> {
        let mut homes = SecondaryMap::with_default(BlockId::ENTRY);
        for (id, block) in &self.blocks {
            block.definitions().for_each(|register| homes[register] = id);
        }
        homes
    }

    pub fn use_counts(&self) -> SecondaryMap<Register, u32> {
        let mut counts = SecondaryMap::with_capacity(self.registers.len());
        registers(self.blocks.values().flat_map(Block::values)).for_each(|used| counts[used] += 1);
        counts
    }

    /// Sends `edges` to a copy of `block`. The copy defines the same registers, so the function
    /// needs [`rebuild`](crate::optimize::ssa::rebuild) afterwards.
    pub fn duplicate(&mut self, block: BlockId, edges: &[EdgeId]) -> BlockId {
        let copy = self.blocks.push(self[block].clone());
        edges.iter().for_each(|&edge| self[edge].target = copy);
        copy
    }

    /// Puts an empty block on `edges`, which all lead to `target`.
    pub fn insert_before(&mut self, target: BlockId, edges: &[EdgeId]) -> BlockId {
        let (parameters, arguments) = if let &[only] = edges {
            (Vec::new(), std::mem::take(&mut self[only].arguments))
        } else {
            let old = self[target].parameters.clone();
            let new: Vec<_> = old.into_iter().map(|old| self.register_like(old)).collect();
            (new.clone(), new.into_iter().map(Value::from).collect())
        };
        let span = edges.first().map(|edge| self[edge.from].span).unwrap_or_default();
        let exit = Exit::Jump(Edge { target, arguments });
        let block = self.blocks.push(Block { parameters, steps: Vec::new(), exit, span });
        edges.iter().for_each(|&edge| self[edge].target = block);
        block
    }
}

impl Index<BlockId> for Function {
    type Output = Block;

    fn index(&self, id: BlockId) -> &Block {
        &self.blocks[id]
    }
}

impl IndexMut<BlockId> for Function {
    fn index_mut(&mut self, id: BlockId) -> &mut Block {
        &mut self.blocks[id]
    }
}

impl Index<EdgeId> for Function {
    type Output = Edge;

    fn index(&self, id: EdgeId) -> &Edge {
        &self[id.from].exit.edges()[usize::from(id.side)]
    }
}

impl IndexMut<EdgeId> for Function {
    fn index_mut(&mut self, id: EdgeId) -> &mut Edge {
        &mut self[id.from].exit.edges_mut()[usize::from(id.side)]
    }
}
