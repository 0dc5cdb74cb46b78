//! The options that all commands share.

use std::borrow::Cow;
use std::io::{IsTerminal, Write};
use std::path::Path;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ColorChoice, ValueEnum};
use ifjc::{Extension, Extensions, Format, Language, Options, Report};

use super::{Advice, Failure, color};

#[derive(Args)]
#[command(next_help_heading = "Options for every command")]
pub struct Common {
    /// The source language [default: by the file's ending, otherwise ifj20]
    #[arg(long, global = true, value_name = "NAME", ignore_case = true, value_parser = one_of(Language::all()))]
    lang: Option<Language>,

    /// The extensions that are on: all, none, or names separated by commas
    #[arg(long, global = true, value_name = "LIST", default_value = "all")]
    extensions: String,

    /// Optimise the generated code
    #[arg(short = 'O', long, global = true)]
    optimize: bool,

    /// The form of errors and warnings, which always go to stderr
    #[arg(long, global = true, value_name = "FORMAT", default_value = "human")]
    pub message_format: MessageFormat,

    /// When to use colour; auto means on a terminal, and heeds NO_COLOR and CLICOLOR_FORCE
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    pub color: ColorChoice,

    /// Show at most this many errors, and count the rest; 0 shows all
    #[arg(long, global = true, value_name = "N", default_value_t = 100)]
    max_errors: usize,

    /// Show errors only
    #[arg(long, global = true)]
    no_warnings: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum MessageFormat {
    Human,
    Short,
    Json,
}

/// Accepts the name of any of `values`.
pub fn one_of<T>(values: &'static [T]) -> impl TypedValueParser<Value = T>
where
    T: Copy + Send + Sync + Into<&'static str>,
{
    PossibleValuesParser::new(values.iter().map(|&value| value.into())).try_map(|name| {
        values
            .iter()
            .copied()
            .find(|&value| name.eq_ignore_ascii_case(value.into()))
            .ok_or("unknown")
    })
}

impl Common {
    pub fn language(&self, path: Option<&Path>) -> Language {
        self.named_language(path).unwrap_or_default()
    }

    /// The language, if the command line or the file's ending says it.
    pub fn named_language(&self, path: Option<&Path>) -> Option<Language> {
        self.lang.or(path.and_then(Language::of_path))
    }

    /// The library's options for a file, or for stdin.
    pub fn options(&self, path: Option<&Path>) -> Result<Options, Failure> {
        self.options_in(self.language(path))
    }

    pub fn options_in(&self, language: Language) -> Result<Options, Failure> {
        Ok(self.options_with(language, parse_extensions(&self.extensions, language)?))
    }

    /// For a command that sees several languages, so that an extension need only be of one.
    pub fn shared_extensions(&self) -> Result<Extensions, Failure> {
        match self.lang {
            Some(language) => parse_extensions(&self.extensions, language),
            None => {
                let mut known: Vec<_> = Language::all()
                    .iter()
                    .flat_map(|language| language.extensions())
                    .copied()
                    .collect();
                known.sort_by_key(Extension::to_string);
                known.dedup();
                parse_among(&self.extensions, &known, "ifjc")
            }
        }
    }

    pub fn options_with(&self, language: Language, extensions: Extensions) -> Options {
        let mut options = Options::default();
        options.language = language;
        options.extensions = extensions;
        options.optimize = self.optimize;
        options.max_errors = self.max_errors();
        options
    }

    pub fn shows_warnings(&self) -> bool {
        !self.no_warnings
    }

    pub fn max_errors(&self) -> usize {
        if self.max_errors == 0 { usize::MAX } else { self.max_errors }
    }

    /// Writes a report to stderr, and returns its exit code.
    pub fn show(&self, report: &Report, advice: Advice) -> u8 {
        self.show_diagnostics(report);
        self.show_summary(report, advice);
        report.exit_code()
    }

    pub fn show_diagnostics(&self, report: &Report) {
        let format = match self.message_format {
            MessageFormat::Human if self.is_colored(&std::io::stderr()) => Format::Colored,
            MessageFormat::Human => Format::Human,
            MessageFormat::Short => Format::Short,
            MessageFormat::Json => Format::Json,
        };
        log(&self.visible(report).render_diagnostics(format));
    }

    /// Only the human form has a summary.
    pub fn show_summary(&self, report: &Report, advice: Advice) {
        if self.message_format == MessageFormat::Human
            && let Some(summary) = self.visible(report).summary_line()
        {
            let advice = advice.on(report).map(|advice| format!("; {advice}"));
            log(&format!("{summary}{}\n", advice.unwrap_or_default()));
        }
    }

    fn visible<'a>(&self, report: &'a Report) -> Cow<'a, Report> {
        match self.no_warnings {
            true => Cow::Owned(report.clone().without_warnings()),
            false => Cow::Borrowed(report),
        }
    }

    pub fn is_colored(&self, stream: &impl IsTerminal) -> bool {
        color::is_colored(self.color, stream)
    }
}

/// Writes to stderr. If that is closed, the exit code still has to come out right.
pub fn log(text: &str) {
    let _ = std::io::stderr().write_all(text.as_bytes());
}

fn parse_extensions(list: &str, language: Language) -> Result<Extensions, Failure> {
    parse_among(list, language.extensions(), &language.to_string())
}

fn parse_among(list: &str, known: &[Extension], owner: &str) -> Result<Extensions, Failure> {
    Extensions::parse(list, known).map_err(|name| {
        let known: Vec<_> = known.iter().map(Extension::to_string).collect();
        let known = known.join(", ");
        Failure::Usage(format!(
            "{owner} has no extension {name:?}; choose all, none, or from {known}"
        ))
    })
}
