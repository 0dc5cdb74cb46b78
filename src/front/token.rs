//! Tokens. They have one type in all languages.

use super::Context;
use super::word::{Role, Word};
use crate::ir::{ConstantId, Symbol};
use crate::listing::Listing;
use crate::source::Span;

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: TokenKind,
    /// Empty if a repair inserted the token.
    pub span: Span,
    pub starts_line: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Word(Word),
    Name(Symbol),
    Literal(ConstantId),
    /// Ends a statement in a language where lines do. See [`Syntax::line_break`].
    ///
    /// [`Syntax::line_break`]: super::syntax::Syntax::line_break
    LineBreak,
    /// A faulty literal, which the lexer has reported.
    Invalid,
    /// Characters that start no token. No grammar takes them, so a repair reports them.
    Stray,
    Hole(Hole),
    /// Closes every list of tokens.
    End,
}

/// What a repair puts where something has to stand, but only the author knows what.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hole {
    Value,
    Operator,
    Comparison,
    Type,
    Statement,
}

/// To a grammar, a token is the same wherever it stands.
impl PartialEq for Token {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind
    }
}

impl Token {
    pub fn word(&self) -> Option<Word> {
        match self.kind {
            TokenKind::Word(word) => Some(word),
            _ => None,
        }
    }

    pub fn symbol(&self) -> Option<Symbol> {
        match self.kind {
            TokenKind::Name(symbol) => Some(symbol),
            _ => None,
        }
    }

    pub fn is(&self, word: Word) -> bool {
        self.kind == TokenKind::Word(word)
    }

    pub fn role(&self) -> Role {
        self.word().map_or(Role::Other, |word| word.role)
    }

    pub fn is_name(&self) -> bool {
        self.symbol().is_some()
    }

    /// A name, a literal, or a keyword such as `nil`.
    pub fn is_term(&self) -> bool {
        matches!(self.kind, TokenKind::Name(_) | TokenKind::Literal(_) | TokenKind::Invalid)
            || self.role() == Role::Constant
    }

    pub fn is_end(&self) -> bool {
        self.kind == TokenKind::End
    }
}

/// For `--emit tokens`.
pub fn listing(cx: &Context, tokens: &[Token]) -> Listing {
    let mut listing = Listing::default();
    for token in tokens {
        let class = match token.kind {
            TokenKind::Word(word) if cx.syntax.entry(word).is_keyword() => "keyword".into(),
            TokenKind::Word(_) => "symbol".into(),
            TokenKind::Name(_) => "name".into(),
            TokenKind::Literal(id) => cx.ir.constants[id].kind().to_string(),
            TokenKind::LineBreak => "line break".into(),
            TokenKind::Invalid | TokenKind::Stray | TokenKind::Hole(_) => "invalid".into(),
            TokenKind::End => "end of file".into(),
        };
        let at = cx.source.position(token.span.start());
        let place = format!("{}:{}", at.line, at.column);
        let text = cx.source.text(token.span);
        listing.row(token.span, format!("{place:<8}{class:<9}{text}").trim_end());
    }
    listing
}
