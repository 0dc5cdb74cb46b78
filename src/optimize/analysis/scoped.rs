//! A map for a walk down the tree of dominators.

use std::hash::Hash;

use rustc_hash::FxHashMap;

/// What a block inserts is seen in the blocks that it dominates, and nowhere else.
pub struct Scoped<K, V> {
    map: FxHashMap<K, V>,
    /// What each insertion replaced.
    undo: Vec<(K, Option<V>)>,
    /// The length of `undo` when each open block was entered.
    levels: Vec<usize>,
}

impl<K: Copy + Eq + Hash, V: Copy> Scoped<K, V> {
    pub fn new() -> Self {
        Self { map: FxHashMap::default(), undo: Vec::new(), levels: Vec::new() }
    }

    /// Goes on to the next block of [`Dominators::walk`](super::Dominators::walk).
    pub fn enter(&mut self, depth: usize) {
        let kept = self.levels.get(depth).copied().unwrap_or(self.undo.len());
        for (key, old) in self.undo.drain(kept..).rev() {
            match old {
                Some(old) => self.map.insert(key, old),
                None => self.map.remove(&key),
            };
        }
        self.levels.truncate(depth);
        self.levels.push(kept);
    }

    pub fn get(&self, key: K) -> Option<V> {
        self.map.get(&key).copied()
    }

    pub fn insert(&mut self, key: K, value: V) {
        self.undo.push((key, self.map.insert(key, value)));
    }
}
