//! IFJcode in an editor.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use super::{Editor, each, range};

const URI: &str = "file:///a.code";
const CODE: &str =
    ".IFJcode20\nJUMPIFEQ $a-b int@1\nadd GF@a GF@a GF@a # sum\nlabel $a-b\nCALL f\n";

#[test]
fn labels_are_followed_and_renamed_also_in_a_malformed_line() {
    let (mut editor, _) = Editor::open(URI, CODE);
    assert_eq!(editor.at("definition", 1, 10)["range"], range(3, 6, 10));
    assert_eq!(editor.at("definition", 4, 5), Value::Null);
    assert_eq!(each(&editor.at("references", 3, 7), "range"), json!([range(1, 9, 13)]));
    let symbols = editor.ask("textDocument/documentSymbol", json!({}))["result"].take();
    assert_eq!(each(&symbols, "name"), json!(["$a-b"]));

    let marked = CODE.replace("label $", "label |$");
    assert_eq!(editor.rename(URI, &marked, "end"), CODE.replace("$a-b", "end"));
    assert_eq!(editor.rename(URI, &marked, "f"), "`f` is the name of another label");
    assert!(editor.rename(URI, &marked, "a b").starts_with("`a b` is not a valid label"));
    editor.exit();
}

#[test]
fn an_instruction_is_explained() {
    let (mut editor, _) = Editor::open(URI, CODE);
    let mut hover = |line, column| editor.at("hover", line, column)["contents"]["value"].take();
    let add =
        "ADD var symb symb: Adds two ints or two floats.\n\nThis line costs 16 in the contest.";
    assert_eq!(hover(2, 1), add);
    assert_eq!(hover(1, 0), "JUMPIFEQ label symb symb: Jumps if the two values are equal.");
    assert_eq!([hover(0, 2), hover(2, 22)], [Value::Null, Value::Null]);
    editor.exit();
}

#[test]
fn opcodes_and_labels_are_completed() {
    let (mut editor, _) = Editor::open(URI, "");
    let mut after = |line: &str| editor.completions(URI, &format!("{CODE}{line}|"));
    assert!(after("  pu").contains(&"PUSHS".into()) && !after("").contains(&"TYPES".into()));
    assert_eq!([after("jump $a-"), after("LABEL ")], [["$a-b"], ["f"]]);
    assert_eq!([after("WRITE "), after("JUMP f "), after("# ")].concat(), [""; 0]);
    assert!(editor.completions(URI, ".IFJcode25\n|").contains(&"TYPES".into()));
    let answer = editor.ask_at(URI, &format!("{CODE}JUMP $a-|"), "completion", json!({}));
    assert_eq!(answer["result"][0]["textEdit"]["range"], range(5, 5, 8));
    editor.exit();
}
