//! The likely causes of a fault in IFJcode.

use crate::code::meaning::Refusal;
use crate::code::{Binary, Frame, Op, Operand, Value, Variable, load, text};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Diagnostic, suggest};
use crate::vm::fault::Fault;
use crate::vm::machine::Machine;

pub fn add(error: Diagnostic, fault: &Fault, machine: &Machine) -> Diagnostic {
    let help = match *fault {
        Fault::MissingLabel(ref name) => {
            return load::with_near_label(error, name, machine.program);
        }
        Fault::Redeclared(variable) => return redeclared(error, variable, machine),
        Fault::Undeclared(variable) => {
            in_other_frame(variable, machine).or_else(|| near(variable, machine))
        }
        Fault::MissingFrame(frame) => {
            let operands =
                machine.instruction().into_iter().flat_map(|instruction| instruction.op.operands());
            let mut variables =
                operands.filter_map(Operand::variable).filter(|variable| variable.frame == frame);
            variables.find_map(|variable| in_other_frame(variable, machine))
        }
        Fault::Refused(Refusal::OperandType) => other_instruction(machine).map(Into::into),
        _ => None,
    };
    help.into_iter().fold(error, Diagnostic::with_help)
}

fn in_other_frame(variable: Variable, machine: &Machine) -> Option<String> {
    let frames = [Frame::Local, Frame::Temporary, Frame::Global].into_iter();
    // Where TF is never looked at, the fast path does not keep it.
    let frames = frames.filter(|&frame| frame != Frame::Temporary || machine.looks_at_temporary());
    let mut namesakes = frames.map(|frame| Variable { frame, ..variable });
    if let Some(other) = namesakes.find(|&other| machine.frames.get(other).is_ok()) {
        let frame: &str = other.frame.into();
        return Some(format!(
            "{frame} has it: did you mean {}?",
            quote(&text::show_variable(machine.program, other))
        ));
    }
    let mut locals = machine.frames.local_frames();
    let depth = locals.position(|frame| frame.iter().any(|&(name, _)| name == variable.name))?;
    let frame = if depth == 1 {
        "the frame under LF".into()
    } else {
        format!("the frame {depth} under LF")
    };
    Some(format!("{frame} has it, and is out of sight until `POPFRAME`"))
}

fn near(variable: Variable, machine: &Machine) -> Option<String> {
    let names = machine.frames.contents(variable.frame)?.into_iter().map(|(name, _)| name);
    let name = suggest::closest(machine.program.name(variable.name), names, |&name| {
        machine.program.name(name)
    })?;
    Some(format!(
        "did you mean {}?",
        quote(&text::show_variable(machine.program, Variable { name, ..variable }))
    ))
}

/// Either another `DEFVAR` came first, or this one has run before.
fn redeclared(error: Diagnostic, variable: Variable, machine: &Machine) -> Diagnostic {
    let (before, after) = machine.code.split_at(machine.pc);
    let rival = before.iter().rposition(|instruction| instruction.op == Op::DefVar(variable));
    // A loop that also holds the rival would have failed there.
    let inside = rival.unwrap_or(0)..machine.pc;
    let is_jump_back = |op: Op| {
        let target = op.jump_target().and_then(|label| machine.target(label).ok());
        !matches!(op, Op::Call(_)) && target.is_some_and(|target| inside.contains(&target))
    };
    let was_taken = |pc: usize| machine.jumps.newest_first().any(|jump| jump == pc);
    let back = after.iter().position(|instruction| is_jump_back(instruction.op));
    match (back.map(|offset| machine.pc + offset), rival) {
        (Some(jump), _) if rival.is_none() || was_taken(jump) => error
            .at(machine.code[jump].span, "this jump leads back to it")
            .with_help("this `DEFVAR` stands in a loop: move it before the loop's label"),
        (_, Some(rival)) => error.at(before[rival].span, "also declared here"),
        _ if machine.calls.is_empty() => error,
        _ => error
            .with_help("this `DEFVAR` runs at each call, so each call needs a new frame for it"),
    }
}

fn other_instruction(machine: &Machine) -> Option<&'static str> {
    let op = machine.instruction()?.op;
    let (Op::Binary(operator, ..) | Op::StackBinary(operator)) = op else { return None };
    Some(match (operator, &machine.operand_values(op)[..]) {
        (Binary::Div, [Value::Int(_), Value::Int(_)]) => "`DIV` takes floats; ints need `IDIV`",
        (Binary::IDiv, [Value::Float(_), Value::Float(_)]) => {
            "`IDIV` takes ints; floats need `DIV`"
        }
        (Binary::Add, [Value::String { .. }, Value::String { .. }]) => {
            "strings are joined by `CONCAT`"
        }
        (Binary::Lt | Binary::Gt, [Value::Nil, _] | [_, Value::Nil]) => "only `EQ` takes nil",
        (Binary::Stri2Int | Binary::GetChar | Binary::Concat | Binary::And | Binary::Or, _) => {
            return None;
        }
        (_, [Value::Int(_), Value::Float(_)] | [Value::Float(_), Value::Int(_)]) => {
            "an int and a float do not mix; `INT2FLOAT` converts the int"
        }
        _ => return None,
    })
}
