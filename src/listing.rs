//! A stage of the compiler as indented rows of text, each tied to its place in the source.

use std::fmt;

use crate::diagnostics::wording::printable;
use crate::source::Span;
use crate::stack::deep;

/// Indentation stops growing here, or a chain of n operators would take n² blanks.
const MAX_INDENTATION: usize = 40;

#[derive(Debug, Default)]
pub struct Listing {
    pub rows: Vec<Row>,
    depth: usize,
}

#[derive(Debug)]
pub struct Row {
    pub depth: usize,
    pub text: String,
    pub span: Span,
}

impl Listing {
    pub fn row(&mut self, span: Span, text: impl Into<String>) {
        self.rows.push(Row { depth: self.depth, text: text.into(), span });
    }

    /// Adds a row, and under it the rows that `children` adds.
    pub fn node(&mut self, span: Span, text: impl Into<String>, children: impl FnOnce(&mut Self)) {
        self.row(span, text);
        self.depth += 1;
        deep(|| children(self));
        self.depth -= 1;
    }
}

impl fmt::Display for Row {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:1$}", "", 2 * self.depth.min(MAX_INDENTATION))?;
        if self.depth > MAX_INDENTATION {
            write!(f, "[depth {}] ", self.depth)?;
        }
        let cells: Vec<String> = self.text.split('\t').map(printable).collect();
        f.write_str(&cells.join("\t"))
    }
}

impl fmt::Display for Listing {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.rows.iter().try_for_each(|row| writeln!(f, "{row}"))
    }
}
