//! The `.` or `;` that some put after every rule.

use super::lines::Draft;
use super::words::{Role, Word};
use super::{File, Form, doubts, empty};
use crate::diagnostics::{Collector, Diagnostic, Kind};
use crate::source::Span;

/// Fewer rules than this may well all end in the same terminal.
const MIN_RULES: usize = 4;

pub fn remove(file: &File, drafts: &mut [Draft], diagnostics: &mut Collector) {
    let Some((mark, place)) = find(file, drafts) else { return };
    let sign = char::from(mark);
    if file.form == Form::Plain {
        let title = format!("the `{sign}` that ends every rule is read as part of it");
        return diagnostics.report(doubts::in_plain_file(title, place, "--free-form", "drops it"));
    }
    let title = format!("the `{sign}` that ends every rule is left out");
    let warning =
        Diagnostic::new(Kind::AmbiguousNotation, title).at(place, "taken for punctuation");
    diagnostics.report(warning.with_help(format!("if it is a terminal, write `'{sign}'`")));
    for rules in drafts.chunk_by_mut(continues) {
        // Either each line has the mark, or only the last does and the others end in terminals.
        let ends = |draft: &Draft| last_word(file, draft).filter(|it| it.text.ends_with(&[mark]));
        let unmarked = if rules.iter().all(|it| ends(it).is_some()) { 0 } else { rules.len() - 1 };
        for draft in &mut rules[unmarked..] {
            let end = ends(draft).map_or(draft.right.end(), |word| word.span.end() - 1);
            draft.right = Span::new(draft.right.start(), end);
        }
    }
}

fn continues(above: &Draft, draft: &Draft) -> bool {
    above.head.span == draft.head.span
}

fn last_word<'a>(file: &File<'a>, draft: &Draft) -> Option<Word<'a>> {
    let last = file.words(draft).filter(|word| word.role != Role::Comment).last();
    last.filter(|word| word.role == Role::Bare)
}

/// The mark, and its first place.
fn find(file: &File, drafts: &[Draft]) -> Option<(u8, Span)> {
    let last_lines = || drafts.chunk_by(continues).filter_map(<[_]>::last);
    let first = last_word(file, last_lines().next()?)?;
    let mark = *first.text.last().filter(|mark| b".;,".contains(mark))?;
    let is_marked = |draft| last_word(file, draft).is_some_and(|it| it.text.ends_with(&[mark]));
    let is_empty =
        |word: Word| empty::is_symbol_for_it(word.text.strip_suffix(&[mark]).unwrap_or(word.text));
    let is_telling = || {
        last_lines().count() >= if mark == b'.' { 2 } else { MIN_RULES }
            || last_lines().any(|draft| file.words(draft).any(is_empty))
    };
    let place = Span::new(first.span.end() - 1, first.span.end());
    (last_lines().all(is_marked) && is_telling()).then_some((mark, place))
}
