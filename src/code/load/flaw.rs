//! What can be wrong with a line of IFJcode, and the words for it.

use strum::VariantArray;

use super::{INSTRUCTIONS, Word};
use crate::code::{Binary, Unary};
use crate::diagnostics::wording::count;
use crate::diagnostics::{Collector, Diagnostic, Kind, suggest};

pub enum Flaw<'a> {
    Opcode,
    /// `wanted` has the role of each operand.
    OperandCount {
        wanted: Vec<&'static str>,
        given: &'a [Word<'a>],
    },
    /// An operand, and the rule that it breaks.
    Operand(Word<'a>, &'static str),
}

impl Flaw<'_> {
    pub fn report(self, opcode: Word, diagnostics: &mut Collector) {
        match self {
            Self::Opcode => {
                diagnostics.report_with(Kind::UnknownInstruction, opcode.span, || unknown(opcode))
            }
            Self::OperandCount { wanted, given } => {
                diagnostics.report_with(Kind::OperandCount, opcode.span, || {
                    wrong_count(opcode, &wanted, given)
                })
            }
            Self::Operand(word, rule) => {
                diagnostics.report_with(Kind::MalformedOperand, word.span, || {
                    let title = format!("{} is not a valid operand here", word.quoted());
                    Diagnostic::new(Kind::MalformedOperand, title).at(word.span, rule)
                })
            }
        }
    }
}

fn unknown(opcode: Word) -> Diagnostic {
    let title = format!("{} is not an instruction", opcode.quoted());
    let error = Diagnostic::new(Kind::UnknownInstruction, title).at(opcode.span, "unknown here");
    let unary = Unary::VARIANTS.iter().map(Into::into);
    let binary = Binary::VARIANTS.iter().map(Into::into);
    let known = INSTRUCTIONS.iter().map(|(name, _)| *name).chain(unary).chain(binary);
    let written = String::from_utf8_lossy(opcode.text).to_ascii_uppercase();
    match suggest::closest(&written, known, |&name| name) {
        Some(name) => error.with_help(format!("did you mean `{name}`?")),
        None => error,
    }
}

fn wrong_count(opcode: Word, wanted: &[&str], given: &[Word]) -> Diagnostic {
    let (name, takes) = (opcode.quoted(), count(wanted.len(), "operand"));
    let error = Diagnostic::new(
        Kind::OperandCount,
        format!("{name} takes {takes}, but has {}", given.len()),
    );
    match given.get(wanted.len()) {
        Some(surplus) => error.at(surplus.span, "the line should end before this"),
        None => error.at(opcode.span, format!("needs `{}`", wanted.join(" "))),
    }
}
