//! What a user chooses: the language, its extensions, and how to compile.

use strum::{Display, EnumString, IntoStaticStr, VariantArray};

/// How to check and compile.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The source language; IFJ20 by default.
    pub language: Language,
    /// The extensions that are on; all by default.
    pub extensions: Extensions,
    /// Whether to optimise. The diagnostics and the behaviour of the program stay the same.
    pub optimize: bool,
    /// The most errors that a report keeps, and the most warnings; 100 by default.
    pub max_errors: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            language: Language::default(),
            extensions: Extensions::ALL,
            optimize: false,
            max_errors: 100,
        }
    }
}

/// A source language. It is written and parsed by its lower-case name, such as `ifj20`.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
#[non_exhaustive]
pub enum Language {
    /// A subset of Go.
    #[default]
    Ifj20,
    /// A subset of Teal, which is Lua with types.
    Ifj21,
    /// A subset of Swift.
    Ifj23,
    /// A subset of C++. It is only run.
    Ifj15,
    /// The language of the course INFO-F403 in Brussels. It is only run.
    Imp,
}

impl Language {
    /// Every language.
    pub fn all() -> &'static [Self] {
        Self::VARIANTS
    }
}

/// An optional part of a language, by the course's name for it. What it adds depends on the
/// language.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString)]
#[strum(serialize_all = "UPPERCASE", ascii_case_insensitive)]
#[non_exhaustive]
pub enum Extension {
    /// Boolean values and operators, and a freer `if`.
    BoolThen,
    /// Binary, octal and hexadecimal integers.
    Base,
    /// Calls inside expressions, and expressions as arguments.
    FunExp,
    /// Several variables in one definition, and named results.
    MultiVal,
    /// Prefix signs and compound assignment.
    Unary,
    /// Further loops, and ways to leave them.
    Cycles,
    /// Prefix minus, the remainder and powers.
    Operators,
    /// Three further forms of `for`, `local` and `global`.
    ExtraForms,
    /// Values inside string literals.
    Interpolation,
    /// Several functions of one name.
    Overload,
    /// Bodies without braces, and an `if` without `else`.
    Simple,
    /// The loops `while` and `do`.
    While,
    /// Comments inside comments.
    Nested,
}

/// A set of extensions. Those that a language does not have are ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extensions(u32);

impl Extensions {
    /// Every extension, which is the default.
    pub const ALL: Self = Self(u32::MAX);
    /// The base language.
    pub const NONE: Self = Self(0);

    /// Whether `extension` is on.
    pub fn contains(self, extension: Extension) -> bool {
        self.0 & (1 << extension as u32) != 0
    }
}

impl Default for Extensions {
    fn default() -> Self {
        Self::ALL
    }
}

impl FromIterator<Extension> for Extensions {
    fn from_iter<I: IntoIterator<Item = Extension>>(extensions: I) -> Self {
        Self(extensions.into_iter().fold(0, |bits, extension| bits | 1 << extension as u32))
    }
}
