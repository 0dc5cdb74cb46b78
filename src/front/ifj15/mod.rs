//! IFJ15, a subset of C++. `docs/ifj15.md` describes the language.

mod braces;
mod catalogue;
mod check;
mod lexer;
mod outline;
mod parser;
mod slips;
mod tree;
mod word;

use super::{Context, FrontEnd};
use crate::ir::Dialect;
use crate::language::Extension::*;

pub static FRONT_END: FrontEnd = FrontEnd {
    ending: "ifj",
    extensions: &[Simple, FunExp, While],
    dialect: Dialect::Native,
    catalogue: &catalogue::CATALOGUE,
    scan: |cx| cx.terminals(lexer::tokenize),
    analyze,
};

fn analyze(cx: &mut Context) {
    let mut tokens = lexer::tokenize(cx);
    cx.record_tokens(&tokens);
    braces::repair(cx, &mut tokens);
    let Some((items, exprs)) = parser::parse(cx, &tokens) else { return };
    cx.record_tree(&items, &exprs);
    check::check(cx, &items, &exprs);
}
