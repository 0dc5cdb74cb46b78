//! The parts that grammars are made of.
//!
//! A grammar only says what is right. Where it fails, [`repair`](super::repair) tries edits of
//! the tokens, with the same grammar as the judge. So no rule words an error, and chumsky needs
//! no error type: the [`State`] remembers how far the parser came.

pub mod expr;
mod recovery;
mod run;
mod state;

use chumsky::container::{OrderedSeq, Seq};
use chumsky::input::{InputRef, MapExtra};
use chumsky::prelude::*;
use chumsky::primitive::select;
use chumsky::util::MaybeRef;
pub use recovery::{Gap, end_of_construct, skipping, unclosed};
pub use run::{Failure, Parsed, Recovery, Verdict, judge, parse};
pub use state::{Depth, Level, Mark, State};

use super::Name;
use super::token::{Hole, Token, TokenKind};
use super::tree::{Block, Field, Spanned};
use super::word::Word;
use crate::ir::ConstantId;
use crate::source::Span;

pub type Input<'a> = &'a [Token];

/// `X` is the type of the expressions that only one language has.
pub type Extra<'a, X> = extra::Full<EmptyErr, State<'a, X>, ()>;

/// What chumsky tells a closure about the match.
pub type Place<'a, 'b, X> = MapExtra<'a, 'b, Input<'a>, Extra<'a, X>>;

type Cursor<'a, 'p, X> = InputRef<'a, 'p, Input<'a>, Extra<'a, X>>;

/// A rule that yields an `O`.
pub trait Rule<'a, X: 'a, O>: Parser<'a, Input<'a>, O, Extra<'a, X>> + Clone + 'a {}
impl<'a, X: 'a, O, P: Parser<'a, Input<'a>, O, Extra<'a, X>> + Clone + 'a> Rule<'a, X, O> for P {}

pub fn name<'a, X: 'a>() -> impl Rule<'a, X, Name> {
    select! { Token { kind: TokenKind::Name(symbol), span, .. } => Name { symbol, span } }
}

/// The name that is spelt so.
pub fn the_name<'a, X: 'a>(spelling: &'static str) -> impl Rule<'a, X, ()> {
    select(move |token: Token, e: &mut Place<'a, '_, X>| {
        (e.state().cx.ir.name(token.symbol()?) == spelling).then_some(())
    })
}

pub fn literal<'a, X: 'a>() -> impl Rule<'a, X, ConstantId> {
    select! { Token { kind: TokenKind::Literal(id), .. } => id }
}

pub fn line_break<'a, X: 'a>() -> impl Rule<'a, X, ()> {
    select! { Token { kind: TokenKind::LineBreak, .. } => () }
}

pub fn hole<'a, X: 'a>(hole: Hole) -> impl Rule<'a, X, ()> {
    select! { Token { kind: TokenKind::Hole(found), .. } if found == hole => () }
}

/// One of the words of a table, as what the table makes of it.
pub fn one_in<'a, X: 'a, O: Copy>(table: &'static [(Word, O)]) -> impl Rule<'a, X, Spanned<O>> {
    // After each operand, every table of operators is asked, and most have to say no.
    let bit = |word: Word| 1_u64.rotate_left(word.index() as u32);
    let sieve = table.iter().fold(0, |sieve, &(word, _)| sieve | bit(word));
    select(move |token: Token, _| {
        let word = token.word().filter(|&word| sieve & bit(word) != 0)?;
        let &(_, value) = table.iter().find(|(listed, _)| *listed == word)?;
        Some(Spanned { value, span: token.span })
    })
}

/// One of the types of a table, or `None` for a hole.
pub fn type_in<'a, X: 'a, T: Copy>(table: &'static [(Word, T)]) -> impl Rule<'a, X, Option<T>> {
    one_in(table).map(|kind| Some(kind.value)).or(hole(Hole::Type).to(None))
}

/// `rule` one level deeper. Past the limit it fails, and so does the whole parse.
pub fn nested<'a, X: 'a, O: 'a>(depth: Depth, rule: impl Rule<'a, X, O>) -> impl Rule<'a, X, O> {
    between(move |state, at| state.descend(depth, at), rule, move |state, _| state.ascend(depth))
}

/// Any number of statements. A repair learns from this where they are, and so can leave those
/// that are complete out of its trials.
pub fn statements<'a, X: 'a, S: 'a>(statement: impl Rule<'a, X, S>) -> impl Rule<'a, X, Vec<S>> {
    between(State::start_statement, statement, State::end_statement).repeated().collect().boxed()
}

/// Runs `enter`, which may refuse, before `rule`, and `leave` after it. `leave` gets the index
/// after the match, or `None` if there is none.
fn between<'a, X: 'a, O: 'a>(
    enter: impl Fn(&mut State<'a, X>, usize) -> bool + Clone + 'a,
    rule: impl Rule<'a, X, O>,
    leave: impl Fn(&mut State<'a, X>, Option<usize>) + Copy + 'a,
) -> impl Rule<'a, X, O> {
    let matched = step(move |state, at| {
        leave(state, Some(at));
        true
    });
    let failed = custom(move |input: &mut Cursor<'a, '_, X>| {
        leave(input.state(), None);
        Err(EmptyErr::default())
    });
    step(enter).ignore_then(rule.then_ignore(matched).or(failed))
}

/// Takes nothing, and succeeds if `action` says so. Unlike the closure of a `map`, it also runs
/// in a trial, which builds no tree.
fn step<'a, X: 'a>(
    action: impl Fn(&mut State<'a, X>, usize) -> bool + Clone + 'a,
) -> impl Rule<'a, X, ()> {
    custom(move |input: &mut Cursor<'a, '_, X>| {
        let at = *input.cursor().inner();
        action(input.state(), at).then_some(()).ok_or_else(EmptyErr::default)
    })
}

/// For `map_with`: the statements, and the token after them as their end.
pub fn block<'a, X: 'a, S>(statements: Vec<S>, e: &mut Place<'a, '_, X>) -> Block<S> {
    let next = e.span().end;
    let closer = e.state().tokens.get(next).filter(|token| !token.is_end());
    Block { statements, end: closer.map_or(span_of(e).after(), |token| token.span) }
}

/// For `map_with`: a parameter or a result, from its name and its type.
pub fn field<'a, X: 'a, T>(
    (name, kind): (Option<Name>, Option<T>),
    e: &mut Place<'a, '_, X>,
) -> Field<T> {
    Field { label: None, name, kind, span: span_of(e) }
}

/// For `map_with`: a value with its place.
pub fn spanned<'a, X: 'a, O>(value: O, e: &mut Place<'a, '_, X>) -> Spanned<O> {
    Spanned { value, span: span_of(e) }
}

/// For `foldl`.
pub fn push<T>(mut all: Vec<T>, next: T) -> Vec<T> {
    all.push(next);
    all
}

/// The span of the tokens that a rule has matched; if none, the place after the one before.
pub fn span_of<'a, X: 'a>(e: &mut Place<'a, '_, X>) -> Span {
    let (range, tokens) = (e.span().into_range(), e.state().tokens);
    let last = tokens[range.end.saturating_sub(1)].span;
    if range.is_empty() { last.after() } else { tokens[range.start].span.to(last) }
}

/// Lets a grammar say `just(WORD)`.
impl<'p> Seq<'p, Token> for Word {
    type Item<'a> = Token;
    type Iter<'a> = std::iter::Once<Token>;

    #[inline]
    fn seq_iter(&self) -> Self::Iter<'_> {
        let kind = TokenKind::Word(*self);
        std::iter::once(Token { kind, span: Span::NOWHERE, starts_line: false })
    }

    fn contains_elem(&self, token: &Token) -> bool {
        token.is(*self)
    }

    #[inline]
    fn to_maybe_ref<'b>(token: Self::Item<'b>) -> MaybeRef<'p, Token>
    where
        'p: 'b,
    {
        MaybeRef::Val(token)
    }
}

impl OrderedSeq<'_, Token> for Word {}
