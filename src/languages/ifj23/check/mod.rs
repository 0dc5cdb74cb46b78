//! The semantic pass: resolves names, checks types, and builds the [`ir`].
//!
//! The first error that is found sets the exit code, so the order of the checks matters: first
//! the headers, then the file from top to bottom, and in each construct the parts before the whole.

mod assign;
mod branches;
mod built_ins;
mod call;
mod expr;
mod family;
mod initialisation;
mod optionals;
mod overloads;
mod stmt;

use initialisation::Initialisation;
use overloads::Overloads;
use rustc_hash::{FxHashMap, FxHashSet};

use super::tree::Own;
use super::tree::{Block, Exprs, Field, Function, Header, Stmt};
use super::types::Type;
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Context;
use crate::front::check::{Defined, Flow, Scopes, mistakes};
use crate::front::index::Role;
use crate::ir;
use crate::source::Span;

type Typed = crate::front::check::Typed<Type>;

type Checker<'a> = crate::front::check::Checker<'a, Type, Own, State>;

struct State {
    functions: Overloads,
    /// The functions of the top level, by the start of their headers.
    defined: FxHashMap<usize, Defined>,
    initialisation: Initialisation,
    /// Where the `let` of each constant stands.
    keywords: FxHashMap<ir::VariableId, Span>,
    place: Place,
    /// How many holes of strings are open. A call in one needs no extension.
    open_holes: usize,
}

/// What the statement that is being checked stands in.
#[derive(Default)]
struct Place {
    /// The header of the function, if there is one.
    header: Option<Header>,
    open_loops: usize,
}

pub fn check(cx: &mut Context, file: &Block, exprs: &Exprs) {
    let (mut functions, mut scopes) = (Overloads::new(cx), Scopes::new());
    let outer = scopes.enter(cx, Span::NOWHERE, None);
    let mut defined = FxHashMap::default();
    for stmt in &file.statements {
        if let Stmt::Function(function) = stmt {
            scopes.announce(function.header.value.name);
            defined.insert(function.header.span.start(), functions.define(cx, function));
            check_parameter_names(cx, &function.header.value);
        }
    }
    let (place, initialisation, keywords) = Default::default();
    let state = State { functions, defined, initialisation, keywords, place, open_holes: 0 };
    let mut checker = Checker { cx, exprs, scopes, state };
    let mut block = ir::Block::new();
    checker.statements(file, &mut block);

    let Checker { cx, mut scopes, .. } = checker;
    let globals: FxHashSet<_> = cx.ir.globals.iter().copied().collect();
    let mut locals = scopes.leave(cx, outer);
    locals.retain(|variable| !globals.contains(variable));
    cx.ir.define_top_level(locals, block);
}

fn check_parameter_names(cx: &mut Context, header: &Header) {
    let mut seen = FxHashMap::default();
    for field in &header.parameters {
        let Some(name) = field.name else { continue };
        let error = |title: &str| {
            Diagnostic::new(Kind::ParameterName, format!("{} {title}", cx.quoted(name)))
        };
        if let Some(first) = seen.insert(name.symbol, name.span) {
            cx.report(
                error("names two parameters").at(name.span, "the second").at(first, "the first"),
            );
        } else if field.label.is_some_and(|label| label.symbol == name.symbol) {
            cx.report(error("is both the label and the name").at(name.span, "the two must differ"));
        }
    }
}

impl Checker<'_> {
    fn function(&mut self, Function { header, body }: &Function) {
        let defined = self.state.defined.get(&header.span.start()).copied().unwrap_or_else(|| {
            self.cx.report(mistakes::nested_function(header.span));
            self.scopes.assume(self.cx, header.value.name);
            Defined::default()
        });
        let outer = self.scopes.enter(self.cx, header.span, defined.definition);
        let inner = Place { header: Some(header.value.clone()), open_loops: 0 };
        let place = std::mem::replace(&mut self.state.place, inner);
        header.value.parameters.iter().for_each(|field| self.parameter(field));

        let before = self.state.initialisation.enter_function();
        let (block, flow) = self.block(body);
        self.state.initialisation.leave_function(before);
        if let ([result], Flow::Continues) = (&header.value.results[..], flow)
            && !body.end.is_empty()
        {
            let function = self.cx.quoted(header.value.name);
            self.cx.report(mistakes::missing_return(&function, body.end, result.span));
        }
        self.state.place = place;
        let locals = self.scopes.leave(self.cx, outer);
        defined
            .id
            .inspect(|&id| self.cx.ir.define(id, header.value.parameters.len(), locals, block));
    }

    fn parameter(&mut self, field: &Field) {
        match field.name {
            Some(name) if self.scopes.get_here(name.symbol).is_some() => {
                self.scopes.assume(self.cx, name)
            }
            Some(name) => self.scopes.define(self.cx, name, field.kind, Role::Parameter),
            None => self.scopes.temporary(self.cx, "unused", field.kind),
        };
    }
}
