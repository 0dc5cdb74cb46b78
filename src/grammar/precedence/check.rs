//! Compares somebody's table with the right one.

use super::table::{Relation, Table, Terminal};
use super::written::{Line, Written};
use super::{heads, reporting, witness};
use crate::diagnostics::wording::{count, quote};
use crate::diagnostics::{Collector, Diagnostic, Kind, Report};
use crate::source::{Source, Span};

/// The topmost terminal of the stack, and the next one of the input.
type Pair = (Terminal, Terminal);

/// A cell that somebody wrote. Under heads such as `+ -` it stands for several pairs.
struct Claim {
    pairs: Vec<Pair>,
    relation: Relation,
    span: Span,
}

impl Table {
    /// Compares a table in CSV with this one. The report has an error for each wrong cell, of
    /// which it keeps at most `max_errors`.
    pub fn check(&self, csv: &Source, max_errors: usize) -> Report {
        let compare = |source: &Source, diagnostics: &mut Collector| {
            let written = Written::read(self, source, diagnostics)?;
            self.require_all(&written, diagnostics);
            let mut claims = claims(&written, diagnostics);
            if self.is_transposed(&claims) {
                diagnostics.report(transposed(&written));
                claims.iter_mut().flat_map(|it| &mut it.pairs).for_each(|it| *it = (it.1, it.0));
            }
            claims.iter().filter_map(|it| self.wrong(it)).for_each(|it| diagnostics.report(it));
            Ok(())
        };
        reporting(csv, max_errors, compare).1
    }

    fn require_all(&self, written: &Written, diagnostics: &mut Collector) {
        let missing = |lines: &[Line]| -> Vec<_> {
            let is_missing = |it: &Terminal| !lines.iter().any(|line| line.terminals.contains(it));
            self.terminals().filter(is_missing).collect()
        };
        let (rows, columns) = (missing(&written.rows), missing(&written.columns));
        let lacks = match rows == columns {
            true => vec![("row and no column", rows)],
            false => vec![("row", rows), ("column", columns)],
        };
        for (noun, terminals) in lacks.iter().filter(|(_, terminals)| !terminals.is_empty()) {
            let names: Vec<_> = terminals.iter().map(|&it| quote(self.name(it))).collect();
            let title = format!("the table has no {noun} for {}", names.join(", "));
            let mut error = Diagnostic::new(Kind::IncompleteTable, title)
                .and_at(written.columns.first().map(|first| first.span), "it starts here");
            if are_operators(terminals) && lacks.len() == 1 {
                error = error.with_help(
                    "if your language lacks them, say so with `--lang` and `--extensions` \
                     (`none` is the plain language), or in a file of levels",
                );
            }
            diagnostics.report(error);
        }
    }

    /// Whether most of the mistakes go away when rows and columns change places.
    fn is_transposed(&self, claims: &[Claim]) -> bool {
        let mistakes = |turn: fn(Pair) -> Pair| {
            let is_wrong =
                |claim: &&Claim| claim.pairs.iter().any(|&it| self.denies(claim, turn(it)));
            claims.iter().filter(is_wrong).count()
        };
        let as_written = mistakes(|pair| pair);
        as_written * 4 > claims.len() && mistakes(|(top, next)| (next, top)) * 3 < as_written
    }

    fn denies(&self, claim: &Claim, (top, next): Pair) -> bool {
        self.relation(top, next) != claim.relation
    }

    fn wrong(&self, claim: &Claim) -> Option<Diagnostic> {
        let mut wrong = claim.pairs.iter().copied().filter(|&pair| self.denies(claim, pair));
        let (top, next) = wrong.next()?;
        let right = self.relation(top, next);
        let [row, column] = [top, next].map(|terminal| quote(self.name(terminal)));
        let misparse = witness::misparse(self, (top, next), claim.relation);
        let error =
            Diagnostic::new(Kind::WrongRelation, format!("row {row}, column {column}: {misparse}"))
                .at(
                    claim.span,
                    format!("should be {}, not {}", describe(right), describe(claim.relation)),
                );
        Some(match wrong.count() {
            _ if claim.pairs.iter().any(|&(top, next)| self.relation(top, next) != right) => {
                error.with_help("these heads group operators that differ, so split them")
            }
            0 => error,
            others => error.with_note(format!(
                "the cell is also wrong for {} under its heads",
                count(others, "more pair")
            )),
        })
    }
}

fn are_operators(terminals: &[Terminal]) -> bool {
    terminals.iter().all(|terminal| matches!(terminal, Terminal::Operator(_)))
}

fn claims(written: &Written, diagnostics: &mut Collector) -> Vec<Claim> {
    let mut claims = Vec::new();
    for row in &written.rows {
        for column in &written.columns {
            let (text, span) = written.cell(row, column);
            let pairs_of = |&top| column.terminals.iter().map(move |&next| (top, next));
            let pairs: Vec<_> = row.terminals.iter().flat_map(pairs_of).collect();
            match heads::relation(text) {
                // The parser stops there, and everybody has a word of their own for that.
                _ if pairs == [(Terminal::End, Terminal::End)] => {}
                Some(relation) => claims.push(Claim { pairs, relation, span }),
                None => diagnostics.report(unreadable(text, span)),
            }
        }
    }
    claims
}

fn describe(relation: Relation) -> String {
    if relation == Relation::Blank { "blank".into() } else { quote(relation.sign()) }
}

fn unreadable(text: &str, span: Span) -> Diagnostic {
    let help = match text.starts_with("Err:") || (text.starts_with('#') && text.len() > 1) {
        true => "the spreadsheet took the cell for a formula; type `'=` for `=`",
        false => "write `<`, `>` or `=`, and for an error nothing, `X`, `-` or `err`",
    };
    Diagnostic::new(Kind::MalformedTable, format!("{} is no relation", quote(text)))
        .at(span, "in this cell")
        .with_help(help)
}

fn transposed(written: &Written) -> Diagnostic {
    Diagnostic::new(Kind::TransposedTable, "the rows and the columns are swapped")
        .and_at(written.columns.first().map(|first| first.span), "these should be the input")
        .with_note("the cells were checked as if the table were turned")
        .with_help("a row is the topmost terminal of the stack, and a column the next of the input")
}
