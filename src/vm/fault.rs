//! The ways in which a run ends.

use std::io;
use std::time::Duration;

use crate::code::meaning::Refusal;
use crate::code::{Failure, Frame, Symbol, Value, Variable};

pub enum Stop {
    Exit(u8),
    Fault(Fault),
    Io(io::Error),
}

pub enum Fault {
    /// A check of the source language failed.
    Check(Failure),
    Refused(Refusal, Box<[Value]>),
    MissingLabel(Symbol),
    Redeclared(Variable),
    Undeclared(Variable),
    MissingFrame(Frame),
    Unset(Variable),
    EmptyStack,
    NoCall,
    ExitCode(i64),
    StepLimit(u64),
    TimeLimit(Duration),
    CallDepthLimit,
    MemoryLimit,
}

impl Fault {
    pub fn refused<const N: usize>(refusal: Refusal, operands: [Value; N]) -> Self {
        match refusal {
            Refusal::OutOfMemory => Self::MemoryLimit,
            _ => Self::Refused(refusal, operands.into()),
        }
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
