//! Slips of one token or two, in any language: lost, surplus, misspelt, swapped or torn.
//!
//! Of two candidates that cost the same, the one nearer to the failure comes first, and wins.

use std::ops::Range;

use super::Site;
use crate::diagnostics::suggest;
use crate::front::Context;
use crate::front::repair::edit::{Candidate, Cost, Edit, Piece, Side, Slip};
use crate::front::token::{Hole, Token, TokenKind};
use crate::front::word::{Entry, Role};

/// The text itself shows the slip: a token stands twice, or looks like the right one.
pub const EVIDENT: Cost = 1;
/// What people leave out most: whatever ends a line.
const FORGOTTEN: Cost = 2;
const SWAPPED: Cost = 3;
/// From here on, only the grammar speaks for a candidate.
pub const GUESS: Cost = 4;
const SURPLUS: Cost = 6;
pub const REPLACED: Cost = 8;
/// What a candidate costs more if it is at odds with the way the lines are laid out, or with
/// what the text says of its names and values.
pub const AWKWARD: Cost = 3;
/// How many tokens back a name is looked for, to learn whether it is a variable.
const MAX_RECALL: usize = 2000;

/// What is tried wherever something may be missing. Of the operators, the types and the values
/// the grammar cannot tell which, so a hole stands for each kind.
pub fn vocabulary(cx: &mut Context) -> Vec<Piece> {
    let has_hole =
        |role| matches!(role, Role::Operator | Role::Unary | Role::Type | Role::Constant);
    let mut pieces: Vec<_> =
        cx.words().filter(|e| !has_hole(e.word.role)).map(Piece::word).collect();
    pieces.extend([Hole::Value, Hole::Type, Hole::Operator, Hole::Comparison].map(Piece::hole));
    pieces.push(Piece::unknown_name(cx));
    pieces
}

pub fn insertions(
    cx: &Context,
    site: &Site,
    range: Range<usize>,
    vocabulary: &[Piece],
) -> Vec<Candidate> {
    let mut found = Vec::new();
    for index in range.rev() {
        let next = site.written[index];
        let sides = match index {
            0 => &[Side::BeforeNext][..],
            _ if next.starts_line && !next.is_end() => &[Side::AfterPrevious, Side::BeforeNext],
            _ => &[Side::AfterPrevious],
        };
        let is_indented = next.starts_line
            && index > 0
            && site.indentation(cx, index) > site.indentation(cx, index - 1);
        for (&side, piece) in
            sides.iter().flat_map(|side| vocabulary.iter().map(move |p| (side, p)))
        {
            let cost = cost_of_insertion(site, index, side, piece.token, is_indented);
            let edit = Edit::insert(site.written, index, side, [piece.clone()]);
            found.push(Candidate::new(Slip::Missing, cost, edit));
        }
    }
    found
}

/// `is_indented` tells whether the token at `index` starts a line deeper than the one before.
fn cost_of_insertion(site: &Site, index: usize, side: Side, new: Token, is_indented: bool) -> Cost {
    let (previous, next) = (site.written[index.saturating_sub(1)], site.written[index]);
    let ends_line = next.starts_line && side == Side::AfterPrevious;
    let starts_line = next.starts_line && side == Side::BeforeNext;
    let awkward_if = |is_so: bool| if is_so { AWKWARD } else { 0 };
    match (new.kind, new.role()) {
        (_, Role::CloseParen | Role::Semicolon) if ends_line => FORGOTTEN,
        (_, Role::Opener) if ends_line && is_indented && previous.role() != Role::Opener => {
            FORGOTTEN
        }
        (_, Role::Opener) => GUESS + 1,
        // These parentheses would only group what needs none.
        (_, Role::OpenParen)
            if !previous.is_name()
                && !matches!(previous.role(), Role::Compound | Role::Statement) =>
        {
            GUESS + AWKWARD
        }
        (_, Role::Statement | Role::Compound | Role::Else) => GUESS + 1 + awkward_if(ends_line),
        (_, Role::Closer) => GUESS + 1,
        (TokenKind::Name(_), _) => GUESS + 1 + awkward_if(ends_line),
        (TokenKind::Hole(Hole::Value | Hole::Type), _) => GUESS + awkward_if(starts_line),
        (TokenKind::Hole(_), _) => GUESS + 1 + awkward_if(next.starts_line && !is_indented),
        (_, Role::CloseParen | Role::Semicolon) => GUESS + awkward_if(starts_line),
        _ => GUESS + awkward_if(next.starts_line && !is_indented),
    }
}

/// Whether a candidate puts in a token that the grammar takes, but the checker is unlikely to: a
/// `(` that calls a variable, or a `,` that gives a single target a second value. The review would
/// find that out too, but it cannot try every repair.
pub fn is_misfit(site: &Site, candidate: &Candidate) -> bool {
    let edit = candidate.first();
    let (Slip::Missing | Slip::Wrong, [piece]) = (&candidate.slip, &edit.pieces[..]) else {
        return false;
    };
    let Some(previous) = edit.range.start.checked_sub(1) else { return false };
    match piece.token.role() {
        Role::OpenParen => is_variable(site, previous),
        Role::Comma => {
            let line = &site.written[site.line_start(previous)..=previous];
            let has = |role| line.iter().any(|token| token.role() == role);
            has(Role::Assign) && !has(Role::Comma) && !has(Role::OpenParen)
        }
        _ => false,
    }
}

/// Whether the token at `index` is a name whose last telling use was that of a variable.
fn is_variable(site: &Site, index: usize) -> bool {
    let name = site.written[index];
    let pairs = site.written[index.saturating_sub(MAX_RECALL)..index].array_windows();
    let tells = |[used, next]: &[Token; 2]| match (used == &name).then(|| next.role())? {
        Role::Assign | Role::Comma | Role::Operator | Role::Type => Some(true),
        Role::OpenParen => Some(false),
        _ => None,
    };
    name.is_name() && pairs.rev().find_map(tells) == Some(true)
}

/// The insertion or deletion that has mended the failure at `old`, at this one.
pub fn shifted(site: &Site, earlier: &Candidate, old: usize) -> Option<Candidate> {
    let edit = earlier.first();
    let index = (edit.range.start + site.at)
        .checked_sub(old)
        .filter(|&index| index + 1 < site.written.len())?;
    let edit = match (&earlier.slip, &edit.pieces[..]) {
        (Slip::Missing, [piece]) if !piece.token.starts_line => {
            let piece = Piece::new(piece.token.kind, piece.text.clone());
            Edit::insert(site.written, index, Side::AfterPrevious, [piece])
        }
        (Slip::Surplus, []) if site.written[index] == site.written[edit.range.start] => {
            Edit::delete(site.written, index..index + 1)
        }
        _ => return None,
    };
    Some(Candidate::new(earlier.slip.clone(), earlier.cost, edit))
}

/// The keyword at the failure as a name, if `earlier` has taken it for one.
pub fn keyword_as_name_again(site: &Site, earlier: &Candidate) -> Option<Candidate> {
    let keyword = earlier.keyword_as_name(site.written)?;
    let index =
        site.tokens_in(site.near.clone()).take(2).find(|&at| site.written[at].is(keyword))?;
    Some(replaced(site, index, Piece::new(earlier.first().pieces[0].token.kind, None)))
}

/// What `insertion` puts before a token, in the place of that token.
pub fn replacement(site: &Site, insertion: &Candidate) -> Option<Candidate> {
    let (Slip::Missing, [piece]) = (&insertion.slip, &insertion.first().pieces[..]) else {
        return None;
    };
    let index = insertion.first().range.start;
    let old = site.written[index];
    let is_in_place = !old.is_end() && piece.token.starts_line == old.starts_line;
    is_in_place.then(|| replaced(site, index, Piece::new(piece.token.kind, piece.text.clone())))
}

/// Everything in the place of each token that opens or closes a block.
pub fn replacements_of_brackets(
    cx: &Context,
    site: &Site,
    range: Range<usize>,
    vocabulary: &[Piece],
) -> Vec<Candidate> {
    let is_bracket =
        |token: &Token| token.role() == Role::Closer || cx.syntax.closer_of(None, token).is_some();
    let brackets = site.tokens_in(range).filter(|&index| is_bracket(&site.written[index]));
    brackets
        .flat_map(|index| vocabulary.iter().map(move |new| replaced(site, index, new.clone())))
        .collect()
}

fn replaced(site: &Site, index: usize, new: Piece) -> Candidate {
    let old = site.written[index];
    let cost = match (old.kind, new.token.kind) {
        (TokenKind::Stray, TokenKind::Hole(_)) => SURPLUS - 1,
        _ if old.role() == new.token.role()
            && matches!(old.role(), Role::Opener | Role::Closer | Role::Assign) =>
        {
            SURPLUS - 1
        }
        (_, TokenKind::Name(_)) => REPLACED + 1,
        _ => REPLACED,
    };
    Candidate::new(Slip::Wrong, cost, Edit::replace(site.written, index..index + 1, [new]))
}

/// The slips that need no new kind of token.
pub fn in_place(cx: &Context, site: &Site, range: Range<usize>) -> Vec<Candidate> {
    let mut found = Vec::new();
    for index in site.tokens_in(range) {
        found.extend(respellings(cx, site, index));
        found.push(deletion(cx, site, index));
        if !site.written[index + 1].starts_line {
            found.extend(torn(cx, site, index).into_iter().chain(swap(cx, site, index)));
        }
    }
    found.extend(line_breaks(cx, site));
    found.extend(closing_parentheses(cx, site));
    found
}

fn deletion(cx: &Context, site: &Site, index: usize) -> Candidate {
    let (token, edit) = (site.written[index], Edit::delete(site.written, index..index + 1));
    match token.kind {
        _ if index > 0
            && !token.starts_line
            && site.text(cx, index - 1) == site.text(cx, index) =>
        {
            Candidate::new(Slip::Doubled, EVIDENT, edit)
        }
        TokenKind::Stray => Candidate::new(Slip::Surplus, GUESS, edit),
        _ if token.role() == Role::Comma && site.written[index + 1].role() == Role::CloseParen => {
            Candidate::new(Slip::Surplus, SWAPPED, edit)
        }
        // A line that starts like a statement probably is one.
        _ if token.starts_line
            && matches!(token.role(), Role::Statement | Role::Compound)
            && index == site.at =>
        {
            Candidate::new(Slip::Surplus, SURPLUS + AWKWARD, edit)
        }
        _ => Candidate::new(Slip::Surplus, SURPLUS, edit),
    }
}

fn swap(cx: &Context, site: &Site, index: usize) -> Option<Candidate> {
    let [first, second] = [site.written[index], site.written[index + 1]];
    let pieces = [second, first].map(|token| Piece::copy(cx, token));
    let edit = Edit::replace(site.written, index..index + 2, pieces);
    let previous = site.written[index.saturating_sub(1)];
    let follows_operand = previous.is_term() || previous.role() == Role::CloseParen;
    let makes_sign =
        second.role() == Role::Operator && (!follows_operand || first.role() == Role::Operator);
    let runs_on = first.role() == Role::Operator
        && site.written.get(index + 2).is_some_and(|next| next.starts_line);
    let cost = SWAPPED + if makes_sign || runs_on { AWKWARD } else { 0 };
    (first != second).then(|| Candidate::new(Slip::Swapped, cost, edit))
}

/// The words that a token looks like. A keyword of an extension that is off looks like itself.
fn respellings(cx: &Context, site: &Site, index: usize) -> Vec<Candidate> {
    let (token, text) = (site.written[index], site.text(cx, index));
    let cost = |entry: &Entry| match (entry.is_keyword(), entry.spelling) {
        _ if token.is(entry.word)
            || matches!(token.kind, TokenKind::Literal(_) | TokenKind::Invalid) =>
        {
            None
        }
        (true, word) if word == text => Some(EVIDENT),
        _ if entry.extension.is_some_and(|extension| !cx.has(extension)) => None,
        (true, word) if text.len() == 1 && word.len() == 2 && word.contains(text) => Some(GUESS),
        (true, word) => Some(EVIDENT + suggest::distance(text, word)?.saturating_sub(1)),
        (false, word) => {
            let is_half = |half: &str, whole: &str| {
                whole.len() == 2 && half.len() == 1 && whole.contains(half)
            };
            let completes = token.kind == TokenKind::Stray && is_half(text, word);
            completes
                .then_some(SWAPPED)
                .or((is_half(text, word) || is_half(word, text)).then_some(SURPLUS + 1))
        }
    };
    let respelt = |entry: &Entry| {
        let edit = Edit::replace(site.written, index..index + 1, [Piece::word(entry)]);
        Some(Candidate::new(Slip::Misspelt, cost(entry)?, edit))
    };
    cx.syntax.words.iter().filter_map(respelt).collect()
}

/// `: =` and `=>`; also `Itn?`, where the slip has torn a keyword in two.
fn torn(cx: &Context, site: &Site, index: usize) -> Option<Candidate> {
    let [first, second] = [index, index + 1].map(|index| site.text(cx, index));
    let is_glued = site.written[index].span.end() == site.written[index + 1].span.start();
    let joins = |entry: &&Entry, a: &str, b: &str| entry.spelling.strip_prefix(a) == Some(b);
    let is_near = |entry: &&Entry| {
        let stem = entry.spelling.strip_suffix(second).filter(|_| entry.is_keyword());
        stem.is_some_and(|stem| suggest::distance(first, stem).is_some())
    };
    let is_meant =
        |e: &&Entry| joins(e, first, second) || is_glued && (joins(e, second, first) || is_near(e));
    let entry = cx.words().find(is_meant)?;
    let edit = Edit::replace(site.written, index..index + 2, [Piece::word(entry)]);
    // Two equal halves may as well be one token twice.
    Some(Candidate::new(Slip::Torn, EVIDENT + usize::from(first == second), edit))
}

/// A line break at the failure, or none; and both breaks of a block that stands on one line.
fn line_breaks(cx: &Context, site: &Site) -> Vec<Candidate> {
    let (at, token) = (site.at, site.written[site.at]);
    let Some(previous) = at.checked_sub(1).map(|index| site.written[index]) else {
        return Vec::new();
    };
    if token.starts_line {
        let joined = Candidate::new(Slip::SurplusBreak, FORGOTTEN, Edit::line_break(at, false));
        return Vec::from_iter((cx.syntax.has_line_breaks() && !token.is_end()).then_some(joined));
    }
    if token.role() == Role::Semicolon || token.kind == TokenKind::Stray && site.text(cx, at) == ";"
    {
        let edit = Edit { breaks_after: Some(true), ..Edit::delete(site.written, at..at + 1) };
        let is_between = !site.written[at + 1].starts_line;
        return Vec::from_iter(
            is_between.then(|| Candidate::new(Slip::MissingBreak, SWAPPED, edit)),
        );
    }
    let is_at_brace = previous.role() == Role::Opener || token.role() == Role::Closer;
    let cost = if is_at_brace { SWAPPED } else { SURPLUS + 1 };
    let single = Candidate::new(Slip::MissingBreak, cost, Edit::line_break(at, true));
    let closer =
        (at + 1..site.next_line(at)).find(|&index| site.written[index].role() == Role::Closer);
    let both = closer.filter(|_| previous.role() == Role::Opener).map(|closer| {
        let mut both = single.clone();
        both.edits.push(Edit::line_break(closer, true));
        both
    });
    [single].into_iter().chain(both).collect()
}

/// Several `)` at once.
fn closing_parentheses(cx: &Context, site: &Site) -> Option<Candidate> {
    let count =
        |role| site.written[site.wide.start..site.at].iter().filter(|t| t.role() == role).count();
    let open =
        count(Role::OpenParen).checked_sub(count(Role::CloseParen)).filter(|&open| open > 1)?;
    let closer = Piece::word(cx.words().find(|entry| entry.word.role == Role::CloseParen)?);
    let edit = Edit::insert(site.written, site.at, Side::AfterPrevious, vec![closer; open]);
    Some(Candidate::new(Slip::Missing, GUESS, edit))
}
