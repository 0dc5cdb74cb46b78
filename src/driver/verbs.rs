//! Checks, compiles and loads.

use super::program::Program;
use crate::code;
use crate::diagnostics::{Collector, Diagnostic, Kind, Report};
use crate::front::index::Index;
use crate::front::{Context, Records};
use crate::languages::front_end;
use crate::options::{Language, Options};
use crate::source::Source;

/// The result of [`compile`] or [`load`].
#[derive(Debug)]
#[non_exhaustive]
pub struct Compilation {
    /// The errors and warnings.
    pub report: Report,
    /// The program, unless there is an error.
    pub program: Option<Program>,
}

/// Finds every error and warning in a source file.
pub fn check(source: &Source, options: &Options) -> Report {
    analyze(source, options, Records::default()).diagnostics.finish(source)
}

/// [`check`], and also what each name of the file means. Errors do not prevent that.
pub fn index(source: &Source, options: &Options) -> (Report, Index) {
    let records = Records { index: Some(Index::default()), ..Records::default() };
    let context = analyze(source, options, records);
    (context.diagnostics.finish(source), context.records.index.unwrap_or_default())
}

/// Checks a source file and, if it has no error, compiles it.
pub fn compile(source: &Source, options: &Options) -> Compilation {
    let context = analyze(source, options, Records::default());
    let report = context.diagnostics.finish(source);
    let program =
        (report.error_count() == 0).then(|| Program::compiled(source, context.ir, options));
    Compilation { report, program }
}

/// [`compile`] without a report, which spares an invalid file the search for repairs.
pub fn compile_if_valid(source: &Source, options: &Options) -> Option<Program> {
    Some(Program::compiled(source, front_end(options.language).accept(source, options)?, options))
}

/// Whether a file opens with an IFJcode header, and so is meant for [`load`]. Unless its name
/// is that of a source, other text may come before the header; loading then reports it.
pub fn is_code(source: &Source) -> bool {
    let is_named_as_source = Language::of_path(source.name().as_ref()).is_some();
    code::load::has_header(source) || !is_named_as_source && code::load::has_late_header(source)
}

/// Reads IFJcode, whoever generated it. Of the options, only `max_errors` matters.
pub fn load(source: &Source, options: &Options) -> Compilation {
    let mut diagnostics = Collector::new(&code::CATALOGUE, options.max_errors);
    let mut loaded = None;
    if source.stored_size() > Source::MAX_CODE_SIZE {
        let title =
            format!("the code is larger than the limit of {} MiB", Source::MAX_CODE_SIZE >> 20);
        diagnostics.report(Diagnostic::new(Kind::MemoryLimit, title));
    } else {
        loaded = Some(code::load::program(source, &mut diagnostics));
    }
    let report = diagnostics.finish(source);
    let program =
        loaded.filter(|_| report.error_count() == 0).map(|code| Program::loaded(source, code));
    Compilation { report, program }
}

pub(super) fn analyze(source: &Source, options: &Options, records: Records) -> Context {
    front_end(options.language).analyze(source, options, records)
}
