//! `ifjc run --record`.

use pretty_assertions::assert_eq;
use serde_json::Value;

use crate::support::{self, Call, Folder, ifjc};

const SHARES: &str = "package main
func share(total int, people int) int {
\treturn total / people
}
func main() {
\tn, _ := inputi()
\tprint(\"</script><img src=x>\")
\tprint(share(12, n))
\tprint(share(12, n-4))
}
";

/// Sums by recursion, with all three frames, for ever.
const SUMS: &str = ".IFJcode20;DEFVAR GF@n;MOVE GF@n int@0;LABEL next;ADD GF@n GF@n int@1;PUSHS GF@n;\
    CREATEFRAME;DEFVAR TF@k;MOVE TF@k int@3;CALL sum;ADDS;POPS TF@k;WRITE TF@k;WRITE string@,;JUMP next;\
    LABEL sum;PUSHFRAME;PUSHS LF@k;JUMPIFEQ done LF@k int@0;CREATEFRAME;DEFVAR TF@k;SUB TF@k LF@k int@1;\
    CALL sum;ADDS;LABEL done;POPFRAME;RETURN";

fn data(page: &str) -> Value {
    let (_, rest) = page.split_once("<script type=\"application/json\">").unwrap();
    serde_json::from_str(rest.split_once("</script>").unwrap().0).unwrap()
}

fn with_code(lines: &str) -> Folder {
    Folder::with(&[("a.code", &lines.replace(';', "\n"))])
}

fn record_shares() -> (Folder, Call) {
    let folder = Folder::with(&[("a.go", SHARES)]);
    let call =
        Call::of(ifjc(&["run", "a.go", "--record", "a.html"]).current_dir(folder.path()), b"4\n");
    (folder, call)
}

#[test]
fn a_recorded_run_is_as_usual_and_its_text_stays_text() {
    let (folder, call) = record_shares();
    assert_eq!(call.result(), (9, "</script><img src=x>3"));
    let page = folder.read("a.html");
    assert_eq!(["<script", "<img"].map(|tag| page.matches(tag).count()), [2, 0]);
    assert!(data(&page).to_string().contains(r#"["write","</script><img src=x>"]"#));
    assert_eq!(folder.ifjc(&["run", "a.go", "--record", "./a.go"]).exit_code, 64);
}

#[test]
fn a_long_run_keeps_its_last_steps_with_the_input_that_they_read() {
    let folder = with_code(".IFJcode20;DEFVAR GF@n;LABEL next;READ GF@n int;JUMP next");
    let input: String = (1..200_000).map(|n| format!("{n}\n")).collect();
    let mut command = ifjc(&["run", "a.code", "--record=a.html", "--max-steps=450001"]);
    assert_eq!(Call::of(command.current_dir(folder.path()), input.as_bytes()).exit_code, 60);
    let page = folder.read("a.html");
    let data = data(&page);
    assert!(page.contains("only the last 100000 are recorded"));
    assert_eq!(
        (data["start"]["steps"].as_u64(), data["steps"].as_array().unwrap().len()),
        (Some(350_001), 100_000)
    );
    assert!(data["start"]["input"].as_str().unwrap().ends_with("\n116666\n116667\n"));
    assert_eq!(data["steps"][99_998][1][0], serde_json::json!(["read", "150000\n"]));
}

#[test]
fn a_stack_that_is_only_cleared_is_not_recorded() {
    let folder = with_code(
        ".IFJcode20;DEFVAR GF@n;MOVE GF@n int@0;LABEL next;PUSHS GF@n;ADD GF@n GF@n int@1;\
         JUMPIFNEQ next GF@n int@30000;CLEARS;PUSHS int@1",
    );
    assert_eq!(folder.ifjc(&["run", "a.code", "--record=a.html"]).exit_code, 0);
    let stack = &data(&folder.read("a.html"))["start"]["stack"];
    assert_eq!(stack["items"].as_array().unwrap().len(), 100);
    assert_eq!(stack["hidden"], 4901);
}

#[test]
fn a_page_stays_under_20_mb() {
    // In the page's data, each `<` takes six bytes.
    let comments = format!("#{};", "<".repeat(199)).repeat(17_000);
    let folder = with_code(&format!(".IFJcode20;{comments}WRITE int@1"));
    assert_eq!(folder.ifjc(&["run", "a.code", "--record=a.html"]).result(), (0, "1"));
    let page = folder.read("a.html");
    assert!(page.len() < 20_000_000 && page.contains("are cut"));
    assert_eq!(data(&page)["lines"], serde_json::json!([[17_002, "WRITE int@1"]]));
}

#[test]
#[ignore = "needs Chromium, Node.js, and the packages that .ci/check-scripts installs"]
fn a_wrong_value_is_traced_back_and_every_move_works() {
    support::browse("stepper", ["failure".into(), record_shares().0.path().join("a.html")]);
    let folder = with_code(
        ".IFJcode26;DEFVAR GF@a;DEFVAR GF@x;NEWARRAY GF@a int@2;ADD GF@x int@3 int@4;\
         ARRAYSET GF@a int@1 GF@x;MOVE GF@x nil@nil;ARRAYGET GF@x GF@a int@1",
    );
    folder.ifjc(&["run", "a.code", "--record=a.html"]);
    support::browse("stepper", ["arrays".into(), folder.path().join("a.html")]);
}

#[test]
#[ignore = "needs Chromium, Node.js, and the packages that .ci/check-scripts installs"]
fn the_page_shows_the_state_that_the_machine_had() {
    let folder = with_code(SUMS);
    folder.ifjc(&["run", "a.code", "--record=a.html", "--max-steps=400000"]);
    let steps = [300_000, 300_001, 399_990, 350_017, 350_016, 300_029, 400_000, 333_333]
        .map(|step| step.to_string());
    let page = folder.path().join("a.html").display().to_string();
    let shown = support::browse("stepper", ["state".into(), page].into_iter().chain(steps.clone()));
    assert_eq!(shown.lines().count(), steps.len());
    for (step, shown) in steps.iter().zip(shown.lines()) {
        let shown: Value = serde_json::from_str(shown).unwrap();
        let call = folder.ifjc(&["run", "a.code", "--message-format=json", "--max-steps", step]);
        let report: Value = serde_json::from_str(&call.stderr).unwrap();
        let notes = || report["notes"].as_array().unwrap().iter().filter_map(Value::as_str);
        for (key, title) in [("GF", "GF"), ("LF", "LF"), ("TF", "TF"), ("stack", "the data stack")]
        {
            let note =
                notes().find(|note| note.starts_with(title)).and_then(|note| note.split_once(": "));
            let machine = note
                .map_or("", |(_, items)| items)
                .replace("int@", "")
                .replace(['(', ')'], "")
                .replace("empty", "");
            assert_eq!(shown[key].as_str().unwrap_or_default(), machine, "{key} at step {step}");
        }
        assert!(call.stdout.ends_with(shown["output"].as_str().unwrap()), "step {step}");
    }
}
