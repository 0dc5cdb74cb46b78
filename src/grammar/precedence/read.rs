//! Reads a file of levels.

use super::table::Operator;
use super::{Fatal, within};
use crate::diagnostics::wording::{printable, quote};
use crate::diagnostics::{Collector, Diagnostic, Kind};
use crate::front::levels::Fixity;
use crate::source::{Source, Span};

const MAX_OPERATORS: usize = 200;
const MAX_SPELLING: usize = 32;
const HELP: &str =
    "start a line with `left`, `right`, `none`, `prefix` or `postfix`, as in `left + -`";

#[derive(Clone, Copy)]
struct Word<'a> {
    text: &'a str,
    span: Span,
}

struct Reader<'a> {
    diagnostics: &'a mut Collector,
    operators: Vec<(Operator, Span)>,
}

pub fn operators(source: &Source, diagnostics: &mut Collector) -> Result<Vec<Operator>, Fatal> {
    let mut reader = Reader { diagnostics, operators: Vec::new() };
    let mut start = 0;
    for (number, line) in source.bytes().split(|&byte| byte == b'\n').enumerate() {
        reader.line(line, start, number)?;
        start += line.len() + 1;
    }
    if reader.operators.is_empty() && reader.diagnostics.error_count() == 0 {
        reader.malformed("the file has no levels", source.end(), HELP);
    }
    Ok(reader.operators.into_iter().map(|(operator, _)| operator).collect())
}

impl Reader<'_> {
    fn line(&mut self, line: &[u8], start: usize, power: usize) -> Result<(), Fatal> {
        // `#` and `//` are operators too, so a comment takes a whole line.
        if matches!(line.trim_ascii_start(), [b'#', ..] | [b'/', b'/', ..]) {
            return Ok(());
        }
        let Ok(text) = str::from_utf8(line) else {
            let span = Span::new(start, start + line.len());
            self.malformed("the line is not UTF-8", span, "save the file as UTF-8");
            return Ok(());
        };
        let mut words = Word { text, span: Span::at(start) }.split(is_blank).peekable();
        let Some(first) = words.next() else { return Ok(()) };
        let Some(fixity) = fixity(first.text) else {
            self.malformed(&format!("{} is no kind of level", quote(first.text)), first.span, HELP);
            return Ok(());
        };
        if words.peek().is_none() {
            self.malformed("the level has no operators", first.span, "list them, as in `left + -`");
        }
        for word in words {
            let is_list = word.text.len() > 1 && unquoted(word.text) != ",";
            for Word { text, span } in word.split(move |it| is_list && it == ',') {
                self.add(Operator { spelling: printable(unquoted(text)), power, fixity }, span)?;
            }
        }
        Ok(())
    }

    fn add(&mut self, operator: Operator, span: Span) -> Result<(), Fatal> {
        within(MAX_SPELLING, operator.spelling.chars().count(), "characters in an operator")?;
        let name = quote(&operator.spelling);
        // What came before tells a prefix operator from another, but no other two apart.
        let is_rival = |(other, _): &&(Operator, Span)| {
            other.spelling == operator.spelling
                && (other.fixity == Fixity::Prefix) == (operator.fixity == Fixity::Prefix)
        };
        if ["(", ")", "i", "$"].contains(&&*operator.spelling) {
            let help = "leave it out: every table has `(`, `)`, `i` and `$`";
            self.malformed(&format!("{name} cannot be an operator"), span, help);
        } else if let Some(&(_, first)) = self.operators.iter().find(is_rival) {
            let error = Diagnostic::new(Kind::RepeatedOperator, format!("{name} is listed twice"))
                .at(span, "again here")
                .at(first, "first here")
                .with_help("an operator has one level, and at most one more as a `prefix`");
            self.diagnostics.report(error);
        } else {
            self.operators.push((operator, span));
        }
        within(MAX_OPERATORS, self.operators.len(), "operators")
    }

    fn malformed(&mut self, title: &str, span: Span, help: &str) {
        let error =
            || Diagnostic::new(Kind::MalformedLevel, title).at(span, "here").with_help(help);
        self.diagnostics.report_with(Kind::MalformedLevel, span, error);
    }
}

impl Word<'_> {
    /// The parts between separators that are not empty.
    fn split(self, is_separator: impl Fn(char) -> bool + Copy) -> impl Iterator<Item = Self> {
        let mut offset = self.span.start();
        self.text.split_inclusive(is_separator).filter_map(move |part| {
            let text = part.trim_end_matches(is_separator);
            let span = Span::new(offset, offset + text.len());
            offset += part.len();
            (!text.is_empty()).then_some(Self { text, span })
        })
    }
}

/// White space, and the marks that editors leave unseen.
pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{1A}' | '\u{200B}' | '\u{FEFF}')
}

/// Also as Yacc writes it, as in `%nonassoc`.
fn fixity(word: &str) -> Option<Fixity> {
    match word.trim_start_matches('%').trim_end_matches(':').to_ascii_lowercase().as_str() {
        "left" => Some(Fixity::Left),
        "right" => Some(Fixity::Right),
        "none" | "nonassoc" => Some(Fixity::Unchained),
        "prefix" => Some(Fixity::Prefix),
        "postfix" => Some(Fixity::Postfix),
        _ => None,
    }
}

pub fn unquoted(word: &str) -> &str {
    let inside = |quote| word.strip_prefix(quote)?.strip_suffix(quote);
    inside('\'').or_else(|| inside('"')).filter(|text| !text.is_empty()).unwrap_or(word)
}
