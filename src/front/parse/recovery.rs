//! The last resort: a statement that cannot be read is skipped whole, and a block that is still
//! open where its statements end is taken as closed. Neither parses anything twice.

use std::ops::Range;

use chumsky::prelude::*;
use chumsky::recovery::ViaParser;

use super::{Cursor, Recovery, Rule, State, hole, line_break, span_of, step};
use crate::front::Context;
use crate::front::token::{Hole, Token, TokenKind};
use crate::front::word::Role;
use crate::source::Span;

/// Tokens that recovery has passed over, by their indices. A missing closer has none.
pub struct Gap {
    pub tokens: Range<usize>,
    /// The token that no rule takes.
    pub failure: usize,
}

/// The strategy for a statement. `skipped` makes the node for the text at a place.
pub fn skipping<'a, X: 'a, S: 'a>(skipped: fn(Span) -> S) -> ViaParser<impl Rule<'a, X, S>> {
    let unreadable = custom(|input: &mut Cursor<'a, '_, X>| {
        let start = *input.cursor().inner();
        let end = input.state().skip(start).ok_or_else(EmptyErr::default)?;
        (start..end).for_each(|_| input.skip());
        Ok(())
    });
    let text = hole(Hole::Statement).then_ignore(line_break().or_not()).or(unreadable);
    via_parser(text.map_with(move |(), e| skipped(span_of(e))))
}

/// The strategy for the closer of a block.
pub fn unclosed<'a, X: 'a>() -> ViaParser<impl Rule<'a, X, ()>> {
    via_parser(step(|state: &mut State<X>, at| {
        let is_known = state.gaps.last().is_some_and(|gap| gap.tokens.end == at);
        if state.recovers() && !is_known {
            state.gaps.push(Gap { tokens: at..at, failure: at });
        }
        state.recovers()
    }))
}

impl<X> State<'_, X> {
    fn recovers(&self) -> bool {
        self.recovery == Recovery::On && self.excess.is_none()
    }

    /// Notes that the statement at `start` is skipped, and returns its end.
    fn skip(&mut self, start: usize) -> Option<usize> {
        let first = self.tokens.get(start).filter(|first| self.recovers() && !first.is_end())?;
        let (syntax, is_last) = (self.cx.syntax, start + 2 == self.tokens.len());
        let ends_program = is_last && syntax.is_one_block() && first.role() == Role::Closer;
        if syntax.ends_statements(first) && !self.is_at_top_level() || ends_program {
            return None;
        }
        let failure = self.furthest.clamp(start, self.tokens.len() - 1);
        let end = end_of_construct(self.cx, self.tokens, start, failure);
        // The statements inside it are not checked, and so not reported either.
        self.gaps.truncate(self.gaps.partition_point(|gap| gap.tokens.start < start));
        self.gaps.push(Gap { tokens: start..end, failure });
        self.furthest = end;
        Some(end)
    }
}

/// The index after the construct that starts at `start` and has a mistake at `failure`. It takes
/// in the rest of that line, the blocks that it opens, and the lines that are indented under it.
pub fn end_of_construct(cx: &Context, tokens: &[Token], start: usize, failure: usize) -> usize {
    let indentation = |token: &Token| cx.source.indentation(token.span.start());
    let own = indentation(&tokens[start]);
    let (mut blocks, mut parentheses) = (0_usize, 0_usize);
    for (index, token) in tokens.iter().enumerate().skip(start) {
        let previous = index.checked_sub(1).map(|index| &tokens[index]);
        let starts_next = || match indentation(token) {
            width if width != own => width < own,
            _ if token.role() == Role::CloseParen => parentheses == 0,
            _ => blocks == 0 && !matches!(token.role(), Role::Opener | Role::Else),
        };
        let follows_end = previous.is_some_and(|p| p.role() == Role::Semicolon);
        let is_outside = index > start
            && (blocks == 0
                && cx.syntax.ends_statements(token)
                && !is_inner(token, indentation, own)
                || index >= failure && token.starts_line && starts_next()
                || index > failure
                    && follows_end
                    && blocks + parentheses == 0
                    && ends_at_semicolon(cx));
        if is_outside || token.kind == TokenKind::End {
            return index;
        }
        match token.role() {
            Role::OpenParen => parentheses += 1,
            Role::CloseParen => parentheses = parentheses.saturating_sub(1),
            Role::Closer => blocks = blocks.saturating_sub(1),
            _ => blocks += usize::from(cx.syntax.closer_of(previous, token).is_some()),
        }
    }
    tokens.len()
}

/// Whether a closer lines up with the construct or is indented under it. Then it closes a block
/// whose start the language does not know, as the `end` of a `case` does.
fn is_inner(closer: &Token, indentation: impl Fn(&Token) -> usize, own: usize) -> bool {
    closer.starts_line && own > 0 && indentation(closer) >= own
}

/// Where lines end the statements, a `;` only divides a header.
fn ends_at_semicolon(cx: &Context) -> bool {
    !cx.syntax.has_line_breaks()
}
