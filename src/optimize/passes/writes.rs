//! Prints neighbouring constants with one `WRITE`.

use crate::code::Constant;
use crate::optimize::TooLarge;
use crate::optimize::graph::*;

pub fn merge(function: &mut Function, pool: &mut Pool) -> Result<(), TooLarge> {
    for block in function.blocks.values_mut() {
        // The first write of the current run, by its index, and all that the run prints.
        let mut run: Option<(usize, Vec<u8>)> = None;
        for step in std::mem::take(&mut block.steps) {
            match (printed(&step, pool), &mut run) {
                (Some(text), Some((_, so_far))) => {
                    so_far.extend(text);
                    continue;
                }
                (Some(text), None) if text.is_empty() => continue,
                (Some(text), None) => run = Some((block.steps.len(), text)),
                (None, _) if step.effect().is_some() => finish(run.take(), block, pool),
                (None, _) => {}
            }
            block.steps.push(step);
        }
        finish(run, block, pool);
    }
    Ok(())
}

fn finish(run: Option<(usize, Vec<u8>)>, block: &mut Block, pool: &mut Pool) {
    if let Some((index, text)) = run {
        block.steps[index].inputs_mut()[0] = pool.add(Constant::String(text.into()));
    }
}

/// What a step prints, if that is known and the same however the program is run.
fn printed(step: &Step, pool: &Pool) -> Option<Vec<u8>> {
    let value = *step.inputs().first().filter(|_| step.effect() == Some(Effect::Write))?;
    match pool.get(value)? {
        Constant::String(bytes) => Some(bytes.to_vec()),
        Constant::Nil => Some(Vec::new()),
        Constant::Bool(truth) => Some(truth.to_string().into()),
        Constant::Int(_) => Some(pool.small_int(value)?.to_string().into()),
        Constant::Float(_) => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    #[test]
    fn constants_around_a_variable_are_joined() {
        let source = "func f(a int) { print(1, true) | print(\": \", a + 1, \"\", \"!\") }";
        check(
            merge,
            source,
            expect![[r#"
            b0(a.0): WRITE 1; WRITE true; %3 = ADD a.0, 1; WRITE ": "; WRITE %3; WRITE ""; WRITE "!"; return
            =>
            b0(a.0): WRITE "1true: "; %3 = ADD a.0, 1; WRITE %3; WRITE "!"; return
        "#]],
        );
    }

    #[test]
    fn an_int_that_depends_on_the_width_stays_apart() {
        let source = "func f() { print(\"n = \", 4294967297) }";
        check(merge, source, expect!["unchanged"]);
    }
}
