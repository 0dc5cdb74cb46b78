//! The table of functions, for the languages in which a name means one function, and shares its
//! space with the variables.

use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::{CallSite, Scopes, Signature, SourceType, Typed, Variable, mistakes};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::index::{Definition, DefinitionId, Role};
use crate::front::tree::{Expr, Field, Header, Spanned};
use crate::front::{Context, Name};
use crate::ir::{self, Symbol};
use crate::source::Span;

/// `T` are the language's types, and `B` says what a built-in turns into.
pub struct Functions<T, B>(IndexMap<Symbol, Callee<T, B>, FxBuildHasher>);

#[derive(Clone)]
pub struct Callee<T, B> {
    /// The name in the first header; empty for a built-in.
    pub span: Span,
    /// Unknown if a header lacks the type of a result, or if two disagree.
    pub signature: Option<Rc<Signature<T>>>,
    pub code: Code<B>,
    definition: Option<DefinitionId>,
    is_defined: bool,
}

#[derive(Clone, Copy)]
pub enum Code<B> {
    Function(ir::FunctionId),
    BuiltIn(B),
}

/// A name, the types of the parameters or `None` for any, those of the results, and the code.
pub type BuiltIn<T, B> = (&'static str, Option<&'static [T]>, &'static [T], B);

/// What became of one definition in the file.
#[derive(Clone, Copy, Default)]
pub struct Defined {
    pub id: Option<ir::FunctionId>,
    pub definition: Option<DefinitionId>,
}

impl<T: SourceType, B: Copy> Functions<T, B> {
    pub fn new(cx: &mut Context, built_ins: impl IntoIterator<Item = BuiltIn<T, B>>) -> Self {
        let callee = |(name, kinds, results, code): BuiltIn<T, B>| {
            let parameters = kinds.map(|kinds| kinds.iter().map(|&kind| (None, kind)));
            let signature = Signature::built_in(parameters, results);
            let definition = cx.record(|cx| Definition::of_built_in(cx, name, &signature));
            let (signature, code) = (Some(Rc::new(signature)), Code::BuiltIn(code));
            (
                cx.ir.names.get_or_intern(name),
                Callee { span: Span::NOWHERE, signature, code, definition, is_defined: true },
            )
        };
        Self(built_ins.into_iter().map(callee).collect())
    }

    /// Takes in the header of a function whose body ends at `end`. It has to agree with a
    /// declaration before it; `agree` tells whether two parameters do.
    pub fn define(
        &mut self,
        cx: &mut Context,
        header: &Spanned<Header<T>>,
        end: Span,
        agree: Agreement<T>,
    ) -> Defined {
        let name = header.value.name;
        if let Some(first) = self.0.get_mut(&name.symbol).filter(|first| first.is_defined) {
            cx.report(mistakes::redefined_function(cx, name, first.span));
            first.signature = None;
            return Defined {
                id: None,
                definition: cx.record(|cx| Definition::of_header(cx, header, end)),
            };
        }
        let callee = self.declare(cx, header, agree);
        // The calls that came through a declaration lead to the definition too.
        cx.record_again(callee.definition, |cx| Definition::of_header(cx, header, end));
        (callee.span, callee.is_defined) = (name.span, true);
        let id = callee.function().inspect(|&id| cx.ir.functions[id].span = header.span);
        Defined { id, definition: callee.definition }
    }

    /// Takes in a header that makes a function known.
    pub fn declare(
        &mut self,
        cx: &mut Context,
        header: &Spanned<Header<T>>,
        agree: Agreement<T>,
    ) -> &mut Callee<T, B> {
        let (name, signature) = (header.value.name, Signature::of(&header.value));
        let callee = self.0.entry(name.symbol).or_insert_with(|| Callee {
            span: name.span,
            signature: signature.clone(),
            code: Code::Function(cx.ir.declare(
                name.symbol,
                header.span,
                header.value.results.len(),
            )),
            definition: cx.record(|cx| Definition::of_header(cx, header, header.span)),
            is_defined: false,
        });
        cx.record_twins(callee.span, name.span);
        let Some((old, new)) = callee.signature.take().zip(signature) else { return callee };
        let parameters = old.parameters.iter().zip(&new.parameters);
        for (earlier, later) in parameters.filter_map(|(a, b)| a.name.zip(b.name)) {
            cx.record_twins(earlier.span, later.span);
        }
        let is_alike = old.parameters.len() == new.parameters.len()
            && old
                .parameters
                .iter()
                .zip(&new.parameters)
                .all(|(a, b)| a.kind.zip(b.kind).is_none() || agree(a, b));
        if callee.span.is_empty() {
            cx.report(mistakes::redefined_function(cx, name, callee.span));
        } else if is_alike && old.results == new.results {
            callee.signature = Some(new);
        } else {
            let title = format!("the headers of {} do not agree", cx.quoted(name));
            let error = Diagnostic::new(Kind::ConflictingHeaders, title)
                .at(header.span, "this one differs");
            cx.report(error.at(callee.span, "from this one"));
        }
        callee
    }

    /// Reports the functions that were only declared.
    pub fn finish(&self, cx: &mut Context) {
        for (&symbol, callee) in self.0.iter().filter(|(_, callee)| !callee.is_defined) {
            if !cx.may_be_defined(symbol) {
                let title = format!(
                    "{} is declared, but never defined",
                    cx.quoted(Name { symbol, span: callee.span })
                );
                cx.report(
                    Diagnostic::new(Kind::MissingDefinition, title)
                        .at(callee.span, "this has no body"),
                );
            }
        }
    }

    pub fn get(&self, name: Symbol) -> Option<&Callee<T, B>> {
        self.0.get(&name)
    }

    /// The function that a call names.
    pub fn callee(
        &self,
        cx: &mut Context,
        scopes: &mut Scopes<T>,
        name: Name,
    ) -> Option<Callee<T, B>> {
        if scopes.report_if_variable(cx, name) {
            return None;
        }
        let callee = self.get(name.symbol).cloned();
        match &callee {
            Some(callee) => cx.record_use(name.span, callee.definition),
            None => scopes.report_undefined_function(
                cx,
                name,
                self.0.iter().map(|(&symbol, callee)| Name { symbol, span: callee.span }),
            ),
        }
        callee
    }

    /// A name as an operand.
    pub fn read(&self, cx: &mut Context, scopes: &mut Scopes<T>, name: Name) -> Typed<T> {
        scopes.operand(cx, name, || self.get(name.symbol).map(|function| function.span))
    }

    /// A name that is assigned to.
    pub fn target(
        &self,
        cx: &mut Context,
        scopes: &mut Scopes<T>,
        name: Name,
    ) -> Option<Variable<T>> {
        scopes.target(cx, name, || self.get(name.symbol).map(|function| function.span))
    }

    /// Whether a new variable may have this name, in a language where it cannot hide a function.
    pub fn is_free(&self, cx: &mut Context, name: Name) -> bool {
        let Some(function) = self.get(name.symbol) else { return true };
        let error = Diagnostic::new(
            Kind::NameOfFunction,
            format!("{} is the name of a function", cx.quoted(name)),
        )
        .at(name.span, "the variable needs another")
        .and_at(mistakes::written(function.span), "the function is here");
        cx.report(error);
        false
    }

    /// Defines a variable in such a language.
    pub fn define_variable(
        &self,
        cx: &mut Context,
        scopes: &mut Scopes<T>,
        name: Name,
        kind: Option<T>,
        role: Role,
    ) -> ir::VariableId {
        if self.is_free(cx, name) {
            scopes.define(cx, name, kind, role)
        } else {
            scopes.assume(cx, name)
        }
    }

    /// The function of a call as a message names it, and the place of its definition.
    pub fn describe_call<X>(&self, cx: &Context, call: &Expr<X>) -> (String, Span) {
        let name = call.as_call().map(|call| call.function);
        let definition = name.and_then(|name| self.get(name.symbol)).map(|callee| callee.span);
        (name.map_or("this".into(), |name| cx.quoted(name)), definition.unwrap_or_default())
    }

    /// The error for a call that has `results` where `wanted` are needed.
    pub fn result_count<X>(
        &self,
        cx: &Context,
        call: &Expr<X>,
        results: usize,
        wanted: usize,
    ) -> Diagnostic {
        let (function, definition) = self.describe_call(cx, call);
        mistakes::result_count(&function, call.span, results, wanted, definition)
    }
}

/// Whether the parameters of two headers of one function are the same.
pub type Agreement<T> = fn(&Field<T>, &Field<T>) -> bool;

impl<T: SourceType, B> Callee<T, B> {
    /// A call of this function.
    pub fn site(&self, name: Name, span: Span) -> CallSite {
        CallSite { name, span, definition: self.span }
    }

    pub fn function(&self) -> Option<ir::FunctionId> {
        match self.code {
            Code::Function(id) => Some(id),
            Code::BuiltIn(_) => None,
        }
    }
}
