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

// The floors, from the lowest up; `docs/architecture.md` says what each may use.
mod diagnostics;
mod listing;
mod options;
mod source;
mod stack;

mod code;
mod ir;

mod front;

mod codegen;
mod languages;
mod optimize;
mod vm;

mod pages;

mod driver;

pub mod generate;
pub mod grammar;

pub use code::load::{CodeChoices, CodeIndex, CodeLabel, InstructionHelp};
pub use diagnostics::{Diagnostic, Explanation, Fix, Format, Label, Report, Severity};
pub use driver::explain::{exit_code_meaning, explanations};
pub use driver::fix::{Fixed, fix, fix_with};
pub use driver::program::Program;
pub use driver::rename::{RenameError, rename};
pub use driver::stages::{Emission, Stage, emit};
pub use driver::{Compilation, check, compile, index, is_code, load};
pub use front::index::{Definition, Index, Role};
pub use options::{Extension, Extensions, Language, Options};
pub use source::{Position, Source, Span};
pub use vm::{Outcome, RunOptions};
