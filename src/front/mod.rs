//! The front ends, and what they share. Each takes a source file to the [`ir`].
//!
//! No stage stops at an error. The lexer yields an invalid token, the parser marks a statement
//! as damaged, the checker gives up on a type; later stages stay silent about all three.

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
mod token;
mod tree;

use index::Index;
use token::{Token, TokenKind, Tokens, Word};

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
    /// Runs only the lexer.
    pub scan: fn(&mut Context) -> Vec<Terminal>,
    /// Runs all stages. The context's `ir` is complete if no error was reported.
    pub analyze: fn(&mut Context),
}

/// What all the stages of a front end work on.
pub struct Context {
    pub source: Source,
    pub extensions: Extensions,
    pub diagnostics: Collector,
    /// Its tables of names and constants are filled from the lexer on.
    pub ir: ir::Program,
    pub records: Records,
    /// The end of the file was swallowed by an unclosed comment or the like, so nothing may be
    /// reported as missing from it.
    is_cut_short: bool,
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

pub fn analyze(source: &Source, options: &Options, records: Records) -> Context {
    run(source, options, records, options.language.front_end().analyze).0
}

/// The tokens of a file, and the errors that the lexer finds.
pub fn scan(source: &Source, options: &Options) -> (Vec<Terminal>, Collector) {
    let (context, terminals) =
        run(source, options, Records::default(), options.language.front_end().scan);
    (terminals.unwrap_or_default(), context.diagnostics)
}

fn run<R>(
    source: &Source,
    options: &Options,
    records: Records,
    stages: fn(&mut Context) -> R,
) -> (Context, Option<R>) {
    let front_end = options.language.front_end();
    let mut context = Context {
        source: source.clone(),
        extensions: options.extensions,
        diagnostics: Collector::new(front_end.catalogue, options.max_errors),
        ir: ir::Program::new(front_end.dialect),
        records,
        is_cut_short: false,
    };
    let result = match refusal(source) {
        Some(error) => {
            context.report(error);
            None
        }
        None => Some(stages(&mut context)),
    };
    (context, result)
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
    fn has(&self, extension: Extension) -> bool {
        self.extensions.contains(extension)
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.report(diagnostic);
    }

    /// Reports a syntax error if `extension`, which `what` belongs to, is off.
    fn require(&mut self, extension: Extension, span: Span, what: &str) {
        if !self.has(extension) {
            self.report(needs_extension(Kind::NeedsExtension, extension, span, what));
        }
    }

    fn record_tokens<W: Word>(&mut self, list: &[Token<W>]) {
        if let Some(listing) = &mut self.records.tokens {
            *listing = Tokens { list, source: &self.source }.listing(&self.ir);
        }
    }

    fn terminals<W: Word>(&mut self, tokenize: fn(&mut Self) -> Vec<Token<W>>) -> Vec<Terminal> {
        let terminal = |cx: &Self, Token { kind, span }: Token<W>| {
            let spelling = match kind {
                TokenKind::Word(word) => word.spelling(),
                TokenKind::Name(_) => "[VarName]",
                TokenKind::Literal(id) if cx.ir.constants[id].kind() == ir::Type::String => {
                    "[String]"
                }
                TokenKind::Literal(_) => "[Number]",
                TokenKind::LineBreak => "[EOL]",
                TokenKind::Invalid | TokenKind::End => return None,
            };
            Some(Terminal { spelling, span })
        };
        tokenize(self).into_iter().filter_map(|token| terminal(self, token)).collect()
    }

    fn spelling(&self, name: Name) -> &str {
        self.ir.name(name.symbol)
    }

    /// An operator as it is written, for a message.
    fn written(&self, operator: Span) -> String {
        self.source.text(operator).into_owned()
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
