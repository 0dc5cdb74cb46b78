//! Where each register holds a value that is still needed.

use std::ops::Range;

use cranelift_entity::SecondaryMap;
use smallvec::SmallVec;

use crate::optimize::TooLarge;
use crate::optimize::analysis::Flow;
use crate::optimize::graph::*;

/// A point in the code, laid out in the order of the flow. Each step has two: it reads at the
/// first, and writes at the second.
pub type Point = u32;

/// Sorted, and with gaps between them.
pub type Ranges = SmallVec<[Range<Point>; 1]>;

pub struct Liveness {
    pub ranges: SecondaryMap<Register, Ranges>,
    pub blocks: SecondaryMap<BlockId, Range<Point>>,
}

impl Liveness {
    pub fn new(function: &Function, flow: &Flow) -> Result<Self, TooLarge> {
        let mut liveness = Self { ranges: SecondaryMap::new(), blocks: SecondaryMap::new() };
        let mut definitions = SecondaryMap::with_default((BlockId::ENTRY, 0));
        let mut uses = Vec::new();
        let mut start = 0;
        for &id in &flow.order {
            let block = &function[id];
            liveness.blocks[id] = start..start + 2 * block.steps.len() as Point + 2;
            let mut define = |register: Register, point| {
                definitions[register] = (id, point);
                uses.push((register, id, point));
            };
            block.parameters.iter().for_each(|&parameter| define(parameter, start));
            for (index, step) in block.steps.iter().enumerate() {
                step.outputs()
                    .iter()
                    .for_each(|&output| define(output, liveness.reading(id, index) + 1));
            }
            for (index, step) in block.steps.iter().enumerate() {
                uses.extend(
                    registers(step.inputs()).map(|input| (input, id, liveness.reading(id, index))),
                );
            }
            start = liveness.blocks[id].end;
            uses.extend(registers(block.exit.values()).map(|input| (input, id, start - 1)));
        }
        uses.sort_unstable();

        let mut budget = 100_000_000 + 100 * start as usize;
        let mut is_live_in = SecondaryMap::<BlockId, Option<Register>>::new();
        for uses in uses.chunk_by(|a, b| a.0 == b.0) {
            let (register, (home, defined)) = (uses[0].0, definitions[uses[0].0]);
            let mut pending: Vec<_> =
                uses.iter().map(|&(_, block, point)| (block, point + 1)).collect();
            let mut ranges = Vec::new();
            while let Some((block, end)) = pending.pop() {
                budget = budget.checked_sub(1).ok_or(TooLarge)?;
                extend(
                    &mut ranges,
                    if block == home { defined } else { liveness.blocks[block].start }..end,
                );
                if block != home && is_live_in[block].replace(register) != Some(register) {
                    pending.extend(
                        flow.entries[block].iter().map(|e| (e.from, liveness.blocks[e.from].end)),
                    );
                }
            }
            ranges.sort_unstable_by_key(|range| range.start);
            let mut merged = Vec::new();
            ranges.into_iter().for_each(|range| extend(&mut merged, range));
            budget = budget.checked_sub(16 * merged.len()).ok_or(TooLarge)?;
            liveness.ranges[register] = merged.into_iter().collect();
        }
        Ok(liveness)
    }

    /// The point at which a step reads its inputs.
    pub fn reading(&self, block: BlockId, step: usize) -> Point {
        self.blocks[block].start + 1 + 2 * step as Point
    }

    /// The indices of the calls that a register lives across. `calls` are their reading points.
    pub fn crossed(&self, register: Register, calls: &[Point]) -> impl Iterator<Item = usize> {
        self.ranges[register].iter().flat_map(|range| {
            calls.partition_point(|&call| call < range.start)
                ..calls.partition_point(|&call| call + 1 < range.end)
        })
    }
}

/// Appends a range, joined with the last one if they touch.
fn extend(ranges: &mut Vec<Range<Point>>, new: Range<Point>) {
    match ranges.last_mut() {
        Some(last) if new.start <= last.end && last.start <= new.end => {
            *last = last.start.min(new.start)..last.end.max(new.end);
        }
        _ => ranges.push(new),
    }
}
