//! The precedence of operators. Each language lists its own with [`levels!`], and both its Pratt
//! parser and its precedence table are made from that list.

use super::word::Word;
use crate::options::Extension;

/// Where the operators of a level stand, and how a chain of them is grouped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fixity {
    Left,
    Right,
    /// Between two operands, and never in a chain such as `a < b < c`.
    Unchained,
    Prefix,
    Postfix,
    /// After an operand, and never twice as in `a!!`.
    PostfixOnce,
}

/// Operators that bind alike, each with its meaning `O` in the syntax tree.
pub struct Level<O: 'static> {
    /// The higher, the tighter.
    pub power: u16,
    pub fixity: Fixity,
    pub operators: &'static [(Word, O)],
}

/// An operator of any level, without its meaning.
pub struct Ranked {
    pub word: Word,
    pub power: u16,
    pub fixity: Fixity,
    /// The extension that this use of the word needs, if the word itself needs none.
    pub extension: Option<Extension>,
}

/// Defines a constant for each [`Level`] of a language, and `OPERATORS`, the list of all that they
/// hold. A row reads `NAME: Meaning = power Fixity [WORD => meaning, …];`, and an operator ends in
/// `; if Extension` where it needs one.
macro_rules! levels {
    ($($name:ident: $type:ty = $power:literal $fixity:ident
        [$($word:ident => $meaning:expr $(; if $extension:ident)?),* $(,)?];)*) => {
        $(const $name: $crate::front::levels::Level<$type> = $crate::front::levels::Level {
            power: $power,
            fixity: $crate::front::levels::Fixity::$fixity,
            operators: &[$(($word, $meaning)),*],
        };)*

        pub const OPERATORS: &[$crate::front::levels::Ranked] = &[$($($crate::front::levels::Ranked {
            word: $word,
            power: $name.power,
            fixity: $name.fixity,
            extension: [$(Some($crate::options::Extension::$extension),)? None][0],
        },)*)*];
    };
}
pub(crate) use levels;
