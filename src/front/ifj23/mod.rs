//! IFJ23, a subset of Swift. `docs/ifj23.md` describes the language.

mod catalogue;
mod check;
mod lexer;
mod outline;
mod parser;
mod slips;
mod strings;
mod tree;
mod types;
mod word;

use super::{Context, FrontEnd};
use crate::ir::Dialect;
use crate::language::Extension::*;

pub static FRONT_END: FrontEnd = FrontEnd {
    ending: "swift",
    extensions: &[BoolThen, FunExp, Cycles, Interpolation, Overload],
    dialect: Dialect::Code23,
    catalogue: &catalogue::CATALOGUE,
    scan: |cx| cx.terminals(lexer::tokenize),
    analyze,
};

fn analyze(cx: &mut Context) {
    let tokens = lexer::tokenize(cx);
    cx.record_tokens(&tokens);
    let Some((file, exprs)) = parser::parse(cx, tokens) else { return };
    cx.record_tree(&file.statements, &exprs);
    check::check(cx, &file, &exprs);
}
