//! The templates that programs are made of, a file for each language.
//!
//! | Hole | Stands for |
//! |---|---|
//! | `$i`, `$f`, `$s`, `$b`, `$o` | an expression of a [`Type`] |
//! | `$.i` and so on | an argument, which is an expression only with FUNEXP |
//! | `$,i` and so on | a variable or a literal |
//! | `$I` and so on | a variable to assign, and each time another |
//! | `$+i` and so on | a new variable |
//! | `$#` | the counter of this template's loop |
//! | `$@` | an indented block, with the line breaks around it |
//! | `$c` | a call of the function that gives an int and has no effects |
//! | `$1` to `$9` | the same as an earlier hole |
//!
//! Operands are filled in without parentheses, so that precedence is tested. A template has them
//! where another grouping would be of the wrong type.

mod ifj15;
mod ifj20;
mod ifj21;
mod ifj23;
mod imp;

use crate::options::{Extension, Language};

/// Starts a mistake that stands between the functions, and not among the statements.
pub const TOP_LEVEL: char = '^';

pub struct Syntax {
    /// Has `FUNCTIONS`, and the `BODY` of the main program.
    pub program: &'static str,
    /// Those that `program` defines.
    pub globals: &'static [(&'static str, Type)],
    /// The name of each [`Type`].
    pub types: [&'static str; 5],
    pub functions: Option<&'static Functions>,
    /// What stands between two statements, and what ends a call or a `return`.
    pub separator: &'static str,
    pub terminator: &'static str,
    /// Statements that print the variable `NAME`, and that only use it. The second may be empty.
    pub print: &'static str,
    pub discard: &'static str,
    pub rows: &'static [(Place, Need, &'static [&'static str])],
    /// Wrong statements by their exit code.
    pub mistakes: &'static [(u8, Need, &'static [&'static str])],
}

/// The texts have `NAME`, `PARAMETERS` or their `TYPES`, and `RESULTS`.
pub struct Functions {
    pub declaration: &'static str,
    /// It has to `RETURN` once its `fuel` is gone, and to define `less` for its `BODY`.
    pub definition: &'static str,
    pub parameter: &'static str,
    pub result: &'static str,
    /// The least and the most.
    pub results: [usize; 2],
    pub can_assign_parameters: bool,
}

/// The parameters are those after `fuel`.
pub struct Signature {
    pub parameters: Vec<Type>,
    pub results: Vec<Type>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Type {
    Int,
    Float,
    String,
    Bool,
    /// An int or nil.
    Optional,
}

/// Where a template can stand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    /// A function that other templates call.
    Helper,
    /// A type without any has no variables.
    Definition(Type),
    Assignment,
    /// A statement that reads or prints.
    Effect,
    Compound,
    Operation(Type),
    Literal(Type),
}

/// When a template can be used.
#[derive(Clone, Copy)]
pub enum Need {
    Base,
    With(Extension),
    Without(Extension),
    /// Ints may pass 32 bits.
    Wide,
    /// The program need not be portable, and has all extensions.
    Wild,
}

pub fn of(language: Language) -> &'static Syntax {
    match language {
        Language::Ifj20 => &ifj20::SYNTAX,
        Language::Ifj21 => &ifj21::SYNTAX,
        Language::Ifj23 => &ifj23::SYNTAX,
        Language::Ifj15 => &ifj15::SYNTAX,
        Language::Imp => &imp::SYNTAX,
    }
}

impl Syntax {
    /// Fills the template of a function's declaration or definition.
    pub fn header(&self, template: &str, name: &str, signature: &Signature) -> String {
        let Some(functions) = self.functions else { return String::new() };
        let (mut parameters, mut types) = (String::new(), String::new());
        for (number, &kind) in signature.parameters.iter().enumerate() {
            let named = functions.parameter.replace("NAME", &parameter_name(number));
            parameters += &named.replace("TYPE", self.name_of(kind));
            types += &format!(", {}", self.name_of(kind));
        }
        let results: Vec<_> = signature.results.iter().map(|&kind| self.name_of(kind)).collect();
        let results = match results[..] {
            [] => String::new(),
            _ => functions.result.replace("TYPES", &results.join(", ")),
        };
        template
            .replace("NAME", name)
            .replace("PARAMETERS", &parameters)
            .replace("TYPES", &types)
            .replace("RESULTS", &results)
    }

    fn name_of(&self, kind: Type) -> &'static str {
        self.types[kind as usize]
    }
}

pub fn parameter_name(number: usize) -> String {
    format!("p{number}")
}

/// Puts lines in place of `BODY`, all as deeply indented as that is.
pub fn fill_block(template: &str, body: &str) -> String {
    let Some((before, after)) = template.rsplit_once("BODY") else { return template.into() };
    let indentation = &before[before.trim_end_matches('\t').len()..];
    format!("{before}{}{after}", body.replace('\n', &format!("\n{indentation}")))
}

impl Type {
    pub fn letter(self) -> char {
        b"ifsbo"[self as usize].into()
    }

    pub fn of(letter: char) -> Option<Self> {
        [Self::Int, Self::Float, Self::String, Self::Bool, Self::Optional]
            .into_iter()
            .find(|kind| kind.letter() == letter)
    }
}

// What all languages write alike. Floats are sums of powers of two, so constants fold exactly.
const INTS: &[&str] = &["0", "1", "2", "3", "5", "7", "10", "42", "100", "1000"];
const WIDE_INTS: &[&str] = &["4294967297"];
const WILD_INTS: &[&str] = &["65536", "1073741824", "2147483647", "9223372036854775807"];
const FLOATS: &[&str] = &["0.0", "1.0", "1.5", "0.25", "2.5e1", "5E-1", "3e2"];
const WILD_FLOATS: &[&str] = &["0.1", "1e308"];
const STRINGS: &[&str] =
    &[r#""""#, r#""a""#, r#""hello""#, r#""two words""#, r##""#1\\""##, r#""\"\t""#];
const BOOLS: &[&str] = &["true", "false"];
const INT_OPERATIONS: &[&str] =
    &["$i + $i", "$i - $i", "$i * $i", "($i + $i)", "($i - $i)", "$i * ($i)"];
const FLOAT_OPERATIONS: &[&str] = &["$f + $f", "$f - $f", "$f * $f", "($f - $f)", "$f / 4.0"];
const ORDERS: &[&str] = &[
    "$i < $i",
    "$i <= $i",
    "$i > $i",
    "$i >= $i",
    "$,i <= $1",
    "$f < $f",
    "$f >= $f",
    "$s < $s",
    "$s >= $s",
    "$i == $i",
    "$f == $f",
    "$s == $s",
];
const INEQUALITIES: &[&str] = &["$i != $i", "$f != $f", "$s != $s"];
