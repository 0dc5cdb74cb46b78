//! Compares us with the real compilers of the languages that ours are subsets of.

mod cpp;
mod go;
mod lua;
