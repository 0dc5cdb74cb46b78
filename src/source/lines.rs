//! Turns byte offsets into lines and columns.

use std::sync::OnceLock;

use super::Span;

/// A place in a file as an editor shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Position {
    /// The line, from 1.
    pub line: usize,
    /// The column, from 1, in characters. A byte that is not UTF-8 counts as one.
    pub column: usize,
}

/// The distance in bytes between two milestones.
const STRIDE: usize = 1024;

#[derive(Debug)]
pub struct Lines {
    starts: Vec<u32>,
    /// Offsets, each with the count of characters before it. They keep the cost of a column
    /// constant on a very long line.
    milestones: OnceLock<Vec<(usize, usize)>>,
}

impl Lines {
    pub fn new(bytes: &[u8]) -> Self {
        let breaks = memchr::memchr2_iter(b'\n', b'\r', bytes);
        let starts = std::iter::once(0).chain(breaks.map(|offset| offset as u32 + 1)).collect();
        Self { starts, milestones: OnceLock::new() }
    }

    pub fn number(&self, offset: usize) -> usize {
        self.starts.partition_point(|&start| start as usize <= offset)
    }

    pub fn span(&self, number: usize, file_size: usize) -> Span {
        let start = |index: usize| self.starts.get(index).map(|&start| start as usize);
        let end = start(number).map_or(file_size, |next| next - 1);
        Span::new(start(number.saturating_sub(1)).unwrap_or(file_size), end)
    }

    pub fn position(&self, bytes: &[u8], offset: usize) -> Position {
        let offset = offset.min(bytes.len());
        let line = self.number(offset);
        let start = self.span(line, bytes.len()).start();
        let before = if offset - start <= STRIDE {
            count_characters(&bytes[start..offset])
        } else {
            self.characters_before(bytes, offset) - self.characters_before(bytes, start)
        };
        Position { line, column: before + 1 }
    }

    fn characters_before(&self, bytes: &[u8], offset: usize) -> usize {
        let milestones = self.milestones.get_or_init(|| milestones(bytes));
        let (from, count) = milestones[milestones.partition_point(|&(at, _)| at <= offset) - 1];
        count + count_characters(&bytes[from..offset])
    }
}

fn milestones(bytes: &[u8]) -> Vec<(usize, usize)> {
    let mut milestones = vec![(0, 0)];
    let (mut offset, mut count) = (0, 0);
    while offset + STRIDE < bytes.len() {
        let continues = |byte: &&u8| **byte & 0xC0 == 0x80;
        let rest_of_character = bytes[offset + STRIDE..].iter().take(3).take_while(continues);
        let next = offset + STRIDE + rest_of_character.count();
        count += count_characters(&bytes[offset..next]);
        offset = next;
        milestones.push((offset, count));
    }
    milestones
}

fn count_characters(bytes: &[u8]) -> usize {
    bytes.utf8_chunks().map(|chunk| chunk.valid().chars().count() + chunk.invalid().len()).sum()
}

#[cfg(test)]
mod tests {
    use crate::source::Source;

    #[test]
    fn columns_count_characters_also_far_into_a_line() {
        let source = Source::new("long", format!("a\n{}!", "ž€".repeat(3000)));
        let position = source.position(source.bytes().len() - 1);
        assert_eq!((position.line, position.column), (2, 6001));
    }
}
