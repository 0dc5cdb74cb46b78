//! A compiler and a virtual machine for the teaching languages of the course IFJ.
//!
//! The library touches no files and no terminal: text goes in, and code, output or
//! diagnostics come out.
//!
//! ```
//! use ifjc::{Options, RunOptions, Source};
//!
//! let text = "package main\nfunc main() {\n\tprint(6 * 7)\n}\n";
//! let compilation = ifjc::compile(&Source::new("answer.go", text), &Options::default());
//! let program = compilation.program.expect("the source is valid");
//!
//! let mut code = Vec::new();
//! program.write_code(&mut code)?;
//! assert!(code.starts_with(b".IFJcode20\n"));
//!
//! let mut output = Vec::new();
//! let outcome = program.run(&RunOptions::default(), std::io::empty(), &mut output, std::io::sink())?;
//! assert_eq!((outcome.exit_code, &output[..]), (0, &b"42"[..]));
//!
//! let report = ifjc::check(&Source::new("typo.go", text.replace("print", "prnt")), &Options::default());
//! assert_eq!(report.exit_code(), 3);
//! assert_eq!(report.diagnostics()[0].help(), Some("did you mean `print`?"));
//! # Ok::<(), std::io::Error>(())
//! ```

mod code;
mod codegen;
mod diagnostics;
mod fix;
mod front;
pub mod grammar;
mod ir;
mod language;
mod listing;
mod optimize;
mod page;
mod program;
mod source;
mod stages;
mod suggest;
mod vm;

use diagnostics::{Collector, Kind};
pub use diagnostics::{Diagnostic, Explanation, Fix, Format, Label, Report, Severity};
pub use fix::{Fixed, fix, fix_with};
use front::Records;
pub use front::index::{Definition, Index, Role};
pub use language::{Extension, Extensions, Language};
pub use program::Program;
pub use source::{Position, Source, Span};
pub use stages::{Emission, Stage, emit};
pub use vm::{Outcome, RunOptions};

/// How to check and compile.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The source language; IFJ20 by default.
    pub language: Language,
    /// The extensions that are on; all by default.
    pub extensions: Extensions,
    /// Whether to optimise. The diagnostics and the behaviour of the program stay the same.
    pub optimize: bool,
    /// The most errors that a report keeps, and the most warnings; 100 by default.
    pub max_errors: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            language: Language::default(),
            extensions: Extensions::ALL,
            optimize: false,
            max_errors: 100,
        }
    }
}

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
    front::analyze(source, options, Records::default()).diagnostics.finish(source)
}

/// [`check`], and also what each name of the file means. Errors do not prevent that.
pub fn index(source: &Source, options: &Options) -> (Report, Index) {
    let records = Records { index: Some(Index::default()), ..Records::default() };
    let context = front::analyze(source, options, records);
    (context.diagnostics.finish(source), context.records.index.unwrap_or_default())
}

/// Checks a source file and, if it has no error, compiles it.
pub fn compile(source: &Source, options: &Options) -> Compilation {
    let context = front::analyze(source, options, Records::default());
    let report = context.diagnostics.finish(source);
    let program =
        (report.error_count() == 0).then(|| Program::compiled(source, context.ir, options));
    Compilation { report, program }
}

/// Whether a file opens with an IFJcode header, and so is meant for [`load`].
pub fn is_code(source: &Source) -> bool {
    code::load::has_header(source)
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

/// The explanation of every diagnostic of a language, and then of those of the machine.
pub fn explanations(language: Language) -> Vec<Explanation> {
    [language.front_end().catalogue, &code::CATALOGUE]
        .iter()
        .flat_map(|c| c.explanations())
        .collect()
}

/// What an exit code means for a language, or for the machine.
pub fn exit_code_meaning(language: Language, exit_code: u8) -> Option<&'static str> {
    language.front_end().catalogue.meaning(exit_code).or(code::CATALOGUE.meaning(exit_code))
}

/// Runs one level of a recursion over a tree, on a new piece of stack if this one is running
/// out. A chain of operators makes a tree as deep as the chain is long.
#[inline]
fn deep<R>(level: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(128 << 10, 4 << 20, level)
}
