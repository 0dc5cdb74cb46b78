//! Statements, and the ways to leave a block.

use super::overloads::Wanted;
use super::{Checker, Place, Returns};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Context;
use crate::front::check::mistakes::{self, Miscount};
use crate::front::check::{Blocks, Flow, Scopes, misfit};
use crate::front::ifj23::tree::{Block, Simple, Stmt};
use crate::front::ifj23::types::Type;
use crate::front::parse::Unit;
use crate::front::tree::ExprId;
use crate::ir::{self, StmtKind};
use crate::source::Span;

impl Blocks for Checker<'_> {
    type Stmt = Stmt;
    type Type = Type;

    fn parts(&mut self) -> (&mut Context, &mut Scopes<Type>) {
        (self.cx, &mut self.scopes)
    }

    fn stmt(&mut self, stmt: &Stmt, out: &mut ir::Block) -> (Flow, Span) {
        match stmt {
            Stmt::Simple(simple) => (self.simple(simple, out), simple.span),
            Stmt::If(conditional) => (self.branches(conditional, out), conditional.span()),
            Stmt::While(repeat) => {
                (self.looping(|checker| checker.while_loop(repeat, out)), repeat.condition.span)
            }
            Stmt::For(count) => {
                (self.looping(|checker| checker.count(count, out)), count.header.span)
            }
            Stmt::Function(function) => {
                self.function(function);
                (Flow::Continues, function.header.span)
            }
            Stmt::Bare(span, block) => (self.bare(block), *span),
        }
    }

    fn test(&mut self, condition: ExprId) -> ir::ExprId {
        self.truth(condition)
    }

    /// Damaged text may also have assigned any variable in it.
    fn absorb<O>(&mut self, unit: &Unit<O>) {
        let Some(damage) = &unit.damage else { return };
        self.scopes.absorb(self.cx, damage, |symbol| {
            Some(self.functions.named(symbol).first()?.definition)
        });
        let variables = damage.names.iter().filter_map(|name| self.scopes.get(name.symbol));
        variables.for_each(|variable| self.initialisation.excuse(variable.id));
    }
}

impl Checker<'_> {
    fn simple(&mut self, simple: &Unit<Simple>, out: &mut ir::Block) -> Flow {
        let span = simple.span;
        let jump = match simple.intact() {
            None | Some(Simple::Empty) => return self.damaged(simple),
            Some(Simple::Declare(declaration)) => return self.declare(declaration, span, out),
            Some(&Simple::Assign(target, value)) => return self.assign(target, value, span, out),
            Some(&Simple::Call(call)) => {
                let call = self.call(call, Wanted::Nothing);
                self.cx.ir.append_evaluation(out, call.expr, span);
                return Flow::Continues;
            }
            Some(&Simple::Return(value)) => self.returned(value, span),
            Some(Simple::Break | Simple::Continue) if self.place.open_loops == 0 => {
                self.cx.report(mistakes::outside_loop(self.cx, span));
                None
            }
            Some(Simple::Break) => Some(StmtKind::Break),
            Some(Simple::Continue) => Some(StmtKind::Continue),
        };
        let Some(jump) = jump else { return Flow::Unknown };
        out.push(ir::Stmt::new(jump, span));
        self.initialisation.leave();
        Flow::Leaves
    }

    /// A damaged statement is not checked, but still defines its name.
    fn damaged(&mut self, simple: &Unit<Simple>) -> Flow {
        if let Simple::Declare(declaration) = &simple.value {
            self.scopes.assume_defined(self.cx, declaration.name.as_slice());
        }
        self.absorb(simple);
        if simple.hides_return() {
            self.initialisation.leave();
        }
        Flow::Unknown
    }

    /// What is missing above such a block may be the header of a loop or of a function.
    fn bare(&mut self, block: &Block) -> Flow {
        let place =
            std::mem::replace(&mut self.place, Place { returns: Returns::Unknown, open_loops: 1 });
        let before = self.initialisation.enter_function();
        self.block(block);
        self.initialisation.leave_function(before);
        self.place = place;
        Flow::Unknown
    }

    fn returned(&mut self, value: Option<ExprId>, span: Span) -> Option<StmtKind> {
        let result = match self.place.returns {
            Returns::Never => {
                let error = Diagnostic::new(
                    Kind::OutsideFunction,
                    "`return` cannot stand outside a function",
                );
                self.cx.report(error.at(span, "there is no function around this"));
                return None;
            }
            Returns::Unknown => None,
            Returns::As(function, result) => {
                let given = value.iter().map(|&value| self.exprs[value].span);
                Miscount::of(result.iter().len(), given, span.after())
                    .inspect(|count| self.cx.report(count.of_returned_values(function)));
                result
            }
        };
        let wanted = result.and_then(|result| result.kind);
        let value = value.map(|value| {
            self.require_funexp_for_call(value);
            let value = self.whole(value, wanted);
            if let Some(((kind, wanted), result)) = misfit(value.kind, wanted).zip(result) {
                let error = mistakes::return_type((kind, value.span), (wanted, result.span));
                self.cx.report(super::optionals::with_way_out(
                    self.cx,
                    error,
                    (kind, value.span),
                    wanted,
                ));
            }
            self.converted(value, wanted).expr
        });
        Some(StmtKind::Return(value.into_iter().collect()))
    }
}
