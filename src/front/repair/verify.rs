//! A fix is offered only after it was tried: all are applied to the text, which is then read and
//! checked again. Whatever stage has made a fix, this is its one test.

use rustc_hash::{FxHashMap, FxHashSet};

use super::check::check;
use super::edit::{Edit, Piece};
use super::report::Reported;
use crate::diagnostics::{Diagnostic, Patch};
use crate::front::Context;
use crate::front::parse::Recovery;
use crate::front::token::Token;
use crate::source::{Source, Span};

/// After so many tries, no fix of the file is trusted.
const MAX_ROUNDS: usize = 4;

/// Takes away the fixes that leave their error, or add one.
pub fn withdraw_bad_fixes(cx: &mut Context, written: &[Token], repairs: &[Reported]) {
    let rounds = if written.len() <= super::MAX_RECHECKED { MAX_ROUNDS } else { 0 };
    for _ in 0..rounds {
        let errors = cx.diagnostics.kept_errors().to_vec();
        let suspects = suspects(cx, written, repairs, &errors);
        if suspects.is_empty() {
            return;
        }
        let errors = cx.diagnostics.kept_errors();
        suspects.into_iter().for_each(|index| errors[index].withdraw_fix());
    }
    cx.diagnostics.kept_errors().iter_mut().for_each(Diagnostic::withdraw_fix);
}

/// The indices of the errors whose fixes seem to be at fault: for each new error, the last fix
/// before it.
fn suspects(
    cx: &Context,
    written: &[Token],
    repairs: &[Reported],
    errors: &[Diagnostic],
) -> Vec<usize> {
    let mut patch = Patch::default();
    let offered = (0..errors.len()).filter(|&index| !errors[index].edits().is_empty());
    let (fixed, colliding): (Vec<_>, Vec<_>) =
        offered.partition(|&index| patch.add(&errors[index]));
    if fixed.is_empty() || !colliding.is_empty() {
        return colliding;
    }
    let line = |offset: usize| cx.source.line_number(offset);
    let places: FxHashSet<_> = fixed.iter().map(|&index| errors[index].span()).collect();
    let lines: FxHashSet<_> = places.iter().map(|span| line(span.start())).collect();
    let stays = |repair: &&Reported| match repair.error {
        Some(place) => !places.contains(&place),
        None => !lines.contains(&line(repair.edits[0].span(written).start())),
    };
    let edits = repairs.iter().filter(stays).flat_map(|repair| &repair.edits);
    let remaining = errors_after(cx, &patch, written, edits);

    let unfixed = errors.iter().filter(|error| error.edits().is_empty());
    let mut known = FxHashMap::<_, usize>::default();
    unfixed.for_each(|error| {
        *known.entry((error.name(), line(error.span().start()))).or_default() += 1
    });
    // Each old error accounts for one after the fixes, so a new one of its kind still shows.
    let mut is_old =
        |key| known.get_mut(&key).filter(|left| **left > 0).map(|left| *left -= 1).is_some();
    // Past the last error that is kept, the others are not known.
    let is_complete = errors.len() == cx.diagnostics.error_count();
    let horizon =
        errors.last().filter(|_| !is_complete).map_or(usize::MAX, |last| last.span().start());
    let new = remaining
        .into_iter()
        .filter(|&(name, place)| place < horizon && !is_old((name, line(place))));
    let nearest = |(_, place)| {
        let before =
            fixed.partition_point(|&index| line(errors[index].span().start()) <= line(place));
        fixed[before.saturating_sub(1)]
    };
    new.map(nearest).collect()
}

/// The errors of the patched text, by their names and their places in the old one. The `edits`
/// mend what no fix does, which saves searching for them again.
fn errors_after<'a>(
    cx: &Context,
    patch: &Patch,
    written: &[Token],
    edits: impl Iterator<Item = &'a Edit>,
) -> Vec<(&'static str, usize)> {
    let mut after = cx.sibling(Source::new("", patch.apply(&cx.source)));
    let Some(tokens) = after.tokenize() else { return Vec::new() };
    let shifts = patch.shifts();
    let index = |old: usize| {
        let offset = shifts.forward(written[old].span.start());
        tokens[..tokens.len() - 1].partition_point(|token| token.span.start() < offset)
    };
    let carried = |edit: &Edit| {
        let mut edit =
            Edit { range: index(edit.range.start)..index(edit.range.end), ..edit.clone() };
        for Piece { token, .. } in &mut edit.pieces {
            token.span =
                Span::new(shifts.forward(token.span.start()), shifts.forward(token.span.end()));
        }
        edit
    };
    let edits: Vec<_> = edits.map(carried).collect();
    let _ = check(&mut after, &tokens, &edits.iter().collect::<Vec<_>>(), Recovery::On);
    let errors = after.diagnostics.kept_errors().iter();
    errors.map(|error| (error.name(), shifts.backward(error.span().start()))).collect()
}
