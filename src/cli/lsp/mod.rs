//! `ifjc lsp`: the loop that takes messages from an editor.

mod actions;
mod answers;
mod document;
mod protocol;

use std::collections::HashMap;
use std::io;
use std::path::Path;

use clap::Args;
use document::Document;
use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use protocol::*;
use serde_json::{Value, from_value, json};

use super::{Common, Exit, Failure};

#[derive(Args)]
pub struct Arguments {
    /// Changes nothing; some editors always pass it
    #[arg(long, hide = true)]
    stdio: bool,
}

/// What the protocol prescribes for an end without `shutdown`.
const ABANDONED: u8 = 1;

pub fn main(common: &Common) -> Exit {
    let (connection, threads) = Connection::stdio();
    let Some(client) = greet(&connection) else { return Ok(ABANDONED) };
    let exit_code = Server { connection, common, client, documents: HashMap::new() }.serve();
    let broken = |cause: io::Error| Failure::io("use", Path::new("the editor's connection"), cause);
    threads.join().map(|()| exit_code).map_err(broken)
}

/// What the editor has said of itself.
struct Client {
    shows_trees: bool,
}

fn greet(connection: &Connection) -> Option<Client> {
    const WHOLE_TEXT: u8 = 1;
    let (id, parameters) = connection.initialize_start().ok()?;
    let capabilities = json!({
        "positionEncoding": "utf-16",
        "textDocumentSync": WHOLE_TEXT,
        "hoverProvider": true,
        "definitionProvider": true,
        "documentSymbolProvider": true,
        "codeActionProvider": { "codeActionKinds": actions::KINDS },
    });
    let info = json!({ "name": "ifjc", "version": env!("CARGO_PKG_VERSION") });
    connection
        .initialize_finish(id, json!({ "capabilities": capabilities, "serverInfo": info }))
        .ok()?;
    let symbols = &parameters["capabilities"]["textDocument"]["documentSymbol"];
    Some(Client { shows_trees: symbols["hierarchicalDocumentSymbolSupport"] == true })
}

struct Server<'a> {
    connection: Connection,
    common: &'a Common,
    client: Client,
    /// The open ones, by the text of their addresses.
    documents: HashMap<String, Document>,
}

impl Server<'_> {
    fn serve(mut self) -> u8 {
        let mut is_shut_down = false;
        while let Ok(message) = self.connection.receiver.recv() {
            match message {
                Message::Request(request) if is_shut_down => {
                    self.send(refusal(
                        request,
                        ErrorCode::InvalidRequest,
                        "the server is shut down",
                    ));
                }
                Message::Request(request) => {
                    is_shut_down = request.method == "shutdown";
                    self.send(self.answer(request));
                }
                Message::Notification(note) if note.method == "exit" => break,
                // A notification has no answer in which to complain of its form.
                Message::Notification(note) => _ = self.notice(note),
                Message::Response(_) => {}
            }
        }
        if is_shut_down { 0 } else { ABANDONED }
    }

    fn answer(&self, request: Request) -> Response {
        let uri = request.params.pointer("/textDocument/uri").and_then(Value::as_str);
        let (document, parameters) =
            (uri.and_then(|uri| self.documents.get(uri)), request.params.clone());
        let at = |place: PositionParams| Some((document?, place.position));
        let result = match request.method.as_str() {
            "shutdown" => Ok(Value::Null),
            "textDocument/hover" => from_value(parameters)
                .map(|place| json!(at(place).and_then(|(file, at)| answers::hover(file, at)))),
            "textDocument/definition" => from_value(parameters)
                .map(|place| json!(at(place).and_then(|(file, at)| answers::definition(file, at)))),
            "textDocument/codeAction" => from_value(parameters)
                .map(|wish| json!(document.map(|file| actions::actions(file, &wish)))),
            "textDocument/documentSymbol" => {
                Ok(json!(document.map(|file| answers::symbols(file, &self.client))))
            }
            _ => return refusal(request, ErrorCode::MethodNotFound, "ifjc does not offer this"),
        };
        match result {
            Ok(result) => Response::new_ok(request.id, result),
            Err(error) => refusal(request, ErrorCode::InvalidParams, &error.to_string()),
        }
    }

    fn notice(&mut self, Notification { method, params }: Notification) -> serde_json::Result<()> {
        match method.as_str() {
            "textDocument/didOpen" => {
                let DidOpenParams { text_document: file } = from_value(params)?;
                self.update(
                    Document::open(file.uri, &file.language_id, &file.text, self.common),
                    Some(file.version),
                );
            }
            "textDocument/didChange" => {
                let DocumentParams { text_document: file, content_changes } = from_value(params)?;
                if let Some(old) = self.documents.remove(&file.uri) {
                    self.update(old.changed(content_changes), file.version);
                }
            }
            "textDocument/didClose" => {
                let DocumentParams { text_document: file, .. } = from_value(params)?;
                self.documents.remove(&file.uri);
                self.publish(file.uri, Vec::new(), None);
            }
            _ => {}
        }
        Ok(())
    }

    fn update(&mut self, document: Document, version: Option<i32>) {
        self.publish(document.uri.clone(), answers::diagnostics(&document), version);
        self.documents.insert(document.uri.clone(), document);
    }

    fn publish(&self, uri: String, diagnostics: Vec<Diagnostic>, version: Option<i32>) {
        let parameters = PublishDiagnosticsParams { uri, diagnostics, version };
        self.send(Notification::new("textDocument/publishDiagnostics".into(), parameters));
    }

    /// If the editor has gone, the loop ends at its next turn.
    fn send(&self, message: impl Into<Message>) {
        let _ = self.connection.sender.send(message.into());
    }
}

fn refusal(request: Request, code: ErrorCode, message: &str) -> Response {
    Response::new_err(request.id, code as i32, message.into())
}
