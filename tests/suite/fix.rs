//! `ifjc fix`, and the library's function behind it.

use std::fs;
use std::process::Command;

use ifjc::{Format, Language, Options, Source};
use pretty_assertions::assert_eq;

use crate::support::{Call, Folder, Sample, ifjc};

const WRONG: &str =
    "package main\nfunc main() {\n\tprnt(\"ž😀\")\n\tif 1 = 2 {\n\t} else {\n\t}\n}\n";
const RIGHT: &str =
    "package main\nfunc main() {\n\tprint(\"ž😀\")\n\tif 1 == 2 {\n\t} else {\n\t}\n}\n";
/// A function with an error that has no repair.
const HOPELESS: &str = "func other() {\n\tprint(nowhere)\n}\n";

/// The same text as different editors save it, also with damage in a comment.
fn ways_of_saving(text: &str) -> Vec<Vec<u8>> {
    let utf16 = |start: &[u16], order: fn(u16) -> [u8; 2]| {
        let text = text.replace('\n', "\r\n");
        start.iter().copied().chain(text.encode_utf16()).flat_map(order).collect()
    };
    vec![
        text.into(),
        text.trim_end().into(),
        format!("\u{FEFF}{text}").into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replacen('\n', "\r\n", 3).into(),
        [b"// \x9Elu\x9D\n", text.as_bytes()].concat(),
        utf16(&[0xFEFF], u16::to_le_bytes),
        utf16(&[0xFEFF, b'/'.into(), b'/'.into(), 0xD800, b'\n'.into()], u16::to_be_bytes),
    ]
}

#[test]
fn only_the_mistakes_change_however_the_file_was_saved() {
    for (wrong, right) in ways_of_saving(WRONG).into_iter().zip(ways_of_saving(RIGHT)) {
        let folder = Folder::with(&[]);
        let path = folder.write("a.go", wrong);
        let call = folder.ifjc(&["fix", "a.go"]);
        assert_eq!((call.result(), &*call.stderr), ((0, ""), "a.go: mended 2 mistakes\n"));
        assert_eq!(fs::read(path).unwrap(), right);
    }
}

#[test]
fn what_remains_is_reported_as_check_reports_it() {
    let folder = Folder::with(&[("a.go", &[WRONG, HOPELESS].concat()), ("b.go", WRONG)]);
    let fixed = folder.ifjc(&["fix", "--message-format", "json", "a.go", "lost.go", "b.go"]);
    let checked = folder.ifjc(&["check", "--message-format", "json", "a.go", "lost.go", "b.go"]);
    assert_eq!((fixed.exit_code, fixed.stderr), (3, checked.stderr));
    assert_eq!([folder.read("a.go"), folder.read("b.go")], [&[RIGHT, HOPELESS].concat(), RIGHT]);
}

#[test]
fn the_limit_on_errors_applies_only_to_the_report() {
    let body = "\tprnt(nowhere)\n".repeat(150);
    let program = format!("package main\nfunc main() {{\n{body}}}\nfunc f() {{\n\tx = 1\n}}\n");
    let mut options = Options::default();
    options.max_errors = 1;
    let fixed = ifjc::fix("a.go", program.as_bytes(), &options);
    assert_eq!(fixed.bytes, program.replace("prnt", "print").as_bytes());
    assert_eq!((fixed.mended, fixed.report.diagnostics().len()), (150, 1));
}

#[test]
fn a_mistake_is_mended_wherever_it_is_repeated() {
    let uses = "\tprint(totla)\n".repeat(40);
    let program = format!("package main\nfunc main() {{\n\ttotal := 1\n\tprint(total)\n{uses}}}\n");
    let fixed = ifjc::fix("a.go", program.as_bytes(), &Options::default());
    assert_eq!(fixed.bytes, program.replace("totla", "total").as_bytes());
}

#[test]
fn a_dash_filters_stdin_to_stdout() {
    for program in [WRONG, RIGHT] {
        assert_eq!(Call::of(&mut ifjc(&["fix", "-"]), program.as_bytes()).result(), (0, RIGHT));
    }
}

#[test]
#[ignore = "reads 32 MiB"]
fn a_source_past_the_limit_is_not_passed_on_in_part() {
    let too_large = vec![b' '; Source::MAX_SIZE + 2];
    assert_eq!(Call::of(&mut ifjc(&["fix", "-"]), &too_large).result(), (99, ""));
}

#[test]
fn code_and_grammars_are_not_taken_for_programs() {
    let folder = Folder::with(&[("a.code", ".IFJcode20\nWRITE int@1\n"), ("a.gram", "<S> ->\n")]);
    assert_eq!(folder.ifjc(&["fix", "a.code", "a.gram"]).exit_code, 0);
    assert_eq!(folder.read("a.code"), ".IFJcode20\nWRITE int@1\n");
    assert_eq!(folder.read("a.gram"), "<S> -> eps\n");
}

#[test]
#[cfg(unix)]
fn the_mode_and_a_link_stay_and_a_sound_file_is_not_touched() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
    let folder = Folder::with(&[]);
    let (file, link) = (folder.write("a.go", WRONG), folder.path().join("link.go"));
    fs::set_permissions(&file, fs::Permissions::from_mode(0o750)).unwrap();
    symlink(&file, &link).unwrap();
    folder.ifjc(&["fix", "link.go"]);
    let mended = fs::metadata(&file).unwrap();
    assert_eq!((&*folder.read("a.go"), mended.mode() & 0o777), (RIGHT, 0o750));
    assert!(link.is_symlink());

    assert_eq!(folder.ifjc(&["fix", "a.go"]).stderr, "a.go: nothing to mend\n");
    let again = fs::metadata(&file).unwrap();
    assert_eq!(
        (again.ino(), again.modified().unwrap()),
        (mended.ino(), mended.modified().unwrap())
    );
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
}

#[test]
fn a_diff_changes_nothing() {
    let wrong = "package main\n\n\nfunc main() {\n\tprnt(1)\n}";
    let folder = Folder::with(&[("a.go", wrong), ("b.go", RIGHT)]);
    let call = folder.ifjc(&["fix", "--diff", "./a.go", "b.go"]);
    let diff = "--- a/a.go\n+++ b/a.go\n@@ -2,5 +2,5 @@\n \n \n func main() {\n-\tprnt(1)\n\
                +\tprint(1)\n }\n\\ No newline at end of file\n";
    assert_eq!((call.result(), &*folder.read("a.go")), ((0, diff), wrong));
    assert!(call.stderr.starts_with("./a.go: would mend 1 mistake\n"));
}

#[test]
#[ignore = "needs other tools (Debian: git, patch)"]
fn patch_and_git_apply_the_diff() {
    for (wrong, right) in ways_of_saving(WRONG).into_iter().zip(ways_of_saving(RIGHT)) {
        for (tool, argument) in [("patch", "-p1"), ("git", "apply")] {
            let folder = Folder::with(&[]);
            let path = folder.write("my \"ž\"/a.go", &wrong);
            let diff = ifjc(&["fix", "--diff"]).arg(&path).current_dir(folder.path()).output();
            let mut command = Command::new(tool);
            let call =
                Call::of(command.arg(argument).current_dir(folder.path()), &diff.unwrap().stdout);
            assert_eq!(fs::read(path).unwrap(), right, "{tool}: {call:?}");
        }
    }
}

#[test]
fn a_fixed_sample_has_nothing_more_to_fix() {
    for sample in Language::all().iter().flat_map(|&language| Sample::all(language)) {
        let name = sample.source.name();
        let once = ifjc::fix(name, sample.source.bytes(), &sample.options);
        let checked = ifjc::check(&Source::new(name, once.bytes.as_slice()), &sample.options);
        assert_eq!(once.report.render(Format::Json), checked.render(Format::Json));
        assert_eq!(ifjc::fix(name, &once.bytes, &sample.options).mended, 0, "{name}");
    }
}
