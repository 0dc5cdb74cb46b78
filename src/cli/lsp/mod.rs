//! `ifjc lsp`: the loop that takes messages from an editor.

mod actions;
mod answers;
mod document;

use std::collections::HashMap;
use std::io;
use std::path::Path;

use clap::Args;
use document::Document;
use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{self, Notification as _};
use lsp_types::request::{self, Request as _};
use lsp_types::*;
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

fn greet(connection: &Connection) -> Option<ClientCapabilities> {
    let (id, mut parameters) = connection.initialize_start().ok()?;
    let code_actions =
        CodeActionOptions { code_action_kinds: Some(actions::KINDS.into()), ..Default::default() };
    let capabilities = ServerCapabilities {
        position_encoding: Some(PositionEncodingKind::UTF16),
        text_document_sync: Some(TextDocumentSyncKind::FULL.into()),
        hover_provider: Some(true.into()),
        definition_provider: Some(OneOf::Left(true)),
        document_symbol_provider: Some(OneOf::Left(true)),
        code_action_provider: Some(code_actions.into()),
        ..ServerCapabilities::default()
    };
    let info = json!({ "name": "ifjc", "version": env!("CARGO_PKG_VERSION") });
    connection
        .initialize_finish(id, json!({ "capabilities": capabilities, "serverInfo": info }))
        .ok()?;
    Some(
        parameters
            .get_mut("capabilities")
            .and_then(|given| from_value(given.take()).ok())
            .unwrap_or_default(),
    )
}

struct Server<'a> {
    connection: Connection,
    common: &'a Common,
    client: ClientCapabilities,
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
                    is_shut_down = request.method == request::Shutdown::METHOD;
                    self.send(self.answer(request));
                }
                Message::Notification(note) if note.method == notification::Exit::METHOD => break,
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
        let at = |place: TextDocumentPositionParams| Some((document?, place.position));
        let result = match request.method.as_str() {
            request::Shutdown::METHOD => Ok(Value::Null),
            request::HoverRequest::METHOD => from_value(parameters)
                .map(|place| json!(at(place).and_then(|(file, at)| answers::hover(file, at)))),
            request::GotoDefinition::METHOD => from_value(parameters)
                .map(|place| json!(at(place).and_then(|(file, at)| answers::definition(file, at)))),
            request::CodeActionRequest::METHOD => from_value(parameters)
                .map(|wish| json!(document.map(|file| actions::actions(file, &wish)))),
            request::DocumentSymbolRequest::METHOD => {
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
            notification::DidOpenTextDocument::METHOD => {
                let DidOpenTextDocumentParams { text_document: file } = from_value(params)?;
                self.update(
                    Document::open(file.uri, &file.language_id, &file.text, self.common),
                    file.version,
                );
            }
            notification::DidChangeTextDocument::METHOD => {
                let DidChangeTextDocumentParams { text_document: file, content_changes } =
                    from_value(params)?;
                if let Some(old) = self.documents.remove(file.uri.as_str()) {
                    self.update(old.changed(content_changes), file.version);
                }
            }
            notification::DidCloseTextDocument::METHOD => {
                let DidCloseTextDocumentParams { text_document: file } = from_value(params)?;
                self.documents.remove(file.uri.as_str());
                self.publish(PublishDiagnosticsParams::new(file.uri, Vec::new(), None));
            }
            _ => {}
        }
        Ok(())
    }

    fn update(&mut self, document: Document, version: i32) {
        self.publish(PublishDiagnosticsParams::new(
            document.uri.clone(),
            answers::diagnostics(&document),
            Some(version),
        ));
        self.documents.insert(document.uri.as_str().into(), document);
    }

    fn publish(&self, diagnostics: PublishDiagnosticsParams) {
        self.send(Notification::new(notification::PublishDiagnostics::METHOD.into(), diagnostics));
    }

    /// If the editor has gone, the loop ends at its next turn.
    fn send(&self, message: impl Into<Message>) {
        let _ = self.connection.sender.send(message.into());
    }
}

fn refusal(request: Request, code: ErrorCode, message: &str) -> Response {
    Response::new_err(request.id, code as i32, message.into())
}
