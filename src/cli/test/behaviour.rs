//! What becomes of a program: it is rejected, or it runs.

use std::io::{self, Write};

use ifjc::{Format, Program, Report, RunOptions};

use super::Limits;
use super::excerpt::messages;
use super::process::{Ending, Finished};
use super::verdict::{Mishap, Work};

/// The machine's exit code for a run that it has to stop.
const STOPPED: u8 = 60;

pub enum Behaviour {
    Rejected(Report),
    Ran(Run),
}

pub struct Run {
    pub output: Vec<u8>,
    pub exit_code: i32,
    /// Only our own machine counts it.
    pub work: Option<Work>,
    /// What the interpreter said.
    pub messages: String,
    /// What ended the run early, also in words.
    pub stopped_by: Option<(Mishap, String)>,
}

impl Behaviour {
    pub fn finished_run(&self) -> Option<&Run> {
        match self {
            Self::Ran(run) if run.stopped_by.is_none() => Some(run),
            _ => None,
        }
    }

    pub fn rejection(&self) -> Option<&Report> {
        match self {
            Self::Rejected(report) => Some(report),
            Self::Ran(_) => None,
        }
    }

    /// The limit that ended its run, in words.
    pub fn limit(&self) -> Option<&str> {
        match self {
            Self::Ran(Run { stopped_by: Some((_, limit)), .. }) => Some(limit),
            _ => None,
        }
    }
}

impl Run {
    pub fn of(program: &Program, input: &[u8], limits: Limits) -> Self {
        let mut output = Capped::new(limits);
        // Of the three streams, only the output can fail.
        let Ok(outcome) = program.run(&limits.run_options(), input, &mut output, io::sink()) else {
            let limit = format!("the limit of {} bytes of output is used up", limits.max_output);
            return Self {
                output: output.bytes,
                exit_code: STOPPED.into(),
                work: None,
                messages: String::new(),
                stopped_by: Some((Mishap::Flood, limit)),
            };
        };
        let stop = outcome.failure.as_ref().filter(|_| outcome.exit_code == STOPPED);
        Self {
            stopped_by: stop.and_then(|report| {
                Some((Mishap::Timeout, report.diagnostics().first()?.message().into()))
            }),
            output: output.bytes,
            exit_code: outcome.exit_code.into(),
            work: Some(Work { instructions: outcome.instructions, cost: outcome.cost }),
            messages: outcome
                .failure
                .map(|report| report.render(Format::Human))
                .unwrap_or_default(),
        }
    }
}

impl From<Finished> for Run {
    fn from(interpreter: Finished) -> Self {
        let (exit_code, stopped_by) = match interpreter.ending {
            Ending::Exit(code) => (code, None),
            Ending::Abnormal(mishap, what) => {
                (STOPPED.into(), Some((mishap, format!("the interpreter {what}"))))
            }
        };
        let messages = messages(&interpreter.stderr);
        Self { output: interpreter.stdout, exit_code, work: None, messages, stopped_by }
    }
}

impl Limits {
    pub fn run_options(self) -> RunOptions {
        let mut options = RunOptions::default();
        (options.int32, options.max_steps, options.time_limit) =
            (self.int32, Some(self.max_steps), Some(self.timeout));
        options
    }
}

/// An output that fails at the limit.
pub struct Capped {
    bytes: Vec<u8>,
    cap: u64,
}

impl Capped {
    pub fn new(limits: Limits) -> Self {
        Self { bytes: Vec::new(), cap: limits.max_output }
    }
}

impl Write for Capped {
    fn write(&mut self, more: &[u8]) -> io::Result<usize> {
        if (self.bytes.len() + more.len()) as u64 > self.cap {
            return Err(io::ErrorKind::QuotaExceeded.into());
        }
        self.bytes.write(more)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
