//! Reads IFJcode text. Lines are independent, so each malformed one gets its own error.

mod flaw;
mod header;
mod index;
mod labels;
mod opcodes;
mod operands;

use flaw::Flaw;
pub use header::{has_header, has_late_header};
pub use index::{CodeChoices, CodeIndex, CodeLabel, InstructionHelp};
pub use labels::with_near_label;
use opcodes::Opcode;
use operands::Operands;

use super::{Constants, Instruction, Op, Program};
use crate::diagnostics::Collector;
use crate::diagnostics::wording::quote;
use crate::source::{Source, Span};

/// A word of a line.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Word<'a> {
    text: &'a [u8],
    span: Span,
}

impl Word<'_> {
    fn quoted(&self) -> String {
        quote(&String::from_utf8_lossy(self.text))
    }
}

/// Loads a whole file. The program is complete only if no error was reported.
pub fn program(source: &Source, diagnostics: &mut Collector) -> Program {
    let (dialect, start) = header::read(source, diagnostics);
    let mut program = Program::new(dialect, Constants::default());
    for words in lines(source.bytes()).skip_while(|words| words[0].span.start() < start) {
        match instruction(&words, &mut program) {
            Ok(instruction) => program.instructions.push(instruction),
            Err(flaw) => flaw.report(words[0], diagnostics),
        }
    }
    labels::check(&program, diagnostics);
    program
}

/// Reads instructions that are part of the compiler, with names and constants going to `program`.
pub fn fragment(text: &str, program: &mut Program) -> Vec<Op> {
    let ops = lines(text.as_bytes()).map(|words| Some(instruction(&words, program).ok()?.op));
    ops.collect::<Option<_>>().expect("the compiler's own IFJcode is well-formed")
}

/// The words of each line that has any, without comments.
fn lines(text: &[u8]) -> impl Iterator<Item = Vec<Word<'_>>> {
    let mut offset = 0;
    let lines = text.split(|&byte| byte == b'\n').map(move |line| {
        let mut start = offset;
        offset += line.len() + 1;
        let code = &line[..memchr::memchr(b'#', line).unwrap_or(line.len())];
        let words = code.split(|byte| matches!(byte, b' ' | b'\t' | b'\r')).map(|text| {
            let span = Span::new(start, start + text.len());
            start = span.end() + 1;
            Word { text, span }
        });
        words.filter(|word| !word.text.is_empty()).collect::<Vec<_>>()
    });
    lines.filter(|words| !words.is_empty())
}

fn instruction<'a>(words: &'a [Word], program: &mut Program) -> Result<Instruction, Flaw<'a>> {
    let dialect = program.dialect;
    let opcode = Opcode::named(words[0].text).ok_or(Flaw::Opcode(dialect))?;
    if opcode.since > dialect {
        return Err(Flaw::LaterOpcode { since: opcode.since, dialect });
    }
    let mut operands = Operands::new(&words[1..], program);
    let op = (opcode.read)(&mut operands);
    operands.finish()?;
    Ok(Instruction { op, span: words[0].span.to(words[words.len() - 1].span) })
}
