//! IFJ15, a subset of C++. `docs/ifj15.md` describes the language.

mod catalogue;
mod check;
mod habits;
mod lexer;
mod outline;
mod parser;
mod tree;
mod word;

use word::*;

use crate::front::syntax::{Blocks, Separator, Syntax};
use crate::front::{Context, FrontEnd, parse};
use crate::ir::Dialect;
use crate::options::Extension::*;

pub static FRONT_END: FrontEnd = FrontEnd {
    ending: "ifj",
    extensions: &[Simple, FunExp, While],
    dialect: Dialect::Native,
    catalogue: &catalogue::CATALOGUE,
    syntax: &SYNTAX,
    operators: parser::OPERATORS,
    tokenize: lexer::tokenize,
    scanner_listing: None,
    parse: |cx, tokens, recovery| parse::parse(cx, tokens, parser::program(), recovery, analyze),
    judge: |cx, sentences| parse::judge(cx, sentences, parser::program()),
};

static SYNTAX: Syntax = Syntax {
    name: "IFJ15",
    words: WORDS,
    prologue: None,
    blocks: Blocks::Braces { opener: OPEN_BRACE, closer: CLOSE_BRACE },
    closer_with_condition: None,
    separator: Separator::None,
    definer: Some(AUTO),
    habits: habits::HABITS,
    aliases: habits::ALIASES,
};

fn analyze(cx: &mut Context, items: Vec<tree::Item>, exprs: &tree::Exprs) {
    cx.record_tree(&items, exprs);
    check::check(cx, &items, exprs);
}
