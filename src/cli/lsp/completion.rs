//! What can be written at the cursor. The editor picks those that match what is typed.

use ifjc::{CodeChoices, CodeIndex, Definition, Index, InstructionHelp, Role, Source, Span};

use super::code;
use super::document::Document;
use super::protocol::*;

struct Choice {
    text: String,
    kind: CompletionKind,
    detail: Option<String>,
    documentation: Option<String>,
}

impl Choice {
    fn new(text: impl Into<String>, kind: CompletionKind) -> Self {
        Self { text: text.into(), kind, detail: None, documentation: None }
    }
}

pub fn items(document: &Document, offset: usize) -> Vec<CompletionItem> {
    let found = match &document.code {
        Some(code) => in_code(code, offset),
        None => in_program(document, offset),
    };
    let Some((typed, choices)) = found else { return Vec::new() };
    // Editors differ on where a word starts, above all in a label such as `$main-end`.
    let range = document.text.range(typed);
    let item = |(rank, Choice { text, kind, detail, documentation })| CompletionItem {
        text_edit: TextEdit { range, new_text: text.clone() },
        sort_text: format!("{rank:06}"),
        label: text,
        kind,
        detail,
        documentation,
    };
    choices.into_iter().enumerate().map(item).collect()
}

fn in_program(document: &Document, offset: usize) -> Option<(Span, Vec<Choice>)> {
    let (index, before) = (&document.index, &document.text.as_str()[..offset]);
    let start = before.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_').len();
    if start < offset && !index.has_word_at(offset) {
        return None;
    }
    let draft = without_line(document, start).unwrap_or_default();
    let (written, drafted) = (index.visible_at(start), draft.visible_at(start));
    let names =
        if drafted.len() > written.len() { drafted } else { written }.into_iter().map(named);
    let keywords = index.keywords().iter().map(|&word| Choice::new(word, CompletionKind::KEYWORD));
    Some(((start..offset).into(), names.chain(keywords).collect()))
}

/// A half-typed line in a block that is not yet closed can be beyond repair, and take its whole
/// function with it. With blanks for that line, only the closers are missing.
fn without_line(document: &Document, offset: usize) -> Option<Index> {
    let is_in_function =
        document.index.outline().iter().any(|(root, _)| root.extent.touches(offset));
    if is_in_function || document.report.error_count() == 0 {
        return None;
    }
    let (before, after) = document.text.as_str().split_at(offset);
    let start = before.rfind('\n').map_or(0, |at| at + 1);
    let length = offset - start + after.find('\n').unwrap_or(after.len());
    let mut text = document.text.as_str().to_owned();
    text.replace_range(start..start + length, &" ".repeat(length));
    Some(ifjc::index(&Source::new("", text), &document.options).1)
}

fn named(Definition { name, role, detail, .. }: &Definition) -> Choice {
    let kind = match role {
        Role::Function => CompletionKind::FUNCTION,
        _ => CompletionKind::VARIABLE,
    };
    Choice { detail: Some(detail.clone()), ..Choice::new(name, kind) }
}

fn in_code(code: &CodeIndex, offset: usize) -> Option<(Span, Vec<Choice>)> {
    let opcode = |help: &InstructionHelp| Choice {
        detail: Some(code::form(help)),
        documentation: Some(help.summary.replace('`', "")),
        ..Choice::new(help.opcode, CompletionKind::KEYWORD)
    };
    let label = |name| Choice::new(name, CompletionKind::REFERENCE);
    match code.choices_at(offset)? {
        (typed, CodeChoices::Opcodes(all)) => Some((typed, all.iter().map(opcode).collect())),
        (typed, CodeChoices::Labels(all)) => Some((typed, all.iter().map(label).collect())),
        _ => None,
    }
}
