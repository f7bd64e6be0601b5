//! Sharing independent jobs among threads, where the caller has asked for any.

#[cfg(feature = "rayon")]
use super::assistants::Assistants;
use crate::error::Result;

/// The calling thread and its assistants.
#[derive(Default)]
pub struct Workers {
    #[cfg(feature = "rayon")]
    pub(super) assistants: Assistants,
}

impl Workers {
    /// These, or the calling thread alone where waking others would cost more than it saves.
    pub fn only_if(&self, is_worth_sharing: bool) -> &Self {
        static ALONE: Workers = Workers {
            #[cfg(feature = "rayon")]
            assistants: Assistants::new(0),
        };
        if is_worth_sharing { self } else { &ALONE }
    }

    pub fn count(&self) -> usize {
        #[cfg(feature = "rayon")]
        return self.assistants.count() + 1;
        #[cfg(not(feature = "rayon"))]
        1
    }

    /// Does the jobs, in any order, until one fails or the call is cancelled.
    pub fn share<Job>(
        &self,
        jobs: impl Iterator<Item = Job> + Send,
        work: impl Fn(Job) -> Result<()> + Sync,
    ) -> Result<()> {
        self.share_with_space(jobs, &mut [(); 0], |job, _| work(job))
    }

    /// [`Self::share`], where each thread gets an equal part of `space` for its own use. No more
    /// threads take part than there are jobs.
    pub fn share_with_space<Job, T: Send>(
        &self,
        mut jobs: impl Iterator<Item = Job> + Send,
        space: &mut [T],
        work: impl Fn(Job, &mut [T]) -> Result<()> + Sync,
    ) -> Result<()> {
        #[cfg(feature = "rayon")]
        if let threads @ 2.. = self.count().min(jobs.size_hint().1.unwrap_or(usize::MAX)) {
            let jobs = std::sync::Mutex::new(jobs);
            let next = || jobs.lock().ok()?.next();
            let (len, rest) = (space.len() / threads, std::sync::Mutex::new(space));
            return self.assistants.run(threads - 1, &|has_failed| {
                let part = rest.lock().ok().and_then(|mut rest| rest.split_off_mut(..len));
                let Some(part) = part else { return Ok(()) };
                let jobs = std::iter::from_fn(next);
                jobs.take_while(|_| !has_failed()).try_for_each(|job| work(job, part))
            });
        }
        jobs.try_for_each(|job| work(job, space))
    }
}
