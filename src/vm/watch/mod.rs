//! What follows a run instruction by instruction. While anything does, the fast path is off.

mod portable;
mod profile;
mod trace;

use std::io;

pub use portable::Portable;
pub use profile::Profile;
pub use trace::Trace;

use super::machine::Machine;
use crate::code::Op;

pub trait Watcher {
    /// `op`, at the machine's `pc`, is about to be executed.
    fn before(&mut self, machine: &mut Machine, op: Op) -> io::Result<()>;

    /// It was executed, and the program goes on.
    fn after(&mut self, machine: &mut Machine, op: Op) -> io::Result<()>;

    /// The run has ended, in whatever way.
    fn finish(&mut self, machine: &mut Machine) -> io::Result<()>;
}
