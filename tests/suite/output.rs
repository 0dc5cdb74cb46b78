//! Where `-o` and `--junit` write: files, links, pipes and open descriptors.

#![cfg(unix)]

use std::fs;
use std::os::unix::fs::{FileTypeExt, symlink};
use std::process::Command;

use pretty_assertions::assert_eq;

use crate::support::{Call, Folder};

const HELLO: &str = "package main\nfunc main() {\n\tprint(1)\n}\n";

/// A folder with a program and a log, and the program's code.
fn folder() -> (Folder, String) {
    let folder = Folder::with(&[("a.go", HELLO), ("a.out", "1"), ("log", "old\n")]);
    let code = folder.ifjc(&["a.go"]).stdout;
    assert!(code.starts_with(".IFJcode20"));
    (folder, code)
}

/// Runs a script, in which `$IFJC` is the binary.
fn shell(folder: &Folder, script: &str) -> Call {
    let mut command = Command::new("sh");
    command.args(["-c", script]).env("IFJC", env!("CARGO_BIN_EXE_ifjc"));
    Call::of(command.current_dir(folder.path()), b"")
}

#[test]
fn an_open_descriptor_keeps_what_its_file_held() {
    let mut outputs = vec!["/dev/stdout >>", "/dev/stderr 2>>", "/dev/fd/1 >>", "/dev/fd/7 7>>"];
    outputs.extend(["link >>", "descriptors/7 7>>"]);
    if cfg!(target_os = "linux") {
        outputs.extend(["/proc/self/fd/1 >>", "/proc/thread-self/fd/7 7>>"]);
    }
    for output in outputs {
        let (folder, code) = folder();
        symlink("/dev/stdout", folder.path().join("link")).unwrap();
        symlink("/dev/fd", folder.path().join("descriptors")).unwrap();
        let call = shell(&folder, &format!(r#""$IFJC" a.go -o {output} log"#));
        assert_eq!((call.exit_code, folder.read("log")), (0, format!("old\n{code}")), "{output}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_descriptor_of_another_process_is_added_to() {
    let (folder, code) = folder();
    shell(&folder, r#"exec 7>> log; "$IFJC" a.go -o /proc/$$/fd/7; echo end >&7"#);
    assert_eq!(folder.read("log"), format!("old\n{code}end\n"));
}

#[test]
fn what_is_written_to_stdout_next_comes_after_the_code() {
    let (folder, code) = folder();
    shell(&folder, r#"{ echo start; "$IFJC" a.go -o /dev/stdout; echo end; } > log"#);
    assert_eq!(folder.read("log"), format!("start\n{code}end\n"));
}

#[test]
fn junit_on_stdout_stands_between_the_old_log_and_the_summary() {
    let (folder, _) = folder();
    assert_eq!(shell(&folder, r#""$IFJC" test . --junit /dev/stdout >> log"#).exit_code, 0);
    let log = folder.read("log");
    let (xml, summary) = log.split_once("</testsuites>").unwrap();
    assert!(
        xml.starts_with("old\n") && xml.contains("\n<?xml") && summary.contains("total"),
        "{log}"
    );
}

#[test]
fn a_pipe_and_a_device_are_written_to_and_stay() {
    let (folder, code) = folder();
    let call = shell(&folder, r#"mkfifo pipe; "$IFJC" a.go -o pipe & cat pipe; wait $!"#);
    assert_eq!(call.result(), (0, &*code));
    assert!(fs::metadata(folder.path().join("pipe")).unwrap().file_type().is_fifo());
    assert_eq!(folder.ifjc(&["a.go", "-o", "/dev/null"]).result(), (0, ""));
}

#[test]
fn a_chain_of_links_stays_whether_or_not_its_end_exists() {
    let (folder, code) = folder();
    let [first, second] = ["first", "inner/second"].map(|link| folder.path().join(link));
    fs::create_dir(folder.path().join("inner")).unwrap();
    symlink("inner/second", &first).unwrap();
    symlink("end", &second).unwrap();
    for _ in ["dangling", "existing"] {
        assert_eq!(folder.ifjc(&["a.go", "-o", "first"]).exit_code, 0);
        assert_eq!(folder.read("inner/end"), code);
        assert!(first.is_symlink() && second.is_symlink());
        folder.write("inner/end", "old");
    }
}

#[test]
fn a_link_that_leads_nowhere_is_a_failure_and_stays() {
    for target in ["link", "lost/out", "/dev/fd/3"] {
        let (folder, _) = folder();
        symlink(target, folder.path().join("link")).unwrap();
        let call = shell(&folder, r#""$IFJC" a.go -o link 3>&-"#);
        assert!(call.exit_code == 99 && call.stderr.contains("cannot write link"), "{call:?}");
        assert!(folder.path().join("link").is_symlink());
    }
}

#[test]
fn a_regular_file_is_replaced_and_not_written_over() {
    let (folder, code) = folder();
    let call = shell(&folder, r#"{ "$IFJC" a.go -o log; cat; } < log"#);
    assert_eq!((call.result(), folder.read("log")), ((0, "old\n"), code));
}

#[test]
fn fix_does_not_add_the_mended_text_to_an_open_file() {
    let slip = HELLO.replace("print", "prnt");
    let folder = Folder::with(&[("a.go", &slip)]);
    let call = shell(&folder, r#""$IFJC" fix /dev/stdin <> a.go"#);
    assert_eq!((call.exit_code, folder.read("a.go")), (99, slip));
}
