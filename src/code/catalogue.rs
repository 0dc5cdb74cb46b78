//! The exit codes of the machine.

use crate::diagnostics::Kind::*;
use crate::diagnostics::{Catalogue, ExitCode, Page, Precedence};

pub static CATALOGUE: Catalogue = Catalogue {
    precedence: Precedence::FirstInSource,
    page: Page::new("IFJcode", include_str!("../../docs/diagnostics/ifjcode.md")),
    exit_codes: &[
        ExitCode {
            code: 50,
            meaning: "a bad command line of the course's interpreter",
            kinds: &[],
        },
        ExitCode {
            code: 51,
            meaning: "malformed IFJcode",
            kinds: &[MissingHeader, UnknownInstruction, OperandCount, MalformedOperand],
        },
        ExitCode {
            code: 52,
            meaning: "a label or variable that is missing or defined twice",
            kinds: &[DuplicateLabel, MissingLabel, RedeclaredVariable],
        },
        ExitCode { code: 53, meaning: "operands of the wrong type", kinds: &[OperandType] },
        ExitCode { code: 54, meaning: "no such variable", kinds: &[UndeclaredVariable] },
        ExitCode { code: 55, meaning: "no such frame", kinds: &[MissingFrame] },
        ExitCode { code: 56, meaning: "a missing value", kinds: &[MissingValue] },
        ExitCode { code: 57, meaning: "an operand with a wrong value", kinds: &[OperandValue] },
        ExitCode {
            code: 58,
            meaning: "a wrong index or character",
            kinds: &[StringIndex, ArrayIndex],
        },
        ExitCode {
            code: 60,
            meaning: "a limit of the machine",
            kinds: &[StepLimit, TimeLimit, CallDepthLimit, MemoryLimit],
        },
        ExitCode { code: 130, meaning: "the run was interrupted", kinds: &[Interrupted] },
        ExitCode::warnings(&[UnknownLabel]),
    ],
};
