//! What `ifjc test` says and stores about failures.

use std::process::Command;

use super::{IFJC, assert_fails, printing, program, test_script};
use crate::support::{Call, Folder};

#[test]
fn every_failure_has_a_line_and_the_first_few_have_details() {
    let folder = Folder::with(&[]);
    for name in ["a1", "a2", "a3", "ba1"] {
        folder.write(&format!("{name}.go"), program("print(x)"));
    }
    let counts = |flags: &[&str]| {
        let call = folder.ifjc(&[&["test", ".", "--compiler", "true"], flags].concat());
        ["FAIL", "error[undefined-variable]"].map(|text| call.stdout.matches(text).count())
    };
    assert_eq!(counts(&["--details", "2"]), [4, 2]);
    assert_eq!(counts(&["--filter", "a1"]), [2, 2]);
    assert_eq!(counts(&["--filter", "a1.go"]), [1, 1]);
    assert_eq!(folder.ifjc(&["test", ".", "--compiler", "true", "--filter", "z"]).exit_code, 64);
}

#[test]
fn the_error_that_sets_the_exit_code_comes_first() {
    let folder =
        Folder::with(&[("a.go", &program("print(a)\nprint(b)\nprint(c)\nprint(d)\nx := )"))]);
    let call = folder.ifjc(&["test", ".", "--compiler", "true"]);
    assert_fails(&call, &["should exit with 2"]);
    let first = call.stdout.lines().find(|line| line.contains("error["));
    assert!(first.is_some_and(|line| !line.contains("undefined")), "{}", call.stdout);
}

#[test]
fn a_missing_extension_is_skipped_or_named() {
    let folder = Folder::with(&[
        ("base.go", &program("print(1)")),
        ("hex.go", &program("print(0x1F)")),
        ("rozsireni", "\u{FEFF}UNARY\r\nTABLES\r\n"),
    ]);
    let test = |compiler: &str, flags: &[&str]| {
        folder.ifjc(&[&["test", ".", "--compiler", compiler], flags].concat())
    };
    let base = format!("{IFJC} --extensions none");
    assert_fails(&test(&base, &[]), &["(it uses the extension BASE)"]);
    assert_fails(&test(IFJC, &["--extensions", "none"]), &["(it needs the extension BASE"]);
    let call = test(IFJC, &["--extensions-file", "rozsireni", "--skip-unsupported"]);
    assert!(call.exit_code == 0 && call.stdout.contains("skipped 1 program that"), "{call:?}");
    assert!(call.stderr.contains("\"TABLES\", which is no extension"), "{call:?}");
}

#[test]
fn a_kept_failure_can_be_repeated_and_is_no_new_test() {
    let (folder, call) = test_script(&printing("WRITE int@1"), &["--keep", "kept"]);
    assert_fails(&call, &["kept in kept"]);
    let kept = |name| folder.read(&format!("kept/a-go/{name}"));
    assert_eq!((kept("program.go"), kept("input")), (folder.read("a.go"), String::new()));
    assert!(kept("generated.code").contains("WRITE int@1") && kept("run.html").contains("<html"));
    let again = Call::of(Command::new("sh").arg(folder.path().join("kept/a-go/repeat.sh")), b"");
    assert_fails(&again, &["1 program in", "FAIL a.go: the output differs"]);
    assert_fails(&folder.ifjc(&["test", ".", "--compiler", "true"]), &["1 program in"]);
}

#[test]
fn junit_has_the_reason_in_its_text_and_no_colour() {
    let (folder, _) =
        test_script(r"printf '\033[31mbad\033[0m' >&2; exit 2", &["--junit", "a.xml"]);
    let xml = folder.read("a.xml");
    assert!(
        xml.contains(">the compiler exited with 2, but should accept the program\nbad\n<"),
        "{xml}"
    );
}

#[test]
fn another_interpreter_gets_the_code_and_the_input() {
    let folder = Folder::with(&[("a.zig", "code "), ("a.in", "input"), ("a.out", "code input")]);
    let test =
        |interpreter| folder.ifjc(&["test", ".", "--compiler=cat", "--interpreter", interpreter]);
    assert_eq!(test(r#"sh -c 'cat "$0" -'"#).exit_code, 0);
    assert_fails(&test("sh -c 'echo why >&2; exit 53'"), &["the run exited with 53", "why"]);
    assert_fails(&test("sh -c 'kill -KILL $$'"), &["the interpreter crashed"]);
    assert_eq!(test("./absent").exit_code, 99);
}
