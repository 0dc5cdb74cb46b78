//! Propagates constants and copies through branches and loops, by the method of Wegman and
//! Zadeck: nothing is taken to vary, or to be reached, until that is shown.

use cranelift_entity::SecondaryMap;
use smallvec::SmallVec;

use crate::optimize::TooLarge;
use crate::optimize::graph::*;

pub fn propagate(function: &mut Function, pool: &mut Pool) -> Result<(), TooLarge> {
    let mut solver = Solver {
        function,
        pool,
        values: SecondaryMap::new(),
        readers: SecondaryMap::new(),
        is_taken: SecondaryMap::new(),
        is_reached: SecondaryMap::new(),
        pending: Vec::new(),
    };
    solver.solve();
    let Solver { values, is_taken, .. } = solver;
    for (id, block) in &mut function.blocks {
        for value in block.values_mut() {
            *value = value.replaced_by(&values);
        }
        if is_taken[id][0] != is_taken[id][1] {
            block.exit.decide(is_taken[id][0]);
        }
    }
    Ok(())
}

/// Something to evaluate, now or again when one of its inputs changes.
#[derive(Clone, Copy)]
enum Task {
    Block(BlockId),
    Step(BlockId, u32),
    Branch(BlockId),
    Argument(EdgeId, u32),
}

struct Solver<'a> {
    function: &'a Function,
    pool: &'a mut Pool,
    /// What each register has always been equal to so far; if it varies, itself.
    values: SecondaryMap<Register, Option<Value>>,
    readers: SecondaryMap<Register, SmallVec<[Task; 1]>>,
    is_taken: SecondaryMap<BlockId, [bool; 2]>,
    is_reached: SecondaryMap<BlockId, bool>,
    pending: Vec<Task>,
}

impl Solver<'_> {
    fn solve(&mut self) {
        self.function.parameters().iter().for_each(|&p| self.assign(p, p.into()));
        self.pending.push(Task::Block(BlockId::ENTRY));
        while let Some(task) = self.pending.pop() {
            self.evaluate(task);
        }
    }

    fn evaluate(&mut self, task: Task) {
        let function = self.function;
        match task {
            Task::Block(id) => {
                for (step, index) in function[id].steps.iter().zip(0..) {
                    self.start(Task::Step(id, index), step.inputs());
                }
                self.start(Task::Branch(id), function[id].exit.inputs());
            }
            Task::Step(id, index) => self.step(&function[id].steps[index as usize]),
            Task::Branch(from) => {
                let outcome = match function[from].exit {
                    Exit::Branch(pair, _) => {
                        self.pool.fold_equal(pair.map(|value| self.value(value)))
                    }
                    _ => None,
                };
                let sides = 0..function[from].exit.edges().len() as u8;
                for side in sides.filter(|&side| outcome != Some(side == 1)) {
                    self.take(EdgeId { from, side });
                }
            }
            Task::Argument(edge, index) => {
                let Edge { target, arguments } = &function[edge];
                self.assign(
                    function[*target].parameters[index as usize],
                    self.value(arguments[index as usize]),
                );
            }
        }
    }

    /// Evaluates a task for the first time. Its inputs have values, as their definitions
    /// dominate it.
    fn start(&mut self, task: Task, inputs: &[Value]) {
        for input in registers(inputs).filter(|&input| self.values[input] != Some(input.into())) {
            self.readers[input].push(task);
        }
        self.evaluate(task);
    }

    fn step(&mut self, step: &Step) {
        let Some((output, expression)) = step.computation() else {
            return step.outputs().iter().for_each(|&output| self.assign(output, output.into()));
        };
        let value = match expression.map(|input| self.value(input)) {
            Expression::Copy(value) => value,
            other => self.pool.fold(other).map_or(output.into(), Value::Constant),
        };
        self.assign(output, value);
    }

    fn take(&mut self, edge: EdgeId) {
        if std::mem::replace(&mut self.is_taken[edge.from][usize::from(edge.side)], true) {
            return;
        }
        let Edge { target, arguments } = &self.function[edge];
        for (&argument, index) in arguments.iter().zip(0..) {
            self.start(Task::Argument(edge, index), &[argument]);
        }
        if !std::mem::replace(&mut self.is_reached[*target], true) {
            self.pending.push(Task::Block(*target));
        }
    }

    fn value(&self, value: Value) -> Value {
        value.replaced_by(&self.values)
    }

    fn assign(&mut self, register: Register, value: Value) {
        let old = *self.values[register].get_or_insert(value);
        if old != value {
            self.values[register] = Some(register.into());
            self.pending.extend(std::mem::take(&mut self.readers[register]));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimize::testing::*;

    #[test]
    fn a_constant_survives_a_loop_that_never_changes_it() {
        let source = "func f(n int) int { x := 2 * 3 | for ; n != 0; n -= 1 { if x != 6 { x = n } } | return x }";
        check(
            propagate,
            source,
            expect![[r#"
            b0(n.0): x.6 = MUL 2, 3; goto b1(n.0, x.6)
            b1(n.7, x.8): if n.7 == 0 goto b2 else b3
            b2: return x.8
            b3: if x.8 == 6 goto b4(x.8) else b4(n.7)
            b4(x.10): n.11 = SUB n.7, 1; goto b1(n.11, x.10)
            =>
            b0(n.0): goto b1(n.0)
            b1(n.7): if n.7 == 0 goto b2 else b3
            b2: return 6
            b3: goto b4
            b4: n.11 = SUB n.7, 1; goto b1(n.11)
        "#]],
        );
    }

    #[test]
    fn what_depends_on_the_width_or_has_no_literal_stays() {
        let source = "func f() { print(2147483648 > 0, 1e308 * 10.0) }";
        check(propagate, source, expect!["unchanged"]);
    }
}
