//! What a run should do: what its labels say, and otherwise what ifjc does.

use super::behaviour::{Behaviour, Run};
use super::labels::{Codes, ExitLabel, Labels, decoded};
use super::verdict::Category;

pub struct Expectation {
    /// The codes with which the compiler may reject the program.
    pub rejections: Codes,
    /// The codes with which the run may end; none if the program has to be rejected.
    pub endings: Codes,
    output: Output,
    /// Where either stage may give the code, whether the compiler is the one that should.
    pub is_for_compiler: bool,
}

enum Output {
    Any,
    Labelled(Vec<u8>),
    /// It says nothing about a run that rightly ends in another way.
    Ours {
        bytes: Vec<u8>,
        exit_code: i32,
    },
}

impl Expectation {
    /// There is no behaviour of `ours` in a language that we lack.
    pub fn new(labels: &Labels, ours: Option<&Behaviour>) -> Self {
        let run = ours.and_then(Behaviour::finished_run);
        let rejection = ours.and_then(Behaviour::rejection).map(|report| report.exit_code());
        let our_ending = Codes::one(run.and_then(|run| run.exit_code.try_into().ok()).unwrap_or(0));
        let prints = labels.output.as_ref().is_some_and(|output| !decoded(output).is_empty());
        let none = Codes::default;
        let (rejections, endings) = match (&labels.exit, rejection) {
            // A program that prints before its error has to get that far.
            (Some(ExitLabel::Either(codes) | ExitLabel::Guessed(codes)), _)
                if prints && run.is_some_and(|run| codes.errors().contains(run.exit_code)) =>
            {
                (none(), codes.clone())
            }
            (Some(ExitLabel::Either(codes) | ExitLabel::Guessed(codes)), _) => {
                (codes.errors(), codes.clone())
            }
            (Some(ExitLabel::Staged { compiler, run }), _) if compiler.contains(0) => {
                (compiler.errors(), run.clone().unwrap_or(our_ending))
            }
            (Some(ExitLabel::Staged { compiler, .. }), _) => (compiler.clone(), none()),
            (None, Some(code)) if labels.output.is_none() => (Codes::one(code), none()),
            (None, _) => (none(), our_ending),
        };
        let output = match (&labels.output, run) {
            (Some(stored), _) => Output::Labelled(stored.clone()),
            (None, Some(run)) => {
                Output::Ours { bytes: run.output.clone(), exit_code: run.exit_code }
            }
            (None, None) => Output::Any,
        };
        let should_run = endings.contains(0)
            || run.is_some_and(|run| endings.contains(run.exit_code))
            || (prints && rejection.is_none() && !endings.is_empty());
        let is_for_compiler = !rejections.is_empty() && !should_run;
        Self { rejections, endings, output, is_for_compiler }
    }

    pub fn category(&self) -> Category {
        match self.rejections.first().filter(|_| self.is_for_compiler) {
            None => Category::Run,
            Some(1) => Category::Lexical,
            Some(2) => Category::Syntax,
            Some(_) => Category::Semantic,
        }
    }

    /// What the run should have printed, unless it did.
    pub fn missed_output(&self, run: &Run) -> Option<Vec<u8>> {
        let expected = match &self.output {
            Output::Any => return None,
            Output::Labelled(stored) if *stored == run.output => return None,
            Output::Labelled(stored) => decoded(stored),
            Output::Ours { exit_code, .. }
                if *exit_code != run.exit_code && self.endings.contains(run.exit_code) =>
            {
                return None;
            }
            Output::Ours { bytes, .. } => bytes.clone(),
        };
        (expected != run.output).then_some(expected)
    }

    pub fn allows(&self, behaviour: &Behaviour) -> bool {
        match behaviour {
            Behaviour::Rejected(report) => self.rejections.contains(report.exit_code()),
            Behaviour::Ran(run) => {
                self.endings.contains(run.exit_code) && self.missed_output(run).is_none()
            }
        }
    }
}
