//! Cuts the state at the start of a recording down to what its steps can show.

use indexmap::IndexSet;

use super::checkpoint::Checkpoint;
use super::recording::{Detail, Members, Snapshot, Top, ValueId, Values};
use crate::code::{ArrayId, Frame, Value};
use crate::vm::frames::Contents;

/// So many items of a stack are kept under the deepest that a step reaches.
const MARGIN: usize = 100;
const MAX_ARRAYS: usize = 500;

/// The least heights of the three stacks during the recorded steps.
pub struct Reach {
    pub stack: usize,
    pub frames: usize,
    pub calls: usize,
}

struct Cutter<'a> {
    values: &'a mut Values,
    detail: Detail,
    /// Those that a kept value refers to.
    arrays: IndexSet<ArrayId>,
}

pub fn cut(
    start: &Checkpoint,
    reach: &Reach,
    detail: Detail,
    values: &mut Values,
    [input, output]: [String; 2],
) -> Snapshot {
    let mut cutter = Cutter { values, detail, arrays: IndexSet::new() };
    let [global, temporary] =
        [Frame::Global, Frame::Temporary].map(|frame| start.frames.contents(frame));
    let [stack, frames, calls] =
        [reach.stack, reach.frames, reach.calls].map(|least| least.saturating_sub(MARGIN));
    let locals = start.frames.local_frames();
    let kept = locals.len() - frames;
    let mut locals: Vec<_> = locals.take(kept).map(|frame| cutter.members(&frame)).collect();
    locals.reverse();
    Snapshot {
        steps: start.steps,
        global: cutter.members(&global.unwrap_or_default()),
        temporary: temporary.map(|frame| cutter.members(&frame)),
        locals: Top { hidden: frames, items: locals },
        stack: Top {
            hidden: stack,
            items: start.stack[stack..].iter().map(|value| cutter.value(value)).collect(),
        },
        calls: Top {
            hidden: calls,
            items: start.calls[calls..].iter().map(|after| after - 1).collect(),
        },
        arrays: cutter.reached_arrays(start),
        input,
        output,
    }
}

impl Cutter<'_> {
    fn value(&mut self, value: &Value) -> ValueId {
        if let Value::Array(id) = *value {
            self.arrays.insert(id);
        }
        self.values.add(value)
    }

    fn members(&mut self, frame: &Contents) -> Members {
        let first = frame.iter().take(self.detail.members);
        Members {
            first: first.map(|&(name, value)| (name, self.value(value))).collect(),
            count: frame.len(),
        }
    }

    fn reached_arrays(&mut self, start: &Checkpoint) -> Vec<(ArrayId, usize, Vec<ValueId>)> {
        let mut kept = Vec::new();
        while let Some(&id) = self.arrays.get_index(kept.len()).filter(|_| kept.len() < MAX_ARRAYS)
        {
            let elements = start.arrays.elements(id);
            let first = elements.iter().take(self.detail.members).map(|value| self.value(value));
            kept.push((id, elements.len(), first.collect()));
        }
        kept
    }
}
