//! Edits of a few neighbouring words.

use std::ops::Range;

use super::{Edits, deletion, deletions};
use crate::generate::shrink::text::{Class, Edit, Text};

/// The simplest of each type. Two and three tell more operators apart than the others do.
const LITERALS: [&[u8]; 8] = [b"0", b"1", b"2", b"3", b"1.5", b"\"a\"", b"true", b"nil"];
/// The most words in a row that are dropped at once, besides whole parentheses.
const MAX_WORDS: usize = 4;
/// Each symbol is a word, so `<=` is two.
const MAX_OPERATOR_WORDS: usize = 2;

/// Puts a literal in place of the rest of a line after `=` or `return`, or of an operand.
pub fn use_literals(text: &Text) -> Edits<'_> {
    let values = (0..text.words.len()).flat_map(|first| values_at(text, first));
    Box::new(values.flat_map(|words| {
        LITERALS.map(|literal| vec![(text.of_words(words.clone()), literal.to_vec())])
    }))
}

/// The runs of words from `first` that may be a value. None starts a line.
fn values_at(text: &Text, first: usize) -> Vec<Range<usize>> {
    let line = text.words_beside(first);
    if first == line.start {
        return Vec::new();
    }
    let is_whole_value = text.is(first - 1, b"=") || text.is(first - 1, b"return");
    is_whole_value.then_some(first..line.end).into_iter().chain(text.operand(first)).collect()
}

/// Drops a few words, an operator with an operand, or only the parentheses or the call around one.
pub fn drop_words(text: &Text) -> Edits<'_> {
    Box::new((0..text.words.len()).flat_map(move |first| {
        let runs = run_ends(text, first).into_iter().map(move |end| with_blank(text, first..end));
        let wrappers = (first..=first + 1).filter_map(move |open| drop_wrapper(text, first, open));
        runs.map(deletion).chain(wrappers)
    }))
}

/// Where a run of words from `first` may end, if it is to be dropped.
fn run_ends(text: &Text, first: usize) -> Vec<usize> {
    let line_end = text.words_beside(first).end;
    // An operand and the operator after it, or an operator and the operand after it.
    let mut ends = Vec::from_iter(text.operand(first).map(|operand| operand.end + 1));
    for next in (first + 1..line_end).take(MAX_OPERATOR_WORDS) {
        ends.extend(text.operand(next).map(|operand| operand.end));
    }
    ends.push(line_end);
    ends.extend((first + 1..=first + MAX_WORDS).rev());
    ends.retain(|&end| end <= line_end);
    ends
}

/// The bytes of some words of a line, with the blank before them, or else the one after.
fn with_blank(text: &Text, words: Range<usize>) -> Range<usize> {
    let (line, own) = (text.words_beside(words.start), text.of_words(words.clone()));
    if words.start > line.start && text.words[words.start - 1].range.end < own.start {
        text.words[words.start - 1].range.end..own.end
    } else if words.end < line.end {
        own.start..text.words[words.end].range.start
    } else {
        own
    }
}

/// Drops the words from `first` to the `(` at `open`, and the `)` that matches it.
fn drop_wrapper(text: &Text, first: usize, open: usize) -> Option<Edit> {
    let close = text.closer(open)?;
    Some(deletions([text.of_words(first..open + 1), text.of_words(close..close + 1)]))
}

/// Drops half of a string, or a few of its bytes.
pub fn shorten_strings(text: &Text) -> Edits<'_> {
    let strings = text.words.iter().filter(|word| word.class == Class::String);
    let insides = strings.map(|word| word.range.start + 1..word.range.end - 1);
    Box::new(insides.flat_map(pieces).map(deletion))
}

fn pieces(whole: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let lengths = [whole.len() / 2, 4, 2, 1].into_iter().filter(|&length| length > 0);
    lengths.flat_map(move |length| {
        let starts = whole.clone().step_by(length).take(whole.len() / length);
        starts.map(move |start| start..start + length)
    })
}
