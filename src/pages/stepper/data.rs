//! A recording as the JSON that the page's script reads. `state.js` has its types.

use std::collections::BTreeSet;

use indexmap::IndexSet;
use serde_json::{Value as Json, json};

use crate::code::{self, Instruction, Op, Operand, Symbol, Variable, text};
use crate::diagnostics::wording::visible_or_tab;
use crate::source::Source;
use crate::vm::record::{Change, Detail, Members, Recording, Snapshot, Step, Top};

/// The text is safe inside a `<script>`, since it has no `<`.
pub fn json(
    recording: &Recording,
    program: &code::Program,
    source: &Source,
    detail: Detail,
) -> String {
    let Recording { code, values, start, steps, next } = recording;
    let shown = shown_instructions(recording, detail);
    let mut writer = Writer { program, source, detail, names: IndexSet::new(), shown: &shown };
    let lines = writer.shown_lines(code);
    // The names come last, because writing the other fields gathers them.
    let fields = [
        ("lines", list(lines.into_iter().map(|number| writer.line(number)))),
        ("instructions", list(shown.iter().map(|&pc| writer.instruction(&code[pc])))),
        ("values", list(values.shown.iter().map(|(kind, text)| json!([kind, text])))),
        ("start", writer.snapshot(start).to_string()),
        ("steps", list(steps.iter().map(|step| writer.step(step)))),
        ("next", json!(next.map(|pc| writer.index(pc))).to_string()),
        ("names", list(writer.names.iter().map(|&name| writer.cut(program.name(name)).into()))),
    ];
    let fields = fields.map(|(key, value)| format!("\"{key}\":{value}"));
    format!("{{{}}}", fields.join(",\n")).replace('<', "\\u003c")
}

/// The `pc` of each instruction on the page, in order.
fn shown_instructions(recording: &Recording, detail: Detail) -> Vec<usize> {
    if detail.has_whole_program {
        return (0..recording.code.len()).collect();
    }
    let mut used: BTreeSet<_> = recording.steps.iter().map(|step| step.pc).collect();
    used.extend(&recording.start.calls.items);
    used.extend(recording.next);
    used.into_iter().collect()
}

/// Whether an instruction only passes a value on, which then keeps the step that produced it.
fn copies(op: Op) -> bool {
    match op {
        Op::Pop(_) | Op::ArrayGet(..) => true,
        Op::Move(_, from) | Op::Push(from) | Op::ArraySet(_, _, from) => from.variable().is_some(),
        _ => false,
    }
}

/// Each item is written at once, because a tree of them all would take far more memory.
fn list(items: impl Iterator<Item = Json>) -> String {
    format!("[{}]", items.map(|item| item.to_string()).collect::<Vec<_>>().join(","))
}

struct Writer<'a> {
    program: &'a code::Program,
    source: &'a Source,
    detail: Detail,
    names: IndexSet<Symbol>,
    /// What [`shown_instructions`] gives.
    shown: &'a [usize],
}

impl Writer<'_> {
    fn shown_lines(&self, code: &[Instruction]) -> BTreeSet<usize> {
        if self.detail.has_whole_program {
            return (1..=self.source.line_number(self.source.end().start())).collect();
        }
        self.shown.iter().filter_map(|&pc| self.line_of(&code[pc])).collect()
    }

    /// There is none for an instruction that the compiler added on its own.
    fn line_of(&self, instruction: &Instruction) -> Option<usize> {
        (!instruction.span.is_empty()).then(|| self.source.line_number(instruction.span.start()))
    }

    /// A line is never cut so short that it says nothing.
    fn cut(&self, text: &str) -> String {
        let width = self.detail.width.max(12);
        let shown = text.chars().take(width).map(visible_or_tab);
        shown.chain(text.chars().nth(width).map(|_| '…')).collect()
    }

    fn line(&self, number: usize) -> Json {
        json!([number, self.cut(self.source.text(self.source.line(number)).trim_end())])
    }

    fn index(&self, pc: usize) -> usize {
        self.shown.partition_point(|&other| other < pc)
    }

    fn name(&mut self, name: Symbol) -> usize {
        self.names.insert_full(name).0
    }

    fn variable(&mut self, variable: Variable) -> (&'static str, usize) {
        (variable.frame.into(), self.name(variable.name))
    }

    fn instruction(&mut self, instruction: &Instruction) -> Json {
        let (op, line) = (instruction.op, self.line_of(instruction).unwrap_or(0));
        let written = text::show(self.program, op);
        let without_comment = written.split(" #").next().unwrap_or_default();
        let text = self.cut(&without_comment.replace("\n   ", ";"));
        let variables = op.sources().filter_map(Operand::variable);
        let reads: Vec<_> = variables.map(|variable| self.variable(variable)).collect();
        json!([line, text, reads, op.stack_effect().0, u8::from(copies(op))])
    }

    fn members(&mut self, members: &Members) -> Json {
        let first: Vec<_> =
            members.first.iter().map(|&(name, value)| [self.name(name), value.0]).collect();
        json!([first, members.count])
    }

    fn snapshot(&mut self, start: &Snapshot) -> Json {
        fn top<T>(top: &Top<T>, item: impl FnMut(&T) -> Json) -> Json {
            json!({ "hidden": top.hidden, "items": top.items.iter().map(item).collect::<Vec<_>>() })
        }
        let arrays = start.arrays.iter().map(|(id, length, first)| {
            json!([id.as_u32(), length, first.iter().map(|value| value.0).collect::<Vec<_>>()])
        });
        json!({
            "steps": start.steps,
            "global": self.members(&start.global),
            "temporary": start.temporary.as_ref().map(|members| self.members(members)),
            "locals": top(&start.locals, |members| self.members(members)),
            "stack": top(&start.stack, |value| value.0.into()),
            "calls": top(&start.calls, |&pc| self.index(pc).into()),
            "arrays": arrays.collect::<Vec<_>>(),
            "input": start.input,
            "output": start.output,
        })
    }

    fn step(&mut self, step: &Step) -> Json {
        let index = self.index(step.pc);
        json!([index, step.changes.iter().map(|change| self.change(change)).collect::<Vec<_>>()])
    }

    fn change(&mut self, change: &Change) -> Json {
        match *change {
            Change::Declare(variable) => json!(["declare", self.variable(variable)]),
            Change::Set(variable, value) => json!(["set", self.variable(variable), value.0]),
            Change::Pop(count) => json!(["pop", count]),
            Change::Push(value) => json!(["push", value.0]),
            Change::CreateFrame => json!(["createFrame"]),
            Change::PushFrame => json!(["pushFrame"]),
            Change::PopFrame => json!(["popFrame"]),
            Change::Call => json!(["call"]),
            Change::Return => json!(["return"]),
            Change::NewArray(id, length) => json!(["array", id.as_u32(), length]),
            Change::GetElement(id, index, value) => json!(["get", id.as_u32(), index, value.0]),
            Change::SetElement(id, index, value) => json!(["put", id.as_u32(), index, value.0]),
            Change::Read(ref text) => json!(["read", text]),
            Change::Write(ref text) => json!(["write", text]),
        }
    }
}
