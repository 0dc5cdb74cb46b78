//! The few lines of source that one diagnostic shows, made safe to print.
//!
//! ariadne prints lines whole and raw, counts lines in its own way and panics on a span inside
//! a character. Handing it a cleaned excerpt instead of the file avoids all of that.

use std::collections::BTreeMap;
use std::iter::repeat_n;
use std::ops::Range;

use super::Label;
use super::wording::visible;
use crate::source::{Source, Span};

/// A line longer than this many bytes is cut to a window around its label.
pub const MAX_LINE: usize = 160;
/// How much of a cut line is kept before the label.
const LEAD: usize = 50;
const TAB_WIDTH: usize = 4;

pub struct Excerpt {
    pub text: String,
    /// For each line of `text`, its number in the file. A gap in the file is one empty line.
    pub line_numbers: Vec<usize>,
    /// For each label its range of characters in `text`, or `None` if it is out of view.
    pub ranges: Vec<Option<Range<usize>>>,
}

impl Excerpt {
    /// The excerpt for `labels`, of which the first is always in view.
    pub fn new(source: &Source, labels: &[Label]) -> Self {
        let mut lines: BTreeMap<usize, Vec<(usize, Span)>> = BTreeMap::new();
        for (index, label) in labels.iter().enumerate() {
            lines
                .entry(source.line_number(label.span.start()))
                .or_default()
                .push((index, label.span));
        }
        let ranges = vec![None; labels.len()];
        let mut excerpt = Self { text: String::new(), line_numbers: Vec::new(), ranges };
        for (number, spans) in lines {
            if excerpt.line_numbers.last().is_some_and(|last| last + 1 < number) {
                excerpt.end_line(number - 1);
            }
            excerpt.add_line(source, source.line(number), &spans);
            excerpt.end_line(number);
        }
        excerpt
    }

    fn end_line(&mut self, number: usize) {
        self.text.push('\n');
        self.line_numbers.push(number);
    }

    fn add_line(&mut self, source: &Source, line: Span, spans: &[(usize, Span)]) {
        let window = window(source.slice(line), spans[0].1.start().saturating_sub(line.start()));
        let window = Span::new(line.start() + window.start, line.start() + window.end);
        if window.start() > line.start() {
            self.text.push('…');
        }
        let base = self.text.chars().count();
        let column = |offset: usize| {
            base + characters(source.slice(Span::new(window.start(), offset))).count()
        };
        for &(index, span) in spans {
            if (window.start()..=window.end()).contains(&span.start()) {
                let (start, end) = (column(span.start()), column(span.end().min(window.end())));
                self.ranges[index] = Some(start..end.max(start + 1));
            }
        }
        self.text.extend(characters(source.slice(window)));
        // The extra character gives a label at the very end something to underline.
        self.text.push(if window.end() < line.end() { '…' } else { ' ' });
    }
}

/// A line that is not in the file, cut and cleaned as those of an excerpt are.
pub fn shown_line(line: &[u8], focus: usize) -> String {
    let window = window(line, focus);
    let (before, after) = (window.start > 0, window.end < line.len());
    let text = characters(&line[window]);
    before.then_some('…').into_iter().chain(text).chain(after.then_some('…')).collect()
}

/// The part of `line` to show for something at its byte `focus`.
fn window(line: &[u8], focus: usize) -> Range<usize> {
    if line.len() <= MAX_LINE {
        return 0..line.len();
    }
    let character_start = |offset: usize| {
        let before = line.get(..=offset).unwrap_or_default().iter().rev();
        offset.saturating_sub(before.take(3).take_while(|&byte| byte & 0xC0 == 0x80).count())
    };
    let start = character_start(focus.min(line.len()).saturating_sub(LEAD));
    start..character_start((start + MAX_LINE - LEAD).min(line.len()))
}

/// A tab becomes blanks here, because ariadne gives two tabs in a row different widths.
fn characters(bytes: &[u8]) -> impl Iterator<Item = char> {
    let shown = |c| if c == '\t' { repeat_n(' ', TAB_WIDTH) } else { repeat_n(visible(c), 1) };
    bytes.utf8_chunks().flat_map(move |chunk| {
        let valid = chunk.valid().chars().flat_map(shown);
        valid.chain(chunk.invalid().iter().map(|_| char::REPLACEMENT_CHARACTER))
    })
}
