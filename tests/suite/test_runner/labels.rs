//! `ifjc test` neither overlooks a label nor reads into one what it does not say.

use pretty_assertions::assert_eq;

use super::layouts::{CODE, GO, UNDEFINED, outcome, test};
use super::{IFJC, assert_fails, program};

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

#[test]
fn a_run_belongs_to_the_longest_name_that_it_starts_with() {
    for (input, output) in [("in/t11.in", "ref/t11.ref"), ("inputs/t11.txt", "ref/t11.txt")] {
        let programs = [("in/t.zig", CODE), ("in/t1.zig", CODE), ("in/t12.zig", CODE)];
        let labels = [(input, "1"), (output, "3"), ("in/t12.in", "2"), ("ref/t12.ref", "4")];
        let call = test(&[&programs[..], &labels].concat(), "cat", &[]);
        assert!(outcome(&call).ends_with("; in/t1.zig; 1 1 1"), "{call:?}");
    }
}

#[test]
fn the_layouts_supply_what_the_patterns_leave_out() {
    for input in ["src/sub/c.in", "src/in/sub/c.txt", "ref/sub/c.stdin"] {
        let files = [("src/sub/c.rc0.scala", CODE), (input, "2"), ("ref/sub/c.want", "4")];
        let patterns = ["--program=src/{name}.rc{exit}.scala", "--expected=ref/{name}.want"];
        let call = test(&files, "cat", &patterns);
        assert!(outcome(&call).ends_with("; ; 1 0 0") && call.stderr.is_empty(), "{call:?}");
    }
}

#[test]
fn labels_go_by_many_names() {
    for (input, output) in [
        ("inputs/a.txt", "expected_outputs/a.txt"),
        ("test-inputs/a.txt", "results/a.txt"),
        ("in/a", "correct/a.txt"),
        ("in/a", "ref_out/a.txt"),
        ("src/a_in.txt", "src/a_out.txt"),
        ("src/a-input2.txt", "src/a-expected-output2.txt"),
    ] {
        for (label, end) in [("3", "; ; 1 0 0"), ("5", "; src/a.go; 0 1 0")] {
            let call = test(&[("src/a.go", GO), (input, "4"), (output, label)], IFJC, &[]);
            assert!(outcome(&call).ends_with(end) && call.stderr.is_empty(), "{output}: {call:?}");
        }
    }
}

#[test]
fn leftovers_and_notes_are_no_labels() {
    let files = [
        ("a.go", GO),
        ("a.in", "4"),
        ("a.out", "3"),
        ("a_out.txt", "stale"),
        ("results/a.txt", "OK"),
        ("correct/b.go", UNDEFINED),
        ("correct/b.txt", "A note."),
        ("c.go", UNDEFINED),
        ("results/c.code", ".IFJcode20"),
    ];
    assert_eq!(outcome(&test(&files, IFJC, &[])), "files beside the program; ; 3 0 0");
}

#[test]
fn any_unused_file_with_the_name_of_a_program_is_named() {
    let strays = ["far/away/sum.txt", "good-sum.dat", "sum.json", "vzor/Sum2"];
    let others = [("src/sum.go", GO), ("summary.txt", "1"), ("sum.code", "1"), ("sum.sh", "1")];
    let call = test(&[&strays.map(|name| (name, "1"))[..], &others].concat(), IFJC, &[]);
    assert!(call.stderr.contains(&format!("labels: {};", strays.join(", "))), "{call:?}");
}

#[test]
fn comments_count_after_a_block_comment_or_the_prologue() {
    for top in ["/* One */\n", "/*\n//compiler 0\n*/ ", "package main\n\n"] {
        let source = format!("{top}//compiler 4\n{GO}");
        assert_fails(&test(&[("a.go", &source)], IFJC, &[]), &["should exit with 4"]);
    }
}

#[test]
fn a_code_from_a_name_is_owned_up_to_and_can_be_turned_off() {
    let run = |names: &[&str], flags: &[&str]| {
        let programs = names.iter().map(|&name| (name, CODE));
        let labelled = [("hi.zig", CODE), ("hi.in", "1"), ("hi.out", "2")];
        test(&programs.chain(labelled).collect::<Vec<_>>(), "cat", flags)
    };
    let counted = ["loop_1.zig", "loop_2.zig", "loop_4.zig", "if_1.zig", "str_3.zig"];
    assert_eq!(outcome(&run(&counted, &[])), "files beside the program; ; 1 0 5");
    let errors = ["err_1.zig", "err_2.zig", "err_4.zig", "err_7.zig"];
    let call = run(&errors, &[]);
    assert!(outcome(&call).ends_with("1 4 0"), "{call:?}");
    let failures = call.stdout.lines().filter(|line| line.starts_with("FAIL"));
    for line in failures.chain(call.stdout.lines().nth(1)) {
        assert!(line.contains("from the program's name; `--no-name-codes`"), "{line}");
    }
    assert_eq!(outcome(&run(&errors, &["--no-name-codes"])), "files beside the program; ; 1 0 4");
}

#[test]
fn ifj23_is_told_without_a_prologue_or_else_lang_is_suggested() {
    let files = [("1.src", "let a = 2\nwrite(a)\n"), ("1.rc", "0"), ("2.src", "let")];
    assert_fails(&test(&files, "echo .IFJcode23", &[]), &["in ifj23", "the output differs"]);
    for other in ["a = 1\nprint(a)\n", "// f(x)\n", CODE] {
        let call = test(&[("1.src", other), ("1.rc", "0")], "echo .IFJcode19", &[]);
        assert!(call.stdout.contains("name the language with `--lang`"), "{call:?}");
    }
}
