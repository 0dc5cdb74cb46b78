//! Statements and blocks, and their recovery where lines mean nothing to the grammar.

use chumsky::prelude::*;

use super::{
    Cursor, Expected, Rule, ahead, expect, missing, position, skip_until, span_of, unit, word,
};
use crate::front::Name;
use crate::front::token::{TokenKind, Tokens, Word};
use crate::front::tree::{Block, Field};

/// Whether the token at an index opens, divides or closes a block. Recovery never skips one.
pub type IsStructural<W> = fn(&Tokens<W>, usize) -> bool;

/// After a mistake, passes over the rest of its line. People do write a statement a line.
pub fn skip_damage<'a, W: Word, T: 'a>(stop: IsStructural<W>) -> impl Rule<'a, W, T, ()> {
    custom(move |input: &mut Cursor<'a, '_, W, T>| {
        let end = input.state().damaged_until();
        if position(input) < end {
            input.check(skip_until(move |tokens, at| at >= end || stop(tokens, at)))
        } else {
            Ok(())
        }
    })
}

/// Takes a token that can start nothing here. Whatever else fails, this makes progress.
pub fn stray_token<'a, W: Word, T: 'a>(expected: Expected<W>) -> impl Rule<'a, W, T, ()> {
    before(&[]).then(missing(expected)).then(any()).ignored()
}

/// Succeeds, taking nothing, unless one of `closers` or the end of the file is next.
pub fn before<'a, W: Word, T: 'a>(closers: &'static [W]) -> impl Rule<'a, W, T, ()> {
    ahead(move |tokens, at| {
        let next = tokens.get(at);
        next.kind != TokenKind::End && next.word().is_none_or(|word| !closers.contains(&word))
    })
}

/// The statements up to one of `closers`, which is not taken. `statement` must not fail.
pub fn statements_until<'a, W: Word, T: 'a, S: 'a>(
    statement: impl Rule<'a, W, T, S>,
    closers: &'static [W],
) -> impl Rule<'a, W, T, Block<S>> {
    before(closers).ignore_then(statement).repeated().collect().map_with(|statements, e| {
        let next = e.span().end;
        Block { statements, end: e.state().tokens.get(next).span }
    })
}

/// The statements of a block, and its closer, which is the one word of `closer`.
pub fn closed_block<'a, W: Word, T: 'a, S: 'a>(
    statement: impl Rule<'a, W, T, S>,
    closer: &'static [W; 1],
) -> impl Rule<'a, W, T, Block<S>> {
    statements_until(statement, closer).then_ignore(unit(expect(closer[0])))
}

/// The word that ends a header and opens its block. One of `others` is taken in its place.
pub fn block_opener<'a, W: Word, T: 'a>(
    opener: W,
    others: &'static [W],
    stop: IsStructural<W>,
) -> impl Rule<'a, W, T, ()> {
    let any_opener = super::token(move |token| {
        token.word().filter(|word| *word == opener || others.contains(word))
    });
    let recovery =
        missing(Expected::Block(opener)).then(skip_damage(stop)).then(any_opener.or_not());
    word(opener).ignored().recover_with(via_parser(recovery.ignored()))
}

/// A parameter or a result, from its name and its type.
pub fn field<'a, W: Word, T: 'a, K: 'a>(
    parts: impl Rule<'a, W, T, (Option<Name>, Option<K>)>,
) -> impl Rule<'a, W, T, Field<K>> {
    parts.map_with(|(name, kind), e| Field { label: None, name, kind, span: span_of(e) })
}
