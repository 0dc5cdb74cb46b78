//! The messages of the Language Server Protocol, with the fields that ifjc uses.
//!
//! `lsp-types` has all of them, but takes longer to build than any other dependency.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

/// Both count from 0, and `character` in UTF-16 units.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Position {
    pub line: u32,
    pub character: u32,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Range {
    pub start: Position,
    pub end: Position,
}

#[derive(Serialize)]
pub struct Location {
    pub uri: String,
    pub range: Range,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct DidOpenParams {
    pub text_document: TextDocumentItem,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct TextDocumentItem {
    pub uri: String,
    pub language_id: String,
    pub version: i32,
    pub text: String,
}

/// Those of `didChange`, and of `didClose`, which has no version and no changes.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct DocumentParams {
    pub text_document: TextDocumentIdentifier,
    #[serde(default)]
    pub content_changes: Vec<ContentChange>,
}

#[derive(Deserialize)]
pub struct TextDocumentIdentifier {
    pub uri: String,
    pub version: Option<i32>,
}

#[derive(Deserialize)]
pub struct ContentChange {
    /// Without one, `text` is the whole document.
    pub range: Option<Range>,
    pub text: String,
}

#[derive(Deserialize)]
pub struct PositionParams {
    pub position: Position,
}

#[derive(Deserialize)]
pub struct CodeActionParams {
    pub range: Range,
    pub context: CodeActionContext,
}

#[derive(Deserialize)]
pub struct CodeActionContext {
    /// The kinds that the editor asks for.
    pub only: Option<Vec<String>>,
}

#[derive(Serialize)]
pub struct PublishDiagnosticsParams {
    pub uri: String,
    pub diagnostics: Vec<Diagnostic>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub version: Option<i32>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Diagnostic {
    pub range: Range,
    pub severity: DiagnosticSeverity,
    pub code: &'static str,
    pub source: &'static str,
    pub message: String,
    pub related_information: Vec<RelatedInformation>,
}

#[derive(Serialize)]
pub struct DiagnosticSeverity(u8);

impl DiagnosticSeverity {
    pub const ERROR: Self = Self(1);
    pub const WARNING: Self = Self(2);
}

#[derive(Serialize)]
pub struct RelatedInformation {
    pub location: Location,
    pub message: String,
}

#[derive(Serialize)]
pub struct Hover {
    pub contents: Markup,
    pub range: Range,
}

#[derive(Serialize)]
#[serde(tag = "kind", content = "value", rename_all = "lowercase")]
pub enum Markup {
    PlainText(String),
    Markdown(String),
}

#[derive(Serialize)]
#[serde(untagged)]
pub enum Symbols {
    Tree(Vec<DocumentSymbol>),
    List(Vec<SymbolInformation>),
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct DocumentSymbol {
    pub name: String,
    pub detail: String,
    pub kind: SymbolKind,
    pub range: Range,
    pub selection_range: Range,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub children: Option<Vec<DocumentSymbol>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct SymbolInformation {
    pub name: String,
    pub kind: SymbolKind,
    pub location: Location,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub container_name: Option<String>,
}

#[derive(Serialize)]
pub struct SymbolKind(u8);

impl SymbolKind {
    pub const FUNCTION: Self = Self(12);
    pub const VARIABLE: Self = Self(13);
    pub const CONSTANT: Self = Self(14);
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct CodeAction {
    pub title: String,
    pub kind: CodeActionKind,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub diagnostics: Vec<Diagnostic>,
    pub edit: WorkspaceEdit,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub is_preferred: Option<bool>,
}

#[derive(Serialize)]
pub struct CodeActionKind(pub &'static str);

impl CodeActionKind {
    pub const QUICKFIX: Self = Self("quickfix");
    pub const SOURCE_FIX_ALL: Self = Self("source.fixAll");
}

#[derive(Serialize)]
pub struct WorkspaceEdit {
    /// By the addresses of the documents.
    pub changes: HashMap<String, Vec<TextEdit>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct TextEdit {
    pub range: Range,
    pub new_text: String,
}

#[derive(Deserialize)]
pub struct ExecuteCommandParams {
    pub command: String,
    pub arguments: Vec<serde_json::Value>,
}

#[derive(Deserialize)]
pub struct ReferenceParams {
    pub position: Position,
    #[serde(default)]
    pub context: ReferenceContext,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct ReferenceContext {
    pub include_declaration: bool,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct RenameParams {
    pub position: Position,
    pub new_name: String,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct CompletionItem {
    pub label: String,
    pub kind: CompletionKind,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub detail: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub documentation: Option<String>,
    pub sort_text: String,
    pub text_edit: TextEdit,
}

#[derive(Serialize)]
pub struct CompletionKind(u8);

impl CompletionKind {
    pub const FUNCTION: Self = Self(3);
    pub const VARIABLE: Self = Self(6);
    pub const KEYWORD: Self = Self(14);
    pub const REFERENCE: Self = Self(18);
}
