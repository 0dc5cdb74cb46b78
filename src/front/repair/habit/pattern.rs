//! The patterns of habits. A pattern is a row of parts between blanks, and matches within a line.
//!
//! | Part | Matches |
//! |---|---|
//! | `elif`, `++`, `var\|let` | that text, as one token or several, or one of those words |
//! | `$name`, `$type`, `$term`, `$string` | one such token; a digit after it tells two apart |
//! | `$function` | a name that has a `(` after it somewhere |
//! | `$any` | the fewest tokens, one at least, that close all their parentheses |
//! | `^` | the start of a statement or a line |
//! | `^^`, `^>` | the start of a statement at the top level; inside a block |
//! | `$`, `$$` | the end of a statement or a clause; that of a line |
//! | `~` | no blank between two tokens |
//!
//! A backslash before a part makes it plain text.

use std::cell::OnceCell;
use std::ops::Range;

use rustc_hash::FxHashSet;

use crate::diagnostics::wording::shortened;
use crate::front::Context;
use crate::front::parse::Level;
use crate::front::repair::candidates::{Site, WIDE};
use crate::front::repair::trail::Trail;
use crate::front::token::{Token, TokenKind};
use crate::front::word::Role;
use crate::ir::Symbol;
use crate::source::Span;

/// Each part with its own text.
pub struct Pattern(Vec<(&'static str, Part)>);

enum Part {
    Text(Vec<&'static str>),
    Token(Class),
    Any,
    Start,
    Statement(Level),
    End,
    LineEnd,
    Glued,
}

#[derive(Clone, Copy)]
enum Class {
    Name,
    Function,
    Type,
    Term,
    String,
}

pub struct Match {
    pub tokens: Range<usize>,
    /// What each capture and each text has matched, under the capture's name or the text.
    pub items: Vec<(&'static str, Range<usize>)>,
    /// Text that is no token here because it opens a comment, as the `--` of `i--` may.
    pub comment: Option<Span>,
}

impl Pattern {
    pub fn new(pattern: &'static str) -> Self {
        let part = |text: &'static str| match text.trim_end_matches(|c: char| c.is_ascii_digit()) {
            "$name" => Part::Token(Class::Name),
            "$function" => Part::Token(Class::Function),
            "$type" => Part::Token(Class::Type),
            "$term" => Part::Token(Class::Term),
            "$string" => Part::Token(Class::String),
            "$any" => Part::Any,
            "^" => Part::Start,
            "^^" => Part::Statement(Level::Top),
            "^>" => Part::Statement(Level::Inner),
            "$" => Part::End,
            "$$" => Part::LineEnd,
            "~" => Part::Glued,
            _ if text.starts_with(char::is_alphabetic) => Part::Text(text.split('|').collect()),
            _ => Part::Text(vec![text.strip_prefix('\\').unwrap_or(text)]),
        };
        Self(pattern.split(' ').map(|text| (text, part(text))).collect())
    }

    /// The texts that it asks for.
    pub fn texts(&self) -> impl Iterator<Item = &'static str> {
        let texts =
            self.0.iter().map(|(_, part)| if let Part::Text(all) = part { &all[..] } else { &[] });
        texts.flatten().copied()
    }
}

impl Match {
    pub fn captured(&self, name: &str) -> Option<Range<usize>> {
        self.items.iter().find(|(item, _)| *item == name).map(|(_, range)| range.clone())
    }

    /// A sentence with the text of the captures in it.
    pub fn fill_in(&self, cx: &Context, site: &Site, sentence: &str) -> String {
        let texts = self.items.iter().map(|(item, _)| *item).filter(|item| !item.starts_with('$'));
        let word =
            texts.clone().find(|text| cx.syntax.spelt(text).is_none()).or(texts.clone().next());
        let mut filled = String::new();
        let mut rest = sentence;
        while let Some(start) = rest.find('$') {
            let length = rest[start + 1..].bytes().take_while(u8::is_ascii_alphanumeric).count();
            let name = &rest[start..start + 1 + length];
            filled += &rest[..start];
            match (self.captured(name), word) {
                (Some(range), _) => {
                    let span = site.written[range.start].span.to(site.written[range.end - 1].span);
                    filled += &shortened(&cx.source.text(span));
                }
                (None, Some(word)) if name == "$word" => filled += word,
                _ => filled += name,
            }
            rest = &rest[start + name.len()..];
        }
        filled + rest
    }
}

#[derive(Default)]
pub struct Matcher {
    functions: OnceCell<FxHashSet<Symbol>>,
}

/// One attempt to match.
struct Attempt<'a> {
    cx: &'a Context,
    written: &'a [Token],
    trail: &'a Trail,
    matcher: &'a Matcher,
    found: Match,
}

impl Matcher {
    pub fn at(
        &self,
        cx: &Context,
        site: &Site,
        trail: &Trail,
        pattern: &Pattern,
        start: usize,
    ) -> Option<Match> {
        let found = Match { tokens: start..start, items: Vec::new(), comment: None };
        let mut attempt = Attempt { cx, written: site.written, trail, matcher: self, found };
        attempt.found.tokens.end = attempt.parts(&pattern.0, start)?;
        Some(attempt.found)
    }
}

impl Attempt<'_> {
    /// Matches the parts at `at`, and returns where they end.
    fn parts(&mut self, parts: &[(&'static str, Part)], at: usize) -> Option<usize> {
        let Some(((name, part), rest)) = parts.split_first() else { return Some(at) };
        let token = self.written[at];
        let holds = match part {
            Part::Text(texts) => {
                let (text, end) =
                    texts.iter().find_map(|&text| Some((text, self.text(text, at)?)))?;
                // Glued text is written anew, so that the rewriting can put a blank after it.
                let is_glued = matches!(rest, [(_, Part::Glued), ..]);
                return if is_glued {
                    self.parts(rest, end)
                } else {
                    self.item(text, at..end, rest)
                };
            }
            Part::Token(class) => {
                (self.is_on_line(at) && self.is_in(*class, token)).then_some(())?;
                return self.item(name, at..at + 1, rest);
            }
            Part::Any => return self.any(name, at, rest),
            Part::Start => token.starts_line || self.trail.statement_at(at).is_some(),
            Part::Statement(level) => self.trail.statement_at(at) == Some(*level),
            Part::End => {
                use Role::*;
                token.starts_line
                    || matches!(
                        token.role(),
                        Semicolon | CloseParen | Comma | Opener | Closer | Else
                    )
            }
            Part::LineEnd => token.starts_line,
            Part::Glued => at > 0 && self.written[at - 1].span.end() == token.span.start(),
        };
        holds.then(|| self.parts(rest, at))?
    }

    fn item(
        &mut self,
        name: &'static str,
        range: Range<usize>,
        rest: &[(&'static str, Part)],
    ) -> Option<usize> {
        self.found.items.push((name, range.clone()));
        let end = self.parts(rest, range.end);
        if end.is_none() {
            self.found.items.pop();
        }
        end
    }

    /// A later `$any` does not make this one grow, which keeps matching linear.
    fn any(
        &mut self,
        name: &'static str,
        start: usize,
        rest: &[(&'static str, Part)],
    ) -> Option<usize> {
        let fixed = &rest[..rest.iter().take_while(|(_, part)| !matches!(part, Part::Any)).count()];
        let (mut depth, items) = (0_usize, self.found.items.len());
        for at in (start..start + WIDE).take_while(|&at| self.is_on_line(at)).collect::<Vec<_>>() {
            depth = match self.written[at].role() {
                Role::OpenParen => depth + 1,
                Role::CloseParen => depth.checked_sub(1)?,
                _ => depth,
            };
            if depth == 0 && self.parts(fixed, at + 1).is_some() {
                self.found.items.truncate(items);
                return self.item(name, start..at + 1, rest);
            }
        }
        None
    }

    fn is_on_line(&self, at: usize) -> bool {
        at == self.found.tokens.start || !self.written[at].starts_line
    }

    /// The index after the tokens at `at` that spell `text`.
    fn text(&mut self, text: &str, at: usize) -> Option<usize> {
        let is_at = |offset: usize| self.cx.source.bytes()[offset..].starts_with(text.as_bytes());
        let start = self.written[at].span.start();
        if self.is_on_line(at) {
            is_at(start).then_some(())?;
            let last = (at..self.written.len())
                .find(|&at| self.written[at].span.end() >= start + text.len())?;
            return (self.written[last].span.end() == start + text.len()).then_some(last + 1);
        }
        let after = self.written[at - 1].span.end();
        self.found.comment = is_at(after).then(|| Span::new(after, after + text.len()));
        self.found.comment.map(|_| at)
    }

    fn is_in(&self, class: Class, token: Token) -> bool {
        match class {
            Class::Name => token.is_name(),
            Class::Function => token.symbol().is_some_and(|name| self.functions().contains(&name)),
            Class::Type => token.role() == Role::Type,
            Class::Term => token.is_term(),
            Class::String => {
                matches!(token.kind, TokenKind::Literal(id) if self.cx.ir.constants[id].kind() == crate::ir::Type::String)
            }
        }
    }

    fn functions(&self) -> &FxHashSet<Symbol> {
        self.matcher.functions.get_or_init(|| {
            let calls =
                self.written.array_windows().filter(|[_, next]| next.role() == Role::OpenParen);
            calls.filter_map(|[name, _]| name.symbol()).collect()
        })
    }
}
