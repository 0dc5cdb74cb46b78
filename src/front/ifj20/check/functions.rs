//! The table of functions: the built-ins, and those that the file defines anywhere.

use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use crate::front::Context;
use crate::front::check::mistakes::{self, Placed};
use crate::front::ifj20::tree::Type::{self, *};
use crate::front::ifj20::tree::{Field, Function};
use crate::front::index::{Definition, DefinitionId};
use crate::ir::{self, Routine, Symbol, UnaryOp};
use crate::language::Extension;
use crate::source::Span;

pub struct Functions(IndexMap<Symbol, Callee, FxBuildHasher>);

#[derive(Clone)]
pub struct Callee {
    /// The name in the definition; empty for a built-in.
    pub span: Span,
    /// Unknown if the header is damaged, or if there are two.
    pub signature: Option<Rc<Signature>>,
    pub code: Code,
    pub definition: Option<DefinitionId>,
}

pub struct Signature {
    pub parameters: Vec<Placed<Type>>,
    pub results: Vec<Type>,
}

/// What a call turns into.
#[derive(Clone, Copy)]
pub enum Code {
    Function(ir::FunctionId),
    /// Becomes a function at its first call, so that only the used ones are compiled.
    Routine(Routine),
    Operator(UnaryOp),
    /// Takes any arguments.
    Print,
}

/// What became of one function of the file.
#[derive(Clone, Copy, Default)]
pub struct Declared {
    pub id: Option<ir::FunctionId>,
    pub definition: Option<DefinitionId>,
}

const BUILT_INS: &[(&str, &[Type], &[Type], Code)] = &[
    ("print", &[], &[], Code::Print),
    ("inputs", &[], &[String, Int], Code::Routine(Routine::TryReadString)),
    ("inputi", &[], &[Int, Int], Code::Routine(Routine::TryReadInt)),
    ("inputf", &[], &[Float64, Int], Code::Routine(Routine::TryReadFloat)),
    ("inputb", &[], &[Bool, Int], Code::Routine(Routine::TryReadBool)),
    ("int2float", &[Int], &[Float64], Code::Operator(UnaryOp::IntToFloat)),
    ("float2int", &[Float64], &[Int], Code::Operator(UnaryOp::FloatToInt)),
    ("len", &[String], &[Int], Code::Operator(UnaryOp::Length)),
    ("substr", &[String, Int, Int], &[String, Int], Code::Routine(Routine::TrySubstring)),
    ("ord", &[String, Int], &[Int, Int], Code::Routine(Routine::TryByteAt)),
    ("chr", &[Int], &[String, Int], Code::Routine(Routine::TryCharacter)),
];

impl Functions {
    pub fn declare(cx: &mut Context, definitions: &[Function]) -> (Self, Vec<Declared>) {
        let mut functions = Self(IndexMap::default());
        for &(name, parameters, results, code) in BUILT_INS {
            if results.contains(&Bool) && !cx.has(Extension::BoolThen) {
                continue;
            }
            let parameters = parameters.iter().map(|&kind| (kind, Span::NOWHERE)).collect();
            let signature = Rc::new(Signature { parameters, results: results.into() });
            let detail =
                || if let Code::Print = code { "func(…)".into() } else { signature.to_string() };
            let definition =
                cx.record(|_| Definition::function(name, detail(), Span::NOWHERE, Span::NOWHERE));
            let callee =
                Callee { span: Span::NOWHERE, signature: Some(signature), code, definition };
            functions.0.insert(cx.ir.names.get_or_intern(name), callee);
        }
        let declared = definitions.iter().map(|function| functions.add(cx, function)).collect();
        (functions, declared)
    }

    fn add(&mut self, cx: &mut Context, Function { header, body }: &Function) -> Declared {
        let Some(name) = header.value.name else { return Declared::default() };
        let typed = |fields: &[Field]| {
            fields.iter().filter_map(|f| Some((f.kind?, f.span))).collect::<Vec<_>>()
        };
        let signature = header.intact().map(|header| {
            let results = header.results.iter().filter_map(|result| result.kind).collect();
            Rc::new(Signature { parameters: typed(&header.parameters), results })
        });
        let definition = cx.record(|cx| {
            let detail = signature.as_ref().map_or("?".into(), ToString::to_string);
            Definition::function(cx.spelling(name), detail, name.span, header.span.to(body.end))
        });
        if let Some(first) = self.0.get_mut(&name.symbol) {
            if signature.is_some() {
                cx.report(mistakes::redefined_function(cx, name, first.span));
            }
            first.signature = None;
            return Declared { id: None, definition };
        }
        let id = cx.ir.declare(name.symbol, header.span, header.value.results.len());
        self.0.insert(
            name.symbol,
            Callee { span: name.span, signature, code: Code::Function(id), definition },
        );
        Declared { id: Some(id), definition }
    }

    pub fn get(&self, name: Symbol) -> Option<&Callee> {
        self.0.get(&name)
    }

    pub fn names(&self) -> impl ExactSizeIterator<Item = Symbol> {
        self.0.keys().copied()
    }

    pub fn compiled(&self, name: Symbol) -> Option<ir::FunctionId> {
        match self.get(name)?.code {
            Code::Function(id) => Some(id),
            _ => None,
        }
    }

    /// Adds the routine of the built-in `name` to the program.
    pub fn instantiate(
        &mut self,
        cx: &mut Context,
        name: Symbol,
        routine: Routine,
    ) -> ir::FunctionId {
        let id = cx.ir.routine(name, routine);
        self.0[&name].code = Code::Function(id);
        id
    }
}

impl std::fmt::Display for Signature {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let parameters: Vec<_> = self.parameters.iter().map(|(kind, _)| kind.to_string()).collect();
        let results: Vec<_> = self.results.iter().map(Type::to_string).collect();
        write!(f, "func({})", parameters.join(", "))?;
        if results.is_empty() { Ok(()) } else { write!(f, " ({})", results.join(", ")) }
    }
}
