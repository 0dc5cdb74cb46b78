//! Shortens the wait for a compiler that is known to hang, and has to be tried many times.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use super::case::Case;
use super::judge::Judge;
use super::verdict::{FaultKind, Judged, Mishap};
use crate::cli::Failure;

/// A case gets so many times as long as the slowest one that ended, in whole ticks.
const MARGIN: u64 = 10;
const TICK_MILLISECONDS: u64 = 250;

pub struct Paced<'a> {
    pub patient: &'a Judge,
    has_hung: AtomicBool,
    /// In milliseconds, and 0 until a case has ended.
    slowest: AtomicU64,
}

impl<'a> Paced<'a> {
    /// It learns from the cases that were judged `before`.
    pub fn new(patient: &'a Judge, before: &[Judged]) -> Self {
        let paced = Self { patient, has_hung: AtomicBool::new(false), slowest: AtomicU64::new(0) };
        before.iter().for_each(|judged| paced.learn(judged));
        paced
    }

    pub fn judge(&self, case: &Case) -> Result<Judged, Failure> {
        let mut judge = self.patient.clone();
        if let (true, slowest @ 1..) = (self.has_hung.load(Relaxed), self.slowest.load(Relaxed)) {
            let enough =
                Duration::from_millis((MARGIN * slowest).next_multiple_of(TICK_MILLISECONDS));
            judge.limits.timeout = judge.limits.timeout.min(enough);
        }
        judge.judge(case).inspect(|judged| self.learn(judged))
    }

    fn learn(&self, judged: &Judged) {
        if is_hang(judged) {
            self.has_hung.store(true, Relaxed);
        } else if judged.skip().is_none() {
            self.slowest.fetch_max(judged.time.as_millis() as u64 + 1, Relaxed);
        }
    }
}

pub fn is_hang(judged: &Judged) -> bool {
    let kind = judged.fault().map(|fault| fault.kind);
    matches!(
        kind,
        Some(FaultKind::Compiler(Mishap::Timeout) | FaultKind::RunStopped(Mishap::Timeout))
    )
}
