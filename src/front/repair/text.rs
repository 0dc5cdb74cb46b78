//! Turns edits of tokens into edits of the file, with the blanks that a person would type.

use super::edit::{Edit, Piece, Text};
use crate::diagnostics::Fix;
use crate::front::Context;
use crate::front::token::Token;
use crate::front::word::Role;
use crate::source::Span;

/// The fixes for edits that are in order; none if one of them needs the author.
pub fn fixes(cx: &Context, written: &[Token], edits: &[&Edit]) -> Option<Vec<Fix>> {
    let mut merged: Vec<Edit> = Vec::new();
    for &edit in edits {
        match merged.last_mut() {
            // Neighbours would both want to change the blank between them.
            Some(last) if are_neighbours(last, edit) => {
                last.range.end = edit.range.end;
                last.pieces.extend(edit.pieces.iter().cloned());
                last.breaks_after = edit.breaks_after;
            }
            _ => merged.push(edit.clone()),
        }
    }
    let mut fixes: Vec<Fix> = Vec::new();
    for edit in &merged {
        let fix = fix(cx, written, edit)?;
        match fixes.last_mut() {
            Some(last) if last.span.end() > fix.span.start() => return None,
            Some(last) if last.span.end() == fix.span.start() => {
                last.span = last.span.to(fix.span);
                last.replacement += &fix.replacement;
            }
            _ => fixes.push(fix),
        }
    }
    Some(fixes)
}

fn are_neighbours(first: &Edit, second: &Edit) -> bool {
    let is_in_line =
        first.breaks_after.is_none() && second.pieces.iter().all(|p| !p.token.starts_line);
    let is_plain = matches!((&first.text, &second.text), (Text::OfPieces, Text::OfPieces));
    first.range.end == second.range.start && is_in_line && is_plain && second.breaks_after.is_none()
}

/// The text of pieces on one line, with `…` for what is not known.
pub fn of_pieces(pieces: &[Piece]) -> String {
    let mut text = String::new();
    for (index, piece) in pieces.iter().enumerate() {
        text += index.checked_sub(1).map_or("", |previous| blank(&pieces[previous], piece));
        text += piece.text.as_deref().unwrap_or("…");
    }
    text
}

fn blank(left: &Piece, right: &Piece) -> &'static str {
    let is_word = |piece: &Piece| {
        piece.text.as_deref().is_none_or(|text| text.starts_with(char::is_alphanumeric))
    };
    let is_as_written = |piece: &Piece| {
        piece.text.as_ref().is_some_and(|text| text.len() == piece.token.span.range().len())
    };
    let was_tight = left.token.span.end() == right.token.span.start()
        && is_as_written(left)
        && is_as_written(right);
    let is_tight = match (left.token.role(), right.token.role()) {
        _ if was_tight && !is_word(left) && !is_word(right) => true,
        (Role::Compound, Role::Semicolon) => false,
        (Role::OpenParen, _)
        | (_, Role::CloseParen | Role::Comma | Role::Colon | Role::Semicolon) => true,
        (Role::Unary, role) => !is_word(left) && role != Role::Operator,
        (Role::Statement, Role::OpenParen) => {
            left.token.span.end() == right.token.span.start() || right.token.span == Span::NOWHERE
        }
        (_, Role::OpenParen) => left.token.is_name(),
        _ => false,
    };
    if is_tight { "" } else { " " }
}

fn fix(cx: &Context, written: &[Token], edit: &Edit) -> Option<Fix> {
    match &edit.text {
        Text::Given(fix) => return Some((**fix).clone()),
        Text::Withheld => return None,
        Text::OfPieces => edit.pieces.iter().all(|piece| piece.text.is_some()).then_some(())?,
    }
    let place = Place {
        cx,
        previous: edit.range.start.checked_sub(1).map(|index| written[index]),
        old: &written[edit.range.clone()],
        next: written[edit.range.end],
        span: edit.span(written),
    };
    let (span, text) = match (place.old, &edit.pieces[..]) {
        ([], []) => place.line_break(edit.breaks_after?)?,
        ([old], []) if !old.starts_line && edit.breaks_after == Some(true) => {
            place.line_break(true)?
        }
        (_, []) => place.deletion(),
        ([], pieces @ [first, ..]) if first.token.starts_line => {
            let model = edit.aligned_with.map_or(place.next, |index| written[index]);
            place.at_line_start(pieces, edit.breaks_after == Some(true), model)
        }
        (_, pieces) => place.replacement(pieces),
    };
    Some(without_common_blanks(cx, span, &text))
}

/// The written tokens that an edit replaces, and those around them.
struct Place<'a> {
    cx: &'a Context,
    previous: Option<Token>,
    old: &'a [Token],
    next: Token,
    span: Span,
}

impl Place<'_> {
    fn line_break(&self, is_wanted: bool) -> Option<(Span, String)> {
        let previous = self.previous?;
        let gap = Span::new(previous.span.end(), self.next.span.start());
        let is_inside = previous.role() == Role::Opener && self.next.role() != Role::Closer;
        let indentation = self.indentation(previous);
        let step = if indentation.starts_with(' ') { "    " } else { "\t" };
        let text = match is_wanted {
            true => format!("\n{indentation}{}", if is_inside { step } else { "" }),
            false => self.blank_between(previous, self.next).into(),
        };
        // A comment must not get lost.
        (self.cx.source.slice(gap).trim_ascii() == self.cx.source.slice(self.span))
            .then_some((gap, text))
    }

    fn deletion(&self) -> (Span, String) {
        let source = &self.cx.source;
        let lines = source.line_at(self.span.start()).to(source.line_at(self.span.end()));
        if source.slice(lines).trim_ascii() == source.slice(self.span) {
            return (
                Span::new(lines.start(), (lines.end() + 1).min(source.bytes().len())),
                String::new(),
            );
        }
        match (self.blanks_before(), self.blanks_after()) {
            (Some((previous, left)), Some(right)) => {
                (left.to(right), self.blank_between(previous, self.next).into())
            }
            (Some((_, blanks)), None) | (None, Some(blanks)) => {
                (self.span.to(blanks), String::new())
            }
            (None, None) => (self.span, String::new()),
        }
    }

    /// Pieces that start a line, which is indented like that of `model` if it is their own.
    fn at_line_start(&self, pieces: &[Piece], is_own_line: bool, model: Token) -> (Span, String) {
        let (source, text) = (&self.cx.source, of_pieces(pieces));
        let before_next =
            pieces.last().map_or("", |last| blank(last, &Piece::copy(self.cx, self.next)));
        match self.previous {
            Some(previous) if is_own_line => {
                let line = source.line_at(previous.span.end());
                (line.after(), format!("\n{}{text}", self.indentation(model)))
            }
            Some(_) if !self.next.starts_line => {
                (self.span, format!("\n{}{text}{before_next}", self.indentation(model)))
            }
            _ => (Span::at(self.next.span.start()), text + before_next),
        }
    }

    /// One token for another keeps the blanks around it, unless it would run into a neighbour.
    fn replacement(&self, pieces: &[Piece]) -> (Span, String) {
        let (mut span, mut text) = (self.span, of_pieces(pieces));
        let is_respelt = matches!((self.old, pieces), ([old], [new]) if old.is_name() || old.role() == new.token.role());
        let keeps = |blanks: Span, piece: &Piece| {
            is_respelt
                && (!blanks.is_empty()
                    || !piece.text.as_deref().unwrap_or("").starts_with(char::is_alphabetic)
                    || self.old[0].is_name())
        };
        let (first, last) = (&pieces[0], &pieces[pieces.len() - 1]);
        if let Some((previous, blanks)) =
            self.blanks_before().filter(|&(_, blanks)| !keeps(blanks, first))
        {
            (span, text) = (
                span.to(blanks),
                format!("{}{text}", blank(&Piece::copy(self.cx, previous), first)),
            );
        }
        if let Some(blanks) = self.blanks_after().filter(|&blanks| !keeps(blanks, last)) {
            (span, text) = (span.to(blanks), text + blank(last, &Piece::copy(self.cx, self.next)));
        }
        (span, text)
    }

    /// The token before the place and the blanks after it, if nothing else is between the two.
    fn blanks_before(&self) -> Option<(Token, Span)> {
        let previous = self.previous?;
        Some((previous, self.blanks(previous.span.end(), self.span.start())?))
    }

    fn blanks_after(&self) -> Option<Span> {
        self.blanks(self.span.end(), self.next.span.start()).filter(|_| !self.next.is_end())
    }

    fn blanks(&self, start: usize, end: usize) -> Option<Span> {
        let span = Span::new(start, end);
        self.cx.source.slice(span).iter().all(|byte| matches!(byte, b' ' | b'\t')).then_some(span)
    }

    fn blank_between(&self, left: Token, right: Token) -> &'static str {
        blank(&Piece::copy(self.cx, left), &Piece::copy(self.cx, right))
    }

    fn indentation(&self, token: Token) -> String {
        let source = &self.cx.source;
        let line = source.slice(source.line_at(token.span.start()));
        line.iter()
            .take_while(|byte| matches!(byte, b' ' | b'\t'))
            .map(|&b| char::from(b))
            .collect()
    }
}

/// The fix without the blanks at its ends that it would only put back.
fn without_common_blanks(cx: &Context, span: Span, text: &str) -> Fix {
    let is_same_blank = |(old, new): &(&u8, u8)| **old == *new && *new == b' ';
    let old = cx.source.slice(span);
    let back = old.iter().rev().zip(text.bytes().rev()).take_while(is_same_blank).count();
    let (old, text) = (&old[..old.len() - back], &text[..text.len() - back]);
    let front = old.iter().zip(text.bytes()).take_while(is_same_blank).count();
    Fix {
        span: Span::new(span.start() + front, span.end() - back),
        replacement: text[front..].into(),
    }
}
