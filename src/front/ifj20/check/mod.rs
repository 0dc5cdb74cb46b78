//! The semantic pass: resolves names, checks types, and builds the [`ir`].

mod assign;
mod built_ins;
mod call;
mod expr;
mod stmt;

use built_ins::Action;

use super::tree::{Exprs, Field, File, Function, Header, Type};
use crate::front::check::{Blocks, Defined, Flow, Functions, Scopes, SourceType, mistakes};
use crate::front::index::Role;
use crate::front::{Context, Name};
use crate::ir::{self, Constant, Symbol};
use crate::source::Span;

type Typed = crate::front::check::Typed<Type>;

struct Checker<'a> {
    cx: &'a mut Context,
    exprs: &'a Exprs,
    functions: Functions<Type, Action>,
    scopes: Scopes<Type>,
    /// The symbol `_`.
    blank: Symbol,
    /// What `return` has to give; unknown under a damaged header.
    returns: Option<Returns>,
}

struct Returns {
    /// The function's name.
    function: Span,
    fields: Vec<Field>,
    /// The variables of the results, if they are named.
    variables: Vec<ir::VariableId>,
}

pub fn check(cx: &mut Context, file: File) {
    let File { functions: definitions, stray_names, exprs } = file;
    let (mut functions, mut scopes) =
        (built_ins::functions(cx), Scopes::new::<super::word::Word>(cx));
    let declare = |Function { header, body }: &Function| {
        scopes.announce(header);
        functions.define(cx, header, body.end, |_, _| true)
    };
    let declared: Vec<_> = definitions.iter().map(declare).collect();
    let blank = cx.ir.names.get_or_intern("_");
    let mut checker = Checker { cx, exprs: &exprs, functions, scopes, blank, returns: None };
    for &name in &stray_names {
        if checker.functions.get(name.symbol).is_none() {
            checker.scopes.assume(checker.cx, name);
        }
    }
    checker.main(&definitions);
    // Each function's tree is dropped as soon as it is done, which keeps the peak of memory low.
    for (function, declared) in definitions.into_iter().zip(declared) {
        checker.function(&function, declared);
    }
}

impl Checker<'_> {
    fn main(&mut self, definitions: &[Function]) {
        let symbol = self.cx.ir.names.get_or_intern("main");
        let is_main = |name: &Name| name.symbol == symbol;
        let Some(main) =
            definitions.iter().find(|f| f.header.value.name.as_ref().is_some_and(is_main))
        else {
            let is_in_doubt =
                self.scopes.get(symbol).is_some() || self.scopes.may_be_function(self.cx, symbol);
            if !is_in_doubt && !self.cx.source.bytes().trim_ascii().is_empty() {
                self.cx.report(mistakes::missing_main(self.cx, "func main()"));
            }
            return;
        };
        self.cx.ir.entry = self.functions.get(symbol).and_then(|main| main.function());
        let fields =
            main.header.intact().into_iter().flat_map(|h| h.parameters.iter().chain(&h.results));
        if let Some(span) = fields.map(|field| field.span).reduce(Span::to) {
            self.cx.report(mistakes::main_signature(span, "func main()"));
        }
    }

    fn function(&mut self, Function { header, body }: &Function, declared: Defined) {
        let outer = self.scopes.enter(self.cx, header.span, declared.definition);
        let mut block = ir::Block::new();
        self.returns =
            header.intact().map(|intact| self.open_header(intact, header.span, &mut block));
        self.absorb(header);
        self.scopes.lose_parameters(&header.value);
        let flow = self.statements(body, &mut block);
        if let (Flow::Continues, Some(name), Some(returns)) =
            (flow, header.value.name, &self.returns)
            && let Some(results) = returns.fields.iter().map(|field| field.span).reduce(Span::to)
            && !body.end.is_empty()
        {
            self.cx.report(mistakes::missing_return(&self.cx.quoted(name), body.end, results));
        }
        let locals = self.scopes.leave(self.cx, outer);
        if let Some(id) = declared.id {
            self.cx.ir.define(id, header.value.parameters.len(), locals, block);
        }
    }

    /// Defines the parameters and the named results, which start as zero.
    fn open_header(&mut self, header: &Header, span: Span, block: &mut ir::Block) -> Returns {
        for parameter in &header.parameters {
            self.field(parameter, Role::Parameter);
        }
        let mut variables = Vec::new();
        for result in &header.results {
            let (Some(variable), Some(kind)) = (self.field(result, Role::Result), result.kind)
            else {
                continue;
            };
            let zero = self.cx.ir.constant(Constant::zero(kind.machine()), result.span);
            block.push(ir::Stmt::assign(variable, zero, result.span));
            variables.push(variable);
        }
        Returns {
            function: header.name.map_or(span, |name| name.span),
            fields: header.results.clone(),
            variables,
        }
    }

    fn field(&mut self, field: &Field, role: Role) -> Option<ir::VariableId> {
        let name = field.name?;
        Some(match name.symbol == self.blank {
            true => self.scopes.unnamed(self.cx, name.symbol, field.kind),
            false => self.scopes.define(self.cx, name, field.kind, role),
        })
    }
}
