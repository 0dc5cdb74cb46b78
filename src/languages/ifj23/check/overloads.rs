//! The table of functions, in which one name may stand for several.

use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::Typed;
use super::built_ins::{Action, BUILT_INS};
use super::family::Family;
use crate::front::check::{Code, Defined, Signature, mistakes};
use crate::front::index::{Definition, DefinitionId};
use crate::front::{Context, Name};
use crate::ir::Symbol;
use crate::languages::ifj23::tree::Function;
use crate::languages::ifj23::types::Type;
use crate::options::Extension;
use crate::source::Span;

#[derive(Default)]
pub struct Overloads {
    by_name: IndexMap<Symbol, Vec<Overload>, FxBuildHasher>,
    /// The same again, so that a call looks only at those that have its labels.
    by_shape: FxHashMap<Shape, Family>,
    places: FxHashMap<Identity, Span>,
    /// The names with a header that is incomplete or repeated. Their calls are not checked.
    doubtful: FxHashSet<Symbol>,
}

/// A name, and the labels of the parameters or of the arguments.
type Shape = (Symbol, Vec<Option<Symbol>>);

/// What tells functions apart: the name, the labels and types of the parameters, and the result.
type Identity = (Symbol, Vec<(Option<Symbol>, Option<Type>)>, Vec<Type>);

#[derive(Clone)]
pub struct Overload {
    /// The name in the header; empty for a built-in.
    pub span: Span,
    pub signature: Rc<Signature<Type>>,
    pub code: Code<Action>,
    pub definition: Option<DefinitionId>,
}

pub struct Argument {
    pub label: Option<Name>,
    pub value: Typed,
}

impl Overloads {
    pub fn new(cx: &mut Context) -> Self {
        let mut table = Self::default();
        for (name, parameters, result, action) in BUILT_INS {
            let mut label =
                |text| Name { symbol: cx.ir.names.get_or_intern(text), span: Span::NOWHERE };
            let symbol = label(name).symbol;
            let parameters = parameters.map(|all| {
                all.iter().map(|&(text, kind)| ((text != "_").then(|| label(text)), kind))
            });
            let signature = Rc::new(Signature::built_in(parameters, result.as_slice()));
            let definition = cx.record(|cx| Definition::of_built_in(cx, name, &signature));
            table.add(
                symbol,
                Overload {
                    span: Span::NOWHERE,
                    signature,
                    code: Code::BuiltIn(action),
                    definition,
                },
            );
        }
        table
    }

    pub fn define(&mut self, cx: &mut Context, Function { header, body }: &Function) -> Defined {
        let name = header.value.name;
        let definition = cx.record(|cx| Definition::of_header(cx, header, body.end));
        let id = cx.ir.declare(name.symbol, header.span, header.value.results.len());
        let Some(signature) = Signature::of(&header.value) else {
            cx.doubts.excused.insert(name.symbol);
            self.doubtful.insert(name.symbol);
            return Defined { id: Some(id), definition };
        };
        let rival = match self.named(name.symbol).first() {
            Some(first) if first.signature.is_variadic || !cx.has(Extension::Overload) => {
                Some(first.span)
            }
            _ => self.places.get(&identity(name.symbol, &signature)).copied(),
        };
        if let Some(rival) = rival {
            cx.report(mistakes::redefined_function(cx, name, rival));
            self.doubtful.insert(name.symbol);
        }
        self.add(
            name.symbol,
            Overload { span: name.span, signature, code: Code::Function(id), definition },
        );
        Defined { id: Some(id), definition }
    }

    fn add(&mut self, name: Symbol, overload: Overload) {
        self.places.entry(identity(name, &overload.signature)).or_insert(overload.span);
        let labels =
            overload.signature.parameters.iter().map(|field| symbol(field.label)).collect();
        self.by_shape.entry((name, labels)).or_default().add(overload.clone());
        self.by_name.entry(name).or_default().push(overload);
    }

    pub fn named(&self, name: Symbol) -> &[Overload] {
        self.by_name.get(&name).map_or(&[], Vec::as_slice)
    }

    /// The functions for which the arguments have the right count and labels.
    pub fn family(&self, name: Symbol, arguments: &[Argument]) -> Option<&Family> {
        let labels = arguments.iter().map(|argument| symbol(argument.label)).collect();
        self.by_shape.get(&(name, labels))
    }

    pub fn names(&self) -> impl ExactSizeIterator<Item = Name> {
        self.by_name.iter().map(|(&symbol, all)| Name { symbol, span: all[0].span })
    }

    /// Where the first function of a name is defined.
    pub fn place_of(&self, name: Symbol) -> Option<Span> {
        Some(self.named(name).first()?.span)
    }

    pub fn is_doubtful(&self, name: Symbol) -> bool {
        self.doubtful.contains(&name)
    }
}

fn identity(name: Symbol, signature: &Signature<Type>) -> Identity {
    let parameters = signature.parameters.iter().map(|field| (symbol(field.label), field.kind));
    (name, parameters.collect(), signature.results.clone())
}

pub fn symbol(label: Option<Name>) -> Option<Symbol> {
    Some(label?.symbol)
}

impl Overload {
    pub fn result(&self) -> Type {
        self.signature.results.first().copied().unwrap_or(Type::Void)
    }
}
