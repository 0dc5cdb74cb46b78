//! Records the end of a run, change by change.
//!
//! The run itself takes the fast path, and only leaves checkpoints behind. The machine is
//! deterministic, so afterwards its last steps can be run again, and watched.

mod checkpoint;
mod recorder;
mod recording;
mod snapshot;
mod tape;

use std::io;

use checkpoint::Checkpoint;
pub use checkpoint::Checkpoints;
use recorder::Recorder;
pub use recording::*;
use tape::Tape;

use super::console::Streams;
use super::machine::Machine;
use super::watch::Watcher;
use super::{Origin, Outcome, RunOptions};
use crate::code::{self, Arithmetic};

/// So many steps are kept.
pub const WINDOW: u64 = 100_000;

/// A run that has ended, and can be recorded in any detail.
pub struct Replay<'a> {
    program: &'a code::Program,
    origin: Origin<'a>,
    arithmetic: Arithmetic,
    checkpoint: Checkpoint,
    input: Tape,
    /// How many instructions were executed in full.
    finished: u64,
    /// Whether one more was begun, and ended the run.
    has_last_step: bool,
}

/// [`run`](super::run), which can then be replayed however it has ended.
pub fn run<'a>(
    program: &'a code::Program,
    origin: Origin<'a>,
    options: &RunOptions,
    Streams { input, output, log }: Streams,
) -> (io::Result<Outcome>, Replay<'a>) {
    let (input_tape, output_tape) = (Tape::default(), Tape::default());
    let streams = Streams {
        input: &mut input_tape.reader(input),
        output: &mut output_tape.writer(output),
        log,
    };
    let arithmetic = super::arithmetic(program, options);
    let mut machine =
        Machine::new(program, origin.source, arithmetic, streams, options.line_buffered);
    let mut checkpoints = Checkpoints::new(&machine, &input_tape, &output_tape);
    let outcome = super::run_to_end(&mut machine, origin, options, Some(&mut checkpoints));
    let (has_last_step, finished) =
        (machine.is_mid_step, machine.steps - u64::from(machine.is_mid_step));
    let checkpoint = checkpoints.at_or_before(finished.saturating_sub(WINDOW));
    let input = input_tape.clone();
    (outcome, Replay { program, origin, arithmetic, checkpoint, input, finished, has_last_step })
}

impl Replay<'_> {
    pub fn record(&self, detail: Detail) -> Recording {
        let (input, output) = self.checkpoint.tapes(&self.input);
        let unread = self.input.since(input.length());
        let streams = Streams {
            input: &mut input.reader(&unread[..]),
            output: &mut output.writer(io::sink()),
            log: &mut io::sink(),
        };
        let mut machine =
            Machine::new(self.program, self.origin.source, self.arithmetic, streams, false);
        self.checkpoint.restore(&mut machine);
        // It ends at the limit, as the original run got further.
        let skip = RunOptions {
            max_steps: Some(self.finished.saturating_sub(WINDOW)),
            ..RunOptions::default()
        };
        let _ = super::execute(&mut machine, &skip, &mut [], None);

        let mut recorder = Recorder::new(&mut machine, detail, &input, &output);
        let watch = RunOptions { max_steps: Some(self.finished), ..RunOptions::default() };
        let _ =
            super::execute(&mut machine, &watch, &mut [&mut recorder as &mut dyn Watcher], None);
        recorder.into_recording(&machine, self.has_last_step)
    }
}
