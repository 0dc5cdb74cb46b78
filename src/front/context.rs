//! What the stages of a front end share while they work on one file.

use super::FrontEnd;
use super::check::{Clues, Doubts};
use super::index::Index;
use super::syntax::Syntax;
use super::word::Entry;
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Collector, Diagnostic, Kind};
use crate::ir;
use crate::listing::Listing;
use crate::options::{Extension, Extensions, Options};
use crate::source::{Source, Span};

/// What all the stages of a front end work on.
pub struct Context {
    pub source: Source,
    pub extensions: Extensions,
    pub(super) front_end: &'static FrontEnd,
    pub(super) syntax: &'static Syntax,
    pub diagnostics: Collector,
    /// Its tables of names and constants are filled from the lexer on.
    pub ir: ir::Program,
    pub records: Records,
    /// The end of the file was swallowed by an unclosed comment or the like, so nothing may be
    /// reported as missing from it.
    pub is_cut_short: bool,
    pub doubts: Doubts,
    pub(super) clues: Clues,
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

impl Context {
    pub(super) fn new(
        front_end: &'static FrontEnd,
        source: &Source,
        options: &Options,
        records: Records,
    ) -> Self {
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
    pub(super) fn sibling(&self, source: Source) -> Self {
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

    /// The words of the language, less those of the extensions that are off.
    pub fn words(&self) -> impl Iterator<Item = &'static Entry> + use<> {
        let extensions = self.extensions;
        let is_on = move |entry: &&Entry| entry.extension.is_none_or(|e| extensions.contains(e));
        self.syntax.words.iter().filter(is_on)
    }

    pub fn has(&self, extension: Extension) -> bool {
        self.extensions.contains(extension)
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        if !self.doubts.cover(&diagnostic) {
            self.clues.note(&diagnostic);
            self.diagnostics.report(diagnostic);
        }
    }

    /// Runs `work` without keeping what it reports. Also returns the number of its errors.
    pub fn silently<R>(&mut self, work: impl FnOnce(&mut Self) -> R) -> (R, usize) {
        let scratch = Collector::new(self.front_end.catalogue, 0);
        let kept = std::mem::replace(&mut self.diagnostics, scratch);
        let result = work(self);
        (result, std::mem::replace(&mut self.diagnostics, kept).error_count())
    }

    /// Reports a syntax error if `extension`, which `what` belongs to, is off.
    pub fn require(&mut self, extension: Extension, span: Span, what: &str) {
        if !self.has(extension) {
            self.report(needs_extension(Kind::NeedsExtension, extension, span, what));
        }
    }

    pub fn spelling(&self, name: Name) -> &str {
        self.ir.name(name.symbol)
    }

    /// A piece of the source as it is written, for a message.
    pub fn written(&self, span: Span) -> String {
        self.source.text(span).into_owned()
    }

    pub fn quoted(&self, name: Name) -> String {
        quote(self.spelling(name))
    }
}

pub fn needs_extension(kind: Kind, extension: Extension, span: Span, what: &str) -> Diagnostic {
    Diagnostic::new(kind, format!("{what} needs the extension {extension}"))
        .at(span, "not in the base language")
        .with_help(format!("add {extension} to `--extensions`"))
}
