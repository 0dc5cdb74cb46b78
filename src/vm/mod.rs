//! The virtual machine.
//!
//! [`step`] executes one instruction and is the definition of the machine. [`fast`] does the same
//! in less time, but only while nothing unusual happens.

mod arrays;
mod console;
mod fast;
mod fault;
mod frames;
mod inspect;
mod machine;
mod native;
mod read;
pub mod record;
mod report;
mod step;
mod watch;

use std::convert::Infallible;
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

pub use console::Streams;
use fault::{Fault, Stop};
use machine::Machine;
use record::Checkpoints;
pub use report::Origin;
use watch::{Portable, Profile, Trace, Watcher};

use crate::code::{self, Arithmetic, Width};
use crate::diagnostics::Report;

/// How to run a program.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RunOptions {
    /// Runs IFJcode20 with 32-bit ints, as the course's `ic20int` does.
    pub int32: bool,
    /// Writes each instruction to the log, with the values that it reads and writes.
    pub trace: bool,
    /// Writes the cost of each function, and of the dearest lines, to the log at the end.
    pub profile: bool,
    /// Passes the output on after each line, as a terminal needs.
    pub line_buffered: bool,
    /// Stops the program with exit code 60 once it has executed this many instructions.
    pub max_steps: Option<u64>,
    /// Stops it likewise soon after it has run for this long.
    pub time_limit: Option<Duration>,
    /// Stops it with exit code 130 soon after this is set, or if a stream then fails.
    pub interrupt: Option<Arc<AtomicBool>>,
    /// Makes the run an `Err` where correct compilers could differ, as on an overflow.
    pub(crate) is_portable: bool,
}

impl RunOptions {
    fn is_interrupted(&self) -> bool {
        self.interrupt.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
    }
}

/// How a run ended.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// The program's exit code.
    pub exit_code: u8,
    /// The instructions executed, every `LABEL` included, as the course's interpreters count.
    pub instructions: u64,
    /// Their weighted cost, by which the course's speed contest ranks.
    pub cost: u64,
    /// The greatest number of calls that were open at once.
    pub deepest_call: usize,
    /// The run-time error that ended the program, if one did.
    pub failure: Option<Report>,
}

/// About so many instructions run between two looks at the limits.
const SLICE: u64 = 1 << 16;
/// The same where someone waits for the end. One instruction on a huge string is slow.
const SHORT_SLICE: u64 = 1 << 10;
/// Output waits no longer than this, so little is lost even if the process is killed.
const FLUSH_INTERVAL: Duration = Duration::from_millis(100);

/// Runs a program to its end. Only a failure of the streams is an `Err`.
pub fn run(
    program: &code::Program,
    origin: Origin,
    options: &RunOptions,
    streams: Streams,
) -> io::Result<Outcome> {
    let arithmetic = arithmetic(program, options);
    let mut machine =
        Machine::new(program, origin.source, arithmetic, streams, options.line_buffered);
    run_to_end(&mut machine, origin, options, None)
}

fn run_to_end(
    machine: &mut Machine,
    origin: Origin,
    options: &RunOptions,
    checkpoints: Option<&mut Checkpoints>,
) -> io::Result<Outcome> {
    let (mut trace, mut profile, mut portable) = (Trace::default(), Profile::default(), Portable);
    let mut watchers: Vec<&mut dyn Watcher> = Vec::new();
    watchers.extend(options.trace.then_some(&mut trace as _));
    watchers.extend(options.is_portable.then_some(&mut portable as _));
    watchers.extend(options.profile.then_some(&mut profile as _));

    let Err(stop) = execute(machine, options, &mut watchers, checkpoints);
    watchers.iter_mut().try_for_each(|watcher| watcher.finish(machine))?;
    machine.console.flush()?;
    let fault = match stop {
        Stop::Exit(exit_code) => return Ok(outcome(machine, exit_code, None)),
        Stop::Io(_) if options.is_interrupted() => Fault::Interrupted,
        Stop::Io(error) => return Err(error),
        Stop::Fault(fault) => fault,
    };
    let failure = report::report(fault, machine, origin);
    Ok(outcome(machine, failure.exit_code(), Some(failure)))
}

fn outcome(machine: &Machine, exit_code: u8, failure: Option<Report>) -> Outcome {
    let &Machine { steps, cost, deepest_call, .. } = machine;
    Outcome { exit_code, instructions: steps, cost, deepest_call, failure }
}

fn arithmetic(program: &code::Program, options: &RunOptions) -> Arithmetic {
    let all = program.dialect.rules().arithmetics;
    let narrow = all.iter().find(|arithmetic| options.int32 && arithmetic.width == Width::Bits32);
    *narrow.unwrap_or(&all[0])
}

fn execute(
    machine: &mut Machine,
    options: &RunOptions,
    watchers: &mut [&mut dyn Watcher],
    mut checkpoints: Option<&mut Checkpoints>,
) -> Result<Infallible, Stop> {
    let plan = watchers.is_empty().then(|| fast::plan(machine));
    let max_steps = options.max_steps.unwrap_or(u64::MAX);
    let slice = options.time_limit.map_or(SLICE, |_| SHORT_SLICE);
    let (start, mut last_flush) = (Instant::now(), Duration::ZERO);
    loop {
        let slice_end = max_steps.min(machine.steps + slice);
        while machine.steps < slice_end {
            match &plan {
                Some(plan) => {
                    fast::run(machine, plan, slice_end, max_steps);
                    machine.step()?;
                }
                None => watched_step(machine, watchers)?,
            }
        }
        let now = start.elapsed();
        check_limits(machine, options, now)?;
        if let Some(checkpoints) = &mut checkpoints {
            checkpoints.offer(machine)?;
        }
        if now > last_flush + FLUSH_INTERVAL {
            machine.console.flush()?;
            last_flush = now;
        }
    }
}

fn watched_step(machine: &mut Machine, watchers: &mut [&mut dyn Watcher]) -> Result<(), Stop> {
    let op = machine.instruction().ok_or(Stop::Exit(0))?.op;
    watchers.iter_mut().try_for_each(|watcher| watcher.before(machine, op))?;
    machine.step()?;
    Ok(watchers.iter_mut().try_for_each(|watcher| watcher.after(machine, op))?)
}

fn check_limits(machine: &mut Machine, options: &RunOptions, time: Duration) -> Result<(), Stop> {
    machine.instruction().ok_or(Stop::Exit(0))?;
    let fault = match options.time_limit {
        _ if options.max_steps == Some(machine.steps) => Fault::StepLimit(machine.steps),
        _ if options.is_interrupted() => Fault::Interrupted,
        Some(limit) if time > limit => Fault::TimeLimit(limit),
        _ => return Ok(machine.make_room(0)?),
    };
    Err(fault.into())
}
