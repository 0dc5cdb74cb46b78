//! The syntax errors that Pascal and C invite, each with a message of its own.

use super::word::Word::{self, *};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::parse::{Expected, Site};
use crate::front::token::Word as _;

pub const COMPARISON: Expected<Word> = Expected::Other("a comparison");

pub fn recognize(site: &Site<Word>) -> Option<Diagnostic> {
    site.wrong_opener().or_else(|| site.increment()).or_else(|| own(site))
}

fn own(site: &Site<Word>) -> Option<Diagnostic> {
    let (found, previous) = (site.found(), site.previous());
    let is_condition = matches!(site.first().word(), Some(If | While));
    Some(match (found.word(), site.mistake.expected) {
        (Some(End | Else | EndIf | Done), Expected::Statement) if previous.is(Semicolon) => {
            Diagnostic::new(Kind::TrailingSemicolon, "a `;` only separates instructions")
                .at(previous.span, "none follows this one")
                .with_fix(previous.span, "")
        }
        (Some(End | EndIf | Done), Expected::Word(closer @ (End | EndIf | Done))) => {
            let title = format!("this block closes with `{}`", closer.spelling());
            Diagnostic::new(Kind::UnclosedBlock, title)
                .at(found.span, "the wrong keyword")
                .did_you_mean(closer.spelling())
        }
        (Some(Eq), Expected::Word(Assign)) => {
            site.foreign("assignment with `=`", "write `:=`").with_fix(found.span, ":=")
        }
        (Some(Eq), Expected::Expression) if previous.is(Eq) => {
            site.foreign("`==`", "\"equal\" is `=`")
        }
        (Some(Assign), Expected::Word(From)) => {
            site.foreign("`:=` in a `for`", "write `from`").with_fix(found.span, "from")
        }
        (Some(Eq | Neq | Lt | Leq | Gt | Geq), Expected::Closer { .. }) if is_condition => site
            .foreign(
                "parentheses around conditions",
                "`not` binds tightest, then `and`, then `or`",
            ),
        (Some(Begin), Expected::Statement) => {
            site.foreign("blocks on their own", "leave out `begin` and its `end`")
        }
        (Some(Divide), _)
            if site.tokens.source.bytes()
                [found.span.start() - usize::from(previous.is(Divide))..]
                .starts_with(b"//") =>
        {
            site.foreign("line comments", "a comment stands between `(*` and `*)`")
        }
        (_, Expected::Closer { .. } | Expected::Other(_))
            if site.first().is(Print) && !site.is_at_line_end() && !found.is(Semicolon) =>
        {
            site.foreign("expressions in `print`", "assign the value to a variable first")
        }
        _ => return None,
    })
}
