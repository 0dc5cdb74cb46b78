//! Self-contained web pages. They share the frame, the look and the panes of [`shell`].

pub mod explorer;
mod shell;
pub mod stepper;
