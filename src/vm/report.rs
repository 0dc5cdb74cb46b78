//! The report of a run-time error.

use super::fault::Fault;
use super::inspect::show;
use super::machine::{CALL_DEPTH_LIMIT, Machine};
use crate::code::meaning::Refusal;
use crate::code::{self, Cause, Frame, MEMORY_LIMIT, Op, Variable};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Catalogue, Collector, Diagnostic, Kind, Report};
use crate::source::Source;

/// Where a program came from, for reports.
#[derive(Clone, Copy)]
pub struct Origin<'a> {
    /// The file that the instructions' spans point into.
    pub source: &'a Source,
    /// The catalogue of that file's language.
    pub catalogue: &'static Catalogue,
}

/// The most lines that list the open calls.
const CALLS_SHOWN: usize = 8;

pub fn report(fault: Fault, machine: &Machine, origin: Origin) -> Report {
    let (kind, title, label) = describe(&fault, machine.program, origin);
    let mut error = Diagnostic::new(kind, title);
    // A built-in has no source, so the blame goes to the call that led into it.
    let calls = machine.calls.iter().rev().map(|&after| after - 1);
    let places = std::iter::once(machine.pc).chain(calls).filter_map(|pc| machine.code.get(pc));
    if let Some(culprit) = places.into_iter().find(|instruction| !instruction.span.is_empty()) {
        error = error.at(culprit.span, label);
    }
    error = open_calls(machine).into_iter().fold(error, Diagnostic::with_note);

    let language_has_it = origin.catalogue.exit_codes.iter().any(|row| row.kinds.contains(&kind));
    let catalogue = if language_has_it { origin.catalogue } else { &code::CATALOGUE };
    let mut diagnostics = Collector::new(catalogue, 1);
    diagnostics.report(error);
    diagnostics.finish(origin.source)
}

/// The calls that led here, innermost first, with recursion folded.
fn open_calls(machine: &Machine) -> Vec<String> {
    let mut notes = Vec::new();
    let mut remaining = machine.calls.len();
    for run in machine.calls.chunk_by(|a, b| a == b).rev() {
        if notes.len() == CALLS_SHOWN {
            notes.push(format!("and {remaining} more calls"));
            break;
        }
        remaining -= run.len();
        let call = machine.code[run[0] - 1];
        if let (Op::Call(label), false) = (call.op, call.span.is_empty()) {
            let name = quote(machine.program.name(label));
            let line = machine.source.line_number(call.span.start());
            let times = if run.len() > 1 { format!(" ({} times)", run.len()) } else { "".into() };
            notes.push(format!("in {name}, called from line {line}{times}"));
        }
    }
    notes
}

/// The kind of a fault, its title and the label of the instruction.
fn describe(fault: &Fault, program: &code::Program, origin: Origin) -> (Kind, String, String) {
    let name = |variable: &Variable| match program.name(variable.name) {
        name if std::ptr::eq(origin.catalogue, &code::CATALOGUE) => {
            quote(&format!("{}@{name}", <&str>::from(variable.frame)))
        }
        // The author of a source file knows neither the frame nor what makes the name unique.
        name => quote(name.split('$').next().unwrap_or(name)),
    };
    let (kind, title, label): (_, String, &str) = match fault {
        Fault::Check(failure) => {
            let (kind, title, label) = describe_check(failure.cause);
            (kind, title.into(), label)
        }
        Fault::Refused(refusal, operands) => {
            let (kind, title) = describe_refusal(*refusal);
            let operands: Vec<_> = operands.iter().map(|value| quote(&show(value))).collect();
            return (kind, title.into(), format!("this was given {}", operands.join(" and ")));
        }
        Fault::MissingLabel(label) => {
            let title = format!("there is no label {}", quote(program.name(*label)));
            (Kind::MissingLabel, title, "this jump was taken")
        }
        Fault::Redeclared(variable) => {
            let title = format!("{} is already declared", name(variable));
            (Kind::RedeclaredVariable, title, "a `DEFVAR` must run only once in a frame")
        }
        Fault::Undeclared(variable) => {
            let title = format!("{} is not declared", name(variable));
            (Kind::UndeclaredVariable, title, "no `DEFVAR` has put it in this frame")
        }
        Fault::MissingFrame(Frame::Temporary) => (
            Kind::MissingFrame,
            "there is no temporary frame".into(),
            "needs a `CREATEFRAME` first",
        ),
        Fault::MissingFrame(_) => {
            (Kind::MissingFrame, "there is no local frame".into(), "needs a `PUSHFRAME` first")
        }
        Fault::Unset(variable) => {
            (Kind::MissingValue, format!("{} has no value yet", name(variable)), "read here")
        }
        Fault::EmptyStack => {
            (Kind::MissingValue, "the data stack is empty".into(), "this takes a value from it")
        }
        Fault::NoCall => (
            Kind::MissingValue,
            "there is no call to return from".into(),
            "reached without a `CALL`",
        ),
        Fault::ExitCode(code) => {
            (Kind::OperandValue, format!("{code} is not a program's exit code"), "must be 0 to 49")
        }
        Fault::StepLimit(steps) => (
            Kind::StepLimit,
            format!("the limit of {steps} instructions is used up"),
            "stopped here",
        ),
        Fault::TimeLimit(limit) => {
            (Kind::TimeLimit, format!("the limit of {limit:?} is used up"), "stopped here")
        }
        Fault::CallDepthLimit => {
            let title = format!("calls nest deeper than the limit of {CALL_DEPTH_LIMIT}");
            (Kind::CallDepthLimit, title, "this call is one too many")
        }
        Fault::MemoryLimit => {
            let title = format!(
                "the program needs more than the limit of {} GiB of memory",
                MEMORY_LIMIT >> 30
            );
            (Kind::MemoryLimit, title, "stopped here")
        }
    };
    (kind, title, label.into())
}

fn describe_check(cause: Cause) -> (Kind, &'static str, &'static str) {
    match cause {
        Cause::ZeroDivisor => (Kind::ZeroDivisor, "division by zero", "this was zero"),
        Cause::Nil => {
            (Kind::UnexpectedNil, "a value is needed, but there is only nil", "this was nil")
        }
        Cause::CharacterCode => {
            (Kind::CharacterCode, "a character's code is 0 to 255", "this was outside")
        }
        Cause::Uninitialised => {
            (Kind::UninitialisedVariable, "this variable has no value yet", "read here")
        }
        Cause::MissingReturn => {
            (Kind::MissingReturn, "the function ended without a `return`", "control got here")
        }
        Cause::InvalidInput => {
            (Kind::InvalidInput, "the input has no valid number here", "this was to be read")
        }
        Cause::SubstringStart => {
            (Kind::SubstringStart, "a substring must start within its string", "this did not")
        }
    }
}

fn describe_refusal(refusal: Refusal) -> (Kind, &'static str) {
    match refusal {
        Refusal::OperandType => (Kind::OperandType, "the operands do not suit the instruction"),
        Refusal::ZeroDivisor => (Kind::OperandValue, "division by zero"),
        Refusal::OutsideString => (Kind::StringIndex, "there is no such byte in the string"),
        Refusal::NotAByte => (Kind::StringIndex, "a character's code is 0 to 255"),
        Refusal::OutOfMemory => (Kind::MemoryLimit, "the string does not fit in memory"),
    }
}
