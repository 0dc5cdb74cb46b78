//! The keywords and the punctuation of IMP. Each variant is named as the course's lexical unit.

use crate::front::token;
use crate::language::Extension;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
#[rustfmt::skip]
pub enum Word {
    Begin, End, If, Then, Else, EndIf, Not, And, Or, While, Do, Done, For, From, By, To, Print, Read,
    #[strum(serialize = ";")]  Semicolon,
    #[strum(serialize = ":=")] Assign,
    #[strum(serialize = "(")]  LParen,
    #[strum(serialize = ")")]  RParen,
    #[strum(serialize = "+")]  Plus,
    #[strum(serialize = "-")]  Minus,
    #[strum(serialize = "*")]  Times,
    #[strum(serialize = "/")]  Divide,
    #[strum(serialize = "=")]  Eq,
    #[strum(serialize = "<>")] Neq,
    #[strum(serialize = "<")]  Lt,
    #[strum(serialize = "<=")] Leq,
    #[strum(serialize = ">")]  Gt,
    #[strum(serialize = ">=")] Geq,
}

impl token::Word for Word {
    const LANGUAGE: &str = "IMP";
    const PARENTHESES: [Self; 2] = [Self::LParen, Self::RParen];
    const ASSIGNMENT: &str = ":=";
    const EQUALITIES: [&str; 2] = ["=", "<>"];

    const FOREIGN_SYMBOLS: &[(&str, &str)] = &[
        ("!=", "\"not equal\" is `<>`"),
        ("!", "write `not`"),
        ("&&", "write `and`"),
        ("||", "write `or`"),
        ("%", "the remainder of `a / b` is `a - a / b * b`"),
        ("{", "a block ends in a keyword, and a comment stands between `(*` and `*)`"),
        ("[", "there are no arrays"),
        (",", "`read` and `print` take one variable each"),
        (".", "all numbers are integers, and nothing follows the last `end`"),
        ("\"", "there are no strings"),
        ("'", "there are no strings"),
        ("`", "there are no strings"),
    ];

    const FOREIGN_KEYWORDS: &[(&str, &str)] = &[
        ("var", "the first assignment defines a variable"),
        ("program", "a program starts with `begin`"),
        ("write", "write with `print`"),
        ("writeln", "write with `print`"),
        ("repeat", "write a `while`"),
        ("downto", "write `by -1 to`"),
        ("mod", "the remainder of `a / b` is `a - a / b * b`"),
        ("div", "`/` divides integers"),
    ];

    const FOREIGN_NAMES: &[(&str, &str)] = &[];

    fn extension(self) -> Option<Extension> {
        None
    }
}
