//! Edits that change every use of a name at once, as no part of them leaves a valid program.

use std::ops::Range;

use indexmap::IndexSet;

use super::lines::moved;
use super::{Edits, deletion, deletions};
use crate::generate::shrink::text::{Class, Edit, Text};

/// Only so many of the first parameters are tried.
const MAX_PARAMETERS: usize = 5;
/// A declaration may have a few words between its name and its parentheses.
const MAX_WORDS_BETWEEN: usize = 2;

/// Every construct whose first line has a name: a variable or a function, with its uses.
pub fn drop_names(text: &Text) -> Edits<'_> {
    let construct = |index: usize| text.of_lines(text.construct(text.words[index].line));
    let names = names(text).into_iter().rev();
    Box::new(names.map(move |name| deletions(text.uses(name).map(construct))))
}

/// Drops one item from the parentheses after every use of a name.
pub fn drop_parameters(text: &Text) -> Edits<'_> {
    let edit = move |name, number| {
        deletions(text.uses(name).filter_map(|index| parameter(text, index, number)))
    };
    let edits = move |name| (0..MAX_PARAMETERS).rev().map(move |number| edit(name, number));
    Box::new(names(text).into_iter().flat_map(edits))
}

/// The bytes of an item in the parentheses after the word at `name`, with one of its commas.
fn parameter(text: &Text, name: usize, number: usize) -> Option<Range<usize>> {
    let open = (name + 1..=name + 1 + MAX_WORDS_BETWEEN).find(|&index| text.is(index, b"("))?;
    let close = text.closer(open).filter(|&close| close > open + 1)?;
    let commas = commas(text, open + 1..close);
    let (start, end) = match number.checked_sub(1) {
        None => (open + 1, commas.first().map_or(close, |comma| comma + 1)),
        Some(previous) => (*commas.get(previous)?, commas.get(number).copied().unwrap_or(close)),
    };
    Some(text.words[start].range.start..text.words[end].range.start)
}

/// Those among some words that are in no further parentheses.
fn commas(text: &Text, words: Range<usize>) -> Vec<usize> {
    let (mut commas, mut index) = (Vec::new(), words.start);
    while index < words.end {
        if text.is(index, b",") {
            commas.push(index);
        }
        index = text.closer(index).unwrap_or(index) + 1;
    }
    commas
}

/// Drops an assignment, and puts its value where the variable is used later.
pub fn forward_values(text: &Text) -> Edits<'_> {
    Box::new(text.uses(b"=").flat_map(move |sign| {
        let line = text.words_beside(sign);
        let value = sign + 1..line.end - usize::from(text.is(line.end - 1, b";"));
        let has_value = !value.is_empty();
        let is_target = move |&index: &usize| has_value && text.words[index].class == Class::Name;
        let targets = (line.start..sign).filter(is_target);
        targets.flat_map(move |target| forward(text, target, value.clone()))
    }))
}

/// Once with the words of the `value` as they are, and once with parentheses around them.
fn forward(text: &Text, target: usize, value: Range<usize>) -> [Edit; 2] {
    let target = &text.words[target];
    let plain = &text.bytes[text.of_words(value.clone())];
    [plain.to_vec(), parenthesised(plain)].map(|replacement| {
        let later = text.uses(text.spelling(target)).filter(|&index| index >= value.end);
        let mut edit = replacing(text, later, &replacement);
        edit.extend(deletion(text.lines[target.line].clone()));
        edit
    })
}

/// Drops a function, and puts its body in place of a line that calls it, or its result in place of
/// the call.
pub fn inline_functions(text: &Text) -> Edits<'_> {
    let functions = (0..text.lines.len()).filter_map(|line| Function::at(text, line));
    Box::new(functions.flat_map(move |function| {
        let name = text.spelling(&text.words[function.name]);
        let uses = text.uses(name).filter(|&index| index != function.name);
        let (calls, declarations): (Vec<_>, Vec<_>) =
            uses.partition(|&index| text.is(index + 1, b"("));
        let mut dropped = deletion(text.of_lines(function.lines.clone()));
        for index in declarations {
            dropped.extend(deletion(text.lines[text.words[index].line].clone()));
        }
        let inlinings = calls.into_iter().flat_map(move |call| function.inlinings(text, call));
        inlinings.map(move |inlining| [dropped.clone(), inlining].concat())
    }))
}

/// What looks like one: an outermost construct with a block, and a `(` in its first line.
struct Function {
    /// The index of the word before that `(`.
    name: usize,
    lines: Range<usize>,
    body: Range<usize>,
}

impl Function {
    fn at(text: &Text, line: usize) -> Option<Self> {
        if text.indentation(line) != Some(0) {
            return None;
        }
        let name = text.words_of_line(line).find(|&index| text.is(index + 1, b"("))?;
        Some(Self { name, lines: text.construct(line), body: text.blocks(line).pop()? })
    }

    /// The ways to do without the call at the word `call`. The body's last line may be a `return`.
    fn inlinings(&self, text: &Text, call: usize) -> Vec<Edit> {
        let (line, last_line) = (text.words[call].line, self.body.end - 1);
        let statements = |lines| vec![(text.lines[line].clone(), moved(text, lines, line))];
        let mut edits = vec![statements(self.body.clone()), statements(self.body.start..last_line)];
        let last = text.words_of_line(last_line);
        if let Some(call) = text.operand(call).filter(|_| last.len() > 1) {
            let result = &text.bytes[text.of_words(last.start + 1..last.end)];
            edits.push(vec![(text.of_words(call), parenthesised(result))]);
        }
        edits
    }
}

/// Gives a name the first letter that is free, so that equal programs look equal.
pub fn rename(text: &Text) -> Edits<'_> {
    let names = names(text);
    let Some(free) = (b'a'..=b'z').find(|&letter| !names.contains(&[letter][..])) else {
        return Box::new(std::iter::empty());
    };
    Box::new(names.into_iter().map(move |name| replacing(text, text.uses(name), &[free])))
}

fn names(text: &Text) -> IndexSet<&[u8]> {
    let names = text.words.iter().filter(|word| word.class == Class::Name);
    names.map(|word| text.spelling(word)).collect()
}

fn replacing(text: &Text, words: impl Iterator<Item = usize>, replacement: &[u8]) -> Edit {
    words.map(|index| (text.words[index].range.clone(), replacement.to_vec())).collect()
}

fn parenthesised(value: &[u8]) -> Vec<u8> {
    [b"(", value, b")"].concat()
}
