//! The syntax tree.

use crate::diagnostics::Diagnostic;
use crate::front::Context;
use crate::front::Name;
use crate::front::check::SourceType;
use crate::front::check::mistakes::Placed;
use crate::front::tree::{self, Assignment, ExprId, NoOwnExpr, Operator, Spanned};
use crate::ir::{self, BinaryOp};
use crate::source::Span;

pub type Exprs = tree::Exprs<NoOwnExpr>;
pub type Function = tree::Function<Stmt, Type>;
pub type Header = tree::Header<Type>;
pub type Field = tree::Field<Type>;
pub type Block = tree::Block<Stmt>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Type {
    Int,
    Float64,
    String,
    Bool,
}

pub enum Stmt {
    Simple(Spanned<Simple>),
    If(Box<tree::If<Stmt>>),
    For(Box<For>),
    /// Text that could not be read, and has been reported.
    Skipped(Span),
}

/// A statement without a block.
pub enum Simple {
    /// An omitted part of a `for` header.
    Empty,
    Define(Assignment),
    Assign(Assignment),
    /// `x += e` and the like.
    Update(Name, Operator<BinaryOp>, ExprId),
    Call(ExprId),
    Return(Vec<ExprId>),
}

pub struct For {
    pub start: Spanned<Simple>,
    pub condition: Spanned<ExprId>,
    pub step: Spanned<Simple>,
    pub body: Block,
}

impl For {
    pub fn span(&self) -> Span {
        self.start.span.to(self.step.span)
    }
}

impl SourceType for Type {
    const HOW_TO_DEFINE: &str = "`=` assigns to a variable that exists; `:=` defines a new one";

    fn machine(self) -> ir::Type {
        match self {
            Self::Int => ir::Type::Int,
            Self::Float64 => ir::Type::Float,
            Self::String => ir::Type::String,
            Self::Bool => ir::Type::Bool,
        }
    }

    fn signature(parameters: &str, results: &str) -> String {
        format!("func({parameters}){}", Self::results(results))
    }

    fn results(list: &str) -> String {
        if list.is_empty() { String::new() } else { format!(" ({list})") }
    }

    fn with_conversion(
        cx: &Context,
        error: Diagnostic,
        (kind, span): Placed<Self>,
        wanted: Self,
    ) -> Diagnostic {
        let is_plain_number = |text: &[u8]| {
            matches!(text, b"0" | [b'1'..=b'9', ..]) && text.iter().take(20).all(u8::is_ascii_digit)
        };
        match (kind, wanted) {
            (Self::Int, Self::Float64)
                if span.range().len() < 20 && is_plain_number(cx.source.slice(span)) =>
            {
                let float = format!("{}.0", cx.source.text(span));
                error
                    .with_help(format!("nothing converts on its own; write `{float}`"))
                    .with_fix(span, float)
            }
            (Self::Int, Self::Float64) => {
                error.with_help("nothing converts on its own; use `int2float`")
            }
            (Self::Float64, Self::Int) => {
                error.with_help("nothing converts on its own; use `float2int`")
            }
            _ => error,
        }
    }
}
