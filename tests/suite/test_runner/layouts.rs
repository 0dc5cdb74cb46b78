//! `ifjc test` on folders as students lay them out. With `cat` for a compiler, IFJcode stands for a
//! language that we lack.

use pretty_assertions::assert_eq;

use super::{IFJC, assert_fails, program};
use crate::support::{Call, Folder};

/// Prints twice the number that it reads.
pub const CODE: &str = ".IFJcode24\nDEFVAR GF@n\nREAD GF@n int\nADD GF@n GF@n GF@n\nWRITE GF@n\n";
pub const GO: &str = "package main\nfunc main() {\nn, _ := inputi()\nprint(12 / n)\n}\n";
pub const UNDEFINED: &str = "package main\nfunc main() {\nprint(x)\n}\n";

pub fn test(files: &[(&str, &str)], compiler: &str, flags: &[&str]) -> Call {
    let clutter = [("README.txt", "package main\n"), ("run", "#!/bin/sh\n"), ("all.py", "x = 1\n")];
    let folder = Folder::with(&[files, &clutter].concat());
    folder.ifjc(&[&["test", ".", "--compiler", compiler], flags].concat())
}

/// The layout, the names of the failures, and the counts of passed, failed and skipped cases.
pub fn outcome(call: &Call) -> String {
    let lines = || call.stdout.lines();
    let layout = lines().next().and_then(|line| line.split("layout: ").nth(1));
    let failed = lines().filter_map(|line| line.strip_prefix("FAIL ")?.split(':').next());
    let total = lines().find_map(|line| line.strip_prefix("total")).unwrap_or(&call.stderr);
    let total = total.split_whitespace().collect::<Vec<_>>().join(" ");
    format!("{}; {}; {total}", layout.unwrap_or_default(), failed.collect::<Vec<_>>().join(" "))
}

#[test]
fn labels_beside_the_program_have_many_endings() {
    for (input, output, exit) in [
        ("in", "out", "exit"),
        ("stdin", "ref", "ret"),
        ("go.in", "expected", "rc"),
        ("in.txt", "output", "RC"),
    ] {
        let names = [
            format!("a.{input}"),
            format!("a.{output}"),
            format!("b.{output}"),
            format!("c.{exit}"),
        ];
        let labels = names.iter().map(String::as_str).zip([
            "\u{FEFF}4\r\n",
            "\u{FEFF}3",
            "7",
            "\u{FEFF}5 3\r\n",
        ]);
        let files: Vec<_> =
            labels.chain([("a.go", GO), ("b.go", GO), ("c.go", UNDEFINED)]).collect();
        let call = test(&files, IFJC, &[]);
        assert_eq!(
            (&*outcome(&call), &*call.stderr),
            ("files beside the program; b.go; 2 1 0", "")
        );
    }
}

#[test]
fn a_folder_may_hold_one_case_with_several_runs() {
    let files = [
        ("x/good/prog", GO),
        ("x/good/in", "4"),
        ("x/good/out", "3"),
        ("x/good/ret", "0"),
        ("x/bare/program.txt", GO),
        ("x/bare/description.txt", "Divides."),
        ("x/empty/prog", UNDEFINED),
        ("x/empty/output", ""),
        ("x/empty/return", "3"),
        ("y/program.src", GO),
        ("y/input1", "4"),
        ("y/output1", "3"),
        ("y/input2", "6"),
        ("y/output2", "3"),
    ];
    let call = test(&files, IFJC, &[]);
    assert_eq!(outcome(&call), "a folder for each case; y/program.src; 3 1 0");
    assert_fails(
        &call,
        &["4 programs in ifj20", "with input2, the output differs", "would print as line 1: 2"],
    );
}

#[test]
fn twin_folders_of_another_year_are_tested_by_their_labels() {
    for ending in ["zig", "txt", "ifj24"] {
        let [a, b, c] = ["in/deep/a", "in/b", "in/c"].map(|name| format!("{name}.{ending}"));
        let files = [
            (&*a, CODE),
            ("in/deep/a.in", "2"),
            ("ref/deep/a.ref", "4"),
            ("out/deep/a.out", "stale"),
            (&*b, CODE),
            ("in/b.in", "2"),
            ("ref/b.txt", "5"),
            (&*c, CODE),
            ("in/c.in", "2"),
        ];
        let call = test(&files, "cat", &[]);
        assert_eq!(outcome(&call), format!("files beside the program, twin folders; {b}; 1 1 1"));
        assert!(call.stderr.contains("named like labels: out/deep/a.out;"), "{}", call.stderr);
    }
}

#[test]
fn a_number_in_a_name_is_an_exit_code_unless_it_counts() {
    let exits = ".IFJcode25\nEXIT int@25\n";
    let files =
        [("a_25.txt", exits), ("b_0.txt", exits), ("sub/c_3.txt", exits), ("plan.txt", "more")];
    assert_eq!(
        outcome(&test(&files, "cat", &[])),
        "the exit code in the name; b_0.txt sub/c_3.txt; 1 2 0"
    );
    let files = [("a_3.go", UNDEFINED), ("b_9.go", GO), ("b_9.in", "0"), ("c_5.go", UNDEFINED)];
    assert!(outcome(&test(&files, IFJC, &[])).ends_with("name; c_5.go; 2 1 0"));

    let counted = [("t_1.go", GO), ("t_2.go", GO), ("t_3.go", UNDEFINED)];
    assert_eq!(outcome(&test(&counted, IFJC, &[])), "no labels; ; 3 0 0");
    let empty = ".IFJcode24\n";
    let counted = [("t_1.zig", empty), ("t_1.out", ""), ("t_2.zig", empty), ("t_2.out", "")];
    assert_eq!(outcome(&test(&counted, "cat", &[])), "files beside the program; ; 2 0 0");
}

#[test]
fn comments_give_the_codes_of_each_stage_and_the_inputs() {
    let two = format!("//compiler 0\r\n//input x.in\r\n//input data/y.txt\r\n{GO}");
    let (zero, early) =
        (format!("//input zero.in\n//interpret 9\n{GO}"), format!("//interpret 3\n{UNDEFINED}"));
    let prose = format!("// input validation\n// compiler must divide\n{GO}");
    let (several, other) =
        (format!("//compiler 5 3 7\n{UNDEFINED}"), format!("//extensions- BASE\n{GO}"));
    let files = [
        ("two.go", &*two),
        ("x.in", "4"),
        ("x.out", "3"),
        ("data/y.txt", "6"),
        ("data/y.out", "1"),
        ("sub/zero.go", &zero),
        ("zero.in", "0"),
        ("early.go", &early),
        ("prose.go", &prose),
        ("several.go", &several),
        ("other.go", &other),
    ];
    let call = test(&files, IFJC, &[]);
    assert_eq!(
        (&*outcome(&call), &*call.stderr),
        ("comments at the top; early.go two.go; 3 2 1", "")
    );
    assert_fails(&call, &["with y.txt, the output differs"]);
}

#[test]
fn patterns_describe_any_other_layout() {
    let exits = ".IFJcode26\nEXIT int@12\n";
    let folder = Folder::with(&[
        ("t/a.rc0.scala", CODE),
        ("t/a-1.keys", "1"),
        ("t/a-1.want", "2"),
        ("t/a-2.keys", "2"),
        ("t/a-2.want", "4"),
        ("t/sub/b.rc12.scala", exits),
        ("t/c.rc0.scala", exits),
    ]);
    let patterns = [
        "--compiler=cat",
        "--program=t/{name}.rc{exit}.scala",
        "--input=t/{name}-{run}.keys",
        "--expected=t/{name}-{run}.want",
    ];
    for start in [&["test"][..], &["test", "."], &["test", "t"]] {
        let call = folder.ifjc(&[start, &patterns].concat());
        assert_eq!((&*outcome(&call), &*call.stderr), ("the patterns; t/c.rc0.scala; 2 1 0", ""));
    }
    for pattern in ["{nmae}.scala", "{name}.zig"] {
        assert_eq!(folder.ifjc(&["test", "--compiler=cat", "--program", pattern]).exit_code, 64);
    }
}

#[test]
fn a_bad_label_spoils_only_its_case_and_a_stray_one_is_named() {
    let lost = format!("//input lost.in\n{GO}");
    let files = [
        ("a.go", GO),
        ("a.exit", "none"),
        ("b.go", &*lost),
        ("c.go", GO),
        ("c.answer", "1"),
        ("c_old.out", "1"),
        ("d.ref", "1"),
    ];
    let call = test(&files, IFJC, &[]);
    assert!(outcome(&call).ends_with("; a.go b.go; 1 2 0"), "{call:?}");
    assert_fails(&call, &["a.exit must hold exit codes", "lost.in is missing"]);
    assert!(call.stderr.contains("labels: c.answer, c_old.out, d.ref;"), "{}", call.stderr);
}

#[test]
fn the_label_counts_and_its_code_may_come_from_either_stage() {
    let files = [("a.go", UNDEFINED), ("a.exit", "7")];
    for compiler in ["sh -c 'exit 7'", r"printf '.IFJcode20\nEXIT int@7\n'"] {
        let call = test(&files, compiler, &[]);
        let note = "NOTE a.go: the label counts, but ifjc would reject the program with 3";
        assert!(call.exit_code == 0 && call.stdout.contains(note), "{call:?}");
    }
    let late = program("print(1)\nn := 0\nprint(1 / n)");
    let files = [("a.go", &*late), ("a.exit", "9"), ("a.out", "1")];
    assert_fails(&test(&files, "sh -c 'exit 9'", &[]), &["should accept the program"]);
}

#[test]
fn programs_without_our_endings_are_told_from_notes() {
    let files = [
        ("a.txt", "write(1)\n"),
        ("b.src", "let"),
        ("c.ifj", "let"),
        ("plan.txt", "Write more (soon)."),
    ];
    let compiler = format!("{IFJC} --lang ifj23");
    assert_eq!(outcome(&test(&files, &compiler, &["--lang", "ifj23"])), "no labels; ; 3 0 0");
    assert_eq!(test(&files, &compiler, &[]).exit_code, 64);
    assert_eq!(outcome(&test(&[("a.ifj20", GO), ("b.txt", GO)], IFJC, &[])), "no labels; ; 2 0 0");
}

#[test]
fn a_carriage_return_stays_in_an_input_whose_label_counts_on_it() {
    let length = program("s, _ := inputs()\nprint(len(s))");
    for output in ["2", "3"] {
        let files = [("a.go", &*length), ("a.in", "ab\r\n"), ("a.out", output), ("input", "x")];
        assert_eq!(outcome(&test(&files, IFJC, &[])), "files beside the program; ; 1 0 0");
    }
}

#[test]
fn a_single_file_keeps_its_labels() {
    let folder = Folder::with(&[("t/a.go", GO), ("t/a.in", "4"), ("t/a.out", "2"), ("t/b.go", GO)]);
    let call = folder.ifjc(&["test", "t/a.go", "--compiler", IFJC]);
    assert_eq!(outcome(&call), "files beside the program; t/a.go; 0 1 0");
}
