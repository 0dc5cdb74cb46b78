//! Self-contained web pages.

pub mod explorer;
