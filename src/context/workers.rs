//! Sharing independent jobs among threads, where the caller has asked for any.
//!
//! The calling thread works too, beside a pool of *assistants* that sleep between calls. In two
//! cases the pool cannot be used, and threads are started for the one call instead:
//!
//! - The caller is itself a worker of a rayon pool. While it waited for ours, rayon would have it
//!   run the caller's other jobs, which may want a lock or a context that it already holds.
//! - The process has forked. The child has the pool's memory, but none of its threads.

#[cfg(feature = "rayon")]
use crate::error::Error;
use crate::error::Result;

/// The calling thread and its assistants.
#[derive(Default)]
pub struct Workers {
    #[cfg(feature = "rayon")]
    assistants: Option<Assistants>,
}

#[cfg(feature = "rayon")]
struct Assistants {
    pool: rayon::ThreadPool,
    /// The process in which the pool's threads run.
    process: u32,
}

#[cfg(feature = "rayon")]
impl Assistants {
    fn are_in_this_process(&self) -> bool {
        self.process == std::process::id()
    }

    /// Runs `work` on each of the `shares` at once, the first on the calling thread. A share is
    /// skipped if the system refuses its thread.
    fn run<T: Send>(&self, mut shares: impl Iterator<Item = T>, work: impl Fn(T) + Sync) {
        let (own, work) = (shares.next(), &work);
        if self.are_in_this_process() && rayon::current_thread_index().is_none() {
            self.pool.in_place_scope(|scope| {
                shares.for_each(|share| scope.spawn(move |_| work(share)));
                own.map(work);
            });
        } else {
            std::thread::scope(|scope| {
                for share in shares {
                    let _ = std::thread::Builder::new().spawn_scoped(scope, move || work(share));
                }
                own.map(work);
            });
        }
    }
}

#[cfg(feature = "rayon")]
impl Drop for Workers {
    fn drop(&mut self) {
        // Ending a pool takes its locks, which a fork may have left locked for ever.
        std::mem::forget(self.assistants.take_if(|pool| !pool.are_in_this_process()));
    }
}

impl Workers {
    /// `count` threads in all.
    #[cfg(feature = "rayon")]
    pub fn new(count: usize) -> Result<Self> {
        if count <= 1 {
            return Ok(Self::default());
        }
        let pool = rayon::ThreadPoolBuilder::new().num_threads(count - 1).build();
        let pool = pool.map_err(|error| Error::Threads { count, reason: error.to_string() })?;
        Ok(Self { assistants: Some(Assistants { pool, process: std::process::id() }) })
    }

    /// These, or the calling thread alone where waking others would cost more than it saves.
    pub fn only_if(&self, is_worth_sharing: bool) -> &Self {
        static ALONE: Workers = Workers {
            #[cfg(feature = "rayon")]
            assistants: None,
        };
        if is_worth_sharing { self } else { &ALONE }
    }

    pub fn count(&self) -> usize {
        #[cfg(feature = "rayon")]
        if let Some(assistants) = &self.assistants {
            return assistants.pool.current_num_threads() + 1;
        }
        1
    }

    /// Has each sleeping assistant call `chore`, and does not wait for it.
    #[cfg(feature = "rayon")]
    pub fn ask_assistants(&self, chore: fn()) {
        if let Some(assistants) = self.assistants.as_ref().filter(|a| a.are_in_this_process()) {
            assistants.pool.spawn_broadcast(move |_| chore());
        }
    }

    /// Does the jobs, in any order, until one fails.
    pub fn try_share<Job>(
        &self,
        mut jobs: impl Iterator<Item = Job> + Send,
        work: impl Fn(Job) -> Result<()> + Sync,
    ) -> Result<()> {
        if self.count() == 1 {
            return jobs.try_for_each(work);
        }
        let failure = std::sync::OnceLock::new();
        self.share(jobs.take_while(|_| failure.get().is_none()), &mut [(); 0], |job, _| {
            if let Err(error) = work(job) {
                let _ = failure.set(error);
            }
        });
        failure.into_inner().map_or(Ok(()), Err)
    }

    /// Does every job, in any order. Each thread gets an equal share of `space` for its own use.
    pub fn share<Job, T: Send>(
        &self,
        jobs: impl Iterator<Item = Job> + Send,
        space: &mut [T],
        work: impl Fn(Job, &mut [T]) + Sync,
    ) {
        #[cfg(feature = "rayon")]
        if let Some(assistants) = &self.assistants {
            let jobs = std::sync::Mutex::new(jobs);
            let next = || jobs.lock().ok()?.next();
            let (len, mut rest) = (space.len() / self.count(), space);
            let shares = (0..self.count()).filter_map(|_| rest.split_off_mut(..len));
            return assistants.run(shares, |space| {
                std::iter::from_fn(next).for_each(|job| work(job, space));
            });
        }
        jobs.for_each(|job| work(job, space));
    }
}

#[cfg(all(test, feature = "rayon"))]
mod tests {
    use std::sync::mpsc;

    use super::Workers;

    /// A pool whose one thread is kept busy, and that names another process, is what a child has.
    #[test]
    fn jobs_do_not_wait_for_the_threads_of_another_process() {
        let mut workers = Workers::new(2).unwrap();
        let (release, wait) = mpsc::channel::<()>();
        let assistants = workers.assistants.as_mut().unwrap();
        assistants.pool.spawn(move || wait.recv().unwrap_or_default());
        assistants.process += 1;
        let mut squares = [0; 100];
        workers
            .share(squares.iter_mut().enumerate(), &mut [(); 0], |(i, square), _| *square = i * i);
        assert!(squares.iter().enumerate().all(|(i, &square)| square == i * i));
        drop(release);
    }
}
