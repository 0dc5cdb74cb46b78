//! The ways in which a run ends.

use std::io;
use std::time::Duration;

use crate::code::meaning::Refusal;
use crate::code::{Failure, Frame, Variable};

pub enum Stop {
    Exit(u8),
    Fault(Fault),
    Io(io::Error),
}

pub enum Fault {
    /// A check of the source language failed.
    Check(Failure),
    Refused(Refusal),
    MissingLabel(Box<str>),
    Redeclared(Variable),
    Undeclared(Variable),
    MissingFrame(Frame),
    Unset(Variable),
    UnsetElement,
    EmptyStack,
    NoCall,
    ExitCode(i64),
    StepLimit(u64),
    TimeLimit(Duration),
    CallDepthLimit,
    MemoryLimit,
    Interrupted,
}

impl From<Refusal> for Fault {
    fn from(refusal: Refusal) -> Self {
        if refusal == Refusal::OutOfMemory { Self::MemoryLimit } else { Self::Refused(refusal) }
    }
}

impl From<Refusal> for Stop {
    fn from(refusal: Refusal) -> Self {
        Self::Fault(refusal.into())
    }
}

impl From<Fault> for Stop {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}
