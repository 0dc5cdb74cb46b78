//! Takes stack code to three-address flow graphs, improves them, and turns them back.
//!
//! Nothing here changes what a program prints, reads or exits with, under any arithmetic of its
//! dialect. Every run-time check is a branch of its own, so a computation never fails, and may be
//! dropped or reused freely. It may only not be moved above the check that protects it.

mod analysis;
mod dot;
mod graph;
mod lift;
mod lower;
mod outline;
mod passes;
mod print;
mod ssa;
#[cfg(test)]
mod testing;
mod verify;

use analysis::{CallGraph, Nilable};
use graph::{Function, Module, Pool};
pub use outline::{Node, Outline};
use passes::*;

use crate::code;

/// The work on a function would be far from linear in its size.
#[derive(Debug)]
pub struct TooLarge;

/// A pass over one function.
type Pass = fn(&mut Function, &mut Pool) -> Result<(), TooLarge>;

/// The optimised program; the same one in the rare case that optimising would take too long.
pub fn optimize(code: code::Program) -> code::Program {
    let improved = lift::module(&code).and_then(|module| improve(module).ok());
    improved.and_then(|module| lower::program(module).ok()).unwrap_or(code)
}

/// The flow graphs in Graphviz's DOT, as they come from the stack code or as they end up.
pub fn graphviz(code: &code::Program, is_optimized: bool) -> Option<String> {
    let improved = is_optimized.then(|| improve(lift::module(code)?).ok()).flatten();
    improved.or_else(|| lift::module(code)).map(|module| dot::dot(&module))
}

/// The flow graph of each function, as it comes from the stack code.
pub fn outlines(code: &code::Program) -> Vec<Outline> {
    let Some(module) = lift::module(code) else { return Vec::new() };
    module.functions.keys().map(|id| outline::outline(&module, id)).collect()
}

fn improve(mut module: Module) -> Result<Module, TooLarge> {
    dead_functions::remove(&mut module);
    for function in module.functions.values_mut() {
        ssa::rebuild(function)?;
        simplify(function, &mut module.pool)?;
    }
    // Only recursion can reach the limit of calls, and then every call on the way counts.
    let keeps_calls =
        module.pool.dialect.rules().counts_calls && CallGraph::new(&module).has_recursion();
    if !keeps_calls {
        remove_calls(&mut module)?;
    }

    let nilable = Nilable::new(&module);
    for (id, function) in &mut module.functions {
        let (pool, may_be_nil) = (&mut module.pool, |register| nilable.contains(id, register));
        if nil_checks::remove(function, may_be_nil)
            | dead_loops::remove(function, pool, may_be_nil)
            | (!keeps_calls && inline::own_body(function, id))
        {
            simplify(function, pool)?;
        }
        // The limit of a loop has to be out of its header before the loop can be seen to count.
        hoist::invariants(function, pool, |_| true);
        run(function, pool, &[cleanup::blocks])?;
        run_and_simplify(function, pool, &[bounds::decide, rotate::loops, bounds::decide])?;
    }
    dead_functions::remove(&mut module);

    let (nilable, calls) = (Nilable::new(&module), CallGraph::new(&module));
    for (id, function) in &mut module.functions {
        // In a recursive function a hoisted value would have to be saved around each call.
        if !calls.is_recursive(id) {
            hoist::invariants(function, &module.pool, |register| nilable.contains(id, register));
        }
        straighten(function, &mut module.pool)?;
    }
    dead_functions::remove(&mut module);
    Ok(module)
}

/// Inlines, and turns tail calls into loops. That may leave globals to a single function.
fn remove_calls(module: &mut Module) -> Result<(), TooLarge> {
    for id in CallGraph::new(module).callees_first() {
        for pass in [inline::small_callees, tail_calls::into_jumps] {
            if pass(module, id) {
                simplify(&mut module.functions[id], &mut module.pool)?;
            }
        }
    }
    dead_functions::remove(module);
    inline::single_calls(module);
    dead_functions::remove(module);
    globals::promote(module)?;
    module.functions.values_mut().try_for_each(|function| simplify(function, &mut module.pool))
}

/// Copies code to save jumps and labels, which cost as much as any other instruction.
fn straighten(function: &mut Function, pool: &mut Pool) -> Result<(), TooLarge> {
    run(function, pool, &[cleanup::blocks])?;
    run_and_simplify(function, pool, &[peel::loops])?;
    let tidy: [Pass; 4] =
        [constants::propagate, parameters::merge, dead_code::remove, cleanup::blocks];
    for pass in [tails::duplicate as Pass, unroll::loops, unroll::loops] {
        if changes(function, pool, pass)? {
            run(function, pool, &tidy)?;
        }
    }
    run(function, pool, &[numbering::reuse, dead_code::remove, cleanup::blocks, writes::merge])
}

/// Repeats the passes that feed one another, while that helps and the function is not huge.
fn simplify(function: &mut Function, pool: &mut Pool) -> Result<(), TooLarge> {
    let rounds = if function.size() < 20_000 { 6 } else { 1 };
    let passes: [Pass; 10] = [
        cleanup::blocks,
        constants::propagate,
        parameters::merge,
        globals::forward,
        numbering::reuse,
        reassociate::constants,
        branches::fuse,
        dead_code::remove,
        cleanup::blocks,
        threading::jumps,
    ];
    for _ in 0..rounds {
        if !changes(function, pool, |function, pool| run(function, pool, &passes))? {
            break;
        }
    }
    Ok(())
}

fn run_and_simplify(
    function: &mut Function,
    pool: &mut Pool,
    passes: &[Pass],
) -> Result<(), TooLarge> {
    for &pass in passes {
        if changes(function, pool, pass)? {
            simplify(function, pool)?;
        }
    }
    Ok(())
}

/// Runs a pass, and tells whether it changed anything.
fn changes(
    function: &mut Function,
    pool: &mut Pool,
    pass: impl FnOnce(&mut Function, &mut Pool) -> Result<(), TooLarge>,
) -> Result<bool, TooLarge> {
    let before = function.fingerprint();
    pass(function, pool)?;
    verify::in_debug_builds(function);
    Ok(function.fingerprint() != before)
}

fn run(function: &mut Function, pool: &mut Pool, passes: &[Pass]) -> Result<(), TooLarge> {
    for pass in passes {
        pass(function, pool)?;
        verify::in_debug_builds(function);
    }
    Ok(())
}
