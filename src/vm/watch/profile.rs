//! Where a run spends its cost: by function, and by line.

use std::cmp::Reverse;
use std::io;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::Watcher;
use crate::code::{Op, Symbol};
use crate::diagnostics::wording::{printable, shortened};
use crate::vm::machine::Machine;

const FUNCTIONS_SHOWN: usize = 20;
const LINES_SHOWN: usize = 10;

/// A function is whatever runs between a `CALL` and its `RETURN`, without the calls that it makes.
#[derive(Default)]
pub struct Profile {
    /// By their label; `None` is what runs outside any call.
    functions: Tallies<Option<Symbol>>,
    open_calls: Vec<Symbol>,
    /// How often each instruction ran.
    runs: Vec<u64>,
}

type Tallies<K> = IndexMap<K, Tally, FxBuildHasher>;

#[derive(Clone, Copy, Default)]
struct Tally {
    cost: u64,
    instructions: u64,
    calls: u64,
}

impl Tally {
    fn add(&mut self, op: Op, runs: u64) {
        self.cost += runs * u64::from(op.cost());
        self.instructions += runs;
    }

    fn row(self, total_cost: u64) -> String {
        let share = 100.0 * self.cost as f64 / total_cost.max(1) as f64;
        format!("{:>12} {share:>5.1}% {:>13}", self.cost, self.instructions)
    }
}

impl Watcher for Profile {
    fn before(&mut self, machine: &mut Machine, op: Op) -> io::Result<()> {
        self.runs.resize(machine.code.len(), 0);
        self.runs[machine.pc] += 1;
        self.functions.entry(self.open_calls.last().copied()).or_default().add(op, 1);
        Ok(())
    }

    fn after(&mut self, machine: &mut Machine, _: Op) -> io::Result<()> {
        self.open_calls.truncate(machine.calls.len());
        if machine.calls.len() > self.open_calls.len()
            && let Op::Label(callee) = machine.code[machine.pc].op
        {
            self.open_calls.push(callee);
            self.functions.entry(Some(callee)).or_default().calls += 1;
        }
        Ok(())
    }

    fn finish(&mut self, machine: &mut Machine) -> io::Result<()> {
        let text = self.function_table(machine) + "\n" + &self.line_table(machine);
        machine.console.log(text.as_bytes())
    }
}

impl Profile {
    fn function_table(&self, machine: &Machine) -> String {
        let row = |(label, tally): (Option<Symbol>, Tally)| {
            let name = label.map_or("(outside any call)", |label| machine.program.name(label));
            format!("{} {:>9}  {}\n", tally.row(machine.cost), tally.calls, shortened(name))
        };
        let rows: String = dearest(&self.functions).take(FUNCTIONS_SHOWN).map(row).collect();
        let rest = self.functions.len().checked_sub(FUNCTIONS_SHOWN).filter(|&rest| rest > 0);
        let rest = rest.map(|rest| format!("and {rest} more functions\n")).unwrap_or_default();
        format!("{HEAD}     calls  function\n{rows}{rest}")
    }

    fn line_table(&self, machine: &Machine) -> String {
        let mut lines = Tallies::<usize>::default();
        for (pc, &runs) in self.runs.iter().enumerate().filter(|&(_, &runs)| runs > 0) {
            if let Some(line) = machine.line_of(pc) {
                lines.entry(line).or_default().add(machine.code[pc].op, runs);
            }
        }
        let row = |(line, tally): (usize, Tally)| {
            let text = machine.source.text(machine.source.line(line)).replace('\t', " ");
            format!(
                "{} {line:>9}  {}\n",
                tally.row(machine.cost),
                printable(&shortened(text.trim()))
            )
        };
        format!(
            "{HEAD}      line\n{}",
            dearest(&lines).take(LINES_SHOWN).map(row).collect::<String>()
        )
    }
}

const HEAD: &str = "        cost  share  instructions";

fn dearest<K: Copy>(tallies: &Tallies<K>) -> impl Iterator<Item = (K, Tally)> {
    let mut rows: Vec<_> = tallies.iter().map(|(&key, &tally)| (key, tally)).collect();
    rows.sort_by_key(|(_, tally)| Reverse(tally.cost));
    rows.into_iter()
}
