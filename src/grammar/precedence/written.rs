//! Finds a precedence table in a CSV file, among titles, legends and empty rows.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::heads::{self, relation};
use super::sheet::{self, Cell};
use super::table::{Relation, Table, Terminal};
use super::{Fatal, within};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Collector, Diagnostic, Kind};
use crate::source::{Source, Span};

const MAX_SIZE: usize = 1 << 18;
/// Each cell is compared, also where a row ends early, so a file's size is no bound on the work.
const MAX_LINES: usize = 300;

/// A row or a column, with the terminals that its head stands for.
pub struct Line {
    index: usize,
    pub terminals: Vec<Terminal>,
    pub span: Span,
}

/// A table as somebody wrote it.
pub struct Written {
    cells: Vec<Vec<Cell>>,
    pub rows: Vec<Line>,
    pub columns: Vec<Line>,
}

impl Written {
    pub fn read(
        table: &Table,
        source: &Source,
        diagnostics: &mut Collector,
    ) -> Result<Self, Fatal> {
        within(MAX_SIZE, source.bytes().len(), "bytes in a table")?;
        let (heading, cells) = heading_and_body(table, source).ok_or_else(|| no_table(source))?;
        within(MAX_LINES, cells.len(), "rows")?;
        let side = side(table, &cells).ok_or_else(|| no_table(source))?;
        let shift = usize::from(lacks_corner(table, &heading, side));
        let tops =
            (shift..).zip(&heading).filter(|&(index, _)| index != side).map(|(index, head)| {
                (index, head, has_signs(cells.iter().filter_map(|row| row.get(index))))
            });
        let columns = lines(table, tops, "column", diagnostics);
        within(MAX_LINES, columns.len(), "columns")?;
        let sides = cells.iter().enumerate().filter_map(|(index, row)| {
            Some((index, row.get(side)?, has_signs(row[..side].iter().chain(&row[side + 1..]))))
        });
        let rows = lines(table, sides, "row", diagnostics);
        Ok(Self { cells, rows, columns })
    }

    /// The text of a cell and its place. A row may end before its last blanks.
    pub fn cell(&self, row: &Line, column: &Line) -> (&str, Span) {
        let cells = &self.cells[row.index];
        let end = || cells.last().map_or(row.span, |last| last.span.after());
        cells.get(column.index).map_or_else(|| ("", end()), |cell| (&cell.text, cell.span))
    }
}

/// The row that names the most terminals, with whatever separator, and the rows below it.
fn heading_and_body(table: &Table, source: &Source) -> Option<(Vec<Cell>, Vec<Vec<Cell>>)> {
    let candidates = [b',', b';', b'\t'].into_iter().filter_map(|delimiter| {
        let mut rows = sheet::rows(source.bytes(), delimiter);
        rows.retain(|row| row.iter().any(|cell| !cell.text.is_empty()));
        let (index, score) =
            best(rows.iter().take(MAX_LINES).map(|row| known_heads(table, row.iter())))?;
        Some((score, index, rows))
    });
    let (_, index, mut rows) = candidates.min_by_key(|&(score, ..)| Reverse(score))?;
    let body = rows.split_off(index + 1);
    Some((rows.pop()?, body))
}

/// The column that holds the heads of the rows.
fn side(table: &Table, rows: &[Vec<Cell>]) -> Option<usize> {
    let score = |index| known_heads(table, rows.iter().filter_map(|row| row.get(index)));
    best((0..MAX_LINES).map(score)).map(|(index, _)| index)
}

/// How many different heads there are. Signs are operators too, but alone they are no heads.
fn known_heads<'a>(table: &Table, cells: impl Iterator<Item = &'a Cell>) -> usize {
    let texts: BTreeSet<_> = cells.map(|cell| &*cell.text).collect();
    if texts.iter().all(|text| relation(text).is_some()) {
        return 0;
    }
    let heads = texts.into_iter().map(|text| heads::head(table, text));
    heads.filter(|head| !head.has_unknown && !head.terminals.is_empty()).count()
}

/// The first of the highest scores with its index, unless it is too low for a table.
fn best(scores: impl Iterator<Item = usize>) -> Option<(usize, usize)> {
    scores.enumerate().min_by_key(|&(_, score)| Reverse(score)).filter(|&(_, score)| score >= 3)
}

/// Whether the heading starts with its first column, right above the heads of the rows.
fn lacks_corner(table: &Table, heading: &[Cell], side: usize) -> bool {
    let [corner, rest @ ..] = heading.get(side..).unwrap_or_default() else { return false };
    let corner = heads::head(table, &corner.text);
    let is_later =
        |it| rest.iter().any(|cell| heads::head(table, &cell.text).terminals.contains(it));
    !corner.has_unknown && corner.terminals.first().is_some_and(|it| !is_later(it))
}

/// Every line of a table has two signs at least, and a line of its legend only one.
fn has_signs<'a>(cells: impl Iterator<Item = &'a Cell>) -> bool {
    cells.filter_map(|cell| relation(&cell.text)).filter(|&it| it != Relation::Blank).count() >= 2
}

/// Reads the heads of the rows or of the columns. A line without signs may be a remark, so its
/// head is never blamed.
fn lines<'a>(
    table: &Table,
    heads: impl Iterator<Item = (usize, &'a Cell, bool)>,
    noun: &str,
    diagnostics: &mut Collector,
) -> Vec<Line> {
    let mut lines = Vec::<Line>::new();
    for (index, cell, has_signs) in heads {
        let head = heads::head(table, &cell.text);
        if has_signs && (head.has_unknown || head.terminals.is_empty()) {
            diagnostics.report(unknown(cell, noun));
        }
        // Some tables have a line for each kind of operand.
        let repeats = |it: &&Terminal| **it != Terminal::Operand || !has_signs;
        let earlier = head.terminals.iter().filter(repeats).find_map(|terminal| {
            Some((*terminal, lines.iter().find(|line| line.terminals.contains(terminal))?.span))
        });
        match earlier {
            Some(first) if has_signs => diagnostics.report(repeated(table, first, cell, noun)),
            None if !head.terminals.is_empty() && (has_signs || !head.has_unknown) => {
                lines.push(Line { index, terminals: head.terminals, span: cell.span });
            }
            _ => {}
        }
    }
    lines
}

fn no_table(source: &Source) -> Diagnostic {
    let help = match source.bytes().starts_with(b"PK") {
        true => "this looks like a workbook; save its sheet as CSV",
        false => {
            "put the operators, `(`, `)`, `i` and `$` in the first row and the first column, \
                  and commas, semicolons or tabs between the cells"
        }
    };
    Diagnostic::new(Kind::MalformedTable, "the file has no precedence table").with_help(help)
}

fn unknown(head: &Cell, noun: &str) -> Diagnostic {
    let title = match &*head.text {
        "" => format!("a {noun} has no head"),
        text => format!("the {noun} {} names something that the levels lack", quote(text)),
    };
    Diagnostic::new(Kind::UnknownHead, title).at(head.span, "what is not known is not checked")
}

fn repeated(
    table: &Table,
    (terminal, first): (Terminal, Span),
    head: &Cell,
    noun: &str,
) -> Diagnostic {
    let name = table.name(terminal);
    let error = Diagnostic::new(Kind::MalformedTable, format!("{} has two {noun}s", quote(name)))
        .at(head.span, "the second")
        .at(first, "the first");
    match table.terminals().find(|&other| other != terminal && table.spelling(other) == name) {
        Some(prefix) => error.with_help(format!("call the prefix one `{}`", table.name(prefix))),
        None => error,
    }
}
