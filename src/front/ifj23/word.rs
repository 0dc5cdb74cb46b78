//! The keywords and the punctuation of IFJ23.

use crate::front::token;
use crate::language::Extension;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
#[rustfmt::skip]
pub enum Word {
    Return, Let, Var, If, Else, While, Func, Nil,
    True, False,
    For, In, Break, Continue,
    #[strum(serialize = "_")]       Blank,
    #[strum(serialize = "Int")]     Int,
    #[strum(serialize = "Double")]  Double,
    #[strum(serialize = "String")]  String,
    #[strum(serialize = "Bool")]    Bool,
    #[strum(serialize = "Int?")]    OptionalInt,
    #[strum(serialize = "Double?")] OptionalDouble,
    #[strum(serialize = "String?")] OptionalString,
    #[strum(serialize = "Bool?")]   OptionalBool,
    #[strum(serialize = "+")]   Plus,
    #[strum(serialize = "-")]   Minus,
    #[strum(serialize = "*")]   Star,
    #[strum(serialize = "/")]   Slash,
    #[strum(serialize = "<")]   Less,
    #[strum(serialize = "<=")]  LessOrEqual,
    #[strum(serialize = ">")]   Greater,
    #[strum(serialize = ">=")]  GreaterOrEqual,
    #[strum(serialize = "==")]  Equal,
    #[strum(serialize = "!=")]  NotEqual,
    #[strum(serialize = "??")]  Coalesce,
    #[strum(serialize = "!")]   Bang,
    #[strum(serialize = "&&")]  And,
    #[strum(serialize = "||")]  Or,
    #[strum(serialize = "...")] Through,
    #[strum(serialize = "..<")] UpTo,
    #[strum(serialize = "=")]   Assign,
    #[strum(serialize = "->")]  Arrow,
    #[strum(serialize = "(")]   OpenParen,
    #[strum(serialize = ")")]   CloseParen,
    #[strum(serialize = "{")]   OpenBrace,
    #[strum(serialize = "}")]   CloseBrace,
    #[strum(serialize = ",")]   Comma,
    #[strum(serialize = ":")]   Colon,
    #[strum(serialize = "\\(")] OpenHole,
}

use Word::*;

impl token::Word for Word {
    const LANGUAGE: &str = "IFJ23";
    const PARENTHESES: [Self; 2] = [OpenParen, CloseParen];

    const FOREIGN_SYMBOLS: &[(&str, &str)] = &[
        (";", "each statement has a line of its own, and nothing after it"),
        ("%", "the remainder of `a / b` is `a - a / b * b`"),
        ("[", "there are no arrays; take a part of a string with `substring`"),
        ("?", "it can only end a type, as in `Int?`, with no blank before it"),
        (".", "there are no methods; call a function, such as `length(s)`"),
    ];

    const FOREIGN_KEYWORDS: &[(&str, &str)] = &[
        ("import", "the built-in functions need no import"),
        ("guard", "write an `if` with a `return`"),
        ("repeat", "write a `while`"),
        ("switch", "write a chain of `if` and `else`"),
        ("const", "define a constant with `let`"),
        ("function", "a function starts with `func`"),
        ("def", "a function starts with `func`"),
        ("elif", "write `else if`"),
        ("Void", "leave out `->` for a function without a result"),
        ("Float", "the type is called `Double`"),
        ("Character", "a single character is a `String` too"),
        ("inout", "return the new value"),
        ("null", "it is called `nil`"),
    ];

    const FOREIGN_NAMES: &[(&str, &str)] = &[
        ("print", "write with `write`, which adds no blanks and no line break"),
        ("readLine", "read with `readString`, `readInt` or `readDouble`"),
    ];

    fn extension(self) -> Option<Extension> {
        match self {
            Bool | OptionalBool | True | False | And | Or => Some(Extension::BoolThen),
            For | In | Break | Continue | Through | UpTo => Some(Extension::Cycles),
            OpenHole => Some(Extension::Interpolation),
            _ => None,
        }
    }
}
