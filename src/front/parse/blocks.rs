//! Makes every block close, before parsing.
//!
//! A parser notices a missing or surplus `}` far from its cause. So where the closers of a
//! top-level item do not add up, indentation decides where one is to be inserted or dropped.
//! An item whose closers add up is never touched, however it is indented.

use std::cmp::Ordering;
use std::ops::Range;

use super::explain::misspelt_keyword;
use crate::diagnostics::wording::a;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Context;
use crate::front::token::{Token, TokenKind, Tokens, Word};
use crate::source::Span;
use crate::suggest;

/// How many tokens of a header are searched for its `{`.
const MAX_HEADER: usize = 1000;

/// The part that a token plays in the structure of blocks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Starts a top-level item, and opens its block.
    Item,
    Open,
    Close,
}

/// What the repair has to know about a language.
pub struct Structure<W: 'static> {
    /// The role of a keyword that a block belongs to, given its index. A block counts from its
    /// keyword, because the parser makes up for a missing opener.
    pub role_of: fn(Tokens<W>, W, usize) -> Option<Role>,
    /// The token that opens a block, with a keyword before it or without.
    pub opener: Option<W>,
    pub closers: &'static [W],
    /// The closer of the block that a token opens.
    pub closer_of: fn(W) -> W,
    /// The keywords that divide a block, and line up with its header.
    pub dividers: &'static [W],
    /// Whether statements stand between the items.
    pub has_top_level_code: bool,
    /// Whether the grammar has items inside blocks. Then no layout may split a file that adds up.
    pub has_nested_items: bool,
}

impl<W: Word> Structure<W> {
    /// The tokens that have a role, by their index.
    fn marks(&self, tokens: Tokens<W>) -> Vec<(usize, Role)> {
        let mut marks = Vec::new();
        let mut awaits_opener = false;
        for (index, token) in tokens.list.iter().enumerate() {
            match token.kind {
                TokenKind::Word(word) if Some(word) == self.opener => {
                    marks.extend(
                        (!std::mem::take(&mut awaits_opener)).then_some((index, Role::Open)),
                    );
                }
                TokenKind::Word(word) if self.closers.contains(&word) => {
                    awaits_opener = false;
                    marks.push((index, Role::Close));
                }
                TokenKind::Word(word) if let Some(role) = (self.role_of)(tokens, word, index) => {
                    // Between keywords, a function's body has no opener.
                    awaits_opener = role == Role::Open || !self.closers[0].is_keyword();
                    marks.push((index, role));
                }
                TokenKind::Word(word) if self.dividers.contains(&word) => awaits_opener = false,
                TokenKind::LineBreak => awaits_opener = false,
                _ => {}
            }
        }
        marks
    }

    fn is_sound(&self, tokens: Tokens<W>, marks: &[(usize, Role)]) -> bool {
        if self.has_nested_items {
            adds_up(marks)
        } else {
            items(tokens, marks, self).iter().all(|item| adds_up(item.marks))
        }
    }

    /// Whether a block was written without braces at all. The parser reports that at its header.
    fn is_bare(&self, tokens: Tokens<W>, opener: usize) -> bool {
        let header = (opener..opener + MAX_HEADER).take_while(|&at| !tokens.get(at).ends_line());
        let mut words = header.filter_map(|at| Some((tokens.get(at).word()?, at)));
        let end = words.find(|&(word, at)| {
            let starts_another = at > opener && (self.role_of)(tokens, word, at).is_some();
            starts_another || matches!(word.spelling(), "{" | "}")
        });
        !self.closers[0].is_keyword() && end.is_none_or(|(word, _)| word.spelling() != "{")
    }
}

fn adds_up(marks: &[(usize, Role)]) -> bool {
    let step = |depth: usize, &(_, role): &(usize, Role)| {
        if role == Role::Close { depth.checked_sub(1) } else { Some(depth + 1) }
    };
    marks.iter().try_fold(0, step) == Some(0)
}

/// Reports and mends each line that starts with a misspelt keyword of a block, such as `whlie`
/// or `edn`. Where keywords delimit the blocks, that is a likely reason for them not to add up.
fn respell<W: Word>(cx: &mut Context, list: &mut [Token<W>], structure: &Structure<W>) {
    let source = cx.source.clone();
    for index in 0..list.len() - 1 {
        let tokens = Tokens { list, source: &source };
        let is_alone = tokens.starts_line(index + 1) || tokens.get(index + 1).ends_line();
        let fits = |&word: &W| match structure.closers.contains(&word) {
            true => is_alone || tokens.text(index + 1) == ";",
            false => {
                !is_alone
                    && tokens.get(index + 1).is_term()
                    && (structure.role_of)(tokens, word, index).is_some()
            }
        };
        if tokens.get(index).is_name() && tokens.starts_line(index) {
            let keywords: Vec<_> =
                W::VARIANTS.iter().copied().filter(|word| word.is_keyword()).filter(fits).collect();
            let spellings: Vec<_> = keywords.iter().map(|word| word.spelling()).collect();
            let meant = suggest::keyword(tokens.text(index), &spellings);
            if let Some(&keyword) = keywords.iter().find(|word| Some(word.spelling()) == meant) {
                cx.report(misspelt_keyword(
                    tokens.text(index),
                    list[index].span,
                    keyword.spelling(),
                ));
                list[index].kind = TokenKind::Word(keyword);
            }
        }
    }
}

enum Edit {
    /// Insert a closer before the token, for the block that opens at `opener`.
    Insert { opener: usize },
    /// Drop a closer or an opener.
    Remove,
}

pub fn repair<W: Word>(cx: &mut Context, list: &mut Vec<Token<W>>, structure: &Structure<W>) {
    let source = cx.source.clone();
    let mut marks = structure.marks(Tokens { list, source: &source });
    if structure.is_sound(Tokens { list, source: &source }, &marks) {
        return;
    }
    if structure.closers[0].is_keyword() {
        respell(cx, list, structure);
        marks = structure.marks(Tokens { list, source: &source });
    }
    let tokens = Tokens { list, source: &source };
    let mut edits = Vec::new();
    for item in items(tokens, &marks, structure) {
        let closers = item.marks.iter().filter(|(_, role)| *role == Role::Close).count();
        let openers = item.marks.len() - closers;
        match openers.cmp(&closers) {
            Ordering::Greater => item.insert_closers(openers - closers, &mut edits),
            Ordering::Less => item.remove_closers(closers - openers, &mut edits),
            Ordering::Equal => {}
        }
    }
    if !edits.is_empty() {
        *list = apply(cx, tokens, structure, edits);
    }
}

struct Item<'a, W: 'static> {
    structure: &'a Structure<W>,
    tokens: Tokens<'a, W>,
    marks: &'a [(usize, Role)],
    range: Range<usize>,
}

/// Splits the file before each item, unless indentation shows that one is meant to be nested.
fn items<'a, W: Word>(
    tokens: Tokens<'a, W>,
    marks: &'a [(usize, Role)],
    structure: &'a Structure<W>,
) -> Vec<Item<'a, W>> {
    let mut items = Vec::new();
    let (mut first_mark, mut start) = (0, 0);
    let (mut depth, mut outermost) = (0_usize, 0);
    for (number, &(index, role)) in marks.iter().enumerate() {
        if role == Role::Item
            && (depth == 0 || tokens.indentation(index) <= tokens.indentation(outermost))
        {
            items.push(Item {
                structure,
                tokens,
                marks: &marks[first_mark..number],
                range: start..index,
            });
            (first_mark, start, depth) = (number, index, 0);
        }
        outermost = if depth == 0 { index } else { outermost };
        depth = if role == Role::Close { depth.saturating_sub(1) } else { depth + 1 };
    }
    items.push(Item {
        structure,
        tokens,
        marks: &marks[first_mark..],
        range: start..tokens.list.len() - 1,
    });
    items
}

impl<W: Word> Item<'_, W> {
    /// Closes a block before the first line that is not indented into it.
    fn insert_closers(&self, mut missing: usize, edits: &mut Vec<(usize, Edit)>) {
        let (tokens, sound) = (self.tokens, self.sound_blocks());
        let is_indented = self.is_indented();
        let mut open: Vec<usize> = Vec::new();
        let mut marks = self.marks.iter().enumerate().peekable();
        for index in self.range.clone() {
            let mark = marks.next_if(|(_, (at, _))| *at == index);
            if missing > 0 && mark.is_some_and(|(number, _)| self.is_stray_brace(number)) {
                edits.push((index, Edit::Remove));
                missing -= 1;
                continue;
            }
            let closes = matches!(mark, Some((_, (_, Role::Close))));
            let ends_here = |&mut block: &mut usize| {
                let (opener, role) = self.marks[block];
                let (mut line, header) = (tokens.indentation(index), tokens.indentation(opener));
                // A `}` that is lost before an `else` leaves its blank behind.
                line -= usize::from(line == header + 1 && tokens.text(index) == "else");
                let divides = tokens.get(index).word().is_some_and(|word| {
                    self.structure.dividers.contains(&word)
                        || Some(word) == self.structure.opener && mark.is_none()
                });
                let is_outside =
                    line < header || line == header && is_indented && !closes && !divides;
                is_outside && !sound[block] && !self.reaches_next_item(role)
            };
            let starts_line = tokens.starts_line(index) && !tokens.get(index).ends_line();
            while starts_line
                && missing > 0
                && let Some(block) = open.pop_if(ends_here)
            {
                edits.push((index, Edit::Insert { opener: self.marks[block].0 }));
                missing -= 1;
            }
            match mark {
                Some(_) if closes && open.pop().is_none() => edits.push((index, Edit::Remove)),
                Some((block, _)) if !closes => open.push(block),
                _ => {}
            }
        }
        let at_end =
            |&block: &usize| (self.range.end, Edit::Insert { opener: self.marks[block].0 });
        edits.extend(open.iter().rev().map(at_end));
    }

    /// Whether a mark is a `{` without a header that no line seems to be indented into.
    fn is_stray_brace(&self, number: usize) -> bool {
        let tokens = self.tokens;
        let (index, _) = self.marks[number];
        let line = |index: usize| tokens.source.line_number(tokens.get(index).span.start());
        let on_its_line = |number: usize| {
            self.marks
                .get(number)
                .filter(|(other, _)| line(*other) == line(index))
                .map(|mark| mark.1)
        };
        let has_rival =
            || on_its_line(number.wrapping_sub(1)).is_some_and(|role| role != Role::Close);
        let is_flat = || {
            let next_line = tokens.source.line(line(index) + 1);
            let is_inside_line = !tokens.starts_line(index) && !tokens.get(index + 1).ends_line();
            is_inside_line
                && tokens.source.indentation(next_line.start()) <= tokens.indentation(index)
        };
        tokens.text(index) == "{"
            && on_its_line(number + 1) != Some(Role::Close)
            && (has_rival() || is_flat())
    }

    /// For each mark, whether it opens a block whose closer, as the text stands, lines up with it.
    fn sound_blocks(&self) -> Vec<bool> {
        let mut sound = vec![false; self.marks.len()];
        let mut open = Vec::new();
        for (number, &(index, role)) in self.marks.iter().enumerate() {
            if role != Role::Close {
                open.push(number);
            } else if let Some(block) = open.pop() {
                sound[block] =
                    self.tokens.indentation(self.marks[block].0) == self.tokens.indentation(index);
            }
        }
        sound
    }

    /// Whether a block must end only where the next item starts.
    fn reaches_next_item(&self, role: Role) -> bool {
        role == Role::Item && !self.structure.has_top_level_code
    }

    /// Whether the author indents at all.
    fn is_indented(&self) -> bool {
        let Some(&(first, _)) = self.marks.first() else { return false };
        let tokens = self.tokens;
        // The opener may have a line of its own.
        let lines = std::iter::successors(Some(first), |&line| Some(tokens.next_line(line)));
        lines.take(3).any(|line| tokens.indentation(line) > tokens.indentation(first))
    }

    /// Drops the closers that do not line up with their block, or that cut it short.
    fn remove_closers(&self, mut surplus: usize, edits: &mut Vec<(usize, Edit)>) {
        let tokens = self.tokens;
        let mut open: Vec<(usize, Role)> = Vec::new();
        for (number, &(index, role)) in self.marks.iter().enumerate() {
            if role != Role::Close {
                open.push((index, role));
                continue;
            }
            let next = index + 1 + usize::from(tokens.get(index + 1).ends_line());
            let is_out_of_place = |&(opener, role): &(usize, Role)| {
                let code_follows = self
                    .marks
                    .get(number + 1)
                    .is_some_and(|&(mark, role)| mark > next || role != Role::Close);
                let line = tokens.indentation(index);
                line > tokens.indentation(opener)
                    || code_follows
                        && (self.reaches_next_item(role) || tokens.indentation(next) > line)
            };
            if open.last().is_none_or(|block| surplus > 0 && is_out_of_place(block)) {
                edits.push((index, Edit::Remove));
                surplus = surplus.saturating_sub(1);
            } else {
                open.pop();
            }
        }
        let at_end = |&(opener, _): &(usize, Role)| (self.range.end, Edit::Insert { opener });
        edits.extend(open.iter().rev().map(at_end));
    }
}

fn apply<W: Word>(
    cx: &mut Context,
    tokens: Tokens<W>,
    structure: &Structure<W>,
    edits: Vec<(usize, Edit)>,
) -> Vec<Token<W>> {
    let mut repaired = Vec::with_capacity(tokens.list.len() + edits.len());
    let mut edits = edits.into_iter().peekable();
    for (index, &token) in tokens.list.iter().enumerate() {
        let mut kept = Some(token);
        while let Some((_, edit)) = edits.next_if(|(at, _)| *at == index) {
            match edit {
                Edit::Insert { opener } => {
                    let last = index - usize::from(tokens.before(index).ends_line());
                    let span = tokens.before(last).span.after();
                    let closer =
                        tokens.get(opener).word().map_or(structure.closers[0], structure.closer_of);
                    repaired.push(Token { kind: TokenKind::Word(closer), span });
                    let closer = closer.spelling();
                    let is_swallowed = cx.is_cut_short && token.kind == TokenKind::End;
                    if !is_swallowed && !structure.is_bare(tokens, opener) {
                        cx.report(unclosed(tokens, opener, span, token, closer));
                    }
                }
                Edit::Remove => {
                    cx.report(surplus(tokens.text(index), token.span));
                    // Inside a line it may stand for something else, and the line is in doubt.
                    let is_alone =
                        tokens.starts_line(index) && tokens.next_line(index) <= index + 2;
                    kept = (!is_alone).then_some(Token { kind: TokenKind::Invalid, ..token });
                }
            }
        }
        repaired.extend(kept);
    }
    repaired
}

fn surplus(text: &str, span: Span) -> Diagnostic {
    match text {
        "{" => Diagnostic::new(Kind::UnexpectedToken, "this `{` opens no block")
            .at(span, "no `}` goes with it"),
        _ => Diagnostic::new(Kind::UnmatchedBlockEnd, format!("this `{text}` closes nothing"))
            .at(span, "no open block lines up with it"),
    }
}

fn unclosed<W: Word>(
    tokens: Tokens<W>,
    opener: usize,
    after: Span,
    next: Token<W>,
    closer: &str,
) -> Diagnostic {
    let source = tokens.source;
    let line = source.line_number(after.start()) + 1;
    let place = match next.span.start() {
        start if next.kind == TokenKind::End => Span::at(start.max(after.start())),
        start if source.line_number(start) <= line => next.span,
        _ => Span::at(source.line(line).start()),
    };
    Diagnostic::new(Kind::UnclosedBlock, format!("{} is missing", a(closer)))
        .at(place, format!("by the indentation, the `{closer}` belongs here"))
        .at(tokens.get(opener).span, "this block is not closed")
}
