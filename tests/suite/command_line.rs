//! The binary, as a user calls it.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::Stdio;

use pretty_assertions::assert_eq;

use crate::support::{Call, Folder, ifjc};

const HELLO: &str = "package main\nfunc main() {\n\tprint(\"žluť\\n\")\n}\n";
const TYPO: &str = "package main\nfunc main() {\n\tprint(\"ž\", x)\n}\n";
const UNUSED: &str = "package main\nfunc main() {\n\tx := 1\n}\n";
const ENDLESS: &str = ".IFJcode20\nLABEL again\nWRITE string@y\\010\nJUMP again\n";

fn filter(arguments: &[&str], input: impl AsRef<[u8]>) -> Call {
    Call::of(&mut ifjc(arguments), input.as_ref())
}

#[test]
fn the_filter_prints_code_that_runs() {
    let compiled = filter(&[], HELLO);
    assert_eq!((compiled.exit_code, &*compiled.stderr), (0, ""));
    let folder = Folder::with(&[("hello.txt", &compiled.stdout)]);
    assert_eq!(folder.ifjc(&["run", "hello.txt"]).result(), (0, "žluť\n"));
    assert!(folder.ifjc(&["hello.txt"]).stderr.ends_with("`ifjc run` runs it\n"));
}

#[test]
fn an_error_leaves_stdout_empty() {
    let call = filter(&[], TYPO);
    assert_eq!(call.result(), (3, ""));
    assert!(call.stderr.contains("1 error; exit code 3: an undefined or redefined name"));
}

#[test]
fn the_output_file_is_replaced_only_on_success_and_never_when_it_is_the_input() {
    let folder = Folder::with(&[("good.go", HELLO), ("bad.go", TYPO), ("out", "old")]);
    assert_eq!(folder.ifjc(&["bad.go", "-o", "out"]).exit_code, 3);
    assert_eq!(folder.read("out"), "old");
    assert_eq!(folder.ifjc(&["good.go", "-o", "./good.go"]).exit_code, 64);
    assert_eq!(folder.read("good.go"), HELLO);
    assert_eq!(folder.ifjc(&["good.go", "-o", "out"]).result(), (0, ""));
    assert_eq!(folder.read("out"), filter(&[], HELLO).stdout);
}

#[test]
fn check_reports_on_every_file_and_exits_as_the_first_failure() {
    let folder = Folder::with(&[("a.go", HELLO), ("b.go", TYPO), ("c.go", "$")]);
    let call = folder.ifjc(&["check", "a.go", "b.go", "c.go"]);
    assert_eq!(call.result(), (3, ""));
    assert!(call.stderr.contains("b.go:3:13") && call.stderr.contains("c.go:1:1"));
}

#[test]
fn a_bad_command_line_exits_64() {
    let calls: [&[&str]; 5] =
        [&["--nonsense"], &["run"], &["--lang", "c"], &["--extensions", "X"], &["explain", "x"]];
    for arguments in calls {
        assert_eq!(filter(arguments, HELLO).result(), (64, ""), "{arguments:?}");
    }
}

#[test]
fn an_unusable_file_is_named_with_the_cause() {
    let folder = Folder::with(&[("a.go", HELLO)]);
    let calls: [(&[&str], i32); 3] =
        [(&["lost.go"], 99), (&["run", "lost.code"], 60), (&["a.go", "-o", "lost/out"], 99)];
    for (arguments, exit_code) in calls {
        let call = folder.ifjc(arguments);
        assert_eq!(call.exit_code, exit_code);
        assert!(call.stderr.contains("lost") && call.stderr.contains("os error"), "{call:?}");
    }
}

#[test]
fn extensions_are_chosen_in_any_letter_case() {
    let program = "package main\nfunc main() {\n\tprint(-0x1)\n}\n";
    let exit_code = |list| filter(&["--extensions", list], program).exit_code;
    assert_eq!(["ALL", "none", "base", "Base,unary,FUNEXP"].map(exit_code), [0, 1, 2, 0]);
}

#[test]
fn the_short_and_json_forms_count_columns_in_characters() {
    let short = filter(&["--message-format", "short"], TYPO).stderr;
    assert_eq!(short, "<stdin>:3:13: error[undefined-variable]: the variable `x` is not defined\n");
    let json = filter(&["--message-format", "json"], TYPO).stderr;
    let object: serde_json::Value = serde_json::from_str(&json).unwrap();
    let keys = ["severity", "name", "exit", "file", "line", "column", "end_line", "end_column"];
    assert_eq!(
        keys.map(|key| object[key].to_string()).join(" "),
        r#""error" "undefined-variable" 3 "<stdin>" 3 13 3 14"#
    );
}

#[test]
fn colour_is_used_only_on_request_when_stderr_is_a_pipe() {
    assert!(!filter(&[], TYPO).stderr.contains('\x1B'));
    assert!(filter(&["--color", "always"], TYPO).stderr.contains("\x1B[31m"));
}

#[test]
fn the_flag_outranks_no_color_which_outranks_clicolor_force() {
    let folder = Folder::with(&[("a.go", TYPO), ("a.exit", "1"), ("slip.go", "pakage main\n")]);
    let commands: [&[&str]; 6] = [
        &["a.go"],
        &["fix", "--diff", "slip.go", "--message-format=short"],
        &["test", "."],
        &["--nonsense"],
        &["--help"],
        &["run", "--help"],
    ];
    let settings = [
        ("auto", "", "1", true),
        ("auto", "", "0", false),
        ("auto", "", "", false),
        ("auto", "1", "1", false),
        ("never", "", "1", false),
        ("always", "1", "", true),
    ];
    for arguments in commands {
        for (flag, no_color, force, is_colored) in settings {
            let mut command = ifjc(arguments);
            command.args(["--color", flag]).env("NO_COLOR", no_color).env("CLICOLOR_FORCE", force);
            let call = Call::of(command.current_dir(folder.path()), b"");
            assert_eq!((call.stdout + &call.stderr).contains('\x1B'), is_colored, "{command:?}");
        }
    }
}

#[test]
fn a_bad_command_line_beside_the_json_format_gets_json() {
    let mistakes: [(&[&str], &str); 6] = [
        (&["--nonsense"], "unexpected argument '--nonsense' found"),
        (&["--optimise"], "; tip: a similar argument exists: '--optimize'"),
        (&["check", "a.go", "--lang", "c"], "invalid value 'c' for '--lang <NAME>' [possible"),
        (&["run"], "not provided: <FILE>"),
        (&["test", ".", "--timeout", "0"], "expected a positive number"),
        (&["--message-format", "xml"], "--message-format"),
    ];
    for (mistake, message) in mistakes {
        for json in [&["--message-format", "json"][..], &["--message-format=json"]] {
            for arguments in [[json, mistake].concat(), [mistake, json].concat()] {
                let call = Call::of(ifjc(&arguments).env("CLICOLOR_FORCE", "1"), b"");
                assert_eq!((call.result(), call.stderr.lines().count()), ((64, ""), 1), "{call:?}");
                let object: serde_json::Value = serde_json::from_str(&call.stderr).unwrap();
                assert!(object["name"] == "usage" && object["exit"] == 64, "{object}");
                let text = object["message"].as_str().unwrap();
                assert!(text.contains(message) && !text.contains("--help"), "{text}");
            }
        }
    }
}

#[test]
fn help_stays_text_and_a_file_name_chooses_no_format() {
    let help = filter(&["--message-format", "json", "--help"], "");
    assert!(help.exit_code == 0 && help.stdout.contains("Usage:"), "{help:?}");
    let call = filter(&["--nonsense", "--", "--message-format=json"], "");
    assert!(call.stderr.starts_with("error: unexpected argument"), "{call:?}");
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let program = "package main\nfunc main() {\n\tprint(\"\x1B[2J\u{202E}\", x) // \x07\n}\n";
    for format in ["human", "short", "json"] {
        let report = filter(&["--message-format", format], program).stderr;
        assert!(report.contains("control-character"));
        assert!(!report.contains(['\x1B', '\x07', '\u{202E}']), "{report:?}");
    }
}

#[test]
fn warnings_leave_the_exit_code_alone_and_can_be_hidden() {
    let (shown, hidden) = (filter(&[], UNUSED), filter(&["--no-warnings"], UNUSED));
    assert!(shown.stderr.contains("warning[unused-variable]"));
    assert_eq!((shown.result(), &*hidden.stderr), (hidden.result(), ""));
    assert_eq!(shown.exit_code, 0);
}

#[test]
fn errors_past_the_limit_are_counted() {
    let program = format!("package main\nfunc main() {{\n{}}}\n", "\tf()\n".repeat(130));
    for (arguments, shown, rest) in
        [(&[][..], 100, "(30 more"), (&["--max-errors", "2"], 2, "(128 more")]
    {
        let report = filter(arguments, &program).stderr;
        assert_eq!(report.matches("error[").count(), shown);
        assert!(report.contains("130 errors") && report.contains(rest));
    }
}

#[test]
fn every_way_of_saving_a_file_gives_the_same_code() {
    let utf16 = |order: fn(u16) -> [u8; 2]| {
        format!("\u{FEFF}{HELLO}").encode_utf16().flat_map(order).collect::<Vec<_>>()
    };
    let saved = [
        format!("\u{FEFF}{HELLO}").into_bytes(),
        HELLO.replace('\n', "\r\n").into_bytes(),
        HELLO.replace('\n', "\r").into_bytes(),
        HELLO.trim_end().into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
    ];
    let expected = filter(&[], HELLO);
    for bytes in saved {
        assert_eq!(filter(&[], bytes).result(), expected.result());
    }
    let unmarked = filter(&[], &utf16(u16::to_le_bytes)[2..]);
    assert!(unmarked.exit_code == 1 && unmarked.stderr.contains("wrong-encoding"));
}

#[test]
fn run_has_32_bits_statistics_a_trace_and_a_step_limit() {
    let wide = ".IFJcode20\nLABEL start\nWRITE int@4294967297\n";
    let folder = Folder::with(&[("wide.code", wide), ("endless.code", ENDLESS)]);
    assert_eq!(folder.ifjc(&["run", "wide.code"]).stdout, "4294967297");
    assert_eq!(folder.ifjc(&["run", "--int32", "wide.code"]).stdout, "1");
    assert!(folder.ifjc(&["run", "--stats", "wide.code"]).stderr.starts_with("instructions: 2\n"));
    let trace = folder.ifjc(&["run", "--trace", "wide.code"]).stderr;
    assert!(trace.lines().nth(1).unwrap().contains("line 3    WRITE int@4294967297"));
    assert_eq!(folder.ifjc(&["run", "--max-steps", "7", "endless.code"]).result(), (60, "y\ny\n"));
}

#[test]
fn malformed_code_gets_all_its_errors_before_anything_runs() {
    let code = ".IFJcode20\nWRITE int@1\nPUSH int@1\nMOVE GF@x\nWRITE float@1.5\n";
    let call = Folder::with(&[("bad.code", code)]).ifjc(&["run", "bad.code"]);
    assert_eq!((call.result(), call.stderr.matches("error[").count()), ((51, ""), 3));
}

#[test]
fn a_closed_pipe_ends_the_process_quietly() {
    let program = Folder::with(&[("endless.code", ENDLESS)]);
    let mut command = ifjc(&["run", "endless.code"]);
    command.current_dir(program.path()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 2]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[test]
fn a_prompt_appears_before_the_program_waits_for_input() {
    let code = ".IFJcode20\nDEFVAR GF@x\nWRITE string@number?\\010\nREAD GF@x int\nEXIT GF@x\n";
    let folder = Folder::with(&[("ask.code", code)]);
    let mut command = ifjc(&["run", "ask.code"]);
    command.current_dir(folder.path()).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let prompt = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    child.stdin.take().unwrap().write_all(b"7\n").unwrap();
    assert_eq!((&*prompt, child.wait().unwrap().code()), ("number?", Some(7)));
}

#[test]
fn explain_takes_a_name_an_exit_code_or_nothing() {
    let entry = filter(&["explain", "missing-return"], "").stdout;
    assert!(entry.starts_with("missing-return (exit code 6)") && entry.contains("Repaired:"));
    let by_code = filter(&["explain", "6"], "").stdout;
    assert!(by_code.contains(&entry) && !by_code.contains("undefined-variable"));
    assert!(filter(&["explain"], "").stdout.contains("  missing-return "));
    assert!(filter(&["explain", "mising-return"], "").stderr.contains("mean `missing-return`?"));
}

#[test]
fn explain_names_the_languages_that_have_an_exit_code() {
    let call = filter(&["explain", "8"], "");
    assert_eq!(call.result(), (64, ""));
    for &language in ifjc::Language::all() {
        let has_it = ifjc::exit_code_meaning(language, 8).is_some();
        assert_eq!(call.stderr.contains(&format!("  {language}: ")), has_it, "{}", call.stderr);
    }
    assert!(call.stderr.contains("`ifjc explain --lang ifj21 8`"));
    assert!(filter(&["explain", "200"], "").stderr.contains("no other language"));
}

#[test]
fn the_summary_suggests_the_next_command() {
    let advice = |arguments: &[&str], program: &str| {
        let report = filter(arguments, program).stderr;
        report.rsplit("; ").next().unwrap().trim_end().to_owned()
    };
    let slip = HELLO.replace("print", "prnt");
    assert_eq!(advice(&[], &slip), "`ifjc fix` mends it");
    assert_eq!(advice(&[], &TYPO.replace("print", "prnt")), "`ifjc fix` mends 1");
    assert_eq!(advice(&[], TYPO), "see `ifjc explain undefined-variable`");
    assert_eq!(
        advice(&["--lang", "ifj23"], "write(x)"),
        "see `ifjc explain --lang ifj23 undefined-variable`"
    );
    assert_eq!(advice(&[], UNUSED), "exit code 0: the program is valid");
}

#[test]
fn run_prints_one_summary() {
    let failing = UNUSED.replace("}", "\tzero := 0\n\tprint(1 / zero)\n}");
    let folder = Folder::with(&[("fails.go", &failing), ("warns.go", UNUSED)]);
    for (file, summary) in
        [("fails.go", "1 error and 1 warning; exit code 9"), ("warns.go", "1 warning; exit code 0")]
    {
        let report = folder.ifjc(&["run", file]).stderr;
        assert_eq!(report.matches("exit code").count(), 1, "{report}");
        assert!(report.lines().last().unwrap().contains(summary), "{report}");
    }
}

#[test]
fn json_always_has_a_list_of_edits() {
    let object = |arguments: &[&str], program: &str| -> serde_json::Value {
        let call = filter(&[&["--message-format", "json"], arguments].concat(), program);
        serde_json::from_str(&call.stderr).unwrap()
    };
    let slip = object(&[], &HELLO.replace("print", "prnt"));
    assert_eq!(slip["edits"], serde_json::json!([slip["fix"]]));
    assert_eq!(slip["fix"]["replacement"], "print");
    for without_repair in [object(&[], TYPO), object(&["lost.go"], "")] {
        assert_eq!(without_repair["edits"], serde_json::json!([]));
    }
}

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "zsh", "fish"] {
        assert!(filter(&["completions", shell], "").stdout.contains("max-steps"), "{shell}");
    }
}

#[test]
fn a_language_without_ifjcode_points_to_run() {
    for sample in ["samples/ifj15/hello.ifj", "samples/imp/gcd.imp"] {
        let call = Call::of(&mut ifjc(&[sample]), b"");
        assert_eq!(call.result(), (64, ""));
        assert!(call.stderr.contains("`ifjc run`"), "{}", call.stderr);
    }
}

#[test]
fn a_file_of_code_cannot_use_the_native_instructions() {
    for text in [".IFJcode20\nPUSHS string@ba\nSORT\n", ".native\nBREAK\n"] {
        assert_eq!(Folder::with(&[("a.code", text)]).ifjc(&["run", "a.code"]).result(), (51, ""));
    }
}

#[test]
fn the_tokens_of_imp_are_listed_as_in_its_course() {
    let call =
        Folder::with(&[("a.imp", "y <> 07\n(* z *) X1 y")]).ifjc(&["--emit", "tokens", "a.imp"]);
    let tokens =
        [("y", "VARNAME"), ("<>", "NEQ"), ("07", "NUMBER"), ("X1", "VARNAME"), ("y", "VARNAME")];
    let tokens =
        tokens.map(|(text, unit)| format!("token: {text}\tlexical unit: {unit}\n")).concat();
    assert_eq!(call.result(), (0, &*format!("{tokens}\nIdentifiers\nX1\t2\ny\t1\n")));
}

#[test]
fn the_report_in_the_readme_is_real() {
    let text = "package main\n\nfunc main() {\n\ttotal, _ := inputi()\n\tif total = 0 {\n\t\tprint(totla)\n\t}\n}\n";
    let report = Folder::with(&[("typo.go", text)]).ifjc(&["typo.go"]).stderr;
    let shown = include_str!("../../README.md").split("```").nth(1);
    assert_eq!(shown, Some(&*format!("text\n{report}")));
}
