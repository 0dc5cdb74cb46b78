//! The machine on IFJcode: the dialects, the order of faults, and what a failure tells.

use expect_test::expect;
use ifjc::{Format, Language, Outcome, RunOptions, Source};
use pretty_assertions::assert_eq;

use crate::support::{self, Folder, Sample};

/// Code of a year with `GF@a` and `GF@b`, from lines that `;` separates.
fn code(year: u8, lines: &str) -> Source {
    let text = format!(".IFJcode{year};DEFVAR GF@a;DEFVAR GF@b;{lines};");
    Source::new("test.code", text.replace(';', "\n"))
}

/// The exit code and the output.
fn run(year: u8, lines: &str) -> (u8, String) {
    let loaded = ifjc::load(&code(year, lines), &Default::default());
    let Some(program) = loaded.program else { return (loaded.report.exit_code(), String::new()) };
    let behaviour = support::run(&program, b"");
    (behaviour.exit_code, behaviour.output)
}

fn run_logged(lines: &str, options: &RunOptions) -> (Outcome, String) {
    let program = ifjc::load(&code(26, lines), &Default::default()).program.unwrap();
    let mut log = Vec::new();
    let outcome = program.run(options, &b""[..], std::io::sink(), &mut log).unwrap();
    (outcome, support::text(&log))
}

fn help(lines: &str) -> String {
    let failure = run_logged(lines, &RunOptions::default()).0.failure.unwrap();
    failure.diagnostics()[0].help().unwrap_or_default().into()
}

#[test]
fn each_year_writes_and_divides_in_its_own_way() {
    let lines = "WRITE nil@nil;WRITE bool@true;WRITE bool@false;WRITE string@|;WRITE float@0x1.8p+1;\
                 IDIV GF@a int@-7 int@2;WRITE GF@a";
    let expected = [
        "truefalse|0x1.8p+1-3",
        "truefalse|3-4",
        "1|3-4",
        "truefalse|0x1.8p+1-4",
        "nulltruefalse|0x1.8p1-4",
        "nulltruefalse|0x1.8p+1-4",
        "niltruefalse|0x1.8p+1-3",
    ];
    assert_eq!((20..=26).map(|year| run(year, lines).1).collect::<Vec<_>>(), expected);
}

#[test]
fn conversions() {
    let cases = [
        ("float@0x1.4p+1", "FLOAT2R2EINT", "2"),
        ("float@0x1.4p+1", "FLOAT2R2OINT", "3"),
        ("float@-0x1.8p+0", "FLOAT2R2OINT", "-1"),
        ("float@0x1.2p+1", "FLOAT2R2OINT", "2"),
        ("int@-12", "INT2STR", "-12"),
        ("float@0x1p-3", "FLOAT2STR", "0.12"),
        ("float@0x1p+4", "ISINT", "true"),
        ("float@0x1p-4", "ISINT", "false"),
        ("nil@nil", "TYPE", "nil"),
    ];
    for (value, opcode, result) in cases {
        let lines = format!(
            "{opcode} GF@a {value};WRITE GF@a;PUSHS {value};{opcode}S;POPS GF@b;WRITE GF@b"
        );
        assert_eq!(run(25, &lines), (0, result.repeat(2)), "{opcode}");
    }
}

#[test]
fn of_two_faults_the_interpreters_one_wins() {
    let cases = [
        ("ADD LF@x GF@lost GF@lost", 55),
        ("ADD GF@a LF@x GF@lost", 54),
        ("ADD GF@a GF@b LF@x", 55),
        ("ADD GF@a nil@nil GF@b", 56),
        ("SETCHAR GF@a GF@lost string@x", 54),
        ("POPS LF@x", 56),
        ("EXIT GF@a", 53),
        ("DPRINT GF@a", 0),
        ("JUMPIFEQ lost int@1 string@x", 53),
        ("JUMPIFNEQ lost int@1 string@x", 52),
        ("JUMPIFNEQ lost GF@a GF@lost", 54),
        ("JUMPIFNEQ lost int@1 int@1", 0),
    ];
    for (line, exit_code) in cases {
        assert_eq!(run(20, line).0, exit_code, "{line}");
    }
}

#[test]
fn ifjcode26_has_arrays_and_computed_labels() {
    let shared = "NEWARRAY GF@a int@2;MOVE GF@b GF@a;ARRAYSET GF@b int@1 string@f;ARRAYGET GF@b GF@a int@1;\
                  CALL GF@b;TYPE GF@b GF@a;WRITE GF@b;EXIT int@0;LABEL f;EQ GF@b GF@a GF@a;WRITE GF@b;RETURN";
    assert_eq!(run(26, shared), (0, "truearray".into()));
    let faults = [
        ("NEWARRAY GF@a int@0", 57),
        ("NEWARRAY GF@a int@9223372036854775807", 60),
        ("NEWARRAY GF@a int@1;ARRAYGET GF@b GF@a int@0", 56),
        ("NEWARRAY GF@a int@1;ARRAYSET GF@a int@1 int@0", 58),
        ("NEWARRAY GF@a int@1;WRITE GF@a", 53),
        ("JUMP int@1", 53),
        ("JUMP string@a\\032b", 52),
        ("JUMPIFEQ lost int@1 int@2", 52),
        ("INT2CHAR GF@a int@128", 58),
        ("MOVE gf@a int@1", 51),
        ("move GF@a Int@1", 51),
    ];
    for (lines, exit_code) in faults {
        assert_eq!(run(26, lines).0, exit_code, "{lines}");
    }
}

#[test]
fn collecting_keeps_the_arrays_of_hidden_frames_and_of_the_stack() {
    let lines = "CREATEFRAME;PUSHFRAME;DEFVAR LF@x;NEWARRAY LF@x int@1;ARRAYSET LF@x int@0 int@1;\
                 NEWARRAY GF@a int@1;ARRAYSET GF@a int@0 int@2;PUSHS GF@a;CREATEFRAME;PUSHFRAME;DEFVAR LF@x;\
                 NEWARRAY GF@a int@300000;NEWARRAY GF@a int@900000;NEWARRAY GF@a int@1;POPFRAME;\
                 ARRAYGET GF@b LF@x int@0;WRITE GF@b;POPS GF@a;ARRAYGET GF@b GF@a int@0;WRITE GF@b";
    assert_eq!(run(26, lines), (0, "12".into()));
}

#[test]
fn loading_names_the_year_the_header_and_the_label() {
    let texts = [
        ".IFJcode24\nINT2STRS\n",
        ".IFJcode31\nINT2STRS\n",
        "token 1\ntoken 2.IFJcode20\nCLEARS\n",
        ".IFJcode20\nJUMP edn\nLABEL end\n",
    ];
    let report = |text| {
        let source = Source::new("out.txt", text);
        assert!(ifjc::is_code(&source), "{text}");
        ifjc::load(&source, &Default::default()).report.render(Format::Short)
    };
    expect![[r#"
        out.txt:2:1: error[unknown-instruction]: IFJcode24 has no `INT2STRS`
        out.txt:1:1: error[missing-header]: `.IFJcode31` is not a dialect that ifjc has
        out.txt:1:1: error[missing-header]: there is text before the header
        out.txt:2:1: warning[unknown-label]: there is no label `edn`
    "#]]
    .assert_eq(&texts.map(report).concat());
    assert!(!ifjc::is_code(&Source::new("-", "write(1)\n/*\n.IFJcode23\nCLEARS\nCLEARS\n*/\n")));
}

#[test]
fn a_failure_shows_the_state() {
    let lines = "MOVE GF@a int@1;CREATEFRAME;DEFVAR TF@text;MOVE TF@text string@hi;PUSHS nil@nil;PUSHS GF@a;\
                 CALL f;LABEL f;PUSHFRAME;JUMP on;LABEL on;ADD GF@b GF@a LF@text";
    let failure = run_logged(lines, &RunOptions::default()).0.failure.unwrap();
    expect![[r#"
        error[operand-type]: the operands do not suit the instruction
            ╭─[ test.code:15:1 ]
            │
         15 │ ADD GF@b GF@a LF@text
            │ ──────────┬──────────
            │           ╰──────────── this was given `int@1` and `string@hi`
            │
            │ Note 1: operands: GF@a=int@1 LF@text=string@hi
            │
            │ Note 2: GF: a=int@1 b=(no value)
            │
            │ Note 3: LF: text=string@hi
            │
            │ Note 4: the data stack, from its top: int@1 nil@nil
            │
            │ Note 5: the last jumps, newest first: `JUMP on` on line 13, `CALL f` on line 10
            │
            │ Note 6: in `f`, called from line 10
        ────╯

        test.code: 1 error; exit code 53: operands of the wrong type
    "#]]
    .assert_eq(&failure.render(Format::Human));
}

#[test]
fn a_failure_fits_a_screen_however_large_the_state() {
    let declarations: String = (0..500).map(|n| format!("DEFVAR GF@v{n};PUSHS int@{n};")).collect();
    let failure =
        run_logged(&format!("{declarations}RETURN"), &RunOptions::default()).0.failure.unwrap();
    let report = failure.render(Format::Human);
    assert!(report.lines().count() < 24 && report.lines().all(|line| line.len() < 160), "{report}");
    assert!(report.contains("int@499 int@498") && report.contains(" more"), "{report}");
}

#[test]
fn a_failure_names_its_likely_cause() {
    let frame = "CREATEFRAME;PUSHFRAME;DEFVAR LF@count$1";
    let failing = [
        &*format!("{frame};WRITE LF@count$2"),
        &format!("{frame};WRITE LF@a"),
        &format!("{frame};POPFRAME;CREATEFRAME;DEFVAR TF@x;WRITE GF@x"),
        &format!("{frame};CREATEFRAME;PUSHFRAME;WRITE LF@count$1"),
        "LABEL again;DEFVAR GF@c;JUMP again",
        "CALL f;CALL f;LABEL f;DEFVAR GF@c;RETURN",
        "JUMP ned;LABEL end",
        "DIV GF@a int@1 int@2",
    ];
    expect![[r#"
        did you mean `LF@count$1`?
        GF has it: did you mean `GF@a`?
        TF has it: did you mean `TF@x`?
        the frame under LF has it, and is out of sight until `POPFRAME`
        this `DEFVAR` stands in a loop: move it before the loop's label
        this `DEFVAR` runs at each call, so each call needs a new frame for it
        did you mean `end`?
        `DIV` takes floats; ints need `IDIV`"#]]
    .assert_eq(&failing.map(help).join("\n"));
    assert_eq!(
        help("CREATEFRAME;DEFVAR TF@x;PUSHFRAME;WRITE TF@x"),
        "LF has it: did you mean `LF@x`?"
    );
    assert_eq!(help("LABEL again;DEFVAR GF@c;DEFVAR GF@c;JUMP again"), "");
}

#[test]
fn the_log_shows_values_frames_calls_and_costs() {
    let lines = "CREATEFRAME;PUSHFRAME;DEFVAR LF@n;MOVE LF@n int@6;CALL f;EXIT int@0;\
                 LABEL f;DPRINT LF@n;DPRINT GF@b;PUSHS LF@n;CREATEFRAME;PUSHFRAME;BREAK;POPS GF@a;RETURN";
    let mut options = RunOptions::default();
    (options.trace, options.profile) = (true, true);
    let (outcome, log) = run_logged(lines, &options);
    assert_eq!(outcome.cost, 5 + 5 + 2 + 2 + 5 + 6 + 5 + 7 + 2 + 2 + 7 + 5 + 3);
    expect![[r#"
             1  line 2    DEFVAR GF@a                              []
             2  line 3    DEFVAR GF@b                              []
             3  line 4    CREATEFRAME                              []
             4  line 5    PUSHFRAME                                []
             5  line 6    DEFVAR LF@n                              []
             6  line 7    MOVE LF@n int@6                          [] -> LF@n=int@6
             7  line 8    CALL f                                   []
             8  line 10   LABEL f                                  []
             9  line 11   DPRINT LF@n                              [] LF@n=int@6
        LF@n=6(int)
            10  line 12   DPRINT GF@b                              [] GF@b=(no value)
        GF@b=()
            11  line 13   PUSHS LF@n                               [] LF@n=int@6 -> int@6
            12  line 14   CREATEFRAME                              [int@6]
            13  line 15   PUSHFRAME                                [int@6]
            14  line 16   BREAK                                    [int@6]
        BREAK at line 16, instruction 14
          GF: a=(no value) b=(no value)
          LF:
          LF-1: n=int@6
          TF: (no frame)
          stack: int@6
          in `f`, called from line 8
            15  line 17   POPS GF@a                                [int@6] -> GF@a=int@6
            16  line 18   RETURN                                   []
            17  line 9    EXIT int@0                               []
                cost  share  instructions     calls  function
                  33  58.9%             8         0  (outside any call)
                  23  41.1%             9         1  f

                cost  share  instructions      line
                   7  12.5%             1        13  PUSHS LF@n
                   7  12.5%             1        17  POPS GF@a
                   6  10.7%             1         7  MOVE LF@n int@6
                   5   8.9%             1         2  DEFVAR GF@a
                   5   8.9%             1         3  DEFVAR GF@b
                   5   8.9%             1         6  DEFVAR LF@n
                   5   8.9%             1         8  CALL f
                   5   8.9%             1        18  RETURN
                   3   5.4%             1         9  EXIT int@0
                   2   3.6%             1         4  CREATEFRAME
    "#]]
    .assert_eq(&log);
}

#[test]
fn optimising_never_raises_the_cost_where_it_lowers_the_count() {
    let languages = Language::all().iter().filter(|language| language.has_ifjcode());
    for sample in languages.flat_map(|&language| Sample::accepted(language)) {
        let [plain, optimised] = [false, true].map(|optimize| {
            let mut options = sample.options.clone();
            options.optimize = optimize;
            let program = support::compile(&sample.source, &options);
            program
                .run(&RunOptions::default(), &sample.input()[..], std::io::sink(), std::io::sink())
                .unwrap()
        });
        let is_shorter = optimised.instructions < plain.instructions;
        assert!(!is_shorter || optimised.cost <= plain.cost, "{}", sample.path.display());
    }
}

#[test]
fn optimised_ifj15_runs_out_of_calls_at_the_same_depth() {
    let program = "int odd(int n);\nint even(int n) { if (n == 0) { return 1; } else { return odd(n - 1); } }\n\
                   int odd(int n) { if (n == 0) { return 0; } else { return even(n - 1); } }\n\
                   int main() { int n; cin >> n; n = even(n); cout << n; return 0; }\n";
    let mut options = support::options(Language::Ifj15);
    options.optimize = true;
    let program = support::compile(&Source::new("deep", program), &options);
    // `main` and the call for 0 count too.
    assert_eq!(
        ["999998", "999999"].map(|n| support::run(&program, n.as_bytes()).exit_code),
        [0, 10]
    );
}

#[cfg(unix)]
#[test]
fn a_signal_ends_a_hanging_program_with_its_output_and_its_place() {
    use std::io::{BufRead, BufReader};
    use std::os::unix::process::ExitStatusExt;
    use std::process::Stdio;

    use rustix::process::{Pid, Signal, kill_process};

    for (hang, signal) in [("LABEL a\nJUMP a", Signal::INT), ("READ GF@x int", Signal::TERM)] {
        let text =
            format!(".IFJcode20\nDEFVAR GF@x\nDPRINT int@1\nWRITE string@so\\032far\n{hang}\n");
        let folder = Folder::with(&[("hang.code", &text)]);
        let mut command = support::ifjc(&["run", "hang.code", "--record", "hang.html"]);
        command
            .current_dir(folder.path())
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        let (_input, mut log) = (child.stdin.take(), BufReader::new(child.stderr.take().unwrap()));
        log.read_line(&mut String::new()).unwrap();
        kill_process(Pid::from_child(&child), signal).unwrap();
        let report = std::io::read_to_string(log).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!(
            (output.status.signal(), &output.stdout[..]),
            (Some(signal.as_raw()), &b"so far"[..])
        );
        assert!(report.contains("error[interrupted]") && report.contains("hang.code:"), "{report}");
        assert!(folder.read("hang.html").contains("error[interrupted]"));
    }
}
