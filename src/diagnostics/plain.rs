//! The two forms of a report that programs read: one line for each diagnostic.

use serde_json::{Value, json};

use super::wording::{count, printable};
use super::{Diagnostic, Fix, Report};
use crate::source::{Source, Span};

pub fn short(report: &Report) -> String {
    let source = report.source();
    let file = printable(source.name());
    let mut text = String::new();
    for diagnostic in report.diagnostics() {
        let at = source.position(diagnostic.span().start());
        let (severity, name) = (diagnostic.severity(), diagnostic.name());
        let message = diagnostic.message();
        text += &format!("{file}:{}:{}: {severity}[{name}]: {message}\n", at.line, at.column);
    }
    match report.omitted_errors() {
        0 => text,
        omitted => format!("{text}{file}: {} not shown\n", count(omitted, "more error")),
    }
}

/// Every line is a diagnostic, so the count of omitted errors rides on the last one.
pub fn json(report: &Report) -> String {
    let to_json = |diagnostic| object(report.source(), diagnostic);
    let mut objects: Vec<Value> = report.diagnostics().iter().map(to_json).collect();
    if let (Some(last), omitted @ 1..) = (objects.last_mut(), report.omitted_errors()) {
        last["omitted"] = omitted.into();
    }
    objects.iter().map(|object| escape_controls(&object.to_string()) + "\n").collect()
}

/// JSON allows the controls from U+007F on to stand raw, and a fix may quote them.
fn escape_controls(json: &str) -> String {
    let escape =
        |c: char| if c.is_control() { format!("\\u{:04x}", u32::from(c)) } else { c.into() };
    json.chars().map(escape).collect()
}

fn object(source: &Source, diagnostic: &Diagnostic) -> Value {
    let labels = diagnostic.labels().iter();
    let labels =
        labels.map(|label| placed(json!({ "message": label.message }), source, label.span));
    let edit = |fix: &Fix| placed(json!({ "replacement": fix.replacement }), source, fix.span);
    let head = json!({
        "severity": diagnostic.severity().to_string(),
        "name": diagnostic.name(),
        "exit": diagnostic.exit_code(),
        "message": diagnostic.message(),
        "file": source.name(),
    });
    let mut object = placed(head, source, diagnostic.span());
    object["labels"] = labels.collect();
    object["notes"] = diagnostic.notes().into();
    object["help"] = diagnostic.help().into();
    object["fix"] = diagnostic.fix().map(edit).into();
    object["edits"] = diagnostic.edits().iter().map(edit).collect();
    object
}

fn placed(mut object: Value, source: &Source, span: Span) -> Value {
    let (start, end) = (source.position(span.start()), source.position(span.end()));
    object["line"] = start.line.into();
    object["column"] = start.column.into();
    object["end_line"] = end.line.into();
    object["end_column"] = end.column.into();
    object
}
