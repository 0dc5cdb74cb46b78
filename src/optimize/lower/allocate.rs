//! Gives each register a variable. Registers that are copied to one another share one where
//! they can, and so do registers that are never needed at the same time.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use cranelift_entity::{EntityRef, SecondaryMap};
use petgraph::unionfind::UnionFind;
use rustc_hash::FxHashMap;

use super::liveness::{Liveness, Point};
use crate::optimize::TooLarge;
use crate::optimize::analysis::{Flow, Loops};
use crate::optimize::graph::*;

/// How many of the lowest variables, and of the highest, are tried before a new one is taken.
const TRIES: usize = 16;

pub struct Allocation {
    /// The number of each register's variable.
    pub variables: SecondaryMap<Register, usize>,
    frame: Frame,
    liveness: Liveness,
}

impl Allocation {
    /// Whether a variable holds something that is needed at the start of a block.
    pub fn is_needed(&self, variable: usize, block: BlockId) -> bool {
        let start = self.liveness.blocks[block].start;
        self.frame
            .variables
            .get(&variable)
            .is_some_and(|time| time.overlaps(&Time([(start, start + 1)].into())))
    }
}

/// Calls overwrite the variables below `floor`.
pub fn variables(function: &Function, floor: usize) -> Result<Allocation, TooLarge> {
    let flow = Flow::new(function);
    let liveness = Liveness::new(function, &flow)?;
    let Wishes { copies, places, calls } = Wishes::of(function, &flow, &liveness);
    let live: Vec<_> =
        function.registers.keys().filter(|&r| !liveness.ranges[r].is_empty()).collect();
    let mut groups =
        Groups { sets: UnionFind::new(function.registers.len()), members: SecondaryMap::new() };
    for &register in &live {
        let ranges = liveness.ranges[register].iter().map(|range| (range.start, range.end));
        let crosses_call = liveness.crossed(register, &calls).next().is_some();
        groups.members[register] =
            Group { time: Time(ranges.collect()), floor: if crosses_call { floor } else { 0 } };
    }
    copies.into_iter().for_each(|(_, a, b)| groups.join(a, b));

    let mut frame = Frame::default();
    let mut numbers = SecondaryMap::<Register, Option<usize>>::new();
    for (_, register, wanted) in places {
        let leader = groups.leader(register);
        if numbers[leader].is_none() {
            numbers[leader] = frame.take(wanted, &groups.members[leader]);
        }
    }
    let mut variables = SecondaryMap::new();
    for register in live {
        let leader = groups.leader(register);
        variables[register] =
            *numbers[leader].get_or_insert_with(|| frame.take_any(&groups.members[leader]));
    }
    Ok(Allocation { variables, frame, liveness })
}

/// What would save a `MOVE`, each with a weight, the heaviest first.
#[derive(Default)]
struct Wishes {
    /// Two registers in one variable.
    copies: Vec<(usize, Register, Register)>,
    /// An argument or a result in the variable that it travels in.
    places: Vec<(usize, Register, usize)>,
    calls: Vec<Point>,
}

impl Wishes {
    fn of(function: &Function, flow: &Flow, liveness: &Liveness) -> Self {
        let (loops, mut wishes) = (Loops::new(flow), Self::default());
        wishes.travel(0, function.parameters().iter().map(|&parameter| parameter.into()));
        for &id in &flow.order {
            let weight = 2 * loops.depth(id);
            for (index, step) in function[id].steps.iter().enumerate() {
                if let Some((output, Expression::Copy(Value::Register(input)))) = step.computation()
                {
                    wishes.copies.push((weight, output, input));
                } else if step.callee().is_some() {
                    wishes.calls.push(liveness.reading(id, index));
                    wishes.travel(weight, step.inputs().iter().copied());
                    wishes.travel(weight, step.outputs().iter().map(|&output| output.into()));
                }
            }
            match &function[id].exit {
                Exit::Return(values) => wishes.travel(weight, values.iter().copied()),
                // A move on an edge may cost a jump and a label besides.
                Exit::Jump(edge) => {
                    let pairs = function[edge.target].parameters.iter().zip(&edge.arguments);
                    wishes.copies.extend(
                        pairs.filter_map(|(&to, from)| Some((weight + 1, to, from.register()?))),
                    );
                }
                _ => {}
            }
        }
        wishes.copies.sort_by_key(|wish| Reverse(wish.0));
        wishes.places.sort_by_key(|wish| Reverse(wish.0));
        wishes
    }

    fn travel(&mut self, weight: usize, values: impl Iterator<Item = Value>) {
        self.places.extend(
            values
                .enumerate()
                .filter_map(|(place, value)| Some((weight, value.register()?, place))),
        );
    }
}

/// Ranges of points that do not overlap, from their start to their end.
#[derive(Clone, Default)]
struct Time(BTreeMap<Point, Point>);

impl Time {
    fn overlaps(&self, other: &Self) -> bool {
        let (few, many) = if self.0.len() < other.0.len() { (self, other) } else { (other, self) };
        few.0.iter().any(|(start, end)| {
            many.0.range(..end).next_back().is_some_and(|(_, last)| last > start)
        })
    }
}

/// Registers that will share a variable.
#[derive(Clone, Default)]
struct Group {
    time: Time,
    /// The lowest variable that will do.
    floor: usize,
}

struct Groups {
    sets: UnionFind<u32>,
    /// Valid for the leader of each set.
    members: SecondaryMap<Register, Group>,
}

impl Groups {
    fn leader(&mut self, register: Register) -> Register {
        Register::new(self.sets.find_mut(register.as_u32()) as usize)
    }

    fn join(&mut self, a: Register, b: Register) {
        let (a, b) = (self.leader(a), self.leader(b));
        if a == b || self.members[a].time.overlaps(&self.members[b].time) {
            return;
        }
        let mut both = [a, b].map(|leader| std::mem::take(&mut self.members[leader]));
        both.sort_by_key(|group| group.time.0.len());
        let [smaller, mut larger] = both;
        larger.time.0.extend(smaller.time.0);
        larger.floor = larger.floor.max(smaller.floor);
        self.sets.union(a.as_u32(), b.as_u32());
        let leader = self.leader(a);
        self.members[leader] = larger;
    }
}

/// When each variable is in use.
#[derive(Default)]
struct Frame {
    variables: FxHashMap<usize, Time>,
    /// No variable from here on is.
    end: usize,
}

impl Frame {
    fn take(&mut self, number: usize, group: &Group) -> Option<usize> {
        let time = self.variables.entry(number).or_default();
        (number >= group.floor && !time.overlaps(&group.time)).then(|| {
            time.0.extend(&group.time.0);
            self.end = self.end.max(number + 1);
            number
        })
    }

    fn take_any(&mut self, group: &Group) -> usize {
        let highest = self.end.saturating_sub(TRIES).max(group.floor)..;
        let mut candidates = (group.floor..group.floor + TRIES).chain(highest);
        candidates.find_map(|number| self.take(number, group)).unwrap_or(self.end)
    }
}
