//! The ways to make a program smaller.
//!
//! A pass lists its edits lazily, since it starts anew whenever one of them is taken.

mod lines;
mod names;
mod words;

use std::ops::Range;

use super::text::{Edit, Text};

pub type Edits<'a> = Box<dyn Iterator<Item = Edit> + 'a>;

/// Those that remove the most come first.
pub const PASSES: [fn(&Text) -> Edits<'_>; 11] = [
    lines::drop_constructs,
    names::drop_names,
    lines::unwrap_constructs,
    words::use_literals,
    words::drop_words,
    names::drop_parameters,
    names::forward_values,
    names::inline_functions,
    lines::drop_lines,
    words::shorten_strings,
    names::rename,
];

fn deletion(range: Range<usize>) -> Edit {
    deletions([range])
}

fn deletions(ranges: impl IntoIterator<Item = Range<usize>>) -> Edit {
    ranges.into_iter().map(|range| (range, Vec::new())).collect()
}
