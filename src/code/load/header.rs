//! Finds the header, which names the dialect.

use super::opcodes::Opcode;
use super::{Word, lines};
use crate::code::Dialect;
use crate::diagnostics::{Collector, Diagnostic, Kind};
use crate::source::{Source, Span};

const STEM: &[u8] = b".IFJcode";
/// How many lines after a late header are looked at.
const SAMPLED_LINES: usize = 100;

/// Whether the first thing in the file is the header of any year's IFJcode.
pub fn has_header(source: &Source) -> bool {
    lines(source.bytes()).next().is_some_and(|words| header_in(words[0]) == Some(words[0]))
}

/// Whether IFJcode follows other text, such as a compiler's debugging output. A program that
/// quotes some code in a comment does not count.
pub fn has_late_header(source: &Source) -> bool {
    let Some(header) = find(source) else { return false };
    let rest = lines(&source.bytes()[header.span.end()..]).take(SAMPLED_LINES);
    let (mut instructions, mut others) = (0, 0);
    for words in rest {
        let closes_comment = |word: &Word| {
            !word.text.contains(&b'@')
                && [b"*/", b"]]", b"*)"].iter().any(|end| word.text.ends_with(*end))
        };
        match Opcode::named(words[0].text) {
            _ if words.iter().any(closes_comment) => return false,
            Some(_) => instructions += 1,
            None => others += 1,
        }
    }
    instructions > others
}

/// The dialect of a file, and the offset at which its instructions start. Where the header is
/// wrong, the dialect is one that will raise no further error.
pub fn read(source: &Source, diagnostics: &mut Collector) -> (Dialect, usize) {
    let first_line = lines(source.bytes()).next().unwrap_or_default();
    let first = first_line.iter().map(|word| word.span).reduce(Span::to).unwrap_or_default();
    let Some(header) = find(source) else {
        let error = Diagnostic::new(Kind::MissingHeader, "the code does not open with a header");
        diagnostics.report(error.at(first, "expected a line such as `.IFJcode20` before this"));
        return (Dialect::Code25, 0);
    };
    let line = source.line_at(header.span.start());
    let named =
        |dialect: &Dialect| header.text.eq_ignore_ascii_case(dialect.rules().header.as_bytes());
    let dialect = Dialect::WRITTEN.into_iter().find(named);
    if first.start() < header.span.start() {
        diagnostics.report(text_before(first, header.span));
    } else if dialect.is_none() {
        diagnostics.report(unknown(header));
    } else if let Some(surplus) = first_line.get(1) {
        let error = Diagnostic::new(Kind::MissingHeader, "the header needs a line of its own");
        diagnostics.report(error.at(surplus.span, "the line should end before this"));
    }
    (dialect.unwrap_or(Dialect::Code25), line.end())
}

fn find(source: &Source) -> Option<Word<'_>> {
    lines(source.bytes()).flatten().find_map(header_in)
}

/// The header that a word ends with. Text without a line feed may have run into it.
fn header_in(word: Word) -> Option<Word> {
    let dot = memchr::memchr_iter(b'.', word.text).find(|&dot| {
        word.text[dot..].get(..STEM.len()).is_some_and(|start| start.eq_ignore_ascii_case(STEM))
    })?;
    let span = Span::new(word.span.start() + dot, word.span.end());
    (!word.text[..dot].contains(&b'@')).then(|| Word { text: &word.text[dot..], span })
}

fn text_before(first_line: Span, header: Span) -> Diagnostic {
    let text = Span::new(first_line.start(), first_line.end().min(header.start()));
    Diagnostic::new(Kind::MissingHeader, "there is text before the header")
        .at(text, "only blank lines and `#` comments may stand here")
        .at(header, "the code starts here")
        .with_help("a compiler's own messages belong on stderr, as its stdout is the code")
}

fn unknown(header: Word) -> Diagnostic {
    let [first, .., last] = Dialect::WRITTEN.map(|dialect| dialect.rules().header);
    let title = format!("{} is not a dialect that ifjc has", header.quoted());
    Diagnostic::new(Kind::MissingHeader, title)
        .at(header.span, format!("expected one of `{first}` to `{last}`"))
        .with_help("the years differ little, so the header of the nearest one may serve")
}
