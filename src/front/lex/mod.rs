//! The parts that lexers are made of.
//!
//! A lexer reads bytes and never fails: [`stray`] takes whatever no other rule wants. So chumsky
//! needs no error type here, which is what makes it fast.

mod comment;
mod number;
mod stray;
mod string;
mod word;

use chumsky::input::{InputRef, MapExtra};
use chumsky::inspector::SimpleState;
use chumsky::prelude::*;
pub use comment::{Nesting, block_comment, line_comment};
pub use number::{Touching, decimal};
use rustc_hash::FxHashSet;
pub use stray::{stray, stray_character};
pub use string::{common_escape, hex_escape, string};
pub use word::{punctuation, symbol, word};

use super::token::{Token, TokenKind};
use super::word::Word;
use super::{Context, limits};
use crate::diagnostics::{Diagnostic, Kind};
use crate::ir::{Constant, Symbol};
use crate::source::Span;
pub use crate::source::is_space;

pub type Extra<'a> = extra::Full<EmptyErr, SimpleState<Lexer<'a>>, ()>;

/// A rule that yields an `O`.
pub trait Rule<'a, O>: Parser<'a, &'a [u8], O, Extra<'a>> + Clone {}
impl<'a, O, P: Parser<'a, &'a [u8], O, Extra<'a>> + Clone> Rule<'a, O> for P {}

/// What a piece of text turns into: a token, or nothing.
pub type Lexeme = Option<TokenKind>;

pub struct Lexer<'a> {
    pub cx: &'a mut Context,
    /// The text, if it is all UTF-8. Names then need no check of their own.
    utf8: Option<&'a str>,
    /// The tokens so far. A rule that makes several adds all but the last itself.
    pub tokens: Vec<Token>,
    /// The keywords are interned first, so a symbol's number is its index here.
    keywords: Vec<Word>,
    /// Whether a line has ended since the last token.
    is_at_line_start: bool,
    /// The names that have been reported for their spelling.
    reported_names: FxHashSet<Symbol>,
    /// The latest errors, all of one line. They wait because an unclosed string takes them back.
    pending: Vec<Diagnostic>,
}

/// Splits `text` by a `rule` that matches at every place. It is the context's source, or a few
/// words that a repair puts in.
pub fn tokenize<'a>(
    cx: &'a mut Context,
    text: &'a [u8],
    rule: impl Rule<'a, Lexeme>,
) -> Vec<Token> {
    let end = Token { kind: TokenKind::End, span: cx.source.end(), starts_line: true };
    let blanks = || bytes_while(|byte| matches!(byte, b' ' | b'\t'));
    let token = rule.map_with(|kind, e| {
        let span = span_of(e);
        kind.inspect(|&kind| e.state().add(kind, span));
    });
    let mut lexer = SimpleState(Lexer::new(cx, text));
    let result = blanks()
        .then(token.then(blanks()).repeated().fold((), |(), _| ()))
        .parse_with_state(text, &mut lexer);
    assert!(result.has_output(), "some rule matches every byte");
    lexer.flush();
    lexer.tokens.push(end);
    lexer.0.tokens
}

pub fn white_space<'a>(is_space: impl Fn(u8) -> bool + Copy) -> impl Rule<'a, Lexeme> {
    spanning_lines(byte(is_space).then(bytes_while(is_space)).to(None))
}

/// `rule`, after which a new line has begun if its text holds a line feed.
pub fn spanning_lines<'a>(rule: impl Rule<'a, Lexeme>) -> impl Rule<'a, Lexeme> {
    rule.map_with(|lexeme, e| {
        if e.slice().contains(&b'\n') {
            e.state().end_line();
        }
        lexeme
    })
}

/// What a name may start with in most languages.
pub fn is_letter(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte == b'_'
}

/// `rule` where the next byte passes `test`, and `otherwise` elsewhere. The commonest tokens are
/// found much sooner this way than by trying rule after rule.
pub fn starting<'a, O>(
    test: impl Fn(u8) -> bool + Clone,
    rule: impl Rule<'a, O>,
    otherwise: impl Rule<'a, O>,
) -> impl Rule<'a, O> {
    custom(move |input| {
        if input.peek().is_some_and(&test) { input.parse(&rule) } else { input.parse(&otherwise) }
    })
}

/// One byte that passes `test`.
pub fn byte<'a>(test: impl Fn(u8) -> bool + Clone) -> impl Rule<'a, ()> {
    custom(move |input| {
        input.next().filter(|&byte| test(byte)).map(drop).ok_or_else(EmptyErr::default)
    })
}

/// Any number of bytes that pass `test`.
pub fn bytes_while<'a>(test: impl Fn(u8) -> bool + Clone) -> impl Rule<'a, ()> {
    custom(move |input| {
        while input.peek().is_some_and(&test) {
            input.skip();
        }
        Ok(())
    })
}

/// Exactly `expected`.
pub fn exactly<'a>(expected: &'static str) -> impl Rule<'a, ()> {
    custom(move |input| {
        let is_found = expected.bytes().all(|byte| input.next() == Some(byte));
        is_found.then_some(()).ok_or_else(EmptyErr::default)
    })
}

/// As many bytes as `measure` says, given the rest of the file.
pub fn measured<'a, O>(measure: impl Fn(&[u8]) -> Option<(usize, O)> + Clone) -> impl Rule<'a, O> {
    custom(move |input: &mut InputRef<'a, '_, &'a [u8], Extra<'a>>| {
        let rest = input.slice_from(&input.cursor()..);
        let (length, output) = measure(rest).ok_or_else(EmptyErr::default)?;
        (0..length).for_each(|_| input.skip());
        Ok(output)
    })
}

/// Hands the text that `shape` matches to `convert`.
pub fn lexeme<'a, O>(
    shape: impl Rule<'a, O>,
    convert: impl Fn(&mut Lexer<'a>, &'a [u8], Span) -> TokenKind + Clone,
) -> impl Rule<'a, Lexeme> {
    shape.to_slice().map_with(move |text, e| {
        let span = span_of(e);
        Some(convert(e.state(), text, span))
    })
}

pub fn span_of<'a>(e: &mut MapExtra<'a, '_, &'a [u8], Extra<'a>>) -> Span {
    e.span().into_range().into()
}

impl<'a> Lexer<'a> {
    /// The most errors that wait.
    const MAX_PENDING: usize = 32;

    fn new(cx: &'a mut Context, text: &'a [u8]) -> Self {
        let keywords: Vec<_> = cx.words().filter(|entry| entry.is_keyword()).collect();
        for (index, keyword) in keywords.iter().enumerate() {
            let symbol = cx.ir.names.get_or_intern(keyword.spelling);
            debug_assert_eq!(string_interner::Symbol::to_usize(symbol), index);
        }
        Self {
            cx,
            utf8: str::from_utf8(text).ok(),
            tokens: Vec::new(),
            keywords: keywords.iter().map(|entry| entry.word).collect(),
            is_at_line_start: true,
            reported_names: FxHashSet::default(),
            pending: Vec::new(),
        }
    }

    pub fn add(&mut self, kind: TokenKind, span: Span) {
        let starts_line = std::mem::take(&mut self.is_at_line_start);
        if !self.is_full() {
            self.tokens.push(Token { kind, span, starts_line });
        }
    }

    /// One token past the limit is kept, to show where that is.
    fn is_full(&self) -> bool {
        self.tokens.len() > limits::TOKENS
    }

    pub fn end_line(&mut self) {
        self.is_at_line_start = true;
    }

    /// Takes back the tokens from `index` on.
    pub fn retract(&mut self, index: usize) {
        self.is_at_line_start |= self.tokens.drain(index..).next().is_some_and(|t| t.starts_line);
    }

    pub fn literal(&mut self, constant: Constant) -> TokenKind {
        TokenKind::Literal(self.cx.ir.constants.add(constant))
    }

    pub fn report(&mut self, error: Diagnostic) {
        if self.is_full() {
            return;
        }
        if !self.waits_on_line_of(error.span()) || self.pending.len() == Self::MAX_PENDING {
            self.flush();
        }
        self.pending.push(error);
    }

    /// Reports `error` and stands for the text that it is about.
    pub fn invalid(&mut self, error: Diagnostic) -> TokenKind {
        self.report(error);
        TokenKind::Invalid
    }

    /// Reports something that runs on to the end of the file.
    pub fn unclosed(&mut self, error: Diagnostic) -> TokenKind {
        self.cx.is_cut_short = true;
        self.invalid(error)
    }

    /// With a quote missing, text and code have changed places on its line, and what was found
    /// wrong there before means nothing.
    pub fn unclosed_string(&mut self, span: Span) -> TokenKind {
        if self.waits_on_line_of(span) {
            self.pending.clear();
        }
        let is_code = |byte: &&u8| matches!(byte, b')' | b';' | b' ' | b'\t' | b'\r');
        let code = self.cx.source.slice(span).iter().rev().take_while(is_code).count();
        let error = Diagnostic::new(Kind::UnclosedString, "this string is never closed")
            .at(span, "the line ends before the closing `\"`")
            .with_fix(Span::at(span.end() - code), "\"");
        self.invalid(error)
    }

    fn waits_on_line_of(&self, span: Span) -> bool {
        let line = |span: Span| self.cx.source.line_number(span.start());
        self.pending.last().is_some_and(|last| line(last.span()) == line(span))
    }

    fn flush(&mut self) {
        self.pending.drain(..).for_each(|error| self.cx.report(error));
    }
}
