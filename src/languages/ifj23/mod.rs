//! IFJ23, a subset of Swift. `docs/ifj23.md` describes the language.

mod catalogue;
mod check;
mod habits;
mod lexer;
mod outline;
mod parser;
mod strings;
mod tree;
mod types;
mod word;

use word::*;

use crate::front::syntax::{Blocks, Separator, Syntax};
use crate::front::{Context, FrontEnd, parse};
use crate::ir::Dialect;
use crate::options::Extension::*;

pub static FRONT_END: FrontEnd = FrontEnd {
    ending: "swift",
    extensions: &[BoolThen, FunExp, Cycles, Interpolation, Overload],
    dialect: Dialect::Code23,
    catalogue: &catalogue::CATALOGUE,
    syntax: &SYNTAX,
    operators: parser::OPERATORS,
    tokenize: lexer::tokenize,
    scanner_listing: None,
    parse: |cx, tokens, recovery| parse::parse(cx, tokens, parser::program(), recovery, analyze),
    judge: |cx, sentences| parse::judge(cx, sentences, parser::program()),
};

static SYNTAX: Syntax = Syntax {
    name: "IFJ23",
    words: WORDS,
    prologue: None,
    blocks: Blocks::Braces { opener: OPEN_BRACE, closer: CLOSE_BRACE },
    closer_with_condition: None,
    separator: Separator::None,
    definer: Some(VAR),
    habits: habits::HABITS,
    aliases: habits::ALIASES,
};

fn analyze(cx: &mut Context, file: tree::Block, exprs: &tree::Exprs) {
    cx.record_tree(&file.statements, exprs);
    check::check(cx, &file, exprs);
}
