//! Recursion that no input can overflow.

/// Runs one level of a recursion over a tree, on a new piece of stack if this one is running
/// out. A chain of operators makes a tree as deep as the chain is long.
#[inline]
pub fn deep<R>(level: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(128 << 10, 4 << 20, level)
}
