//! `ifjc lsp`: the loop that takes messages from an editor.

mod actions;
mod answers;
mod client;
mod code;
mod completion;
mod document;
mod names;
mod protocol;
mod transport;

use std::collections::HashMap;
use std::path::Path;

use clap::Args;
use client::Client;
use document::Document;
use protocol::*;
use serde::de::DeserializeOwned;
use serde_json::{Value, from_value, json};
use transport::{ErrorCode, Message, Refusal};

use super::{Common, Exit, Failure};

#[derive(Args)]
pub struct Arguments {
    /// Changes nothing; some editors always pass it
    #[arg(long, hide = true)]
    stdio: bool,
}

/// What the protocol prescribes for an end without `shutdown`.
const ABANDONED: u8 = 1;

enum Phase<'a> {
    Waiting,
    Serving(Server<'a>),
    ShutDown,
}

pub fn main(common: &Common) -> Exit {
    // A misspelt extension is refused before any file is checked without it.
    common.shared_extensions()?;
    let broken = |cause| Failure::io("use", Path::new("the editor's connection"), cause);
    let (mut input, mut phase) = (std::io::stdin().lock(), Phase::Waiting);
    while let Some(message) = transport::read(&mut input).map_err(broken)? {
        match message {
            Message::Request { id, method, parameters } => {
                transport::respond(id, phase.answer(&method, parameters, common));
            }
            Message::Notification { method, .. } if method == "exit" => break,
            Message::Notification { method, parameters } => {
                if let Phase::Serving(server) = &mut phase {
                    // A notification has no answer in which to complain of its form.
                    let _ = server.notice(&method, parameters);
                }
            }
            Message::Malformed { id, refusal } => transport::respond(id, Err(refusal)),
            Message::Response => {}
        }
    }
    Ok(if matches!(phase, Phase::ShutDown) { 0 } else { ABANDONED })
}

type Answer = Result<Value, Refusal>;

impl<'a> Phase<'a> {
    fn answer(&mut self, method: &str, parameters: Value, common: &'a Common) -> Answer {
        match (&mut *self, method) {
            (Self::Waiting, "initialize") => {
                let client = Client::new(&parameters["capabilities"]);
                let greeting = client.greeting();
                let documents = HashMap::new();
                *self = Self::Serving(Server { common, client, documents, requests_sent: 0 });
                Ok(greeting)
            }
            (Self::Waiting, _) => {
                Err(ErrorCode::ServerNotInitialized.because("`initialize` has to come first"))
            }
            (Self::Serving(_), "initialize") => {
                Err(ErrorCode::InvalidRequest.because("the server is initialized already"))
            }
            (Self::Serving(_), "shutdown") => {
                *self = Self::ShutDown;
                Ok(Value::Null)
            }
            (Self::Serving(server), "workspace/executeCommand") => {
                server.execute(from_value(parameters)?)
            }
            (Self::Serving(server), _) => server.answer(method, parameters),
            (Self::ShutDown, _) => {
                Err(ErrorCode::InvalidRequest.because("the server is shut down"))
            }
        }
    }
}

struct Server<'a> {
    common: &'a Common,
    client: Client,
    /// The open ones, by the text of their addresses.
    documents: HashMap<String, Document>,
    requests_sent: u64,
}

impl Server<'_> {
    fn answer(&self, method: &str, wish: Value) -> Answer {
        let client = &self.client;
        match method.strip_prefix("textDocument/").unwrap_or_default() {
            "hover" => self.at(wish, |file, at| Ok(json!(answers::hover(file, at, client)))),
            "definition" => self.at(wish, |file, at| Ok(json!(names::definition(file, at)))),
            "completion" => self.at(wish, |file, at| Ok(json!(completion::items(file, at)))),
            "prepareRename" => self.at(wish, |file, at| Ok(json!(names::renamable(file, at)))),
            "references" => {
                self.about(wish, |file, wish| Ok(json!(names::references(file, &wish))))
            }
            "rename" => self.about(wish, |file, wish| Ok(json!(names::rename(file, &wish)?))),
            "codeAction" => self.about(wish, |file, wish| Ok(actions::offer(file, &wish, client))),
            "documentSymbol" => {
                self.about(wish, |file, _: Value| Ok(json!(answers::symbols(file, client))))
            }
            _ => Err(ErrorCode::MethodNotFound.because("ifjc does not offer this")),
        }
    }

    /// Of a document that is not open, nothing is known.
    fn about<P: DeserializeOwned>(
        &self,
        wish: Value,
        answer: impl FnOnce(&Document, P) -> Answer,
    ) -> Answer {
        let document = wish["textDocument"]["uri"].as_str().and_then(|uri| self.documents.get(uri));
        let wish = from_value(wish)?;
        document.map_or(Ok(Value::Null), |document| answer(document, wish))
    }

    /// Answers about the byte offset of a position.
    fn at(&self, wish: Value, answer: impl FnOnce(&Document, usize) -> Answer) -> Answer {
        self.about(wish, |file, PositionParams { position }| {
            answer(file, file.text.offset(position))
        })
    }

    fn execute(
        &mut self,
        ExecuteCommandParams { command, arguments }: ExecuteCommandParams,
    ) -> Answer {
        let (actions::APPLY, [edit]) = (command.as_str(), &arguments[..]) else {
            return Err(ErrorCode::InvalidParams.because("ifjc has no such command"));
        };
        self.requests_sent += 1;
        let (id, method) = (self.requests_sent, "workspace/applyEdit");
        transport::send(json!({ "id": id, "method": method, "params": { "edit": edit } }));
        Ok(Value::Null)
    }

    fn notice(&mut self, method: &str, parameters: Value) -> serde_json::Result<()> {
        match method {
            "textDocument/didOpen" => {
                let DidOpenParams { text_document: file } = from_value(parameters)?;
                self.update(
                    Document::open(file.uri, &file.language_id, &file.text, self.common),
                    Some(file.version),
                );
            }
            "textDocument/didChange" => {
                let DocumentParams { text_document: file, content_changes } =
                    from_value(parameters)?;
                if let Some(old) = self.documents.remove(&file.uri) {
                    self.update(old.changed(content_changes), file.version);
                }
            }
            "textDocument/didClose" => {
                let DocumentParams { text_document: file, .. } = from_value(parameters)?;
                self.documents.remove(&file.uri);
                publish(file.uri, Vec::new(), None);
            }
            _ => {}
        }
        Ok(())
    }

    fn update(&mut self, document: Document, version: Option<i32>) {
        publish(document.uri.clone(), answers::diagnostics(&document), version);
        self.documents.insert(document.uri.clone(), document);
    }
}

fn publish(uri: String, diagnostics: Vec<Diagnostic>, version: Option<i32>) {
    let parameters = PublishDiagnosticsParams { uri, diagnostics, version };
    transport::send(json!({ "method": "textDocument/publishDiagnostics", "params": parameters }));
}
