//! Splits an expression into the terminals of a table.

use super::machine::Token;
use super::read::is_blank;
use super::table::{Table, Terminal};
use super::{Fatal, within};
use crate::diagnostics::wording::{printable, quote, shortened};
use crate::diagnostics::{Diagnostic, Kind};
use crate::source::{Source, Span};

/// Each step prints the stack and the input, so the output grows with the square of this.
const MAX_TOKENS: usize = 1000;

/// The tokens, of which the last is the end, and their places.
pub fn tokens(table: &Table, source: &Source) -> Result<(Vec<Token>, Vec<Span>), Fatal> {
    let text = str::from_utf8(source.bytes())
        .map_err(|_| Diagnostic::new(Kind::MalformedExpression, "the expression is not UTF-8"))?;
    let (mut tokens, mut spans) = (Vec::<Token>::new(), Vec::new());
    let mut rest = text.trim_start_matches(is_blank);
    // Those who know the algorithm write its `$` themselves.
    while !matches!(rest.trim_end(), "" | "$") {
        let start = text.len() - rest.len();
        let is_after_operand = tokens.last().is_some_and(|last| table.ends_operand(last.terminal));
        let (terminal, length) =
            next(table, rest, is_after_operand).ok_or_else(|| unknown(table, rest, start))?;
        tokens.push(Token { terminal, text: printable(&shortened(&rest[..length])) });
        spans.push(Span::new(start, start + length));
        within(MAX_TOKENS, tokens.len(), "tokens in an expression")?;
        rest = rest[length..].trim_start_matches(is_blank);
    }
    tokens.push(Token { terminal: Terminal::End, text: "$".into() });
    spans.push(Span::at(spans.last().map_or(0, |last| last.end())));
    Ok((tokens, spans))
}

/// The longest terminal that `text` starts with. Of two, it is the one that fits its place.
fn next(table: &Table, text: &str, is_after_operand: bool) -> Option<(Terminal, usize)> {
    let operand = operand_length(text);
    let spelt = table
        .terminals()
        .filter(|&it| !matches!(it, Terminal::Operand | Terminal::End))
        .filter(|&it| text.starts_with(table.spelling(it)))
        .map(|it| (it, table.spelling(it).len()))
        .filter(|&(_, length)| length >= operand)
        .max_by_key(|&(it, length)| (length, table.starts_operand(it) != is_after_operand));
    spelt.or((operand > 0).then_some((Terminal::Operand, operand)))
}

/// The length of the name, number or string that `text` starts with, or 0.
fn operand_length(text: &str) -> usize {
    if text.starts_with('"') {
        return string_length(text).unwrap_or(0);
    }
    let is_number = text.starts_with(|first: char| first.is_ascii_digit());
    let joins_digits = |at: usize, character| {
        let is_sign = matches!(character, '+' | '-') && text[..at].ends_with(['e', 'E']);
        (character == '.' || is_sign) && text[at + 1..].starts_with(|it: char| it.is_ascii_digit())
    };
    let goes_on = |(at, character): (usize, char)| {
        character.is_alphanumeric() || character == '_' || is_number && joins_digits(at, character)
    };
    text.char_indices().find(|&it| !goes_on(it)).map_or(text.len(), |(at, _)| at)
}

fn string_length(text: &str) -> Option<usize> {
    let mut characters = text.char_indices().skip(1);
    loop {
        match characters.next()? {
            (at, '"') => return Some(at + 1),
            (_, '\\') => _ = characters.next(),
            _ => {}
        }
    }
}

fn unknown(table: &Table, rest: &str, start: usize) -> Diagnostic {
    if rest.starts_with('"') {
        return Diagnostic::new(Kind::MalformedExpression, "the string is not closed")
            .at(Span::new(start, start + 1), "it starts here");
    }
    let ends = |it: char| is_blank(it) || it.is_alphanumeric() || "()\"".contains(it);
    let sign = rest.split(ends).next().unwrap_or(rest);
    let known: Vec<_> =
        (0..table.operators.len()).map(|it| table.name(Terminal::Operator(it))).collect();
    Diagnostic::new(Kind::MalformedExpression, format!("the table has no operator {}", quote(sign)))
        .at(Span::new(start, start + sign.len()), "not known")
        .with_note(format!("its operators are {}", known.join(" ")))
}
