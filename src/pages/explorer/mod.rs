//! The page of `--emit html`: the stages side by side, each row tied to its line of the source.

use super::shell::{Column, Page, Pane, prose, text};
use crate::diagnostics::{Diagnostic, Explanation, Report};
use crate::listing::{Listing, Row};
use crate::options::Language;
use crate::source::{Source, Span};
use crate::{code, optimize};

const NO_CODE: &str = "There is none until the errors are repaired.";

/// There is no `code` if the program has errors.
pub fn render(
    report: &Report,
    language: Language,
    explanations: &[Explanation],
    [tokens, tree]: [Listing; 2],
    code: Option<code::Program>,
) -> String {
    let source = report.source();
    let plain = code.as_ref().map(code::text::listing);
    let optimised = code.map(|code| code::text::listing(&optimize::optimize(code)));
    let stages = [
        ("Tokens", Some(tokens)),
        ("Tree", Some(tree)),
        ("Stack code", plain),
        ("Optimised code", optimised),
    ];
    let stages = stages.map(|(title, listing)| match listing {
        Some(listing) => pane(title, &rows(&listing, source)),
        None => column(title, format!("<p>{NO_CODE}</p>")),
    });
    let summary =
        if report.diagnostics().is_empty() { "no errors".into() } else { report.summary() };
    let page = Page {
        name: source.name(),
        subtitle: text(&format!("{}, {summary}", language.to_string().to_uppercase())),
        toolbar: "",
        columns: [pane("Source", &lines(report, explanations))].into_iter().chain(stages).collect(),
        style: include_str!("explorer.css"),
        scripts: &[include_str!("explorer.js")],
    };
    page.render()
}

fn pane(title: &'static str, rows: &str) -> Column {
    column(title, format!("<ol aria-label=\"{title}\">\n{rows}</ol>"))
}

fn column(title: &'static str, html: String) -> Column {
    Column { weight: 1, panes: vec![Pane { title, weight: 1, is_hidden: false, html }] }
}

fn rows(listing: &Listing, source: &Source) -> String {
    let row = |row: &Row| match row.span {
        Span::NOWHERE => format!("<li><code>{}</code></li>\n", text(&row.to_string())),
        span => format!(
            "<li data-line=\"{}\"><code>{}</code></li>\n",
            source.line_number(span.start()),
            text(&row.to_string())
        ),
    };
    listing.rows.iter().map(row).collect()
}

/// The lines of the source, each with the diagnostics that start on it.
fn lines(report: &Report, explanations: &[Explanation]) -> String {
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
            "<li data-line=\"{number}\"><code>{}</code>",
            marked(source, source.line(number), own)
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
    if let Some(entry) = explanations.iter().find(|entry| entry.name == name) {
        html += &format!(
            "<details><summary>The rule</summary>{}</details>",
            paragraph(&entry.rule.replace('\n', " "))
        );
    }
    html + "</aside>"
}
