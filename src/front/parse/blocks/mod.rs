//! Makes every block close, before parsing.
//!
//! A parser notices a missing or surplus `}` far from its cause. So where the closers of a
//! top-level item do not add up, indentation decides where one is to be inserted or dropped.
//! An item whose closers add up is never touched, however it is indented.

mod edits;
mod indentation;

use indentation::items;

use super::explain::misspelt_keyword;
use crate::front::Context;
use crate::front::token::{Token, TokenKind, Tokens, Word};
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
    items(tokens, &marks, structure).iter().for_each(|item| item.balance(&mut edits));
    if !edits.is_empty() {
        *list = edits::apply(cx, tokens, structure, edits);
    }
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
