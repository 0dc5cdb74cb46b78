//! The syntax errors that C++ invites, each with a message of its own.

use super::braces::starts_header;
use super::word::Word::{self, *};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::check::mistakes::nested_function;
use crate::front::parse::{Expected, Site};

/// What the parser expects at the top level.
pub const ITEM: Expected<Word> = Expected::Other("a function");
pub const DEFINITION: Expected<Word> = Expected::Other("the definition of a variable");

pub fn recognize(site: &Site<Word>) -> Option<Diagnostic> {
    let is_condition = matches!(site.first().word(), Some(If | While));
    site.increment()
        .or_else(|| site.assignment_in_condition().filter(|_| is_condition))
        .or_else(|| site.wrong_keyword())
        .or_else(|| site.prefix_sign())
        .or_else(|| misplaced(site))
        .or_else(|| from_cpp(site).filter(|_| !site.is_at_line_end()))
}

fn from_cpp(site: &Site<Word>) -> Option<Diagnostic> {
    let first = site.first().word();
    Some(match (site.found().word(), site.mistake.expected) {
        (Some(OpenParen), Expected::Word(Assign)) => {
            site.foreign("calls as statements", "assign the result to a variable")
        }
        (Some(Comma), Expected::Word(Semicolon)) if first.is_some_and(Word::starts_definition) => {
            site.foreign("lists of variables", "define each one in a statement of its own")
        }
        (Some(Assign), Expected::Word(Semicolon))
            if site.previous().is_name() && first.is_none() =>
        {
            site.foreign("chains of assignments", "assign each variable in a statement of its own")
        }
        (Some(Plus | Minus | Star | Slash | OpenParen), _) if first == Some(Cout) => {
            site.foreign("expressions after `<<`", "compute the value in a variable first")
        }
        (Some(Semicolon), Expected::Expression) if site.previous().is(Return) => {
            site.foreign("`return` without a value", "every function has a result")
        }
        (Some(Semicolon), Expected::Statement | ITEM) => {
            site.foreign("empty statements", "leave out the `;`").with_fix(site.span(), "")
        }
        (_, DEFINITION) => {
            site.foreign("`for` without a new variable", "start it as in `for (int i = 0; …`")
        }
        _ => return None,
    })
}

fn misplaced(site: &Site<Word>) -> Option<Diagnostic> {
    let found = site.found();
    if site.mistake.expected == Expected::Word(Semicolon) && found.is(OpenParen) {
        return starts_header(&site.tokens, site.mistake.unit)
            .then(|| nested_function(site.previous().span));
    }
    let starts_statement =
        found.is_name() || found.word().is_some_and(crate::front::token::Word::is_keyword);
    (site.mistake.expected == ITEM && starts_statement).then(|| {
        Diagnostic::new(Kind::OutsideFunction, "this statement cannot stand outside a function")
            .at(found.span, "the top level has only functions")
    })
}
