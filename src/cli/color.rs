//! When to use colour.

use std::env;
use std::io::IsTerminal;

use clap::ColorChoice;
use clap::builder::StyledStr;

/// The command line outranks `NO_COLOR`, which outranks `CLICOLOR_FORCE`.
pub fn is_colored(choice: ColorChoice, stream: &impl IsTerminal) -> bool {
    let variable = |name| env::var_os(name).filter(|value| !value.is_empty());
    let is = |name, value| variable(name).is_some_and(|actual| actual == value);
    match choice {
        ColorChoice::Always => true,
        ColorChoice::Never => false,
        ColorChoice::Auto if variable("NO_COLOR").is_some() => false,
        ColorChoice::Auto if variable("CLICOLOR_FORCE").is_some_and(|value| value != "0") => true,
        ColorChoice::Auto => stream.is_terminal() && !is("TERM", "dumb") && !is("CLICOLOR", "0"),
    }
}

/// A text of clap's, by the same rule as ours.
pub fn render(text: &StyledStr, choice: ColorChoice, stream: &impl IsTerminal) -> String {
    if is_colored(choice, stream) { text.ansi().to_string() } else { text.to_string() }
}
