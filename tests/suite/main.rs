//! The tests that use the library and the binary from outside. They make one program, so that
//! they share their helpers and are linked once.

#![allow(clippy::unwrap_used, reason = "a panic is how a test fails")]

mod catalogue;
mod command_line;
mod differential;
mod fix;
mod floors;
mod grammar;
mod graphviz;
mod latex;
mod limits;
mod lsp;
mod machine;
mod notations;
mod optimizer;
mod output;
mod page;
mod precedence;
mod precedence_check;
mod robustness;
mod samples;
mod slips;
mod stepper;
mod support;
mod test_runner;
