//! Facts about the graphs. Nothing here changes them, and each result is stale once a pass does.

mod calls;
mod counter;
mod dominators;
mod flow;
mod loops;
mod nilable;
mod scoped;

pub use calls::CallGraph;
pub use counter::{Counter, Definitions, increment};
pub use dominators::Dominators;
pub use flow::Flow;
pub use loops::{Loop, Loops};
pub use nilable::Nilable;
pub use scoped::Scoped;
