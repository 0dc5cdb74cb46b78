//! Where no small edit helps, a hole takes the place of an expression, or of a whole statement.

use super::Site;
use crate::front::Context;
use crate::front::parse::end_of_construct;
use crate::front::repair::edit::{Candidate, Cost, Edit, Piece, Slip};
use crate::front::repair::trail::Trail;
use crate::front::token::{Hole, Token, TokenKind};
use crate::front::word::Role;

const VALUE: Cost = 14;
const STATEMENT: Cost = 20;
/// How many statements around the failure may be skipped, each with those inside it.
const MAX_LEVELS: usize = 3;

/// `expected` is what the grammar would have taken at the failure.
pub fn all(cx: &Context, site: &Site, trail: &Trail, expected: &[TokenKind]) -> Vec<Candidate> {
    let candidate = |cost, edit| Candidate::new(Slip::Unreadable(expected.into()), cost, edit);
    let mut found = Vec::new();
    for end in ends_of_values(site) {
        let first = site.line_start(end.saturating_sub(1)).max(site.near.start);
        for start in (first..end.min(site.at + 1)).rev() {
            let edit = Edit::replace(site.written, start..end, [Piece::hole(Hole::Value)]);
            found.push(candidate(VALUE + (end - start).min(20) / 4, edit));
        }
    }
    let starts = trail.statements_around(site.at).into_iter().take(MAX_LEVELS);
    for (level, start) in starts.filter(|&start| !site.written[start].is_end()).enumerate() {
        found.push(candidate(STATEMENT + level, skip(cx, site.written, start, site.at)));
    }
    found
}

/// The statement with the failure as a hole, if that is no more than its line.
pub fn line(cx: &Context, site: &Site, trail: &Trail, expected: &[TokenKind]) -> Option<Candidate> {
    let start = site.line_start(site.at.saturating_sub(1));
    let end = site.next_line(start);
    trail
        .statement_at(start)
        .filter(|_| site.indentation(cx, end) <= site.indentation(cx, start))?;
    let edit =
        Edit::replace(site.written, start..end.max(start + 1), [Piece::hole(Hole::Statement)]);
    (start < end).then(|| Candidate::new(Slip::Unreadable(expected.into()), STATEMENT, edit))
}

/// A hole for the construct at `start`, which reaches to `failure` at least, and to the end of
/// `written` at most.
pub fn skip(cx: &Context, written: &[Token], start: usize, failure: usize) -> Edit {
    let end = end_of_construct(cx, written, start, failure);
    Edit::replace(written, start..end, [Piece::hole(Hole::Statement)])
}

/// Where an expression with the failure in it may end: with its line, or before what ends that.
fn ends_of_values(site: &Site) -> Vec<usize> {
    let line_end = site.next_line(site.at);
    let ends_value = |&at: &usize| {
        matches!(
            site.written[at].role(),
            Role::CloseParen | Role::Semicolon | Role::Opener | Role::Closer
        )
    };
    let mut ends: Vec<_> =
        (site.at..line_end).filter(ends_value).take(6).chain([line_end]).collect();
    ends.extend(site.written[site.at].starts_line.then_some(site.at));
    ends
}
