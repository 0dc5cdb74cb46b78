//! Puts a syntax error into words, as far as that is the same in every language.

use super::state::{Expected, Mistake, NESTING_LIMIT};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::needs_extension;
use crate::front::token::{Token, Tokens, Word};
use crate::language::Extensions;
use crate::source::Span;
use crate::suggest;

/// A mistake with the tokens around it.
pub struct Site<'a, W> {
    pub tokens: Tokens<'a, W>,
    pub mistake: Mistake<W>,
    pub extensions: Extensions,
}

/// A construct of a related language, which `what` names.
pub fn foreign_syntax<W: Word>(what: &str, span: Span, advice: &str) -> Diagnostic {
    Diagnostic::new(Kind::ForeignSyntax, format!("{} has no {what}", W::LANGUAGE))
        .at(span, "not in this language")
        .with_help(advice)
}

pub fn misspelt_keyword(text: &str, span: Span, keyword: &str) -> Diagnostic {
    Diagnostic::new(Kind::MisspeltKeyword, format!("{} is not a keyword", quote(text)))
        .at(span, "a keyword seems to be meant here")
        .did_you_mean(keyword)
}

pub fn unopened_block(opener: &str, span: Span) -> Diagnostic {
    Diagnostic::new(Kind::UnopenedBlock, format!("the `{opener}` of this block is missing"))
        .at(span, format!("expected `{opener}` here"))
        .with_fix(span, format!(" {opener}"))
}

pub fn too_deep(span: Span) -> Diagnostic {
    let title = format!("the nesting is deeper than the limit of {NESTING_LIMIT}");
    Diagnostic::new(Kind::NestingTooDeep, title).at(span, "this level is one too many")
}

impl<W: Word> Site<'_, W> {
    pub fn found(&self) -> Token<W> {
        self.tokens.get(self.mistake.at)
    }

    pub fn previous(&self) -> Token<W> {
        self.tokens.before(self.mistake.at)
    }

    /// The wrong token, or the place where the line should have gone on.
    pub fn span(&self) -> Span {
        if self.is_at_line_end() { self.previous().span.after() } else { self.found().span }
    }

    pub fn is_at_line_end(&self) -> bool {
        self.mistake.is_at_line_end(&self.tokens)
    }

    /// A construct of a related language at the wrong token.
    pub fn foreign(&self, what: &str, advice: &str) -> Diagnostic {
        foreign_syntax::<W>(what, self.span(), advice)
    }

    /// The first token of the statement or header.
    pub fn first(&self) -> Token<W> {
        self.tokens.get(self.mistake.unit)
    }

    /// `=` where `==` was meant. The caller knows that the unit is a condition.
    pub fn assignment_in_condition(&self) -> Option<Diagnostic> {
        let follows_operand = self.previous().is_term() || self.previous().is(W::PARENTHESES[1]);
        (follows_operand && self.tokens.text(self.mistake.at) == "=").then(|| {
            Diagnostic::new(
                Kind::AssignmentInCondition,
                "`=` assigns, and cannot stand in a condition",
            )
            .at(self.span(), "this does not compare")
            .did_you_mean("==")
        })
    }

    /// `i++`, `--i`, and `i += 1` where that is two tokens.
    pub fn increment(&self) -> Option<Diagnostic> {
        let (tokens, at) = (self.tokens, self.mistake.at);
        let pair = |index: usize| {
            let text = tokens.source.slice(tokens.span(index..index + 2));
            matches!(text, b"++" | b"--" | b"+=" | b"-=" | b"*=" | b"/=")
                .then_some(index)
                .filter(|_| index + 2 < tokens.list.len())
        };
        let start = (at.saturating_sub(2)..=at).rev().find_map(pair)?;
        let (span, sign) = (tokens.span(start..start + 2), tokens.text(start));
        let variable = [start.wrapping_sub(1), start + 2]
            .into_iter()
            .find(|&index| tokens.get(index).is_name());
        let name = variable.map_or("i", |index| tokens.text(index));
        let is_by_one = tokens.text(start + 1) == sign;
        let repair =
            format!("{name} {} {name} {sign} {}", W::ASSIGNMENT, if is_by_one { "1" } else { "…" });
        let error = foreign_syntax::<W>(
            &quote(&tokens.source.text(span)),
            span,
            &format!("write `{repair}` as a statement"),
        );
        Some(match variable.filter(|_| is_by_one && start == at && at <= self.mistake.unit + 1) {
            Some(index) => error.with_fix(span.to(tokens.get(index).span), repair),
            None => error,
        })
    }

    /// `then` after the header of a loop, or `do` after that of an `if`.
    pub fn wrong_opener(&self) -> Option<Diagnostic> {
        let Expected::Block(wanted) = self.mistake.expected else { return None };
        matches!(self.tokens.text(self.mistake.at), "then" | "do").then(|| {
            Diagnostic::new(
                Kind::UnopenedBlock,
                format!("this block opens with `{}`", wanted.spelling()),
            )
            .at(self.found().span, "the wrong keyword")
            .did_you_mean(wanted.spelling())
        })
    }

    /// `-x` and `+x`, in a language without prefix signs.
    pub fn prefix_sign(&self) -> Option<Diagnostic> {
        let advice = match self.tokens.text(self.mistake.at) {
            "-" => "subtract from zero, as in `0 - x`",
            "+" => "leave it out",
            _ => return None,
        };
        let is_prefix = self.mistake.expected == Expected::Expression && !self.is_at_line_end();
        is_prefix.then(|| self.foreign("prefix signs", advice))
    }

    pub(super) fn explain(&self) -> Diagnostic {
        let slip = self.wrong_keyword().or_else(|| self.comma()).or_else(|| self.stray_closer());
        slip.unwrap_or_else(|| self.expectation())
    }

    /// A name that was meant as a keyword: the first of the statement, or the one found.
    pub fn wrong_keyword(&self) -> Option<Diagnostic> {
        let Mistake { at, unit, expected } = self.mistake;
        let starts_statement = at <= unit + 1 || self.tokens.get(unit + 1).is(W::PARENTHESES[0]);
        let wants_keyword = !matches!(expected, Expected::Closer { .. });
        let first = starts_statement.then(|| self.meant_as_keyword(unit)).flatten();
        first.or_else(|| {
            self.meant_as_keyword(at).filter(|_| wants_keyword && !self.is_at_line_end())
        })
    }

    fn meant_as_keyword(&self, index: usize) -> Option<Diagnostic> {
        let (token, text) = (self.tokens.get(index), self.tokens.text(index));
        token.is_name().then_some(())?;
        let keywords = || W::VARIANTS.iter().copied().filter(|word| word.is_keyword());
        if let Some(extension) =
            keywords().find(|word| word.spelling() == text).and_then(W::extension)
        {
            return Some(needs_extension(
                Kind::NeedsExtension,
                extension,
                token.span,
                &quote(text),
            ));
        }
        if let Some((_, advice)) = W::FOREIGN_KEYWORDS.iter().find(|(keyword, _)| *keyword == text)
        {
            return Some(foreign_syntax::<W>(&quote(text), token.span, advice));
        }
        let is_on = |word: &W| word.extension().is_none_or(|e| self.extensions.contains(e));
        let spellings: Vec<_> = keywords().filter(is_on).map(W::spelling).collect();
        Some(misspelt_keyword(text, token.span, suggest::keyword(text, &spellings)?))
    }

    fn comma(&self) -> Option<Diagnostic> {
        let (found, previous) = (self.found(), self.previous());
        let is_comma = |word: W| word.spelling() == ",";
        if found.is(W::PARENTHESES[1]) && previous.word().is_some_and(is_comma) {
            let error = Diagnostic::new(Kind::TrailingComma, "a list cannot end in a comma");
            return Some(
                error.at(previous.span, "nothing follows this").with_fix(previous.span, ""),
            );
        }
        let Expected::Closer { opener } = self.mistake.expected else { return None };
        let is_list =
            self.tokens.before(opener).is_name() && W::VARIANTS.iter().copied().any(is_comma);
        (is_list && found.is_term() && !self.is_at_line_end()).then(|| {
            Diagnostic::new(Kind::MissingComma, "a comma is missing in this list")
                .at(found.span, "expected `,` or `)` before this")
        })
    }

    fn stray_closer(&self) -> Option<Diagnostic> {
        let [open, close] = W::PARENTHESES;
        let so_far = &self.tokens.list[self.mistake.unit.min(self.mistake.at)..self.mistake.at];
        let count = |word| so_far.iter().filter(|token| token.is(word)).count();
        let is_surplus = self.found().is(close) && count(open) == count(close);
        let is_complete = self.previous().is_term() || self.previous().is(close);
        (is_surplus && is_complete).then(|| {
            Diagnostic::new(Kind::UnmatchedParenthesis, "this `)` closes nothing")
                .at(self.found().span, "there is no `(` for it")
        })
    }

    fn expectation(&self) -> Diagnostic {
        let found = match self.is_at_line_end() && !self.found().ends_line() {
            true => "the end of the line".into(),
            false => self.tokens.describe(self.mistake.at),
        };
        let expected = |kind, what: &str| {
            let error = Diagnostic::new(kind, format!("expected {what}, but found {found}"));
            error.at(self.span(), format!("{what} should stand here"))
        };
        match self.mistake.expected {
            Expected::Word(word) if word.spelling() == ";" && self.is_at_line_end() => {
                Diagnostic::new(Kind::MissingSemicolon, "a `;` is missing")
                    .at(self.span(), "expected `;` here")
                    .with_fix(self.span(), ";")
            }
            Expected::Word(word) => expected(Kind::UnexpectedToken, &quote(word.spelling())),
            Expected::Closer { opener } => self.unclosed_parenthesis(opener, &found),
            Expected::Block(word) if self.is_at_line_end() => {
                unopened_block(word.spelling(), self.span())
            }
            Expected::Block(word) => expected(Kind::UnexpectedToken, &quote(word.spelling())),
            Expected::Expression => expected(Kind::MissingExpression, "an expression"),
            Expected::Type => expected(Kind::MissingType, "a type"),
            Expected::Statement => expected(Kind::UnexpectedToken, "a statement"),
            Expected::LineEnd => {
                let title = format!("expected the end of the line, but found {found}");
                Diagnostic::new(Kind::MissingLineBreak, title)
                    .at(self.span(), "the line should end before this")
            }
            Expected::Prologue => expected(Kind::MissingPrologue, "the prologue"),
            Expected::Other(what) => expected(Kind::UnexpectedToken, what),
        }
    }

    fn unclosed_parenthesis(&self, opener: usize, found: &str) -> Diagnostic {
        let error =
            Diagnostic::new(Kind::UnclosedParenthesis, format!("expected `)`, but found {found}"))
                .at(self.span(), "expected `)` here")
                .at(self.tokens.get(opener).span, "to close this");
        let is_sure = self.is_at_line_end() && opener == self.mistake.unit + 1;
        if is_sure { error.with_fix(self.span(), ")") } else { error }
    }
}
