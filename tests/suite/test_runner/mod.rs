//! `ifjc test`, with shell scripts for the compilers under test.

#![cfg(unix)]

mod generate;
mod labels;
mod layouts;
mod reports;

use std::process::{Command, Stdio};
use std::time::Duration;

use pretty_assertions::assert_eq;
use rustix::process::{Pid, Signal, kill_process};

use crate::support::{Call, Folder, ifjc};

pub const IFJC: &str = concat!("'", env!("CARGO_BIN_EXE_ifjc"), "'");

pub fn program(body: &str) -> String {
    format!("package main\nfunc main() {{\n{body}\n}}\n")
}

/// Tests a script on one program, which prints two lines.
pub fn test_script(script: &str, flags: &[&str]) -> (Folder, Call) {
    let folder =
        Folder::with(&[("a.go", &program(r#"print("one\ntwo\n")"#)), ("compiler.sh", script)]);
    let call = folder.ifjc(&[&["test", ".", "--compiler", "sh compiler.sh"], flags].concat());
    (folder, call)
}

pub fn printing(code: &str) -> String {
    format!("cat <<'END'\n.IFJcode20\n{code}\nEND\n")
}

pub fn assert_fails(call: &Call, expected: &[&str]) {
    assert_eq!(call.exit_code, 1, "{call:?}");
    expected
        .iter()
        .for_each(|text| assert!(call.stdout.contains(text), "no {text:?} in\n{}", call.stdout));
}

#[test]
fn the_samples_are_a_folder_of_tests() {
    let base = format!("{IFJC} --extensions none");
    let flags: [&[&str]; 3] =
        [&[], &["--compiler", IFJC], &["--compiler", &base, "--extensions", "none", "--int32"]];
    for flags in flags {
        // An unoptimised build on a busy machine can pass the usual time limit.
        let call = Call::of(ifjc(&["test", "samples", "--timeout", "300"]).args(flags), b"");
        assert!(call.exit_code == 0 && !call.stdout.contains("SKIP"), "{flags:?}\n{}", call.stdout);
    }
}

#[test]
fn bare_sources_are_enough_and_are_counted_by_category() {
    let sources =
        ["x := 1 @ 2", "x := ", "print(x)", "n, _ := inputi()\nprint(6 / n)"].map(program);
    let names = ["lexical.go", "syntax.go", "deep/semantic.go", "run.go"];
    let folder = Folder::with(
        &names.into_iter().zip(sources.iter().map(String::as_str)).collect::<Vec<_>>(),
    );
    folder.write("run.in", "0\n");
    let call = folder.ifjc(&["test", ".", "--compiler", IFJC]);
    let rows: Vec<_> = call
        .stdout
        .lines()
        .map(|row| row.split_whitespace().collect::<Vec<_>>().join(" "))
        .collect();
    assert_eq!((call.exit_code, call.stderr.as_str()), (0, ""));
    assert_eq!(
        rows[3..8],
        ["lexical 1 0 0", "syntax 1 0 0", "semantic 1 0 0", "run 1 0 0", "total 4 0 0"]
    );
    assert!(rows[9].ends_with("ratio 1.00"), "{}", rows[9]);

    let lenient = folder.ifjc(&["test", ".", "--compiler", "true", "--junit", "results.xml"]);
    assert_fails(
        &lenient,
        &[
            "semantic.go: the compiler accepted the program, but should exit with 3",
            "undefined-variable",
        ],
    );
    let xml = folder.read("results.xml");
    assert!(xml.contains(r#"tests="4""#) && xml.contains("&lt;generated code&gt;"), "{xml}");
    assert_eq!(xml.matches("<failure").count(), 4);
}

#[test]
fn the_results_never_replace_a_test_and_are_always_xml() {
    let (folder, call) = test_script("exit 1", &["--junit", "./a.go"]);
    assert_eq!((call.exit_code, folder.read("a.go").starts_with("package")), (64, true));
    let (folder, _) =
        test_script(r"printf '<\357\277\277\001>' >&2; exit 1", &["--junit", "a.xml"]);
    assert!(folder.read("a.xml").contains("&lt;\u{FFFD}\\u{1}&gt;"));
}

#[test]
fn each_failure_says_why() {
    let cases: [(&str, &[&str]); 7] = [
        (
            &printing("WRITE string@one\\0102\\010"),
            &["the output differs", "\n     one\n    -two\n    +2\n"],
        ),
        (
            &printing("WRITE GF@x"),
            &["the run exited with 54, but should exit with 0", "undeclared-variable"],
        ),
        (&printing("PRINT"), &["the generated code is malformed", "unknown-instruction"]),
        ("echo .IFJcode21", &["the header of another year"]),
        ("printf 'no\\033[2J' >&2; exit 3", &["exited with 3, but should accept", "no\\u{1b}[2J"]),
        ("kill -KILL $$", &["the compiler crashed"]),
        ("yes", &["the compiler wrote more than the limit of 100000 bytes"]),
    ];
    for (script, expected) in cases {
        assert_fails(&test_script(script, &["--max-output", "100000"]).1, expected);
    }
}

#[test]
fn endless_code_is_stopped_by_each_limit() {
    let script = printing("LABEL again\nWRITE string@x\nJUMP again");
    let limits = [["--max-steps", "1000"], ["--max-output", "1000"]];
    for (flags, unit) in limits.iter().zip(["instructions", "bytes"]) {
        assert_fails(
            &test_script(&script, flags).1,
            &[&format!("stopped: the limit of 1000 {unit}")],
        );
    }
    let flags = ["--timeout", "1", "--max-steps", "18446744073709551615"];
    assert_fails(&test_script(&printing("LABEL again\nJUMP again"), &flags).1, &["limit of 1s"]);
}

#[test]
fn a_file_beside_the_source_beats_the_oracle() {
    let (folder, call) = test_script(&printing("WRITE string@other\\010"), &[]);
    assert_fails(&call, &["the output differs"]);
    assert_eq!(folder.ifjc(&["test", "."]).exit_code, 64);
    folder.write("a.out", "other\r\n");
    assert_eq!(folder.ifjc(&["test", ".", "--compiler", "sh compiler.sh"]).exit_code, 0);
    assert_fails(&folder.ifjc(&["test", "."]), &["-other\n    +one"]);
}

#[test]
fn the_oracle_heeds_the_width() {
    let folder = Folder::with(&[("a.go", &program("x := 2147483647\nprint(x + 1)"))]);
    folder.write("compiler.sh", printing("WRITE string@-2147483648"));
    let test = |flags: &[&str]| {
        folder.ifjc(&[&["test", ".", "--compiler", "sh compiler.sh"], flags].concat()).exit_code
    };
    assert_eq!((test(&["--int32"]), test(&[])), (0, 1));
}

#[test]
fn the_command_gets_no_shell() {
    let folder = Folder::with(&[("a.go", &program(""))]);
    assert_fails(
        &folder.ifjc(&["test", ".", "--compiler", "echo .IFJcode20 > file"]),
        &["malformed"],
    );
    assert!(!folder.path().join("file").exists());
    assert_eq!(folder.ifjc(&["test", ".", "--compiler", "./absent"]).exit_code, 99);
}

/// Starts a process that would outlive the script, and notes its number.
const HANGING: &str = "sleep 600 &\necho $! > draft\nmv draft child\nwait\n";

#[test]
fn a_hang_leaves_no_process_behind() {
    let (folder, call) = test_script(HANGING, &["--timeout", "1"]);
    assert_fails(&call, &["did not end within the time limit"]);
    wait_until(|| has_ended(&folder.read("child")));
}

#[test]
fn an_interrupt_leaves_no_process_behind() {
    let folder = Folder::with(&[("a.go", &program("")), ("compiler.sh", HANGING)]);
    let mut command = ifjc(&["test", ".", "--compiler", "sh compiler.sh", "--timeout", "600"]);
    let mut runner = command.current_dir(folder.path()).stdout(Stdio::null()).spawn().unwrap();
    wait_until(|| folder.path().join("child").exists());
    kill_process(Pid::from_child(&runner), Signal::TERM).unwrap();
    assert_eq!(runner.wait().unwrap().code(), Some(130));
    wait_until(|| has_ended(&folder.read("child")));
}

/// A killed process may linger as a zombie.
fn has_ended(pid: &str) -> bool {
    let status = std::fs::read_to_string(format!("/proc/{}/status", pid.trim()));
    let is_gone = || {
        !Command::new("sh")
            .args(["-c", &format!("kill -0 {pid}")])
            .stderr(Stdio::null())
            .status()
            .unwrap()
            .success()
    };
    status.is_ok_and(|status| status.contains("zombie")) || is_gone()
}

fn wait_until(condition: impl Fn() -> bool) {
    let pause = || std::thread::sleep(Duration::from_millis(10));
    assert!(
        (0..3000).any(|_| condition() || {
            pause();
            false
        }),
        "it never happened"
    );
}

#[test]
fn forced_colour_does_not_reach_the_compiler() {
    let script = "echo \"force: ${CLICOLOR_FORCE-unset}\" >&2; exit 2";
    let folder = Folder::with(&[("a.go", &program("")), ("compiler.sh", script)]);
    let mut command = ifjc(&["test", ".", "--compiler", "sh compiler.sh"]);
    let call = Call::of(command.env("CLICOLOR_FORCE", "1").current_dir(folder.path()), b"");
    assert_fails(&call, &["\x1B[31mFAIL", "force: unset"]);
}
