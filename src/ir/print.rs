//! The tree as text, for `--emit ir`.

use rustc_hash::FxHashMap;

use super::*;
use crate::listing::Listing;
use crate::stack::deep;

pub fn listing(program: &Program) -> Listing {
    let mut listing = Listing::default();
    let mut printer = Printer { program, names: FxHashMap::default(), uses: FxHashMap::default() };
    for &global in &program.globals {
        listing.row(Span::NOWHERE, format!("global {}", printer.declare(global)));
    }
    let global_uses = printer.uses.clone();
    for (id, function) in program.functions.iter() {
        printer.uses.retain(|name, _| global_uses.contains_key(name));
        printer.function(&mut listing, function, program.entry == Some(id));
    }
    listing
}

struct Printer<'a> {
    program: &'a Program,
    /// Variables of one name are told apart by a number.
    names: FxHashMap<VariableId, String>,
    uses: FxHashMap<Symbol, usize>,
}

impl Printer<'_> {
    fn declare(&mut self, id: VariableId) -> String {
        let Variable { name, kind } = self.program.variables[id];
        let uses = self.uses.entry(name).or_default();
        *uses += 1;
        let name = self.program.name(name);
        let name = if *uses == 1 { name.to_owned() } else { format!("{name}${uses}") };
        let declaration = format!("{name}: {kind}");
        self.names.insert(id, name);
        declaration
    }

    fn function(&mut self, out: &mut Listing, function: &Function, is_entry: bool) {
        let name = self.program.name(function.name);
        let (parameters, locals, block) = match &function.body {
            Body::Source { parameters, locals, block } => (*parameters, locals, block),
            Body::Routine(routine) => {
                return out.row(function.span, format!("built-in {name} = {routine}"));
            }
        };
        let declarations: Vec<_> = locals.iter().map(|&local| self.declare(local)).collect();
        let (parameters, others) = declarations.split_at(parameters);
        let keyword = if is_entry { "entry" } else { "function" };
        let header = format!("{keyword} {name}({}) -> {}", parameters.join(", "), function.results);
        out.node(function.span, header, |out| {
            others.iter().for_each(|local| out.row(function.span, format!("local {local}")));
            self.block(out, block);
        });
    }

    fn block(&self, out: &mut Listing, block: &Block) {
        block.iter().for_each(|stmt| self.stmt(out, stmt));
    }

    fn stmt(&self, out: &mut Listing, &Stmt { ref kind, span }: &Stmt) {
        match kind {
            StmtKind::Assign { targets, values } => {
                out.row(span, self.targets(targets) + &self.list(values))
            }
            StmtKind::Write(values) => out.row(span, format!("write {}", self.list(values))),
            StmtKind::Return(values) => {
                out.row(span, format!("return {}", self.list(values)).trim_end())
            }
            StmtKind::Break => out.row(span, "break"),
            StmtKind::Continue => out.row(span, "continue"),
            StmtKind::Fail(failure) => out.row(span, format!("exit {}", failure.exit_code)),
            StmtKind::If { arms, otherwise } => {
                for (index, arm) in arms.iter().enumerate() {
                    let keyword = if index == 0 { "if" } else { "else if" };
                    let header = format!("{keyword} {}", self.list(&[arm.condition]));
                    out.node(span, header, |out| self.block(out, &arm.block));
                }
                if !otherwise.is_empty() {
                    out.node(span, "else", |out| self.block(out, otherwise));
                }
            }
            StmtKind::Loop(repeat) => {
                let header = format!("while {}", self.list(&[repeat.condition]));
                out.node(span, header, |out| self.block(out, &repeat.body));
                if !repeat.step.is_empty() {
                    out.node(span, "step", |out| self.block(out, &repeat.step));
                }
            }
        }
    }

    fn list(&self, exprs: &[ExprId]) -> String {
        let mut text = String::new();
        self.write_list(&mut text, exprs);
        text
    }

    fn write_list(&self, text: &mut String, exprs: &[ExprId]) {
        for (index, &expr) in exprs.iter().enumerate() {
            *text += if index == 0 { "" } else { ", " };
            deep(|| self.write(text, expr));
        }
    }

    /// A statement inside an expression. Assignments can nest deeply, so they are written in place.
    fn write_inline(&self, text: &mut String, stmt: &Stmt) {
        if let StmtKind::Assign { targets, values } = &stmt.kind {
            *text += &self.targets(targets);
            self.write_list(text, values);
            return *text += "; ";
        }
        let mut listing = Listing::default();
        self.stmt(&mut listing, stmt);
        listing.rows.iter().for_each(|row| *text += &format!("{}; ", row.text));
    }

    /// `a, _ = `, or nothing if there is no target.
    fn targets(&self, targets: &[Option<VariableId>]) -> String {
        let names: Vec<_> =
            targets.iter().map(|target| target.map_or("_", |id| &self.names[&id])).collect();
        if names.is_empty() { String::new() } else { format!("{} = ", names.join(", ")) }
    }

    /// Every operation is written as a call, so that no precedence has to be known.
    fn write(&self, text: &mut String, expr: ExprId) {
        let mut call = |name: &str, arguments: &[ExprId]| {
            *text += name;
            text.push('(');
            self.write_list(text, arguments);
            text.push(')');
        };
        match &self.program.exprs[expr].kind {
            ExprKind::Constant(id) => *text += &self.program.constants[*id].to_string(),
            ExprKind::Variable(id) => *text += &self.names[id],
            ExprKind::Unary(op, operand) => call(&format!("{op:?}"), &[*operand]),
            ExprKind::Binary(op, kind, a, b) => call(&format!("{op:?}<{kind}>"), &[*a, *b]),
            ExprKind::Logical(op, a, b) => call(&format!("{op:?}"), &[*a, *b]),
            ExprKind::Choice(parts) => call("Choice", parts),
            ExprKind::Guard { value, forbidden, failure } => {
                let forbidden = &self.program.constants[*forbidden];
                call(
                    &format!("Guard<not {forbidden}, else exit {}>", failure.exit_code),
                    &[*value],
                );
            }
            ExprKind::Call(function, arguments) => {
                call(self.program.name(self.program.functions[*function].name), arguments);
            }
            ExprKind::Native(native, operands) => call(&format!("{native:?}"), operands),
            ExprKind::Sequence(sequence) => {
                text.push('{');
                sequence.block.iter().for_each(|stmt| self.write_inline(text, stmt));
                self.write_list(text, &sequence.values);
                text.push('}');
            }
        }
    }
}
