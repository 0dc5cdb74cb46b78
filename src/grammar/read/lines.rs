//! Finds the rules among titles, comments and prose.

use rustc_hash::FxHashSet;

use super::line::{self, Start};
use super::names::{Brackets, Name};
use super::words::Role;
use super::{File, Form, empty, line_spans, skip_blanks};
use crate::diagnostics::{Collector, Diagnostic, Kind};
use crate::source::Span;

/// A line of rules whose right side has not been read yet.
pub struct Draft {
    /// It stands on an earlier line if this one only continues.
    pub head: Name,
    pub number: Option<u32>,
    /// Where the line's own variable starts, or else its arrow.
    pub start: Span,
    pub arrow: Span,
    pub right: Span,
}

pub fn are_plain(text: &[u8]) -> bool {
    filled_lines(text).all(|line| line::plain_rule(&text[..line.end()], line.start()).is_some())
}

fn filled_lines(text: &[u8]) -> impl Iterator<Item = Span> {
    line_spans(text).filter(|line| !text[line.range()].trim_ascii().is_empty())
}

pub fn drafts(text: &[u8], form: Form, diagnostics: &mut Collector) -> Vec<Draft> {
    let has_arrow = |line: Span| {
        line::rule(&text[..line.end()], line.start(), line::ARROWS).is_some_and(|start| {
            start.head.is_some() || line::starts_with_arrow(&text[start.arrow.range()])
        })
    };
    let arrows = if filled_lines(text).any(has_arrow) { line::ARROWS } else { line::WEAK_ARROWS };
    let mut finder = Finder { text, diagnostics, drafts: Vec::new(), head: None, rule_line: None };
    for line in filled_lines(text) {
        let text = &text[..line.end()];
        match form {
            Form::Plain => finder.plain_line(text, line),
            Form::Free => finder.free_line(text, line, arrows),
        }
    }
    finder.drafts
}

struct Finder<'a> {
    /// The whole file.
    text: &'a [u8],
    diagnostics: &'a mut Collector,
    drafts: Vec<Draft>,
    /// The variable that a line without one continues.
    head: Option<Name>,
    /// The indentation of the last rule, and where its last line ends.
    rule_line: Option<(usize, usize)>,
}

impl Finder<'_> {
    fn plain_line(&mut self, text: &[u8], line: Span) {
        let Some(start @ Start { arrow, .. }) = line::plain_rule(text, line.start()) else {
            return;
        };
        if !self.add(start, Span::new(arrow.end(), line.end()))
            && self.diagnostics.error_count() == 0
        {
            let error = Diagnostic::new(Kind::MalformedRule, "the first rule needs a variable");
            self.diagnostics.report(error.at(arrow, "there is no rule above to continue"));
        }
    }

    fn free_line(&mut self, text: &[u8], line: Span, arrows: &[&str]) {
        if line::is_remark(&text[line.range()]) {
            return;
        }
        let content = Span::new(skip_blanks(text, line.start()), text.trim_ascii_end().len());
        let indentation = width(&text[line.start()..content.start()]);
        let above = self.rule_line.take().filter(|&(_, end)| end + 1 == line.start());
        let is_row = above.is_none() && matches!(text[content.range()], [b'|', .., b'|']);
        if let Some(start) = line::rule(text, line.start(), arrows).filter(|_| !is_row) {
            self.free_rule(text, start, content);
            self.rule_line = self.head.map(|_| (indentation, line.end()));
        } else if above
            .is_some_and(|(outer, _)| self.wrap(text, content, indentation.saturating_sub(outer)))
        {
            self.rule_line = above.map(|(outer, _)| (outer, line.end()));
        } else {
            self.other_line(text, content, above.is_some());
        }
    }

    fn other_line(&mut self, text: &[u8], content: Span, follows_rule: bool) {
        // Among variables in brackets, a lone word is a title.
        let fits = |name: &Name| {
            name.brackets != Brackets::None
                || self.drafts.last().is_none_or(|last| last.head.brackets == Brackets::None)
        };
        self.head = line::heading(text, content.start()).filter(fits);
        let heads_rules = self.head.is_some() && {
            let below = self.text[content.end()..].trim_ascii_start();
            below.starts_with(b"|") || line::starts_with_arrow(below)
        };
        let reason = likeness(text, content, follows_rule, self.head.is_some());
        if let Some(reason) = reason.filter(|_| !heads_rules) {
            skip(self.diagnostics, content, reason);
        }
    }

    fn free_rule(&mut self, text: &[u8], mut start: Start, content: Span) {
        let mut right = Span::new(start.arrow.end(), content.end());
        if let (None, Some((number, at))) = (start.number, line::final_number(text, right)) {
            (start.number, right) = (Some(number), Span::new(right.start(), at));
        }
        if !self.add(start, right) {
            skip(self.diagnostics, content, "there is no rule right above for it to continue");
        }
    }

    /// Fails if the line has no variable and continues none.
    fn add(&mut self, Start { number, head, arrow }: Start, right: Span) -> bool {
        let start = head.map_or(arrow, |head| head.span);
        self.head = head.or(self.head);
        self.drafts.extend(self.head.map(|head| Draft { head, number, start, arrow, right }));
        self.head.is_some()
    }

    /// Joins a line to the rule above if it is indented `deeper`, unless it looks like something else.
    fn wrap(&mut self, text: &[u8], content: Span, deeper: usize) -> bool {
        let Some(draft) = self.drafts.last_mut().filter(|_| deeper > 0) else { return false };
        let is_open = matches!(text[draft.right.range()], [] | [.., b' ', b'|']);
        let is_under_right_side = deeper > draft.arrow.start() - draft.start.start();
        let is_likely = has_variable(text, content) || is_under_right_side;
        let is_numbered = line::label(text, content.start()).0.is_some();
        if is_numbered || has_arrow(&text[content.range()]) || !(is_open || is_likely) {
            return false;
        }
        draft.right = draft.right.to(content);
        if !is_open {
            self.diagnostics.report_with(Kind::AmbiguousNotation, content, || {
                Diagnostic::new(Kind::AmbiguousNotation, "this line is joined to the rule above")
                    .at(content, "it is indented, and has no arrow")
                    .with_help("start it with `|` if it is a rule of its own, or with `//`")
            });
        }
        true
    }
}

fn width(blanks: &[u8]) -> usize {
    blanks.iter().map(|&byte| if byte == b'\t' { 4 } else { 1 }).sum()
}

fn has_arrow(line: &[u8]) -> bool {
    (0..line.len())
        .any(|at| !line[at].is_ascii_alphanumeric() && line::starts_with_arrow(&line[at..]))
}

fn has_variable(text: &[u8], content: Span) -> bool {
    content.range().any(|at| Name::bracketed(text, at, Form::Free).is_some())
}

/// Why a line that is no rule could have been meant as one, or as part of one.
fn likeness(
    text: &[u8],
    content: Span,
    follows_rule: bool,
    is_heading: bool,
) -> Option<&'static str> {
    let (number, at) = line::label(text, content.start());
    let is_link =
        |name: Name| name.brackets == Brackets::Square && text[name.span.end()..].starts_with(b"(");
    let starts_with_variable =
        Name::bracketed(text, at, Form::Free).is_some_and(|name| !is_link(name));
    let is_indented = text[..content.start()].last().is_some_and(|&byte| byte != b'\n');
    let is_title = matches!(text[content.range()], [b'A'..=b'Z' | 0x80.., ..] | [.., b':']);
    let is_part = || number.is_some() || is_indented || !is_title || has_variable(text, content);
    if has_arrow(&text[content.range()]) {
        Some("it has an arrow, but not one variable before it")
    } else if starts_with_variable && !is_heading {
        Some("no arrow follows the variable")
    } else if follows_rule && is_part() && text[content.range()] != *b";" {
        Some("it follows a rule, but has no arrow")
    } else {
        let is_listed = number.is_some() || text[content.start()] == b'|';
        (is_listed && has_variable(text, content)).then_some("it has a variable, but no arrow")
    }
}

fn skip(diagnostics: &mut Collector, line: Span, reason: &str) {
    diagnostics.report_with(Kind::SkippedLine, line, || {
        Diagnostic::new(Kind::SkippedLine, "this line is skipped, though it could be a rule")
            .at(line, reason)
            .with_help("write a rule as `<Name> -> a b`, and start a comment with `//`")
    });
}

/// Drops the lines that explain and only look like rules, such as `ε -> nothing`, or `Note ->
/// see below` among variables in brackets. Says whether there were any.
pub fn drop_legend(file: &File, drafts: &mut Vec<Draft>, diagnostics: &mut Collector) -> bool {
    let is_bare = |draft: &Draft| draft.head.brackets == Brackets::None;
    let (all, bare) = (drafts.len(), drafts.iter().filter(|draft| is_bare(draft)).count());
    let are_strays = bare > 0 && bare * 2 < all;
    let words = drafts.iter().filter(|_| are_strays).flat_map(|draft| file.words(draft));
    let used: FxHashSet<_> = (words.filter(|word| word.role == Role::Variable))
        .map(|word| word.text)
        .filter(|&name| file.heads.contains(&(Brackets::None, name)))
        .collect();
    drafts.retain(|draft| {
        let name = draft.head.text(file.text);
        let reason = match is_bare(draft) {
            true if empty::is_symbol_for_it(name) => "the empty string can have no rules",
            true if are_strays && !used.contains(name) && !has_variable(file.text, draft.right) => {
                "no rule uses this name, and the other variables have brackets"
            }
            _ => return true,
        };
        skip(diagnostics, draft.start.to(draft.right), reason);
        false
    });
    drafts.len() < all
}
