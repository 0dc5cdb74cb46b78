//! Spreads the cases over threads.

use std::io;
use std::panic::resume_unwind;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::{self, Builder};

use crate::cli::Failure;

/// What `work` makes of each item, in their order. After a failure no further item is begun.
pub fn map<'a, T: Sync, R: Send>(
    items: &'a [T],
    jobs: usize,
    work: impl Fn(&'a T) -> Result<R, Failure> + Sync,
) -> Result<Vec<R>, Failure> {
    let next = AtomicUsize::new(0);
    let take = || {
        let index = next.fetch_add(1, Ordering::Relaxed);
        let result = work(items.get(index)?);
        Some((index, result.inspect_err(|_| next.store(items.len(), Ordering::Relaxed))))
    };
    let job = || std::iter::from_fn(&take).collect::<Vec<_>>();
    let results = thread::scope(|scope| {
        let threads = (0..jobs.min(items.len())).map(|_| Builder::new().spawn_scoped(scope, job));
        let threads = threads.collect::<io::Result<Vec<_>>>()?.into_iter();
        Ok(threads
            .flat_map(|job| job.join().unwrap_or_else(|panic| resume_unwind(panic)))
            .collect())
    });
    let mut results: Vec<_> = results
        .map_err(|error: io::Error| Failure::Usage(format!("cannot start the jobs: {error}")))?;
    results.sort_by_key(|&(index, _)| index);
    results.into_iter().map(|(_, result)| result).collect()
}

#[cfg(test)]
mod tests {
    use std::sync::{Barrier, Mutex};

    use super::*;

    #[test]
    fn jobs_run_at_once_and_results_keep_their_order() {
        let both = Barrier::new(2);
        let double = |number: &u32| {
            both.wait();
            Ok(2 * number)
        };
        assert_eq!(map(&[1, 2, 3, 4, 5, 6], 2, double).ok(), Some(vec![2, 4, 6, 8, 10, 12]));
    }

    #[test]
    fn a_failure_stops_the_work() {
        let begun = Mutex::new(Vec::new());
        let fail_at_two = |&number: &u32| {
            begun.lock().expect("no job panics").push(number);
            if number == 2 { Err(Failure::Usage("two".into())) } else { Ok(()) }
        };
        assert!(map(&[1, 2, 3], 1, fail_at_two).is_err());
        assert_eq!(begun.into_inner().ok(), Some(vec![1, 2]));
    }
}
