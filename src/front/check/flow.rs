//! Whether control can reach the end of a statement.

use crate::diagnostics::{Diagnostic, Kind};
use crate::front::Context;
use crate::source::Span;

/// Ordered, so that a sequence takes the greatest of its parts and a choice the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Flow {
    Continues,
    /// The text could not be read, and may have been a `return`.
    Unknown,
    Leaves,
}

/// Follows the statements of one block, and warns of the first that cannot run.
pub enum Reach {
    Open(Flow),
    LeftAt(Span),
    Reported,
}

impl Reach {
    pub const START: Self = Self::Open(Flow::Continues);

    /// Takes in the next statement.
    pub fn pass(&mut self, cx: &mut Context, statement: Span, flow: Flow) {
        *self = match *self {
            Self::Open(_) if flow == Flow::Leaves => Self::LeftAt(statement),
            Self::Open(so_far) => Self::Open(so_far.max(flow)),
            // A skipped statement has its error already.
            Self::LeftAt(exit) if flow != Flow::Unknown => {
                let warning = Diagnostic::new(Kind::UnreachableCode, "this code can never run")
                    .at(statement, "never reached")
                    .at(exit, "because control never gets past this");
                cx.report(warning);
                Self::Reported
            }
            _ => Self::Reported,
        };
    }

    pub fn flow(&self) -> Flow {
        match self {
            Self::Open(flow) => *flow,
            _ => Flow::Leaves,
        }
    }
}
