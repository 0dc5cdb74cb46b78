//! What the tests of the passes share. `UPDATE_EXPECT=1 cargo test` rewrites their expectations.

pub use expect_test::{Expect, expect};

pub(super) use super::Pass;
use super::analysis::Flow;
use super::graph::{Expression, Function, FunctionId, Module, Pool, Value};
use super::passes::{cleanup, dead_code};
use super::print::Printer;
use super::{TooLarge, lift, run, ssa, verify};
use crate::front::Records;
use crate::options::{Language, Options};
use crate::source::Source;
use crate::{codegen, languages};

/// The graphs of some IFJ20 functions, of which the first is the one to look at. For brevity
/// they may stand on one line, with `|` between statements.
pub fn prepared(functions: &str) -> Module {
    let main = if functions.contains("func main") { "" } else { "func main() { }" };
    let text = format!("package main|{functions}|{main}");
    let text = text.replace('|', "\n").replace('{', "{\n").replace('}', "\n}");
    prepared_from(&text, &Options::default())
}

/// The graphs of a whole program. IFJ23 is the one that has both nil and globals.
pub fn prepared_ifj23(text: &str) -> Module {
    let options = Options { language: Language::Ifj23, ..Options::default() };
    prepared_from(&text.replace('|', "\n"), &options)
}

fn prepared_from(text: &str, options: &Options) -> Module {
    let front_end = languages::front_end(options.language);
    let context = front_end.analyze(&Source::new("test", text), options, Records::default());
    assert_eq!(context.diagnostics.error_count(), 0, "{text}");
    let mut module = lift::module(&codegen::generate(&context.ir)).unwrap();
    for function in module.functions.values_mut() {
        cleanup::tidy(function);
        ssa::rebuild(function).unwrap();
        let passes: [Pass; 3] = [forward_copies, dead_code::remove, cleanup::blocks];
        run(function, &mut module.pool, &passes).unwrap();
    }
    module
}

/// The first function of the source.
pub fn subject() -> FunctionId {
    FunctionId::from_u32(1)
}

/// A function on one line for each block.
pub fn show(module: &Module, id: FunctionId) -> String {
    let function = &module.functions[id];
    verify::in_debug_builds(function);
    let line = |block| {
        let lines = Printer { module, function }.lines(block);
        let body: Vec<_> = lines[1..].iter().map(|line| line.trim()).collect();
        format!("{} {}\n", lines[0], body.join("; "))
    };
    Flow::new(function).order.into_iter().map(line).collect()
}

/// Compares a function before and after `change`, or expects the word `unchanged`.
pub fn check_change(
    mut module: Module,
    id: FunctionId,
    change: impl Fn(&mut Module),
    expected: Expect,
) {
    let before = show(&module, id);
    change(&mut module);
    let after = show(&module, id);
    expected.assert_eq(&if after == before {
        "unchanged".into()
    } else {
        format!("{before}=>\n{after}")
    });
}

/// [`check_change`] for a pass over one function. What the pass leaves unused is not shown.
pub fn check(pass: Pass, functions: &str, expected: Expect) {
    let change = |module: &mut Module| {
        run(&mut module.functions[subject()], &mut module.pool, &[pass, dead_code::remove])
            .unwrap();
    };
    check_change(prepared(functions), subject(), change, expected);
}

/// Takes out the copies that the stack leaves, which would only clutter the expectations.
fn forward_copies(function: &mut Function, _: &mut Pool) -> Result<(), TooLarge> {
    let expressions = function.expressions();
    for value in function.blocks.values_mut().flat_map(|block| block.values_mut()) {
        while let Value::Register(copy) = *value
            && let Some(Expression::Copy(original)) = expressions[copy]
        {
            *value = original;
            if let Value::Register(original) = original {
                function.registers[original] =
                    function.registers[original].or(function.registers[copy]);
            }
        }
    }
    Ok(())
}
