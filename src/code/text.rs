//! Writes instructions as the text that the course's interpreters read.

use std::io::{self, Write as _};

use super::{
    Branch, Constant, Dialect, Failure, Instruction, Op, Operand, Program, Symbol, Variable, When,
    float,
};
use crate::diagnostics::wording::printable;
use crate::listing::Listing;
use crate::source::Source;

/// The most bytes of a source line that a comment quotes.
const COMMENT_WIDTH: usize = 120;

/// Text is passed on in pieces of about this many bytes.
const CHUNK_SIZE: usize = 1 << 16;

/// Writes a file of code, which may come in parts.
pub struct File<'a, W> {
    out: W,
    source: &'a Source,
    text: Vec<u8>,
    /// The source line of the latest comment. Statements that share a line share its comment.
    quoted_line: usize,
}

impl<'a, W: io::Write> File<'a, W> {
    pub fn new(out: W, dialect: Dialect, source: &'a Source) -> Self {
        Self {
            out,
            source,
            text: format!("{}\n", dialect.rules().header).into_bytes(),
            quoted_line: 0,
        }
    }

    pub fn write(&mut self, part: &Program) -> io::Result<()> {
        for instruction in &part.instructions {
            let mut writer = Writer::new(part, &mut self.text);
            if let Op::SourceLine = instruction.op {
                let number = self.source.line_number(instruction.span.start());
                if std::mem::replace(&mut self.quoted_line, number) != number {
                    writer.source_line(self.source, number);
                }
            } else {
                writer.line(instruction.op);
            }
            if self.text.len() >= CHUNK_SIZE {
                self.out.write_all(&self.text)?;
                self.text.clear();
            }
        }
        Ok(())
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.out.write_all(&self.text)?;
        self.out.flush()
    }
}

/// Appends text to a buffer.
struct Writer<'a> {
    program: &'a Program,
    text: &'a mut Vec<u8>,
}

/// One instruction as text, for a message or a trace.
pub fn show(program: &Program, op: Op) -> String {
    let mut text = Vec::new();
    Writer::new(program, &mut text).op(op);
    String::from_utf8_lossy(&text).into_owned()
}

/// The instructions with their places in the source. Labels stand out at the margin.
pub fn listing(program: &Program) -> Listing {
    let mut listing = Listing::default();
    for Instruction { op, span } in program.instructions.iter().filter(|i| i.op != Op::SourceLine) {
        let margin = if let Op::Label(_) = op { "" } else { "  " };
        show(program, *op)
            .lines()
            .for_each(|line| listing.row(*span, format!("{margin}{}", line.trim())));
    }
    listing
}

/// A variable with its frame.
pub fn show_variable(program: &Program, variable: Variable) -> String {
    format!("{}@{}", <&str>::from(variable.frame), program.name(variable.name))
}

/// A constant as an operand, for a message or a trace.
pub fn show_constant(constant: &Constant) -> String {
    let mut text = Vec::new();
    write_constant(&mut text, constant);
    String::from_utf8_lossy(&text).into_owned()
}

impl<'a> Writer<'a> {
    fn new(program: &'a Program, text: &'a mut Vec<u8>) -> Self {
        Self { program, text }
    }

    /// Writes an instruction's line. Labels stand out at the margin.
    fn line(&mut self, op: Op) {
        self.word(if let Op::Label(_) = op { "" } else { "    " }).op(op).word("\n");
    }

    fn source_line(&mut self, source: &Source, number: usize) {
        let line = source.slice(source.line(number));
        let shown = line[..line.len().min(COMMENT_WIDTH)].trim_ascii();
        self.word("    # ").word(itoa::Buffer::new().format(number)).word(": ");
        if shown.iter().fold(true, |plain, byte| plain & matches!(byte, b' '..=b'~')) {
            self.text.extend_from_slice(shown);
        } else {
            self.word(&printable(&String::from_utf8_lossy(shown).replace('\t', " ")));
        }
        self.word(if line.len() > COMMENT_WIDTH { " ...\n" } else { "\n" });
    }

    fn op(&mut self, op: Op) -> &mut Self {
        match op {
            Op::Move(to, a) => self.word("MOVE").variable(to).operand(a),
            Op::DefVar(variable) => self.word("DEFVAR").variable(variable),
            Op::CreateFrame => self.word("CREATEFRAME"),
            Op::PushFrame => self.word("PUSHFRAME"),
            Op::PopFrame => self.word("POPFRAME"),
            Op::Call(label) => self.word("CALL").label(label),
            Op::Return => self.word("RETURN"),
            Op::Push(a) => self.word("PUSHS").operand(a),
            Op::Pop(to) => self.word("POPS").variable(to),
            Op::Clear => self.word("CLEARS"),
            Op::Unary(op, to, a) => self.word(op.into()).variable(to).operand(a),
            Op::Binary(op, to, a, b) => self.word(op.into()).variable(to).operand(a).operand(b),
            Op::StackUnary(op) => self.word(op.into()).word("S"),
            Op::StackBinary(op) => self.word(op.into()).word("S"),
            Op::SetChar(to, a, b) => self.word("SETCHAR").variable(to).operand(a).operand(b),
            Op::Type(to, a) => self.word("TYPE").variable(to).operand(a),
            Op::StackType => self.word("TYPES"),
            Op::NewArray(to, size) => self.word("NEWARRAY").variable(to).operand(size),
            Op::ArrayGet(to, array, a) => {
                self.word("ARRAYGET").variable(to).variable(array).operand(a)
            }
            Op::ArraySet(array, a, b) => {
                self.word("ARRAYSET").variable(array).operand(a).operand(b)
            }
            Op::Read(to, kind) => self.word("READ").variable(to).word(&format!(" {kind}")),
            Op::Write(a) => self.word("WRITE").operand(a),
            Op::Label(label) => self.word("LABEL").label(label),
            Op::Jump(label) => self.word("JUMP").label(label),
            Op::JumpIf(when, to, a, b) => self.jump_if(when).label(to).operand(a).operand(b),
            Op::StackJumpIf(when, to) => self.jump_if(when).word("S").label(to),
            Op::Computed(branch, label) => self.computed(branch, label),
            Op::Exit(a) => self.word("EXIT").operand(a),
            Op::DebugPrint(a) => self.word("DPRINT").operand(a),
            Op::Break => self.word("BREAK"),
            Op::Fail(failure) => self.fail(failure),
            Op::Native(native) => self.word(native.into()),
            Op::SourceLine => self.word("#"),
        }
    }

    fn computed(&mut self, branch: Branch, label: Operand) -> &mut Self {
        match branch {
            Branch::Call => self.word("CALL").operand(label),
            Branch::Always => self.word("JUMP").operand(label),
            Branch::If(when, a, b) => self.jump_if(when).operand(label).operand(a).operand(b),
            Branch::OnStack(when) => self.jump_if(when).word("S").operand(label),
        }
    }

    fn jump_if(&mut self, when: When) -> &mut Self {
        self.word(match when {
            When::Equal => "JUMPIFEQ",
            When::Unequal => "JUMPIFNEQ",
        })
    }

    /// `EXIT` cannot give the interpreter's own codes, so those are provoked. With 57 it is the
    /// code itself that is the wrong value.
    fn fail(&mut self, failure: Failure) -> &mut Self {
        match failure.exit_code {
            53 => self.word("EXIT nil@nil # a wrong type, so exit code 53"),
            58 => self.word("PUSHS int@-1\n    INT2CHARS # no character, so exit code 58"),
            code => self.word("EXIT int@").word(itoa::Buffer::new().format(code)),
        }
    }

    #[inline]
    fn word(&mut self, word: &str) -> &mut Self {
        self.text.extend_from_slice(word.as_bytes());
        self
    }

    fn label(&mut self, label: Symbol) -> &mut Self {
        let name = self.program.name(label);
        self.word(" ").word(name)
    }

    fn variable(&mut self, variable: Variable) -> &mut Self {
        let name = self.program.name(variable.name);
        self.word(" ").word(variable.frame.into()).word("@").word(name)
    }

    fn operand(&mut self, operand: Operand) -> &mut Self {
        match operand {
            Operand::Variable(variable) => self.variable(variable),
            Operand::Constant(id) => {
                self.text.push(b' ');
                write_constant(self.text, &self.program.constants[id]);
                self
            }
        }
    }
}

fn write_constant(text: &mut Vec<u8>, constant: &Constant) {
    let mut write = |kind: &str, value: &str| {
        text.extend_from_slice(kind.as_bytes());
        text.extend_from_slice(value.as_bytes());
    };
    match constant {
        Constant::Nil => write("nil@", "nil"),
        Constant::Bool(truth) => write("bool@", if *truth { "true" } else { "false" }),
        Constant::Int(number) => write("int@", itoa::Buffer::new().format(*number)),
        Constant::Float(bits) => write("float@", &float::to_hex(f64::from_bits(*bits))),
        Constant::String(bytes) => {
            write("string@", "");
            bytes.iter().for_each(|&byte| write_string_byte(text, byte));
        }
    }
}

/// Bytes above ASCII are escaped too, so that no editor can re-encode them.
fn write_string_byte(text: &mut Vec<u8>, byte: u8) {
    if byte.is_ascii_graphic() && !matches!(byte, b'#' | b'\\') {
        text.push(byte);
    } else {
        // Writing to memory cannot fail.
        let _ = write!(text, "\\{byte:03}");
    }
}
