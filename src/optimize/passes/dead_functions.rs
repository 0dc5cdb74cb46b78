//! Removes the functions that the program never calls.

use cranelift_entity::{PrimaryMap, SecondaryMap};

use crate::optimize::graph::{Action, Effect, FunctionId, Module};

pub fn remove(module: &mut Module) {
    let mut is_called = SecondaryMap::<FunctionId, bool>::new();
    let mut pending = vec![FunctionId::ENTRY];
    while let Some(id) = pending.pop() {
        if !std::mem::replace(&mut is_called[id], true) {
            pending.extend(module.functions[id].callees());
        }
    }
    let mut numbers = SecondaryMap::with_default(FunctionId::ENTRY);
    for (id, function) in std::mem::replace(&mut module.functions, PrimaryMap::new()) {
        if is_called[id] {
            numbers[id] = module.functions.push(function);
        }
    }
    let blocks = module.functions.values_mut().flat_map(|function| function.blocks.values_mut());
    for step in blocks.flat_map(|block| &mut block.steps) {
        if let Action::Perform { effect: Effect::Call(callee), .. } = &mut step.action {
            *callee = numbers[*callee];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::code::spelling;
    use crate::optimize::testing::prepared;

    fn survivors(functions: &str) -> Vec<String> {
        let mut module = prepared(functions);
        remove(&mut module);
        module.functions.values().map(|f| spelling(&module.pool.names, f.label).into()).collect()
    }

    #[test]
    fn functions_that_only_call_each_other_go() {
        assert_eq!(survivors("func f() { g() } | func g() { f() }"), ["main"]);
    }

    #[test]
    fn a_function_that_is_called_indirectly_stays() {
        assert_eq!(
            survivors("func f() { g() } | func g() { } | func main() { f() }"),
            ["main", "f", "g"]
        );
    }
}
