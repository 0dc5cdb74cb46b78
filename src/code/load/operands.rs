//! Reads the operands of one instruction.

use super::Word;
use super::flaw::Flaw;
use crate::code::float::{self, Digits};
use crate::code::{
    Branch, Constant, ConstantId, Dialect, Frame, Op, Operand, Program, Symbol, Type, Variable,
};

/// Hands out a line's operands in order. One that is missing or malformed yields a placeholder
/// and makes [`Operands::finish`] fail, so that reading an instruction is a plain expression.
pub struct Operands<'a, 'p> {
    words: &'a [Word<'a>],
    program: &'p mut Program,
    /// The role of each operand asked for so far.
    wanted: Vec<&'static str>,
    malformed: Option<(Word<'a>, &'static str)>,
}

/// An operand, or the rule that its text breaks.
type Parsed<T> = Result<T, &'static str>;

impl<'a, 'p> Operands<'a, 'p> {
    pub fn new(words: &'a [Word<'a>], program: &'p mut Program) -> Self {
        Self { words, program, wanted: Vec::new(), malformed: None }
    }

    pub fn variable(&mut self) -> Variable {
        let variable = self.next("var", variable);
        variable.unwrap_or_else(|| Variable { frame: Frame::Global, name: self.placeholder() })
    }

    pub fn symbol(&mut self) -> Operand {
        self.next("symb", symbol).unwrap_or(ConstantId::NIL.into())
    }

    pub fn label(&mut self) -> Symbol {
        self.next("label", name).unwrap_or_else(|| self.placeholder())
    }

    /// A jump or a call: its label, and then what `rest` reads.
    pub fn branch(&mut self, rest: impl FnOnce(&mut Self) -> Branch) -> Op {
        let word = self.words.get(self.wanted.len());
        let is_computed = word.is_some_and(|word| word.text.contains(&b'@'));
        if !(is_computed && self.program.dialect.rules().text.has_computed_labels) {
            let label = self.label();
            return rest(self).to(label);
        }
        let label = self.symbol();
        match (rest(self), self.spelt_label(label)) {
            (branch, Some(label)) => branch.to(label),
            (branch, None) => Op::Computed(branch, label),
        }
    }

    /// The label that an operand names, if it is a constant.
    fn spelt_label(&mut self, operand: Operand) -> Option<Symbol> {
        let Operand::Constant(id) = operand else { return None };
        let Constant::String(text) = self.program.constants[id].clone() else { return None };
        name(&text, self.program).ok()
    }

    pub fn kind(&mut self) -> Type {
        let readable = |text: &[u8], program: &mut Program| {
            let kind = keyword(text).filter(|&kind| kind != Type::Nil);
            check_case(text, u8::is_ascii_uppercase, program.dialect)?;
            kind.ok_or("a type is `int`, `float`, `string` or `bool`")
        };
        self.next("type", readable).unwrap_or(Type::Nil)
    }

    pub fn into_roles(self) -> Vec<&'static str> {
        self.wanted
    }

    pub fn finish(self) -> Result<(), Flaw<'a>> {
        if self.wanted.len() != self.words.len() {
            return Err(Flaw::OperandCount { wanted: self.wanted, given: self.words });
        }
        self.malformed.map_or(Ok(()), |(word, rule)| Err(Flaw::Operand(word, rule)))
    }

    fn next<T>(
        &mut self,
        role: &'static str,
        parse: impl Fn(&[u8], &mut Program) -> Parsed<T>,
    ) -> Option<T> {
        let word = self.words.get(self.wanted.len());
        self.wanted.push(role);
        let word = *word?;
        let parsed = parse(word.text, self.program);
        parsed.inspect_err(|rule| self.malformed = self.malformed.or(Some((word, rule)))).ok()
    }

    fn placeholder(&mut self) -> Symbol {
        self.program.names.get_or_intern("")
    }
}

fn keyword<T: std::str::FromStr>(text: &[u8]) -> Option<T> {
    str::from_utf8(text).ok()?.parse().ok()
}

fn check_case(keyword: &[u8], is_wrong: fn(&u8) -> bool, dialect: Dialect) -> Parsed<()> {
    let is_right = dialect.rules().text.ignores_case || !keyword.iter().any(is_wrong);
    is_right
        .then_some(())
        .ok_or("in this dialect a frame is in capitals, and a type in small letters")
}

fn split_at_sign(text: &[u8]) -> Option<(&[u8], &[u8])> {
    memchr::memchr(b'@', text).map(|at| (&text[..at], &text[at + 1..]))
}

pub fn name(text: &[u8], program: &mut Program) -> Parsed<Symbol> {
    let allowed = |byte: &u8| byte.is_ascii_alphanumeric() || b"_-$&%*!?".contains(byte);
    let starts_well = text.first().is_some_and(|first| !first.is_ascii_digit());
    let name = str::from_utf8(text).ok().filter(|_| starts_well && text.iter().all(allowed));
    let name =
        name.ok_or("a name holds letters, digits and `_-$&%*!?`, and starts with no digit")?;
    Ok(program.names.get_or_intern(name))
}

fn variable(text: &[u8], program: &mut Program) -> Parsed<Variable> {
    let parts = split_at_sign(text).and_then(|(frame, rest)| Some((keyword(frame)?, rest)));
    let (frame, rest) = parts.ok_or("expected a variable: `GF@name`, `LF@name` or `TF@name`")?;
    check_case(&text[..2], u8::is_ascii_lowercase, program.dialect)?;
    Ok(Variable { frame, name: name(rest, program)? })
}

fn symbol(text: &[u8], program: &mut Program) -> Parsed<Operand> {
    const RULE: &str = "expected a variable such as `LF@x` or a constant such as `int@1`";
    let (prefix, rest) = split_at_sign(text).ok_or(RULE)?;
    if keyword::<Frame>(prefix).is_some() {
        return variable(text, program).map(Operand::Variable);
    }
    let constant = match keyword(prefix).ok_or(RULE)? {
        Type::Int => int(rest).ok_or("an int is an optional sign and decimal digits")?,
        Type::Float => hex_float(rest).ok_or("a float is hexadecimal, as in `0x1.8p+1`")?,
        Type::String => string(rest, program.dialect).ok_or("an escape is `\\000` to `\\255`")?,
        Type::Bool if rest.eq_ignore_ascii_case(b"true") => Constant::Bool(true),
        Type::Bool if rest.eq_ignore_ascii_case(b"false") => Constant::Bool(false),
        Type::Bool => return Err("a bool is `true` or `false`"),
        Type::Nil if rest.eq_ignore_ascii_case(b"nil") => Constant::Nil,
        Type::Nil => return Err("the only value of this type is `nil@nil`"),
    };
    check_case(prefix, u8::is_ascii_uppercase, program.dialect)?;
    Ok(program.constants.add(constant).into())
}

fn int(text: &[u8]) -> Option<Constant> {
    let mut text = Digits(text);
    let negative = text.take_sign() == Some(true);
    let digits = text.take_digits(10);
    let is_whole = !digits.is_empty() && text.0.is_empty();
    is_whole.then(|| Constant::Int(float::saturating_int(digits, 10, negative)))
}

fn hex_float(text: &[u8]) -> Option<Constant> {
    fn some_digits<'a>(text: &mut Digits<'a>, radix: u32) -> Option<&'a [u8]> {
        Some(text.take_digits(radix)).filter(|digits| !digits.is_empty())
    }
    let mut text = Digits(text);
    let sign = if text.take_sign() == Some(true) { -1.0 } else { 1.0 };
    text.take("0x").then_some(())?;
    let whole = some_digits(&mut text, 16)?;
    let fraction = if text.take(".") { some_digits(&mut text, 16)? } else { &[] };
    text.take("p").then_some(())?;
    let negative = text.take_sign()?;
    let exponent = float::saturating_int(some_digits(&mut text, 10)?, 10, negative);
    text.0.is_empty().then(|| Constant::float(sign * float::from_hex(whole, fraction, exponent)))
}

fn string(mut text: &[u8], dialect: Dialect) -> Option<Constant> {
    let mut bytes = Vec::with_capacity(text.len());
    while let Some((&byte, rest)) = text.split_first() {
        text = rest;
        if byte != b'\\' {
            bytes.push(byte);
            continue;
        }
        let (digits, rest) = text.split_at(text.len().min(3));
        digits.iter().all(u8::is_ascii_digit).then_some(())?;
        if digits.len() == 3 {
            bytes.push(u8::try_from(float::saturating_int(digits, 10, false)).ok()?);
        } else if !dialect.rules().text.drops_unfinished_escape {
            return None;
        }
        text = rest;
    }
    Some(Constant::String(bytes.into()))
}
