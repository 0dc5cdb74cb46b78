//! The front ends, and what they share. Each takes a source file to the [`ir`].
//!
//! No stage stops at an error. The lexer yields an invalid token, a [`repair`] mends what does not
//! parse, the checker gives up on a type; later stages stay silent about all three.

pub mod ifj15;
pub mod ifj20;
pub mod ifj21;
pub mod ifj23;
pub mod imp;

mod check;
pub mod index;
mod lex;
mod outline;
mod parse;
mod repair;
mod syntax;
mod token;
mod tree;
mod word;

use check::{Clues, Doubts};
use index::Index;
use parse::{Failure, Parsed, Recovery, Verdict};
use syntax::Syntax;
use token::{Token, TokenKind};
use word::Entry;

use crate::diagnostics::wording::quote;
use crate::diagnostics::{Catalogue, Collector, Diagnostic, Kind};
use crate::language::{Extension, Extensions};
use crate::listing::Listing;
use crate::source::{Source, Span};
use crate::{Options, ir};

/// What the rest of the compiler knows of a language.
pub struct FrontEnd {
    pub ending: &'static str,
    pub extensions: &'static [Extension],
    pub dialect: ir::Dialect,
    pub catalogue: &'static Catalogue,
    syntax: &'static Syntax,
    tokenize: fn(&mut Context, &[u8]) -> Vec<Token>,
    /// The tokens for `--emit tokens`, if the course prescribes their form. That listing is the
    /// work of the scanner alone, and so is its verdict.
    scanner_listing: Option<fn(&Context, &[Token]) -> Listing>,
    parse: fn(&Context, &[Token], Recovery) -> Result<Parsed, Failure>,
    judge: fn(&Context, &[&[Token]]) -> Vec<Verdict>,
}

/// What all the stages of a front end work on.
pub struct Context {
    pub source: Source,
    pub extensions: Extensions,
    front_end: &'static FrontEnd,
    syntax: &'static Syntax,
    pub diagnostics: Collector,
    /// Its tables of names and constants are filled from the lexer on.
    pub ir: ir::Program,
    pub records: Records,
    /// The end of the file was swallowed by an unclosed comment or the like, so nothing may be
    /// reported as missing from it.
    is_cut_short: bool,
    doubts: Doubts,
    clues: Clues,
}

/// The stages that somebody wants to see. Only those that start as `Some` are recorded.
#[derive(Default)]
pub struct Records {
    pub tokens: Option<Listing>,
    pub tree: Option<Listing>,
    pub index: Option<Index>,
}

/// A name where it stands in the source.
#[derive(Clone, Copy, Debug)]
pub struct Name {
    pub symbol: ir::Symbol,
    pub span: Span,
}

/// A token as a grammar file names it.
pub struct Terminal {
    pub spelling: &'static str,
    pub span: Span,
}

/// Runs all stages. The context's `ir` is complete if no error was reported.
pub fn analyze(source: &Source, options: &Options, records: Records) -> Context {
    let mut cx = Context::new(source, options, records);
    let Some(tokens) = cx.tokenize() else { return cx };
    if cx.records.tokens.is_some() {
        let own = cx.front_end.scanner_listing;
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

/// The tokens of a file, and the errors that the lexer finds.
pub fn scan(source: &Source, options: &Options) -> (Vec<Terminal>, Collector) {
    let mut cx = Context::new(source, options, Records::default());
    let tokens = cx.tokenize().unwrap_or_default();
    cx.report_strays(&tokens);
    let tokens = cx.syntax.with_line_breaks(&tokens);
    (tokens.iter().filter_map(|token| cx.terminal(token)).collect(), cx.diagnostics)
}

/// The reason not to look at a file at all.
pub fn refusal(source: &Source) -> Option<Diagnostic> {
    if source.stored_size() > Source::MAX_SIZE {
        let title =
            format!("the source is larger than the limit of {} MiB", Source::MAX_SIZE >> 20);
        return Some(Diagnostic::new(Kind::SourceTooLarge, title));
    }
    let is_utf16 =
        matches!(source.bytes(), [1..=255, 0, 1..=255, 0, ..] | [0, 1..=255, 0, 1..=255, ..]);
    is_utf16.then(|| {
        Diagnostic::new(Kind::WrongEncoding, "the file looks like UTF-16 without a byte-order mark")
            .at(Span::new(0, 2), "every other byte is zero")
            .with_help("save it as UTF-8")
    })
}

impl Context {
    fn new(source: &Source, options: &Options, records: Records) -> Self {
        let front_end = options.language.front_end();
        Self {
            source: source.clone(),
            extensions: options.extensions,
            front_end,
            syntax: front_end.syntax,
            diagnostics: Collector::new(front_end.catalogue, options.max_errors),
            ir: ir::Program::new(front_end.dialect),
            records,
            is_cut_short: false,
            doubts: Doubts::default(),
            clues: Clues::default(),
        }
    }

    /// A context for another version of the file. The numbers of names and constants stay.
    fn sibling(&self, source: Source) -> Self {
        let mut ir = ir::Program::new(self.ir.dialect);
        (ir.names, ir.constants) = (self.ir.names.clone(), self.ir.constants.clone());
        Self {
            source,
            diagnostics: Collector::new(self.front_end.catalogue, self.diagnostics.limit()),
            ir,
            records: Records::default(),
            is_cut_short: false,
            doubts: Doubts::default(),
            clues: Clues::default(),
            ..*self
        }
    }

    /// There are no tokens if the file is refused.
    fn tokenize(&mut self) -> Option<Vec<Token>> {
        if let Some(error) = refusal(&self.source) {
            self.report(error);
            return None;
        }
        let source = self.source.clone();
        Some((self.front_end.tokenize)(self, source.bytes()))
    }

    /// For where no parser runs, and so no repair.
    fn report_strays(&mut self, tokens: &[Token]) {
        for token in tokens.iter().filter(|token| token.kind == TokenKind::Stray) {
            self.report(lex::stray_character(self, token.span));
        }
    }

    /// The words of the language, less those of the extensions that are off.
    fn words(&self) -> impl Iterator<Item = &'static Entry> + use<> {
        let extensions = self.extensions;
        let is_on = move |entry: &&Entry| entry.extension.is_none_or(|e| extensions.contains(e));
        self.syntax.words.iter().filter(is_on)
    }

    fn has(&self, extension: Extension) -> bool {
        self.extensions.contains(extension)
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        if !self.doubts.cover(&diagnostic) {
            self.clues.note(&diagnostic);
            self.diagnostics.report(diagnostic);
        }
    }

    /// Runs `work` without keeping what it reports. Also returns the number of its errors.
    fn silently<R>(&mut self, work: impl FnOnce(&mut Self) -> R) -> (R, usize) {
        let scratch = Collector::new(self.front_end.catalogue, 0);
        let kept = std::mem::replace(&mut self.diagnostics, scratch);
        let result = work(self);
        (result, std::mem::replace(&mut self.diagnostics, kept).error_count())
    }

    /// Reports a syntax error if `extension`, which `what` belongs to, is off.
    fn require(&mut self, extension: Extension, span: Span, what: &str) {
        if !self.has(extension) {
            self.report(needs_extension(Kind::NeedsExtension, extension, span, what));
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

    fn spelling(&self, name: Name) -> &str {
        self.ir.name(name.symbol)
    }

    /// A piece of the source as it is written, for a message.
    fn written(&self, span: Span) -> String {
        self.source.text(span).into_owned()
    }

    fn quoted(&self, name: Name) -> String {
        quote(self.spelling(name))
    }
}

fn needs_extension(kind: Kind, extension: Extension, span: Span, what: &str) -> Diagnostic {
    Diagnostic::new(kind, format!("{what} needs the extension {extension}"))
        .at(span, "not in the base language")
        .with_help(format!("add {extension} to `--extensions`"))
}
