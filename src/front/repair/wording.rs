//! Puts a repair into words. The message comes from the edit: what is missing, surplus or
//! misspelt, and where.

use super::draft::{Draft, Sentence};
use super::edit::{Edit, Piece, Slip};
use super::{Repair, text};
use crate::diagnostics::wording::{a, quote};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::lex::stray_character;
use crate::front::syntax::{Blocks, Separator};
use crate::front::token::{Hole, Token, TokenKind};
use crate::front::word::Role;
use crate::front::{Context, needs_extension};
use crate::source::Span;

/// How many tokens back the opener of a missing closer is looked for.
const MAX_BLOCK: usize = 3000;
/// More alternatives than this tell a learner nothing.
const MAX_EXPECTED: usize = 3;

pub fn describe(cx: &Context, draft: &Draft, repair: &Repair) -> Diagnostic {
    let (written, edit) = (draft.written, repair.chosen.first());
    let (old, span) = (&written[edit.range.clone()], edit.span(written));
    let wording = Wording { cx, draft, edit, old, span, next: written[edit.range.end] };
    let error = match &repair.chosen.slip {
        Slip::Missing | Slip::Outdented => wording.missing(repair),
        Slip::Surplus => wording.surplus(),
        Slip::Doubled => wording.doubled(),
        Slip::Wrong => wording.wrong(),
        Slip::Misspelt => wording.misspelt(),
        Slip::Swapped => wording.swapped(),
        Slip::Torn => wording.torn(),
        Slip::MissingBreak => wording.missing_break(),
        Slip::SurplusBreak => wording.surplus_break(),
        Slip::Brackets => wording.brackets(&repair.chosen.edits),
        Slip::Prologue => wording.prologue(),
        Slip::BeforePrologue => {
            let title = format!("only comments may stand before {}", wording.prologue_text());
            return Diagnostic::new(Kind::MissingPrologue, title).at(span, "this is not a comment");
        }
        Slip::LineNumbers => {
            Diagnostic::new(Kind::UnexpectedToken, "the lines start with line numbers")
                .at(span, "they probably came with copied text")
                .with_help("leave them out")
        }
        Slip::Habit(finding) => {
            let label = if finding.kind == Kind::ForeignSyntax {
                "not in this language".into()
            } else {
                wording.instruction()
            };
            Diagnostic::new(finding.kind, &finding.title)
                .at(finding.span, label)
                .with_help(&finding.advice)
        }
        Slip::Unreadable(expected) => {
            return unreadable(cx, written, edit.range.clone(), repair.at, expected);
        }
        Slip::Cause(error) => return (**error).clone(),
    };
    // An edit on another line than the failure is less sure, so the reader gets to see both.
    let failure = written[repair.at];
    let line = |span: Span| cx.source.line_number(span.start());
    let is_apart = error.labels().iter().all(|label| line(label.span) != line(failure.span));
    let is_next = (edit.range.start..=edit.range.end).contains(&repair.at);
    let is_shown =
        is_apart && !is_next && !failure.is_end() && !matches!(repair.chosen.slip, Slip::Habit(_));
    error.and_at(is_shown.then_some(failure.span), "the mistake only shows here")
}

/// The error for the tokens of `range`, in which the parser fails at `at`.
pub fn unreadable(
    cx: &Context,
    tokens: &[Token],
    range: std::ops::Range<usize>,
    at: usize,
    expected: &[TokenKind],
) -> Diagnostic {
    if let Some(stray) = tokens[range.clone()].iter().find(|token| token.kind == TokenKind::Stray) {
        return stray_character(cx, stray.span);
    }
    let found = tokens[at];
    let is_cut_off = at > range.start && (found.starts_line || found.kind == TokenKind::LineBreak);
    let span = if is_cut_off { tokens[at - 1].span.after() } else { found.span };
    let takes_value = expected.contains(&TokenKind::Hole(Hole::Value));
    let mut names: Vec<_> = expected.iter().map(|&kind| name_of(cx, kind)).collect();
    names.dedup();
    let (kind, label) = match &names[..] {
        _ if takes_value => (Kind::MissingExpression, "expected a value here".into()),
        [_, ..] if names.len() <= MAX_EXPECTED => {
            (Kind::UnexpectedToken, format!("expected {} here", names.join(" or ")))
        }
        _ if is_cut_off => (Kind::UnexpectedToken, "something has to follow here".into()),
        _ if at == range.start => {
            (Kind::UnexpectedToken, "no statement starts so in this place".into())
        }
        _ => (Kind::UnexpectedToken, "the statement cannot go on with this".into()),
    };
    match found.kind {
        _ if is_cut_off => Diagnostic::new(kind, "this statement is not complete").at(span, label),
        TokenKind::End => Diagnostic::new(Kind::UnclosedBlock, "the file ends inside a block")
            .at(span, "this is its end"),
        _ => Diagnostic::new(kind, format!("{} cannot stand here", quote(&cx.written(span))))
            .at(span, label),
    }
}

/// What a message calls a token that is missing.
fn name_of(cx: &Context, kind: TokenKind) -> String {
    match kind {
        TokenKind::Word(word) => quote(cx.syntax.spelling(word)),
        TokenKind::Hole(Hole::Operator) => "an operator".into(),
        TokenKind::Hole(Hole::Comparison) => "a comparison".into(),
        TokenKind::Hole(Hole::Type) => "a type".into(),
        TokenKind::Name(_) => "a name".into(),
        _ => "a value".into(),
    }
}

/// The name of the diagnostic for the lack of a token.
fn kind_of_missing(token: Token) -> Kind {
    match (token.kind, token.role()) {
        (TokenKind::Hole(Hole::Value), _) => Kind::MissingExpression,
        (TokenKind::Hole(Hole::Type), _) => Kind::MissingType,
        (_, Role::CloseParen) => Kind::UnclosedParenthesis,
        (_, Role::Comma) => Kind::MissingComma,
        (_, Role::Semicolon) => Kind::MissingSemicolon,
        (_, Role::Opener) => Kind::UnopenedBlock,
        (_, Role::Closer) => Kind::UnclosedBlock,
        _ => Kind::UnexpectedToken,
    }
}

/// The first edit of a repair, with the tokens that it replaces and their place.
struct Wording<'a> {
    cx: &'a Context,
    draft: &'a Draft<'a>,
    edit: &'a Edit,
    old: &'a [Token],
    span: Span,
    next: Token,
}

impl Wording<'_> {
    fn quoted(&self, span: Span) -> String {
        quote(&self.cx.written(span))
    }

    fn new_text(&self) -> String {
        quote(&text::of_pieces(&self.edit.pieces))
    }

    fn first(&self) -> &Piece {
        &self.edit.pieces[0]
    }

    fn previous(&self) -> Token {
        self.draft.written[self.edit.range.start.saturating_sub(1)]
    }

    /// What to do, for a label.
    fn instruction(&self) -> String {
        let unknown = self.edit.pieces.iter().find(|piece| piece.text.is_none());
        match (self.old, &self.edit.pieces[..]) {
            (_, []) => "leave this out".into(),
            _ if self.edit.is_skip() => "this is not checked".into(),
            ([], _) if let Some(piece) = unknown => {
                format!("this lacks {}", name_of(self.cx, piece.token.kind))
            }
            _ if let Some(piece) = unknown => {
                format!("expected {} here", name_of(self.cx, piece.token.kind))
            }
            ([], _) => format!("this lacks {}", self.new_text()),
            _ => format!("write {} here", self.new_text()),
        }
    }

    fn missing(&self, repair: &Repair) -> Diagnostic {
        let new = self.first().token;
        let (what, count) = (
            name_of(self.cx, new.kind),
            self.edit.pieces.iter().filter(|p| p.token == new).count(),
        );
        let title = match new.word().map(|word| self.cx.syntax.entry(word)) {
            _ if count > 1 => format!("{count} {what} are missing"),
            Some(entry) if !entry.is_keyword() => format!("{} is missing", a(entry.spelling)),
            _ => format!("{what} is missing"),
        };
        let is_closing = matches!(new.role(), Role::CloseParen | Role::Closer);
        let is_by_layout =
            matches!(repair.chosen.slip, Slip::Outdented) && repair.at > self.edit.range.start;
        let (span, label) = match self.next {
            _ if !new.starts_line => {
                (self.span, format!("expected after {}", self.quoted(self.previous().span)))
            }
            next if next.is_end() => (next.span, "expected before the end of the file".into()),
            next if is_by_layout => {
                (next.span, "by the indentation, it belongs before this".into())
            }
            next => (next.span, "expected before this".into()),
        };
        let is_unmatched = new.role() == Role::OpenParen
            && self.draft.written[repair.at].role() == Role::CloseParen;
        let kind = if is_unmatched { Kind::UnmatchedParenthesis } else { kind_of_missing(new) };
        let error = Diagnostic::new(kind, title).at(span, label);
        error.and_at(is_closing.then(|| self.opener(new)).flatten(), "to close this")
    }

    /// The place of the bracket or the keyword that `closer` closes.
    fn opener(&self, closer: Token) -> Option<Span> {
        let (end, mut before) = (self.edit.range.start, Sentence::new(self.cx.syntax));
        self.draft.weave(self.draft.boundary(end.saturating_sub(MAX_BLOCK))..end, &[], &mut before);
        let mut depth = 0_usize;
        for (index, token) in before.tokens.iter().enumerate().rev() {
            let opens = match closer.role() {
                Role::CloseParen => token.role() == Role::OpenParen,
                _ => self.cx.syntax.closer_of(before.tokens[..index].last(), token).is_some(),
            };
            if opens && depth == 0 {
                return Some(token.span);
            }
            depth = depth + usize::from(token.role() == closer.role()) - usize::from(opens);
        }
        None
    }

    fn surplus(&self) -> Diagnostic {
        let (old, what) = (self.old[0], self.quoted(self.span));
        let is_separator =
            matches!(self.cx.syntax.separator, Separator::Word(word) if old.is(word));
        let (kind, title) = match (old.role(), self.next.role()) {
            _ if old.kind == TokenKind::Stray => return stray_character(self.cx, self.span),
            (Role::Comma, Role::CloseParen) => {
                (Kind::TrailingComma, "a list cannot end in a comma".into())
            }
            (_, Role::Closer | Role::Else) if is_separator => {
                (Kind::TrailingSemicolon, format!("a {what} only stands between two statements"))
            }
            (Role::CloseParen, _) => {
                (Kind::UnmatchedParenthesis, format!("this {what} closes nothing"))
            }
            (Role::Closer, _) => (Kind::UnmatchedBlockEnd, format!("this {what} closes nothing")),
            (Role::Else, _) => (Kind::UnexpectedToken, format!("this {what} belongs to no `if`")),
            _ => (Kind::UnexpectedToken, format!("{what} does not belong here")),
        };
        Diagnostic::new(kind, title).at(self.span, "leave this out")
    }

    fn doubled(&self) -> Diagnostic {
        let kind = match self.old[0].role() {
            Role::CloseParen => Kind::UnmatchedParenthesis,
            Role::Closer => Kind::UnmatchedBlockEnd,
            _ => Kind::UnexpectedToken,
        };
        let title = format!("{} is written twice", self.quoted(self.span));
        Diagnostic::new(kind, title).at(self.span, "leave this one out")
    }

    fn wrong(&self) -> Diagnostic {
        let new = self.first().token;
        let what = name_of(self.cx, new.kind);
        if self.old[0].kind == TokenKind::Stray {
            return stray_character(self.cx, self.span).with_help(format!("{what} would fit here"));
        }
        let is_keyword =
            self.old[0].word().is_some_and(|word| self.cx.syntax.entry(word).is_keyword());
        let label = match new.kind {
            TokenKind::Word(_) => self.instruction(),
            TokenKind::Name(_) if is_keyword => "a keyword cannot be a name".into(),
            TokenKind::Hole(Hole::Type) => {
                let types = self.cx.words().filter(|e| e.word.role == Role::Type).take(4);
                format!(
                    "such as {}",
                    types.map(|entry| quote(entry.spelling)).collect::<Vec<_>>().join(", ")
                )
            }
            _ => "replace this".into(),
        };
        let title = format!("expected {what}, but found {}", self.quoted(self.span));
        let error = Diagnostic::new(kind_of_missing(new), title).at(self.span, label);
        error.and_at(
            (new.role() == Role::Closer).then(|| self.opener(new)).flatten(),
            "to close this",
        )
    }

    fn misspelt(&self) -> Diagnostic {
        let Some(entry) = self.first().token.word().map(|word| self.cx.syntax.entry(word)) else {
            return self.wrong();
        };
        let what = self.quoted(self.span);
        match entry.extension.filter(|&extension| !self.cx.has(extension)) {
            Some(extension) => needs_extension(Kind::NeedsExtension, extension, self.span, &what),
            None if self.old[0].is_name() => {
                Diagnostic::new(Kind::MisspeltKeyword, format!("{what} is not a keyword"))
                    .at(self.span, "a keyword has to stand here")
                    .with_help(format!("did you mean {}?", self.new_text()))
            }
            None => self.wrong(),
        }
    }

    fn swapped(&self) -> Diagnostic {
        let [first, second] = [0, 1].map(|index| self.quoted(self.old[index].span));
        Diagnostic::new(
            Kind::UnexpectedToken,
            format!("{first} and {second} are in the wrong order"),
        )
        .at(self.span, self.instruction())
    }

    fn torn(&self) -> Diagnostic {
        let (old, new) = (self.quoted(self.span), self.new_text());
        let title = match self.old[0].span.end() == self.old[1].span.start() {
            true => format!("{} has no {old}", self.cx.syntax.name),
            false => format!("{new} cannot have a blank inside"),
        };
        Diagnostic::new(Kind::UnexpectedToken, title).at(self.span, self.instruction())
    }

    fn missing_break(&self) -> Diagnostic {
        let title = match (self.previous(), self.next) {
            (opener, _) if opener.role() == Role::Opener => {
                format!("{} must end its line", self.quoted(opener.span))
            }
            (_, closer) if closer.role() == Role::Closer => {
                format!("{} must start its line", self.quoted(closer.span))
            }
            _ => "each statement needs a line of its own".into(),
        };
        Diagnostic::new(Kind::MissingLineBreak, title)
            .at(self.next.span, "break the line before this")
    }

    fn surplus_break(&self) -> Diagnostic {
        let (next, previous) = (self.next.span, self.previous().span);
        let error = |title: &str| Diagnostic::new(Kind::MisplacedLineBreak, title);
        match self.next.role() {
            Role::Opener => {
                let title = format!("{} must stand on the line of its header", self.quoted(next));
                return error(&title)
                    .at(previous.after(), "the line ends here")
                    .at(next, "move this up");
            }
            Role::Else => error(&format!(
                "{} must stand on the line of the {} before it",
                self.quoted(next),
                self.quoted(previous)
            )),
            Role::Operator | Role::Comma => {
                error(&format!("a line cannot start with {}", self.quoted(next)))
            }
            _ => error("a line cannot break here"),
        }
        .at(next, "move this up")
        .at(previous, "to follow this")
    }

    fn brackets(&self, edits: &[Edit]) -> Diagnostic {
        let words: Vec<_> = edits
            .iter()
            .flat_map(|edit| &edit.pieces)
            .filter(|piece| matches!(piece.token.role(), Role::Opener | Role::Closer))
            .filter_map(|p| p.text.as_deref())
            .collect();
        let title = match (self.cx.syntax.blocks, &words[..]) {
            (Blocks::Braces { .. }, _) => "a block stands between the braces `{` and `}`".into(),
            (_, [opener, .., closer]) => {
                format!("this block stands between `{opener}` and `{closer}`")
            }
            (_, [closer]) => format!("this block needs no opener, and closes with `{closer}`"),
            (_, []) => "this block needs no brackets".into(),
        };
        let last = edits[edits.len() - 1].span(self.draft.written);
        Diagnostic::new(Kind::UnopenedBlock, title)
            .at(self.span, "it starts here")
            .at(last, "and ends here")
    }

    fn prologue_text(&self) -> String {
        quote(self.cx.syntax.prologue.unwrap_or_default())
    }

    fn prologue(&self) -> Diagnostic {
        let title = format!("a program must open with {}", self.prologue_text());
        let error = Diagnostic::new(Kind::MissingPrologue, title);
        match self.old {
            [] if self.next.is_end() => error.at(self.next.span, "the file has no code"),
            [] => error.at(self.next.span, "expected before this"),
            _ => error.at(self.span, "expected in the place of this"),
        }
    }
}
