//! A program that is ready to be written out or run.

use std::borrow::Cow;
use std::io::{self, Read, Write};

use crate::code::text;
use crate::diagnostics::Catalogue;
use crate::languages::front_end;
use crate::options::{Language, Options};
use crate::source::Source;
use crate::vm::{self, Origin, Outcome, RunOptions, Streams};
use crate::{code, codegen, ir, optimize, pages};

/// A compiled or loaded program.
#[derive(Debug)]
pub struct Program {
    source: Source,
    catalogue: &'static Catalogue,
    form: Form,
}

#[derive(Debug)]
enum Form {
    /// Plain code is generated when it is needed, so that writing it takes little memory.
    Tree(ir::Program),
    Instructions(code::Program),
}

impl Program {
    pub(super) fn compiled(source: &Source, ir: ir::Program, options: &Options) -> Self {
        let catalogue = front_end(options.language).catalogue;
        let form = if options.optimize {
            let code = codegen::generate(&ir);
            drop(ir);
            Form::Instructions(optimize::optimize(code))
        } else {
            Form::Tree(ir)
        };
        Self { source: source.clone(), catalogue, form }
    }

    pub(super) fn loaded(source: &Source, code: code::Program) -> Self {
        Self { source: source.clone(), catalogue: &code::CATALOGUE, form: Form::Instructions(code) }
    }

    /// Whether this is code for the machine that the programs of `language` run on.
    pub fn targets(&self, language: Language) -> bool {
        self.dialect() == front_end(language).dialect
    }

    /// Writes the program as IFJcode. The same source and options always give the same bytes.
    ///
    /// # Errors
    ///
    /// Fails if `out` does, and with [`io::ErrorKind::Unsupported`] for a language that is
    /// [only run](Language::has_ifjcode).
    pub fn write_code(&self, out: impl Write) -> io::Result<()> {
        if self.dialect() == code::Dialect::Native {
            return Err(io::Error::new(io::ErrorKind::Unsupported, "this program can only be run"));
        }
        let mut file = text::File::new(out, self.dialect(), &self.source);
        match &self.form {
            Form::Tree(ir) => codegen::stream(ir, |part| file.write(part))?,
            Form::Instructions(code) => file.write(code)?,
        }
        file.finish()
    }

    /// Runs the program to its end. `log` gets the trace and what `DPRINT` and `BREAK` print.
    ///
    /// # Errors
    ///
    /// Fails only if one of the streams does. A run-time error is part of the [`Outcome`].
    pub fn run(
        &self,
        options: &RunOptions,
        mut input: impl Read,
        mut output: impl Write,
        mut log: impl Write,
    ) -> io::Result<Outcome> {
        let streams = Streams { input: &mut input, output: &mut output, log: &mut log };
        vm::run(&self.code(), self.origin(), options, streams)
    }

    /// [`Program::run`], and a self-contained web page that steps through the run's last 100,000
    /// instructions. There is a page however the run ends.
    pub fn record(
        &self,
        options: &RunOptions,
        mut input: impl Read,
        mut output: impl Write,
        mut log: impl Write,
    ) -> (io::Result<Outcome>, String) {
        let (code, origin) = (self.code(), self.origin());
        let streams = Streams { input: &mut input, output: &mut output, log: &mut log };
        let (outcome, replay) = vm::record::run(&code, origin, options, streams);
        let page = pages::stepper::render(&replay, &code, origin, &outcome);
        (outcome, page)
    }

    fn code(&self) -> Cow<'_, code::Program> {
        match &self.form {
            Form::Tree(ir) => Cow::Owned(codegen::generate(ir)),
            Form::Instructions(code) => Cow::Borrowed(code),
        }
    }

    fn origin(&self) -> Origin<'_> {
        Origin { source: &self.source, catalogue: self.catalogue }
    }

    fn dialect(&self) -> code::Dialect {
        match &self.form {
            Form::Tree(ir) => ir.dialect,
            Form::Instructions(code) => code.dialect,
        }
    }
}
