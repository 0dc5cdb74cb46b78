//! A program to test, with all that is known about it. It need not come from a file.

use ifjc::{Options, Source};

use super::labels::Labels;

#[derive(Clone)]
pub struct Case {
    /// Safe to print.
    pub name: String,
    /// As it was saved, which is how the compiler gets it.
    pub source: Vec<u8>,
    /// There are none for a language that ifjc lacks.
    pub options: Option<Options>,
    /// At least one.
    pub runs: Vec<Example>,
    /// Why the case cannot be tried.
    pub obstacle: Option<Obstacle>,
    /// The arguments of `ifjc test` that find it again; none if it is only in memory.
    pub selection: Vec<String>,
}

/// An input, and what is said to come of it.
#[derive(Clone, Default)]
pub struct Example {
    /// Tells the runs of one program apart.
    pub name: String,
    pub input: Vec<u8>,
    pub labels: Labels,
}

#[derive(Clone)]
pub enum Obstacle {
    /// One of its files cannot be read.
    Unreadable(String),
    /// It is meant for compilers with other extensions.
    NotMeant(String),
}

impl Case {
    /// A case with one run and no labels, so ifjc is the oracle.
    pub fn new(name: String, source: Vec<u8>, options: Options, input: Vec<u8>) -> Self {
        let runs = vec![Example { input, ..Example::default() }];
        Self { name, source, options: Some(options), runs, obstacle: None, selection: Vec::new() }
    }

    pub fn decoded(&self) -> Source {
        Source::new(&self.name, self.source.clone())
    }
}
