//! Starts afresh: a new main program with just one part of the old text.

use super::edits::{Edits, blocks};
use super::text::{Class, Text};
use crate::generate::syntax::{Place, Syntax, fill_block};

/// The most words of an expression that is tried alone.
const MAX_WORDS: usize = 7;

/// The part is an expression, which is then printed, or the statements of a block.
pub fn edits<'a>(text: &'a Text, syntax: &'static Syntax) -> Edits<'a> {
    let printed = expressions(text).flat_map(move |expression| {
        let definitions =
            syntax.rows.iter().filter(|(place, ..)| matches!(place, Place::Definition(_)));
        definitions.filter_map(move |(.., templates)| {
            let (before, rest) = templates.first()?.split_once("$+")?;
            let (between, after) = rest.get(1..)?.split_once('$')?;
            let definition = format!("{before}a{between}{expression}{}", after.get(1..)?);
            Some([definition, syntax.print.replace("NAME", "a")].join(syntax.separator))
        })
    });
    let statements = (0..text.lines.len()).flat_map(|line| blocks(text, line)).flat_map(|block| {
        // The last line may be a `return`.
        [block.end, block.end - 1].map(|end| {
            let depth = text.indentation(block.start).unwrap_or(0);
            let line = |line: usize| {
                String::from_utf8_lossy(
                    text.bytes[text.lines[line].clone()].get(depth..).unwrap_or_default(),
                )
            };
            (block.start..end).map(line).collect::<String>().trim_end().to_owned()
        })
    });
    let program = |body: String| fill_block(&syntax.program.replace("FUNCTIONS", ""), &body);
    Box::new(
        printed
            .chain(statements)
            .map(move |body| vec![(0..text.bytes.len(), program(body).into())]),
    )
}

/// Every few words of a line that have an operator and no name.
fn expressions(text: &Text) -> impl Iterator<Item = String> {
    let runs = (0..text.words.len()).flat_map(|first| {
        let line = text.words_of_line(text.words[first].line);
        (first + 2..=line.end.min(first + MAX_WORDS)).map(move |end| first..end)
    });
    let is_constant = |run: &std::ops::Range<usize>| {
        let words = &text.words[run.clone()];
        words.iter().all(|word| word.class != Class::Name)
            && words.last().is_some_and(|last| last.class != Class::Symbol)
    };
    runs.filter(is_constant)
        .map(|run| String::from_utf8_lossy(&text.bytes[text.of_words(run)]).into_owned())
}
