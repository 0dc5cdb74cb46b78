//! The public verbs, each of which takes a file through the stages below.

pub mod explain;
pub mod fix;
pub mod program;
pub mod rename;
pub mod stages;
mod verbs;

pub use verbs::{Compilation, check, compile, compile_if_valid, index, is_code, load};
