//! Starts afresh: a new main program with just one part of the old text.

use std::ops::Range;

use super::edits::Edits;
use super::text::{Class, Text, Word};
use crate::generate::syntax::{Place, Syntax, fill_block};

/// The most words of an expression that is tried alone.
const MAX_WORDS: usize = 7;

/// The part is an expression, which is then printed, or the statements of a block.
pub fn edits<'a>(text: &'a Text, syntax: &'static Syntax) -> Edits<'a> {
    let printed = expressions(text).flat_map(|expression| printings(&expression, syntax));
    let blocks = (0..text.lines.len()).flat_map(|line| text.blocks(line));
    // The last line may be a `return`.
    let blocks = blocks.flat_map(|block| [block.clone(), block.start..block.end - 1]);
    let bodies = printed.chain(blocks.map(|lines| unindented(text, lines)));
    let program = syntax.program.replace("FUNCTIONS", "");
    Box::new(
        bodies.map(move |body| vec![(0..text.bytes.len(), fill_block(&program, &body).into())]),
    )
}

/// Every few words of a line that have an operator and no name.
fn expressions(text: &Text) -> impl Iterator<Item = String> {
    let runs = (0..text.words.len()).flat_map(|first| {
        let last_end = text.words_beside(first).end.min(first + MAX_WORDS);
        (first + 2..=last_end).map(move |end| first..end)
    });
    runs.filter(|run| may_be_constant(&text.words[run.clone()]))
        .map(|run| String::from_utf8_lossy(&text.bytes[text.of_words(run)]).into_owned())
}

fn may_be_constant(words: &[Word]) -> bool {
    words.iter().all(|word| word.class != Class::Name)
        && words.last().is_some_and(|last| last.class != Class::Symbol)
}

/// Statements that print the expression through a variable. Its type is unknown, so each is tried.
fn printings(expression: &str, syntax: &Syntax) -> Vec<String> {
    let print = syntax.print.replace("NAME", "a");
    let rows = syntax.rows.iter().filter(|(place, ..)| matches!(place, Place::Definition(_)));
    rows.filter_map(|(.., templates)| definition(templates.first()?, "a", expression))
        .map(|definition| definition + syntax.separator + &print)
        .collect()
}

/// Fills the two holes of a template such as `$+i := $i`.
fn definition(template: &str, name: &str, value: &str) -> Option<String> {
    let (before, rest) = template.split_once("$+")?;
    let (between, after) = rest.get(1..)?.split_once('$')?;
    Some(format!("{before}{name}{between}{value}{}", after.get(1..)?))
}

fn unindented(text: &Text, lines: Range<usize>) -> String {
    let depth = text.indentation(lines.start).unwrap_or(0);
    let rests = lines.map(|line| text.line(line).get(depth..).unwrap_or_default());
    rests.map(String::from_utf8_lossy).collect::<String>().trim_end().to_owned()
}
