//! Checks the labels of loaded code.

use rustc_hash::FxHashMap;

use crate::code::{Op, Program, Symbol};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Collector, Diagnostic, Kind, suggest};
use crate::source::Span;

/// Each suggestion looks at every label, so only this many are made.
const SUGGESTIONS: usize = 20;

pub fn check(program: &Program, diagnostics: &mut Collector) {
    let defined = definitions(program, diagnostics);
    // A label may be missing only because its line is malformed.
    if diagnostics.error_count() > 0 {
        return;
    }
    let jumps = program.instructions.iter().filter_map(|i| Some((i.op.jump_target()?, i.span)));
    let missing = jumps.filter(|(label, _)| !defined.contains_key(label));
    for (index, (label, span)) in missing.enumerate() {
        let name = program.name(label);
        let title = format!("there is no label {}", quote(name));
        let warning = Diagnostic::new(Kind::UnknownLabel, title)
            .at(span, "taking this ends the program with exit code 52");
        diagnostics.report(if index < SUGGESTIONS {
            with_near_label(warning, name, program)
        } else {
            warning
        });
    }
}

/// Suggests the label that `name` may stand for.
pub fn with_near_label(diagnostic: Diagnostic, name: &str, program: &Program) -> Diagnostic {
    let labels = program.instructions.iter().filter_map(|instruction| match instruction.op {
        Op::Label(label) => Some(program.name(label)),
        _ => None,
    });
    match suggest::closest(name, labels, |&label| label) {
        Some(near) => diagnostic.with_help(format!("did you mean {}?", quote(near))),
        None => diagnostic,
    }
}

fn definitions(program: &Program, diagnostics: &mut Collector) -> FxHashMap<Symbol, Span> {
    let mut defined = FxHashMap::default();
    for instruction in &program.instructions {
        let Op::Label(label) = instruction.op else { continue };
        let first = *defined.entry(label).or_insert(instruction.span);
        if first != instruction.span {
            diagnostics.report_with(Kind::DuplicateLabel, instruction.span, || {
                let title = format!("the label {} is defined twice", quote(program.name(label)));
                Diagnostic::new(Kind::DuplicateLabel, title)
                    .at(instruction.span, "defined again here")
                    .at(first, "first defined here")
            });
        }
    }
    defined
}
