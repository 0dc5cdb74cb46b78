//! The semantic pass: resolves names, checks types, and builds the [`ir`].

mod assign;
mod built_ins;
mod call;
mod expr;
mod stmt;

use built_ins::Action;

use super::tree::{Exprs, Field, Function, Header, Type};
use crate::front::Context;
use crate::front::check::{Defined, Flow, Functions, Scopes, SourceType, mistakes};
use crate::front::index::Role;
use crate::front::tree::NoOwnExpr;
use crate::ir::{self, Constant, Symbol};
use crate::source::Span;

type Typed = crate::front::check::Typed<Type>;

type Checker<'a> = crate::front::check::Checker<'a, Type, NoOwnExpr, State>;

struct State {
    functions: Functions<Type, Action>,
    /// The symbol `_`.
    blank: Symbol,
    /// The header of the function that is being checked.
    header: Option<Header>,
    /// The variables of its results, if they are named.
    results: Vec<ir::VariableId>,
}

pub fn check(cx: &mut Context, definitions: Vec<Function>, exprs: &Exprs) {
    let (mut functions, scopes) = (built_ins::functions(cx), Scopes::new());
    let declare =
        |Function { header, body }: &Function| functions.define(cx, header, body.end, |_, _| true);
    let declared: Vec<_> = definitions.iter().map(declare).collect();
    let blank = cx.ir.names.get_or_intern("_");
    let state = State { functions, blank, header: None, results: Vec::new() };
    let mut checker = Checker { cx, exprs, scopes, state };
    checker.main(&definitions);
    // Each function's tree is dropped as soon as it is done, which keeps the peak of memory low.
    for (function, declared) in definitions.into_iter().zip(declared) {
        checker.function(function, declared);
    }
}

impl Checker<'_> {
    fn main(&mut self, definitions: &[Function]) {
        let symbol = self.cx.ir.names.get_or_intern("main");
        let mut headers = definitions.iter().map(|function| &function.header.value);
        let Some(main) = headers.find(|header| header.name.symbol == symbol) else {
            if !self.cx.may_be_defined(symbol) && !self.cx.source.bytes().trim_ascii().is_empty() {
                self.cx.report(mistakes::missing_main(self.cx, "func main()"));
            }
            return;
        };
        self.cx.ir.entry = self.state.functions.get(symbol).and_then(|main| main.function());
        let fields = main.parameters.iter().chain(&main.results);
        if let Some(span) = fields.map(|field| field.span).reduce(Span::to) {
            self.cx.report(mistakes::main_signature(span, "func main()"));
        }
    }

    fn function(&mut self, Function { header, body }: Function, declared: Defined) {
        let outer = self.scopes.enter(self.cx, header.span, declared.definition);
        let (header, mut block) = (header.value, ir::Block::new());
        let (name, parameters) = (header.name, header.parameters.len());
        let results = header.results.iter().map(|field| field.span).reduce(Span::to);
        self.state.results = self.open_header(&header, &mut block);
        self.state.header = Some(header);
        let flow = self.statements(&body, &mut block);
        if let Some(results) = results.filter(|_| flow == Flow::Continues && !body.end.is_empty()) {
            self.cx.report(mistakes::missing_return(&self.cx.quoted(name), body.end, results));
        }
        let locals = self.scopes.leave(self.cx, outer);
        if let Some(id) = declared.id {
            self.cx.ir.define(id, parameters, locals, block);
        }
    }

    /// Defines the parameters and the named results, which start as zero. Returns the latter.
    fn open_header(&mut self, header: &Header, block: &mut ir::Block) -> Vec<ir::VariableId> {
        for parameter in &header.parameters {
            self.field(parameter, Role::Parameter);
        }
        let mut variables = Vec::new();
        for result in &header.results {
            let Some(variable) = self.field(result, Role::Result) else { continue };
            let zero = result.kind.map_or(Constant::Nil, |kind| Constant::zero(kind.machine()));
            let zero = self.cx.ir.constant(zero, result.span);
            block.push(ir::Stmt::assign(variable, zero, result.span));
            variables.push(variable);
        }
        variables
    }

    fn field(&mut self, field: &Field, role: Role) -> Option<ir::VariableId> {
        let name = field.name?;
        Some(match name.symbol == self.state.blank {
            true => self.scopes.unnamed(self.cx, name.symbol, field.kind),
            false => self.scopes.define(self.cx, name, field.kind, role),
        })
    }
}
