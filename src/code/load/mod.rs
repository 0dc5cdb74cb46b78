//! Reads IFJcode text. Lines are independent, so each malformed one gets its own error.

mod flaw;
mod operands;

use flaw::Flaw;
use operands::Operands;
use rustc_hash::FxHashMap;
use strum::VariantArray;

use super::{Binary, Constants, Dialect, Instruction, Op, Program, Unary, When};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Collector, Diagnostic, Kind};
use crate::source::{Source, Span};

/// A word of a line.
#[derive(Clone, Copy)]
struct Word<'a> {
    text: &'a [u8],
    span: Span,
}

impl Word<'_> {
    fn quoted(&self) -> String {
        quote(&String::from_utf8_lossy(self.text))
    }
}

/// Whether the first thing in the file is the header of any year's IFJcode.
pub fn has_header(source: &Source) -> bool {
    lines(source.bytes()).next().is_some_and(|words| is_header(words[0]))
}

/// Loads a whole file. The program is complete only if no error was reported.
pub fn program(source: &Source, diagnostics: &mut Collector) -> Program {
    let mut lines = lines(source.bytes()).peekable();
    let first = lines.peek().cloned().unwrap_or_default();
    let dialect = dialect(&first).unwrap_or_else(|error| {
        diagnostics.report(*error);
        Dialect::Code20
    });
    lines.next_if(|words| is_header(words[0]));
    let mut program = Program::new(dialect, Constants::default());
    for words in lines {
        match instruction(&words, &mut program) {
            Ok(instruction) => program.instructions.push(instruction),
            Err(flaw) => flaw.report(words[0], diagnostics),
        }
    }
    check_labels(&program, diagnostics);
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

fn is_header(word: Word) -> bool {
    word.text.get(..8).is_some_and(|start| start.eq_ignore_ascii_case(b".IFJcode"))
}

fn dialect(first_line: &[Word]) -> Result<Dialect, Box<Diagnostic>> {
    let named = |dialect: &Dialect| match first_line {
        [word] => word.text.eq_ignore_ascii_case(dialect.header().as_bytes()),
        _ => false,
    };
    Dialect::WRITTEN.into_iter().find(named).ok_or_else(|| {
        let span = first_line.iter().map(|word| word.span).reduce(Span::to).unwrap_or_default();
        let headers = Dialect::WRITTEN.map(Dialect::header).join("`, `");
        let error = Diagnostic::new(Kind::MissingHeader, "the code does not open with a header");
        error.at(span, format!("expected one of `{headers}` on a line of its own")).into()
    })
}

type Reader = fn(&mut Operands) -> Op;

/// The instructions that are no operator, each with the way to read its operands.
const INSTRUCTIONS: &[(&str, Reader)] = &[
    ("PUSHS", |o| Op::Push(o.symbol())),
    ("POPS", |o| Op::Pop(o.variable())),
    ("MOVE", |o| Op::Move(o.variable(), o.symbol())),
    ("DEFVAR", |o| Op::DefVar(o.variable())),
    ("LABEL", |o| Op::Label(o.label())),
    ("JUMP", |o| Op::Jump(o.label())),
    ("JUMPIFEQ", |o| Op::JumpIf(When::Equal, o.label(), o.symbol(), o.symbol())),
    ("JUMPIFNEQ", |o| Op::JumpIf(When::Unequal, o.label(), o.symbol(), o.symbol())),
    ("JUMPIFEQS", |o| Op::StackJumpIf(When::Equal, o.label())),
    ("JUMPIFNEQS", |o| Op::StackJumpIf(When::Unequal, o.label())),
    ("CREATEFRAME", |_| Op::CreateFrame),
    ("PUSHFRAME", |_| Op::PushFrame),
    ("POPFRAME", |_| Op::PopFrame),
    ("CALL", |o| Op::Call(o.label())),
    ("RETURN", |_| Op::Return),
    ("CLEARS", |_| Op::Clear),
    ("SETCHAR", |o| Op::SetChar(o.variable(), o.symbol(), o.symbol())),
    ("TYPE", |o| Op::Type(o.variable(), o.symbol())),
    ("READ", |o| Op::Read(o.variable(), o.kind())),
    ("WRITE", |o| Op::Write(o.symbol())),
    ("EXIT", |o| Op::Exit(o.symbol())),
    ("DPRINT", |o| Op::DebugPrint(o.symbol())),
    ("BREAK", |_| Op::Break),
];

fn instruction<'a>(words: &'a [Word], program: &mut Program) -> Result<Instruction, Flaw<'a>> {
    let opcode = words[0];
    let mut operands = Operands::new(&words[1..], program);
    let listed = INSTRUCTIONS.iter().find(|(name, _)| spells(opcode.text, name));
    let op = match listed {
        Some((_, read)) => read(&mut operands),
        None => operator(opcode.text, &mut operands).ok_or(Flaw::Opcode)?,
    };
    operands.finish()?;
    Ok(Instruction { op, span: opcode.span.to(words[words.len() - 1].span) })
}

fn spells(text: &[u8], name: &str) -> bool {
    text.eq_ignore_ascii_case(name.as_bytes())
}

fn operator(opcode: &[u8], o: &mut Operands) -> Option<Op> {
    let unary = |text| Unary::VARIANTS.iter().copied().find(|op| spells(text, op.into()));
    let binary = |text| Binary::VARIANTS.iter().copied().find(|op| spells(text, op.into()));
    if let [stem @ .., b'S' | b's'] = opcode {
        let unary = unary(stem).filter(|op| op.has_stack_form()).map(Op::StackUnary);
        return unary.or(binary(stem).filter(|op| op.has_stack_form()).map(Op::StackBinary));
    }
    match unary(opcode) {
        Some(op) => Some(Op::Unary(op, o.variable(), o.symbol())),
        None => Some(Op::Binary(binary(opcode)?, o.variable(), o.symbol(), o.symbol())),
    }
}

fn check_labels(program: &Program, diagnostics: &mut Collector) {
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
}
