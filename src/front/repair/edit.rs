//! Edits of a file's tokens, and the mistakes that they stand for.

use std::borrow::Cow;
use std::ops::Range;

use smallvec::SmallVec;

use super::habit::Finding;
use crate::diagnostics::{Diagnostic, Fix};
use crate::front::Context;
use crate::front::token::{Hole, Token, TokenKind};
use crate::front::word::{Entry, Word};
use crate::source::Span;

/// How unlikely a mistake is. Each step is about half as likely again.
pub type Cost = usize;

/// A guess at a mistake, with the edits that undo it. They are in order, and there is one at least.
#[derive(Clone)]
pub struct Candidate {
    pub slip: Slip,
    pub cost: Cost,
    pub edits: SmallVec<[Edit; 1]>,
}

#[derive(Clone)]
pub enum Slip {
    Missing,
    /// The closer of a block is missing, and the indentation shows where.
    Outdented,
    Surplus,
    Doubled,
    Wrong,
    Misspelt,
    Swapped,
    /// One symbol was written as two, or backwards.
    Torn,
    MissingBreak,
    SurplusBreak,
    /// A block is marked as another language does it.
    Brackets,
    Prologue,
    BeforePrologue,
    LineNumbers,
    Habit(Box<Finding>),
    /// No small edit helps. The tokens are those that could have stood at the failure.
    Unreadable(Vec<TokenKind>),
    /// The text parses, but one mistake in it causes this error and further ones.
    Cause(Box<Diagnostic>),
}

/// Puts `pieces` in the place of the written tokens in `range`.
#[derive(Clone)]
pub struct Edit {
    pub range: Range<usize>,
    pub pieces: SmallVec<[Piece; 1]>,
    /// Whether the next token starts a line afterwards, if that changes.
    pub breaks_after: Option<bool>,
    /// The written token whose line a new line is indented like.
    pub aligned_with: Option<usize>,
    pub text: Text,
}

/// What an edit does to the file.
#[derive(Clone)]
pub enum Text {
    /// What its pieces say.
    OfPieces,
    /// Something that tokens do not show, such as a comment.
    Given(Box<Fix>),
    /// Nothing, because it would lose what the author meant.
    Withheld,
}

/// A token that an edit puts in.
#[derive(Clone)]
pub struct Piece {
    pub token: Token,
    /// None if only the author knows it.
    pub text: Option<Cow<'static, str>>,
}

/// Where pieces go that are inserted between two lines.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    AfterPrevious,
    BeforeNext,
    OwnLine,
}

impl Candidate {
    pub fn new(slip: Slip, cost: Cost, edit: Edit) -> Self {
        Self { slip, cost, edits: [edit].into() }
    }

    /// Whether a further such mistake only adds a place to the error for the first.
    pub fn is_once(&self, written: &[Token]) -> bool {
        matches!(&self.slip, Slip::Habit(finding) if finding.is_once)
            || self.keyword_as_name(written).is_some()
    }

    pub fn is_skip(&self) -> bool {
        self.first().is_skip()
    }

    /// The word that this takes to be meant as a name.
    pub fn keyword_as_name(&self, written: &[Token]) -> Option<Word> {
        let edit = self.first();
        let is_named = matches!(self.slip, Slip::Wrong) && edit.pieces[0].token.is_name();
        written[edit.range.start].word().filter(|_| is_named)
    }

    /// Whether only the grammar speaks for it.
    pub fn is_guess(&self) -> bool {
        self.cost >= super::candidates::slips::GUESS
    }

    pub fn has_hole(&self) -> bool {
        self.first().pieces.iter().any(|piece| piece.text.is_none())
    }

    pub fn first(&self) -> &Edit {
        &self.edits[0]
    }
}

impl Piece {
    /// Its place is filled in by the edit.
    pub fn new(kind: TokenKind, text: Option<Cow<'static, str>>) -> Self {
        Self { token: Token { kind, span: Span::NOWHERE, starts_line: false }, text }
    }

    pub fn word(entry: &Entry) -> Self {
        Self::new(TokenKind::Word(entry.word), Some(entry.spelling.into()))
    }

    pub fn hole(hole: Hole) -> Self {
        Self::new(TokenKind::Hole(hole), None)
    }

    /// A name that no program can have.
    pub fn unknown_name(cx: &mut Context) -> Self {
        Self::new(TokenKind::Name(cx.ir.names.get_or_intern("?")), None)
    }

    /// A written token in another place. Messages still point at the old one.
    pub fn copy(cx: &Context, token: Token) -> Self {
        let text =
            str::from_utf8(cx.source.slice(token.span)).ok().map(|text| text.to_owned().into());
        Self { token: Token { starts_line: false, ..token }, text }
    }

    /// The tokens of `text`, unless it has a lexical error.
    pub fn lexed(cx: &mut Context, text: &str) -> Option<Vec<Self>> {
        let (tokens, errors) = cx.silently(|cx| (cx.front_end.tokenize)(cx, text.as_bytes()));
        let piece = |token: &Token| {
            Some(Self::new(token.kind, Some(text.get(token.span.range())?.to_owned().into())))
        };
        tokens[..tokens.len() - 1].iter().map(piece).collect::<Option<_>>().filter(|_| errors == 0)
    }

    /// Whether this is a name or a literal that the author did not write.
    pub fn is_invented(&self) -> bool {
        match self.token.kind {
            TokenKind::Name(_) => self.text.is_none(),
            TokenKind::Literal(_) => self.token.span.is_empty(),
            _ => false,
        }
    }
}

impl Edit {
    /// An edit that changes nothing yet.
    pub fn at(index: usize) -> Self {
        let (range, pieces) = (index..index, SmallVec::new());
        Self { range, pieces, breaks_after: None, aligned_with: None, text: Text::OfPieces }
    }

    pub fn line_break(index: usize, is_wanted: bool) -> Self {
        Self { breaks_after: Some(is_wanted), ..Self::at(index) }
    }

    pub fn delete(written: &[Token], range: Range<usize>) -> Self {
        Self::replace(written, range, [])
    }

    /// `range` is not empty.
    pub fn replace(
        written: &[Token],
        range: Range<usize>,
        pieces: impl IntoIterator<Item = Piece>,
    ) -> Self {
        let (first, last) = (written[range.start], written[range.end - 1]);
        let mut edit = Self { range, ..Self::at(0) }.with(pieces, first.span.to(last.span));
        match edit.pieces.first_mut() {
            Some(piece) => piece.token.starts_line = first.starts_line,
            None => edit.breaks_after = first.starts_line.then_some(true),
        }
        edit
    }

    /// Inserts before the token at `index`.
    pub fn insert(
        written: &[Token],
        index: usize,
        side: Side,
        pieces: impl IntoIterator<Item = Piece>,
    ) -> Self {
        let next = written[index];
        let place = match index.checked_sub(1) {
            Some(previous) if side != Side::BeforeNext => written[previous].span.after(),
            _ => Span::at(next.span.start()),
        };
        let mut edit = Self::at(index).with(pieces, place);
        let starts_line = side == Side::OwnLine || side == Side::BeforeNext && next.starts_line;
        if let Some(first) = edit.pieces.first_mut().filter(|_| starts_line) {
            first.token.starts_line = true;
            edit.breaks_after = Some(side == Side::OwnLine);
        }
        edit
    }

    fn with(mut self, pieces: impl IntoIterator<Item = Piece>, place: Span) -> Self {
        self.pieces.extend(pieces);
        for Piece { token, .. } in self.pieces.iter_mut().filter(|p| p.token.span == Span::NOWHERE)
        {
            let is_literal = matches!(token.kind, TokenKind::Literal(_));
            token.span = if is_literal { place.after() } else { place };
        }
        self
    }

    pub fn is_skip(&self) -> bool {
        self.pieces
            .first()
            .is_some_and(|piece| piece.token.kind == TokenKind::Hole(Hole::Statement))
    }

    pub fn withheld(self) -> Self {
        Self { text: Text::Withheld, ..self }
    }

    /// The place of the written tokens, or of the insertion.
    pub fn span(&self, written: &[Token]) -> Span {
        match (&written[self.range.clone()], self.pieces.first()) {
            ([], Some(piece)) if piece.token.span.is_empty() => piece.token.span,
            ([], _) => written[self.range.start.saturating_sub(1)].span.after(),
            (replaced, _) => replaced[0].span.to(replaced[replaced.len() - 1].span),
        }
    }

    /// Whether this puts a hole in the place of text in which `other` has made a change.
    pub fn swallows(&self, other: &Self) -> bool {
        let is_hole =
            matches!(&self.pieces[..], [only] if matches!(only.token.kind, TokenKind::Hole(_)));
        // An insertion belongs to the tokens with which it shares a line.
        let Range { mut start, mut end } = other.range;
        if start == end {
            let starts_line = other.pieces.first().is_some_and(|piece| piece.token.starts_line);
            let is_with_next = starts_line && other.breaks_after == Some(false);
            let Some(first) = start.checked_sub(usize::from(!is_with_next)) else { return false };
            (start, end) = (first, end + usize::from(starts_line));
        }
        is_hole && self.range.start <= start && end <= self.range.end
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.range.start < other.range.end && other.range.start < self.range.end
    }
}
