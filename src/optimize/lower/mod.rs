//! From flow graphs back to instructions.
//!
//! All registers live in numbered variables of the global frame, so no frame is ever made.
//! Arguments and results travel in the first of them. A function keeps what must outlast a call
//! above the variables that the callee uses, or, if the call can lead back to it, on the stack.

mod allocate;
mod emit;
mod layout;
mod liveness;
mod moves;
mod saves;

use cranelift_entity::SecondaryMap;

use super::TooLarge;
use super::analysis::CallGraph;
use super::graph::{FunctionId, Module};
use super::passes::cleanup;
use crate::code;

pub fn program(mut module: Module) -> Result<code::Program, TooLarge> {
    let calls = CallGraph::new(&module);
    // How many variables a call of each function may overwrite.
    let mut reach = SecondaryMap::<FunctionId, usize>::new();
    for cycle in &calls.cycles {
        let mut used = 0;
        for &id in cycle {
            let function = &mut module.functions[id];
            if calls.is_recursive(id) {
                saves::insert(function, &mut module.pool, |callee| calls.leads_back(id, callee))?;
            }
            let floor = function.callees().map(|callee| reach[callee]).max().unwrap_or(0);
            let back_edges = moves::make_room(function);
            let allocation = allocate::variables(function, floor)?;
            used = used.max(floor).max(moves::insert(function, &allocation.variables));
            for edges in back_edges.chunk_by(|a, b| a.from == b.from) {
                moves::lift_above_branch(function, edges[0], &allocation);
            }
            cleanup::tidy(function);
        }
        cycle.iter().for_each(|&id| reach[id] = used);
    }
    Ok(emit::program(module, reach[FunctionId::ENTRY]))
}
