//! What came of a case.

use std::time::Duration;

use super::case::Case;

pub struct Judged {
    pub case: Case,
    pub category: Category,
    pub verdict: Verdict,
    /// What ifjc would give, if the labels say otherwise.
    pub dissent: Option<String>,
    pub time: Duration,
}

/// What a case tests, as the course groups them.
#[derive(Clone, Copy, PartialEq, Eq, strum::Display, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Category {
    Lexical,
    Syntax,
    Semantic,
    Run,
}

pub enum Verdict {
    /// With the work of the tested code and that of ours, where both were counted.
    Passed(Vec<[Work; 2]>),
    Failed(Fault),
    Skipped(Skip, String),
}

#[derive(Clone, Copy)]
pub struct Work {
    pub instructions: u64,
    pub cost: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Skip {
    /// Neither a label nor ifjc says what is right.
    NoExpectation,
    Extension,
}

pub struct Fault {
    pub kind: FaultKind,
    /// One line.
    pub reason: String,
    /// Whole lines, to which a caller may add.
    pub details: String,
    /// The index of the case's run that showed it.
    pub run: usize,
    /// What that run was given.
    pub input: Vec<u8>,
    /// What the compiler wrote.
    pub code: Vec<u8>,
    /// It shrinks like another failure, whose details are enough for a summary.
    pub is_repeat: bool,
}

/// The way in which a case fails. Two programs with the same kind may show the same bug.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FaultKind {
    /// A file of the case cannot be read, so the compiler is not to blame.
    Unreadable,
    Compiler(Mishap),
    WronglyAccepted {
        expected: u8,
    },
    WronglyRejected {
        actual: i32,
    },
    WrongExitCode {
        expected: u8,
        actual: i32,
    },
    MalformedCode,
    WrongHeader,
    RunStopped(Mishap),
    RunExited {
        actual: i32,
    },
    OutputDiffers,
}

/// An end without an exit code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mishap {
    Crash,
    /// It used up its time, its instructions or its memory.
    Timeout,
    Flood,
}

impl Judged {
    pub fn fault(&self) -> Option<&Fault> {
        match &self.verdict {
            Verdict::Failed(fault) => Some(fault),
            _ => None,
        }
    }

    /// The reason of a failure or a skip, and all else that there is to say, in whole lines.
    pub fn explanation(&self) -> String {
        let text = match &self.verdict {
            Verdict::Passed(_) => String::new(),
            Verdict::Failed(fault) => format!("{}\n{}", fault.reason, fault.details),
            Verdict::Skipped(_, reason) => format!("{reason}\n"),
        };
        let note = self.dissent.as_ref().map(|ours| format!("the label counts, but {ours}\n"));
        text + &note.unwrap_or_default()
    }

    pub fn skip(&self) -> Option<Skip> {
        match self.verdict {
            Verdict::Skipped(skip, _) => Some(skip),
            _ => None,
        }
    }
}

impl FaultKind {
    pub fn is_about_exit_code(self) -> bool {
        matches!(
            self,
            Self::WronglyAccepted { .. }
                | Self::WronglyRejected { .. }
                | Self::WrongExitCode { .. }
                | Self::RunExited { .. }
        )
    }
}

impl Fault {
    pub fn new(kind: FaultKind, reason: impl Into<String>, details: impl Into<String>) -> Self {
        Self {
            is_repeat: false,
            kind,
            reason: reason.into(),
            details: details.into(),
            run: 0,
            input: Vec::new(),
            code: Vec::new(),
        }
    }
}
