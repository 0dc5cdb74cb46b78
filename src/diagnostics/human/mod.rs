//! The form of a report that people read. This is the only module that knows ariadne.

pub mod mended;

use std::cmp::Reverse;

use ariadne::{Color, Config, Fmt, ReportKind};
use mended::{Change, Mended, Row};

use super::excerpt::Excerpt;
use super::wording::{count, printable};
use super::{Diagnostic, Report, Severity};
use crate::source::Source;

/// The grey in which ariadne draws its margin.
const MARGIN: Color = Color::Fixed(246);

pub fn diagnostics(report: &Report, colored: bool) -> String {
    let mut text = String::new();
    for diagnostic in report.diagnostics() {
        text += &title(diagnostic, colored);
        text += &body(report.source(), diagnostic, colored);
        text.push('\n');
    }
    text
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
    let mended = Mended::new(source, diagnostic.edits());
    let excerpt = Excerpt::new(source, diagnostic.labels());
    let numbers = mended.rows.iter().map(|row| &row.number).chain(&excerpt.line_numbers);
    let width = numbers.max().map_or(1, |last| last.to_string().len());
    let repair = repair(&mended, width, colored);
    if diagnostic.labels().is_empty() {
        // ariadne drops the notes and the help of a report that has no label.
        let notes = diagnostic.notes().iter().map(|note| format!("  Note: {note}\n"));
        let help = diagnostic.help().map(|help| format!("  Help: {help}\n"));
        return notes.chain(help).chain([repair]).collect();
    }
    let mut rows = boxed(source, diagnostic, &excerpt, width, colored);
    // The last row closes the box.
    rows.insert(rows.len().saturating_sub(1), repair);
    rows.concat()
}

/// The mended lines, with a sign in place of the margin's bar; empty if there are none.
fn repair(mended: &Mended, width: usize, colored: bool) -> String {
    let margin = |text: String| text.fg(colored.then_some(MARGIN));
    let row = |Row { change, number, text }: &Row| {
        let (sign, color) = match change {
            Change::Written => ('+', Color::Green),
            Change::Removed => ('-', Color::Red),
        };
        let line = format!("{sign} {text}");
        let line = line.trim_end().fg(colored.then_some(color));
        format!(" {} {line}\n", margin(format!("{number:>width$}")))
    };
    let bar = |bar: char| margin(format!(" {:width$} {bar}", ""));
    let rows: String = mended.rows.iter().map(row).collect();
    match mended.omitted {
        _ if rows.is_empty() => rows,
        0 => format!("{}\n{rows}", bar('│')),
        more => format!("{}\n{rows}{} and {}\n", bar('│'), bar('┆'), count(more, "more line")),
    }
}

/// The rows of ariadne's box, with a margin for line numbers of `width` digits.
fn boxed(
    source: &Source,
    diagnostic: &Diagnostic,
    excerpt: &Excerpt,
    width: usize,
    colored: bool,
) -> Vec<String> {
    let drawing = draw(source, diagnostic, excerpt, colored);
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
    rows.map(|row| renumber(row, &excerpt.line_numbers, width) + "\n").collect()
}

/// Widens the margin of a row, and puts the true number there if it shows a line. A diagnostic
/// has few labels, so the excerpt's own numbers have one digit.
fn renumber(row: &str, line_numbers: &[usize], width: usize) -> String {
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
