//! Removes the computations and the parameters of blocks that nothing observable depends on.

use cranelift_entity::SecondaryMap;

use crate::optimize::TooLarge;
use crate::optimize::analysis::Flow;
use crate::optimize::graph::*;

#[derive(Clone, Copy, Default)]
enum Origin {
    #[default]
    Effect,
    Computed(Expression),
    Parameter(BlockId, u32),
}

pub fn remove(function: &mut Function, _: &mut Pool) -> Result<(), TooLarge> {
    let flow = Flow::new(function);
    let is_live = live_registers(function, &flow);
    for &id in &flow.order {
        let block = &mut function[id];
        block.steps.retain(|step| step.computation().is_none_or(|(output, _)| is_live[output]));
        if id == BlockId::ENTRY || block.parameters.iter().all(|&parameter| is_live[parameter]) {
            continue;
        }
        let old = block.parameters.clone();
        block.parameters.retain(|&parameter| is_live[parameter]);
        for &edge in &flow.entries[id] {
            let mut parameters = old.iter();
            function[edge].arguments.retain(|_| parameters.next().is_some_and(|&p| is_live[p]));
        }
    }
    Ok(())
}

fn live_registers(function: &Function, flow: &Flow) -> SecondaryMap<Register, bool> {
    let mut origins = SecondaryMap::with_capacity(function.registers.len());
    let mut pending = Vec::new();
    for &id in &flow.order {
        let block = &function[id];
        block
            .parameters
            .iter()
            .zip(0..)
            .for_each(|(&p, index)| origins[p] = Origin::Parameter(id, index));
        for step in &block.steps {
            match step.computation() {
                Some((output, expression)) => origins[output] = Origin::Computed(expression),
                None => pending.extend(registers(step.inputs())),
            }
        }
        pending.extend(registers(block.exit.inputs()));
    }
    let mut is_live = SecondaryMap::with_capacity(function.registers.len());
    while let Some(register) = pending.pop() {
        if std::mem::replace(&mut is_live[register], true) {
            continue;
        }
        match origins[register] {
            Origin::Effect => {}
            Origin::Computed(expression) => pending.extend(registers(expression.inputs())),
            Origin::Parameter(block, index) => {
                let edges = flow.entries[block].iter();
                pending.extend(registers(
                    edges.map(|&edge| &function[edge].arguments[index as usize]),
                ));
            }
        }
    }
    is_live
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    #[test]
    fn a_variable_that_only_feeds_itself_goes_but_the_guard_of_its_division_stays() {
        let pass: Pass = |function, pool| {
            function
                .blocks
                .values_mut()
                .for_each(|block| block.steps.retain(|step| step.effect().is_none()));
            remove(function, pool)
        };
        check(
            pass,
            "func f(n int, d int) { sum := 0 | for ; n != 0; n -= 1 { sum += n / d } | print(sum) }",
            expect![[r#"
                b0(n.8, d.9): goto b1(n.8, 0)
                b1(n.14, sum.15): if n.14 == 0 goto b2 else b3
                b2: WRITE sum.15; return
                b3: if d.9 == 0 goto b4 else b5
                b4: fail 9
                b5: %5 = IDIV n.14, d.9; sum.18 = ADD sum.15, %5; n.19 = SUB n.14, 1; goto b1(n.19, sum.18)
                =>
                b0(n.8, d.9): goto b1(n.8)
                b1(n.14): if n.14 == 0 goto b2 else b3
                b2: return
                b3: if d.9 == 0 goto b4 else b5
                b4: fail 9
                b5: n.19 = SUB n.14, 1; goto b1(n.19)
            "#]],
        );
    }

    #[test]
    fn a_read_stays_though_its_value_is_dropped() {
        let source = "func f() { _, _ = inputi() }";
        check(remove, source, expect!["unchanged"]);
    }
}
