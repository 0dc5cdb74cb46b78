//! Keeps global variables in registers where no call can change them.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::code::Symbol;
use crate::optimize::analysis::{Dominators, Flow, Scoped};
use crate::optimize::graph::*;
use crate::optimize::{TooLarge, ssa};

/// Within a block, a global that was just read or written need not be read again.
pub fn forward(function: &mut Function, _: &mut Pool) -> Result<(), TooLarge> {
    for block in function.blocks.values_mut() {
        let mut known = FxHashMap::<Symbol, Value>::default();
        for step in &mut block.steps {
            match step.effect() {
                Some(Effect::Load(global)) if let Some(&value) = known.get(&global) => {
                    *step = Step::copy(step.outputs()[0], value, step.span);
                }
                Some(Effect::Load(global)) => drop(known.insert(global, step.outputs()[0].into())),
                Some(Effect::Store(global)) => drop(known.insert(global, step.inputs()[0])),
                Some(Effect::Call(_)) => known = FxHashMap::default(),
                _ => {}
            }
        }
    }
    Ok(())
}

/// Makes registers of the globals that only the entry uses, and never before it assigns them.
pub fn promote(module: &mut Module) -> Result<(), TooLarge> {
    let others = module.functions.values().skip(1).flat_map(Function::steps);
    let mut kept: FxHashSet<_> = others.filter_map(global_of).collect();
    let entry = &mut module.functions[FunctionId::ENTRY];
    kept.extend(read_early(entry));
    let promoted = module.globals.extract_if(.., |global| !kept.contains(global));
    let registers: FxHashMap<_, _> =
        promoted.map(|name| (name, entry.registers.push(Some(name)))).collect();
    if registers.is_empty() {
        return Ok(());
    }
    for step in entry.blocks.values_mut().flat_map(|block| &mut block.steps) {
        if let Some(&register) = global_of(step).and_then(|global| registers.get(&global)) {
            *step = match *step.inputs() {
                [stored] => Step::copy(register, stored, step.span),
                _ => Step::copy(step.outputs()[0], register.into(), step.span),
            };
        }
    }
    ssa::rebuild(entry)
}

fn global_of(step: &Step) -> Option<Symbol> {
    match step.effect()? {
        Effect::Load(global) | Effect::Store(global) => Some(global),
        _ => None,
    }
}

/// The globals with a read that no write dominates. Such a read may have to fail.
fn read_early(function: &Function) -> Vec<Symbol> {
    let (mut written, mut early) = (Scoped::new(), Vec::new());
    for (id, depth) in Dominators::new(&Flow::new(function)).walk {
        written.enter(depth);
        for effect in function[id].steps.iter().filter_map(Step::effect) {
            match effect {
                Effect::Store(global) => written.insert(global, ()),
                Effect::Load(global) if written.get(global).is_none() => early.push(global),
                _ => {}
            }
        }
    }
    early
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    fn check_forward(body: &str, expected: Expect) {
        let module = prepared_ifj23(&format!("var g = 0 | func f() {{ {body} }}"));
        let change = |module: &mut Module| {
            forward(&mut module.functions[subject()], &mut module.pool).unwrap()
        };
        check_change(module, subject(), change, expected);
    }

    fn check_promote(program: &str, expected: Expect) {
        check_change(
            prepared_ifj23(program),
            FunctionId::ENTRY,
            |module| promote(module).unwrap(),
            expected,
        );
    }

    #[test]
    fn a_stored_value_is_not_loaded_again() {
        check_forward(
            "g = 7 | write(g)",
            expect![[r#"
            b0: STORE g 7; %0 = LOAD g; WRITE %0; return
            =>
            b0: STORE g 7; %0 = 7; WRITE %0; return
        "#]],
        );
    }

    #[test]
    fn a_call_may_change_a_global() {
        check_forward("g = 7 | f() | write(g)", expect!["unchanged"]);
    }

    #[test]
    fn a_global_of_the_entry_alone_becomes_a_register() {
        check_promote(
            "var g = 7 | write(g)",
            expect![[r#"
            b0: STORE g 7; %0 = LOAD g; WRITE %0; return
            =>
            b0: g.1 = 7; %0 = g.1; WRITE %0; return
        "#]],
        );
    }

    #[test]
    fn a_global_that_a_function_reads_stays() {
        check_promote("var g = 7 | func f() { write(g) } | f()", expect!["unchanged"]);
    }
}
