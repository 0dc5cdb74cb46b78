//! The semantic pass: resolves names, checks types, and builds the [`ir`].
//!
//! Within a statement it checks names, then subexpressions, then counts, then types, because the
//! first error that is found sets the exit code.

mod assign;
mod call;
mod expr;
mod loops;
mod nil;
mod stmt;
mod values;

use call::Action;

use super::tree::Operation;
use super::tree::{Exprs, Field, File, Function, Header, Item, Type};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::check::{Blocks, Flow, Functions, Scopes, mistakes};
use crate::front::index::Role;
use crate::front::tree::Spanned;
use crate::front::{Context, Name};
use crate::ir::{self, Constant, StmtKind};
use crate::options::Extension;
use crate::source::Span;

type Typed = crate::front::check::Typed<Type>;

type Checker<'a> = crate::front::check::Checker<'a, Type, Operation, State>;

struct State {
    functions: Functions<Type, Action>,
    /// The header of the function that is being checked.
    header: Option<Header>,
    open_loops: usize,
    /// How many operations so far can be observed when they run: calls, and divisions.
    effects: usize,
}

pub fn check(cx: &mut Context, File { prologue, items }: File, exprs: &Exprs) {
    if cx.ir.constants[prologue.value] != Constant::String((*b"ifj21").into()) {
        let error = Diagnostic::new(Kind::WrongPrologue, "only \"ifj21\" can be required");
        cx.report(error.at(prologue.span, "there is no such module").did_you_mean("\"ifj21\""));
    }
    let (functions, mut scopes) = (Functions::new(cx, call::BUILT_INS), Scopes::new());
    for item in &items {
        if let Item::Declaration(header) | Item::Function(Function { header, .. }) = item {
            scopes.announce(header.value.name);
        }
    }
    let state = State { functions, header: None, open_loops: 0, effects: 0 };
    let mut checker = Checker { cx, exprs, scopes, state };
    let outer = checker.scopes.enter(checker.cx, Span::NOWHERE, None);
    let mut calls = ir::Block::new();
    for item in items {
        match item {
            Item::Declaration(header) => checker.declaration(&header),
            Item::Function(function) => checker.function(function),
            Item::Statement(stmt) => _ = checker.stmt(&stmt, &mut calls),
        }
    }
    let Checker { cx, mut scopes, state: State { functions, .. }, .. } = checker;
    functions.finish(cx);
    let locals = scopes.leave(cx, outer);
    cx.ir.define_top_level(locals, calls);
}

fn declared_again(cx: &Context, name: Name, first: Span) -> Diagnostic {
    if first.is_empty() {
        return mistakes::redefined_function(cx, name, first);
    }
    Diagnostic::new(
        Kind::RedefinedFunction,
        format!("the function {} is already known", cx.quoted(name)),
    )
    .at(name.span, "so it cannot be declared here")
    .at(first, "it is known from here on")
}

/// Only the types of the parameters have to agree.
fn agree(a: &Field, b: &Field) -> bool {
    a.kind == b.kind
}

impl Checker<'_> {
    fn declaration(&mut self, header: &Spanned<Header>) {
        let name = header.value.name;
        if let Some(named) = header.value.parameters.iter().find_map(|field| field.name) {
            self.cx.require(
                Extension::ExtraForms,
                named.span,
                "a parameter's name in a declaration",
            );
        }
        match self.state.functions.get(name.symbol) {
            Some(first) => self.cx.report(declared_again(self.cx, name, first.span)),
            None => _ = self.state.functions.declare(self.cx, header, agree),
        }
    }

    fn function(&mut self, Function { header, body }: Function) {
        let defined = self.state.functions.define(self.cx, &header, body.end, agree);
        let outer = self.scopes.enter(self.cx, header.span, defined.definition);
        for parameter in &header.value.parameters {
            parameter.name.inspect(|&name| _ = self.define(name, parameter.kind, Role::Parameter));
        }
        let mut block = ir::Block::new();
        let (parameters, results) = (header.value.parameters.len(), header.value.results.len());
        self.state.header = Some(header.value);
        if self.statements(&body, &mut block) != Flow::Leaves && results > 0 {
            let nil = self.cx.ir.constant(Constant::Nil, body.end);
            block.push(ir::Stmt::new(StmtKind::Return(vec![nil; results].into()), body.end));
        }
        let locals = self.scopes.leave(self.cx, outer);
        defined.id.inspect(|&id| self.cx.ir.define(id, parameters, locals, block));
    }

    fn define(&mut self, name: Name, kind: Option<Type>, role: Role) -> ir::VariableId {
        self.state.functions.define_variable(self.cx, &mut self.scopes, name, kind, role)
    }
}
