//! A recorded run, as plain data.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::code::{ArrayId, Constant, Instruction, Symbol, Value, Variable};
use crate::diagnostics::wording::printable;

/// How much of large things a recording keeps.
#[derive(Clone, Copy)]
pub struct Detail {
    /// Bytes of a string, and characters of a line of the program.
    pub width: usize,
    /// Variables of a frame and elements of an array at the start. More come when they are written.
    pub members: usize,
    /// Whether the parts of the program that did not run are shown.
    pub has_whole_program: bool,
}

pub struct Recording {
    /// The program without its comments. Every `pc` is an index into it.
    pub code: Vec<Instruction>,
    pub values: Values,
    pub start: Snapshot,
    pub steps: Vec<Step>,
    /// The instruction that was next when something outside stopped the run.
    pub next: Option<usize>,
}

/// The state before the first recorded step.
pub struct Snapshot {
    /// The steps that came before.
    pub steps: u64,
    pub global: Members,
    pub temporary: Option<Members>,
    pub locals: Top<Members>,
    pub stack: Top<ValueId>,
    /// The `pc` of each open call.
    pub calls: Top<usize>,
    /// Each with its length and its first elements.
    pub arrays: Vec<(ArrayId, usize, Vec<ValueId>)>,
    /// The ends of what was read and written.
    pub input: String,
    pub output: String,
}

/// The first variables of a frame, and how many it has.
pub struct Members {
    pub first: Vec<(Symbol, ValueId)>,
    pub count: usize,
}

/// The part of a stack that the recorded steps come near to, from the bottom up.
pub struct Top<T> {
    pub hidden: usize,
    pub items: Vec<T>,
}

pub struct Step {
    pub pc: usize,
    pub changes: Vec<Change>,
}

pub enum Change {
    Declare(Variable),
    Set(Variable, ValueId),
    Pop(usize),
    Push(ValueId),
    CreateFrame,
    PushFrame,
    PopFrame,
    Call,
    Return,
    NewArray(ArrayId, usize),
    /// It changes nothing, but says where a value came from.
    GetElement(ArrayId, i64, ValueId),
    SetElement(ArrayId, i64, ValueId),
    Read(String),
    Write(String),
}

/// An index into [`Values::shown`].
#[derive(Clone, Copy)]
pub struct ValueId(pub usize);

/// The distinct values of a recording, as people write them.
pub struct Values {
    /// The name of each one's type, and its text; for an array that is its number.
    pub shown: IndexSet<(&'static str, String), FxBuildHasher>,
    pub width: usize,
}

impl Values {
    pub fn add(&mut self, value: &Value) -> ValueId {
        let text = match (value, value.bytes()) {
            (_, Some(bytes)) if bytes.len() > self.width => {
                let [start, end] = ends(&bytes, self.width).map(|end| Constant::String(end.into()));
                format!("{start}…{end} ({} bytes)", bytes.len())
            }
            (Value::Array(id), _) => id.as_u32().to_string(),
            _ => value.to_constant().map(|constant| constant.to_string()).unwrap_or_default(),
        };
        ValueId(self.shown.insert_full((value.type_name(), printable(&text))).0)
    }
}

/// The two halves of `width` bytes at the ends of a longer text, cut between characters.
pub fn ends(bytes: &[u8], width: usize) -> [&[u8]; 2] {
    let starts_character = |&at: &usize| bytes.get(at).is_none_or(|byte| byte & 0xC0 != 0x80);
    let boundary = |at: usize| (at..at + 4).find(starts_character).unwrap_or(at);
    [&bytes[..boundary(width / 2)], &bytes[boundary(bytes.len() - width / 2)..]]
}
