//! The two uses of a grammar: to build a tree, and to judge a repair.

use chumsky::prelude::*;

use super::{Gap, Input, Mark, Rule, State};
use crate::front::Context;
use crate::front::limits::Excess;
use crate::front::token::{Token, TokenKind};
use crate::front::tree::Exprs;

/// Whether the parser skips what it cannot read. It always takes what a repair has skipped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Recovery {
    Off,
    On,
}

pub struct Parsed {
    /// What recovery has skipped.
    pub gaps: Vec<Gap>,
    /// Checks the tree, whose type only its language knows.
    pub check: Box<dyn FnOnce(&mut Context)>,
}

pub enum Failure {
    /// The index of the token that no rule takes.
    At(usize),
    Limit(Excess),
}

/// How a list of tokens, which need not be a whole file, fares as the start of a program.
pub struct Verdict {
    pub failure: Option<Failure>,
    pub marks: Vec<Mark>,
}

pub fn parse<'a, X: 'static, T: 'static>(
    cx: &'a Context,
    tokens: Input<'a>,
    grammar: impl Rule<'a, X, T>,
    recovery: Recovery,
    check: fn(&mut Context, T, &Exprs<X>),
) -> Result<Parsed, Failure> {
    let mut state = State::new(cx, tokens, recovery);
    match whole(grammar).parse_with_state(tokens, &mut state).into_output() {
        Some(tree) if state.excess.is_none() => {
            let State { exprs, gaps, .. } = state;
            Ok(Parsed { gaps, check: Box::new(move |cx| check(cx, tree, &exprs)) })
        }
        _ => Err(state.excess.map_or(Failure::At(state.furthest), Failure::Limit)),
    }
}

/// Builds no trees. Only a single sentence gets its marks.
pub fn judge<'a, X: 'a, T>(
    cx: &'a Context,
    sentences: &[Input<'a>],
    grammar: impl Rule<'a, X, T>,
) -> Vec<Verdict> {
    let grammar = whole(grammar);
    let verdict = |&tokens: &Input<'a>| {
        let mut state = State::new(cx, tokens, Recovery::Off);
        state.marks = (sentences.len() == 1).then(Vec::new);
        let is_whole = grammar.check_with_state(tokens, &mut state).has_output();
        let at = Some(state.furthest).filter(|&at| !is_whole && at < tokens.len());
        let failure = state.excess.map(Failure::Limit).or(at.map(Failure::At));
        Verdict { failure, marks: state.marks.unwrap_or_default() }
    };
    sentences.iter().map(verdict).collect()
}

fn whole<'a, X: 'a, T>(grammar: impl Rule<'a, X, T>) -> impl Rule<'a, X, T> {
    grammar.then_ignore(select! { Token { kind: TokenKind::End, .. } => () })
}
