//! One run of a case: what it should do, and the words for each way of doing otherwise.

use super::behaviour::{Behaviour, Run};
use super::case::Example;
use super::excerpt::{diff, errors, first_difference};
use super::expectation::Expectation;
use super::labels::{ExitLabel, Labels, typed};
use super::oracle::Oracle;
use super::verdict::{Fault, FaultKind, Work};

/// The codes of `EXIT`; higher ones are the interpreter's complaints about the code.
const PROGRAM_EXITS: std::ops::Range<i32> = 0..50;

pub struct Trial<'a> {
    /// Among the runs of the case.
    pub index: usize,
    pub example: &'a Example,
    pub input: Vec<u8>,
    pub is_labelled: bool,
    pub ours: Option<Behaviour>,
    pub expected: Expectation,
}

/// What an editor has added to an input is taken out, unless the test holds with it as it is.
fn meant_input(example: &Example, oracle: Option<&Oracle>) -> Vec<u8> {
    let typed = typed(&example.input);
    let holds = |oracle: &Oracle| {
        let ours = oracle.behaviour(&example.input);
        Expectation::new(&example.labels, Some(&ours)).allows(&ours)
    };
    if typed != example.input && oracle.is_some_and(holds) { example.input.clone() } else { typed }
}

impl<'a> Trial<'a> {
    pub fn new(index: usize, example: &'a Example, oracle: Option<&Oracle>) -> Self {
        let input = meant_input(example, oracle);
        let ours = oracle.map(|oracle| oracle.behaviour(&input));
        let is_outdated = oracle
            .zip(ours.as_ref())
            .is_some_and(|(oracle, ours)| oracle.outdates(&example.labels, &input, ours));
        let is_idle = example.labels.is_blank() && matches!(ours, Some(Behaviour::Rejected(_)));
        let labels = if is_outdated || is_idle { &Labels::default() } else { &example.labels };
        let expected = Expectation::new(labels, ours.as_ref());
        Self { index, example, input, is_labelled: !labels.is_empty(), ours, expected }
    }

    /// Whether neither a label nor ifjc says if the program is valid.
    pub fn is_exit_unknown(&self) -> bool {
        self.ours.is_none() && self.example.labels.is_blank()
    }

    pub fn is_exit_guessed(&self) -> bool {
        self.is_labelled && matches!(self.example.labels.exit, Some(ExitLabel::Guessed(_)))
    }

    pub fn our_run(&self) -> Option<&Run> {
        self.ours.as_ref()?.finished_run()
    }

    pub fn our_errors(&self) -> String {
        let report = self.ours.as_ref().and_then(Behaviour::rejection);
        report.map(|report| format!("ifjc says:\n{}", errors(report))).unwrap_or_default()
    }

    /// What ifjc would give, if the labels do not allow it.
    pub fn dissent(&self) -> Option<String> {
        let ours = self.ours.as_ref().filter(|ours| ours.limit().is_none())?;
        (!self.expected.allows(ours)).then(|| match ours {
            Behaviour::Rejected(report) => {
                format!("ifjc would reject the program with {}", report.exit_code())
            }
            Behaviour::Ran(run) => match self.expected.missed_output(run) {
                Some(label) if self.expected.endings.contains(run.exit_code) => {
                    format!("ifjc would print {}", first_difference(&label, &run.output))
                }
                _ => format!(
                    "ifjc would accept the program, and the run would exit with {}",
                    run.exit_code
                ),
            },
        })
    }

    pub fn rejected(&self, actual: i32, messages: &str) -> Result<(), Fault> {
        let codes = &self.expected.rejections;
        let (kind, duty) = match codes.first() {
            _ if codes.contains(actual) => return Ok(()),
            Some(expected) if !self.expected.endings.contains(0) => {
                (FaultKind::WrongExitCode { expected, actual }, format!("exit with {codes}"))
            }
            _ => (FaultKind::WronglyRejected { actual }, "accept the program".into()),
        };
        let reason = format!("the compiler exited with {actual}, but should {duty}");
        Err(Fault::new(kind, reason, messages.to_owned() + &self.our_errors()))
    }

    pub fn wrongly_accepted(&self) -> Fault {
        let codes = &self.expected.rejections;
        Fault::new(
            FaultKind::WronglyAccepted { expected: codes.first().unwrap_or_default() },
            format!("the compiler accepted the program, but should exit with {codes}"),
            self.our_errors(),
        )
    }

    /// A run that passes gives its work and ours.
    pub fn ran(&self, run: &Run) -> Result<Option<[Work; 2]>, Fault> {
        let (endings, actual) = (&self.expected.endings, run.exit_code);
        let missed = self.expected.missed_output(run);
        let may_end_so = self.is_exit_unknown() && PROGRAM_EXITS.contains(&actual);
        let (kind, reason) = match &run.stopped_by {
            _ if self.expected.is_for_compiler && !endings.contains(actual) => {
                let mut fault = self.wrongly_accepted();
                if !endings.is_empty() {
                    fault.details += &format!("the run exited with {actual}\n{}", run.messages);
                }
                return Err(fault);
            }
            Some((mishap, limit)) => {
                (FaultKind::RunStopped(*mishap), format!("the run was stopped: {limit}"))
            }
            None if !endings.contains(actual) && !may_end_so => (
                FaultKind::RunExited { actual },
                format!("the run exited with {actual}, but should exit with {endings}"),
            ),
            None if missed.is_some() => (FaultKind::OutputDiffers, "the output differs".into()),
            None => {
                return Ok(run.work.zip(self.our_run().and_then(|ours| ours.work)).map(Into::into));
            }
        };
        let difference = missed.map(|expected| diff(&expected, &run.output)).unwrap_or_default();
        Err(Fault::new(kind, reason, difference + &run.messages))
    }
}
