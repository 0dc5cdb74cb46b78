//! The source, with each diagnostic and its fix under its line.

use super::hanging;
use crate::diagnostics::wording::count;
use crate::diagnostics::{Change, Diagnostic, Explanation, Mended, Report};
use crate::pages::shell::{prose, text};
use crate::source::{Source, Span};

/// The lines of the source, each with the diagnostics that start on it.
pub fn lines(report: &Report, explanations: &[Explanation]) -> String {
    let source = report.source();
    let line_of = |diagnostic: &Diagnostic| source.line_number(diagnostic.span().start());
    let mut remaining = report.diagnostics();
    let last = source.line_number(source.end().start()).max(remaining.last().map_or(0, line_of));
    let mut html = String::new();
    for number in 1..=last {
        let own;
        (own, remaining) =
            remaining.split_at(remaining.partition_point(|next| line_of(next) <= number));
        html += &format!(
            "<li data-line=\"{number}\">{}",
            hanging(&marked(source, source.line(number), own))
        );
        html.extend(own.iter().map(|diagnostic| aside(diagnostic, source, explanations)));
        html += "</li>\n";
    }
    html
}

fn marked(source: &Source, line: Span, diagnostics: &[Diagnostic]) -> String {
    let piece = |start, end| text(&source.text(Span::new(start, end)));
    let (mut html, mut done) = (String::new(), line.start());
    for diagnostic in diagnostics {
        let (span, severity) = (diagnostic.span(), diagnostic.severity());
        if span.start() >= done {
            let end = span.end().min(line.end());
            html += &format!(
                "{}<mark class=\"{severity}\">{}</mark>",
                piece(done, span.start()),
                piece(span.start(), end)
            );
            done = end;
        }
    }
    html + &piece(done, line.end())
}

fn aside(diagnostic: &Diagnostic, source: &Source, explanations: &[Explanation]) -> String {
    let (severity, name) = (diagnostic.severity(), diagnostic.name());
    let paragraph = |content: &str| format!("<p>{}</p>", prose(content));
    let mut html = format!(
        "<aside class=\"{severity}\"><b>{severity}[{name}]</b> {}",
        prose(diagnostic.message())
    );
    for label in diagnostic.labels() {
        let at = source.position(label.span.start());
        html += &paragraph(&format!("{}:{} {}", at.line, at.column, label.message));
    }
    html.extend(diagnostic.notes().iter().map(|note| paragraph(&format!("Note: {note}"))));
    html.extend(diagnostic.help().map(|help| paragraph(&format!("Help: {help}"))));
    html += &repair(&Mended::new(source, diagnostic.edits()));
    if let Some(entry) = explanations.iter().find(|entry| entry.name == name) {
        html += &format!(
            "<details><summary>The rule</summary>{}</details>",
            paragraph(&entry.rule.replace('\n', " "))
        );
    }
    html + "</aside>"
}

/// The lines that a fix changes, as in a diff.
fn repair(mended: &Mended) -> String {
    let mut html = String::new();
    for row in &mended.rows {
        let (tag, sign) = match row.change {
            Change::Written => ("ins", '+'),
            Change::Removed => ("del", '-'),
        };
        let (number, line) = (row.number, text(&row.text));
        html += &format!("<{tag} data-margin=\"{number} {sign}\"><code>{line}</code></{tag}>");
    }
    if mended.omitted > 0 {
        html += &format!("<p>and {}</p>", count(mended.omitted, "more line"));
    }
    html
}
