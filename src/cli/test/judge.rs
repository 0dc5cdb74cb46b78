//! Gives a case to the compiler, runs the code, and says what came of it.

use std::time::Instant;

use clap::Args;
use ifjc::{Program, Source};

use super::Limits;
use super::behaviour::{Behaviour, Run};
use super::case::{Case, Obstacle};
use super::excerpt::{errors, messages};
use super::labels::NAMED_CODE;
use super::oracle::Oracle;
use super::process::{Ending, Tool};
use super::trial::Trial;
use super::verdict::{Category, Fault, FaultKind, Judged, Skip, Verdict, Work};
use crate::cli::Failure;

/// What is tested, and how.
#[derive(Args, Clone)]
pub struct Judge {
    /// The compiler to test; it is split into words and started without a shell [default: check
    /// ifjc against the labels]
    #[arg(long, value_name = "COMMAND")]
    pub compiler: Option<Tool>,

    /// Run the code with this command, which gets the code's file as its last argument [default:
    /// our own machine]
    #[arg(long, value_name = "COMMAND", requires = "compiler")]
    pub interpreter: Option<Tool>,

    /// Skip the programs that need an extension which the compiler lacks, instead of expecting
    /// their rejection
    #[arg(long)]
    pub skip_unsupported: bool,

    #[command(flatten)]
    pub limits: Limits,
}

/// What came of one run.
type Finding = Result<Option<[Work; 2]>, Fault>;

impl Judge {
    /// Fails only if the compiler or the interpreter cannot be started.
    pub fn judge(&self, case: &Case) -> Result<Judged, Failure> {
        let start = Instant::now();
        let oracle = Oracle::of(case, self.limits).map(|oracle| {
            if self.compiler.is_none() { oracle.with_declared_extensions() } else { oracle }
        });
        let examples = case.runs.iter().enumerate().filter(|_| case.obstacle.is_none());
        let trials: Vec<_> =
            examples.map(|(index, example)| Trial::new(index, example, oracle.as_ref())).collect();
        let category = trials.first().map_or(Category::Run, |trial| trial.expected.category());
        let dissent = trials.iter().find_map(Trial::dissent);
        let verdict = match &case.obstacle {
            Some(Obstacle::NotMeant(reason)) => Verdict::Skipped(Skip::Extension, reason.clone()),
            Some(Obstacle::Unreadable(reason)) => {
                Verdict::Failed(Fault::new(FaultKind::Unreadable, reason, ""))
            }
            None => self.verdict(case, oracle.as_ref(), &trials)?,
        };
        let is_tried = self.compiler.is_some() && !matches!(verdict, Verdict::Skipped(..));
        let dissent = dissent.filter(|_| is_tried);
        Ok(Judged { case: case.clone(), category, verdict, dissent, time: start.elapsed() })
    }

    fn verdict(
        &self,
        case: &Case,
        oracle: Option<&Oracle>,
        all: &[Trial],
    ) -> Result<Verdict, Failure> {
        let trials = match self.decidable(all) {
            Ok(trials) => trials,
            Err(reason) => return Ok(Verdict::Skipped(Skip::NoExpectation, reason)),
        };
        // A label that asks for the rejection makes it a test of the base language.
        let is_wanted = trials.iter().any(|trial| trial.is_labelled && trial.dissent().is_none());
        let missing = || oracle.filter(|_| !is_wanted)?.missing_extensions();
        if let Some(missing) = self.skip_unsupported.then(missing).flatten() {
            return Ok(Verdict::Skipped(Skip::Extension, format!("it needs {missing}")));
        }
        let mut verdict = match &self.compiler {
            Some(compiler) => self.try_compiler(compiler, case, &trials)?,
            None => try_each(case, &trials, |trial| Ok(try_ifjc(trial)))?,
        };
        if let (Verdict::Failed(fault), Some(oracle)) = (&mut verdict, oracle) {
            let is_refusal = matches!(
                fault.kind,
                FaultKind::WronglyRejected { .. } | FaultKind::WrongExitCode { .. }
            );
            if let Some(missing) = oracle.missing_extensions() {
                fault.reason += &format!(" (it needs {missing}, which you left out)");
            } else if let Some(used) = is_refusal.then(|| oracle.used_extensions()).flatten() {
                fault.reason += &format!(" (it uses {used})");
            }
        }
        Ok(verdict)
    }

    /// The runs of which it is known what they should do, or why there is none.
    fn decidable<'a>(&self, all: &'a [Trial<'a>]) -> Result<Vec<&'a Trial<'a>>, String> {
        let has_labels = all.iter().any(|trial| trial.is_labelled);
        let is_decidable = |trial: &&Trial| match (&trial.ours, &self.compiler) {
            (None, None) => false,
            (None, _) | (_, None) => trial.is_labelled,
            // The labels of the other runs may say that the program is valid.
            (Some(Behaviour::Rejected(_)), _) => trial.is_labelled || !has_labels,
            (Some(ours), _) => trial.is_labelled || ours.limit().is_none(),
        };
        let trials: Vec<_> = all.iter().filter(is_decidable).collect();
        match all.first().and_then(|trial| trial.ours.as_ref()).map(Behaviour::limit) {
            _ if !trials.is_empty() => Ok(trials),
            None if has_labels => Err("ifjc does not know its language".into()),
            None => Err("it has no labels, and ifjc does not know its language".into()),
            Some(Some(limit)) => Err(format!("our own run does not end: {limit}")),
            Some(None) => Err("it has no labels".into()),
        }
    }

    fn try_compiler(
        &self,
        compiler: &Tool,
        case: &Case,
        trials: &[&Trial],
    ) -> Result<Verdict, Failure> {
        let compiled = compiler.run(None, &case.source, self.limits)?;
        let is_rejected = matches!(compiled.ending, Ending::Exit(code) if code != 0);
        if is_rejected && trials.iter().all(|trial| trial.is_exit_unknown()) {
            let reason = "it was rejected, and an empty output does not say whether that is right";
            return Ok(Verdict::Skipped(Skip::NoExpectation, reason.into()));
        }
        let said = messages(&compiled.stderr);
        let mut verdict = try_each(case, trials, |trial| match &compiled.ending {
            Ending::Abnormal(mishap, what) => {
                let reason = format!("the compiler {what}");
                Ok(Err(Fault::new(FaultKind::Compiler(*mishap), reason, &said)))
            }
            Ending::Exit(0) => self.try_code(case, &compiled.stdout, trial),
            Ending::Exit(code) => Ok(trial.rejected(*code, &said).map(|()| None)),
        })?;
        if let Verdict::Failed(fault) = &mut verdict {
            fault.code = compiled.stdout;
        }
        Ok(verdict)
    }

    fn try_code(&self, case: &Case, code: &[u8], trial: &Trial) -> Result<Finding, Failure> {
        if trial.expected.endings.is_empty() {
            return Ok(Err(trial.wrongly_accepted()));
        }
        let input = &trial.input;
        let run = match &self.interpreter {
            Some(interpreter) => Ok(interpreter.run(Some(code), input, self.limits)?.into()),
            None => load(case, code).map(|program| Run::of(&program, input, self.limits)),
        };
        Ok(match run {
            Ok(run) => trial.ran(&run),
            Err(_) if trial.expected.is_for_compiler => Err(trial.wrongly_accepted()),
            Err(fault) => Err(fault),
        })
    }
}

/// In a language that we lack, the header alone says which dialect the code is in.
pub fn load(case: &Case, code: &[u8]) -> Result<Program, Fault> {
    let options = case.options.clone().unwrap_or_default();
    let loaded = ifjc::load(&Source::new("<generated code>", code), &options);
    match loaded.program {
        None => {
            let details = errors(&loaded.report);
            Err(Fault::new(FaultKind::MalformedCode, "the generated code is malformed", details))
        }
        Some(program) if case.options.is_some() && !program.targets(options.language) => {
            let reason = "the generated code has the header of another year";
            Err(Fault::new(FaultKind::WrongHeader, reason, ""))
        }
        Some(program) => Ok(program),
    }
}

fn try_ifjc(trial: &Trial) -> Finding {
    match &trial.ours {
        Some(Behaviour::Rejected(report)) => {
            trial.rejected(report.exit_code().into(), "").map(|()| None)
        }
        Some(Behaviour::Ran(run)) => trial.ran(run),
        None => Ok(None),
    }
}

/// The first run that fails decides.
fn try_each(
    case: &Case,
    trials: &[&Trial],
    attempt: impl Fn(&Trial) -> Result<Finding, Failure>,
) -> Result<Verdict, Failure> {
    let mut work = Vec::new();
    for trial in trials {
        match attempt(trial)? {
            Ok(more) => work.extend(more),
            Err(mut fault) => {
                (fault.run, fault.input) = (trial.index, trial.input.clone());
                if case.runs.len() > 1 {
                    fault.reason = format!("with {}, {}", trial.example.name, fault.reason);
                }
                if trial.is_exit_guessed() && fault.kind.is_about_exit_code() {
                    fault.reason += &format!(" ({NAMED_CODE})");
                }
                return Ok(Verdict::Failed(fault));
            }
        }
    }
    Ok(Verdict::Passed(work))
}
