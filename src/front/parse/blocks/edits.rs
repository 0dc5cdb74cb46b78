//! Carries out a repair, and reports each of its edits.

use super::Structure;
use crate::diagnostics::wording::a;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Context;
use crate::front::token::{Token, TokenKind, Tokens, Word};
use crate::source::Span;

pub enum Edit {
    /// Insert a closer before the token, for the block that opens at `opener`.
    Insert { opener: usize },
    /// Drop a closer or an opener.
    Remove,
}

pub fn apply<W: Word>(
    cx: &mut Context,
    tokens: Tokens<W>,
    structure: &Structure<W>,
    edits: Vec<(usize, Edit)>,
) -> Vec<Token<W>> {
    let mut repaired = Vec::with_capacity(tokens.list.len() + edits.len());
    let mut edits = edits.into_iter().peekable();
    for (index, &token) in tokens.list.iter().enumerate() {
        let mut kept = Some(token);
        while let Some((_, edit)) = edits.next_if(|(at, _)| *at == index) {
            match edit {
                Edit::Insert { opener } => {
                    let last = index - usize::from(tokens.before(index).ends_line());
                    let span = tokens.before(last).span.after();
                    let closer =
                        tokens.get(opener).word().map_or(structure.closers[0], structure.closer_of);
                    repaired.push(Token { kind: TokenKind::Word(closer), span });
                    let closer = closer.spelling();
                    let is_swallowed = cx.is_cut_short && token.kind == TokenKind::End;
                    if !is_swallowed && !structure.is_bare(tokens, opener) {
                        cx.report(unclosed(tokens, opener, span, token, closer));
                    }
                }
                Edit::Remove => {
                    cx.report(surplus(tokens.text(index), token.span));
                    // Inside a line it may stand for something else, and the line is in doubt.
                    let is_alone =
                        tokens.starts_line(index) && tokens.next_line(index) <= index + 2;
                    kept = (!is_alone).then_some(Token { kind: TokenKind::Invalid, ..token });
                }
            }
        }
        repaired.extend(kept);
    }
    repaired
}

fn surplus(text: &str, span: Span) -> Diagnostic {
    match text {
        "{" => Diagnostic::new(Kind::UnexpectedToken, "this `{` opens no block")
            .at(span, "no `}` goes with it"),
        _ => Diagnostic::new(Kind::UnmatchedBlockEnd, format!("this `{text}` closes nothing"))
            .at(span, "no open block lines up with it"),
    }
}

fn unclosed<W: Word>(
    tokens: Tokens<W>,
    opener: usize,
    after: Span,
    next: Token<W>,
    closer: &str,
) -> Diagnostic {
    let source = tokens.source;
    let line = source.line_number(after.start()) + 1;
    let place = match next.span.start() {
        start if next.kind == TokenKind::End => Span::at(start.max(after.start())),
        start if source.line_number(start) <= line => next.span,
        _ => Span::at(source.line(line).start()),
    };
    Diagnostic::new(Kind::UnclosedBlock, format!("{} is missing", a(closer)))
        .at(place, format!("by the indentation, the `{closer}` belongs here"))
        .at(tokens.get(opener).span, "this block is not closed")
}
