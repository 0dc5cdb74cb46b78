//! IFJ21, a subset of Teal, which is Lua with types. `docs/ifj21.md` describes the language.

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
    ending: "tl",
    extensions: &[BoolThen, Cycles, FunExp, Operators, ExtraForms],
    dialect: Dialect::Code21,
    catalogue: &catalogue::CATALOGUE,
    scan: |cx| cx.terminals(lexer::tokenize),
    analyze,
};

fn analyze(cx: &mut Context) {
    let tokens = lexer::tokenize(cx);
    cx.record_tokens(&tokens);
    let Some((file, exprs)) = parser::parse(cx, tokens) else { return };
    cx.record_tree(&file.items, &exprs);
    check::check(cx, file, &exprs);
}
