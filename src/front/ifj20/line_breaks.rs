//! Decides which line breaks end a statement, so that the parser sees only those.
//!
//! A statement goes on after a token that cannot end one, such as `+` or `(`. Two more rules
//! only ever apply to wrong programs, and keep one mistake from spoiling two lines: a line
//! that is plainly a statement of its own is not joined, and one that plainly is not, such as
//! a lone `{`, is reported and joined.

use std::ops::Range;

use super::word::Word::{self, *};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Context;
use crate::front::token::{Token, TokenKind, Word as _};
use crate::language::Extension;

type Line<'a> = &'a [Token<Word>];

/// Leaves exactly one line break after each statement, and none elsewhere.
pub fn join_lines(cx: &mut Context, tokens: &mut Vec<Token<Word>>) {
    let Some(end) = tokens.pop() else { return };
    tokens.push(Token { kind: TokenKind::LineBreak, ..end });
    // Tokens move down in place; `kept` counts those that are settled.
    let (mut kept, mut statement) = (0, Statement::at(0));
    let mut next = 0;
    while let Some(line) = next_line(tokens, next) {
        next = line.end + 1;
        if kept > 0 {
            let so_far = &tokens[statement.start..kept - 1];
            if statement.goes_on(cx, so_far, &tokens[line.clone()]) {
                kept -= 1;
            } else {
                statement = Statement::at(kept);
            }
        }
        tokens.copy_within(line.start..next, kept);
        kept += line.len() + 1;
    }
    tokens.truncate(kept);
    tokens.push(end);
}

/// The tokens of the next line that has any, without its line break.
fn next_line(tokens: Line, from: usize) -> Option<Range<usize>> {
    let start = from + tokens[from..].iter().position(|token| !token.ends_line())?;
    Some(start..start + tokens[start..].iter().position(Token::ends_line)?)
}

/// What is known of the statement being joined.
struct Statement {
    start: usize,
    /// How many of its tokens the fields below have seen.
    seen: usize,
    open_parentheses: isize,
    is_in_expression: bool,
}

impl Statement {
    fn at(start: usize) -> Self {
        Self { start, seen: 0, open_parentheses: 0, is_in_expression: false }
    }

    /// Whether `next` belongs to the statement, whose tokens `so_far` are not empty.
    fn goes_on(&mut self, cx: &mut Context, so_far: Line, next: Line) -> bool {
        let last = so_far[so_far.len() - 1];
        let is_ordinary =
            !leaves_open(last) && !last.is(Return) && next[0].word().is_none_or(starts_statement);
        if is_ordinary {
            return false;
        }
        self.catch_up(so_far);
        if self.may_break_after(so_far[0], last) {
            let ends_header = |token: &Token<Word>| token.is(Semicolon) || token.is(OpenBrace);
            let lacks_brace = last.is(Semicolon)
                && !next.iter().any(ends_header)
                && !leaves_open(next[next.len() - 1]);
            let goes_on = !lacks_brace && !self.is_own_statement(cx, so_far[0], next);
            if goes_on && matches!(last.word(), Some(Package | If | For | Semicolon)) {
                cx.require(Extension::FunExp, last.span, "a line break after this");
            }
            return goes_on;
        }
        let is_misplaced = self.is_torn(so_far, next);
        // The parser has more to say about `import (`.
        if is_misplaced && cx.source.slice(so_far[0].span) != b"import" {
            cx.report(misplaced_break(cx, last, next[0]));
        }
        is_misplaced
    }

    fn catch_up(&mut self, so_far: Line) {
        let unseen = &so_far[std::mem::replace(&mut self.seen, so_far.len())..];
        self.open_parentheses += balance(unseen);
        for word in unseen.iter().filter_map(Token::word) {
            self.is_in_expression = match word {
                // What follows the `;` of a `for` may be an assignment again.
                Semicolon | OpenBrace => false,
                Return | If => true,
                _ => self.is_in_expression || word.is_assignment(),
            };
        }
    }

    fn may_break_after(&self, first: Token<Word>, last: Token<Word>) -> bool {
        match last.word() {
            Some(Semicolon) => first.is(For),
            Some(Func | Else) | None => false,
            Some(word) if word.is_operator() => self.wants_value() || first.is(For),
            Some(_) => leaves_open(last),
        }
    }

    fn wants_value(&self) -> bool {
        self.is_in_expression || self.open_parentheses > 0
    }

    /// Whether `next` cannot go on with the statement, which then is unfinished.
    fn is_own_statement(&self, cx: &Context, first: Token<Word>, next: Line) -> bool {
        let indentation = |token: Token<Word>| cx.source.indentation(token.span.start());
        let stays_unclosed = self.open_parentheses > 0
            && self.open_parentheses + balance(next) > 0
            && !leaves_open(next[next.len() - 1])
            && indentation(next[0]) <= indentation(first);
        let after_names = next.iter().find(|token| !token.is_name() && !token.is(Comma));
        let is_assignment = after_names.and_then(Token::word).is_some_and(Word::is_assignment);
        next[0].word().is_some_and(starts_statement)
            || is_assignment && self.wants_value()
            || stays_unclosed
    }

    /// Whether the line break can only be a statement torn in two.
    fn is_torn(&self, so_far: Line, next: Line) -> bool {
        let (first, last) = (so_far[0], so_far[so_far.len() - 1]);
        let is_header = matches!(first.word(), Some(If | For | Func))
            || first.is(CloseBrace) && so_far.len() > 1;
        let is_unfinished_header = is_header && !last.is(OpenBrace) && !last.is(CloseBrace);
        let is_value =
            || next.get(1).is_none_or(|second| second.word().is_some_and(Word::is_operator));
        match next[0].word() {
            _ if last.is(Func) => next[0].is_name(),
            Some(If) => last.is(Else),
            Some(Else) => last.is(CloseBrace),
            Some(OpenBrace) => {
                is_unfinished_header
                    || first.is_name()
                        && !last.is(OpenBrace)
                        && so_far.len() > 1
                        && !self.is_in_expression
            }
            Some(OpenParen) => is_unfinished_header || last.is(Return) || last.is_name(),
            Some(CloseParen) => self.open_parentheses > 0,
            Some(Comma) => self.wants_value() || last.is_name(),
            Some(word) if word.is_type() => {
                first.is(Func)
                    && is_unfinished_header
                    && next.get(1).is_none_or(|after| !after.is_name())
            }
            Some(word) if word.is_operator() => self.wants_value() || is_unfinished_header,
            Some(word) if word.is_assignment() => last.is_name() && !self.wants_value(),
            _ => last.is(Return) && !next[0].is(CloseBrace) && is_value(),
        }
    }
}

/// Whether no statement can end in this token.
fn leaves_open(token: Token<Word>) -> bool {
    token.word().is_some_and(|word| {
        let is_opener =
            matches!(word, OpenParen | Comma | Semicolon | Package | If | Else | For | Func);
        is_opener || word.is_operator() || word.is_assignment()
    })
}

fn starts_statement(word: Word) -> bool {
    matches!(word, If | For | Return | Func | CloseBrace)
}

/// The `(`s less the `)`s.
fn balance(line: Line) -> isize {
    line.iter()
        .map(|token| isize::from(token.is(OpenParen)) - isize::from(token.is(CloseParen)))
        .sum()
}

fn misplaced_break(cx: &Context, last: Token<Word>, next: Token<Word>) -> Diagnostic {
    let error = |title: &str| Diagnostic::new(Kind::MisplacedLineBreak, title);
    let gap = last.span.after().to(crate::Span::at(next.span.start()));
    let error = match next.word() {
        Some(OpenBrace) => error("`{` must stand on the line of its header")
            .at(last.span.after(), "the line ends here")
            .at(next.span, "move this up"),
        Some(Else) => error("`else` must stand on the line of the `}` before it")
            .at(next.span, "move this up")
            .at(last.span, "to follow this"),
        Some(word) if word.is_operator() || word == Comma => {
            error(&format!("a line cannot start with `{}`", word.spelling()))
                .at(next.span, "move this to the end of the line above")
        }
        _ => error("a line cannot break here")
            .at(next.span, "move this up")
            .at(last.span, "to follow this"),
    };
    // Joining the lines must not swallow a comment.
    let is_blank = cx.source.slice(gap).trim_ascii().is_empty();
    if is_blank { error.with_fix(gap, " ") } else { error }
}
