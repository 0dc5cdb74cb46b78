//! Turns the [`ir`] into stack code.
//!
//! An expression leaves its values on the data stack. A caller pushes the arguments from left
//! to right; the callee makes its own frame, pops them, and leaves its results on the stack.

mod expr;
mod function;
mod naming;
mod routines;
mod stmt;

use function::FunctionGenerator;
use naming::Naming;

use crate::code::{self, Constant, Instruction, Op, Variable};
use crate::ir;
use crate::source::Span;

/// The whole program as instructions.
pub fn generate(ir: &ir::Program) -> code::Program {
    let mut generator = Generator::new(ir);
    ir.functions.iter().for_each(|(id, _)| generator.function(id));
    generator.code
}

/// The same instructions as [`generate`], handed over a function at a time, so that they are
/// never all in memory.
pub fn stream<E>(
    ir: &ir::Program,
    mut consume: impl FnMut(&code::Program) -> Result<(), E>,
) -> Result<(), E> {
    let mut generator = Generator::new(ir);
    for (id, _) in ir.functions.iter() {
        generator.function(id);
        consume(&generator.code)?;
        generator.code.instructions.clear();
    }
    Ok(())
}

struct Generator<'a> {
    ir: &'a ir::Program,
    code: code::Program,
    naming: Naming,
    /// Two global variables for the instructions that have no stack form. They hold nothing
    /// across a call.
    scratch: [Variable; 2],
}

impl<'a> Generator<'a> {
    /// Starts the program: declares the global variables, calls the entry and exits.
    fn new(ir: &'a ir::Program) -> Self {
        let mut code = code::Program::new(ir.dialect, ir.constants.clone());
        let naming = Naming::new(ir, &mut code.names);
        let scratch = ["%a", "%b"].map(|name| Variable::global(code.names.get_or_intern(name)));
        let globals: Vec<_> = ir.globals.iter().map(|&id| naming.variable(id)).collect();
        code.layout.globals = globals.iter().map(|global| global.name).collect();
        code.layout.entry = ir.entry.map(|entry| naming.label(entry));

        let declarations = scratch.into_iter().chain(globals).map(Op::DefVar);
        let exit = Op::Exit(code.constants.add(Constant::Int(0)).into());
        let ops = declarations.chain(code.layout.entry.map(Op::Call)).chain([exit]);
        code.instructions.extend(ops.map(|op| Instruction { op, span: Span::NOWHERE }));
        Self { ir, code, naming, scratch }
    }

    fn function(&mut self, id: ir::FunctionId) {
        let function = &self.ir.functions[id];
        let (label, start) = (self.naming.label(id), self.code.instructions.len());
        match &function.body {
            ir::Body::Source { parameters, locals, block } => {
                self.naming.enter(self.ir, locals, &mut self.code.names);
                FunctionGenerator::new(self, label, function.span).generate(
                    *parameters,
                    locals,
                    block,
                );
            }
            ir::Body::Routine(routine) => routines::generate(*routine, label, &mut self.code),
        }
        self.code.layout.functions.push(code::Function {
            label,
            parameters: function.parameters(),
            results: function.results,
            instructions: start..self.code.instructions.len(),
        });
    }
}
