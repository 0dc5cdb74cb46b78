//! The report of a run-time error.

mod advice;
mod state;

use super::fault::Fault;
use super::machine::{CALL_DEPTH_LIMIT, Machine};
use crate::code::meaning::Refusal;
use crate::code::{self, Cause, Frame, MEMORY_LIMIT, Variable, text};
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

impl Origin<'_> {
    /// Whether the program was written as IFJcode.
    pub fn is_code(self) -> bool {
        std::ptr::eq(self.catalogue, &code::CATALOGUE)
    }
}

/// The most lines that list the open calls.
const CALLS_SHOWN: usize = 8;

pub fn report(fault: Fault, machine: &Machine, origin: Origin) -> Report {
    let (kind, title, label) = describe(&fault, machine, origin);
    let mut error = Diagnostic::new(kind, title);
    // A built-in has no source, so the blame goes to the call that led into it.
    let calls = machine.calls.iter().rev().map(|&after| after - 1);
    let places = std::iter::once(machine.pc).chain(calls).filter_map(|pc| machine.code.get(pc));
    let place = places.map(|instruction| instruction.span).find(|span| !span.is_empty());
    error = error.and_at(place, label);
    let notes = if origin.is_code() {
        error = advice::add(error, &fault, machine);
        [state::of_machine(machine), machine.show_calls(CALLS_SHOWN / 2)]
    } else {
        let values = place.and_then(|place| state::of_expression(machine, place));
        [values.into_iter().collect(), machine.show_calls(CALLS_SHOWN)]
    };
    error = notes.concat().into_iter().fold(error, Diagnostic::with_note);

    let catalogue = if origin.catalogue.lists(kind) { origin.catalogue } else { &code::CATALOGUE };
    let mut diagnostics = Collector::new(catalogue, 1);
    diagnostics.report(error);
    diagnostics.finish(origin.source)
}

/// The kind of a fault, its title and the label of the instruction.
fn describe(fault: &Fault, machine: &Machine, origin: Origin) -> (Kind, String, String) {
    let name = |&variable: &Variable| match origin.is_code() {
        true => quote(&text::show_variable(machine.program, variable)),
        false => quote(state::source_name(machine, variable)),
    };
    let (kind, title, label): (_, String, &str) = match fault {
        Fault::Check(failure) => {
            let (kind, title, label) = describe_check(failure.cause);
            (kind, title.into(), label)
        }
        Fault::Refused(refusal) => {
            let (kind, title) = describe_refusal(*refusal, machine);
            let values =
                machine.instruction().map(|i| machine.operand_values(i.op)).unwrap_or_default();
            let values: Vec<_> = values.iter().map(|value| quote(&machine.show(value))).collect();
            return (kind, title, format!("this was given {}", values.join(" and ")));
        }
        Fault::MissingLabel(label) => {
            (Kind::MissingLabel, format!("there is no label {}", quote(label)), "this needs it")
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
            "`CREATEFRAME` makes one, and `PUSHFRAME` turns it into LF",
        ),
        Fault::MissingFrame(_) => {
            (Kind::MissingFrame, "there is no local frame".into(), "needs a `PUSHFRAME` first")
        }
        Fault::Unset(variable) => {
            (Kind::MissingValue, format!("{} has no value yet", name(variable)), "read here")
        }
        Fault::UnsetElement => {
            (Kind::MissingValue, "this element of the array has no value yet".into(), "read here")
        }
        Fault::EmptyStack if !machine.stack.is_empty() => {
            (Kind::MissingValue, "the data stack has only one value".into(), "this takes two")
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
        Fault::Interrupted => {
            let title = format!("the program was interrupted after {} instructions", machine.steps);
            (Kind::Interrupted, title, "it had got this far")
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

fn describe_refusal(refusal: Refusal, machine: &Machine) -> (Kind, String) {
    let (kind, title) = match refusal {
        Refusal::OperandType => (Kind::OperandType, "the operands do not suit the instruction"),
        Refusal::ZeroDivisor => (Kind::OperandValue, "division by zero"),
        Refusal::OutsideString => (Kind::StringIndex, "there is no such byte in the string"),
        Refusal::NotACharacter => {
            let last = machine.arithmetic.last_character;
            return (Kind::StringIndex, format!("a character's code is 0 to {last}"));
        }
        Refusal::OutsideArray => (Kind::ArrayIndex, "there is no such element in the array"),
        Refusal::ArraySize => (Kind::OperandValue, "an array needs at least one element"),
        Refusal::OutOfMemory => (Kind::MemoryLimit, "the string does not fit in memory"),
    };
    (kind, title.into())
}
