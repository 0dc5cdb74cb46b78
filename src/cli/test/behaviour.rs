//! What becomes of a program: it is rejected, or it runs.

use std::io::{self, Write};

use ifjc::{Options, Program, Report, RunOptions, Source};

use super::Limits;

/// The machine's exit code for a run that it has to stop.
const STOPPED: u8 = 60;

pub enum Behaviour {
    Rejected(Report),
    Ran(Run),
}

pub struct Run {
    pub output: Vec<u8>,
    pub exit_code: u8,
    pub instructions: u64,
    pub failure: Option<Report>,
    /// The limit that ended the run early, in words.
    pub stopped_by: Option<String>,
}

impl Behaviour {
    /// The behaviour that ifjc gives a program.
    pub fn of(source: &Source, options: &Options, input: &[u8], limits: Limits) -> Self {
        let compilation = ifjc::compile(source, options);
        match compilation.program {
            Some(program) => Self::Ran(Run::of(&program, input, limits)),
            None => Self::Rejected(compilation.report.without_warnings()),
        }
    }

    pub fn run(&self) -> Option<&Run> {
        match self {
            Self::Rejected(_) => None,
            Self::Ran(run) => Some(run),
        }
    }

    pub fn exit_code(&self) -> u8 {
        match self {
            Self::Rejected(report) => report.exit_code(),
            Self::Ran(run) => run.exit_code,
        }
    }
}

impl Run {
    pub fn of(program: &Program, input: &[u8], limits: Limits) -> Self {
        let mut options = RunOptions::default();
        (options.int32, options.max_steps, options.time_limit) =
            (limits.int32, Some(limits.max_steps), Some(limits.timeout));
        let mut output = Capped { bytes: Vec::new(), cap: limits.max_output };
        // Of the three streams, only the output can fail.
        let Ok(outcome) = program.run(&options, input, &mut output, io::sink()) else {
            let stopped_by =
                Some(format!("the limit of {} bytes of output is used up", limits.max_output));
            return Self {
                output: output.bytes,
                exit_code: STOPPED,
                instructions: 0,
                failure: None,
                stopped_by,
            };
        };
        let stop = outcome.failure.as_ref().filter(|_| outcome.exit_code == STOPPED);
        Self {
            stopped_by: stop
                .and_then(|report| Some(report.diagnostics().first()?.message().into())),
            output: output.bytes,
            exit_code: outcome.exit_code,
            instructions: outcome.instructions,
            failure: outcome.failure,
        }
    }
}

struct Capped {
    bytes: Vec<u8>,
    cap: u64,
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
