//! The statements without a block.

use super::{Checker, Typed};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Name;
use crate::front::check::{Flow, SourceType};
use crate::front::index::Role;
use crate::front::tree::{ExprId, Spanned};
use crate::ir::{self, Constant, ExprKind, Native, StmtKind};
use crate::languages::ifj15::catalogue::INVALID_INPUT;
use crate::languages::ifj15::tree::{Definition, Simple, Type};
use crate::source::Span;

impl Checker<'_> {
    pub fn simple(&mut self, simple: &Spanned<Simple>, out: &mut ir::Block) -> Flow {
        let span = simple.span;
        match &simple.value {
            Simple::Define(definition) => out.push(self.define(definition, span)),
            &Simple::Assign(target, value) => {
                // Without FUNEXP this is the one place for a call.
                let value = self.call(value).unwrap_or_else(|| self.expr(value));
                out.extend(self.store(target, value, span));
            }
            Simple::Read(targets) => {
                out.extend(targets.iter().filter_map(|&target| self.read(target)))
            }
            Simple::Write(terms) => out.extend(terms.iter().map(|&term| self.write(term))),
            &Simple::Return(value) => {
                out.push(ir::Stmt::new(StmtKind::Return([self.returned(value)].into()), span));
                return Flow::Leaves;
            }
        }
        Flow::Continues
    }

    pub fn define(
        &mut self,
        &Definition { kind, name, value }: &Definition,
        span: Span,
    ) -> ir::Stmt {
        let value = value.map(|value| self.expr(value));
        if kind.is_none() && value.is_none() {
            let error = Diagnostic::new(
                Kind::UninferableType,
                "`auto` needs a value to take the type from",
            );
            self.cx.report(error.at(name.span, "this has none"));
        }
        let kind = kind.unwrap_or_else(|| value?.kind);
        let initial = value.map(|value| self.fitted(value, name, (kind, name.span)));
        let variable = self.state.functions.define_variable(
            self.cx,
            &mut self.scopes,
            name,
            kind,
            Role::Variable,
        );
        let initial = initial.unwrap_or_else(|| {
            self.state.valueless.insert(variable);
            self.cx.ir.constant(Constant::Nil, span)
        });
        ir::Stmt::assign(variable, initial, span)
    }

    pub fn store(&mut self, target: Name, value: Typed, span: Span) -> Option<ir::Stmt> {
        let variable = self.state.functions.target(self.cx, &mut self.scopes, target)?;
        Some(ir::Stmt::assign(
            variable.id,
            self.fitted(value, target, (variable.kind, variable.name.span)),
            span,
        ))
    }

    /// A value as the type of the variable that it goes to.
    fn fitted(
        &mut self,
        value: Typed,
        name: Name,
        (wanted, definition): (Option<Type>, Span),
    ) -> ir::ExprId {
        self.cx.check_stored(Kind::AssignmentType, name, value.placed(), (wanted, definition));
        self.converted(value, wanted)
    }

    fn returned(&mut self, value: ExprId) -> ir::ExprId {
        let (value, wanted) = (self.expr(value), self.state.result.and_then(|result| result.kind));
        if let Some(result) = &self.state.result {
            self.cx.check_returned(value.placed(), result);
        }
        self.converted(value, wanted)
    }

    fn read(&mut self, target: Name) -> Option<ir::Stmt> {
        let variable = self.state.functions.target(self.cx, &mut self.scopes, target)?;
        let word = self.cx.ir.scan(variable.kind?.machine(), INVALID_INPUT, target.span);
        Some(ir::Stmt::assign(variable.id, word, target.span))
    }

    /// Each term is a statement, so that it is written before the next can fail.
    fn write(&mut self, term: ExprId) -> ir::Stmt {
        let Typed { mut expr, kind, span } = self.expr(term);
        if kind == Some(Type::Double) {
            expr = self.cx.ir.expr(ExprKind::Native(Native::FormatFloat, [expr].into()), span);
        }
        ir::Stmt::new(StmtKind::Write([expr].into()), span)
    }
}
