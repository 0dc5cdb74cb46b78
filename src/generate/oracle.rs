//! What `ifjc` makes of a program.

use std::io;

use super::Recipe;
use crate::diagnostics::Severity;
use crate::driver::{self, program::Program};
use crate::source::Source;
use crate::vm::RunOptions;

/// The most instructions that a generated program runs for.
pub const SHORT_RUN: u64 = 20_000;
/// The most bytes that a program may print for each instruction that it may run.
const OUTPUT_PER_STEP: u64 = 4;
const MAX_OUTPUT: u64 = 4 << 20;
/// The exit code of a run that has passed a limit.
const STOPPED: u8 = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Rejected { exit_code: u8, errors: usize, first_error: &'static str },
    Ran { exit_code: u8, has_output: bool },
}

impl Fate {
    /// There is none if the run passes a limit, or is not as portable as the recipe asks.
    pub fn of(recipe: &Recipe, text: &[u8], input: &[u8], max_steps: u64) -> Option<Self> {
        let compilation = driver::compile(&Source::new("", text), &recipe.options);
        let Some(program) = compilation.program else {
            let report = compilation.report;
            let first_error =
                report.diagnostics().iter().find(|d| d.severity() == Severity::Error)?.name();
            return Some(Self::Rejected {
                exit_code: report.exit_code(),
                errors: report.error_count(),
                first_error,
            });
        };
        Self::of_run(&program, recipe, input, max_steps)
    }

    /// The same, but there is none for an invalid program, which is then found out sooner.
    pub fn of_valid(recipe: &Recipe, text: &[u8], input: &[u8], max_steps: u64) -> Option<Self> {
        let program = driver::compile_if_valid(&Source::new("", text), &recipe.options)?;
        Self::of_run(&program, recipe, input, max_steps)
    }

    /// Whether it ends with the same code, or has the same first error and no more errors.
    pub fn is_like(self, original: Self) -> bool {
        match (self, original) {
            (Self::Ran { exit_code, .. }, Self::Ran { exit_code: old, .. }) => exit_code == old,
            (
                Self::Rejected { exit_code, errors, first_error },
                Self::Rejected { exit_code: old, errors: old_errors, first_error: old_first },
            ) => exit_code == old && first_error == old_first && errors <= old_errors,
            _ => false,
        }
    }

    /// Whether one mistake, and no more, leads to the `wanted` exit code.
    pub fn shows_mistake(self, wanted: u8) -> bool {
        match self {
            Self::Rejected { exit_code, errors, .. } => exit_code == wanted && errors == 1,
            Self::Ran { exit_code, .. } => exit_code == wanted,
        }
    }

    fn of_run(program: &Program, recipe: &Recipe, input: &[u8], max_steps: u64) -> Option<Self> {
        let (int32, is_portable) = (recipe.int32, recipe.is_portable);
        let options =
            RunOptions { int32, is_portable, max_steps: Some(max_steps), ..RunOptions::default() };
        let room = (max_steps * OUTPUT_PER_STEP).min(MAX_OUTPUT) as usize;
        // Writing past its end fails.
        let mut output = io::Cursor::new(vec![0; room].into_boxed_slice());
        let outcome = program.run(&options, input, &mut output, io::sink()).ok()?;
        (outcome.instructions < max_steps && outcome.exit_code != STOPPED).then_some(Self::Ran {
            exit_code: outcome.exit_code,
            has_output: output.position() > 0,
        })
    }
}
