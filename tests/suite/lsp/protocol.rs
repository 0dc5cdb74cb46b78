//! Editors that send the unusual, or can do little.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use super::{Editor, PROGRAM, each, range};
use crate::support::{Call, ifjc};

#[test]
fn a_malformed_message_gets_an_error_and_the_server_goes_on() {
    let (mut editor, _) = Editor::open("file:///a.go", PROGRAM);
    let bodies: [(&[u8], _, _); 6] = [
        (b"{\"id\": 1, ", Value::Null, -32700),
        (b"\xFF", Value::Null, -32700),
        (b"", Value::Null, -32700),
        (b"[]", Value::Null, -32600),
        (br#"{"id": "a", "method": 5}"#, json!("a"), -32600),
        (br#"{"id": 9876543210, "method": "\ud800"}"#, json!(9876543210_u64), -32601),
    ];
    for (body, id, code) in bodies {
        editor.send(body);
        let answer = editor.receive();
        assert_eq!((answer.get("id"), &answer["error"]["code"]), (Some(&id), &json!(code)));
    }
    editor.write(b"Content-Length: two\r\n\r\n{}");
    assert_eq!(editor.receive()["error"]["code"], -32700);
    assert_eq!(editor.at("definition", 6, 19)["range"], range(1, 5, 10));
    editor.exit();
}

#[test]
fn a_lone_surrogate_keeps_its_column() {
    let (mut editor, _) = Editor::open("file:///a.swift", "");
    let changes = json!([{ "text": "write(\"HALF\", x)" }]);
    let wish = json!({ "textDocument": { "uri": editor.uri }, "contentChanges": changes });
    let change = json!({ "method": "textDocument/didChange", "params": wish });
    editor.send(change.to_string().replace("HALF", r"\ud83d"));
    let places = each(&editor.diagnostics(), "range");
    assert_eq!(places.as_array().unwrap().last(), Some(&range(0, 11, 12)));
    editor.exit();
}

#[test]
fn messages_may_come_out_of_order() {
    let mut editor = Editor::start(&["lsp"]);
    editor.tell("$/setTrace", json!({}));
    assert_eq!(editor.ask("shutdown", json!({}))["error"]["code"], -32002);
    editor.greet(json!({}));
    editor.tell("workspace/didChangeConfiguration", json!({}));
    assert_eq!(editor.show("file:///a.go", "go", PROGRAM)[0]["code"], "missing-expression");
    editor.tell("initialized", json!({}));
    assert_eq!(editor.ask("initialize", json!({}))["error"]["code"], -32600);
    editor.ask("shutdown", json!({}));
    assert_eq!(editor.ask("textDocument/hover", json!({}))["error"]["code"], -32600);
    assert_eq!(editor.exit(), Some(0));
}

#[test]
fn any_address_and_language_id_finds_its_language() {
    let (mut editor, _) = Editor::open("file:///a.go", "");
    let (swift, teal) = ("write(x)", "require \"ifj21\"\nwrite(x)");
    let files = [
        ("file:///my úkol/[1] ů.swift", "", swift),
        ("file:///C#/a.tl", "go", teal),
        ("git:/a.tl?ref=b.go", "", teal),
        ("untitled:Untitled-1", "swift", swift),
        ("untitled:Untitled-2", "lua", teal),
        ("untitled:Untitled-3", "teal", teal),
        ("untitled:Untitled-4", "cpp", "int main() { return x; }"),
    ];
    for (uri, id, text) in files {
        assert_eq!(
            each(&editor.show(uri, id, text), "code"),
            json!(["undefined-variable"]),
            "{uri}"
        );
    }
    assert_eq!(editor.show("untitled:5", "ifjcode", "BREAK")[0]["code"], "missing-header");
    editor.exit();
}

#[test]
fn extensions_are_only_those_that_are_named() {
    let misspelt = Call::of(&mut ifjc(&["lsp", "--extensions", "boolten"]), b"");
    assert!(misspelt.stderr.contains("no extension \"boolten\""), "{}", misspelt.stderr);

    let text = "package main\nfunc main() {\n\tif 1 < 2 {\n\t}\n}\n";
    for (list, errors) in [("overload", 1), ("overload,boolthen", 0)] {
        let mut editor = Editor::start(&["lsp", "--extensions", list]);
        editor.greet(json!({}));
        assert_eq!(editor.show("file:///a.go", "", text).as_array().unwrap().len(), errors);
        editor.exit();
    }
}

#[test]
fn an_editor_without_action_literals_gets_commands() {
    let offer = |capabilities| {
        let mut editor = Editor::start(&["lsp"]);
        assert_eq!(editor.greet(capabilities)["codeActionProvider"], true);
        editor.show("file:///a.go", "", PROGRAM);
        let wish = json!({ "range": range(6, 14, 14), "context": {} });
        (editor.ask("textDocument/codeAction", wish)["result"].take(), editor)
    };
    assert_eq!(offer(json!({})).0, json!([]));
    let (commands, mut editor) = offer(json!({ "workspace": { "applyEdit": true } }));
    let request = editor.ask("workspace/executeCommand", commands[0].clone());
    assert_eq!(request["method"], "workspace/applyEdit");
    assert_eq!(request["params"]["edit"]["changes"][editor.uri][0]["newText"], "total");
    assert_eq!(editor.receive().get("result"), Some(&Value::Null));
    editor.send(json!({ "id": request["id"], "result": { "applied": true } }).to_string());
    assert_eq!(editor.at("definition", 6, 19)["range"], range(1, 5, 10));
    editor.exit();
}
