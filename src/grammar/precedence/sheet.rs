//! The cells of a CSV file, each with its place.

use csv_core::{ReadFieldResult, ReaderBuilder};

use super::read::{is_blank, unquoted};
use crate::source::Span;

pub struct Cell {
    pub text: String,
    pub span: Span,
}

/// The rows of a file. It is `csv_core` that reads them, as `csv` knows no field's place.
pub fn rows(bytes: &[u8], delimiter: u8) -> Vec<Vec<Cell>> {
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let (mut rows, mut row) = (Vec::new(), Vec::new());
    let mut field = vec![0; bytes.len() + 1];
    let (mut start, mut offset, mut length) = (0, 0, 0);
    loop {
        let (result, read, written) = reader.read_field(&bytes[offset..], &mut field[length..]);
        (offset, length) = (offset + read, length + written);
        let record_end = match result {
            ReadFieldResult::InputEmpty => continue,
            ReadFieldResult::Field { record_end } => record_end,
            ReadFieldResult::End | ReadFieldResult::OutputFull => return rows,
        };
        // What was read starts with any empty lines, and ends with the separator if there is one.
        let end = offset - usize::from(read > 0);
        let first = end - bytes[start..end].trim_ascii_start().len();
        let text = plain(&String::from_utf8_lossy(&field[..length])).into();
        row.push(Cell { text, span: Span::new(first, end) });
        (start, length) = (offset, 0);
        if record_end {
            rows.push(std::mem::take(&mut row));
        }
    }
}

/// A cell without what keeps a spreadsheet from computing it, as in `'+` and `="+"`.
fn plain(cell: &str) -> &str {
    let cell = cell.trim_matches(is_blank);
    let cell = cell.strip_prefix('=').filter(|rest| rest.starts_with('"')).unwrap_or(cell);
    let cell = unquoted(cell);
    cell.strip_prefix('\'').unwrap_or(cell).trim_matches(is_blank)
}
