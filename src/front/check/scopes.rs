//! The variables in scope.
//!
//! Each symbol leads straight to its innermost variable, and each variable to the one that it
//! hides, so a look-up takes constant time at any depth.

use rustc_hash::{FxHashMap, FxHashSet};
use string_interner::Symbol as _;

use super::undefined::Adviser;
use super::{SourceType, Typed, mistakes};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::index::{Definition, DefinitionId, Role};
use crate::front::{Context, Name};
use crate::ir::{self, Symbol};
use crate::source::Span;

#[derive(Clone, Copy)]
pub struct Variable<T> {
    pub name: Name,
    pub id: ir::VariableId,
    pub kind: Option<T>,
    pub role: Role,
}

struct Binding<T> {
    variable: Variable<T>,
    hides: Option<u32>,
    definition: Option<DefinitionId>,
    is_read: bool,
    /// Made up after a mistake, so a real definition may follow.
    is_assumed: bool,
}

#[derive(Clone, Copy, Default)]
struct Slot {
    /// An index into the bindings.
    innermost: Option<u32>,
    /// The latest definition whose scope has closed.
    closed: Span,
}

pub struct Scopes<T> {
    /// Indexed by symbol.
    slots: Vec<Slot>,
    bindings: Vec<Binding<T>>,
    /// Where each open scope starts in `bindings`.
    starts: Vec<usize>,
    function: Function,
    adviser: Adviser,
    /// The undefined names that have been reported, with their lines.
    complaints: FxHashSet<(Symbol, usize)>,
    later_functions: FxHashMap<Symbol, Span>,
}

/// What is gathered while one function is checked.
#[derive(Default)]
pub struct Function {
    start: usize,
    definition: Option<DefinitionId>,
    locals: Vec<ir::VariableId>,
    unread: Vec<(Name, Role)>,
    errors_before: usize,
}

impl<T: SourceType> Scopes<T> {
    pub fn new() -> Self {
        Self {
            slots: Vec::new(),
            bindings: Vec::new(),
            starts: Vec::new(),
            function: Function::default(),
            adviser: Adviser::new(),
            complaints: FxHashSet::default(),
            later_functions: FxHashMap::default(),
        }
    }

    /// Opens the outermost scope of a function. Returns what [`Scopes::leave`] has to restore.
    pub fn enter(
        &mut self,
        cx: &Context,
        header: Span,
        definition: Option<DefinitionId>,
    ) -> Function {
        self.open();
        let errors_before = cx.diagnostics.error_count();
        let function =
            Function { start: header.start(), definition, errors_before, ..Function::default() };
        std::mem::replace(&mut self.function, function)
    }

    /// Closes a function and returns its variables. A function with errors gets no warnings
    /// about them, because a mistake often hides a use.
    pub fn leave(&mut self, cx: &mut Context, outer: Function) -> Vec<ir::VariableId> {
        self.close(cx);
        let function = std::mem::replace(&mut self.function, outer);
        if !cx.doubts.is_guessing && function.errors_before == cx.diagnostics.error_count() {
            for &(name, role) in &function.unread {
                if !matches!(role, Role::Variable | Role::Constant) {
                    continue;
                }
                let title = format!("the variable {} is never read", cx.quoted(name));
                cx.report(
                    Diagnostic::new(Kind::UnusedVariable, title).at(name.span, "defined here"),
                );
            }
        }
        cx.clues.unread.extend(function.unread.iter().map(|(name, _)| name.span));
        function.locals
    }

    pub fn open(&mut self) {
        self.starts.push(self.bindings.len());
    }

    pub fn close(&mut self, cx: &mut Context) {
        let start = self.starts.pop().unwrap_or(0);
        let is_global = self.starts.is_empty() && self.function.definition.is_none();
        for Binding { variable, hides, definition, is_read, is_assumed, .. } in
            self.bindings.drain(start..).rev()
        {
            cx.record_end(definition.filter(|_| !is_global));
            let slot = &mut self.slots[variable.name.symbol.to_usize()];
            slot.innermost = hides;
            if !is_assumed {
                slot.closed = variable.name.span;
            }
            if !is_read {
                self.function.unread.push((variable.name, variable.role));
            }
        }
    }

    pub fn is_at_top_level(&self) -> bool {
        self.starts.len() == 1
    }

    fn innermost(&self, symbol: Symbol) -> Option<usize> {
        Some(self.slots.get(symbol.to_usize())?.innermost? as usize)
    }

    /// The variable that a name means here.
    pub fn get(&self, symbol: Symbol) -> Option<Variable<T>> {
        self.innermost(symbol).map(|index| self.bindings[index].variable)
    }

    /// The variable of this name that the innermost scope defines.
    pub fn get_here(&self, symbol: Symbol) -> Option<Variable<T>> {
        let index = self.innermost(symbol).filter(|index| Some(index) >= self.starts.last())?;
        Some(&self.bindings[index]).filter(|binding| !binding.is_assumed).map(|b| b.variable)
    }

    /// [`Scopes::get`] for a use that reads the variable.
    pub fn read(&mut self, cx: &mut Context, name: Name) -> Option<Variable<T>> {
        let index = self.innermost(name.symbol)?;
        self.bindings[index].is_read = true;
        self.write(cx, name)
    }

    /// [`Scopes::get`] for a use that assigns the variable.
    pub fn write(&mut self, cx: &mut Context, name: Name) -> Option<Variable<T>> {
        let binding = &self.bindings[self.innermost(name.symbol)?];
        cx.record_use(name.span, binding.definition);
        Some(binding.variable)
    }

    /// Defines a variable in the innermost scope. A second one of a name is an error, after
    /// which the name keeps its type only if both agree on it.
    pub fn define(
        &mut self,
        cx: &mut Context,
        name: Name,
        mut kind: Option<T>,
        role: Role,
    ) -> ir::VariableId {
        if let Some(first) = self.get_here(name.symbol) {
            cx.report(mistakes::redefined_variable(cx, name, first.name.span));
            kind = kind.filter(|_| kind == first.kind);
        }
        let definition = self.record(cx, name, kind, role);
        let id = self.unnamed(cx, name.symbol, kind);
        let is_read = cx.spelling(name).starts_with('_');
        self.bind(Variable { name, id, kind, role }, definition, is_read, false);
        id
    }

    fn record(
        &self,
        cx: &mut Context,
        name: Name,
        kind: Option<T>,
        role: Role,
    ) -> Option<DefinitionId> {
        cx.record(|cx| Definition {
            name: cx.spelling(name).into(),
            role,
            detail: kind.map_or("?".into(), |kind| kind.to_string()),
            span: name.span,
            extent: name.span,
            owner: self.function.definition,
        })
    }

    /// A variable of the function that no name leads to.
    pub fn unnamed(&mut self, cx: &mut Context, name: Symbol, kind: Option<T>) -> ir::VariableId {
        let id = cx
            .ir
            .variables
            .push(ir::Variable { name, kind: kind.map_or(ir::Type::Nil, T::machine) });
        self.function.locals.push(id);
        id
    }

    /// A variable in which the generated code keeps a value for a moment.
    pub fn temporary(&mut self, cx: &mut Context, name: &str, kind: Option<T>) -> ir::VariableId {
        let name = cx.ir.names.get_or_intern(format!("%{name}"));
        self.unnamed(cx, name, kind)
    }

    /// A value that can be read several times. Unless it is that simple already, what computes
    /// it is appended to `prelude`.
    pub fn keep(&mut self, cx: &mut Context, value: Typed<T>, prelude: &mut ir::Block) -> Typed<T> {
        if matches!(
            cx.ir.exprs[value.expr].kind,
            ir::ExprKind::Constant(_) | ir::ExprKind::Variable(_)
        ) {
            return value;
        }
        self.copy(cx, "value", value, prelude)
    }

    /// Appends to `prelude` what puts a value in a new temporary, and returns that.
    pub fn copy(
        &mut self,
        cx: &mut Context,
        name: &str,
        value: Typed<T>,
        prelude: &mut ir::Block,
    ) -> Typed<T> {
        let temporary = self.temporary(cx, name, value.kind);
        prelude.push(ir::Stmt::assign(temporary, value.expr, value.span));
        Typed { expr: cx.ir.expr(ir::ExprKind::Variable(temporary), value.span), ..value }
    }

    /// Makes a name mean something of the error type, so that its uses raise nothing.
    pub fn assume(&mut self, cx: &mut Context, name: Name) -> ir::VariableId {
        let id = self.unnamed(cx, name.symbol, None);
        self.bind(Variable { name, id, kind: None, role: Role::Variable }, None, true, true);
        id
    }

    fn bind(
        &mut self,
        variable: Variable<T>,
        definition: Option<DefinitionId>,
        is_read: bool,
        is_assumed: bool,
    ) {
        let symbol = variable.name.symbol.to_usize();
        if self.slots.len() <= symbol {
            self.slots.resize(symbol + 1, Slot::default());
        }
        let hides = self.slots[symbol].innermost.replace(self.bindings.len() as u32);
        self.bindings.push(Binding { variable, hides, definition, is_read, is_assumed });
    }

    /// Notes a function before anything is checked.
    pub fn announce(&mut self, function: Name) {
        self.later_functions.insert(function.symbol, function.span);
    }

    /// A name as an operand. `function` gives the place of a function so named, if there is one.
    pub fn operand(
        &mut self,
        cx: &mut Context,
        name: Name,
        function: impl FnOnce() -> Option<Span>,
    ) -> Typed<T> {
        let span = name.span;
        if let Some(Variable { id, kind, .. }) = self.read(cx, name) {
            return Typed { expr: cx.ir.expr(ir::ExprKind::Variable(id), span), kind, span };
        }
        let is_first_on_line =
            self.complaints.insert((name.symbol, cx.source.line_number(span.start())));
        if !cx.doubts.excused.contains(&name.symbol) && is_first_on_line {
            let function = function();
            let error = self.undefined(cx, name, function);
            let call = format!("write `{}()` to call it", cx.spelling(name));
            cx.report(match function {
                Some(_) => error.with_help(call).with_fix(span.after(), "()"),
                None => error,
            });
        }
        cx.untyped(span)
    }

    /// A name that is assigned to. An undefined one was most likely meant to be defined here, so
    /// it is reported once and then assumed.
    pub fn target(
        &mut self,
        cx: &mut Context,
        name: Name,
        function: impl FnOnce() -> Option<Span>,
    ) -> Option<Variable<T>> {
        if let Some(variable) = self.write(cx, name) {
            return Some(variable);
        }
        let function = function();
        if !cx.doubts.excused.contains(&name.symbol) {
            let error = self.undefined(cx, name, function);
            let has_advice = error.help().is_some() || function.is_some();
            cx.report(if has_advice { error } else { error.with_help(T::HOW_TO_DEFINE) });
        }
        if function.is_none() {
            self.assume(cx, name);
        }
        None
    }

    /// The error for a name that no variable has here, with the best hint that there is.
    fn undefined(&mut self, cx: &Context, name: Name, function: Option<Span>) -> Diagnostic {
        if let Some(function) = function {
            return mistakes::not_a_variable(cx, name, function);
        }
        let title = format!("the variable {} is not defined", cx.quoted(name));
        let error = Diagnostic::new(Kind::UndefinedVariable, title).at(name.span, "not known here");
        let closed = self.slots.get(name.symbol.to_usize()).map(|slot| slot.closed);
        if let Some(span) =
            closed.filter(|span| !span.is_empty() && span.start() >= self.function.start)
        {
            return error
                .at(span, "this one ended with its block")
                .with_help("define it before that block to use it afterwards");
        }
        self.adviser.advise(cx, error, name, self.bindings.iter().rev().map(|b| b.variable.name))
    }

    /// Reports the call of a name if that is a variable, and returns whether it is.
    pub fn report_if_variable(&mut self, cx: &mut Context, name: Name) -> bool {
        let variable = self.read(cx, name);
        if let Some(variable) = variable.filter(|variable| variable.kind.is_some()) {
            cx.report(mistakes::not_a_function(cx, name, variable.name.span));
        }
        variable.is_some()
    }

    /// Reports the call of a name that is none of `functions`.
    pub fn report_undefined_function(
        &mut self,
        cx: &mut Context,
        name: Name,
        functions: impl ExactSizeIterator<Item = Name>,
    ) {
        if !cx.may_be_defined(name.symbol) {
            let title = format!("the function {} is not defined", cx.quoted(name));
            let error =
                Diagnostic::new(Kind::UndefinedFunction, title).at(name.span, "not known here");
            cx.report(match self.later_functions.get(&name.symbol) {
                Some(&later) => error
                    .at(later, "it only comes later")
                    .with_help("declare it above the call, or move it there"),
                None => self.adviser.advise(cx, error, name, functions),
            });
        }
    }
}
