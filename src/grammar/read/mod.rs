//! Reads a grammar file.
//!
//! `markup` blanks out what only decorates, `lines` finds the rules among the other lines,
//! `words` splits their right sides, and `build` makes a grammar of them.

mod build;
mod doubts;
mod empty;
mod line;
mod lines;
mod markup;
mod names;
mod numbers;
mod terminator;
mod words;

use rustc_hash::FxHashSet;

use super::rules::Grammar;
use super::{Fatal, Options};
use crate::diagnostics::{Collector, Diagnostic, Kind};
use crate::source::{Source, Span};
use lines::Draft;
use names::{Brackets, Name};

/// How a file is read.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    /// Every line is `<Name> -> …` or `-> …`. Any other word is a terminal, even `|` and `//`.
    Plain,
    /// As people write a grammar for each other.
    Free,
}

/// A file whose rules have been found.
struct File<'a> {
    /// Without its markup, and with every word at its place in the source.
    text: &'a [u8],
    form: Form,
    /// The names that have rules.
    heads: FxHashSet<(Brackets, &'a [u8])>,
    /// Whether `[a]` is a variable even without rules. Elsewhere it names a kind of token.
    has_square_heads: bool,
}

/// There is no grammar if an error has been reported.
pub fn grammar(
    source: &Source,
    options: &Options,
    diagnostics: &mut Collector,
) -> Result<Option<Grammar>, Fatal> {
    let mut text = markup::with_plain_spaces(source.bytes());
    let form = if !options.free_form && lines::are_plain(&text) { Form::Plain } else { Form::Free };
    if form == Form::Free {
        markup::remove(&mut text);
    }
    let mut drafts = lines::drafts(&text, form, diagnostics);
    let mut file = File::new(&text, form, &drafts)?;
    if lines::drop_legend(&file, &mut drafts, diagnostics) {
        file = File::new(&text, form, &drafts)?;
    }
    if drafts.is_empty() && diagnostics.error_count() == 0 {
        let error = Diagnostic::new(Kind::MalformedRule, "the file has no rule");
        diagnostics.report(error.with_help("write one as `<Start> -> a b`"));
    }
    terminator::remove(&file, &mut drafts, diagnostics);
    let empty = empty::Spellings::find(&file, &drafts, options.empty.as_deref(), diagnostics);
    build::grammar(&file, &drafts, &empty, options, diagnostics)
}

impl<'a> File<'a> {
    fn new(text: &'a [u8], form: Form, drafts: &[Draft]) -> Result<Self, Fatal> {
        let mut heads = FxHashSet::default();
        for Draft { head, .. } in drafts {
            heads.insert((head.brackets, head.text(text)));
            super::within(super::rules::MAX_VARIABLES, heads.len(), "variables")?;
        }
        let has_square_heads = heads.iter().any(|&(brackets, _)| brackets == Brackets::Square);
        Ok(Self { text, form, heads, has_square_heads })
    }

    fn slice(&self, span: Span) -> &'a [u8] {
        &self.text[span.range()]
    }

    /// Whether a name has rules, in brackets of any kind.
    fn defines(&self, name: &[u8]) -> bool {
        let all = [Brackets::Angle, Brackets::Square, Brackets::None];
        all.into_iter().any(|brackets| self.heads.contains(&(brackets, name)))
    }

    fn has_rules(&self, name: Name) -> bool {
        self.heads.contains(&(name.brackets, name.text(self.text)))
    }
}

/// The first place from `at` on that is not blank, or the end.
fn skip_blanks(text: &[u8], at: usize) -> usize {
    text.len() - text[at..].trim_ascii_start().len()
}

/// The length of the first of `prefixes` that `text` starts with.
fn prefix_length(text: &[u8], prefixes: &[&str]) -> Option<usize> {
    prefixes.iter().find(|prefix| text.starts_with(prefix.as_bytes())).map(|prefix| prefix.len())
}

/// The place of each line, without its line break.
fn line_spans(text: &[u8]) -> impl Iterator<Item = Span> {
    let mut start = 0;
    memchr::memchr_iter(b'\n', text)
        .chain([text.len()])
        .map(move |end| Span::new(std::mem::replace(&mut start, end + 1), end))
}
