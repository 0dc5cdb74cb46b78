//! The form of a report that people read. This is the only module that knows ariadne.

use std::cmp::Reverse;

use ariadne::{Color, Config, Fmt, ReportKind};

use super::excerpt::Excerpt;
use super::wording::printable;
use super::{Diagnostic, Report, Severity};
use crate::source::Source;

pub fn render(report: &Report, colored: bool) -> String {
    if report.error_count + report.warning_count == 0 {
        return String::new();
    }
    let mut text = String::new();
    for diagnostic in report.diagnostics() {
        text += &title(diagnostic, colored);
        text += &body(report.source(), diagnostic, colored);
        text.push('\n');
    }
    format!("{text}{}: {}\n", printable(report.source().name()), report.summary())
}

fn color(severity: Severity) -> Color {
    match severity {
        Severity::Error => Color::Red,
        Severity::Warning => Color::Yellow,
    }
}

fn title(diagnostic: &Diagnostic, colored: bool) -> String {
    let tag = format!("{}[{}]", diagnostic.severity(), diagnostic.name());
    let tag = tag.fg(colored.then(|| color(diagnostic.severity())));
    format!("{tag}: {}\n", diagnostic.message())
}

fn body(source: &Source, diagnostic: &Diagnostic, colored: bool) -> String {
    if diagnostic.labels().is_empty() {
        // ariadne drops the notes and the help of a report that has no label.
        let notes = diagnostic.notes().iter().map(|note| format!("  Note: {note}\n"));
        return notes.chain(diagnostic.help().map(|help| format!("  Help: {help}\n"))).collect();
    }
    let excerpt = Excerpt::new(source, diagnostic.labels());
    let drawing = draw(source, diagnostic, &excerpt, colored);
    // The first line is ariadne's own title. The others have the excerpt's line numbers, which
    // are replaced by those of the file.
    let mut rows = drawing.lines().skip(1).map(str::trim_end);
    let at = source.position(diagnostic.span().start());
    let place = format!("{}:{}:{}", printable(source.name()), at.line, at.column);
    let words = rows.next().unwrap_or_default().split(' ');
    let header: Vec<_> =
        words.map(|word| if word.starts_with(FILE) { &place } else { word }).collect();
    let header = header.join(" ");
    let rows = std::iter::once(header.as_str()).chain(rows);
    rows.map(|row| renumber(row, &excerpt.line_numbers) + "\n").collect()
}

/// Widens the margin of a row, and puts the true number there if it shows a line. A diagnostic
/// has few labels, so the excerpt's own numbers have one digit.
fn renumber(row: &str, line_numbers: &[usize]) -> String {
    let width = line_numbers.last().map_or(1, |last| last.to_string().len());
    let Some(margin_end) = row.find(['│', '╭', '┆', '╯']) else { return row.into() };
    let (margin, rest) = row.split_at(margin_end);
    if rest.starts_with('╯') {
        return format!("{margin}{}{rest}", "─".repeat(width - 1));
    }
    let numbered = (1..).zip(line_numbers).find_map(|(own, number)| {
        Some(format!("{}{number:>width$} {rest}", margin.strip_suffix(&format!("{own} "))?))
    });
    numbered.unwrap_or_else(|| format!("{:1$}{row}", "", width - 1))
}

/// The name under which ariadne knows the excerpt.
const FILE: &str = "excerpt";

fn draw(source: &Source, diagnostic: &Diagnostic, excerpt: &Excerpt, colored: bool) -> String {
    // The configuration comes first, because labels take their colour setting from it.
    let mut report = ariadne::Report::build(ReportKind::Error, (FILE, 0..0))
        .with_config(Config::default().with_color(colored));
    let mut labels = Vec::new();
    for (index, (label, range)) in diagnostic.labels().iter().zip(&excerpt.ranges).enumerate() {
        let color = if index == 0 { color(diagnostic.severity()) } else { Color::Blue };
        match range {
            Some(range) => {
                labels.push((source.line_number(label.span.start()), range.clone(), label, color))
            }
            None => {
                let line = source.line_number(label.span.start());
                report.add_note(format!("line {line}: {}", label.message));
            }
        }
    }
    // Lines out of order would start a second drawing. Within a line, going from right to left
    // keeps the arrows from crossing.
    labels.sort_by_key(|(line, range, ..)| (*line, Reverse(range.start)));
    report.add_labels(labels.into_iter().zip(0..).map(|((_, range, label, color), order)| {
        ariadne::Label::new((FILE, range))
            .with_message(&label.message)
            .with_color(color)
            .with_order(order)
    }));
    report.with_notes(diagnostic.notes());
    report.with_helps(diagnostic.help());
    let text = ariadne::Source::from(&excerpt.text);
    let mut drawing = Vec::new();
    // Writing to memory cannot fail.
    let _ = report.finish().write((FILE, text), &mut drawing);
    String::from_utf8_lossy(&drawing).into_owned()
}
