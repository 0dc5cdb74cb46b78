//! The page of `--emit html`: the stages side by side, each row tied to its line of the source.
//!
//! All that comes from the program passes through [`text`], and none of it reaches the script.

use html_escape::encode_text;

use crate::diagnostics::wording::{printable, visible};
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
        None => format!("<section><h2>{title}</h2><p>{NO_CODE}</p></section>\n"),
    });
    format!(
        include_str!("../shell.html"),
        name = text(&printable(source.name())),
        language = language.to_string().to_uppercase(),
        summary = text(&if report.diagnostics().is_empty() {
            "no errors".into()
        } else {
            report.summary()
        }),
        panes = pane("Source", &lines(report, explanations)) + &stages.concat(),
        style = include_str!("explorer.css"),
        script = include_str!("explorer.js"),
    )
}

fn pane(title: &str, rows: &str) -> String {
    format!("<section><h2>{title}</h2><ol aria-label=\"{title}\">\n{rows}</ol></section>\n")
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

/// A message, with what it has between backticks set as code.
fn prose(message: &str) -> String {
    if message.matches('`').count() % 2 == 1 {
        return text(message);
    }
    let set = |(index, part)| {
        if index % 2 == 1 { format!("<code>{}</code>", text(part)) } else { text(part) }
    };
    message.split('`').enumerate().map(set).collect()
}

/// Text in which a browser sees no markup, and nothing that would reorder the line.
fn text(content: &str) -> String {
    let shown: String = content
        .chars()
        .map(|character| if character == '\t' { character } else { visible(character) })
        .collect();
    encode_text(&shown).into()
}
