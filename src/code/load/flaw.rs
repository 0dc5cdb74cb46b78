//! What can be wrong with a line of IFJcode, and the words for it.

use super::Word;
use super::opcodes::{OPCODES, Opcode};
use crate::code::Dialect;
use crate::diagnostics::wording::count;
use crate::diagnostics::{Collector, Diagnostic, Kind, suggest};

pub enum Flaw<'a> {
    Opcode(Dialect),
    LaterOpcode {
        since: Dialect,
        dialect: Dialect,
    },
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
            Self::Opcode(dialect) => {
                diagnostics
                    .report_with(Kind::UnknownInstruction, opcode.span, || unknown(opcode, dialect))
            }
            Self::LaterOpcode { since, dialect } => {
                diagnostics.report_with(Kind::UnknownInstruction, opcode.span, || {
                    let title = format!("{} has no {}", dialect.name(), opcode.quoted());
                    Diagnostic::new(Kind::UnknownInstruction, title)
                        .at(opcode.span, format!("this came later, with {}", since.name()))
                })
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

fn unknown(opcode: Word, dialect: Dialect) -> Diagnostic {
    let title = format!("{} is not an instruction", opcode.quoted());
    let error = Diagnostic::new(Kind::UnknownInstruction, title).at(opcode.span, "unknown here");
    let known = OPCODES.iter().filter(|known| known.since <= dialect).map(|known| known.name);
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
    let error = match given.get(wanted.len()) {
        Some(surplus) => error.at(surplus.span, "the line should end before this"),
        None => error.at(opcode.span, format!("needs `{}`", wanted.join(" "))),
    };
    Opcode::named(opcode.text)
        .into_iter()
        .fold(error, |error, known| error.with_note(known.summary))
}
