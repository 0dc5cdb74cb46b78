//! IFJ20, a subset of Go. `docs/ifj20.md` describes the language.

mod catalogue;
mod check;
mod extensions;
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
    ending: "go",
    extensions: &[BoolThen, Base, FunExp, MultiVal, Unary],
    dialect: Dialect::Code20,
    catalogue: &catalogue::CATALOGUE,
    syntax: &SYNTAX,
    operators: parser::OPERATORS,
    tokenize: lexer::tokenize,
    scanner_listing: None,
    parse: |cx, tokens, recovery| parse::parse(cx, tokens, parser::program(), recovery, analyze),
    judge: |cx, sentences| parse::judge(cx, sentences, parser::program()),
};

static SYNTAX: Syntax = Syntax {
    name: "IFJ20",
    words: WORDS,
    prologue: Some("package main"),
    blocks: Blocks::Braces { opener: OPEN_BRACE, closer: CLOSE_BRACE },
    closer_with_condition: None,
    separator: Separator::LineBreak { runs_on: parser::runs_on },
    definer: None,
    habits: habits::HABITS,
    aliases: habits::ALIASES,
};

fn analyze(cx: &mut Context, functions: Vec<tree::Function>, exprs: &tree::Exprs) {
    cx.record_tree(&functions, exprs);
    extensions::check(cx, &functions, exprs);
    check::check(cx, functions, exprs);
}
