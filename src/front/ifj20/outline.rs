//! The syntax tree as text, for `--emit ast`.

use super::tree::{
    Assignment, Block, ExprId, ExprKind, Exprs, Field, File, Function, Simple, Stmt,
};
use crate::front::Context;
use crate::front::parse::Unit;
use crate::listing::Listing;

pub fn listing(cx: &Context, file: &File) -> Listing {
    let mut listing = Listing::default();
    let outline = Outline { cx, exprs: &file.exprs };
    file.functions.iter().for_each(|function| outline.function(&mut listing, function));
    listing
}

struct Outline<'a> {
    cx: &'a Context,
    exprs: &'a Exprs,
}

impl Outline<'_> {
    fn function(&self, out: &mut Listing, Function { header, body }: &Function) {
        let name = header.value.name.map_or("?", |name| self.cx.spelling(name));
        out.node(header.span, header.marked(format!("function {name}")), |out| {
            header.value.parameters.iter().for_each(|field| self.field(out, "parameter", field));
            header.value.results.iter().for_each(|field| self.field(out, "result", field));
            self.block(out, body);
        });
    }

    fn field(&self, out: &mut Listing, role: &str, field: &Field) {
        let name =
            field.name.map(|name| format!(" {}", self.cx.spelling(name))).unwrap_or_default();
        let kind = field.kind.map_or("?".into(), |kind| kind.to_string());
        out.row(field.span, format!("{role}{name}: {kind}"));
    }

    fn block(&self, out: &mut Listing, block: &Block) {
        block.statements.iter().for_each(|stmt| self.stmt(out, stmt));
    }

    fn stmt(&self, out: &mut Listing, stmt: &Stmt) {
        let span = stmt.span();
        match stmt {
            Stmt::Simple(simple) => self.simple(out, simple),
            Stmt::If(conditional) => out.node(span, "if", |out| {
                for (condition, block) in &conditional.arms {
                    self.condition(out, condition);
                    out.node(condition.span, "then", |out| self.block(out, block));
                }
                if let Some(block) = &conditional.otherwise {
                    out.node(span, "else", |out| self.block(out, block));
                }
            }),
            Stmt::For(repeat) => out.node(span, "for", |out| {
                out.node(span, "start", |out| self.simple(out, &repeat.start));
                self.condition(out, &repeat.condition);
                out.node(span, "step", |out| self.simple(out, &repeat.step));
                out.node(span, "body", |out| self.block(out, &repeat.body));
            }),
            Stmt::Unknown(unknown) => out.node(span, "error", |out| self.block(out, &unknown.1)),
        }
    }

    fn condition(&self, out: &mut Listing, condition: &Unit<ExprId>) {
        self.parent(out, condition.span, condition.marked("condition"), &[condition.value]);
    }

    fn simple(&self, out: &mut Listing, simple: &Unit<Simple>) {
        let mut node = |text: String, children: &[ExprId]| {
            self.parent(out, simple.span, simple.marked(text), children)
        };
        let targets = |assignment: &Assignment| {
            assignment
                .targets
                .iter()
                .map(|&name| self.cx.spelling(name))
                .collect::<Vec<_>>()
                .join(", ")
        };
        match &simple.value {
            Simple::Empty => node("nothing".into(), &[]),
            Simple::Define(define) => node(format!("define {}", targets(define)), &define.values),
            Simple::Assign(assign) => node(format!("assign {}", targets(assign)), &assign.values),
            Simple::Update(name, operator, value) => {
                node(format!("update {} {}=", self.cx.spelling(*name), operator.op), &[*value]);
            }
            Simple::Call(call) => node("statement".into(), &[*call]),
            Simple::Return(values) => node("return".into(), values),
        }
    }

    fn expr(&self, out: &mut Listing, expr: ExprId) {
        let span = self.exprs[expr].span;
        match &self.exprs[expr].kind {
            ExprKind::Error => out.row(span, "error"),
            ExprKind::Literal(id) => {
                out.row(span, format!("literal {}", self.cx.ir.constants[*id]))
            }
            ExprKind::Variable(symbol) => {
                out.row(span, format!("variable {}", self.cx.ir.name(*symbol)))
            }
            ExprKind::Parenthesized(inner) => self.parent(out, span, "( )".into(), &[*inner]),
            ExprKind::Prefix(operator, operand) => {
                self.parent(out, span, format!("prefix {}", operator.op), &[*operand])
            }
            ExprKind::Binary(operator, a, b) => {
                self.parent(out, span, operator.op.to_string(), &[*a, *b])
            }
            ExprKind::Logical(operator, a, b) => {
                self.parent(out, span, operator.op.to_string(), &[*a, *b])
            }
            ExprKind::Call(call) => {
                self.parent(
                    out,
                    span,
                    format!("call {}", self.cx.spelling(call.function)),
                    &call.arguments,
                );
            }
        }
    }

    fn parent(&self, out: &mut Listing, span: crate::Span, text: String, children: &[ExprId]) {
        out.node(span, text, |out| children.iter().for_each(|&child| self.expr(out, child)));
    }
}
