//! Repairs as code actions: each alone, and all at once.

use ifjc::{Fix, Source};
use serde_json::{Value, json};
use similar::{Algorithm, DiffTag};

use super::Client;
use super::answers::diagnostic;
use super::document::Document;
use super::protocol::*;

pub const KINDS: [CodeActionKind; 2] = [CodeActionKind::QUICKFIX, CodeActionKind::SOURCE_FIX_ALL];

/// The command that has the editor apply the edit which is its argument.
pub const APPLY: &str = "ifjc.applyEdit";

/// The most characters of source text that a title quotes.
const QUOTE_WIDTH: usize = 40;

/// The actions in a form that the editor takes.
pub fn offer(document: &Document, wish: &CodeActionParams, client: &Client) -> Value {
    let command = |CodeAction { title, edit, .. }| json!({ "title": title, "command": APPLY, "arguments": [edit] });
    if client.takes_action_literals {
        json!(actions(document, wish))
    } else if client.applies_edits {
        actions(document, wish).into_iter().map(command).collect()
    } else {
        json!([])
    }
}

/// `source.fixAll` comes only on request, because a menu has the quick fix that does the same.
fn actions(document: &Document, wish: &CodeActionParams) -> Vec<CodeAction> {
    let only = wish.context.only.as_deref();
    let mut actions = Vec::new();
    if only.is_none_or(|kinds| includes(kinds, &CodeActionKind::QUICKFIX)) {
        actions = quick_fixes(document, wish.range);
    }
    if only.is_some_and(|kinds| includes(kinds, &CodeActionKind::SOURCE_FIX_ALL)) {
        actions.extend(fix_all(document, CodeActionKind::SOURCE_FIX_ALL));
    }
    actions
}

/// Kinds form a tree, in which `source` includes `source.fixAll`.
fn includes(kinds: &[String], kind: &CodeActionKind) -> bool {
    let mut rests = kinds.iter().filter_map(|asked| kind.0.strip_prefix(asked.as_str()));
    rests.any(|rest| rest.is_empty() || rest.starts_with('.'))
}

/// A repair is offered on the lines of its diagnostic, and on those that it changes.
fn quick_fixes(document: &Document, asked: Range) -> Vec<CodeAction> {
    let is_asked = |span| {
        let place = document.text.range(span);
        place.start.line <= asked.end.line && asked.start.line <= place.end.line
    };
    let repairable = document.report.diagnostics().iter().filter(|found| !found.edits().is_empty());
    let near = repairable.clone().filter(|found| {
        is_asked(found.span()) || found.edits().iter().any(|edit| is_asked(edit.span))
    });
    let mut actions: Vec<_> = near.map(|found| fix_one(document, found)).collect();
    if !actions.is_empty() && repairable.count() > 1 {
        actions.extend(fix_all(document, CodeActionKind::QUICKFIX));
    }
    actions
}

fn fix_one(document: &Document, found: &ifjc::Diagnostic) -> CodeAction {
    let edit = |fix: &Fix| TextEdit {
        range: document.text.range(fix.span),
        new_text: fix.replacement.clone(),
    };
    let title = title(document.report.source(), found.edits());
    let edits = found.edits().iter().map(edit).collect();
    CodeAction {
        diagnostics: vec![diagnostic(document, found)],
        is_preferred: Some(true),
        ..action(document, title, CodeActionKind::QUICKFIX, edits)
    }
}

/// What `ifjc fix` would do.
fn fix_all(document: &Document, kind: CodeActionKind) -> Option<CodeAction> {
    let edits = edits_toward(document, document.fixed());
    (!edits.is_empty()).then(|| action(document, "Fix all".into(), kind, edits))
}

fn action(
    document: &Document,
    title: String,
    kind: CodeActionKind,
    edits: Vec<TextEdit>,
) -> CodeAction {
    let edit = document.edit(edits);
    CodeAction { title, kind, diagnostics: Vec::new(), edit, is_preferred: None }
}

/// One edit for each run of changed lines, so that the editor's marks elsewhere stay.
fn edits_toward(document: &Document, goal: &str) -> Vec<TextEdit> {
    let [old, new] =
        [document.text.as_str(), goal].map(|text| text.split_inclusive('\n').collect::<Vec<_>>());
    let (mut edits, mut offset) = (Vec::new(), 0);
    for operation in similar::capture_diff_slices(Algorithm::Myers, &old, &new) {
        let (from, to) = (old[operation.old_range()].concat(), new[operation.new_range()].concat());
        if operation.tag() != DiffTag::Equal {
            // An equal start is left out, since it may be the blank for a byte-order mark.
            let same = from.chars().zip(to.chars()).take_while(|(a, b)| a == b);
            let same: usize = same.map(|(character, _)| character.len_utf8()).sum();
            let range = document.text.range((offset + same..offset + from.len()).into());
            edits.push(TextEdit { range, new_text: to[same..].into() });
        }
        offset += from.len();
    }
    edits
}

fn title(source: &Source, edits: &[Fix]) -> String {
    let steps: Vec<_> = edits.iter().map(|edit| step(source, edit)).collect();
    let mut title = match steps.as_slice() {
        [only] => only.clone(),
        [first, rest @ ..] if rest.iter().all(|step| step == first) => {
            format!("{first} in {} places", steps.len())
        }
        [first, second] => format!("{first} and {second}"),
        _ => format!("mend this in {} places", steps.len()),
    };
    if let Some(initial) = title.get_mut(..1) {
        initial.make_ascii_uppercase();
    }
    title
}

/// One edit in words.
fn step(source: &Source, Fix { span, replacement: new, .. }: &Fix) -> String {
    let old = source.bytes().get(span.start()..span.end()).unwrap_or_default();
    let old = String::from_utf8_lossy(old);
    let breaks = |text: &str| text.matches('\n').count();
    match (quote(&old), quote(new)) {
        (Some(_), Some(new)) => format!("replace with {new}"),
        (None, Some(new)) => format!("insert {new}"),
        (Some(old), None) if new.is_empty() => format!("remove {old}"),
        _ if breaks(new) > breaks(&old) => "start a new line".into(),
        _ if breaks(new) < breaks(&old) => "join the lines".into(),
        _ if new.is_empty() => "remove this".into(),
        _ if old.is_empty() => "insert a space".into(),
        _ => "replace with a plain space".into(),
    }
}

/// The text on one short line, unless it is blank.
fn quote(text: &str) -> Option<String> {
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    let line = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
    match line.char_indices().nth(QUOTE_WIDTH) {
        Some((cut, _)) => Some(format!("`{}…`", &line[..cut])),
        None => (!line.is_empty()).then(|| format!("`{line}`")),
    }
}

#[cfg(test)]
mod tests {
    use ifjc::{Fix, Options, Source};

    /// The title of a repair of `a; b;\nc` with these edits.
    fn title(edits: &[(std::ops::Range<usize>, &str)]) -> String {
        // Only the library makes edits, so one of its own is the mould.
        let typo = Source::new("a.go", "package main\nfunc main() {\n\tprnt(1)\n}\n");
        let mould = ifjc::check(&typo, &Options::default()).diagnostics()[0].edits()[0].clone();
        let edit = |(range, new): &(std::ops::Range<usize>, &str)| {
            let mut edit: Fix = mould.clone();
            (edit.span, edit.replacement) = (range.clone().into(), (*new).into());
            edit
        };
        super::title(&Source::new("", "a; b;\nc"), &edits.iter().map(edit).collect::<Vec<_>>())
    }

    #[test]
    fn a_title_says_what_the_edits_do() {
        assert_eq!(title(&[(7..7, "\n\t}")]), "Insert `}`");
        assert_eq!(title(&[(5..6, " ")]), "Join the lines");
        assert_eq!(title(&[(2..3, "\n\t")]), "Start a new line");
        assert_eq!(title(&[(1..2, ""), (4..5, "")]), "Remove `;` in 2 places");
        assert_eq!(title(&[(0..0, "("), (1..2, ")")]), "Insert `(` and replace with `)`");
        assert_eq!(title(&[(0..0, "("), (1..2, ")"), (4..5, "")]), "Mend this in 3 places");
    }
}
