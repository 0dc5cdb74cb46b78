//! The virtual machine.
//!
//! [`step`] executes one instruction and is the definition of the machine. [`fast`] executes
//! runs of instructions that [`fuse`] has joined, but only while nothing unusual happens; it
//! hands everything else, every error included, back to `step`.

mod console;
mod fast;
mod fault;
mod frames;
mod fuse;
mod inspect;
mod machine;
mod native;
mod place;
mod read;
mod report;
mod step;

use std::io;
use std::time::{Duration, Instant};

use console::Console;
pub use console::Streams;
use fault::{Fault, Stop};
use machine::Machine;
pub use report::Origin;

use crate::code::{self, Arithmetic, MEMORY_LIMIT, Width};
use crate::diagnostics::Report;

/// How to run a program.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RunOptions {
    /// Runs IFJcode20 with 32-bit ints, as the course's `ic20int` does.
    pub int32: bool,
    /// Writes each instruction to the log before it is executed.
    pub trace: bool,
    /// Stops the program with exit code 60 once it has executed this many instructions.
    pub max_steps: Option<u64>,
    /// Stops it likewise soon after it has run for this long.
    pub time_limit: Option<Duration>,
}

/// How a run ended.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// The program's exit code.
    pub exit_code: u8,
    /// The instructions executed, every `LABEL` included, as the course's interpreters count.
    pub instructions: u64,
    /// The greatest number of calls that were open at once.
    pub deepest_call: usize,
    /// The run-time error that ended the program, if one did.
    pub failure: Option<Report>,
}

/// The least number of instructions between two measurements of memory.
const SLICE: u64 = 1 << 16;
/// The same under a time limit. One instruction on a huge string is slow.
const TIMED_SLICE: u64 = 1 << 8;

/// Runs a program to its end. Only a failure of the streams is an `Err`.
pub fn run(
    program: &code::Program,
    origin: Origin,
    options: &RunOptions,
    streams: Streams,
) -> io::Result<Outcome> {
    let arithmetic = arithmetic(program, options);
    let mut machine = Machine::new(program, origin.source, arithmetic, Console::new(streams));
    let Err(stop) = execute(&mut machine, options);
    machine.console.flush()?;
    let failure = match stop {
        Stop::Io(error) => return Err(error),
        Stop::Exit(exit_code) => return Ok(outcome(&machine, exit_code, None)),
        Stop::Fault(fault) => report::report(fault, &machine, origin),
    };
    Ok(outcome(&machine, failure.exit_code(), Some(failure)))
}

fn outcome(machine: &Machine, exit_code: u8, failure: Option<Report>) -> Outcome {
    Outcome { exit_code, instructions: machine.steps, deepest_call: machine.deepest_call, failure }
}

fn arithmetic(program: &code::Program, options: &RunOptions) -> Arithmetic {
    let all = program.dialect.arithmetics();
    let narrow = all.iter().find(|arithmetic| options.int32 && arithmetic.width == Width::Bits32);
    *narrow.unwrap_or(&all[0])
}

fn execute(machine: &mut Machine, options: &RunOptions) -> Result<std::convert::Infallible, Stop> {
    let mut plan = fuse::plan(machine);
    let max_steps = options.max_steps.unwrap_or(u64::MAX);
    let (start, least_slice) = (Instant::now(), options.time_limit.map_or(SLICE, |_| TIMED_SLICE));
    loop {
        // Measuring visits every frame, so it happens less often when there are many.
        let slice = least_slice.max(machine.frames.count() as u64 / 8);
        let slice_end = max_steps.min(machine.steps + slice);
        while machine.steps < slice_end {
            if options.trace {
                machine.trace()?;
            } else {
                fast::run(machine, &plan, slice_end, max_steps);
                let places = plan
                    .get_mut(machine.pc)
                    .into_iter()
                    .flat_map(|entry| entry.action.places_mut());
                places.for_each(|place| place.relocate(&mut machine.frames));
            }
            machine.step()?;
        }
        if machine.steps == max_steps && machine.instruction().is_some() {
            return Err(Fault::StepLimit(max_steps).into());
        }
        if machine.instruction().is_none() {
            return Err(Stop::Exit(0));
        }
        if let Some(limit) = options.time_limit.filter(|&limit| start.elapsed() > limit) {
            return Err(Fault::TimeLimit(limit).into());
        }
        if machine.memory() > MEMORY_LIMIT {
            return Err(Fault::MemoryLimit.into());
        }
    }
}
