//! Tokens. Only the keywords and the punctuation differ from language to language.

use strum::VariantArray;

use crate::diagnostics::wording::quote;
use crate::ir::{self, BinaryOp, ConstantId, Symbol};
use crate::language::Extension;
use crate::listing::Listing;
use crate::source::{Source, Span};

/// The keywords and the punctuation of a language. Each converts to its spelling.
pub trait Word: Copy + Eq + VariantArray + Into<&'static str> + 'static {
    /// The language's name in messages.
    const LANGUAGE: &str;
    /// `(` and `)`.
    const PARENTHESES: [Self; 2];
    /// Symbols of related languages that are no token in this one, each with advice.
    const FOREIGN_SYMBOLS: &[(&str, &str)];
    /// Keywords of related languages that are plain names in this one, each with advice.
    const FOREIGN_KEYWORDS: &[(&str, &str)];

    /// Names from the libraries of related languages, each with advice.
    const FOREIGN_NAMES: &[(&str, &str)];
    /// How an assignment is spelt.
    const ASSIGNMENT: &str = "=";
    /// How "equal" and "not equal" are spelt.
    const EQUALITIES: [&str; 2] = ["==", "!="];

    /// The extension without which a keyword is a name, and a symbol a lexical error.
    fn extension(self) -> Option<Extension>;

    fn spelling(self) -> &'static str {
        self.into()
    }

    fn is_keyword(self) -> bool {
        self.spelling().starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
    }

    /// The symbol of an operator that every language has.
    fn of_operator(op: BinaryOp) -> Self {
        let spelling = match op {
            BinaryOp::Equal => Self::EQUALITIES[0].into(),
            BinaryOp::NotEqual => Self::EQUALITIES[1].into(),
            _ => op.to_string(),
        };
        let word = Self::VARIANTS.iter().find(|word| word.spelling() == spelling);
        *word.expect("every language has this operator")
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token<W> {
    pub kind: TokenKind<W>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind<W> {
    Word(W),
    Name(Symbol),
    Literal(ConstantId),
    /// Only in a language whose grammar has line breaks.
    LineBreak,
    /// Text that has been reported already.
    Invalid,
    /// Closes every list of tokens.
    End,
}

impl<W: Word> Token<W> {
    pub fn word(&self) -> Option<W> {
        match self.kind {
            TokenKind::Word(word) => Some(word),
            _ => None,
        }
    }

    pub fn is(&self, word: W) -> bool {
        self.word() == Some(word)
    }

    pub fn is_name(&self) -> bool {
        matches!(self.kind, TokenKind::Name(_))
    }

    /// A name or a literal.
    pub fn is_term(&self) -> bool {
        matches!(self.kind, TokenKind::Name(_) | TokenKind::Literal(_))
    }

    pub fn ends_line(&self) -> bool {
        matches!(self.kind, TokenKind::LineBreak | TokenKind::End)
    }

    /// Whether recovery made the token up.
    pub fn is_inserted(&self) -> bool {
        self.span.is_empty() && self.word().is_some()
    }
}

/// A file's tokens with their text, for code that looks around a place.
#[derive(Clone, Copy)]
pub struct Tokens<'a, W> {
    pub list: &'a [Token<W>],
    pub source: &'a Source,
}

impl<'a, W: Word> Tokens<'a, W> {
    /// The token at `index`; past the end, the end.
    pub fn get(&self, index: usize) -> Token<W> {
        self.list[index.min(self.list.len() - 1)]
    }

    /// The token before `index`; before the start, the end.
    pub fn before(&self, index: usize) -> Token<W> {
        self.get(index.wrapping_sub(1))
    }

    pub fn text(&self, index: usize) -> &'a str {
        str::from_utf8(self.source.slice(self.get(index).span)).unwrap_or_default()
    }

    /// The span of the tokens in a range; for an empty range, the place before it.
    pub fn span(&self, range: std::ops::Range<usize>) -> Span {
        let first = self.get(range.start).span;
        if range.is_empty() {
            Span::at(first.start())
        } else {
            first.to(self.before(range.end).span)
        }
    }

    /// Whether the token is the first on its line of the file.
    pub fn starts_line(&self, index: usize) -> bool {
        let previous = self.before(index);
        let gap = Span::new(previous.span.end(), self.get(index).span.start());
        index == 0
            || previous.kind == TokenKind::LineBreak
            || self.source.slice(gap).contains(&b'\n')
    }

    /// The first token on the line of the token at `index`.
    pub fn line_start(&self, index: usize) -> usize {
        (0..=index).rev().find(|&index| self.starts_line(index)).unwrap_or(0)
    }

    /// The first token after the line of the token at `index`, or the end.
    pub fn next_line(&self, index: usize) -> usize {
        let end = self.list.len() - 1;
        (index + 1..end).find(|&index| self.starts_line(index)).unwrap_or(end)
    }

    pub fn indentation(&self, index: usize) -> usize {
        self.source.indentation(self.get(index).span.start())
    }

    /// The token as a message names it.
    pub fn describe(&self, index: usize) -> String {
        match self.get(index) {
            Token { kind: TokenKind::LineBreak, .. } => "the end of the line".into(),
            Token { kind: TokenKind::End, .. } => "the end of the file".into(),
            Token { span, .. } if span.is_empty() => "the end of the block".into(),
            Token { span, .. } => quote(&self.source.text(span)),
        }
    }

    /// For `--emit tokens`.
    pub fn listing(&self, ir: &ir::Program) -> Listing {
        let mut listing = Listing::default();
        for token in self.list {
            let class = match token.kind {
                TokenKind::Word(word) if word.is_keyword() => "keyword".into(),
                TokenKind::Word(_) => "symbol".into(),
                TokenKind::Name(_) => "name".into(),
                TokenKind::Literal(id) => ir.constants[id].kind().to_string(),
                TokenKind::LineBreak => "line break".into(),
                TokenKind::Invalid => "invalid".into(),
                TokenKind::End => "end of file".into(),
            };
            let at = self.source.position(token.span.start());
            let place = format!("{}:{}", at.line, at.column);
            let text = self.source.text(token.span);
            listing.row(token.span, format!("{place:<8}{class:<9}{text}").trim_end());
        }
        listing
    }
}
