//! Keywords and punctuation. Each language lists its own with [`words!`].

use crate::options::Extension;

/// A keyword or a symbol of some language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word {
    /// Its place in the language's list of [`Entry`]s.
    index: u8,
    pub role: Role,
}

/// The part that a word plays. This is all that the shared code knows of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    OpenParen,
    CloseParen,
    Comma,
    Colon,
    Semicolon,
    /// Stores a value, as `=` and `:=` do.
    Assign,
    /// Stands between two operands, and perhaps also before one.
    Operator,
    /// Stands only next to one operand.
    Unary,
    Type,
    /// Stands for a value, as `nil` does.
    Constant,
    /// Starts a statement.
    Statement,
    /// Starts a statement that has a header and a block.
    Compound,
    /// Ends a header and opens its block, as `{` and `then` do.
    Opener,
    /// Starts a further branch of an `if`.
    Else,
    /// Closes a block.
    Closer,
    Other,
}

/// A word with all that is known of it.
pub struct Entry {
    pub word: Word,
    /// The name of its constant.
    pub name: &'static str,
    pub spelling: &'static str,
    /// The extension without which a keyword is a name, and a symbol a lexical error.
    pub extension: Option<Extension>,
}

impl Word {
    pub const fn new(index: u8, role: Role) -> Self {
        Self { index, role }
    }

    pub fn index(self) -> usize {
        self.index.into()
    }
}

impl Entry {
    pub fn is_keyword(&self) -> bool {
        self.spelling.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
    }
}

/// Defines a constant for each word of a language, and `WORDS`, their list. A row reads
/// `NAME = "spelling" as Role`, and ends in `if Extension` where the word needs one.
macro_rules! words {
    ($($name:ident = $spelling:literal as $role:ident $(if $extension:ident)?,)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms, reason = "named as the words")]
        enum Index { $($name),* }

        $(pub const $name: $crate::front::word::Word =
            $crate::front::word::Word::new(Index::$name as u8, $crate::front::word::Role::$role);)*

        pub const WORDS: &[$crate::front::word::Entry] = &[$($crate::front::word::Entry {
            word: $name,
            name: stringify!($name),
            spelling: $spelling,
            extension: [$(Some($crate::options::Extension::$extension),)? None][0],
        }),*];
    };
}
pub(crate) use words;
