//! The answer when clap returns no arguments: to a bad command line, `--help` or `--version`.

use std::{env, io};

use clap::{ColorChoice, ValueEnum};

use super::color;
use super::failure::{Failure, USAGE};
use super::files;
use super::options::{MessageFormat, log};

/// Prints the answer, and returns the exit code.
pub fn answer(error: &clap::Error) -> u8 {
    let format = option("--message-format").unwrap_or(MessageFormat::Human);
    let choice = option("--color").unwrap_or(ColorChoice::Auto);
    if !error.use_stderr() {
        let printed = files::print(&color::render(&error.render(), choice, &io::stdout()));
        return printed.map_or_else(|failure| failure.report(format), |()| 0);
    }
    if format == MessageFormat::Json {
        return Failure::Usage(one_line(error)).report(format);
    }
    log(&color::render(&error.render(), choice, &io::stderr()));
    // clap's own code for this is 2, which here means a syntax error.
    USAGE
}

/// The last valid value of an option. clap stops at the first mistake, so it cannot be asked.
fn option<T: ValueEnum>(name: &str) -> Option<T> {
    let words = env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned());
    let words: Vec<_> = words.take_while(|word| word != "--").collect();
    words.iter().enumerate().rev().find_map(|(index, word)| {
        let value = match word.strip_prefix(name)? {
            "" => words.get(index + 1)?,
            rest => rest.strip_prefix('=')?,
        };
        T::from_str(value, false).ok()
    })
}

/// The mistake and clap's tips, without the paragraphs on usage that follow them.
fn one_line(error: &clap::Error) -> String {
    let text = error.to_string();
    let paragraphs = text.strip_prefix("error: ").unwrap_or(&text).split("\n\n");
    paragraphs
        .take_while(|paragraph| !paragraph.starts_with("Usage:"))
        .filter(|paragraph| !paragraph.starts_with("For more information"))
        .map(|paragraph| paragraph.lines().map(str::trim).collect::<Vec<_>>().join(" "))
        .collect::<Vec<_>>()
        .join("; ")
}
