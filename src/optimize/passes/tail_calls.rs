//! Turns a function's call of itself into a jump, where nothing but a return follows it.

use crate::optimize::graph::*;

/// Returns whether there was one.
pub fn into_jumps(module: &mut Module, id: FunctionId) -> bool {
    let function = &mut module.functions[id];
    let mut tails: Vec<_> =
        function.blocks.keys().filter(|&b| ends_in_call(&function[b], id)).collect();
    if tails.is_empty() {
        return false;
    }
    // No edge may lead to the entry, so its code moves to a new block.
    let header = function.blocks.push(function[BlockId::ENTRY].clone());
    let old = function.parameters().to_vec();
    let parameters: Vec<_> = old.into_iter().map(|old| function.register_like(old)).collect();
    let exit = Exit::Jump(Edge {
        target: header,
        arguments: parameters.iter().map(|&p| p.into()).collect(),
    });
    function[BlockId::ENTRY] = Block { parameters, exit, ..Block::default() };
    tails.iter_mut().filter(|tail| **tail == BlockId::ENTRY).for_each(|tail| *tail = header);
    for tail in tails {
        let arguments =
            function[tail].steps.pop().map(|call| call.inputs().into()).unwrap_or_default();
        function[tail].exit = Exit::Jump(Edge { target: header, arguments });
    }
    true
}

fn ends_in_call(block: &Block, callee: FunctionId) -> bool {
    let (Some(call), Exit::Return(values)) = (block.steps.last(), &block.exit) else {
        return false;
    };
    call.callee() == Some(callee)
        && values.iter().copied().eq(call.outputs().iter().map(|&r| r.into()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    fn check_on(functions: &str, expected: Expect) {
        check_change(
            prepared(functions),
            subject(),
            |module| _ = into_jumps(module, subject()),
            expected,
        );
    }

    #[test]
    fn a_tail_call_becomes_a_loop() {
        check_on(
            "func f(n int, sum int) int { if n == 0 { return sum } | return f(n-1, sum+n) }",
            expect![[r#"
                b0(n.0, sum.1): if n.0 == 0 goto b1 else b2
                b1: return sum.1
                b2: %4 = SUB n.0, 1; %5 = ADD sum.1, n.0; %6 = CALL f %4, %5; return %6
                =>
                b0(n.7, sum.8): goto b3(n.7, sum.8)
                b3(n.0, sum.1): if n.0 == 0 goto b1 else b2
                b1: return sum.1
                b2: %4 = SUB n.0, 1; %5 = ADD sum.1, n.0; goto b3(%4, %5)
            "#]],
        );
    }

    #[test]
    fn a_call_whose_results_are_swapped_stays() {
        check_on("func f() (int, int) { a, b := f() | return b, a }", expect!["unchanged"]);
    }
}
