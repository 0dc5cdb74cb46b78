//! Edits of whole lines.

use std::ops::Range;

use super::{Edits, deletion};
use crate::generate::shrink::text::Text;

/// In a text of more lines, only short runs and those of a power of two are dropped.
const SHORT_TEXT: usize = 40;
const SHORT_RUN: usize = 5;

/// From the end, since later statements use the variables of earlier ones. The largest go first.
pub fn drop_constructs(text: &Text) -> Edits<'_> {
    let mut lines: Vec<_> = (0..text.lines.len()).rev().collect();
    lines.sort_by_key(|&line| text.indentation(line));
    Box::new(lines.into_iter().map(|line| deletion(text.of_lines(text.construct(line)))))
}

/// Puts one of a construct's blocks in its place.
pub fn unwrap_constructs(text: &Text) -> Edits<'_> {
    Box::new((0..text.lines.len()).flat_map(move |line| {
        let whole = text.of_lines(text.construct(line));
        let blocks = text.blocks(line).into_iter();
        blocks.map(move |block| vec![(whole.clone(), moved(text, block, line))])
    }))
}

/// Runs of lines, for a text whose indentation tells nothing.
pub fn drop_lines(text: &Text) -> Edits<'_> {
    let count = text.lines.len();
    let is_tried = move |&length: &usize| {
        count <= SHORT_TEXT || length <= SHORT_RUN || length.is_power_of_two()
    };
    Box::new((1..count).rev().filter(is_tried).flat_map(move |length| {
        (0..=count - length).map(move |first| deletion(text.of_lines(first..first + length)))
    }))
}

/// Some lines, indented as the line `to` is.
pub fn moved(text: &Text, lines: Range<usize>, to: usize) -> Vec<u8> {
    let depth = |line| text.indentation(line).unwrap_or(0);
    let (old_depth, indentation) = (depth(lines.start), &text.line(to)[..depth(to)]);
    let mut bytes = Vec::new();
    for line in lines {
        bytes.extend(indentation);
        bytes.extend(&text.line(line)[old_depth.min(depth(line))..]);
    }
    bytes
}
