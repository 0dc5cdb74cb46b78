//! The notes that show the state in which a program failed, cut to fit a screen.

use indexmap::IndexMap;

use crate::code::{Constant, Dialect, Frame, Operand, Value, Variable, text};
use crate::diagnostics::wording::{quote, shortened};
use crate::source::Span;
use crate::vm::inspect::times;
use crate::vm::machine::Machine;

/// About the most characters of a list in a note.
const WIDTH: usize = 90;

/// For IFJcode: the operands, the frames, the stack and the way here.
pub fn of_machine(machine: &Machine) -> Vec<String> {
    // Where TF is never looked at, the fast path does not keep it.
    let temporary = machine.looks_at_temporary().then_some(Frame::Temporary);
    let frames = [Frame::Global, Frame::Local].into_iter().chain(temporary);
    let mut notes = Vec::from_iter(operands_note(machine));
    notes.extend(frames.filter_map(|frame| frame_note(machine, frame)));
    notes.extend(stack_note(machine));
    notes.extend(jumps_note(machine));
    notes
}

fn operands_note(machine: &Machine) -> Option<String> {
    let variables = machine.instruction()?.op.sources().filter(|one| one.variable().is_some());
    list("operands", variables.filter_map(|variable| machine.show_operand(variable)).collect())
}

fn frame_note(machine: &Machine, frame: Frame) -> Option<String> {
    let contents = machine.frames.contents(frame)?;
    let name = match (frame, machine.frames.local_frames().len()) {
        (Frame::Local, count @ 2..) => format!("LF, the top of {count} frames"),
        _ => <&str>::from(frame).into(),
    };
    list(&name, machine.show_frame(&contents)).or(Some(format!("{name}: empty")))
}

fn stack_note(machine: &Machine) -> Option<String> {
    let top = machine.stack.iter().rev().map(|value| machine.show(value));
    Some(format!("the data stack, from its top: {}", cut(top, " ")?))
}

fn jumps_note(machine: &Machine) -> Option<String> {
    let show = |run: &[usize]| {
        let (pc, times) = (run[0], times(run.len()));
        let text = text::show(machine.program, machine.code[pc].op);
        let head: Vec<_> = text.split(' ').take(2).collect();
        format!("{} on line {}{times}", quote(&head.join(" ")), machine.show_line(pc))
    };
    let jumps: Vec<_> = machine.jumps.newest_first().collect();
    let runs: Vec<_> = jumps.chunk_by(|a, b| a == b).map(show).collect();
    (!runs.is_empty()).then(|| format!("the last jumps, newest first: {}", runs.join(", ")))
}

/// For a source language: the variables of the expression around `place`.
pub fn of_expression(machine: &Machine, place: Span) -> Option<String> {
    let expression = expression_around(machine, place);
    let code = machine.code.iter().filter(|i| !i.span.is_empty() && contains(expression, i.span));
    let mut values = IndexMap::new();
    for variable in code.flat_map(|i| i.op.sources()).filter_map(Operand::variable) {
        let name = source_name(machine, variable);
        let is_temporary = name.starts_with('%');
        if !is_temporary && let Some(value) = in_source_frame(machine, variable) {
            values.entry(name).or_insert(value);
        }
    }
    let show = |(name, value)| format!("{} {}", quote(name), describe(value, machine));
    Some(format!("here {}", cut(values.into_iter().map(show), ", ")?))
}

/// A check blames an operand, so the expression is the next larger thing that has code.
fn expression_around(machine: &Machine, place: Span) -> Span {
    let line = |span: Span| machine.source.line_number(span.start());
    let spans = machine.code.iter().filter(|i| i.op.jump_target().is_none()).map(|i| i.span);
    let around =
        spans.filter(|&span| span != place && contains(span, place) && line(span) == line(place));
    around.min_by_key(|span| span.end() - span.start()).unwrap_or(place)
}

fn contains(outer: Span, inner: Span) -> bool {
    outer.start() <= inner.start() && inner.end() <= outer.end()
}

/// The author of a source file knows neither the frame nor what makes the name unique.
pub fn source_name<'a>(machine: &'a Machine, variable: Variable) -> &'a str {
    let name = machine.program.name(variable.name);
    name.split('$').next().unwrap_or(name)
}

/// A built-in that is running has no source, and covers the caller's frame with its own.
fn in_source_frame<'a>(machine: &'a Machine, variable: Variable) -> Option<&'a Value> {
    if variable.frame != Frame::Local || machine.line_of(machine.pc).is_some() {
        return machine.frames.get(variable).ok();
    }
    let caller = machine.frames.local_frames().nth(1)?;
    caller.into_iter().find(|&(name, _)| name == variable.name).map(|(_, value)| value)
}

fn describe(value: &Value, machine: &Machine) -> String {
    let short = value.bytes().map(|bytes| Value::string(&bytes[..bytes.len().min(WIDTH)]));
    match short.as_ref().unwrap_or(value).to_constant() {
        // The languages of this dialect have no nil, which marks a variable as not yet assigned.
        Some(Constant::Nil) if machine.program.dialect == Dialect::Native => "has no value".into(),
        Some(constant) => format!("is {}", shortened(&constant.to_string())),
        None => "has no value".into(),
    }
}

fn list(title: &str, items: Vec<String>) -> Option<String> {
    Some(format!("{title}: {}", cut(items.into_iter(), " ")?))
}

/// As many of the items as fit a line; nothing if there are none.
fn cut(items: impl ExactSizeIterator<Item = String>, separator: &str) -> Option<String> {
    let count = items.len();
    let mut width = 0;
    let mut shown = Vec::new();
    for item in items {
        width += item.len() + separator.len();
        if width > WIDTH && !shown.is_empty() {
            break;
        }
        shown.push(item);
    }
    let rest =
        if count > shown.len() { format!(" and {} more", count - shown.len()) } else { "".into() };
    (count > 0).then(|| shown.join(separator) + &rest)
}
