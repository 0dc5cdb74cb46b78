//! Decides which repairs are one error, which are none, and what each counts as.

use super::draft::{Draft, order};
use super::edit::{Edit, Slip};
use super::{Repair, text, wording};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Context;
use crate::front::parse::Gap;
use crate::front::token::{Token, TokenKind};
use crate::front::word::Role;
use crate::source::Span;

/// An error with several places labels no more than this many.
const MAX_LABELS: usize = 4;
/// How far the line of a failure is searched for an unclosed string.
const MAX_LINE: usize = 200;

/// The edits behind one error.
pub struct Reported {
    /// The place of the error; none if the lexer has reported it.
    pub error: Option<Span>,
    pub edits: Vec<Edit>,
}

/// Repairs that are reported together.
struct Group<'a> {
    error: Diagnostic,
    repairs: Vec<&'a Repair>,
}

pub fn repairs(cx: &mut Context, written: &[Token], mut repairs: Vec<Repair>) -> Vec<Reported> {
    repairs.sort_by_key(|repair| order(repair.chosen.first()));
    let mut draft = Draft::new(written);
    repairs
        .iter()
        .flat_map(|repair| &repair.chosen.edits)
        .for_each(|edit| _ = draft.add(edit.clone()));
    let retracted = retract_lexical_errors(cx, written, &repairs);

    let mut groups: Vec<Group> = Vec::new();
    let mut once: Vec<usize> = Vec::new();
    let (silent, own): (Vec<_>, Vec<_>) =
        repairs.iter().partition(|repair| is_reported(cx, written, repair));
    for repair in own {
        let error = wording::describe(cx, &draft, repair);
        let earlier =
            once.iter().copied().find(|&index| groups[index].error.message() == error.message());
        let last = groups
            .len()
            .checked_sub(1)
            .filter(|&last| groups[last].takes(cx, written, repair, &error));
        match earlier.or(last) {
            Some(index) => groups[index].add(repair, &error),
            None => {
                once.extend(repair.chosen.is_once(written).then_some(groups.len()));
                groups.push(Group { error, repairs: vec![repair] });
            }
        }
    }
    let behind = |error, repairs: &[&Repair]| Reported {
        error,
        edits: repairs.iter().flat_map(|repair| repair.chosen.edits.iter().cloned()).collect(),
    };
    let mut reported: Vec<_> = silent.into_iter().map(|repair| behind(None, &[repair])).collect();
    for group in groups {
        reported.push(behind(Some(group.error.span()), &group.repairs));
        let error = group.finish(cx, written, &retracted);
        cx.diagnostics.report(error);
    }
    reported
}

/// Reports text that the parser's own recovery has skipped.
pub fn gap(cx: &mut Context, tokens: &[Token], gap: &Gap) {
    let failure = gap.failure.min(tokens.len() - 1);
    let has_stray = tokens[gap.tokens.clone()].iter().any(|token| token.kind == TokenKind::Stray);
    if has_stray || !follows_lexical_error(cx, tokens, failure) {
        let error = wording::unreadable(cx, tokens, gap.tokens.clone(), failure, &[]);
        cx.diagnostics.report(as_syntax_error(cx, error));
    }
}

/// Takes back what the lexer has said of text that turns out to be no code, such as a foreign
/// comment. Returns the places of those errors, in order.
fn retract_lexical_errors(cx: &mut Context, written: &[Token], repairs: &[Repair]) -> Vec<Span> {
    let is_no_code = |repair: &&Repair| {
        matches!(repair.chosen.slip, Slip::Habit(_) | Slip::BeforePrologue | Slip::LineNumbers)
    };
    let edits = repairs.iter().filter(is_no_code).flat_map(|repair| &repair.chosen.edits);
    let deleted = edits.filter(|edit| edit.pieces.is_empty() && !edit.range.is_empty());
    let mut spans: Vec<_> = deleted.map(|edit| edit.span(written)).collect();
    spans.sort();
    cx.diagnostics.retract(|error| {
        let start = error.span().start();
        spans[..spans.partition_point(|span| span.start() <= start)]
            .last()
            .is_some_and(|span| start < span.end())
    })
}

/// Whether the lexer has reported the mistake behind a repair.
fn is_reported(cx: &Context, written: &[Token], repair: &Repair) -> bool {
    let old = &written[repair.chosen.first().range.clone()];
    match repair.chosen.slip {
        Slip::Habit(_) => matches!(old, [only] if only.kind == TokenKind::Invalid),
        Slip::Cause(_) | Slip::BeforePrologue | Slip::LineNumbers => false,
        _ if old.iter().any(|token| token.kind == TokenKind::Invalid) => true,
        _ => follows_lexical_error(cx, written, repair.at),
    }
}

/// Whether a failure is on a line with a faulty literal or just after one, or at the end of a file
/// that a comment has swallowed. What seems to be missing there is probably inside those.
fn follows_lexical_error(cx: &Context, tokens: &[Token], at: usize) -> bool {
    let at = at + usize::from(tokens[at].kind == TokenKind::LineBreak);
    let (before, after) = tokens.split_at(at);
    let line_start = before.iter().rev().take(MAX_LINE).position(|token| token.starts_line);
    let before = before.iter().rev().take(line_start.map_or(MAX_LINE, |distance| distance + 1));
    let after = after.iter().take(MAX_LINE).take_while(|token| !token.starts_line);
    cx.is_cut_short && tokens[at].is_end()
        || before.chain(after).any(|token| token.kind == TokenKind::Invalid)
}

/// A language that has no name for a kind of syntax error takes the most general one.
fn as_syntax_error(cx: &Context, error: Diagnostic) -> Diagnostic {
    if cx.diagnostics.knows(error.kind()) { error } else { error.with_kind(Kind::UnexpectedToken) }
}

impl<'a> Group<'a> {
    /// A line gets one syntax error, and one more for the `;` at its end.
    fn takes(&self, cx: &Context, written: &[Token], repair: &Repair, error: &Diagnostic) -> bool {
        let line = |error: &Diagnostic| cx.source.line_number(error.span().start());
        let edit = repair.chosen.first();
        let mut changed =
            written[edit.range.clone()].iter().chain(edit.pieces.iter().map(|p| &p.token));
        let is_terminator =
            written[edit.range.end].starts_line && changed.all(|t| t.role() == Role::Semicolon);
        let is_cause = |repair: &Repair| matches!(repair.chosen.slip, Slip::Cause(_));
        let is_by_habit = matches!(self.repairs[0].chosen.slip, Slip::Habit(_));
        let is_apart =
            is_terminator && is_by_habit || is_cause(repair) || is_cause(self.repairs[0]);
        line(&self.error) == line(error) && !is_apart
    }

    fn add(&mut self, repair: &'a Repair, error: &Diagnostic) {
        self.repairs.push(repair);
        let label =
            if error.message() == self.error.message() { "and here" } else { error.message() };
        let is_new = self.error.labels().iter().all(|label| label.span != error.span());
        if is_new && self.error.labels().len() < MAX_LABELS {
            self.error = self.error.clone().at(error.span(), label);
        }
    }

    /// A repair that does away with a lexical error is one, which keeps the exit code right.
    fn finish(self, cx: &Context, written: &[Token], retracted: &[Span]) -> Diagnostic {
        let mut edits: Vec<&Edit> =
            self.repairs.iter().flat_map(|repair| &repair.chosen.edits).collect();
        edits.sort_by_key(|edit| order(edit));
        let is_lexical = edits.iter().any(|edit| {
            let span = edit.span(written);
            let first =
                retracted.get(retracted.partition_point(|error| error.start() < span.start()));
            first.is_some_and(|error| error.start() < span.end())
                || written[edit.range.clone()].iter().any(|token| token.kind == TokenKind::Stray)
        });
        let error = match &self.repairs[0].chosen.slip {
            Slip::Habit(_) | Slip::Brackets if is_lexical => {
                self.error.with_kind(Kind::ForeignSymbol)
            }
            _ if is_lexical => self.error.with_kind(Kind::StrayCharacter),
            _ => as_syntax_error(cx, self.error),
        };
        if !error.edits().is_empty() || error.kind() == Kind::NeedsExtension {
            return error;
        }
        let fixes = text::fixes(cx, written, &edits).unwrap_or_default();
        fixes.into_iter().fold(error, |error, fix| error.with_fix(fix.span, fix.replacement))
    }
}
