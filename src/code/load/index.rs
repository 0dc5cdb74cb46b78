//! What an editor asks about IFJcode. A malformed line still has its opcode and its label.

use super::opcodes::{OPCODES, Opcode};
use super::operands::{self, Operands};
use super::{Word, header, instruction, lines};
use crate::code::{CATALOGUE, Constants, Dialect, Program};
use crate::diagnostics::Collector;
use crate::source::{Source, Span};

/// The labels and instructions of a file of IFJcode.
#[derive(Debug)]
pub struct CodeIndex {
    source: Source,
    dialect: Dialect,
}

/// A place where a label is named.
#[derive(Debug)]
#[non_exhaustive]
pub struct CodeLabel {
    /// Its name.
    pub name: String,
    /// Where the name stands.
    pub span: Span,
    /// Whether this is a `LABEL`, and not a jump or a call.
    pub is_definition: bool,
}

/// What there is to say of an instruction.
#[derive(Debug)]
#[non_exhaustive]
pub struct InstructionHelp {
    /// The opcode, in capitals.
    pub opcode: &'static str,
    /// The role of each operand: `var`, `symb`, `label` or `type`.
    pub operands: Vec<&'static str>,
    /// One sentence, in Markdown.
    pub summary: &'static str,
    /// The first dialect that has it, unless all do.
    pub since: Option<&'static str>,
    /// What one execution costs in the course's contest. Only a well-formed line has a cost.
    pub cost: Option<u32>,
}

/// What can be written at some place of IFJcode.
#[derive(Debug)]
#[non_exhaustive]
pub enum CodeChoices {
    /// The instructions of the file's dialect.
    Opcodes(Vec<InstructionHelp>),
    /// The labels that the file defines.
    Labels(Vec<String>),
}

impl CodeIndex {
    /// Errors in the file do not matter.
    pub fn new(source: &Source) -> Self {
        let (dialect, _) = header::read(source, &mut Collector::new(&CATALOGUE, 0));
        Self { source: source.clone(), dialect }
    }

    /// Every place that names a label, in source order.
    pub fn labels(&self) -> Vec<CodeLabel> {
        let takes_label = |opcode: &&Opcode| self.help(opcode).operands.first() == Some(&"label");
        let opcodes: Vec<_> = OPCODES.iter().filter(takes_label).collect();
        let label = |words: Vec<Word>| {
            let opcode = opcodes.iter().find(|opcode| opcode.is_spelt(words[0].text))?;
            let Word { text, span } = self.spelt_label(*words.get(1)?)?;
            let name = String::from_utf8_lossy(text).into();
            Some(CodeLabel { name, span, is_definition: opcode.name == "LABEL" })
        };
        lines(self.source.bytes()).filter_map(label).collect()
    }

    /// The name in an operand, unless only a run can tell it.
    fn spelt_label<'a>(&self, word: Word<'a>) -> Option<Word<'a>> {
        let is_computable = self.dialect.rules().text.has_computed_labels;
        let text =
            word.text.strip_prefix(b"string@").filter(|_| is_computable).unwrap_or(word.text);
        let span = Span::new(word.span.end() - text.len(), word.span.end());
        (!text.is_empty() && !text.contains(&b'@')).then_some(Word { text, span })
    }

    /// The instruction that touches a byte offset, and its place.
    pub fn instruction_at(&self, offset: usize) -> Option<(Span, InstructionHelp)> {
        let extent = |words: &[Word]| words[0].span.to(words[words.len() - 1].span);
        let words = lines(self.source.bytes()).find(|words| extent(words).touches(offset))?;
        let help = self.help(Opcode::named(words[0].text)?);
        let cost = instruction(&words, &mut self.scratch()).ok().map(|read| read.op.cost());
        Some((extent(&words), InstructionHelp { cost, ..help }))
    }

    /// What can stand at a byte offset, and the start of it that is typed already.
    pub fn choices_at(&self, offset: usize) -> Option<(Span, CodeChoices)> {
        let before = self.source.bytes().get(..offset)?;
        let line = &before[memchr::memrchr(b'\n', before).map_or(0, |at| at + 1)..];
        if line.contains(&b'#') || line.starts_with(b".") {
            return None;
        }
        let typed = line.iter().rev().take_while(|byte| !byte.is_ascii_whitespace()).count();
        let choices = match lines(&line[..line.len() - typed]).next().as_deref() {
            None => {
                let known = OPCODES.iter().filter(|opcode| opcode.since <= self.dialect);
                CodeChoices::Opcodes(known.map(|opcode| self.help(opcode)).collect())
            }
            Some([opcode]) => CodeChoices::Labels(self.labels_after(Opcode::named(opcode.text)?)?),
            Some(_) => return None,
        };
        Some((Span::new(offset - typed, offset), choices))
    }

    /// A jump takes a label that is defined, and `LABEL` one that is still missing.
    fn labels_after(&self, opcode: &Opcode) -> Option<Vec<String>> {
        self.help(opcode).operands.first().filter(|&&role| role == "label")?;
        let mut is_defined = indexmap::IndexMap::<String, bool>::new();
        for label in self.labels() {
            *is_defined.entry(label.name).or_default() |= label.is_definition;
        }
        is_defined.retain(|_, is_defined| *is_defined != (opcode.name == "LABEL"));
        Some(is_defined.into_keys().collect())
    }

    /// The error is the rule that the name breaks.
    pub(crate) fn check_name(&self, name: &str) -> Result<(), &'static str> {
        operands::name(name.as_bytes(), &mut self.scratch()).map(drop)
    }

    fn help(&self, opcode: &Opcode) -> InstructionHelp {
        let mut program = self.scratch();
        let mut operands = Operands::new(&[], &mut program);
        (opcode.read)(&mut operands);
        InstructionHelp {
            opcode: opcode.name,
            operands: operands.into_roles(),
            summary: opcode.summary,
            since: (opcode.since > Dialect::Code20).then(|| opcode.since.name()),
            cost: None,
        }
    }

    /// Takes the names and constants that reading an operand yields.
    fn scratch(&self) -> Program {
        Program::new(self.dialect, Constants::default())
    }
}
