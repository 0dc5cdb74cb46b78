//! The kit that a front end is made of. A front end takes a source file to the [`ir`].
//!
//! No stage stops at an error. The lexer yields an invalid token, a [`repair`] mends what does not
//! parse, the checker gives up on a type; later stages stay silent about all three.

pub mod check;
mod context;
pub mod index;
pub mod levels;
pub mod lex;
mod limits;
pub mod outline;
pub mod parse;
pub mod repair;
pub mod syntax;
pub mod token;
pub mod tree;
pub mod word;

pub use context::{Context, Name, Records, needs_extension};
use limits::Excess;
pub use limits::refusal;
use parse::{Failure, Parsed, Recovery, Verdict};
use syntax::Syntax;
use token::{Token, TokenKind};

use crate::diagnostics::{Catalogue, Collector};
use crate::ir;
use crate::listing::Listing;
use crate::options::{Extension, Options};
use crate::source::{Source, Span};

/// What the rest of the compiler knows of a language.
pub struct FrontEnd {
    pub ending: &'static str,
    pub extensions: &'static [Extension],
    pub dialect: ir::Dialect,
    pub catalogue: &'static Catalogue,
    pub syntax: &'static Syntax,
    pub operators: &'static [levels::Ranked],
    pub tokenize: fn(&mut Context, &[u8]) -> Vec<Token>,
    /// The tokens for `--emit tokens`, if the course prescribes their form. That listing is the
    /// work of the scanner alone, and so is its verdict.
    pub scanner_listing: Option<fn(&Context, &[Token]) -> Listing>,
    pub parse: fn(&Context, &[Token], Recovery) -> Result<Parsed, Failure>,
    pub judge: fn(&Context, &[&[Token]]) -> Vec<Verdict>,
}

/// A token as a grammar file names it.
pub struct Terminal {
    pub spelling: &'static str,
    pub span: Span,
}

impl FrontEnd {
    /// Runs all stages. The context's `ir` is complete if no error was reported.
    pub fn analyze(&'static self, source: &Source, options: &Options, records: Records) -> Context {
        let mut cx = Context::new(self, source, options, records);
        let Some(tokens) = cx.tokenize() else { return cx };
        if cx.records.tokens.is_some() {
            let own = self.scanner_listing;
            let list = own.unwrap_or(token::listing);
            cx.records.tokens = Some(list(&cx, &cx.syntax.with_line_breaks(&tokens)));
            if own.is_some() && cx.records.tree.is_none() {
                cx.report_strays(&tokens);
                return cx;
            }
        }
        repair::mend_and_check(&mut cx, tokens);
        cx
    }

    /// The typed tree of a valid file. Any other is given up at once, and not mended.
    pub fn accept(&'static self, source: &Source, options: &Options) -> Option<ir::Program> {
        let mut cx = Context::new(self, source, options, Records::default());
        let tokens = cx.tokenize()?;
        repair::check_as_written(&mut cx, &tokens).ok()?;
        (cx.diagnostics.error_count() == 0).then_some(cx.ir)
    }

    /// Whether a text is one name and nothing else.
    pub fn is_name(&'static self, text: &str, options: &Options) -> bool {
        let mut cx = Context::new(self, &Source::new("", text), options, Records::default());
        let is_whole = |token: &Token| token.is_name() && token.span.range() == (0..text.len());
        cx.tokenize().is_some_and(|tokens| tokens.first().is_some_and(is_whole))
            && cx.diagnostics.error_count() == 0
    }

    /// The tokens of a file, and the errors that the lexer finds.
    pub fn scan(&'static self, source: &Source, options: &Options) -> (Vec<Terminal>, Collector) {
        let mut cx = Context::new(self, source, options, Records::default());
        let tokens = cx.tokenize().unwrap_or_default();
        cx.report_strays(&tokens);
        let tokens = cx.syntax.with_line_breaks(&tokens);
        (tokens.iter().filter_map(|token| cx.terminal(token)).collect(), cx.diagnostics)
    }
}

impl Context {
    /// There are no tokens if the file is refused.
    fn tokenize(&mut self) -> Option<Vec<Token>> {
        if let Some(error) = refusal(&self.source) {
            self.report(error);
            return None;
        }
        let source = self.source.clone();
        let tokens = (self.front_end.tokenize)(self, source.bytes());
        let Some(surplus) = tokens.get(limits::TOKENS).filter(|token| !token.is_end()) else {
            return Some(tokens);
        };
        self.refuse(Excess::of_brackets(&tokens).unwrap_or(Excess::Tokens(surplus.span)));
        None
    }

    /// A file that is not read to its end has no other error to show.
    fn refuse(&mut self, excess: Excess) {
        self.diagnostics = Collector::new(self.front_end.catalogue, self.diagnostics.limit());
        self.report(excess.error());
    }

    /// For where no parser runs, and so no repair.
    fn report_strays(&mut self, tokens: &[Token]) {
        for token in tokens.iter().filter(|token| token.kind == TokenKind::Stray) {
            self.report(lex::stray_character(self, token.span));
        }
    }

    fn terminal(&self, token: &Token) -> Option<Terminal> {
        let is_string = |id| self.ir.constants[id].kind() == ir::Type::String;
        let spelling = match token.kind {
            TokenKind::Word(word) => self.syntax.spelling(word),
            TokenKind::Name(_) => "[VarName]",
            TokenKind::Literal(id) if is_string(id) => "[String]",
            TokenKind::Literal(_) => "[Number]",
            TokenKind::LineBreak => "[EOL]",
            _ => return None,
        };
        Some(Terminal { spelling, span: token.span })
    }
}
