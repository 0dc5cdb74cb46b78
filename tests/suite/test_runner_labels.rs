//! `ifjc test` neither overlooks a label nor reads into one what it does not say.

#![cfg(unix)]

use pretty_assertions::assert_eq;

use crate::test_runner::{IFJC, assert_fails, program};
use crate::test_runner_layouts::{CODE, GO, UNDEFINED, outcome, test};

#[test]
fn a_note_says_when_only_the_last_line_break_differs() {
    let (with, without) = (program("print(6, \"\\n\")"), program("print(6)"));
    let files = [("a.go", &*with), ("a.out", "6"), ("b.go", &without), ("b.out", "6\n")];
    let notes = ["print a line break at the end of line 1", "print no line break at the end"];
    assert_fails(&test(&files, IFJC, &[]), &notes);
}
