//! Names variables and functions after the source.
//!
//! The second `x` of a frame is `x$2`, and what the compiler adds on its own starts with `%`.
//! No language has either character in its names, so nothing can clash.

use cranelift_entity::{PrimaryMap, SecondaryMap};
use rustc_hash::FxHashMap;

use crate::code::{Names, Symbol, Variable};
use crate::ir::{self, FunctionId, VariableId};

pub struct Naming {
    labels: PrimaryMap<FunctionId, Symbol>,
    variables: SecondaryMap<VariableId, Option<Variable>>,
}

/// Hands out distinct names.
#[derive(Default)]
struct Namespace(FxHashMap<Symbol, u32>);

impl Namespace {
    fn claim(&mut self, name: &str, names: &mut Names) -> Symbol {
        let plain = names.get_or_intern(name);
        let uses = self.0.entry(plain).or_default();
        *uses += 1;
        if *uses == 1 { plain } else { names.get_or_intern(format!("{name}${uses}")) }
    }
}

impl Naming {
    /// Names the functions and the global variables.
    pub fn new(ir: &ir::Program, names: &mut Names) -> Self {
        let mut taken = Namespace::default();
        let label = |function: &ir::Function| taken.claim(ir.name(function.name), names);
        let labels = ir.functions.values().map(label).collect();
        let mut naming = Self { labels, variables: SecondaryMap::new() };
        naming.name_frame(ir, &ir.globals, names, Variable::global);
        naming
    }

    /// Names the variables of one function.
    pub fn enter(&mut self, ir: &ir::Program, locals: &[VariableId], names: &mut Names) {
        self.name_frame(ir, locals, names, Variable::local);
    }

    fn name_frame(
        &mut self,
        ir: &ir::Program,
        variables: &[VariableId],
        names: &mut Names,
        in_frame: fn(Symbol) -> Variable,
    ) {
        let mut frame = Namespace::default();
        frame.0.reserve(variables.len());
        for &id in variables {
            let name = frame.claim(ir.name(ir.variables[id].name), names);
            self.variables[id] = Some(in_frame(name));
        }
    }

    pub fn label(&self, function: FunctionId) -> Symbol {
        self.labels[function]
    }

    pub fn variable(&self, variable: VariableId) -> Variable {
        self.variables[variable].expect("a frame is named before its code is generated")
    }
}
