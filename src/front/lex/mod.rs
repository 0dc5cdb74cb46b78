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
pub use stray::stray;
pub use string::{common_escape, hex_escape, string};
pub use word::{punctuation, symbol, word};

use super::Context;
use super::token::{Token, TokenKind, Word};
use crate::diagnostics::{Diagnostic, Kind};
use crate::ir::{Constant, Symbol};
use crate::source::Span;
pub use crate::source::is_space;

pub type Extra<'a, W> = extra::Full<EmptyErr, SimpleState<Lexer<'a, W>>, ()>;

/// A rule that yields an `O`.
pub trait Rule<'a, W: Word, O>: Parser<'a, &'a [u8], O, Extra<'a, W>> + Clone {}
impl<'a, W: Word, O, P: Parser<'a, &'a [u8], O, Extra<'a, W>> + Clone> Rule<'a, W, O> for P {}

/// What a piece of text turns into: a token, or nothing.
pub type Lexeme<W> = Option<TokenKind<W>>;

pub struct Lexer<'a, W> {
    pub cx: &'a mut Context,
    /// The tokens so far. A rule that makes several adds all but the last itself.
    pub tokens: Vec<Token<W>>,
    /// The keywords are interned first, so a symbol's number is its index here.
    keywords: Vec<W>,
    /// The names that have been reported for their spelling.
    reported_names: FxHashSet<Symbol>,
    /// The latest errors, all of one line. They wait because an unclosed string takes them back.
    pending: Vec<Diagnostic>,
}

/// Splits `text`, which is the context's source, by a `rule` that matches at every place.
pub fn tokenize<'a, W: Word>(
    cx: &'a mut Context,
    text: &'a [u8],
    rule: impl Rule<'a, W, Lexeme<W>>,
) -> Vec<Token<W>> {
    let end = Token { kind: TokenKind::End, span: cx.source.end() };
    let blanks = || bytes_while(|byte| matches!(byte, b' ' | b'\t'));
    let token = rule.map_with(|kind, e| {
        let span = span_of(e);
        e.state().tokens.extend(kind.map(|kind| Token { kind, span }));
    });
    let mut lexer = SimpleState(Lexer::new(cx));
    let result = blanks()
        .then(token.then(blanks()).repeated().fold((), |(), _| ()))
        .parse_with_state(text, &mut lexer);
    assert!(result.has_output(), "some rule matches every byte");
    lexer.flush();
    lexer.tokens.push(end);
    lexer.0.tokens
}

/// White space in a language that gives lines no meaning.
pub fn white_space<'a, W: Word>(
    is_space: impl Fn(u8) -> bool + Copy,
) -> impl Rule<'a, W, Lexeme<W>> {
    byte(is_space).then(bytes_while(is_space)).to(None)
}

/// What a name may start with in most languages.
pub fn is_letter(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte == b'_'
}

/// `rule` where the next byte passes `test`, and `otherwise` elsewhere. The commonest tokens are
/// found much sooner this way than by trying rule after rule.
pub fn starting<'a, W: Word, O>(
    test: impl Fn(u8) -> bool + Clone,
    rule: impl Rule<'a, W, O>,
    otherwise: impl Rule<'a, W, O>,
) -> impl Rule<'a, W, O> {
    custom(move |input| {
        if input.peek().is_some_and(&test) { input.parse(&rule) } else { input.parse(&otherwise) }
    })
}

/// One byte that passes `test`.
pub fn byte<'a, W: Word>(test: impl Fn(u8) -> bool + Clone) -> impl Rule<'a, W, ()> {
    custom(move |input| {
        input.next().filter(|&byte| test(byte)).map(drop).ok_or_else(EmptyErr::default)
    })
}

/// Any number of bytes that pass `test`.
pub fn bytes_while<'a, W: Word>(test: impl Fn(u8) -> bool + Clone) -> impl Rule<'a, W, ()> {
    custom(move |input| {
        while input.peek().is_some_and(&test) {
            input.skip();
        }
        Ok(())
    })
}

/// Exactly `expected`.
pub fn exactly<'a, W: Word>(expected: &'static str) -> impl Rule<'a, W, ()> {
    custom(move |input| {
        let is_found = expected.bytes().all(|byte| input.next() == Some(byte));
        is_found.then_some(()).ok_or_else(EmptyErr::default)
    })
}

/// As many bytes as `measure` says, given the rest of the file.
pub fn measured<'a, W: Word, O>(
    measure: impl Fn(&[u8]) -> Option<(usize, O)> + Clone,
) -> impl Rule<'a, W, O> {
    custom(move |input: &mut InputRef<'a, '_, &'a [u8], Extra<'a, W>>| {
        let rest = input.slice_from(&input.cursor()..);
        let (length, output) = measure(rest).ok_or_else(EmptyErr::default)?;
        (0..length).for_each(|_| input.skip());
        Ok(output)
    })
}

/// Hands the text that `shape` matches to `convert`.
pub fn lexeme<'a, W: Word, O>(
    shape: impl Rule<'a, W, O>,
    convert: impl Fn(&mut Lexer<'a, W>, &'a [u8], Span) -> TokenKind<W> + Clone,
) -> impl Rule<'a, W, Lexeme<W>> {
    shape.to_slice().map_with(move |text, e| {
        let span = span_of(e);
        Some(convert(e.state(), text, span))
    })
}

pub fn span_of<'a, W: Word>(e: &mut MapExtra<'a, '_, &'a [u8], Extra<'a, W>>) -> Span {
    e.span().into_range().into()
}

impl<'a, W: Word> Lexer<'a, W> {
    /// The most errors that wait.
    const MAX_PENDING: usize = 32;

    fn new(cx: &'a mut Context) -> Self {
        let is_on = |word: &W| word.is_keyword() && word.extension().is_none_or(|e| cx.has(e));
        let keywords: Vec<W> = W::VARIANTS.iter().copied().filter(is_on).collect();
        debug_assert!(cx.ir.names.is_empty());
        for keyword in &keywords {
            cx.ir.names.get_or_intern(keyword.spelling());
        }
        Self {
            cx,
            tokens: Vec::new(),
            keywords,
            reported_names: FxHashSet::default(),
            pending: Vec::new(),
        }
    }

    pub fn literal(&mut self, constant: Constant) -> TokenKind<W> {
        TokenKind::Literal(self.cx.ir.constants.add(constant))
    }

    pub fn report(&mut self, error: Diagnostic) {
        if !self.waits_on_line_of(error.span()) || self.pending.len() == Self::MAX_PENDING {
            self.flush();
        }
        self.pending.push(error);
    }

    /// Reports `error` and stands for the text that it is about.
    pub fn invalid(&mut self, error: Diagnostic) -> TokenKind<W> {
        self.report(error);
        TokenKind::Invalid
    }

    /// Reports something that runs on to the end of the file.
    pub fn unclosed(&mut self, error: Diagnostic) -> TokenKind<W> {
        self.cx.is_cut_short = true;
        self.invalid(error)
    }

    /// With a quote missing, text and code have changed places on its line, and what was found
    /// wrong there before means nothing.
    pub fn unclosed_string(&mut self, span: Span) -> TokenKind<W> {
        if self.waits_on_line_of(span) {
            self.pending.clear();
        }
        let error = Diagnostic::new(Kind::UnclosedString, "this string is never closed")
            .at(span, "the line ends before the closing `\"`");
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
