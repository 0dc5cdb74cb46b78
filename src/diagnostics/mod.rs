//! What the compiler and the machine have to say, as plain data, and the forms to say it in.

mod catalogue;
mod collector;
mod excerpt;
mod human;
mod kind;
mod page;
mod patch;
mod plain;
mod report;
pub mod suggest;
pub mod wording;

pub use catalogue::{Catalogue, ExitCode, Explanation, Precedence};
pub use collector::Collector;
pub use human::mended::{Change, Mended};
pub use kind::Kind;
pub use page::Page;
pub use patch::Patch;
pub use report::{Format, Report};

use crate::source::Span;

/// One error or warning.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    kind: Kind,
    /// Filled in by the [`Collector`], which knows the language's table.
    exit_code: u8,
    message: String,
    /// The first label is the place of the diagnostic; the others give context.
    labels: Vec<Label>,
    notes: Vec<String>,
    help: Option<String>,
    /// In the order of the source, and none overlaps another.
    edits: Vec<Fix>,
}

/// Whether a diagnostic makes the program fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// The program is rejected or stopped.
    Error,
    /// The program is legal, but probably not what was meant.
    Warning,
}

/// A remark on a piece of the source.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Label {
    /// The piece.
    pub span: Span,
    /// The remark.
    pub message: String,
}

/// One edit of a repair.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fix {
    /// The text to replace; empty for an insertion.
    pub span: Span,
    /// What to put in its place.
    pub replacement: String,
}

impl Diagnostic {
    /// The stable kebab-case name, such as `undefined-variable`.
    pub fn name(&self) -> &'static str {
        self.kind.into()
    }

    /// Whether this is an error or a warning.
    pub fn severity(&self) -> Severity {
        self.kind.severity()
    }

    /// The exit code that this diagnostic would cause alone; 0 for a warning.
    pub fn exit_code(&self) -> u8 {
        self.exit_code
    }

    /// The title.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The place of the mistake; the start of the file if it concerns the file as a whole.
    pub fn span(&self) -> Span {
        self.labels.first().map_or(Span::NOWHERE, |label| label.span)
    }

    /// The remark on the place of the mistake, then remarks on related places.
    pub fn labels(&self) -> &[Label] {
        &self.labels
    }

    /// Further facts, such as the calls that led to a run-time error.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Advice on the repair.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }

    /// The repair, if it is a single edit. [`Diagnostic::edits`] has every repair.
    pub fn fix(&self) -> Option<&Fix> {
        self.edits.first().filter(|_| self.edits.len() == 1)
    }

    /// The edits that together repair the mistake, in the order of the source; none if no
    /// repair is known.
    pub fn edits(&self) -> &[Fix] {
        &self.edits
    }
}

/// Building. Every text passes through [`wording::printable`], so that nothing quoted from the
/// source can carry a control character to the terminal.
impl Diagnostic {
    pub(crate) fn new(kind: Kind, message: impl AsRef<str>) -> Self {
        let message = wording::printable(message.as_ref());
        Self {
            kind,
            exit_code: 0,
            message,
            labels: vec![],
            notes: vec![],
            help: None,
            edits: vec![],
        }
    }

    /// Adds a label. The first one marks the mistake itself.
    pub(crate) fn at(mut self, span: Span, message: impl AsRef<str>) -> Self {
        self.labels.push(Label { span, message: wording::printable(message.as_ref()) });
        self
    }

    /// Adds a label if the place exists; a built-in, for one, has no definition to point at.
    pub(crate) fn and_at(self, span: Option<Span>, message: impl AsRef<str>) -> Self {
        match span {
            Some(span) => self.at(span, message),
            None => self,
        }
    }

    pub(crate) fn with_note(mut self, note: impl AsRef<str>) -> Self {
        self.notes.push(wording::printable(note.as_ref()));
        self
    }

    pub(crate) fn with_help(mut self, help: impl AsRef<str>) -> Self {
        self.help = Some(wording::printable(help.as_ref()));
        self
    }

    /// Adds an edit to the repair.
    pub(crate) fn with_fix(mut self, span: Span, replacement: impl Into<String>) -> Self {
        let place = self.edits.partition_point(|edit| edit.span <= span);
        self.edits.insert(place, Fix { span, replacement: replacement.into() });
        self
    }

    pub(crate) fn kind(&self) -> Kind {
        self.kind
    }

    pub(crate) fn with_kind(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    /// Only the title and the place, for when the cause turns out to be another.
    pub(crate) fn without_advice(mut self) -> Self {
        self.labels.truncate(1);
        Self { notes: vec![], help: None, edits: vec![], ..self }
    }

    pub(crate) fn withdraw_fix(&mut self) {
        self.edits.clear();
    }

    /// Offers `word` in place of the labelled one.
    pub(crate) fn did_you_mean(self, word: &str) -> Self {
        let span = self.span();
        self.with_help(format!("did you mean `{word}`?")).with_fix(span, word)
    }
}
