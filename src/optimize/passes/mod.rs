//! The passes, a file for each. Their order is in [`improve`](super::improve).

pub mod bounds;
pub mod branches;
pub mod cleanup;
pub mod constants;
pub mod dead_code;
pub mod dead_functions;
pub mod dead_loops;
pub mod globals;
pub mod hoist;
pub mod inline;
pub mod nil_checks;
pub mod numbering;
pub mod parameters;
pub mod peel;
pub mod reassociate;
pub mod rotate;
pub mod tail_calls;
pub mod tails;
pub mod threading;
pub mod unroll;
pub mod writes;

mod algebra;
mod range;
