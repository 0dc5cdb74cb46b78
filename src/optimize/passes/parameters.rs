//! Replaces the parameter of a block that always gets one value, or the same as another.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;

use crate::optimize::TooLarge;
use crate::optimize::analysis::Flow;
use crate::optimize::graph::*;

pub fn merge(function: &mut Function, _: &mut Pool) -> Result<(), TooLarge> {
    let flow = Flow::new(function);
    let mut aliases = SecondaryMap::<Register, Option<Value>>::new();
    for &id in &flow.order[1..] {
        let mut twins = FxHashMap::default();
        for (index, &parameter) in function[id].parameters.iter().enumerate() {
            // `None` stands for the parameter itself, passed around a loop.
            let argument = |&edge: &EdgeId| {
                Some(function[edge].arguments[index].replaced_by(&aliases))
                    .filter(|&v| v != parameter.into())
            };
            let arguments: Vec<_> = flow.entries[id].iter().map(argument).collect();
            let mut others = arguments.iter().flatten();
            let only = others.next().copied().filter(|first| others.all(|other| other == first));
            let value = only.unwrap_or_else(|| *twins.entry(arguments).or_insert(parameter.into()));
            aliases[parameter] = Some(value);
        }
    }
    for value in function.blocks.values_mut().flat_map(Block::values_mut) {
        *value = value.replaced_by(&aliases);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    #[test]
    fn two_variables_that_always_agree_become_one() {
        let source = "func f(a int) { b := a | for ; a != 0; { a = a / 2 | b = a } | print(b) }";
        check(
            merge,
            source,
            expect![[r#"
            b0(a.0): goto b1(a.0, a.0)
            b1(a.6, b.7): if a.6 == 0 goto b2 else b3
            b2: WRITE b.7; return
            b3: a.8 = IDIV a.6, 2; goto b1(a.8, a.8)
            =>
            b0(a.0): goto b1(a.0)
            b1(a.6): if a.6 == 0 goto b2 else b3
            b2: WRITE a.6; return
            b3: a.8 = IDIV a.6, 2; goto b1(a.8)
        "#]],
        );
    }

    #[test]
    fn two_that_change_places_stay() {
        let source = "func f(a int, b int) { for ; a != 0; { a, b = b, a } }";
        check(merge, source, expect!["unchanged"]);
    }
}
