//! The parts that parsers are made of.
//!
//! A rule may fail only at its first tokens, before it has any effect. Once it is decided, each
//! part of it is [`required`]: a missing part is noted as a [`Mistake`] and made up. So nothing
//! is parsed twice, and time stays linear however broken the input is.

pub mod blocks;
mod explain;
pub mod expr;
mod state;
pub mod stmt;

use chumsky::input::{InputRef, MapExtra};
use chumsky::inspector::SimpleState;
use chumsky::prelude::*;
pub use explain::{Site, foreign_syntax, misspelt_keyword, unopened_block};
pub use state::{Damage, Depth, Expected, Mistake, State, Unit};

use super::token::{Token, TokenKind, Tokens, Word};
use super::{Context, Name};
use crate::diagnostics::Diagnostic;
use crate::ir::ConstantId;
use crate::source::Span;

pub type Input<'a, W> = &'a [Token<W>];

/// `T` is where a language keeps the nodes of its tree. chumsky's own error is empty because
/// the state keeps a [`Mistake`] instead, and only for real mistakes, not for each alternative.
pub type Extra<'a, W, T> = extra::Full<EmptyErr, SimpleState<State<'a, W, T>>, ()>;

/// What chumsky tells a closure about the match.
pub type Place<'a, 'b, W, T> = MapExtra<'a, 'b, Input<'a, W>, Extra<'a, W, T>>;

type Cursor<'a, 'p, W, T> = InputRef<'a, 'p, Input<'a, W>, Extra<'a, W, T>>;

/// A rule that yields an `O`.
pub trait Rule<'a, W: Word, T: 'a, O>:
    Parser<'a, Input<'a, W>, O, Extra<'a, W, T>> + Clone + 'a
{
}
impl<'a, W: Word, T: 'a, O, P> Rule<'a, W, T, O> for P where
    P: Parser<'a, Input<'a, W>, O, Extra<'a, W, T>> + Clone + 'a
{
}

/// Recognises the slips that a language invites. Where it finds none, a general message is used.
pub type Slips<W> = fn(&Site<W>) -> Option<Diagnostic>;

/// Runs `file`, which has to take all tokens but the end, and reports its mistakes. There is no
/// result if the nesting is too deep.
pub fn parse<'a, W: Word, T: Default + 'a, O>(
    cx: &mut Context,
    tokens: Tokens<'a, W>,
    file: impl Rule<'a, W, T, O>,
    slips: Slips<W>,
) -> Option<(O, T)> {
    let mut state = SimpleState(State::new(tokens));
    let output = file.then_ignore(any()).parse_with_state(tokens.list, &mut state).into_output();
    let output = output.expect("a file's rule recovers from everything");
    let State { nodes, mut mistakes, too_deep, .. } = state.0;
    let is_swallowed =
        |mistake: &Mistake<W>| cx.is_cut_short && tokens.get(mistake.at).kind == TokenKind::End;
    mistakes.retain(|mistake| !is_swallowed(mistake));
    for mistake in mistakes {
        let site = Site { tokens, mistake, extensions: cx.extensions };
        cx.report(slips(&site).unwrap_or_else(|| site.explain()));
    }
    match too_deep {
        Some(span) => cx.report(explain::too_deep(span)),
        None => return Some((output, nodes)),
    }
    None
}

/// One token, if `select` makes something of it.
pub fn token<'a, W: Word, T: 'a, O: 'a>(
    select: impl Fn(&Token<W>) -> Option<O> + Clone + 'a,
) -> impl Rule<'a, W, T, O> {
    custom(move |input: &mut Cursor<'a, '_, W, T>| {
        input.next_ref().and_then(&select).ok_or_else(EmptyErr::default)
    })
}

pub fn word<'a, W: Word, T: 'a>(word: W) -> impl Rule<'a, W, T, Span> {
    token(move |token| token.is(word).then_some(token.span))
}

pub fn name<'a, W: Word, T: 'a>() -> impl Rule<'a, W, T, Name> {
    token(|token| match token.kind {
        TokenKind::Name(symbol) => Some(Name { symbol, span: token.span }),
        _ => None,
    })
}

pub fn literal<'a, W: Word, T: 'a>() -> impl Rule<'a, W, T, ConstantId> {
    token(|token| match token.kind {
        TokenKind::Literal(id) => Some(id),
        _ => None,
    })
}

/// Text that the lexer has reported.
pub fn invalid<'a, W: Word, T: 'a>() -> impl Rule<'a, W, T, ()> {
    token(|token| (token.kind == TokenKind::Invalid).then_some(()))
}

/// Succeeds, taking nothing, if `test` holds for the index of the next token.
pub fn ahead<'a, W: Word, T: 'a>(
    test: impl Fn(&Tokens<W>, usize) -> bool + Clone + 'a,
) -> impl Rule<'a, W, T, ()> {
    custom(move |input: &mut Cursor<'a, '_, W, T>| {
        let index = position(input);
        test(&input.state().tokens, index).then_some(()).ok_or_else(EmptyErr::default)
    })
}

/// Takes nothing, and notes that something else was expected here.
pub fn missing<'a, W: Word, T: 'a>(expected: Expected<W>) -> impl Rule<'a, W, T, ()> {
    custom(move |input: &mut Cursor<'a, '_, W, T>| {
        let index = position(input);
        input.state().note(index, expected);
        Ok(())
    })
}

/// `rule`, or a mistake and `None`.
pub fn required<'a, W: Word, T: 'a, O: 'a>(
    rule: impl Rule<'a, W, T, O>,
    expected: Expected<W>,
) -> impl Rule<'a, W, T, Option<O>> {
    rule.map(Some).recover_with(via_parser(missing(expected).map(|()| None)))
}

/// The word, or a mistake.
pub fn expect<'a, W: Word, T: 'a>(wanted: W) -> impl Rule<'a, W, T, Option<Span>> {
    required(word(wanted), Expected::Word(wanted))
}

/// Passes over tokens until `stop` holds for the index of the next one, or the file ends.
pub fn skip_until<'a, W: Word, T: 'a>(
    stop: impl Fn(&Tokens<W>, usize) -> bool + Clone + 'a,
) -> impl Rule<'a, W, T, ()> {
    let more = ahead(move |tokens, index| {
        tokens.get(index).kind != TokenKind::End && !stop(tokens, index)
    });
    more.then(any()).repeated()
}

/// `inside` between parentheses. The closing one is required.
pub fn parenthesized<'a, W: Word, T: 'a, O: 'a>(
    inside: impl Rule<'a, W, T, O>,
) -> impl Rule<'a, W, T, O> {
    let [open, close] = W::PARENTHESES;
    custom(move |input: &mut Cursor<'a, '_, W, T>| {
        let opener = position(input);
        input.check(word(open))?;
        let output = input.parse(&inside)?;
        input.check(required(word(close), Expected::Closer { opener }))?;
        Ok(output)
    })
}

/// A list in parentheses that may be empty. `item` must not fail.
pub fn list<'a, W: Word, T: 'a, O: 'a>(
    item: impl Rule<'a, W, T, O>,
    comma: W,
) -> impl Rule<'a, W, T, Vec<O>> {
    let is_empty = ahead(|tokens: &Tokens<W>, at| {
        tokens.get(at).is(W::PARENTHESES[1]) || tokens.get(at).ends_line()
    });
    parenthesized(is_empty.map(|()| Vec::new()).or(separated(item, comma)))
}

/// One `item` or more. `item` must not fail after a comma.
pub fn separated<'a, W: Word, T: 'a, O: 'a>(
    item: impl Rule<'a, W, T, O>,
    comma: W,
) -> impl Rule<'a, W, T, Vec<O>> {
    one_or_more(item.clone(), word(comma).ignore_then(item))
}

/// `first`, and any number of `further` ones.
pub fn one_or_more<'a, W: Word, T: 'a, O: 'a>(
    first: impl Rule<'a, W, T, O>,
    further: impl Rule<'a, W, T, O>,
) -> impl Rule<'a, W, T, Vec<O>> {
    // Most lists have one item, and a vector that grows from nothing would make room for four.
    first.map(|first| vec![first]).foldl(further.repeated(), |mut all, next| {
        all.push(next);
        all
    })
}

/// `rule` one level deeper. Past the limit, the rest of the file is skipped.
pub fn nested<'a, W: Word, T: 'a, O: 'a>(
    depth: Depth,
    rule: impl Rule<'a, W, T, O>,
) -> impl Rule<'a, W, T, O> {
    custom(move |input: &mut Cursor<'a, '_, W, T>| {
        input.check(descend(depth))?;
        let output = input.parse(&rule);
        input.state().ascend(depth);
        output
    })
}

/// Goes one level deeper, after the token that opens the level. A Pratt prefix operator does
/// this itself, and calls [`State::ascend`] when it has its operand.
pub fn descend<'a, W: Word, T: 'a>(depth: Depth) -> impl Rule<'a, W, T, ()> {
    custom(move |input: &mut Cursor<'a, '_, W, T>| {
        let index = position(input);
        if input.state().descend(depth, index) {
            Ok(())
        } else {
            input.check(skip_until(|_, _| false))
        }
    })
}

/// A statement or a header: the piece that one mistake spoils. Units do not nest.
pub fn unit<'a, W: Word, T: 'a, O: 'a>(
    rule: impl Rule<'a, W, T, O>,
) -> impl Rule<'a, W, T, Unit<O>> {
    custom(move |input: &mut Cursor<'a, '_, W, T>| {
        let start = position(input);
        input.state().start_unit(start);
        let value = input.parse(&rule)?;
        let end = position(input);
        Ok(input.state().finish_unit(value, start..end))
    })
}

/// The span of the tokens that a rule has matched.
pub fn span_of<'a, W: Word, T: 'a>(e: &mut Place<'a, '_, W, T>) -> Span {
    let range = e.span().into_range();
    e.state().tokens.span(range)
}

fn position<'a, W: Word, T: 'a>(input: &Cursor<'a, '_, W, T>) -> usize {
    *input.cursor().inner()
}
