//! The semantic pass: resolves names, checks types, and builds the [`ir`].

mod call;
mod expr;
mod simple;
mod stmt;

use call::Action;
use rustc_hash::{FxHashMap, FxHashSet};

use super::catalogue::UNINITIALISED;
use super::tree::{Exprs, Field, Function, Header, Item, Type};
use crate::front::Context;
use crate::front::check::{Callee, Flow, Functions, Scopes, mistakes};
use crate::front::index::Role;
use crate::front::tree::NoOwnExpr;
use crate::front::tree::Spanned;
use crate::ir::{self, Cause, Failure, StmtKind};
use crate::source::Span;

type Typed = crate::front::check::Typed<Type>;

const MAIN: &str = "int main()";

type Checker<'a> = crate::front::check::Checker<'a, Type, NoOwnExpr, State>;

struct State {
    functions: Functions<Type, Action>,
    /// The result of the function that is being checked.
    result: Option<Field>,
    /// The variables that are defined without a value. They hold nil until they get one, and
    /// only their reads are checked.
    valueless: FxHashSet<ir::VariableId>,
}

pub fn check(cx: &mut Context, items: &[Item], exprs: &Exprs) {
    let (functions, mut scopes) = (Functions::new(cx, call::BUILT_INS), Scopes::new());
    let outer = scopes.enter(cx, Span::NOWHERE, None);
    for item in items {
        if let Item::Declaration(header) | Item::Function(Function { header, .. }) = item {
            scopes.announce(header.value.name);
        }
    }
    let state = State { functions, result: None, valueless: FxHashSet::default() };
    let mut checker = Checker { cx, exprs, scopes, state };
    for item in items {
        match item {
            Item::Declaration(header) => checker.declaration(header),
            Item::Function(function) => checker.function(function),
            Item::Skipped(_) => {}
        }
    }
    let Checker { cx, mut scopes, state: State { functions, .. }, .. } = checker;
    functions.finish(cx);
    let main = cx.ir.names.get_or_intern("main");
    cx.ir.entry = functions.get(main).and_then(Callee::function);
    if cx.ir.entry.is_none() && !cx.may_be_defined(main) {
        cx.report(mistakes::missing_main(cx, MAIN));
    }
    scopes.leave(cx, outer);
}

/// Even the names of the parameters have to agree.
fn agree(a: &Field, b: &Field) -> bool {
    a.kind == b.kind && a.name.map(|name| name.symbol) == b.name.map(|name| name.symbol)
}

impl Checker<'_> {
    fn declaration(&mut self, header: &Spanned<Header>) {
        self.state.functions.declare(self.cx, header, agree);
        let mut seen = FxHashMap::default();
        for name in header.value.parameters.iter().filter_map(|field| field.name) {
            if let Some(first) = seen.insert(name.symbol, name.span) {
                self.cx.report(mistakes::redefined_variable(self.cx, name, first));
            }
            self.state.functions.is_free(self.cx, name);
        }
    }

    fn function(&mut self, Function { header, body }: &Function) {
        let defined = self.state.functions.define(self.cx, header, body.end, agree);
        self.check_if_main(&header.value);
        let outer = self.scopes.enter(self.cx, header.span, defined.definition);
        self.state.result = header.value.results.first().copied();
        for field in &header.value.parameters {
            let Some(name) = field.name else { continue };
            self.state.functions.define_variable(
                self.cx,
                &mut self.scopes,
                name,
                field.kind,
                Role::Parameter,
            );
        }
        let mut block = ir::Block::new();
        if self.statements(body, &mut block) != Flow::Leaves {
            let failure = Failure { cause: Cause::MissingReturn, exit_code: UNINITIALISED };
            block.push(ir::Stmt::new(StmtKind::Fail(failure), body.end));
        }
        let (parameters, locals) =
            (header.value.parameters.len(), self.scopes.leave(self.cx, outer));
        defined.id.inspect(|&id| self.cx.ir.define(id, parameters, locals, block));
    }

    fn check_if_main(&mut self, Header { name, parameters, results, .. }: &Header) {
        let wrong = results
            .iter()
            .filter(|result| result.kind.is_some_and(|kind| kind != Type::Int))
            .chain(parameters)
            .next();
        if let Some(field) = wrong.filter(|_| self.cx.spelling(*name) == "main") {
            self.cx.report(mistakes::main_signature(field.span, MAIN));
        }
    }
}
