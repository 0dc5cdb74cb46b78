//! IMP, the language of the course INFO-F403. `docs/imp.md` describes it.

mod catalogue;
mod check;
mod lexer;
mod parser;
mod slips;
mod tree;
mod word;

use super::{Context, FrontEnd};
use crate::ir::Dialect;
use crate::language::Extension;

pub static FRONT_END: FrontEnd = FrontEnd {
    ending: "imp",
    extensions: &[Extension::Nested],
    dialect: Dialect::Native,
    catalogue: &catalogue::CATALOGUE,
    scan: |cx| cx.terminals(lexer::tokenize),
    analyze,
};

fn analyze(cx: &mut Context) {
    let tokens = lexer::tokenize(cx);
    if cx.records.tokens.is_some() {
        cx.records.tokens = Some(lexer::listing(cx, &tokens));
        // The course's listing is the work of the scanner alone, and so is its verdict.
        if cx.records.tree.is_none() {
            return;
        }
    }
    let Some((code, exprs)) = parser::parse(cx, tokens) else { return };
    cx.record_tree(&code.statements, &exprs);
    check::check(cx, &code, &exprs);
}
