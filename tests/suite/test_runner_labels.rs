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

#[test]
fn an_empty_output_says_nothing_about_the_exit_code() {
    let files = [("bad.go", UNDEFINED), ("bad.out", ""), ("loud.go", GO), ("loud.out", "")];
    let files = [&files[..], &[("loud.in", "4")]].concat();
    assert!(outcome(&test(&files, IFJC, &[])).ends_with("; loud.go; 1 1 0"));
    assert_fails(&test(&files, "echo .IFJcode20", &[]), &["should exit with 3"]);

    let scripts =
        ["exit 3", "echo .IFJcode24; echo EXIT int@7", "echo .IFJcode24; echo WRITE int@1"];
    let files = ["a.zig", "b.zig", "c.zig"].into_iter().zip(scripts);
    let files: Vec<_> = files.chain(["a.out", "b.out", "c.out"].map(|name| (name, ""))).collect();
    assert!(outcome(&test(&files, "sh", &[])).ends_with("; c.zig; 1 1 1"));
}
