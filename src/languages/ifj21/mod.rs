//! IFJ21, a subset of Teal, which is Lua with types. `docs/ifj21.md` describes the language.

mod catalogue;
mod check;
mod habits;
mod lexer;
mod outline;
mod parser;
mod tree;
mod word;

use word::*;

use crate::front::syntax::{BlockForm, Blocks, Separator, Syntax};
use crate::front::{Context, FrontEnd, parse};
use crate::ir::Dialect;
use crate::options::Extension::*;

pub static FRONT_END: FrontEnd = FrontEnd {
    ending: "tl",
    extensions: &[BoolThen, Cycles, FunExp, Operators, ExtraForms],
    dialect: Dialect::Code21,
    catalogue: &catalogue::CATALOGUE,
    syntax: &SYNTAX,
    operators: parser::OPERATORS,
    tokenize: lexer::tokenize,
    scanner_listing: None,
    parse: |cx, tokens, recovery| parse::parse(cx, tokens, parser::program(), recovery, analyze),
    judge: |cx, sentences| parse::judge(cx, sentences, parser::program()),
};

static SYNTAX: Syntax = Syntax {
    name: "IFJ21",
    words: WORDS,
    prologue: Some("require \"ifj21\""),
    blocks: Blocks::Keywords(&[
        BlockForm { keyword: FUNCTION, opener: None, closer: END },
        BlockForm { keyword: IF, opener: Some(THEN), closer: END },
        BlockForm { keyword: WHILE, opener: Some(DO), closer: END },
        BlockForm { keyword: FOR, opener: Some(DO), closer: END },
        BlockForm { keyword: REPEAT, opener: None, closer: UNTIL },
    ]),
    closer_with_condition: Some(UNTIL),
    separator: Separator::None,
    definer: None,
    habits: habits::HABITS,
    aliases: habits::ALIASES,
};

fn analyze(cx: &mut Context, file: tree::File, exprs: &tree::Exprs) {
    cx.record_tree(&file.items, exprs);
    check::check(cx, file, exprs);
}
