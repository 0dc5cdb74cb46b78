//! Reads a grammar file: one rule a line.

use chumsky::prelude::*;
use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Fatal;
use super::rules::*;
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Collector, Diagnostic, Kind};
use crate::source::{Source, Span};

#[derive(Clone, Copy)]
enum Word {
    Variable(Span),
    Other(Span),
}

struct Line {
    left: Option<Span>,
    /// The arrow and what follows it, or else the text that stands in the arrow's place.
    right: Result<(Span, Vec<Word>), Span>,
}

/// line = [ variable ] "->" { variable | terminal }
fn line<'a>(offset: usize) -> impl Parser<'a, &'a [u8], Line> {
    let place = move |span: SimpleSpan| Span::new(offset + span.start, offset + span.end);
    let blanks = any().filter(u8::is_ascii_whitespace).repeated();
    let inner = any().filter(|byte: &u8| byte.is_ascii_alphanumeric() || b"_'-".contains(byte));
    let name = any().filter(u8::is_ascii_alphabetic).then(inner.repeated());
    let variable = name.delimited_by(just(b'<'), just(b'>')).to_span().map(place);
    let visible = any().filter(|byte: &u8| !byte.is_ascii_whitespace());
    let terminal = visible.and_is(variable.not()).repeated().at_least(1).to_span().map(place);
    let words = variable
        .map(Word::Variable)
        .or(terminal.map(Word::Other))
        .padded_by(blanks)
        .repeated()
        .collect();
    let right = just(b"->").to_span().map(place).then_ignore(blanks).then(words).map(Ok);
    let rest = visible.repeated().to_span().map(place).then_ignore(any().repeated()).map(Err);
    variable
        .or_not()
        .padded_by(blanks)
        .then(right.or(rest))
        .map(|(left, right)| Line { left, right })
}

/// There is no grammar if an error has been reported.
pub fn grammar(source: &Source, diagnostics: &mut Collector) -> Result<Option<Grammar>, Fatal> {
    let mut reader = Reader {
        source,
        diagnostics,
        grammar: Grammar::default(),
        variables: IndexMap::new(),
        terminals: FxHashMap::default(),
        seen: FxHashSet::default(),
        size: 0,
        left: Left::None,
    };
    reader.grammar.terminals.push("$".into());
    let mut offset = 0;
    for text in source.bytes().split_inclusive(|&byte| byte == b'\n') {
        if let Some(line) =
            line(offset).parse(text).into_output().filter(|_| !text.trim_ascii().is_empty())
        {
            reader.line(line)?;
        }
        offset += text.len();
    }
    Ok(reader.finish())
}

struct Reader<'a> {
    source: &'a Source,
    diagnostics: &'a mut Collector,
    grammar: Grammar,
    /// Each with the place where it first stands.
    variables: IndexMap<&'a [u8], (Variable, Span)>,
    terminals: FxHashMap<&'a [u8], Terminal>,
    seen: FxHashSet<(Variable, Vec<Symbol>)>,
    size: usize,
    left: Left,
}

/// The variable that a line without one continues.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Left {
    None,
    /// Its line was not understood.
    Lost,
    Known(Variable),
}

impl Reader<'_> {
    fn line(&mut self, Line { left, right }: Line) -> Result<(), Fatal> {
        let previous = std::mem::replace(&mut self.left, Left::Lost);
        let (arrow, words) = match right {
            Ok(parts) => parts,
            Err(found) => {
                let error = || malformed(left.is_some(), found, &self.source.text(found));
                self.diagnostics.report_with(Kind::MalformedRule, found, error);
                return Ok(());
            }
        };
        match (left, previous) {
            (Some(name), _) => self.left = Left::Known(self.variable(name)?),
            (None, Left::None) => {
                let error = Diagnostic::new(Kind::MalformedRule, "the first rule needs a variable");
                self.diagnostics.report(error.at(arrow, "there is no rule above to continue"));
            }
            (None, _) => self.left = previous,
        }
        let Some(&(Word::Variable(last) | Word::Other(last))) = words.last() else {
            self.diagnostics.report_with(Kind::EmptyRule, arrow, || empty(arrow));
            return Ok(());
        };
        let symbols = words
            .into_iter()
            .filter_map(|word| self.symbol(word).transpose())
            .collect::<Result<_, _>>()?;
        self.add(Rule { symbols, span: left.unwrap_or(arrow).to(last) })
    }

    fn add(&mut self, rule: Rule) -> Result<(), Fatal> {
        if let Left::Known(variable) = self.left
            && self.seen.insert((variable, rule.symbols.clone()))
        {
            self.size += rule.size();
            let rules = &mut self.grammar.variables[variable].rules;
            self.grammar.order.extend(rules.is_empty().then_some(variable));
            rules.push(rule);
        }
        limit_size(self.size)
    }

    fn symbol(&mut self, word: Word) -> Result<Option<Symbol>, Fatal> {
        let span = match word {
            Word::Variable(span) => return Ok(Some(Symbol::Variable(self.variable(span)?))),
            Word::Other(span) => span,
        };
        let text = self.source.slice(span);
        if text == b"$" {
            self.diagnostics.report_with(Kind::ReservedTerminal, span, || {
                Diagnostic::new(Kind::ReservedTerminal, "`$` cannot stand in a rule")
                    .at(span, "this means the end of the input, which is implied")
            });
        }
        if matches!(text, b"$" | b"eps" | b"epsilon") {
            return Ok(None);
        }
        let new = || self.grammar.terminals.push(spelling(text));
        let terminal = *self.terminals.entry(text).or_insert_with(new);
        super::within(MAX_TERMINALS, self.terminals.len(), "terminals")?;
        Ok(Some(Symbol::Terminal(terminal)))
    }

    fn variable(&mut self, span: Span) -> Result<Variable, Fatal> {
        let name = self.source.slice(Span::new(span.start() + 1, span.end() - 1));
        let definition =
            || Definition { name: String::from_utf8_lossy(name).into(), rules: Vec::new() };
        let (variable, _) = *self
            .variables
            .entry(name)
            .or_insert_with(|| (self.grammar.variables.push(definition()), span));
        super::within(MAX_VARIABLES, self.variables.len(), "variables")?;
        Ok(variable)
    }

    fn finish(self) -> Option<Grammar> {
        if self.left == Left::None {
            let error = Diagnostic::new(Kind::MalformedRule, "the file has no rule");
            self.diagnostics.report(error.with_help("write one as `<Start> -> a b`"));
        }
        (self.diagnostics.error_count() == 0).then_some(())?;
        for &(variable, span) in
            self.variables.values().filter(|(v, _)| self.grammar.rules_of(*v).is_empty())
        {
            let title = format!("{} has no rules", quote(&self.grammar.name(variable)));
            let warning = Diagnostic::new(Kind::VariableWithoutRules, title);
            self.diagnostics.report(warning.at(span, "so no rule with it derives anything"));
        }
        Some(self.grammar)
    }
}

fn malformed(has_variable: bool, found: Span, text: &str) -> Diagnostic {
    let wanted = if has_variable { "`->`" } else { "a variable such as `<Name>`, or `->`" };
    let error = Diagnostic::new(Kind::MalformedRule, "this line is not a rule")
        .at(found, format!("expected {wanted} here"));
    match text {
        "→" | "::=" | "=>" | "=" | ":" | "|" => error.did_you_mean("->"),
        _ if text.starts_with(['#', '/']) => error.with_help("a grammar file has no comments"),
        _ => error,
    }
}

fn empty(arrow: Span) -> Diagnostic {
    Diagnostic::new(Kind::EmptyRule, "this rule has no right side")
        .at(arrow, "nothing follows this")
        .with_help("the empty string is written `eps`")
        .with_fix(arrow.after(), " eps")
}
