//! What the editor has said of itself, and what the server says in return.

use serde_json::{Value, json};

use super::actions;

pub struct Client {
    pub shows_trees: bool,
    pub shows_markdown: bool,
    /// Whether a code action may carry its edit. Otherwise it has to be a command.
    pub takes_action_literals: bool,
    pub applies_edits: bool,
    prepares_renames: bool,
}

impl Client {
    pub fn new(capabilities: &Value) -> Self {
        let file = &capabilities["textDocument"];
        let formats = file["hover"]["contentFormat"].as_array();
        Self {
            shows_trees: file["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true,
            shows_markdown: formats.is_some_and(|formats| formats.contains(&"markdown".into())),
            takes_action_literals: file["codeAction"]["codeActionLiteralSupport"].is_object(),
            applies_edits: capabilities["workspace"]["applyEdit"] == true,
            prepares_renames: file["rename"]["prepareSupport"] == true,
        }
    }

    /// The answer to `initialize`. The protocol allows options only to a client that knows them.
    pub fn greeting(&self) -> Value {
        const WHOLE_TEXT: u8 = 1;
        let options_if = |are_known, options| if are_known { options } else { json!(true) };
        let kinds = json!({ "codeActionKinds": actions::KINDS });
        let capabilities = json!({
            "positionEncoding": "utf-16",
            "textDocumentSync": WHOLE_TEXT,
            "hoverProvider": true,
            "definitionProvider": true,
            "referencesProvider": true,
            "documentSymbolProvider": true,
            "completionProvider": {},
            "renameProvider": options_if(self.prepares_renames, json!({ "prepareProvider": true })),
            "codeActionProvider": options_if(self.takes_action_literals, kinds),
            "executeCommandProvider": { "commands": [actions::APPLY] },
        });
        let info = json!({ "name": "ifjc", "version": env!("CARGO_PKG_VERSION") });
        json!({ "capabilities": capabilities, "serverInfo": info })
    }
}
