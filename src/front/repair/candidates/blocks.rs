//! Blocks that are left open, or marked as in another language.

use super::Site;
use super::layout::{Block, Layout};
use super::slips::{EVIDENT, GUESS};
use crate::front::Context;
use crate::front::repair::edit::{Candidate, Edit, Piece, Side, Slip};
use crate::front::syntax::{BlockForm, Blocks, Separator};
use crate::front::token::Hole;
use crate::front::word::{Role, Word};

/// How the languages that students know open a block, go on with it, and close it.
const OPENERS: &[&str] = &["{", "(", "[", ":", "then", "do", "begin"];
const ELSES: &[&str] = &["else", "elif", "elseif", "elsif"];
const CLOSERS: &[&str] =
    &["}", ")", "]", "end", "done", "fi", "od", "endif", "endwhile", "endfor", "endfunction"];

/// How many tokens are searched for the end of such a block.
const MAX_BODY: usize = 2000;

pub fn all(cx: &Context, site: &Site, layout: &Layout) -> Vec<Candidate> {
    let mut found = Vec::new();
    for (rank, suspect) in layout.suspects.iter().enumerate() {
        if let Some(block) = suspect.left.filter(|_| suspect.line > 0) {
            let cost = EVIDENT + 1 + usize::from(rank > 0);
            let edits = closers(cx, site, suspect.line, block);
            found.extend(edits.map(|edit| Candidate::new(Slip::Outdented, cost, edit)));
        } else if site.written[suspect.line].role() == Role::Closer {
            let edit = Edit::delete(site.written, suspect.line..suspect.line + 1);
            found.push(Candidate::new(Slip::Surplus, GUESS + usize::from(rank > 0), edit));
        }
    }
    if let Some(&block) =
        layout.open.last().filter(|_| site.at > 0 && site.written[site.at].starts_line)
    {
        let edits = closers(cx, site, site.at, block);
        found.extend(edits.map(|edit| Candidate::new(Slip::Outdented, GUESS, edit)));
    }
    let suspects = layout.suspects.iter().map(|suspect| suspect.lines.start);
    let mut headers: Vec<_> = suspects.chain([site.wide.start, site.line_start(site.at)]).collect();
    headers.dedup();
    found.extend(headers.into_iter().filter_map(|header| rebracketed(cx, site, header)));
    found
}

/// The ways to close `block` before the line that starts at `line`.
fn closers(cx: &Context, site: &Site, line: usize, block: Block) -> impl Iterator<Item = Edit> {
    let next = site.written[line];
    let side = match next.role() {
        _ if site.line_start(line - 1) <= block.start
            && block.start + 1 < line
            && is_one_line(site, block, line) =>
        {
            Side::AfterPrevious
        }
        Role::Else | Role::Semicolon => Side::BeforeNext,
        _ => Side::OwnLine,
    };
    let insert = |index, pieces: Vec<Piece>| Edit {
        aligned_with: Some(block.header),
        ..Edit::insert(site.written, index, side, pieces)
    };
    let mut edits = vec![insert(line, closer(cx, block.closer))];
    if let Separator::Word(word) = cx.syntax.separator {
        let separated =
            [closer(cx, block.closer), vec![Piece::word(cx.syntax.entry(word))]].concat();
        edits.push(match site.written[line - 1].is(word) {
            true => Edit { breaks_after: None, ..insert(line - 1, closer(cx, block.closer)) },
            false => insert(line, separated),
        });
    }
    edits.into_iter()
}

/// Whether the block has its body on the line of its header.
fn is_one_line(site: &Site, block: Block, line: usize) -> bool {
    site.written[block.start..line - 1].iter().any(|token| token.role() == Role::Opener)
}

/// A closer such as `until` needs a condition too.
fn closer(cx: &Context, word: Word) -> Vec<Piece> {
    let condition =
        (cx.syntax.closer_with_condition == Some(word)).then(|| Piece::hole(Hole::Value));
    [Piece::word(cx.syntax.entry(word))].into_iter().chain(condition).collect()
}

/// The closers of the blocks that stay open after `candidate`, if the failure is outside them all.
pub fn remaining_closers(
    cx: &Context,
    site: &Site,
    layout: &Layout,
    candidate: &Candidate,
) -> Option<Edit> {
    let (token, closed) = (site.written[site.at], candidate.first().pieces[0].token.word());
    let last = layout.open.iter().rposition(|block| Some(block.closer) == closed)?;
    let width = site.indentation(cx, site.at) + usize::from(token.role() == Role::Closer);
    let is_left = |&(index, block): &(usize, &Block)| index != last && width <= block.indentation;
    let remaining = layout.open.iter().enumerate().rev().filter(is_left);
    let pieces: Vec<_> = remaining.flat_map(|(_, block)| closer(cx, block.closer)).collect();
    let is_indented = layout.open.iter().any(|block| block.indentation > 0);
    if pieces.is_empty() || !token.starts_line || !is_indented && !token.is_end() {
        return None;
    }
    let mut edit = Edit::insert(site.written, site.at, Side::OwnLine, pieces);
    edit.pieces.iter_mut().for_each(|piece| piece.token.starts_line = true);
    Some(edit)
}

/// Takes the lines that are indented under `header` as its block, and those under each `else`,
/// and gives them the brackets of this language in the place of any that they have.
fn rebracketed(cx: &Context, site: &Site, header: usize) -> Option<Candidate> {
    let first =
        (header..site.next_line(header)).find(|&at| site.written[at].role() != Role::Closer)?;
    let form = form_of(cx, site, first)?;
    let (width, has_braces) = (site.indentation(cx, header), form.opener == Some(form.keyword));
    let piece = |word| Piece::word(cx.syntax.entry(word));
    let (mut edits, mut line) = (Vec::new(), first);
    loop {
        let body = site.next_line(line);
        let is_marked = |&at: &usize| OPENERS.contains(&site.text(cx, at));
        let end = (line + 1..body).rev().take_while(is_marked).last().unwrap_or(body);
        let is_last_branch = end == line + 1 && site.written[line].role() == Role::Else;
        let opener = form.opener.filter(|_| has_braces || !is_last_branch);
        edits.extend(put(site, end..body, Vec::from_iter(opener.map(piece)), Side::AfterPrevious));

        let is_after =
            |&at: &usize| site.written[at].starts_line && site.indentation(cx, at) <= width;
        let after =
            (body..site.written.len()).take(MAX_BODY).find(is_after).filter(|&at| at > body)?;
        let is_aligned = |at: usize, words: &[&str]| {
            site.indentation(cx, at) == width && words.contains(&site.text(cx, at))
        };
        let mut marks = after..after + usize::from(is_aligned(after, CLOSERS));
        line = marks.end;
        let goes_on = is_aligned(line, ELSES);
        let mut pieces = Vec::from_iter((has_braces || !goes_on).then(|| piece(form.closer)));
        if let Separator::Word(word) = cx.syntax.separator {
            let next = &site.written[line];
            pieces
                .extend((!next.is(word) && !cx.syntax.ends_statements(next)).then(|| piece(word)));
        }
        if goes_on && site.written[line].is_name() {
            pieces.extend(else_if(cx));
            marks.end += 1;
        }
        let side = if goes_on { Side::BeforeNext } else { Side::OwnLine };
        edits.extend(
            put(site, marks, pieces, side).map(|edit| Edit { aligned_with: Some(header), ..edit }),
        );
        if !goes_on {
            return (edits.len() > 1).then(|| Candidate {
                slip: Slip::Brackets,
                cost: EVIDENT + 2,
                edits: edits.into(),
            });
        }
    }
}

/// The form of the block whose header starts at `first`.
fn form_of(cx: &Context, site: &Site, first: usize) -> Option<BlockForm> {
    let token = site.written[first];
    match cx.syntax.blocks {
        Blocks::Braces { opener, closer } => {
            let is_header = matches!(token.role(), Role::Compound | Role::Else | Role::Type)
                || OPENERS[1..].contains(&site.text(cx, site.next_line(first) - 1))
                    && token.is_name();
            is_header.then_some(BlockForm { keyword: opener, opener: Some(opener), closer })
        }
        Blocks::Keywords(forms) => forms.iter().copied().find(|form| token.is(form.keyword)),
    }
}

/// The edit that makes the tokens of a range be `wanted`, unless they are that already.
fn put(site: &Site, range: std::ops::Range<usize>, wanted: Vec<Piece>, side: Side) -> Option<Edit> {
    match (&site.written[range.clone()], &wanted[..]) {
        ([], []) => None,
        ([], _) => Some(Edit::insert(site.written, range.start, side, wanted)),
        ([old], [new, ..]) if *old == new.token => None,
        _ => Some(Edit::replace(site.written, range, wanted)),
    }
}

/// The language's words for a further branch with a condition.
fn else_if(cx: &Context) -> Vec<Piece> {
    let spellings =
        if cx.syntax.spelt("elseif").is_some() { &["elseif"][..] } else { &["else", "if"] };
    spellings.iter().filter_map(|text| cx.syntax.spelt(text)).map(Piece::word).collect()
}
