//! The ways to make a program smaller.

use std::ops::Range;

use indexmap::IndexSet;

use super::text::{Class, Edit, Text};

pub type Edits<'a> = Box<dyn Iterator<Item = Edit> + 'a>;

/// Those that remove the most come first.
pub const PASSES: [fn(&Text) -> Edits<'_>; 11] = [
    drop_constructs,
    drop_names,
    unwrap_constructs,
    use_literals,
    drop_words,
    drop_parameters,
    forward_values,
    inline_functions,
    drop_lines,
    shorten_strings,
    rename,
];

/// The simplest of each type. Two and three tell more operators apart than the others do.
const LITERALS: [&[u8]; 8] = [b"0", b"1", b"2", b"3", b"1.5", b"\"a\"", b"true", b"nil"];
/// The most words in a row that are dropped at once, besides whole parentheses.
const MAX_WORDS: usize = 4;
/// In a text of more lines, not every run of lines is tried.
const SHORT_TEXT: usize = 40;

fn deletion(range: Range<usize>) -> Edit {
    vec![(range, Vec::new())]
}

fn names(text: &Text) -> IndexSet<&[u8]> {
    text.words
        .iter()
        .filter(|word| word.class == Class::Name)
        .map(|word| text.spelling(word))
        .collect()
}

/// From the end, since later statements use the variables of earlier ones. The largest go first.
fn drop_constructs(text: &Text) -> Edits<'_> {
    let mut lines: Vec<_> = (0..text.lines.len()).rev().collect();
    lines.sort_by_key(|&line| text.indentation(line));
    Box::new(lines.into_iter().map(|line| deletion(text.of_lines(text.construct(line)))))
}

/// Every construct whose first line has a name: a variable or a function, with its uses.
fn drop_names(text: &Text) -> Edits<'_> {
    let construct =
        |index: usize| (text.of_lines(text.construct(text.words[index].line)), Vec::new());
    Box::new(
        names(text).into_iter().rev().map(move |name| text.uses(name).map(construct).collect()),
    )
}

/// Puts one of a construct's blocks in its place.
fn unwrap_constructs(text: &Text) -> Edits<'_> {
    Box::new((0..text.lines.len()).flat_map(move |line| {
        let whole = text.construct(line);
        blocks(text, line)
            .into_iter()
            .map(move |block| vec![(text.of_lines(whole.clone()), moved(text, block, line))])
    }))
}

/// The runs of deeper lines in the construct at `line`.
pub fn blocks(text: &Text, line: usize) -> Vec<Range<usize>> {
    let is_deeper = |other: usize| text.indentation(other) > text.indentation(line);
    let lines: Vec<_> = text.construct(line).collect();
    let runs =
        lines.chunk_by(|&a, &b| is_deeper(a) == is_deeper(b)).filter(|run| is_deeper(run[0]));
    runs.map(|run| run[0]..run[0] + run.len()).collect()
}

/// Some lines, indented as the line `to` is.
fn moved(text: &Text, lines: Range<usize>, to: usize) -> Vec<u8> {
    let old = text.indentation(lines.start).unwrap_or(0);
    let new = &text.bytes[text.lines[to].clone()][..text.indentation(to).unwrap_or(0)];
    let line = |line: usize| {
        [new, &text.bytes[text.lines[line].clone()][old.min(text.indentation(line).unwrap_or(0))..]]
            .concat()
    };
    lines.flat_map(line).collect()
}

/// The words of the operand that starts at `index`: a word, a call, or parentheses.
fn operand(text: &Text, index: usize) -> Option<Range<usize>> {
    let last = match text.words[index].class {
        Class::Symbol => text.closer(index)?,
        Class::Name => text.closer(index + 1).unwrap_or(index),
        _ => index,
    };
    Some(index..last + 1)
}

/// Puts a literal in place of the rest of a line after `=` or `return`, or of an operand.
fn use_literals(text: &Text) -> Edits<'_> {
    let places = (1..text.words.len()).flat_map(move |index| {
        let line = text.words_of_line(text.words[index].line);
        let is_value = text.is(index - 1, b"=") || text.is(index - 1, b"return");
        let places = [is_value.then_some(index..line.end), operand(text, index)];
        places.into_iter().flatten().filter(move |_| index > line.start)
    });
    Box::new(places.flat_map(|words| {
        LITERALS.map(|literal| vec![(text.of_words(words.clone()), literal.to_vec())])
    }))
}

/// Drops a few words, an operator with an operand, or only the parentheses or the call around one.
fn drop_words(text: &Text) -> Edits<'_> {
    Box::new((0..text.words.len()).flat_map(move |first| {
        let line = text.words_of_line(text.words[first].line);
        // The blank before the words goes with them, or else the one after.
        let words = move |end: usize| match (
            first > line.start && text.words[first - 1].range.end < text.words[first].range.start,
            end < line.end,
        ) {
            (true, _) => deletion(text.words[first - 1].range.end..text.words[end - 1].range.end),
            (_, true) => deletion(text.words[first].range.start..text.words[end].range.start),
            _ => deletion(text.of_words(first..end)),
        };
        let next = (first + 1..line.end.min(first + 3))
            .filter_map(|index| Some(operand(text, index)?.end));
        let ends =
            operand(text, first).map(|own| own.end + 1).into_iter().chain(next).chain([line.end]);
        let ends =
            ends.chain((first + 1..=first + MAX_WORDS).rev()).filter(move |&end| end <= line.end);
        let wrappers = [first, first + 1].into_iter().filter_map(move |open| {
            let close = text.closer(open)?;
            Some(
                [first..open + 1, close..close + 1]
                    .map(|words| (text.of_words(words), Vec::new()))
                    .to_vec(),
            )
        });
        ends.map(words).chain(wrappers)
    }))
}

/// Drops one item from the parentheses after every use of a name.
fn drop_parameters(text: &Text) -> Edits<'_> {
    let item = move |open: usize, number: usize| {
        let close = text.closer(open).filter(|&close| close > open + 1)?;
        let mut bounds = vec![open];
        let mut index = open + 1;
        while index < close {
            bounds.extend(text.is(index, b",").then_some(index));
            index = text.closer(index).unwrap_or(index) + 1;
        }
        let (start, end) = (*bounds.get(number)?, bounds.get(number + 1).copied().unwrap_or(close));
        let [start, end] =
            if number > 0 { [start, end] } else { [start + 1, (end + 1).min(close)] };
        Some((text.words[start].range.start..text.words[end].range.start, Vec::new()))
    };
    // A declaration may have a few words before its parentheses.
    let open = |index: usize| (index + 1..index + 4).find(|&open| text.is(open, b"("));
    let edit = move |name, number| {
        text.uses(name).filter_map(|index| item(open(index)?, number)).collect()
    };
    Box::new(
        names(text)
            .into_iter()
            .flat_map(move |name| (0..5).rev().map(move |number| edit(name, number))),
    )
}

/// Drops an assignment, and puts its value where the variable is used later.
fn forward_values(text: &Text) -> Edits<'_> {
    Box::new(text.uses(b"=").flat_map(move |sign| {
        let (line, words) = (text.words[sign].line, text.words_of_line(text.words[sign].line));
        let end = words.end - usize::from(text.is(words.end - 1, b";"));
        let targets = (words.start..sign)
            .filter(move |&index| text.words[index].class == Class::Name && sign + 1 < end);
        targets.flat_map(move |target| {
            let value = &text.bytes[text.of_words(sign + 1..end)];
            [value.to_vec(), [b"(", value, b")"].concat()].map(|value| {
                let uses =
                    text.uses(text.spelling(&text.words[target])).filter(|&index| index >= end);
                uses.map(|index| (text.words[index].range.clone(), value.clone()))
                    .chain(deletion(text.lines[line].clone()))
                    .collect()
            })
        })
    }))
}

/// Drops a function, and puts its body in place of a line that calls it, or its result in place of
/// the call.
fn inline_functions(text: &Text) -> Edits<'_> {
    let functions = (0..text.lines.len()).filter_map(|line| {
        let name = text.words_of_line(line).find(|&index| text.is(index + 1, b"("))?;
        (text.indentation(line) == Some(0))
            .then(|| Some((name, text.construct(line), blocks(text, line).pop()?)))?
    });
    Box::new(functions.flat_map(move |(name, whole, body)| {
        let uses = text.uses(text.spelling(&text.words[name])).filter(move |&index| index != name);
        let (calls, declarations): (Vec<_>, Vec<_>) =
            uses.partition(|&index| text.is(index + 1, b"("));
        let mut dropped = deletion(text.of_lines(whole));
        dropped.extend(
            declarations
                .into_iter()
                .map(|index| (text.lines[text.words[index].line].clone(), Vec::new())),
        );
        calls.into_iter().flat_map(move |call| {
            let (line, last) = (text.words[call].line, text.words_of_line(body.end - 1));
            let statements = [body.clone(), body.start..body.end - 1]
                .map(|lines| (text.lines[line].clone(), moved(text, lines, line)));
            let result = operand(text, call).filter(|_| last.len() > 1).map(|call| {
                (
                    text.of_words(call),
                    [b"(", &text.bytes[text.of_words(last.start + 1..last.end)], b")"].concat(),
                )
            });
            let dropped = dropped.clone();
            statements
                .into_iter()
                .chain(result)
                .map(move |change| [dropped.clone(), vec![change]].concat())
        })
    }))
}

/// Runs of lines, for a text whose indentation tells nothing.
fn drop_lines(text: &Text) -> Edits<'_> {
    let count = text.lines.len();
    let lengths = (1..count)
        .rev()
        .filter(move |length| count <= SHORT_TEXT || length.is_power_of_two() || *length < 6);
    Box::new(lengths.flat_map(move |length| {
        (0..=count - length).map(move |first| deletion(text.of_lines(first..first + length)))
    }))
}

fn shorten_strings(text: &Text) -> Edits<'_> {
    Box::new(text.words.iter().filter(|word| word.class == Class::String).flat_map(|word| {
        let inside = word.range.start + 1..word.range.end - 1;
        let pieces = [inside.len() / 2, 4, 2, 1].into_iter().filter(|&length| length > 0);
        let pieces = pieces.flat_map(move |length| {
            (inside.start..(inside.end + 1).saturating_sub(length))
                .step_by(length)
                .map(move |at| at..at + length)
        });
        pieces.map(deletion)
    }))
}

/// Gives a name the first letter that is free, so that equal programs look equal.
fn rename(text: &Text) -> Edits<'_> {
    let names = names(text);
    let free = (b'a'..=b'z').find(|letter| !names.contains(&[*letter][..]));
    let edit = move |name| {
        text.uses(name)
            .map(|index| (text.words[index].range.clone(), Vec::from_iter(free)))
            .collect()
    };
    Box::new(names.into_iter().filter(move |_| free.is_some()).map(edit))
}
