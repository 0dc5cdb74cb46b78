//! Turns a match into edits. What stays as it is lies between the edits, so that it keeps its
//! blanks and comments, and can have a mistake of its own.

use std::ops::Range;

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::Rewriting;
use super::pattern::Match;
use crate::diagnostics::Fix;
use crate::diagnostics::wording::shortened;
use crate::front::Context;
use crate::front::repair::candidates::{Site, last_resort};
use crate::front::repair::edit::{Edit, Piece, Side, Text};
use crate::front::repair::text;
use crate::front::token::{Hole, Token};
use crate::front::word::Role;
use crate::source::Span;

/// How many bytes are searched for the end of a comment.
const MAX_COMMENT: usize = 10_000;
/// How many tokens are searched for the end of a construct that is passed over.
pub const MAX_SKIPPED: usize = 20_000;

pub struct Rewritten {
    pub edits: SmallVec<[Edit; 1]>,
    /// The new text, for a message.
    pub text: String,
    /// What a message points at.
    pub span: Span,
}

#[derive(Default)]
pub struct Rewriter {
    lexed: FxHashMap<&'static str, Option<Vec<Piece>>>,
}

impl Rewriter {
    pub fn rewrite(
        &mut self,
        cx: &mut Context,
        site: &Site,
        rewriting: Rewriting,
        found: &Match,
    ) -> Option<Rewritten> {
        let (written, Range { start, end }) = (site.written, found.tokens.clone());
        let whole = written[start].span.to(written[end - 1].span);
        let only =
            |edit, span| Some(Rewritten { edits: smallvec![edit], text: String::new(), span });
        match rewriting {
            Rewriting::To(template) => self.filled(cx, site, template, found),
            Rewriting::About(template) => {
                let mut rewritten = self.filled(cx, site, template, found)?;
                rewritten.edits.iter_mut().for_each(|edit| edit.text = Text::Withheld);
                Some(rewritten)
            }
            Rewriting::Skip => {
                let within = &written[..written.len().min(start + MAX_SKIPPED)];
                let edit = last_resort::skip(cx, within, start, site.at.max(end - 1));
                (edit.range.len() < MAX_SKIPPED).then(|| only(edit, whole))?
            }
            Rewriting::Comment(end, marks) => {
                only(comment(cx, written, start, whole, end, marks)?, whole)
            }
        }
    }

    fn filled(
        &mut self,
        cx: &mut Context,
        site: &Site,
        template: &'static str,
        found: &Match,
    ) -> Option<Rewritten> {
        let parts: Vec<_> = template.split_whitespace().collect();
        let (mut edits, mut all, mut new) = (SmallVec::<[Edit; 1]>::new(), Vec::new(), Vec::new());
        let mut done = found.tokens.start;
        for (index, &part) in parts.iter().enumerate() {
            let pieces = self.pieces(cx, site, part, found)?;
            all.extend(pieces.iter().cloned());
            match anchor(found, done, part, &parts[index + 1..]) {
                Some(kept) => {
                    edits.extend(edit(site, found, done..kept.start, std::mem::take(&mut new)));
                    done = kept.end;
                }
                None => new.extend(pieces),
            }
        }
        edits.extend(edit(site, found, done..found.tokens.end, new));
        let first = edits.first_mut()?;
        if let Some(span) = found.comment {
            let replacement = format!(" {}", text::of_pieces(&first.pieces));
            first.text = Text::Given(Box::new(Fix { span, replacement }));
        }
        let changed = if first.range.is_empty() { &found.tokens } else { &first.range };
        let span = site.written[changed.start].span.to(site.written[changed.end - 1].span);
        let text = shortened(&text::of_pieces(&all));
        Some(Rewritten { edits, text, span: found.comment.unwrap_or(span) })
    }

    fn pieces(
        &mut self,
        cx: &mut Context,
        site: &Site,
        part: &'static str,
        found: &Match,
    ) -> Option<Vec<Piece>> {
        Some(match part {
            "<value>" => vec![Piece::hole(Hole::Value)],
            "<operator>" => vec![Piece::hole(Hole::Operator)],
            "<type>" => vec![Piece::hole(Hole::Type)],
            "<name>" => vec![Piece::unknown_name(cx)],
            "<assign>" => vec![Piece::word(cx.words().find(|e| e.word.role == Role::Assign)?)],
            _ if part.starts_with('$') => {
                site.written[found.captured(part)?].iter().map(|&t| Piece::copy(cx, t)).collect()
            }
            _ => self.lexed.entry(part).or_insert_with(|| Piece::lexed(cx, part)).clone()?,
        })
    }
}

/// Deletes the tokens of a comment that `opener`, at the token `start`, begins and `end` ends.
fn comment(
    cx: &Context,
    written: &[Token],
    start: usize,
    opener: Span,
    end: &str,
    [open, close]: [&str; 2],
) -> Option<Edit> {
    let rest = &cx.source.bytes()[opener.end()..];
    let rest = &rest[..rest.len().min(MAX_COMMENT)];
    let length =
        memchr::memmem::find(rest, end.as_bytes()).or((end == "\n").then_some(rest.len()))?;
    let words = Span::new(opener.end(), opener.end() + length);
    let whole = Span::new(opener.start(), words.end() + end.trim().len());
    let after = start
        + written[start..written.len() - 1]
            .partition_point(|token| token.span.start() < whole.end());
    let fix = match close {
        "" => Fix { span: opener, replacement: open.into() },
        _ => Fix {
            span: whole,
            replacement: format!("{open}{}{close}", str::from_utf8(cx.source.slice(words)).ok()?),
        },
    };
    Some(Edit { text: Text::Given(Box::new(fix)), ..Edit::delete(written, start..after) })
}

/// The written tokens from `done` on that a part of the rewriting can leave in their place. A
/// mere text gives way to the captures of the `later` parts.
fn anchor(found: &Match, done: usize, part: &str, later: &[&str]) -> Option<Range<usize>> {
    let is_wanted_later =
        |item: &str| !part.starts_with('$') && item.starts_with('$') && later.contains(&item);
    let ahead = found.items.iter().filter(|(_, range)| range.start >= done && !range.is_empty());
    let (_, range) =
        ahead.take_while(|(item, _)| !is_wanted_later(item)).find(|(item, _)| *item == part)?;
    Some(range.clone())
}

fn edit(site: &Site, found: &Match, range: Range<usize>, pieces: Vec<Piece>) -> Option<Edit> {
    let side =
        if range.start == found.tokens.start { Side::BeforeNext } else { Side::AfterPrevious };
    match (range.is_empty(), pieces.is_empty()) {
        (true, true) => None,
        (true, false) => Some(Edit::insert(site.written, range.start, side, pieces)),
        (false, _) => Some(Edit::replace(site.written, range, pieces)),
    }
}
