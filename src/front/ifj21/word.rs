//! The keywords and the punctuation of IFJ21.

use crate::front::token;
use crate::language::Extension;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
#[rustfmt::skip]
pub enum Word {
    Return, Local, If, Then, Else, End, While, Do, Function, Global, Require,
    Integer, Number, String, Nil,
    Boolean, True, False, And, Or, Not, ElseIf,
    For, Repeat, Until, Break,
    #[strum(serialize = "+")]  Plus,
    #[strum(serialize = "-")]  Minus,
    #[strum(serialize = "*")]  Star,
    #[strum(serialize = "/")]  Slash,
    #[strum(serialize = "//")] DoubleSlash,
    #[strum(serialize = "%")]  Percent,
    #[strum(serialize = "^")]  Caret,
    #[strum(serialize = "..")] Dots,
    #[strum(serialize = "#")]  Hash,
    #[strum(serialize = "<")]  Less,
    #[strum(serialize = "<=")] LessOrEqual,
    #[strum(serialize = ">")]  Greater,
    #[strum(serialize = ">=")] GreaterOrEqual,
    #[strum(serialize = "==")] Equal,
    #[strum(serialize = "~=")] NotEqual,
    #[strum(serialize = "=")]  Assign,
    #[strum(serialize = "(")]  OpenParen,
    #[strum(serialize = ")")]  CloseParen,
    #[strum(serialize = ",")]  Comma,
    #[strum(serialize = ":")]  Colon,
}

use Word::*;

impl token::Word for Word {
    const LANGUAGE: &str = "IFJ21";
    const PARENTHESES: [Self; 2] = [OpenParen, CloseParen];
    const EQUALITIES: [&str; 2] = ["==", "~="];

    const FOREIGN_SYMBOLS: &[(&str, &str)] = &[
        ("!=", "\"not equal\" is `~=`"),
        ("!", "write `not`"),
        ("&&", "write `and`"),
        ("||", "write `or`"),
        (";", "statements need nothing between them"),
        ("{", "there are no tables, and a block stands between `do` or `then` and `end`"),
        ("[", "there are no tables; take a part of a string with `substr` or `ord`"),
        (".", "there are no tables or libraries; strings are joined with `..`"),
    ];

    const FOREIGN_KEYWORDS: &[(&str, &str)] = &[
        ("var", "define a variable as `local x : integer = 0`"),
        ("let", "define a variable as `local x : integer = 0`"),
        ("elif", "write `elseif`"),
        ("func", "a function starts with `function`"),
        ("def", "a function starts with `function`"),
        ("continue", "put the rest of the loop's body in an `if`"),
        ("goto", "use `if` and the loops"),
        ("in", "count with an index: `for i = 1, n do`"),
        ("int", "the type is called `integer`"),
        ("float", "the type is called `number`"),
        ("double", "the type is called `number`"),
        ("bool", "the type is called `boolean`"),
        ("null", "it is called `nil`"),
    ];

    const FOREIGN_NAMES: &[(&str, &str)] = &[
        ("print", "write with `write`, which adds no tabs and no line break"),
        ("tostring", "`write` takes values of any type"),
        ("tonumber", "read a number with `readi` or `readn`"),
    ];

    fn extension(self) -> Option<Extension> {
        match self {
            Boolean | True | False | And | Or | Not | ElseIf => Some(Extension::BoolThen),
            For | Repeat | Until | Break => Some(Extension::Cycles),
            Percent | Caret => Some(Extension::Operators),
            _ => None,
        }
    }
}
