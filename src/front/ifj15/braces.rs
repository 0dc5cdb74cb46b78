//! Makes the braces add up. A body needs none here, so a keyword says nothing about them.

use super::word::Word::{self, *};
use crate::front::Context;
use crate::front::parse::blocks::{self, Role, Structure};
use crate::front::parse::unopened_block;
use crate::front::token::{Token, TokenKind, Tokens};

/// How many tokens after the sound part of a header are searched for its end.
const MAX_DOUBT: usize = 100;

const STRUCTURE: Structure<Word> = Structure {
    role_of: |tokens, _, at| {
        (starts_header(&tokens, at) && has_body(&tokens, at)).then_some(Role::Item)
    },
    opener: Some(OpenBrace),
    closers: &[CloseBrace],
    closer_of: |_| CloseBrace,
    dividers: &[],
    has_top_level_code: false,
    has_nested_items: false,
};

pub fn repair(cx: &mut Context, list: &mut Vec<Token<Word>>) {
    let count = |word| list.iter().filter(|token| token.is(word)).count();
    let missing = count(CloseBrace).saturating_sub(count(OpenBrace));
    if missing > 0 {
        *list = with_openers(cx, list, missing);
    }
    blocks::repair(cx, list, &STRUCTURE);
}

/// type id "("
pub fn starts_header(tokens: &Tokens<Word>, at: usize) -> bool {
    let is_type = tokens.get(at).word().is_some_and(Word::starts_definition);
    is_type && tokens.get(at + 1).is_name() && tokens.get(at + 2).is(OpenParen)
}

/// Whether a header is that of a definition. If it has neither `{` nor `;`, indentation decides.
pub fn has_body(tokens: &Tokens<Word>, header: usize) -> bool {
    let verdict = |at| match tokens.get(at).kind {
        TokenKind::Word(OpenBrace) => Some(true),
        TokenKind::Word(Semicolon | CloseBrace) | TokenKind::End => Some(false),
        _ if tokens.before(at).is(CloseParen) && tokens.starts_line(at) => {
            Some(tokens.indentation(at) > tokens.indentation(header))
        }
        _ => starts_header(tokens, at).then_some(false),
    };
    let is_parameter = |&at: &usize| {
        tokens.get(at).is_name()
            || matches!(tokens.get(at).word(), Some(Int | Double | String | Comma))
    };
    let parameters = if tokens.get(header + 2).is(OpenParen) {
        2 + (header + 3..).take_while(is_parameter).count()
    } else {
        0
    };
    (header + 1 + parameters..).take(MAX_DOUBT).find_map(verdict) == Some(true)
}

/// Opens the block of each statement that has no `{`, although a `}` lines up with it.
fn with_openers(cx: &mut Context, list: &[Token<Word>], missing: usize) -> Vec<Token<Word>> {
    let source = cx.source.clone();
    let tokens = Tokens { list, source: &source };
    // The first tokens of the lines that the current one is indented under.
    let mut outer_lines: Vec<usize> = Vec::new();
    let mut places = Vec::new();
    for line in (0..list.len()).filter(|&at| tokens.starts_line(at)) {
        let width = tokens.indentation(line);
        let ended = std::iter::from_fn(|| {
            outer_lines.pop_if(|&mut outer| tokens.indentation(outer) >= width)
        });
        if let Some(header) = ended.last().filter(|&header| tokens.indentation(header) == width) {
            let body = tokens.next_line(header);
            let is_header = list[header..body]
                .iter()
                .any(|token| matches!(token.word(), Some(If | Else | For | While | Do)))
                && matches!(tokens.before(body).word(), Some(CloseParen | Else | Do));
            places.extend((is_header && tokens.get(line).is(CloseBrace)).then_some(body));
        }
        outer_lines.push(line);
    }
    places.truncate(missing);
    places.sort_unstable();
    let mut repaired = Vec::with_capacity(list.len() + places.len());
    for (at, &token) in list.iter().enumerate() {
        if places.binary_search(&at).is_ok() {
            let span = tokens.before(at).span.after();
            cx.report(unopened_block("{", span));
            repaired.push(Token { kind: TokenKind::Word(OpenBrace), span });
        }
        repaired.push(token);
    }
    repaired
}
