//! Makes a grammar of the words of the rules.

use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::empty::{self, Spellings};
use super::lines::Draft;
use super::numbers::{self, Written};
use super::words::{Role, Word};
use super::{File, Form, doubts};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Collector, Diagnostic, Kind};
use crate::grammar::rules::*;
use crate::grammar::{Fatal, Options, within};
use crate::source::Span;

/// For how many variables without rules a similar one is looked for among all the others.
const MAX_SUGGESTIONS: usize = 100;

pub fn grammar<'a>(
    file: &File<'a>,
    drafts: &[Draft],
    empty: &Spellings,
    options: &Options,
    diagnostics: &mut Collector,
) -> Result<Option<Grammar>, Fatal> {
    let mut builder = Builder {
        file,
        empty,
        diagnostics,
        is_as_is: !options.transform,
        grammar: Grammar::default(),
        variables: IndexMap::new(),
        terminals: FxHashMap::default(),
        rules: Vec::new(),
        seen: FxHashSet::default(),
        size: 0,
        comments: Vec::new(),
    };
    builder.grammar.terminals.push("$".into());
    drafts.iter().try_for_each(|draft| builder.line(draft))?;
    Ok((builder.diagnostics.error_count() == 0).then(|| builder.finish()))
}

struct Builder<'a, 'b> {
    file: &'b File<'a>,
    empty: &'b Spellings<'b>,
    diagnostics: &'b mut Collector,
    is_as_is: bool,
    grammar: Grammar,
    /// What each name stands for, and the place where it first stands.
    variables: IndexMap<&'a [u8], (Symbol, Span)>,
    terminals: FxHashMap<&'a [u8], Terminal>,
    rules: Vec<Written>,
    seen: FxHashSet<(Variable, Vec<Symbol>)>,
    size: usize,
    /// Those that may be a part of their rule instead.
    comments: Vec<Word<'a>>,
}

impl<'a> Builder<'a, '_> {
    fn line(&mut self, draft: &Draft) -> Result<(), Fatal> {
        let file = self.file;
        let head = self.variable(draft.head.text(file.text), draft.head.span)?;
        let Symbol::Variable(head) = head else { return Ok(()) };
        let (mut number, mut opener) = (draft.number, draft.arrow);
        let mut rule = Rule { symbols: Vec::new(), span: draft.start.to(draft.arrow) };
        let mut words = file.words(draft).peekable();
        while let Some(word) = words.next() {
            match word.role {
                Role::Comment if doubts::is_set_like_an_operator(file, word) => {
                    self.comments.push(word)
                }
                Role::Comment => {}
                Role::Bar => {
                    let next = Rule { symbols: Vec::new(), span: word.span };
                    self.add(number.take(), head, std::mem::replace(&mut rule, next), opener)?;
                    opener = word.span;
                }
                _ => {
                    let ends = |next: &Word| matches!(next.role, Role::Bar | Role::Comment);
                    rule.symbols.extend(self.symbol(word, draft, words.peek().is_none_or(ends))?);
                    rule.span = rule.span.to(word.span);
                }
            }
        }
        self.add(number, head, rule, opener)
    }

    /// `opener` is the arrow or the bar before the right side.
    fn add(
        &mut self,
        number: Option<u32>,
        head: Variable,
        rule: Rule,
        opener: Span,
    ) -> Result<(), Fatal> {
        if rule.span.end() == opener.end() {
            let kind = match self.file.form {
                Form::Plain => Kind::EmptyRule,
                Form::Free => Kind::AssumedEmpty,
            };
            self.diagnostics.report_with(kind, opener, || no_right_side(kind, opener));
        }
        if self.seen.insert((head, rule.symbols.clone())) {
            self.size += rule.size();
            self.rules.push((number, head, rule));
        } else if number.is_some() {
            self.diagnostics.report_with(Kind::SkippedLine, rule.span, || {
                Diagnostic::new(Kind::SkippedLine, "this rule is skipped, and its number with it")
                    .at(rule.span, "it repeats an earlier rule")
            });
        }
        limit_size(self.size)
    }

    fn symbol(
        &mut self,
        word: Word<'a>,
        draft: &Draft,
        is_last: bool,
    ) -> Result<Option<Symbol>, Fatal> {
        let terminal = match (word.role, word.text) {
            _ if self.empty.contains(self.file, word) => return Ok(None),
            (Role::Variable, name) => return self.variable(name, word.span).map(Some),
            (Role::Bare, b"$") if is_last && self.file.form == Form::Free => Terminal::END,
            (Role::Bare, b"$") => {
                let error = || reserved(word.span);
                self.diagnostics.report_with(Kind::ReservedTerminal, word.span, error);
                return Ok(None);
            }
            _ => self.terminal(word, draft)?,
        };
        Ok(Some(Symbol::Terminal(terminal)))
    }

    fn terminal(&mut self, word: Word<'a>, draft: &Draft) -> Result<Terminal, Fatal> {
        // Without their quotes, these would be printed like something else.
        let keeps_quotes = word.role == Role::Quoted
            && (matches!(word.text, b"$" | [b'<', _, .., b'>']) && word.text != b"<=>"
                || empty::is_symbol_for_it(word.text));
        let text = if keeps_quotes { self.file.slice(word.span) } else { word.text };
        if let Some(&terminal) = self.terminals.get(text) {
            return Ok(terminal);
        }
        let line = &self.file.text[..draft.right.end()];
        if word.role == Role::Bare
            && let Some(doubt) = doubts::of_terminal(self.file, line, word)
        {
            self.diagnostics.report(doubt);
        }
        let terminal = self.new_terminal(spelling(text))?;
        self.terminals.insert(text, terminal);
        Ok(terminal)
    }

    fn new_terminal(&mut self, spelling: String) -> Result<Terminal, Fatal> {
        within(MAX_TERMINALS, self.grammar.terminals.len(), "terminals")?;
        Ok(self.grammar.terminals.push(spelling))
    }

    fn variable(&mut self, text: &'a [u8], place: Span) -> Result<Symbol, Fatal> {
        if let Some(&(symbol, _)) = self.variables.get(text) {
            return Ok(symbol);
        }
        let name = spelling(text);
        let symbol = match self.is_as_is && !self.file.defines(text) {
            true => Symbol::Terminal(self.new_terminal(format!("<{name}>"))?),
            false => {
                Symbol::Variable(self.grammar.variables.push(Definition { name, rules: vec![] }))
            }
        };
        self.variables.insert(text, (symbol, place));
        within(MAX_VARIABLES, self.variables.len(), "variables")?;
        Ok(symbol)
    }

    fn finish(mut self) -> Grammar {
        for (_, variable, rule) in &self.rules {
            let rules = &mut self.grammar.variables[*variable].rules;
            self.grammar.order.extend(rules.is_empty().then_some(*variable));
            rules.push(rule.clone());
        }
        self.report_missing_rules();
        self.report_comments();
        if self.is_as_is {
            let numbers = numbers::assign(&self.rules, self.diagnostics);
            let rules = self.rules.into_iter().map(|(_, variable, rule)| (variable, rule));
            self.grammar.as_written = Some(numbers.into_iter().zip(rules).collect());
        }
        self.grammar
    }

    fn report_missing_rules(&mut self) {
        let missing = self.variables.iter().filter(|(name, _)| !self.file.defines(name));
        for (index, (name, &(_, place))) in missing.enumerate() {
            let name = spelling(name);
            let title = format!("{} has no rules", quote(&format!("<{name}>")));
            let warning = Diagnostic::new(Kind::VariableWithoutRules, title);
            let defined = self.grammar.order.iter().map(|&it| &*self.grammar.variables[it].name);
            let intended = (index < MAX_SUGGESTIONS).then(|| doubts::intended(&name, defined));
            let warning = match self.is_as_is {
                true => warning.at(place, "so it acts as a terminal"),
                false => warning.at(place, "so no rule with it derives anything"),
            };
            self.diagnostics.report(match intended.flatten() {
                Some(other) => warning.with_help(format!("did you mean `<{other}>`?")),
                None if self.is_as_is => warning,
                None => warning.with_help("with `--as-is` it acts as a terminal"),
            });
        }
    }

    fn report_comments(&mut self) {
        let is_symbol = |word: &[u8]| match word {
            [] => true,
            [b'<', name @ .., b'>'] | name => {
                self.terminals.contains_key(word) || self.variables.contains_key(name)
            }
        };
        for &Word { text, span, .. } in &self.comments {
            if text.split(u8::is_ascii_whitespace).all(is_symbol) {
                let warning = || doubts::comment_of_symbols(span);
                self.diagnostics.report_with(Kind::AmbiguousNotation, span, warning);
            }
        }
    }
}

fn no_right_side(kind: Kind, opener: Span) -> Diagnostic {
    let title = match kind {
        Kind::EmptyRule => "this rule has no right side",
        _ => "a missing right side is taken for the empty string",
    };
    Diagnostic::new(kind, title)
        .at(opener, "nothing follows this")
        .with_help("the empty string is written `eps`")
        .with_fix(opener.after(), " eps")
}

fn reserved(place: Span) -> Diagnostic {
    Diagnostic::new(Kind::ReservedTerminal, "`$` cannot stand in a rule")
        .at(place, "this means the end of the input, which is implied")
        .with_help("leave it out, or write `'$'` for a dollar sign")
}
