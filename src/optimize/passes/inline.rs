//! Puts the body of a function in place of a call.

use cranelift_entity::{EntityRef, SecondaryMap};

use crate::optimize::analysis::CallGraph;
use crate::optimize::graph::*;

/// A function up to this size is inlined at every call. All of IFJ20's built-ins are.
const SMALL_SIZE: usize = 32;
/// A function up to this size is inlined at its only call.
const SINGLE_SIZE: usize = 150;
/// By this much a caller may grow, beyond doubling.
const GROWTH: usize = 1000;
/// How deep one function takes in a chain of single calls.
const MAX_DEPTH: usize = 8;
/// The size up to which a function takes in copies of itself.
const RECURSIVE_SIZE: usize = 120;

/// Inlines the small functions that `caller` calls. Returns whether there was one.
pub fn small_callees(module: &mut Module, caller: FunctionId) -> bool {
    let label = module.functions[caller].label;
    let mut function = std::mem::replace(&mut module.functions[caller], Function::new(label, 0));
    let mut budget = function.size() + GROWTH;
    let is_changed = inline_where(&mut function, |id| {
        let callee = &module.functions[id];
        let is_small =
            id != caller && callee.blocks.len() <= SMALL_SIZE && callee.size() <= SMALL_SIZE;
        (is_small && !callee.callees().any(|inner| inner == id)).then_some(())?;
        // A call itself takes a few instructions, so the smallest bodies are free.
        budget = budget.checked_sub(callee.size().saturating_sub(4))?;
        Some(callee.clone())
    });
    module.functions[caller] = function;
    is_changed
}

/// Inlines the functions that have only one call, which makes the program no larger.
pub fn single_calls(module: &mut Module) {
    let mut counts = SecondaryMap::<FunctionId, u32>::new();
    module.functions.values().flat_map(Function::callees).for_each(|callee| counts[callee] += 1);
    // Callers first and a bounded growth, so that no body is moved or simplified many times.
    for caller in CallGraph::new(module).callees_first().into_iter().rev() {
        let label = module.functions[caller].label;
        let mut function =
            std::mem::replace(&mut module.functions[caller], Function::new(label, 0));
        let mut budget = GROWTH;
        let mut take = |id: FunctionId| {
            (std::mem::take(&mut counts[id]) == 1 && id != caller).then_some(())?;
            let callee = &mut module.functions[id];
            budget =
                budget.checked_sub(Some(callee.size()).filter(|&size| size <= SINGLE_SIZE)?)?;
            Some(std::mem::replace(callee, Function::new(callee.label, 0)))
        };
        for _ in 0..MAX_DEPTH {
            if !inline_where(&mut function, &mut take) {
                break;
            }
        }
        module.functions[caller] = function;
    }
}

/// Inlines a small recursive function into itself, so that most calls of its base case vanish.
pub fn own_body(function: &mut Function, id: FunctionId) -> bool {
    let own_calls = |function: &Function| function.callees().filter(|&callee| callee == id).count();
    if own_calls(function) == 0 {
        return false;
    }
    let (body, mut is_changed) = (function.clone(), false);
    // Each level of copies has values of its own to save, which soon outweighs what it spares.
    for _ in 0..if body.parameters().len() <= 2 { 2 } else { 1 } {
        if function.size() + own_calls(function) * body.size() <= RECURSIVE_SIZE {
            is_changed |= inline_where(function, |callee| (callee == id).then(|| body.clone()));
        }
    }
    is_changed
}

/// Inlines each call for whose callee `body_of` gives a body. The calls in those bodies stay.
fn inline_where(
    function: &mut Function,
    mut body_of: impl FnMut(FunctionId) -> Option<Function>,
) -> bool {
    let count = function.blocks.len();
    for mut id in
        (0..count).map(BlockId::new).filter(|&id| function[id].has_call()).collect::<Vec<_>>()
    {
        let Block { parameters, steps, exit, span } = std::mem::take(&mut function[id]);
        function[id].parameters = parameters;
        for step in steps {
            match step.callee().and_then(&mut body_of) {
                Some(body) => id = splice(function, id, &step, body),
                None => function[id].steps.push(step),
            }
        }
        (function[id].exit, function[id].span) = (exit, span);
    }
    function.blocks.len() > count
}

/// Ends `block` with a jump into `body`. Returns the block in which the caller goes on.
fn splice(function: &mut Function, block: BlockId, call: &Step, body: Function) -> BlockId {
    let after =
        function.blocks.push(Block { parameters: call.outputs().into(), ..Block::default() });
    let (first_block, first_register) = (function.blocks.len(), function.registers.len());
    function[block].exit =
        Exit::Jump(Edge { target: BlockId::new(first_block), arguments: call.inputs().into() });
    function[block].span = call.span;
    for (_, name) in body.registers {
        function.registers.push(name);
    }
    for (_, mut inner) in body.blocks {
        inner.rename(|register| Register::new(first_register + register.index()));
        for edge in inner.exit.edges_mut() {
            edge.target = BlockId::new(first_block + edge.target.index());
        }
        if let Exit::Return(values) = inner.exit {
            inner.exit = Exit::Jump(Edge { target: after, arguments: values });
        }
        // A built-in has no source, so its call takes the blame for it.
        let spans = inner.steps.iter_mut().map(|step| &mut step.span).chain([&mut inner.span]);
        spans.filter(|span| span.is_empty()).for_each(|span| *span = call.span);
        function.blocks.push(inner);
    }
    after
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    #[test]
    fn a_small_callee_takes_the_place_of_its_call() {
        let module = prepared("func f(a int) { print(g(a)) } | func g(b int) int { return b * b }");
        check_change(
            module,
            subject(),
            |module| assert!(small_callees(module, subject())),
            expect![[r#"
                b0(a.0): %3 = CALL g a.0; WRITE %3; return
                =>
                b0(a.0): goto b2(a.0)
                b2(b.4): %6 = MUL b.4, b.4; goto b1(%6)
                b1(%3): WRITE %3; return
            "#]],
        );
    }

    #[test]
    fn a_recursive_callee_stays_a_call() {
        let module = prepared("func f() { g() } | func g() { g() | print(1) }");
        let change = |module: &mut Module| {
            small_callees(module, subject());
            single_calls(module);
        };
        check_change(module, subject(), change, expect!["unchanged"]);
    }
}
