//! Who calls whom.

use cranelift_entity::{EntityRef, SecondaryMap};
use petgraph::graph::{DiGraph, NodeIndex};

use crate::optimize::graph::{FunctionId, Module};

pub struct CallGraph {
    /// The groups of functions that can call one another. Each comes after those that it calls.
    pub cycles: Vec<Vec<FunctionId>>,
    cycle_of: SecondaryMap<FunctionId, usize>,
    is_recursive: SecondaryMap<FunctionId, bool>,
}

impl CallGraph {
    pub fn new(module: &Module) -> Self {
        let mut graph = DiGraph::<(), ()>::new();
        let nodes: Vec<NodeIndex> = module.functions.keys().map(|_| graph.add_node(())).collect();
        for (id, function) in &module.functions {
            graph.extend_with_edges(
                function.callees().map(|to| (nodes[id.index()], nodes[to.index()])),
            );
        }
        let ids = |cycle: Vec<NodeIndex>| {
            cycle.iter().map(|node| FunctionId::new(node.index())).collect()
        };
        let cycles: Vec<Vec<_>> =
            petgraph::algo::kosaraju_scc(&graph).into_iter().map(ids).collect();
        let (mut cycle_of, mut is_recursive) = (SecondaryMap::new(), SecondaryMap::new());
        for (index, cycle) in cycles.iter().enumerate() {
            for &id in cycle {
                cycle_of[id] = index;
                is_recursive[id] =
                    cycle.len() > 1 || module.functions[id].callees().any(|to| to == id);
            }
        }
        Self { cycles, cycle_of, is_recursive }
    }

    pub fn callees_first(&self) -> Vec<FunctionId> {
        self.cycles.concat()
    }

    pub fn is_recursive(&self, function: FunctionId) -> bool {
        self.is_recursive[function]
    }

    pub fn has_recursion(&self) -> bool {
        self.is_recursive.values().any(|&is_recursive| is_recursive)
    }

    /// Whether a call from `caller` to `callee` can lead back to `caller`.
    pub fn leads_back(&self, caller: FunctionId, callee: FunctionId) -> bool {
        self.cycle_of[caller] == self.cycle_of[callee]
    }
}
