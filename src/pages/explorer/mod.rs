//! The page of `--emit html`: the stages side by side, each row tied to its line of the source.

mod annotated;
mod layout;
mod picture;

use std::ops::RangeInclusive;

use super::shell::{Column, Page, Pane, text};
use crate::diagnostics::{Explanation, Report};
use crate::listing::{Listing, Row};
use crate::options::Language;
use crate::source::{Source, Span};
use crate::{code, optimize};

// A column's weight is the number of characters that it would like in a row. From that,
// `explorer.js` knows how many columns a window has room for.
const SOURCE_WIDTH: RangeInclusive<usize> = 44..=60;
const LISTING_WIDTH: RangeInclusive<usize> = 30..=40;
const GRAPH_WIDTH: u32 = 50;
/// What the line numbers take.
const MARGIN_WIDTH: u32 = 6;

/// There is no `code` if the program has errors.
pub fn render(
    report: &Report,
    language: Language,
    explanations: &[Explanation],
    [tokens, tree]: [Listing; 2],
    code: Option<code::Program>,
) -> String {
    let source = report.source();
    let (tokens, tree) = (("Tokens", tokens), ("Tree", tree));
    let mut columns = vec![source_column(report, explanations)];
    match code {
        Some(code) => {
            let graph = graph_column(&code, source);
            let plain = ("Stack code", code::text::listing(&code));
            let optimised = ("Optimised code", code::text::listing(&optimize::optimize(code)));
            columns.extend([[tokens, tree], [plain, optimised]].map(|pair| stages(&pair, source)));
            columns.push(graph);
        }
        None => columns.extend([tokens, tree].map(|stage| stages(&[stage], source))),
    }
    columns.retain(|column| !column.panes.is_empty());
    let summary =
        if report.diagnostics().is_empty() { "no errors".into() } else { report.summary() };
    let page = Page {
        name: source.name(),
        subtitle: text(&format!("{}, {summary}", language.to_string().to_uppercase())),
        toolbar: "",
        columns,
        style: include_str!("explorer.css"),
        scripts: &[include_str!("explorer.js")],
    };
    page.render()
}

fn source_column(report: &Report, explanations: &[Explanation]) -> Column {
    let code = String::from_utf8_lossy(report.source().bytes());
    let wanted = width(code.lines(), SOURCE_WIDTH) + MARGIN_WIDTH;
    let weight =
        if report.error_count() > 0 { wanted.max(*SOURCE_WIDTH.end() as u32) } else { wanted };
    Column { weight, panes: vec![list("Source", &annotated::lines(report, explanations))] }
}

/// The listings that have any rows, one above the other.
fn stages(listings: &[(&'static str, Listing)], source: &Source) -> Column {
    let row = |row: &Row| {
        format!("<li{}>{}</li>\n", tie(row.span, source), hanging(&text(&row.to_string())))
    };
    let mut column = Column { weight: 0, panes: Vec::new() };
    for (title, Listing { rows, .. }) in
        listings.iter().filter(|(_, listing)| !listing.rows.is_empty())
    {
        column.weight = column.weight.max(width(rows.iter().map(Row::to_string), LISTING_WIDTH));
        column.panes.push(list(title, &rows.iter().map(row).collect::<String>()));
    }
    column
}

fn graph_column(code: &code::Program, source: &Source) -> Column {
    let figures = picture::figures(&optimize::outlines(code), source);
    let html = format!("<div class=\"rows\">\n{figures}</div>");
    let graph = (!figures.is_empty()).then(|| pane("Flow graph", html));
    Column { weight: GRAPH_WIDTH, panes: graph.into_iter().collect() }
}

fn list(title: &'static str, rows: &str) -> Pane {
    pane(title, format!("<ol class=\"rows\" aria-label=\"{title}\">\n{rows}</ol>"))
}

fn pane(title: &'static str, html: String) -> Pane {
    Pane { title, weight: 1, is_hidden: false, html }
}

/// The width in which all but the longest twentieth of the rows fit. Those wrap.
fn width(rows: impl Iterator<Item = impl AsRef<str>>, limits: RangeInclusive<usize>) -> u32 {
    let mut widths: Vec<usize> = rows.map(|row| columns(row.as_ref())).collect();
    widths.sort_unstable();
    let usual = widths.get(widths.len() * 19 / 20).copied().unwrap_or(0);
    usual.clamp(*limits.start(), *limits.end()) as u32
}

fn columns(row: &str) -> usize {
    row.chars().map(|character| if character == '\t' { 4 } else { 1 }).sum()
}

/// A row of code. What wraps goes on to the right of its indentation, so that the nesting shows.
fn hanging(html: &str) -> String {
    match columns(&html[..html.len() - html.trim_start().len()]) {
        0..=2 => format!("<code>{html}</code>"),
        indent => format!("<code style=\"--indent:{indent}ch\">{html}</code>"),
    }
}

/// The attribute by which a row lights up with its line of the source.
fn tie(span: Span, source: &Source) -> String {
    match span {
        Span::NOWHERE => String::new(),
        span => format!(" data-line=\"{}\"", source.line_number(span.start())),
    }
}
