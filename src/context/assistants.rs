//! The threads that work beside the calling one.
//!
//! They form a pool, start when there is work for them, and sleep between calls. In two cases the
//! pool cannot be used, and threads are started for the one call instead:
//!
//! - The caller is itself a worker of a rayon pool. While it waited for ours, rayon would have it
//!   run the caller's other jobs, which may want a lock or a context that it already holds.
//! - The process has forked. The child has the pool's memory, but none of its threads.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, OnceLock};

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::cancel::{self, Check};
use crate::error::{Error, Result};

/// How long a thread that waits for its assistants sleeps between two such looks.
#[cfg(feature = "rayon")]
const WAIT_BETWEEN_CHECKS: std::time::Duration = std::time::Duration::from_millis(10);

#[derive(Default)]
pub struct Assistants {
    /// How many there may be.
    count: usize,
    /// Those that have started, and the process in which they run.
    pool: Mutex<Option<(Arc<ThreadPool>, u32)>>,
}

/// What each thread does. Its argument says whether another thread has failed.
type Work<'a> = &'a (dyn Fn(&dyn Fn() -> bool) -> Result<()> + Sync);

impl Assistants {
    pub const fn new(count: usize) -> Self {
        Self { count, pool: Mutex::new(None) }
    }

    pub fn count(&self) -> usize {
        self.count
    }

    /// A pool of at least `needed` threads, if this thread can use one and the system grants it.
    fn pool(&self, needed: usize) -> Option<Arc<ThreadPool>> {
        let (mut slot, process) = (self.pool.lock().ok()?, std::process::id());
        let has_forked = slot.as_ref().is_some_and(|(_, owner)| *owner != process);
        if has_forked || rayon::current_thread_index().is_some() {
            return None;
        }
        if slot.as_ref().is_none_or(|(pool, _)| pool.current_num_threads() < needed) {
            // A pool cannot grow, so it is replaced. Rounding up makes that rare.
            let threads = needed.next_power_of_two().min(self.count);
            *slot =
                Some((ThreadPoolBuilder::new().num_threads(threads).build().ok()?.into(), process));
        }
        slot.as_ref().map(|(pool, _)| Arc::clone(pool))
    }

    /// Has each that has started call `chore`, and does not wait for it.
    pub fn ask(&mut self, chore: fn()) {
        if let Ok(Some((pool, owner))) = self.pool.get_mut()
            && *owner == std::process::id()
        {
            pool.spawn_broadcast(move |_| chore());
        }
    }

    /// Runs `work` on the calling thread and on up to `count` others at once, and returns the first
    /// error. That error cancels the others.
    ///
    /// Only the calling thread knows whether the user has cancelled, so it keeps asking as it waits.
    pub fn run(&self, count: usize, work: Work<'_>) -> Result<()> {
        let (failure, failed) = (OnceLock::new(), Arc::new(AtomicBool::new(false)));
        let fail = |error| {
            failure.get_or_init(|| error);
            failed.store(true, Relaxed);
        };
        let work = || work(&|| failed.load(Relaxed)).unwrap_or_else(fail);
        // Nothing is sent. The channel closes when the last assistant drops its sender.
        let (working, all_done) = mpsc::channel::<()>();
        let check = Check::of_flag(Arc::clone(&failed));
        let assist = |_working| {
            let _watch = check.watch();
            work();
        };
        let assistants = std::iter::repeat_n(working, count).map(|working| move || assist(working));
        let work_and_wait = || {
            work();
            while all_done.recv_timeout(WAIT_BETWEEN_CHECKS) == Err(RecvTimeoutError::Timeout) {
                if !failed.load(Relaxed) && cancel::should_stop() {
                    fail(Error::Cancelled);
                }
            }
        };
        match self.pool(count) {
            Some(pool) => pool.in_place_scope(|scope| {
                assistants.for_each(|assist| scope.spawn(move |_| assist()));
                work_and_wait();
            }),
            None => std::thread::scope(|scope| {
                // If the system refuses a thread, the others do its jobs.
                let start = |assist| std::thread::Builder::new().spawn_scoped(scope, assist);
                assistants.map(start).take_while(|thread| thread.is_ok()).for_each(drop);
                work_and_wait();
            }),
        }
        failure.into_inner().map_or(Ok(()), Err)
    }
}

impl Drop for Assistants {
    fn drop(&mut self) {
        // Ending a pool takes its locks, which a fork may have left locked for ever.
        if let Ok(slot) = self.pool.get_mut() {
            std::mem::forget(slot.take_if(|(_, owner)| *owner != std::process::id()));
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::AtomicUsize;

    use super::*;

    fn count_runs(assistants: &Assistants, count: usize) -> usize {
        let runs = AtomicUsize::new(0);
        let work: Work<'_> = &|_| {
            runs.fetch_add(1, Relaxed);
            Ok(())
        };
        assistants.run(count, work).unwrap();
        runs.into_inner()
    }

    #[test]
    fn threads_start_when_there_is_work_for_them() {
        let assistants = Assistants::new(1000);
        let started = || {
            let pool = assistants.pool.lock().unwrap();
            pool.as_ref().map_or(0, |(pool, _)| pool.current_num_threads())
        };
        assert_eq!(started(), 0);
        for (count, expected) in [(1, 1), (3, 4), (2, 4)] {
            assert_eq!(count_runs(&assistants, count), count + 1);
            assert_eq!(started(), expected);
        }
    }

    /// A pool whose one thread is kept busy, and that names another process, is what a child has.
    #[test]
    fn jobs_do_not_wait_for_the_threads_of_another_process() {
        let assistants = Assistants::new(1);
        let (release, wait) = mpsc::channel::<()>();
        assistants.pool(1).unwrap().spawn(move || wait.recv().unwrap_or_default());
        assistants.pool.lock().unwrap().as_mut().unwrap().1 += 1;
        assert_eq!(count_runs(&assistants, 1), 2);
        drop(release);
    }

    #[test]
    fn a_caller_that_only_waits_still_cancels_its_assistants() {
        let caller = std::thread::current().id();
        let _watch = Check::new(Arc::new(|| true)).watch();
        let result = Assistants::new(1).run(1, &|_| {
            while std::thread::current().id() != caller {
                cancel::poll(1000)?;
            }
            Ok(())
        });
        assert_eq!(result, Err(Error::Cancelled));
    }
}
