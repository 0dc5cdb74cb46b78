//! IFJ20, a subset of Go. `docs/ifj20.md` describes the language.

mod catalogue;
mod check;
mod extensions;
mod lexer;
mod line_breaks;
mod outline;
mod parser;
mod slips;
mod tree;
mod word;

use super::{Context, FrontEnd};
use crate::ir::Dialect;
use crate::language::Extension::*;

pub static FRONT_END: FrontEnd = FrontEnd {
    ending: "go",
    extensions: &[BoolThen, Base, FunExp, MultiVal, Unary],
    dialect: Dialect::Code20,
    catalogue: &catalogue::CATALOGUE,
    scan: |cx| cx.terminals(lexer::tokenize),
    analyze,
};

fn analyze(cx: &mut Context) {
    let tokens = lexer::tokenize(cx);
    cx.record_tokens(&tokens);
    let Some(file) = parser::parse(cx, tokens) else { return };
    cx.record_tree(&file.functions, &file.exprs);
    extensions::check(cx, &file);
    check::check(cx, file);
}
