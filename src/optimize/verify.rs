//! Checks the rules of the graph, so that a faulty pass is caught where it runs.

use cranelift_entity::SecondaryMap;

use super::analysis::{Dominators, Flow};
use super::graph::{BlockId, Exit, Function, Register, Value, registers};

/// Larger functions are left out, or a debug build would take minutes over them.
const MAX_SIZE: usize = 10_000;

pub fn in_debug_builds(function: &Function) {
    if cfg!(debug_assertions) && function.blocks.len() + function.registers.len() <= MAX_SIZE {
        assert_eq!(broken_rule(function), Ok(()));
    }
}

fn broken_rule(function: &Function) -> Result<(), String> {
    let require = |holds: bool, block: BlockId, rule: &str| {
        holds.then_some(()).ok_or_else(|| format!("{block}: {rule}"))
    };
    let flow = Flow::new(function);
    let dominators = Dominators::new(&flow);
    require(flow.entries[BlockId::ENTRY].is_empty(), BlockId::ENTRY, "no edge leads to the entry")?;
    let mut homes = SecondaryMap::<Register, Option<BlockId>>::new();
    for &id in &flow.order {
        let block = &function[id];
        let mut pass = |inputs: &[Value], outputs: &[Register]| {
            let is_defined =
                |input| homes[input].is_some_and(|home| dominators.dominates(home, id));
            require(registers(inputs).all(is_defined), id, "a definition dominates its uses")?;
            let is_new = outputs.iter().all(|&output| homes[output].replace(id).is_none());
            require(is_new, id, "a register has one definition")
        };
        pass(&[], &block.parameters)?;
        block.steps.iter().try_for_each(|step| pass(step.inputs(), step.outputs()))?;
        pass(block.exit.inputs(), &[])?;
        for edge in block.exit.edges() {
            pass(&edge.arguments, &[])?;
            let fits = edge.arguments.len() == function[edge.target].parameters.len();
            require(fits, id, "an edge has an argument for each parameter")?;
            let is_natural =
                !flow.is_back_edge(id, edge.target) || dominators.dominates(edge.target, id);
            require(is_natural, id, "a loop is entered only at its header")?;
        }
        if let Exit::Return(values) = &block.exit {
            require(values.len() == function.results, id, "a return gives every result")?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::graph::FunctionId;
    use crate::optimize::testing::prepared;

    #[test]
    fn a_use_before_its_definition_is_caught() {
        let mut module = prepared("func f(a int) int { return a * a + a }");
        let function = &mut module.functions[FunctionId::from_u32(1)];
        assert_eq!(broken_rule(function), Ok(()));
        function[BlockId::ENTRY].steps.reverse();
        assert_eq!(broken_rule(function), Err("b0: a definition dominates its uses".into()));
    }
}
