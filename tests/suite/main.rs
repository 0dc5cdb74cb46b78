//! The tests that use the library and the binary from outside. They make one program, so that
//! they share their helpers and are linked once.

mod catalogue;
mod command_line;
mod differential;
mod limits;
mod robustness;
mod samples;
mod support;
