//! The start of one line: a bullet, a number, a variable and an arrow.
//!
//! `text` always ends where the line does.

use super::names::Name;
use super::{Form, prefix_length, skip_blanks};
use crate::source::Span;

pub const ARROWS: &[&str] = &[
    "->", "→", "::=", "-->", "--->", "=>", "==>", "–>", "—>", "⟶", "⇒", "➔", "➝", "🡪", "\u{F0E0}",
];

/// Prose is full of these, so they are arrows only in a file that has no others. A `?` is
/// what a code page leaves of `→`.
pub const WEAK_ARROWS: &[&str] = &[":=", "=", ":", "?"];

const BULLETS: &[&str] = &["- ", "* ", "+ ", "> ", "-\t", "*\t", "•"];

/// A line up to its right side.
#[derive(Clone, Copy)]
pub struct Start {
    pub number: Option<u32>,
    /// None if the line gives another rule of the variable above.
    pub head: Option<Name>,
    /// Or the `|` that stands for it.
    pub arrow: Span,
}

pub fn plain_rule(text: &[u8], at: usize) -> Option<Start> {
    let at = skip_blanks(text, at);
    let head = Name::bracketed(text, at, Form::Plain);
    let arrow = arrow(text, head.map_or(at, |head| head.span.end()), &["->"])?;
    Some(Start { number: None, head, arrow })
}

pub fn rule(text: &[u8], at: usize, arrows: &[&str]) -> Option<Start> {
    let (number, at) = label(text, at);
    let head = Name::bracketed(text, at, Form::Free).or_else(|| {
        let ends = |rest: &[u8]| !rest[0].is_ascii_alphanumeric() && starts_with_arrow(rest);
        Name::bare(text, at, ends).filter(|_| arrows != WEAK_ARROWS)
    });
    let arrow = match head {
        Some(head) => arrow(text, head.span.end(), arrows),
        None => arrow(text, at, arrows).or_else(|| bar(text, at)),
    };
    Some(Start { number, head, arrow: arrow? })
}

/// A variable that has the line to itself, above its rules.
pub fn heading(text: &[u8], at: usize) -> Option<Name> {
    let (_, at) = label(text, at);
    let name = Name::bracketed(text, at, Form::Free).or_else(|| Name::bare(text, at, |_| false))?;
    matches!(text[name.span.end()..].trim_ascii(), b"" | b":").then_some(name)
}

/// A comment, a Markdown title, or a line ruled with one character.
pub fn is_remark(line: &[u8]) -> bool {
    match line.trim_ascii() {
        [b'#', digit, ..] if digit.is_ascii_digit() => false,
        [b'#', ..] | [b'/', b'/', ..] | [b'%', ..] => true,
        line @ [b'-', b'-', ..] => !starts_with_arrow(line),
        line => {
            line.len() >= 3 && line.iter().all(|byte| b"-=_*~+|: ".contains(byte)) && {
                line.windows(3).any(|run| run[0] != b' ' && run == [run[0]; 3])
            }
        }
    }
}

pub fn starts_with_arrow(text: &[u8]) -> bool {
    prefix_length(text, ARROWS).is_some()
}

fn arrow(text: &[u8], at: usize, arrows: &[&str]) -> Option<Span> {
    let at = skip_blanks(text, at);
    prefix_length(&text[at..], arrows).map(|length| Span::new(at, at + length))
}

fn bar(text: &[u8], at: usize) -> Option<Span> {
    (text[at..].starts_with(b"|") && !text[at..].starts_with(b"||")).then(|| Span::new(at, at + 1))
}

/// The number of the line, and where the line goes on after it and after any bullet.
pub fn label(text: &[u8], at: usize) -> (Option<u32>, usize) {
    let past_bullet = |at| {
        let at = skip_blanks(text, at);
        skip_blanks(text, at + prefix_length(&text[at..], BULLETS).unwrap_or(0))
    };
    let at = past_bullet(at);
    match number(&text[at..]) {
        Some((number, length)) => (number, past_bullet(at + length)),
        None => (None, at),
    }
}

/// The value and the length of `1`, `1.`, `1)`, `(1)`, `[1]`, `1:`, `#1` or `R1:`. The likes of
/// `2a)` and `2.1` have no value.
fn number(text: &[u8]) -> Option<(Option<u32>, usize)> {
    let run =
        |at: usize, fits: fn(&u8) -> bool| at + text[at..].iter().take_while(|b| fits(b)).count();
    let opener = prefix_length(text, &["(", "[", "#", "Rule ", "Pravidlo ", "R", "r", "P", "p"])
        .unwrap_or(0);
    let digits = run(opener, u8::is_ascii_digit);
    let value = str::from_utf8(&text[opener..digits]).ok().filter(|it| !it.is_empty())?.parse();
    let part = match text[digits..] {
        [b'.', b'0'..=b'9', ..] => run(digits, |&byte| byte == b'.' || byte.is_ascii_digit()),
        [b'a'..=b'z', b'.' | b')' | b':', ..] => digits + 1,
        _ => digits,
    };
    let end = run(part, |byte| b".):]".contains(byte));
    let is_name =
        text[0].is_ascii_alphabetic() && (end == part || starts_with_arrow(&text[part..]));
    (!is_name).then_some((value.ok().filter(|_| part == digits), end))
}

/// The `(1)` that ends a line, and where it starts.
pub fn final_number(text: &[u8], right: Span) -> Option<(u32, usize)> {
    let before = text[right.range()].trim_ascii_end().strip_suffix(b")")?;
    let digits = before.iter().rev().take_while(|byte| byte.is_ascii_digit()).count();
    let (before, digits) = before.split_at(before.len() - digits);
    let before = before.strip_suffix(b"(")?;
    before.last().filter(|byte| byte.is_ascii_whitespace() && !before.trim_ascii().is_empty())?;
    Some((str::from_utf8(digits).ok()?.parse().ok()?, right.start() + before.len()))
}
