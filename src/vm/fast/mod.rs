//! The fast path: the program as three-address actions on slots.
//!
//! An action stands for one instruction or for several. It either happens whole, or declines and
//! changes nothing that a program could see, so that [`Machine::step`] can take over. Every error
//! goes that way.
//!
//! [`Machine::step`]: super::machine::Machine::step

mod action;
mod cells;
mod plan;
mod run;
#[cfg(test)]
mod tests;
mod verify;

pub use plan::plan;
pub use run::run;
