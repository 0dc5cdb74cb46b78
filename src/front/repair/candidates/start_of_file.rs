//! What goes wrong before a program has begun: its prologue, and text that came with a paste.

use super::Site;
use super::slips::{EVIDENT, GUESS};
use crate::diagnostics::Fix;
use crate::front::Context;
use crate::front::repair::edit::{Candidate, Edit, Piece, Side, Slip, Text};
use crate::front::token::TokenKind;
use crate::source::Span;

/// So many lines in a row have to be numbered.
const LEAST_NUMBERED: usize = 3;

pub fn all(cx: &mut Context, site: &Site) -> Vec<Candidate> {
    let mut found = Vec::from_iter(line_numbers(cx, site));
    let Some(text) = cx.syntax.prologue.filter(|_| site.line_start(site.at.saturating_sub(1)) == 0)
    else {
        return found;
    };
    let (written, prologue) = (site.written, Piece::lexed(cx, text).unwrap_or_default());
    let mut inserted = Edit::insert(written, 0, Side::OwnLine, prologue.clone());
    let span = Span::at(cx.source.line_at(written[0].span.start()).start());
    inserted.text = Text::Given(Box::new(Fix { span, replacement: format!("{text}\n") }));
    let missing = Candidate::new(Slip::Prologue, EVIDENT + 1, inserted);
    found.push(missing.clone());
    if let Some(closer) = prologue.first().and_then(|first| cx.syntax.closer_of(None, &first.token))
    {
        let (mut both, end) = (missing, written.len() - 1);
        let closer =
            Edit::insert(written, end, Side::OwnLine, [Piece::word(cx.syntax.entry(closer))]);
        both.edits.push(Edit { aligned_with: Some(0), ..closer });
        found.push(both);
    }

    let keyword =
        written.iter().position(|token| prologue.first().is_some_and(|p| p.token == *token));
    if let Some(start @ 2..) = keyword {
        found.push(Candidate::new(
            Slip::BeforePrologue,
            GUESS,
            Edit::delete(written, 0..start).withheld(),
        ));
    }
    let first_line = 0..site.next_line(0);
    if (1..=prologue.len() + 1).contains(&first_line.len()) {
        let edit = Edit::replace(written, first_line, prologue);
        found.push(Candidate::new(Slip::Prologue, EVIDENT + 2, edit));
    }
    found
}

/// Deletes the numbers, each with a `.` or `:` after it, from lines that count upwards.
fn line_numbers(cx: &Context, site: &Site) -> Option<Candidate> {
    let written = site.written;
    let number = |at: usize| site.text(cx, at).trim_end_matches('.').parse::<usize>().ok();
    let mut wanted = number(site.at).filter(|_| written[site.at].starts_line)?;
    let mut edits = smallvec::SmallVec::new();
    for at in (site.at..written.len()).filter(|&at| written[at].starts_line) {
        let Some(found) = number(at).filter(|&found| found >= wanted) else { break };
        let has_mark =
            matches!(site.text(cx, at + 1), "." | ":" | "|") && !written[at + 1].starts_line;
        let edit = Edit::delete(written, at..at + 1 + usize::from(has_mark));
        let end = edit.span(written).end();
        let blank = usize::from(matches!(cx.source.bytes().get(end), Some(b' ' | b'\t')));
        let span = Span::new(cx.source.line_at(end).start(), end + blank);
        edits.push(Edit {
            text: Text::Given(Box::new(Fix { span, replacement: String::new() })),
            ..edit
        });
        wanted = found.saturating_add(1);
    }
    let is_number = matches!(written[site.at].kind, TokenKind::Literal(_) | TokenKind::Invalid);
    (is_number && edits.len() >= LEAST_NUMBERED).then_some(Candidate {
        slip: Slip::LineNumbers,
        cost: EVIDENT,
        edits,
    })
}
