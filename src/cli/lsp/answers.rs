//! What the library knows of a document, in the protocol's terms.

use ifjc::{Definition, Role, Severity};

use super::document::Document;
use super::protocol::*;
use super::{Client, code};

pub fn diagnostics(document: &Document) -> Vec<Diagnostic> {
    document.report.diagnostics().iter().map(|found| diagnostic(document, found)).collect()
}

pub fn diagnostic(document: &Document, found: &ifjc::Diagnostic) -> Diagnostic {
    let notes = found.notes().iter().map(|note| format!("\nnote: {note}"));
    let remarks: String = notes.chain(found.help().map(|help| format!("\nhelp: {help}"))).collect();
    let related = found.labels().iter().skip(1).map(|label| RelatedInformation {
        location: document.location(label.span),
        message: label.message.clone(),
    });
    let is_error = found.severity() == Severity::Error;
    Diagnostic {
        range: document.text.range(found.span()),
        severity: if is_error { DiagnosticSeverity::ERROR } else { DiagnosticSeverity::WARNING },
        code: found.name(),
        source: "ifjc",
        message: format!("{}{remarks}", found.message()),
        related_information: related.collect(),
    }
}

pub fn hover(document: &Document, offset: usize, client: &Client) -> Option<Hover> {
    if let Some(code) = &document.code {
        return code::hover(document, code, offset, client);
    }
    let (span, Definition { role, name, detail, .. }) = document.index.at(offset)?;
    let contents = Markup::PlainText(format!("{role} {name}: {detail}"));
    Some(Hover { contents, range: document.text.range(span) })
}

/// A tree for an editor that can show one, and a list otherwise.
pub fn symbols(document: &Document, client: &Client) -> Symbols {
    if let Some(code) = &document.code {
        return code::symbols(document, code);
    }
    let node = |definition: &Definition, children| DocumentSymbol {
        name: definition.name.clone(),
        detail: definition.detail.clone(),
        kind: kind(definition.role),
        range: document.text.range(definition.extent),
        selection_range: document.text.range(definition.span),
        children,
    };
    let entry = |definition: &Definition, owner: Option<&Definition>| SymbolInformation {
        name: definition.name.clone(),
        kind: kind(definition.role),
        location: document.location(definition.extent),
        container_name: owner.map(|owner| owner.name.clone()),
    };
    let outline = document.index.outline().into_iter();
    if client.shows_trees {
        let tree = outline.map(|(root, members)| {
            node(root, Some(members.into_iter().map(|member| node(member, None)).collect()))
        });
        Symbols::Tree(tree.collect())
    } else {
        let list = outline.flat_map(|(root, members)| {
            [entry(root, None)]
                .into_iter()
                .chain(members.into_iter().map(move |member| entry(member, Some(root))))
        });
        Symbols::List(list.collect())
    }
}

fn kind(role: Role) -> SymbolKind {
    match role {
        Role::Function => SymbolKind::FUNCTION,
        Role::Constant => SymbolKind::CONSTANT,
        _ => SymbolKind::VARIABLE,
    }
}
