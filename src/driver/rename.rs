//! Gives a variable, a function or a label another name, unless that changes the program.
//!
//! No rule of scoping is stated here. The renamed text is checked, and has to mean the same.

use std::fmt;

use super::verbs::index;
use crate::code::load::CodeIndex;
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Diagnostic, Report, Severity};
use crate::front::index::Index;
use crate::languages::front_end;
use crate::options::Options;
use crate::source::{Source, Span};

/// Why something cannot get a name. It is displayed as a sentence for the user.
#[derive(Debug)]
pub struct RenameError(String);

impl fmt::Display for RenameError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for RenameError {}

fn refuse<T>(name: &str, reason: impl fmt::Display) -> Result<T, RenameError> {
    Err(RenameError(format!("{} {reason}", quote(name))))
}

/// The places to overwrite with `name` to rename what is named at a byte offset, in source
/// order. The file may have errors.
pub fn rename(
    source: &Source,
    options: &Options,
    offset: usize,
    name: &str,
) -> Result<Vec<Span>, RenameError> {
    let options = Options { max_errors: usize::MAX, ..options.clone() };
    let (report, before) = index(source, &options);
    let places = before.references(offset);
    let Some((_, old)) = before.at(offset).filter(|_| !places.is_empty()) else {
        return Err(RenameError("no variable or function is named here".into()));
    };
    if old.is_built_in() {
        return refuse(&old.name, "is built in, and keeps its name");
    }
    if old.name == name {
        return Ok(places);
    }
    check_name(name, &before, &options)?;
    let renamed = overwritten(source, &places, name);
    let (new_report, after) = index(&renamed, &options);
    if let Some(error) = new_error(&report, &new_report) {
        return refuse(name, format_args!("would cause an error: {}", error.message()));
    }
    let is_concerned = |span| [name, &old.name].contains(&&*source.text(span));
    let mut pairs = before.bindings().zip(after.bindings());
    match pairs.find(|((span, was), (_, is))| was != is && is_concerned(*span)) {
        Some(((span, _), _)) => {
            let line = source.line_number(span.start());
            refuse(name, format_args!("would change what a name on line {line} means"))
        }
        None => Ok(places),
    }
}

fn check_name(name: &str, index: &Index, options: &Options) -> Result<(), RenameError> {
    let front_end = front_end(options.language);
    if index.keywords().contains(&name) {
        refuse(name, "is a keyword")
    } else if index.has_built_in(name) {
        refuse(name, "is a built-in function")
    } else if !front_end.is_name(name, options) {
        refuse(name, format_args!("is not a valid name in {}", front_end.syntax.name))
    } else {
        Ok(())
    }
}

fn overwritten(source: &Source, places: &[Span], name: &str) -> Source {
    let text = source.edited(source.whole(), places.iter().map(|&place| (place, name)));
    Source::new(source.name(), text)
}

/// Only more errors count, because the words for an old one may depend on a spelling.
fn new_error<'a>(before: &Report, after: &'a Report) -> Option<&'a Diagnostic> {
    let errors = after.diagnostics().iter().filter(|found| found.severity() == Severity::Error);
    let is_old =
        |new: &&Diagnostic| before.diagnostics().iter().any(|old| old.name() == new.name());
    errors.min_by_key(is_old).filter(|_| after.error_count() > before.error_count())
}

impl CodeIndex {
    /// [`rename`] for the label at a byte offset.
    pub fn rename(&self, offset: usize, name: &str) -> Result<Vec<Span>, RenameError> {
        let labels = self.labels();
        let Some(old) = labels.iter().find(|label| label.span.touches(offset)) else {
            return Err(RenameError("no label is named here".into()));
        };
        if let Err(rule) = self.check_name(name) {
            return refuse(name, format_args!("is not a valid label: {rule}"));
        }
        if old.name != name && labels.iter().any(|label| label.name == name) {
            return refuse(name, "is the name of another label");
        }
        Ok(labels.iter().filter(|label| label.name == old.name).map(|label| label.span).collect())
    }
}
