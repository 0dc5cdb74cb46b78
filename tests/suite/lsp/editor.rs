//! The editor's end of the pipes.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Stdio};

use serde_json::{Value, json};

use crate::support::ifjc;

pub struct Editor {
    server: Child,
    replies: BufReader<ChildStdout>,
    pub uri: &'static str,
}

impl Editor {
    pub fn start(arguments: &[&str]) -> Self {
        let mut server =
            ifjc(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        Self { replies: BufReader::new(server.stdout.take().unwrap()), server, uri: "" }
    }

    /// Also returns the first diagnostics.
    pub fn open(uri: &'static str, text: &str) -> (Self, Value) {
        let mut editor = Self::start(&["lsp"]);
        let wishes = json!({
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
            "codeAction": { "codeActionLiteralSupport": {} },
        });
        assert_eq!(editor.greet(json!({ "textDocument": wishes }))["positionEncoding"], "utf-16");
        editor.tell("initialized", json!({}));
        let diagnostics = editor.show(uri, "", text);
        (editor, diagnostics)
    }

    /// Returns the capabilities of the server.
    pub fn greet(&mut self, capabilities: Value) -> Value {
        self.ask("initialize", json!({ "capabilities": capabilities }))["result"]["capabilities"]
            .take()
    }

    /// Opens a file, and returns its diagnostics.
    pub fn show(&mut self, uri: &'static str, language: &str, text: &str) -> Value {
        self.uri = uri;
        let file = json!({ "uri": uri, "languageId": language, "version": 1, "text": text });
        self.tell("textDocument/didOpen", json!({ "textDocument": file }));
        self.diagnostics()
    }

    /// Opens a file in which `|` marks the cursor, and asks about that place.
    pub fn ask_at(
        &mut self,
        uri: &'static str,
        marked: &str,
        method: &str,
        mut wish: Value,
    ) -> Value {
        let (before, after) = marked.split_once('|').unwrap();
        self.show(uri, "", &[before, after].concat());
        let column = before.rsplit('\n').next().unwrap().encode_utf16().count();
        wish["position"] = json!({ "line": before.matches('\n').count(), "character": column });
        self.ask(&format!("textDocument/{method}"), wish)
    }

    /// The renamed text, which has to be ASCII, or the reason for the refusal.
    pub fn rename(&mut self, uri: &'static str, marked: &str, name: &str) -> String {
        let answer = self.ask_at(uri, marked, "rename", json!({ "newName": name }));
        if let Some(reason) = answer["error"]["message"].as_str() {
            return reason.into();
        }
        let mut lines: Vec<_> = marked.split('\n').map(|line| line.replace('|', "")).collect();
        for edit in answer["result"]["changes"][uri].as_array().unwrap().iter().rev() {
            let number = |end: &str, key: &str| edit["range"][end][key].as_u64().unwrap() as usize;
            let columns = number("start", "character")..number("end", "character");
            lines[number("start", "line")]
                .replace_range(columns, edit["newText"].as_str().unwrap());
        }
        lines.join("\n")
    }

    pub fn completions(&mut self, uri: &'static str, marked: &str) -> Vec<String> {
        let items = &self.ask_at(uri, marked, "completion", json!({}))["result"];
        serde_json::from_value(each(items, "label")).unwrap()
    }

    pub fn write(&mut self, bytes: &[u8]) {
        self.server.stdin.as_mut().unwrap().write_all(bytes).unwrap();
    }

    pub fn send(&mut self, body: impl AsRef<[u8]>) {
        self.write(format!("Content-Length: {}\r\n\r\n", body.as_ref().len()).as_bytes());
        self.write(body.as_ref());
    }

    pub fn tell(&mut self, method: &str, parameters: Value) {
        self.send(json!({ "jsonrpc": "2.0", "method": method, "params": parameters }).to_string());
    }

    pub fn ask(&mut self, method: &str, mut parameters: Value) -> Value {
        parameters["textDocument"] = json!({ "uri": self.uri });
        let request = json!({ "jsonrpc": "2.0", "id": 1, "method": method, "params": parameters });
        self.send(request.to_string());
        self.receive()
    }

    pub fn at(&mut self, method: &str, line: u32, character: u32) -> Value {
        let position = json!({ "line": line, "character": character });
        self.ask(&format!("textDocument/{method}"), json!({ "position": position }))["result"]
            .take()
    }

    pub fn receive(&mut self) -> Value {
        let mut header = String::new();
        while !header.ends_with("\r\n\r\n") {
            assert_ne!(self.replies.read_line(&mut header).unwrap(), 0, "the server has ended");
        }
        let length = header.trim().strip_prefix("Content-Length: ").unwrap().parse().unwrap();
        serde_json::from_reader(self.replies.by_ref().take(length)).unwrap()
    }

    pub fn diagnostics(&mut self) -> Value {
        let mut published = self.receive()["params"].take();
        assert_eq!(published["uri"], self.uri);
        published["diagnostics"].take()
    }

    pub fn exit(mut self) -> Option<i32> {
        self.tell("exit", Value::Null);
        self.server.wait().unwrap().code()
    }
}

pub fn range(line: u32, start: u32, end: u32) -> Value {
    json!({ "start": { "line": line, "character": start }, "end": { "line": line, "character": end } })
}

pub fn each(list: &Value, key: &str) -> Value {
    list.as_array().unwrap().iter().map(|item| item[key].clone()).collect()
}
