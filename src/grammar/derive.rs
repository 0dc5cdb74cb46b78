//! Runs a table over an input.

use rustc_hash::FxHashMap;

use super::rules::{Symbol, Terminal, Variable, spelling};
use super::{CATALOGUE, Fatal, Table, within};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Collector, Diagnostic, Kind, Report};
use crate::options::Options;
use crate::source::{Source, Span};
use crate::{front, languages};

/// Empty rules can make a derivation exponentially longer than its sentence.
const MAX_STEPS: usize = 10_000_000;

/// How many terminals a message lists.
const MAX_EXPECTED: usize = 8;

/// What a [`Table`] made of an input.
#[derive(Debug)]
#[non_exhaustive]
pub struct Derivation {
    /// The numbers of the rules of the leftmost derivation, as far as it got.
    pub rules: Vec<usize>,
    /// Where and why it failed, if it did.
    pub report: Report,
}

/// A piece of the input, which need not be a terminal of the grammar.
type Token = (Option<Terminal>, Span);

impl Table {
    /// Parses terminals that are separated by white space.
    pub fn parse_words(&self, input: &Source) -> Derivation {
        let mut offset = 0;
        let words = input.bytes().split(u8::is_ascii_whitespace).filter_map(|word| {
            let span = Span::new(offset, offset + word.len());
            offset = span.end() + 1;
            (!word.is_empty()).then(|| (spelling(word), span))
        });
        self.derive(input, words, front::refusal(input))
    }

    /// Parses a program in the language of `options`. Its keywords and symbols stand for
    /// themselves, and the other tokens for `[VarName]`, `[Number]`, `[String]` and `[EOL]`.
    pub fn parse_program(&self, input: &Source, options: &Options) -> Derivation {
        let (tokens, diagnostics) = languages::front_end(options.language).scan(input, options);
        if diagnostics.error_count() > 0 {
            return Derivation { rules: Vec::new(), report: diagnostics.finish(input) };
        }
        self.derive(input, tokens.into_iter().map(|token| (token.spelling, token.span)), None)
    }

    fn derive(
        &self,
        input: &Source,
        words: impl Iterator<Item = (impl AsRef<str>, Span)>,
        refusal: Option<Diagnostic>,
    ) -> Derivation {
        let written =
            self.grammar.terminals.iter().filter(|&(terminal, _)| terminal != Terminal::END);
        let terminals: FxHashMap<_, _> =
            written.map(|(terminal, text)| (text.as_str(), terminal)).collect();
        let tokens = words.map(|(word, span)| (terminals.get(word.as_ref()).copied(), span));
        let (mut rules, mut diagnostics) = (Vec::new(), Collector::new(&CATALOGUE, 1));
        // A rule may end in `$`, which does not use the end up.
        let tokens = tokens.chain(std::iter::repeat((Some(Terminal::END), input.end())));
        if let Some(error) = refusal.or_else(|| Some(*self.run(input, tokens, &mut rules).err()?)) {
            diagnostics.report(error);
        }
        Derivation { rules, report: diagnostics.finish(input) }
    }

    fn run(
        &self,
        input: &Source,
        tokens: impl Iterator<Item = Token>,
        rules: &mut Vec<usize>,
    ) -> Result<(), Fatal> {
        let mut stack =
            vec![Symbol::Terminal(Terminal::END), Symbol::Variable(self.grammar.order[0])];
        for token @ (next, _) in tokens {
            while let Some(Symbol::Variable(variable)) =
                stack.pop_if(|top| top.variable().is_some())
            {
                let number = self.predict(input, variable, token)?;
                stack.extend(self.rules[&number].1.symbols.iter().rev());
                rules.push(number);
                within(MAX_STEPS, rules.len().max(stack.len()), "steps in a derivation")?;
            }
            if let Some(Symbol::Terminal(wanted)) =
                stack.pop().filter(|&top| Some(top) != next.map(Symbol::Terminal))
            {
                return Err(self.unexpected(
                    input,
                    token,
                    &[wanted],
                    "this does not match the top of the stack",
                ));
            }
            if stack.is_empty() {
                break;
            }
        }
        Ok(())
    }

    fn predict(
        &self,
        input: &Source,
        variable: Variable,
        token @ (next, span): Token,
    ) -> Result<usize, Fatal> {
        let name = || quote(&self.grammar.name(variable));
        match *next.map_or(&[][..], |next| self.cell(variable, next)) {
            [only] => Ok(only),
            [] => Err(self.unexpected(
                input,
                token,
                &self.columns_of(variable),
                &format!("{} has no rule for this", name()),
            )),
            [first, second, ..] => {
                let error = Diagnostic::new(
                    Kind::UndecidedChoice,
                    format!("the table cannot choose a rule of {}", name()),
                );
                Err(error.at(span, format!("rules {first} and {second} both fit here")).into())
            }
        }
    }

    fn unexpected(
        &self,
        input: &Source,
        (next, span): Token,
        expected: &[Terminal],
        label: &str,
    ) -> Fatal {
        let found =
            next.map_or_else(|| quote(&input.text(span)), |terminal| self.describe(terminal));
        let mut names: Vec<_> =
            expected.iter().take(MAX_EXPECTED).map(|&terminal| self.describe(terminal)).collect();
        names.extend(
            (expected.len() > MAX_EXPECTED)
                .then(|| format!("one of {} more", expected.len() - MAX_EXPECTED)),
        );
        let expected = match names.split_last() {
            None => "a variable that derives nothing".into(),
            Some((only, [])) => only.clone(),
            Some((last, others)) => format!("{} or {last}", others.join(", ")),
        };
        Diagnostic::new(Kind::UnexpectedTerminal, format!("expected {expected}, but found {found}"))
            .at(span, label)
            .into()
    }
}
