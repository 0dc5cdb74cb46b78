//! The lines that a repair changes, as they should be.

use crate::diagnostics::Fix;
use crate::diagnostics::excerpt::{MAX_LINE, shown_line};
use crate::source::{Source, Span};

/// How many lines of one repair are shown.
const MAX_ROWS: usize = 4;
/// How much of a line is read on each side of its edits. That is more than is ever shown, and it
/// keeps many repairs of one very long line cheap.
const REACH: usize = 2 * MAX_LINE;

/// The first few lines that a repair changes.
#[derive(Default)]
pub struct Mended {
    pub rows: Vec<Row>,
    /// The number of further lines.
    pub omitted: usize,
}

pub struct Row {
    pub change: Change,
    /// As in a diff: a removed line has its old number, and a written line its new one.
    pub number: usize,
    /// Safe to print.
    pub text: String,
}

#[derive(Clone, Copy)]
pub enum Change {
    /// The line is new, or reads differently.
    Written,
    Removed,
}

impl Mended {
    pub fn new(source: &Source, edits: &[Fix]) -> Self {
        let share_a_line = |a: &Fix, b: &Fix| {
            source.line_number(a.span.end()) == source.line_number(b.span.start())
        };
        let mut mended = Self::default();
        let mut shift = 0;
        for group in edits.chunk_by(share_a_line) {
            let extent = extent(source, group);
            let patched =
                source.edited(extent, group.iter().map(|fix| (fix.span, &*fix.replacement)));
            let (old, new) = (lines(source.slice(extent)), lines(&patched));
            mended.compare(&old, &new, source.line_number(extent.start()), shift);
            shift += new.len().cast_signed() - old.len().cast_signed();
        }
        mended
    }

    /// `old` starts at the line `first`, which earlier edits have moved by `shift`.
    fn compare(&mut self, old: &[&[u8]], new: &[&[u8]], first: usize, shift: isize) {
        let same = common_length(old.iter(), new.iter());
        let (old, new, first) = (&old[same..], &new[same..], first + same);
        let same = common_length(old.iter().rev(), new.iter().rev());
        let (old, new) = (&old[..old.len() - same], &new[..new.len() - same]);
        if !old.is_empty() && new.iter().all(|line| line.trim_ascii().is_empty()) {
            for (number, line) in (first..).zip(old) {
                self.add(Change::Removed, number, line, 0);
            }
            return;
        }
        for (index, line) in new.iter().enumerate() {
            let focus = old.get(index).map_or(0, |old| common_length(old.iter(), line.iter()));
            self.add(Change::Written, (first + index).saturating_add_signed(shift), line, focus);
        }
    }

    fn add(&mut self, change: Change, number: usize, line: &[u8], focus: usize) {
        if self.rows.len() < MAX_ROWS {
            self.rows.push(Row { change, number, text: shown_line(line, focus) });
        } else {
            self.omitted += 1;
        }
    }
}

/// The lines that `edits` touch, as far as they are within reach.
fn extent(source: &Source, edits: &[Fix]) -> Span {
    let edited = edits.iter().map(|edit| edit.span).reduce(Span::to).unwrap_or_default();
    let start = source.line_at(edited.start()).start().max(edited.start().saturating_sub(REACH));
    Span::new(start, source.line_at(edited.end()).end().min(edited.end() + REACH))
}

/// Splits where [`Source`] counts a new line.
fn lines(text: &[u8]) -> Vec<&[u8]> {
    text.split(|byte| matches!(byte, b'\n' | b'\r')).collect()
}

fn common_length<T: PartialEq>(a: impl Iterator<Item = T>, b: impl Iterator<Item = T>) -> usize {
    a.zip(b).take_while(|(a, b)| a == b).count()
}

#[cfg(test)]
mod tests {
    use std::ops::Range;

    use expect_test::expect;

    use crate::diagnostics::{Diagnostic, Kind};
    use crate::source::{Source, Span};

    fn body(text: &str, edits: &[(Range<usize>, &str)], colored: bool) -> String {
        let error = Diagnostic::new(Kind::UndefinedVariable, "").at(Span::new(0, 1), "here");
        let error = edits.iter().fold(error.with_help("advice"), |error, (range, new)| {
            error.with_fix(range.clone().into(), *new)
        });
        super::super::body(&Source::new("file", text), &error, colored)
    }

    /// What stands between the help and the end of the box.
    fn rows(text: &str, edits: &[(Range<usize>, &str)]) -> String {
        let body = body(text, edits, false);
        let rows = body.lines().skip_while(|row| !row.contains("Help")).skip(2);
        rows.take_while(|row| !row.contains('╯')).map(str::trim).collect::<Vec<_>>().join("|")
    }

    #[test]
    fn a_line_is_changed_added_removed_joined_or_split() {
        let text = "a b\nc\nd";
        assert_eq!(rows(text, &[(0..1, "x"), (3..3, ";")]), "1 + x b;");
        assert_eq!(rows(text, &[(4..4, "\tx\n")]), "2 +     x");
        assert_eq!(rows(text, &[(3..3, "\n\tx")]), "2 +     x");
        assert_eq!(rows(text, &[(7..7, "\n}")]), "4 + }");
        for whole_line in [4..6, 3..5, 4..5] {
            assert_eq!(rows(text, &[(whole_line, "")]), "2 - c");
        }
        assert_eq!(rows(text, &[(3..4, " ")]), "1 + a b c");
        assert_eq!(rows(text, &[(1..2, "\n")]), "1 + a|2 + b");
        assert_eq!(rows(text, &[(0..0, "{\n"), (7..7, "}")]), "1 + {|4 + d}");
    }

    #[test]
    fn further_lines_are_counted() {
        let edits: Vec<_> = (0..9).map(|line| (3 * line + 1..3 * line + 2, "")).collect();
        let shown = rows(&"a;\n".repeat(9), &edits);
        assert_eq!(shown, "1 + a|2 + a|3 + a|4 + a|┆ and 5 more lines");
    }

    #[test]
    fn a_long_line_is_cut_around_the_edit_and_shows_no_controls() {
        let half = "ž".repeat(1000);
        let shown = rows(&format!("{half}?{half}"), &[(2000..2001, "\x1B!")]);
        assert_eq!(shown, format!("1 + …{}␛!{}…", "ž".repeat(25), "ž".repeat(29)));
    }

    #[test]
    fn the_margin_fits_the_number_of_a_mended_line() {
        let text = "a\n".repeat(10);
        expect![[r#"
                ╭─[ file:1:1 ]
                │
              1 │ a
                │ ┬
                │ ╰── here
                │
                │ Help: advice
                │
             10 + b
            ────╯
        "#]]
        .assert_eq(&body(&text, &[(18..19, "b")], false));
        assert!(body(&text, &[(18..19, "b")], true).contains("\x1B[32m+ b\x1B[0m"));
    }
}
