//! A syntax tree as text, for `--emit ast`. Each language adds its statements.

use std::fmt::Display;

use super::tree::{Block, ExprId, ExprKind, Exprs, Field, Header, If, Loop, OwnExpr, Spanned};
use super::{Context, Name};
use crate::listing::Listing;
use crate::source::Span;

/// A statement of some language.
pub trait Outlined {
    type Own: OwnExpr;

    fn outline(&self, tree: &Outline<Self::Own>, out: &mut Listing);
}

pub struct Outline<'a, X> {
    pub cx: &'a Context,
    exprs: &'a Exprs<X>,
}

impl Context {
    /// Records the tree of a file's top-level items, if it is wanted.
    pub fn record_tree<S: Outlined>(&mut self, items: &[S], exprs: &Exprs<S::Own>) {
        if let Some(mut listing) = self.records.tree.take() {
            items.iter().for_each(|item| item.outline(&Outline { cx: self, exprs }, &mut listing));
            self.records.tree = Some(listing);
        }
    }
}

impl<X: OwnExpr> Outline<'_, X> {
    /// A definition, or without a body a declaration.
    pub fn function<S: Outlined<Own = X>>(
        &self,
        out: &mut Listing,
        header: &Spanned<Header<impl Display>>,
        body: Option<&Block<S>>,
    ) {
        let Header { name, parameters, results, .. } = &header.value;
        let what = if body.is_some() { "function" } else { "declaration" };
        let title = format!("{what} {}", self.cx.spelling(*name));
        out.node(header.span, title, |out| {
            parameters.iter().for_each(|field| self.field(out, "parameter", field));
            results.iter().for_each(|field| self.field(out, "result", field));
            body.iter().flat_map(|body| &body.statements).for_each(|stmt| stmt.outline(self, out));
        });
    }

    pub fn field(&self, out: &mut Listing, role: &str, field: &Field<impl Display>) {
        let names = field.label.into_iter().chain(field.name);
        let name: String = names.map(|name| format!(" {}", self.cx.spelling(name))).collect();
        let kind = field.kind.as_ref().map_or("?".into(), ToString::to_string);
        out.row(field.span, format!("{role}{name}: {kind}"));
    }

    pub fn block<S: Outlined<Own = X>>(
        &self,
        out: &mut Listing,
        span: Span,
        title: &str,
        block: &Block<S>,
    ) {
        out.node(span, title, |out| {
            block.statements.iter().for_each(|stmt| stmt.outline(self, out))
        });
    }

    pub fn conditional<S: Outlined<Own = X>, C>(
        &self,
        out: &mut Listing,
        conditional: &If<S, C>,
        test: impl Fn(&Self, &mut Listing, &Spanned<C>),
    ) {
        out.node(conditional.span(), "if", |out| {
            for (condition, block) in &conditional.arms {
                test(self, out, condition);
                self.block(out, condition.span, "then", block);
            }
            conditional
                .otherwise
                .iter()
                .for_each(|block| self.block(out, conditional.span(), "else", block));
        });
    }

    pub fn repetition<S: Outlined<Own = X>>(
        &self,
        out: &mut Listing,
        title: &str,
        Loop { condition, body }: &Loop<S>,
    ) {
        out.node(condition.span, title, |out| {
            self.condition(out, condition);
            self.block(out, condition.span, "body", body);
        });
    }

    pub fn condition(&self, out: &mut Listing, condition: &Spanned<ExprId>) {
        self.unit(out, condition, "condition", &[condition.value]);
    }

    pub fn unit<O>(
        &self,
        out: &mut Listing,
        unit: &Spanned<O>,
        title: impl Into<String>,
        operands: &[ExprId],
    ) {
        self.parent(out, unit.span, title.into(), operands);
    }

    /// `title`, and after it the names.
    pub fn naming<'n>(&self, title: &str, names: impl IntoIterator<Item = &'n Name>) -> String {
        let names: Vec<_> = names.into_iter().map(|&name| self.cx.spelling(name)).collect();
        format!("{title} {}", names.join(", "))
    }

    fn expr(&self, out: &mut Listing, expr: ExprId) {
        let written = |operator| self.cx.written(operator);
        let (title, operands) = match &self.exprs[expr].kind {
            ExprKind::Error(operands) => ("error".into(), operands.map_or(vec![], Vec::from)),
            ExprKind::Literal(id) => (format!("literal {}", self.cx.ir.constants[*id]), vec![]),
            ExprKind::Variable(name) => (format!("variable {}", self.cx.ir.name(*name)), vec![]),
            ExprKind::Parenthesized(inner) => ("( )".into(), vec![*inner]),
            ExprKind::Prefix(operator, a) => {
                (format!("prefix {}", written(operator.span)), vec![*a])
            }
            ExprKind::Binary(operator, a, b) => (written(operator.span), vec![*a, *b]),
            ExprKind::Logical(operator, a, b) => (written(operator.span), vec![*a, *b]),
            ExprKind::Call(call) => (self.naming("call", [&call.function]), call.arguments.clone()),
            ExprKind::Own(own) => own.outline(self.cx),
        };
        self.parent(out, self.exprs[expr].span, title, &operands);
    }

    fn parent(&self, out: &mut Listing, span: Span, title: String, operands: &[ExprId]) {
        out.node(span, title, |out| operands.iter().for_each(|&operand| self.expr(out, operand)));
    }
}
