//! Reads a list of extensions, as a user writes it.

use crate::options::{Extension, Extensions, Language};
use crate::source::Source;

impl Extensions {
    /// Reads `all`, `none`, or names separated by commas. The error is the first name that
    /// is not among the `known`.
    pub fn parse<'a>(list: &'a str, known: &[Extension]) -> Result<Self, &'a str> {
        let find =
            |name: &str| name.trim().parse().ok().filter(|extension| known.contains(extension));
        match list.to_ascii_lowercase().as_str() {
            "all" => Ok(Self::ALL),
            "none" => Ok(Self::NONE),
            _ => list.split(',').map(|name| find(name).ok_or(name)).collect(),
        }
    }

    /// Those that a test program asks for with a comment such as `//~ extensions: none`.
    pub fn declared_in(source: &Source, language: Language) -> Option<Self> {
        let text = String::from_utf8_lossy(source.bytes());
        let list = text.split_once("~ extensions: ")?.1.split_whitespace().next()?;
        Self::parse(list, language.extensions()).ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::options::Extension::{Base, Unary};

    #[test]
    fn a_list_has_only_names_of_its_language() {
        let parse = |list| Extensions::parse(list, Language::Ifj20.extensions());
        assert_eq!(parse("base, UNARY"), Ok([Base, Unary].into_iter().collect()));
        assert_eq!(parse("base,overload"), Err("overload"));
    }

    #[test]
    fn a_comment_declares_the_extensions() {
        let declared = |text| Extensions::declared_in(&Source::new("", text), Language::Imp);
        assert_eq!(declared("(*~ extensions: none *)"), Some(Extensions::NONE));
        assert_eq!(declared("(* extensions: none *)"), None);
    }
}
