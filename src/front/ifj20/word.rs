//! The keywords and the punctuation of IFJ20.

use crate::front::token;
use crate::language::Extension;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
#[rustfmt::skip]
pub enum Word {
    Return, If, Else, For, Func, Package, Int, Float64, String, Bool, True, False,
    #[strum(serialize = "+")]  Plus,
    #[strum(serialize = "-")]  Minus,
    #[strum(serialize = "*")]  Star,
    #[strum(serialize = "/")]  Slash,
    #[strum(serialize = "<")]  Less,
    #[strum(serialize = "<=")] LessOrEqual,
    #[strum(serialize = ">")]  Greater,
    #[strum(serialize = ">=")] GreaterOrEqual,
    #[strum(serialize = "==")] Equal,
    #[strum(serialize = "!=")] NotEqual,
    #[strum(serialize = "!")]  Not,
    #[strum(serialize = "&&")] And,
    #[strum(serialize = "||")] Or,
    #[strum(serialize = ":=")] Define,
    #[strum(serialize = "=")]  Assign,
    #[strum(serialize = "+=")] PlusAssign,
    #[strum(serialize = "-=")] MinusAssign,
    #[strum(serialize = "*=")] StarAssign,
    #[strum(serialize = "/=")] SlashAssign,
    #[strum(serialize = "(")]  OpenParen,
    #[strum(serialize = ")")]  CloseParen,
    #[strum(serialize = "{")]  OpenBrace,
    #[strum(serialize = "}")]  CloseBrace,
    #[strum(serialize = ",")]  Comma,
    #[strum(serialize = ";")]  Semicolon,
}

use Word::*;

impl Word {
    pub fn is_operator(self) -> bool {
        matches!(self, Plus | Minus | Star | Slash | Not | And | Or) || self.is_comparison()
    }

    fn is_comparison(self) -> bool {
        matches!(self, Less | LessOrEqual | Greater | GreaterOrEqual | Equal | NotEqual)
    }

    pub fn is_assignment(self) -> bool {
        matches!(self, Define | Assign | PlusAssign | MinusAssign | StarAssign | SlashAssign)
    }

    pub fn is_type(self) -> bool {
        matches!(self, Int | Float64 | String | Bool)
    }
}

impl token::Word for Word {
    const LANGUAGE: &str = "IFJ20";
    const PARENTHESES: [Self; 2] = [OpenParen, CloseParen];

    const FOREIGN_SYMBOLS: &[(&str, &str)] = &[
        ("%", "the remainder of `a / b` is `a - a / b * b`"),
        ("&", "there are no pointers or bit operations; \"and\" is `&&`"),
        ("|", "there are no bit operations; \"or\" is `||`"),
        ("^", "there are no powers or bit operations"),
        ("[", "there are no arrays; take a part of a string with `substr` or `ord`"),
        ("#", "a comment starts with `//`"),
        ("?", "choose between values with `if`"),
    ];

    const FOREIGN_KEYWORDS: &[(&str, &str)] = &[
        ("var", "define a variable with its first value: `x := 0`"),
        ("let", "define a variable with its first value: `x := 0`"),
        ("const", "define a variable inside a function: `x := 0`"),
        ("while", "write `for ; condition; {`"),
        ("do", "write `for ; condition; {`"),
        ("range", "count with an index: `for i := 0; i < n; i = i + 1 {`"),
        ("break", "make the loop's condition false, or `return`"),
        ("continue", "put the rest of the loop's body in an `if`"),
        ("goto", "use `if` and `for`"),
        ("switch", "use `if` and `else if`"),
        ("elif", "write `else if`"),
        ("elseif", "write `else if`"),
        ("import", "the built-in functions need no import; delete this"),
        ("function", "a function starts with `func`"),
        ("def", "a function starts with `func`"),
        ("void", "a function starts with `func`, and one without results names no type"),
        ("float", "the type is called `float64`"),
        ("float32", "the type is called `float64`"),
        ("double", "the type is called `float64`"),
        ("char", "a single character is a `string` too"),
        ("nil", "every variable has a value of its type; errors are ints"),
    ];

    const FOREIGN_NAMES: &[(&str, &str)] = &[
        ("println", "write with `print`, and end a line with \"\\n\""),
        ("printf", "write with `print`, and end a line with \"\\n\""),
        ("inputb", "`inputb` needs the extension BOOLTHEN"),
    ];

    fn extension(self) -> Option<Extension> {
        matches!(self, Bool | True | False | Not | And | Or).then_some(Extension::BoolThen)
    }
}
