//! The answers that are special to IFJcode.

use ifjc::{CodeIndex, CodeLabel, InstructionHelp};

use super::Client;
use super::document::Document;
use super::protocol::*;

/// Every place that names the label at an offset.
pub fn namesakes(code: &CodeIndex, offset: usize) -> Vec<CodeLabel> {
    let mut labels = code.labels();
    let meant = labels.iter().find(|label| label.span.touches(offset));
    let name = meant.map(|label| label.name.clone());
    labels.retain(|label| Some(&label.name) == name.as_ref());
    labels
}

/// As in `MOVE var symb`.
pub fn form(help: &InstructionHelp) -> String {
    [&[help.opcode], &help.operands[..]].concat().join(" ")
}

pub fn hover(
    document: &Document,
    code: &CodeIndex,
    offset: usize,
    client: &Client,
) -> Option<Hover> {
    let (span, help) = code.instruction_at(offset)?;
    let since = help.since.map(|dialect| format!(" Since {dialect}."));
    let cost = help.cost.map(|cost| format!("\n\nThis line costs {cost} in the contest."));
    let remarks: String = since.into_iter().chain(cost).collect();
    let text = format!("`{}`: {}{remarks}", form(&help), help.summary);
    let contents = match client.shows_markdown {
        true => Markup::Markdown(text),
        false => Markup::PlainText(text.replace('`', "")),
    };
    Some(Hover { contents, range: document.text.range(span) })
}

pub fn symbols(document: &Document, code: &CodeIndex) -> Symbols {
    let entry = |label: CodeLabel| SymbolInformation {
        name: label.name,
        kind: SymbolKind::FUNCTION,
        location: document.location(label.span),
        container_name: None,
    };
    Symbols::List(
        code.labels().into_iter().filter(|label| label.is_definition).map(entry).collect(),
    )
}
