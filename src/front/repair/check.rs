//! One run of the parser and the checker over edited tokens.

use std::borrow::Cow;

use super::draft::{Draft, Sentence};
use super::edit::Edit;
use super::{Repair, report};
use crate::front::Context;
use crate::front::parse::{Failure, Gap, Parsed, Recovery};
use crate::front::token::Token;
use crate::front::word::Role;

pub fn edits(repairs: &[Repair]) -> Vec<&Edit> {
    repairs.iter().flat_map(|repair| &repair.chosen.edits).collect()
}

/// Returns whether recovery had nothing to skip. With recovery, even a failure is reported.
pub fn check(
    cx: &mut Context,
    written: &[Token],
    edits: &[&Edit],
    recovery: Recovery,
) -> Result<bool, Failure> {
    let tokens = match edits {
        [] => cx.syntax.with_line_breaks(written),
        _ => Cow::Owned(woven(cx, written, edits)),
    };
    let parsed = (cx.front_end.parse)(cx, &tokens, recovery);
    let Parsed { gaps, check } = parsed.inspect_err(|failure| match *failure {
        _ if recovery == Recovery::Off => {}
        Failure::Limit(excess) => cx.report(excess.error()),
        Failure::At(failure) => report::gap(cx, &tokens, &Gap { tokens: 0..tokens.len(), failure }),
    })?;
    start_anew(cx);
    gaps.iter().for_each(|gap| report::gap(cx, &tokens, gap));
    gaps.iter().for_each(|gap| excuse(cx, &tokens[gap.tokens.clone()]));
    drop(tokens);
    for edit in edits {
        if edit.is_skip() {
            excuse(cx, &written[edit.range.clone()]);
        }
        let invented = edit.pieces.iter().filter(|piece| piece.is_invented());
        cx.doubts.invented.extend(invented.map(|piece| piece.token.span));
    }
    check(cx);
    Ok(gaps.is_empty())
}

fn woven(cx: &Context, written: &[Token], edits: &[&Edit]) -> Vec<Token> {
    let mut sentence = Sentence::new(cx.syntax);
    Draft::new(written).weave(0..written.len(), edits, &mut sentence);
    sentence.tokens
}

/// Forgets what an earlier check has left, except for its diagnostics.
fn start_anew(cx: &mut Context) {
    cx.ir.clear();
    cx.clues = Default::default();
    cx.doubts.excused.clear();
    cx.doubts.invented.clear();
    cx.records.tree = cx.records.tree.take().map(|_| Default::default());
    cx.records.index = cx.records.index.take().map(|_| Default::default());
}

/// Excuses the names that stand in skipped text as the name of a definition would: among the
/// first words of it, or before an assignment.
fn excuse(cx: &mut Context, skipped: &[Token]) {
    let ends_names = |token: &Token| {
        matches!(token.role(), Role::Assign | Role::OpenParen | Role::Opener | Role::Operator)
    };
    let is_call = matches!(skipped, [_, second, .., last] if second.role() == Role::OpenParen && last.role() != Role::Closer);
    let first_line = skipped.iter().skip(1).take_while(|token| !token.starts_line).count();
    let leading = skipped
        .iter()
        .take(if is_call { 0 } else { first_line + 1 })
        .take_while(|token| !ends_names(token));
    let assigned = skipped.array_windows().filter(|[_, next]| next.role() == Role::Assign);
    let names = leading.chain(assigned.map(|[name, _]| name)).filter_map(Token::symbol);
    cx.doubts.excused.extend(names);
}
