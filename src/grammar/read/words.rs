//! Splits a right side into words.

use super::lines::Draft;
use super::names::{Brackets, Name, is_letter};
use super::{File, Form, prefix_length, skip_blanks};
use crate::source::Span;

/// Each is an operator in some year of the course, too.
pub const COMMENT_MARKS: &[&str] = &["//", "#", "--"];

const QUOTES: [(&str, &str); 6] =
    [("'", "'"), ("\"", "\""), ("‘", "’"), ("“", "”"), ("„", "“"), ("‚", "‘")];

/// How many bytes are searched for a closing quote, or for the prose of a comment.
const LOOKAHEAD: usize = 80;

/// Prose shows within this many words.
const PROSE_WITHIN: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Variable,
    /// A terminal, or the empty string.
    Bare,
    Quoted,
    /// The `|` between alternatives.
    Bar,
    Comment,
}

#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub role: Role,
    pub span: Span,
    /// Without brackets, quotes or the mark of a comment.
    pub text: &'a [u8],
}

impl<'a> File<'a> {
    pub fn words(&self, draft: &Draft) -> impl Iterator<Item = Word<'a>> {
        let (text, mut at) = (&self.text[..draft.right.end()], draft.right.start());
        // A bar with nothing on either side separates nothing.
        let is_only_bar = self.slice(draft.right).trim_ascii() == b"|";
        let has_capture = is_capture(self.slice(draft.right));
        let mut is_first = true;
        std::iter::from_fn(move || {
            at = Some(skip_blanks(text, at)).filter(|&at| at < text.len())?;
            let mut word = match self.form == Form::Free && !is_only_bar {
                true => self.free_word(text, at, is_first),
                false => self.variable(text, at).unwrap_or_else(|| self.bare(text, at)),
            };
            if has_capture && word.role == Role::Bar {
                word.role = Role::Bare;
            }
            (at, is_first) = (word.span.end(), word.role == Role::Bar);
            Some(word)
        })
    }

    fn free_word(&self, text: &'a [u8], at: usize, is_first: bool) -> Word<'a> {
        if is_bar(text, at) {
            return Word { role: Role::Bar, span: Span::new(at, at + 1), text: b"|" };
        }
        // A rule needs a right side, so what starts one is not a comment.
        let comment = || if is_first { None } else { self.comment(text, at) };
        (self.variable(text, at).or_else(|| quoted(text, at)).or_else(comment))
            .unwrap_or_else(|| self.bare(text, at))
    }

    fn variable(&self, text: &'a [u8], at: usize) -> Option<Word<'a>> {
        let name = Name::bracketed(text, at, self.form)?;
        let is_evident = name.brackets == Brackets::Angle || self.has_square_heads;
        let word = Word { role: Role::Variable, span: name.span, text: name.text(text) };
        (is_evident && !name.is_padded(text) || self.has_rules(name)).then_some(word)
    }

    fn bare(&self, text: &'a [u8], at: usize) -> Word<'a> {
        let ends = |&end: &usize| {
            text[end].is_ascii_whitespace()
                || self.form == Form::Free && is_bar(text, end)
                || self.variable(text, end).is_some()
        };
        let span = Span::new(at, (at + 1..text.len()).find(ends).unwrap_or(text.len()));
        let is_variable =
            self.form == Form::Free && self.has_rules(Name { brackets: Brackets::None, span });
        let role = if is_variable { Role::Variable } else { Role::Bare };
        Word { role, span, text: self.slice(span) }
    }

    /// A mark starts a comment if prose follows it. Before variables and signs it is an operator.
    pub fn comment(&self, text: &'a [u8], at: usize) -> Option<Word<'a>> {
        let body = at + prefix_length(&text[at..], COMMENT_MARKS)?;
        let near = &text[body..text.len().min(body + LOOKAHEAD)];
        let near = &near[..memchr::memchr(b'\n', near).unwrap_or(near.len())];
        let is_prose = |word: &[u8]| {
            word.iter().any(|&byte| is_letter(byte) || byte.is_ascii_digit())
                && !matches!(word, [b'<', .., b'>'] | [b'[', .., b']'] | [b'\'', .., b'\''])
                && !self.heads.contains(&(Brackets::None, word))
        };
        let words = near.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty());
        let mut words = words.take(PROSE_WITHIN).take_while(|word| word[0] != b'|');
        let is_set_off = text[..at].ends_with(b"\t") && !text[body..].starts_with(b"\t");
        (is_set_off || words.any(is_prose)).then(|| {
            let end = memchr::memchr(b'\n', &text[body..]).map_or(text.len(), |it| body + it);
            Word { role: Role::Comment, span: Span::new(at, end), text: &text[body..end] }
        })
    }
}

/// Whether the only bars of a right side are those of Zig's `| id |`, which IFJ24 has. They stand
/// alone, or after the `)` of a condition.
fn is_capture(right: &[u8]) -> bool {
    let parts: Vec<_> = right.splitn(4, |&byte| byte == b'|').map(<[u8]>::trim_ascii).collect();
    let [before, name, after] = parts[..] else { return false };
    let is_word = !name.is_empty() && !name.iter().any(u8::is_ascii_whitespace);
    let follows_condition = before.ends_with(b")")
        && matches!(after.first(), Some(b'{' | b'<'))
        && memchr::memmem::find(&name.to_ascii_lowercase(), b"id").is_some();
    is_word && (before.is_empty() && after.is_empty() || follows_condition)
}

/// `||` is a terminal.
fn is_bar(text: &[u8], at: usize) -> bool {
    text[at] == b'|' && text.get(at + 1) != Some(&b'|') && !text[..at].ends_with(b"|")
}

fn quoted(text: &[u8], at: usize) -> Option<Word<'_>> {
    let (open, close) = QUOTES.iter().find(|(open, _)| text[at..].starts_with(open.as_bytes()))?;
    let (body, close) = (at + open.len(), close.as_bytes());
    let closes = |&end: &usize| {
        text[end..].strip_prefix(close).is_some_and(|after| match end == body {
            true => !after.starts_with(close),
            false => !after.first().is_some_and(u8::is_ascii_alphanumeric),
        })
    };
    // In `" text "`, the quotes are terminals themselves.
    text.get(body).filter(|byte| !byte.is_ascii_whitespace())?;
    let near = &text[body..text.len().min(body + LOOKAHEAD)];
    let end = memchr::memchr_iter(close[0], near).map(|offset| body + offset).find(closes)?;
    let inner = &text[body..end];
    (inner.trim_ascii() == inner && !inner.contains(&b'\n')).then(|| Word {
        role: Role::Quoted,
        span: Span::new(at, end + close.len()),
        text: inner,
    })
}
