//! The keywords and the punctuation of IFJ15.

use crate::front::token;
use crate::language::Extension;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
#[rustfmt::skip]
pub enum Word {
    Return, Int, Double, String, Auto, If, Else, For, Cin, Cout,
    While, Do,
    #[strum(serialize = "<<")] Put,
    #[strum(serialize = ">>")] Get,
    #[strum(serialize = ";")]  Semicolon,
    #[strum(serialize = "+")]  Plus,
    #[strum(serialize = "-")]  Minus,
    #[strum(serialize = "*")]  Star,
    #[strum(serialize = "/")]  Slash,
    #[strum(serialize = "=")]  Assign,
    #[strum(serialize = "==")] Equal,
    #[strum(serialize = "!=")] NotEqual,
    #[strum(serialize = "<")]  Less,
    #[strum(serialize = "<=")] LessOrEqual,
    #[strum(serialize = ">")]  Greater,
    #[strum(serialize = ">=")] GreaterOrEqual,
    #[strum(serialize = ",")]  Comma,
    #[strum(serialize = "(")]  OpenParen,
    #[strum(serialize = ")")]  CloseParen,
    #[strum(serialize = "{")]  OpenBrace,
    #[strum(serialize = "}")]  CloseBrace,
}

use Word::*;

impl token::Word for Word {
    const LANGUAGE: &str = "IFJ15";
    const PARENTHESES: [Self; 2] = [OpenParen, CloseParen];

    const FOREIGN_SYMBOLS: &[(&str, &str)] = &[
        ("#", "the built-in functions need no header"),
        ("%", "the remainder of `a / b` is `a - a / b * b`"),
        ("&&", "a comparison is 0 or 1, so multiply the two"),
        ("||", "a comparison is 0 or 1, so add the two"),
        ("!", "compare with 0"),
        ("&", "there are no references or pointers; return the new value"),
        ("::", "leave out the namespace"),
        ("[", "there are no arrays; take a part of a string with `substr`"),
        (".", "there are no methods; call a function, such as `length(s)`"),
    ];

    const FOREIGN_KEYWORDS: &[(&str, &str)] = &[
        ("using", "there are no namespaces"),
        ("void", "every function has a result, and `()` means no parameters"),
        ("bool", "use an `int` that is 0 or 1"),
        ("char", "a single character is a `string` too"),
        ("float", "the type is called `double`"),
        ("long", "the only integer type is `int`"),
        ("const", "every variable can be changed"),
        ("break", "put the reason to stop in the loop's condition"),
        ("continue", "put the rest of the loop's body in an `if`"),
        ("switch", "write a chain of `if` and `else`"),
    ];

    const FOREIGN_NAMES: &[(&str, &str)] =
        &[("endl", "write `\"\\n\"`"), ("true", "write 1"), ("false", "write 0")];

    fn extension(self) -> Option<Extension> {
        matches!(self, While | Do).then_some(Extension::While)
    }
}

impl Word {
    pub fn starts_definition(self) -> bool {
        matches!(self, Int | Double | String | Auto)
    }
}
