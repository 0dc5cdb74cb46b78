//! `ifjc lsp`, over real pipes and with real editors.

mod code;
mod editor;
mod names;
mod protocol;
mod recipes;

use editor::{Editor, each, range};
use pretty_assertions::assert_eq;
use serde_json::{Value, json};

/// An emoji takes two UTF-16 units, so `totl` starts at 13 and not at 12.
const PROGRAM: &str = "package main\r\nfunc twice(n int) int {\r\n\treturn 2 * n\r\n}\r\nfunc main() {\r\n\
                       \ttotal := twice(1 +)\r\n\tprint(\"😀\", totl, twice(total))\r\n}\r\n";

#[test]
fn diagnostics_follow_the_text_and_bring_their_fixes() {
    let (mut editor, diagnostics) = Editor::open("file:///a.go", PROGRAM);
    assert_eq!(each(&diagnostics, "code"), json!(["missing-expression", "undefined-variable"]));
    assert_eq!(each(&diagnostics, "range"), json!([range(5, 19, 19), range(6, 13, 17)]));

    let wish = json!({ "range": range(6, 14, 14), "context": { "diagnostics": [] } });
    let actions = editor.ask("textDocument/codeAction", wish)["result"].take();
    assert_eq!(each(&actions, "title"), json!(["Replace with `total`"]));
    let edit = &actions[0]["edit"]["changes"]["file:///a.go"][0];
    let changes = json!([{ "range": edit["range"], "text": edit["newText"] }, { "range": range(5, 19, 19), "text": "2" }]);
    let file = json!({ "uri": editor.uri, "version": 2 });
    editor
        .tell("textDocument/didChange", json!({ "textDocument": file, "contentChanges": changes }));
    assert_eq!(editor.diagnostics(), json!([]));

    editor.tell(
        "textDocument/didChange",
        json!({ "textDocument": file, "contentChanges": [{ "text": "" }] }),
    );
    assert_eq!(editor.diagnostics()[0]["code"], "missing-prologue");
    editor.tell("textDocument/didClose", json!({ "textDocument": file }));
    assert_eq!(editor.diagnostics(), json!([]));
    assert_eq!(editor.ask("shutdown", json!({}))["result"], Value::Null);
    assert_eq!(editor.exit(), Some(0));
}

#[test]
fn repairs_are_offered_singly_and_all_at_once() {
    let text = "\u{FEFF}package main;\nfunc main() {\n\tprint(1)\n\tprnt(\"😀\")\n}\n";
    let (mut editor, _) = Editor::open("file:///a.go", text);
    let mut actions = |line, only: Value| {
        let context = json!({ "diagnostics": [], "only": only });
        let wish = json!({ "range": range(line, 0, 0), "context": context });
        editor.ask("textDocument/codeAction", wish)["result"].take()
    };
    let menu = actions(3, Value::Null);
    assert_eq!(each(&menu, "title"), json!(["Replace with `print`", "Fix all"]));
    assert_eq!(actions(2, json!(["quickfix"])), json!([]));
    let on_save = actions(2, json!(["source.fixAll"]));
    assert_eq!(each(&on_save, "kind"), json!(["source.fixAll"]));
    assert_eq!(actions(2, json!(["source"])), on_save);
    assert_eq!(on_save[0]["edit"], menu[1]["edit"]);

    let edits = on_save[0]["edit"]["changes"]["file:///a.go"].as_array().unwrap();
    assert_eq!(edits[0]["range"]["start"], json!({ "line": 0, "character": 13 }));
    let change = |edit: &Value| json!({ "range": edit["range"], "text": edit["newText"] });
    let changes: Value = edits.iter().rev().map(change).collect();
    let file = json!({ "uri": editor.uri, "version": 2 });
    editor
        .tell("textDocument/didChange", json!({ "textDocument": file, "contentChanges": changes }));
    assert_eq!(editor.diagnostics(), json!([]));
    editor.exit();
}

#[test]
fn names_are_known_in_a_file_with_errors() {
    let (mut editor, _) = Editor::open("file:///a.go", PROGRAM);
    assert_eq!(editor.at("hover", 6, 19)["contents"]["value"], "function twice: func(int) (int)");
    assert_eq!(editor.at("hover", 2, 12)["contents"]["value"], "parameter n: int");
    assert_eq!(editor.at("definition", 6, 19)["range"], range(1, 5, 10));
    assert_eq!(
        [editor.at("definition", 6, 2), editor.at("hover", 99, 99)],
        [Value::Null, Value::Null]
    );
    // The line above has a syntax error.
    assert_eq!(editor.at("definition", 6, 26)["range"], range(5, 1, 6));
    assert_eq!(editor.at("definition", 5, 11)["range"], range(1, 5, 10));
    let symbols = editor.ask("textDocument/documentSymbol", json!({}))["result"].take();
    assert_eq!(each(&symbols, "name"), json!(["twice", "main"]));
    assert_eq!(each(&symbols[0]["children"], "selectionRange"), json!([range(1, 11, 12)]));

    assert_eq!(editor.ask("textDocument/hover", json!({}))["error"]["code"], -32602);
    assert_eq!(editor.ask("textDocument/moniker", json!({}))["error"]["code"], -32601);
    assert_eq!(editor.exit(), Some(1));
}

#[test]
fn the_ending_of_a_file_picks_its_language() {
    let files = [
        ("file:///a.tl", "require \"ifj21\"\nwrite(x)", "undefined-variable"),
        ("file:///a.swift", "let x = nil", "uninferable-type"),
        ("file:///a.ifj", "int main() { auto x; }", "uninferable-type"),
        ("file:///a.imp", "begin read(x); print(x); end", "trailing-semicolon"),
        ("file:///a.code", ".IFJcode20\nPRINT", "unknown-instruction"),
        ("file:///a.gram", "<S> ->", "empty-rule"),
    ];
    for (uri, text, name) in files {
        let (editor, diagnostics) = Editor::open(uri, text);
        assert_eq!(each(&diagnostics, "code"), json!([name]));
        editor.exit();
    }
}
