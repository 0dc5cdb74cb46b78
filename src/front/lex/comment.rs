//! Comments. They may hold any bytes.

use chumsky::prelude::*;

use super::{Lexeme, Rule, bytes_while, exactly, measured, span_of};
use crate::diagnostics::{Diagnostic, Kind};
use crate::source::Span;

/// Whether an opener inside a block comment opens one more.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Nesting {
    Flat,
    Nested,
}

/// From `opener` up to a byte that `ends_line`.
pub fn line_comment<'a>(
    opener: &'static str,
    ends_line: impl Fn(u8) -> bool + Clone,
) -> impl Rule<'a, Lexeme> {
    exactly(opener).then(bytes_while(move |byte| !ends_line(byte))).to(None)
}

pub fn block_comment<'a>(
    [opener, closer]: [&'static str; 2],
    nesting: Nesting,
) -> impl Rule<'a, Lexeme> {
    let rest = measured(move |rest| {
        let end = end_of_comment(rest, opener.as_bytes(), closer.as_bytes(), nesting);
        Some((end.unwrap_or(rest.len()), end.is_some()))
    });
    exactly(opener).ignore_then(rest).map_with(move |is_closed, e| {
        let start = span_of(e).start();
        (!is_closed).then(|| {
            let error = Diagnostic::new(Kind::UnclosedComment, "this comment is never closed")
                .at(Span::new(start, start + opener.len()), format!("needs a matching `{closer}`"));
            e.state().unclosed(error)
        })
    })
}

/// A counter and not recursion, because comments may nest to any depth.
fn end_of_comment(text: &[u8], opener: &[u8], closer: &[u8], nesting: Nesting) -> Option<usize> {
    let (mut offset, mut depth) = (0, 1_usize);
    while depth > 0 {
        offset += memchr::memchr2(opener[0], closer[0], &text[offset..])?;
        if text[offset..].starts_with(closer) {
            (offset, depth) = (offset + closer.len(), depth - 1);
        } else if nesting == Nesting::Nested && text[offset..].starts_with(opener) {
            (offset, depth) = (offset + opener.len(), depth + 1);
        } else {
            offset += 1;
        }
    }
    Some(offset)
}
