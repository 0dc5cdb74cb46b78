//! What ifjc makes of a case, and which extensions that depends on.

use ifjc::{Extension, Extensions, Options, Source};

use super::Limits;
use super::behaviour::{Behaviour, Run};
use super::case::Case;
use super::expectation::Expectation;
use super::labels::Labels;

/// Enough errors for the one that sets the exit code to be among them.
const MAX_ERRORS: usize = 1000;

pub struct Oracle {
    source: Source,
    options: Options,
    /// The extensions that the program was written for.
    usual: Extensions,
    limits: Limits,
}

impl Oracle {
    /// There is none for a language that we lack.
    pub fn of(case: &Case, limits: Limits) -> Option<Self> {
        let (source, mut options) = (case.decoded(), case.options.clone()?);
        options.max_errors = MAX_ERRORS;
        let usual = Extensions::declared_in(&source, options.language).unwrap_or(Extensions::ALL);
        Some(Self { source, options, usual, limits })
    }

    /// Lets a comment in the program choose the extensions.
    pub fn with_declared_extensions(mut self) -> Self {
        let declared = Extensions::declared_in(&self.source, self.options.language);
        self.usual = declared.unwrap_or(self.options.extensions);
        self.options.extensions = self.usual;
        self
    }

    pub fn behaviour(&self, input: &[u8]) -> Behaviour {
        self.behaviour_with(self.options.extensions, self.limits, input)
    }

    /// Labels that only record what ifjc does by default, as those of the samples do, say nothing
    /// about other extensions or another width.
    pub fn outdates(&self, labels: &Labels, input: &[u8], ours: &Behaviour) -> bool {
        let is_unusual = self.usual != self.options.extensions || self.limits.int32;
        let records = |behaviour| Expectation::new(labels, Some(behaviour)).allows(behaviour);
        if !is_unusual || labels.is_empty() || records(ours) {
            return false;
        }
        let limits = Limits { int32: false, ..self.limits };
        let usual = self.behaviour_with(self.usual, limits, input);
        Expectation::new(labels, Some(&usual)).allows(&usual)
    }

    /// The extensions that the program needs and the compiler lacks, in words.
    pub fn missing_extensions(&self) -> Option<String> {
        self.needed_beyond(self.options.extensions, self.usual)
    }

    /// The extensions that the program needs and the compiler is said to have, in words.
    pub fn used_extensions(&self) -> Option<String> {
        self.needed_beyond(Extensions::NONE, self.options.extensions)
    }

    fn needed_beyond(&self, fewer: Extensions, more: Extensions) -> Option<String> {
        let known = self.options.language.extensions().iter().copied();
        let all = known.filter(|&one| fewer.contains(one) || more.contains(one));
        let extra: Vec<_> = all.clone().filter(|&one| !fewer.contains(one)).collect();
        if extra.is_empty() {
            return None;
        }
        let (poor, rich) = (self.exit_code(fewer), self.exit_code(all.clone().collect()));
        if poor == 0 || poor == rich {
            return None;
        }
        let matters = |one: &&Extension| {
            self.exit_code(all.clone().filter(|other| other != *one).collect()) != rich
        };
        let names: Vec<_> = extra.iter().filter(matters).map(Extension::to_string).collect();
        Some(match names.as_slice() {
            // Any of several would do.
            [] => "an extension".into(),
            [name] => format!("the extension {name}"),
            _ => format!("the extensions {}", names.join(", ")),
        })
    }

    fn exit_code(&self, extensions: Extensions) -> u8 {
        ifjc::check(&self.source, &self.options_with(extensions)).exit_code()
    }

    fn behaviour_with(&self, extensions: Extensions, limits: Limits, input: &[u8]) -> Behaviour {
        let compilation = ifjc::compile(&self.source, &self.options_with(extensions));
        match compilation.program {
            Some(program) => Behaviour::Ran(Run::of(&program, input, limits)),
            None => Behaviour::Rejected(compilation.report.without_warnings()),
        }
    }

    fn options_with(&self, extensions: Extensions) -> Options {
        let mut options = self.options.clone();
        options.extensions = extensions;
        options
    }
}
