//! The syntax errors that Swift invites, each with a message of its own.

use super::word::Word::{self, *};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::parse::{Expected, Site};

pub const PARAMETER_NAME: Expected<Word> = Expected::Other("the parameter's name");
pub const TYPE_OR_VALUE: Expected<Word> = Expected::Other("`:` or `=`");

pub fn recognize(site: &Site<Word>) -> Option<Diagnostic> {
    let is_condition = matches!(site.first().word(), Some(If | While));
    from_swift(site)
        .or_else(|| site.assignment_in_condition().filter(|_| is_condition))
        .or_else(|| site.increment())
        .or_else(|| site.prefix_sign())
}

fn from_swift(site: &Site<Word>) -> Option<Diagnostic> {
    let (found, first) = (site.found(), site.first());
    let is_binding = site.tokens.get(site.mistake.unit + 1).is(Let);
    Some(match (found.word(), site.mistake.expected) {
        (Some(Colon), PARAMETER_NAME) => {
            let (name, place) = (site.tokens.text(site.mistake.at - 1), site.previous().span);
            site.foreign(
                "parameters with one name",
                &format!("write `_ {name}`, or put a label before `{name}`"),
            )
            .with_fix(place, format!("_ {name}"))
        }
        (_, TYPE_OR_VALUE) if site.is_at_line_end() => {
            Diagnostic::new(Kind::MissingType, "a variable needs a type or a value")
                .at(site.span(), "expected `:` or `=` here")
        }
        (Some(Comma), TYPE_OR_VALUE | Expected::LineEnd) if first.is(Let) || first.is(Var) => {
            site.foreign("lists of variables", "give each variable a line of its own")
        }
        (Some(Assign), Expected::Block(_)) if is_binding => site
            .foreign("`if let` with a value", "define the optional above, and write `if let name`"),
        (Some(Let), Expected::Expression) if first.is(While) => {
            site.foreign("`while let`", "compare with `nil`, and unwrap with `!`")
        }
        (Some(Blank), Expected::Statement) => {
            site.foreign("assignment to `_`", "a call on its own drops its result")
        }
        (Some(Int | Double), Expected::Expression)
            if site.tokens.get(site.mistake.at + 1).is(OpenParen) =>
        {
            site.foreign("conversions by a type's name", "call `Int2Double` or `Double2Int`")
        }
        (Some(String), Expected::Expression)
            if site.tokens.get(site.mistake.at + 1).is(OpenParen) =>
        {
            site.foreign(
                "conversions by a type's name",
                "put the value in a string: `\"\\(value)\"`",
            )
        }
        (Some(OpenBrace), Expected::Statement) => {
            site.foreign("blocks on their own", "leave out the braces")
        }
        _ => return None,
    })
}
