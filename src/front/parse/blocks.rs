//! Makes every block close, before parsing.
//!
//! A parser notices a missing or surplus `}` far from its cause. So where the closers of a
//! top-level item do not add up, indentation decides where one is to be inserted or dropped.
//! An item whose closers add up is never touched, however it is indented.

use std::cmp::Ordering;
use std::ops::Range;

use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Context;
use crate::front::token::{Token, TokenKind, Tokens, Word};
use crate::source::Span;

/// The part that a token plays in the structure of blocks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Starts a top-level item, and opens its block.
    Item,
    Open,
    Close,
}

/// What the repair has to know about a language.
pub struct Structure<W> {
    /// The tokens that have a role, by their index.
    pub marks: Vec<(usize, Role)>,
    pub closer: W,
}

/// The marks of a language with braces. A block counts from its keyword, for which `role_of`
/// answers, because the parser makes up for a missing `{`.
pub fn brace_marks<W: Word>(
    tokens: Tokens<W>,
    [open, close]: [W; 2],
    role_of: impl Fn(W, usize) -> Option<Role>,
) -> Vec<(usize, Role)> {
    let mut marks = Vec::new();
    let mut awaits_brace = false;
    for (index, token) in tokens.list.iter().enumerate() {
        match token.kind {
            TokenKind::Word(word) if word == open => {
                marks.extend((!std::mem::take(&mut awaits_brace)).then_some((index, Role::Open)));
            }
            TokenKind::Word(word) if word == close => {
                awaits_brace = false;
                marks.push((index, Role::Close));
            }
            TokenKind::Word(word) if let Some(role) = role_of(word, index) => {
                awaits_brace = true;
                marks.push((index, role));
            }
            TokenKind::LineBreak => awaits_brace = false,
            _ => {}
        }
    }
    marks
}

enum Edit {
    /// Insert a closer before the token, for the block that opens at `opener`.
    Insert { opener: usize },
    /// Drop a closer or an opener.
    Remove,
}

pub fn repair<W: Word>(cx: &mut Context, list: &mut Vec<Token<W>>, structure: &Structure<W>) {
    let source = cx.source.clone();
    let tokens = Tokens { list, source: &source };
    let mut edits = Vec::new();
    for item in items(tokens, &structure.marks) {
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

struct Item<'a, W> {
    tokens: Tokens<'a, W>,
    marks: &'a [(usize, Role)],
    range: Range<usize>,
}

/// Splits the file before each item, unless indentation shows that one is meant to be nested.
fn items<'a, W: Word>(tokens: Tokens<'a, W>, marks: &'a [(usize, Role)]) -> Vec<Item<'a, W>> {
    let mut items = Vec::new();
    let (mut first_mark, mut start) = (0, 0);
    let (mut depth, mut outermost) = (0_usize, 0);
    for (number, &(index, role)) in marks.iter().enumerate() {
        if role == Role::Item
            && (depth == 0 || tokens.indentation(index) <= tokens.indentation(outermost))
        {
            items.push(Item { tokens, marks: &marks[first_mark..number], range: start..index });
            (first_mark, start, depth) = (number, index, 0);
        }
        outermost = if depth == 0 { index } else { outermost };
        depth = if role == Role::Close { depth.saturating_sub(1) } else { depth + 1 };
    }
    items.push(Item { tokens, marks: &marks[first_mark..], range: start..tokens.list.len() - 1 });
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
                let (line, header) = (tokens.indentation(index), tokens.indentation(opener));
                let is_outside = line < header || line == header && is_indented && !closes;
                is_outside && !sound[block] && role != Role::Item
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

    /// Whether the author indents at all.
    fn is_indented(&self) -> bool {
        let Some(&(first, _)) = self.marks.first() else { return false };
        self.tokens.indentation(self.tokens.next_line(first)) > self.tokens.indentation(first)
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
                    || code_follows && (role == Role::Item || tokens.indentation(next) > line)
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
    let closer = structure.closer.spelling();
    let mut repaired = Vec::with_capacity(tokens.list.len() + edits.len());
    let mut edits = edits.into_iter().peekable();
    for (index, &token) in tokens.list.iter().enumerate() {
        let mut kept = Some(token);
        while let Some((_, edit)) = edits.next_if(|(at, _)| *at == index) {
            match edit {
                Edit::Insert { opener } => {
                    let last = index - usize::from(tokens.before(index).ends_line());
                    let span = tokens.before(last).span.after();
                    repaired.push(Token { kind: TokenKind::Word(structure.closer), span });
                    let is_swallowed = cx.is_cut_short && token.kind == TokenKind::End;
                    if !is_swallowed && !is_bare(tokens, opener, closer) {
                        cx.report(unclosed(tokens, opener, span, token, closer));
                    }
                }
                Edit::Remove => {
                    cx.report(surplus(token, structure.closer));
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

fn surplus<W: Word>(token: Token<W>, closer: W) -> Diagnostic {
    if token.is(closer) {
        let title = format!("this `{}` closes nothing", closer.spelling());
        Diagnostic::new(Kind::UnmatchedBlockEnd, title)
            .at(token.span, "no open block lines up with it")
    } else {
        Diagnostic::new(Kind::UnexpectedToken, "this `{` opens no block")
            .at(token.span, "no `}` goes with it")
    }
}

/// Whether a block was written without braces at all. The parser reports that at its header.
fn is_bare<W: Word>(tokens: Tokens<W>, opener: usize, closer: &str) -> bool {
    let header = tokens.list[opener..].iter().take_while(|token| !token.ends_line());
    let mut words = header.filter_map(Token::word).map(W::spelling);
    closer == "}" && words.find(|word| matches!(*word, "{" | "}")) != Some("{")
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
    Diagnostic::new(Kind::UnclosedBlock, format!("a `{closer}` is missing"))
        .at(place, format!("by the indentation, the `{closer}` belongs here"))
        .at(tokens.get(opener).span, "this block is not closed")
}
