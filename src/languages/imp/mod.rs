//! IMP, the language of the course INFO-F403. `docs/imp.md` describes it.

mod catalogue;
mod check;
mod habits;
mod lexer;
mod parser;
mod tree;
mod word;

use word::*;

use crate::front::syntax::{BlockForm, Blocks, Separator, Syntax};
use crate::front::{Context, FrontEnd, parse};
use crate::ir::Dialect;
use crate::options::Extension;

pub static FRONT_END: FrontEnd = FrontEnd {
    ending: "imp",
    extensions: &[Extension::Nested],
    dialect: Dialect::Native,
    catalogue: &catalogue::CATALOGUE,
    syntax: &SYNTAX,
    operators: parser::OPERATORS,
    tokenize: lexer::tokenize,
    scanner_listing: Some(lexer::listing),
    parse: |cx, tokens, recovery| parse::parse(cx, tokens, parser::program(), recovery, analyze),
    judge: |cx, sentences| parse::judge(cx, sentences, parser::program()),
};

static SYNTAX: Syntax = Syntax {
    name: "IMP",
    words: WORDS,
    prologue: Some("begin"),
    blocks: Blocks::Keywords(&[
        BlockForm { keyword: BEGIN, opener: None, closer: END },
        BlockForm { keyword: IF, opener: Some(THEN), closer: ENDIF },
        BlockForm { keyword: WHILE, opener: Some(DO), closer: DONE },
        BlockForm { keyword: FOR, opener: Some(DO), closer: DONE },
    ]),
    closer_with_condition: None,
    separator: Separator::Word(SEMICOLON),
    definer: None,
    habits: habits::HABITS,
    aliases: habits::ALIASES,
};

fn analyze(cx: &mut Context, code: tree::Block, exprs: &tree::Exprs) {
    cx.record_tree(&code.statements, exprs);
    check::check(cx, &code, exprs);
}
