//! The syntax errors that Lua invites, each with a message of its own.

use super::word::Word::{self, *};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::check::mistakes::nested_function;
use crate::front::parse::{Expected, Site};

/// What the parser expects at the top level.
pub const ITEM: Expected<Word> = Expected::Other("a function or a call");

pub fn recognize(site: &Site<Word>) -> Option<Diagnostic> {
    let is_condition = matches!(site.first().word(), Some(If | ElseIf | While | Until));
    from_lua(site)
        .or_else(|| site.assignment_in_condition().filter(|_| is_condition))
        .or_else(|| site.wrong_opener())
        .or_else(|| site.increment())
        .or_else(|| site.wrong_keyword())
        .or_else(|| misplaced(site))
}

fn from_lua(site: &Site<Word>) -> Option<Diagnostic> {
    let (found, first) = (site.found(), site.first());
    Some(match (found.word(), site.mistake.expected) {
        (_, Expected::Prologue) => {
            Diagnostic::new(Kind::MissingPrologue, "a program must open with `require \"ifj21\"`")
                .at(found.span, "expected that here")
        }
        (Some(Function), _) if site.previous().is(Local) => {
            site.foreign("local functions", "leave out `local`")
        }
        (Some(Function), Expected::Expression) => {
            site.foreign("functions as values", "define it at the top level")
        }
        (Some(Do), Expected::Statement) => {
            site.foreign("blocks on their own", "leave out `do` and its `end`")
        }
        (Some(Assign), Expected::Word(Colon)) if first.is(Local) => {
            Diagnostic::new(Kind::MissingType, "a variable needs its type")
                .at(site.previous().span.after(), "expected `:` and a type here")
        }
        (Some(Comma | CloseParen), Expected::Word(Colon)) if first.is(Function) => {
            Diagnostic::new(Kind::MissingType, "a parameter needs its type")
                .at(site.previous().span.after(), "expected `:` and a type here")
        }
        (None, Expected::Other("`=` or `(`"))
            if site.tokens.text(site.mistake.at).starts_with('"') && !site.is_at_line_end() =>
        {
            site.foreign("calls without parentheses", "put the argument between `(` and `)`")
        }
        _ => return None,
    })
}

fn misplaced(site: &Site<Word>) -> Option<Diagnostic> {
    let found = site.found();
    match (found.word(), site.mistake.expected) {
        (Some(Function | Global), Expected::Statement) => Some(nested_function(found.span)),
        (Some(Local | If | While | For | Repeat | Return) | None, ITEM)
            if found.is_name() || found.word().is_some() =>
        {
            Some(
                Diagnostic::new(
                    Kind::OutsideFunction,
                    "this statement cannot stand outside a function",
                )
                .at(found.span, "the top level has only functions and calls"),
            )
        }
        _ => None,
    }
}
