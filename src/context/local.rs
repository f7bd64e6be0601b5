//! The context that each thread has of its own, for the free functions and the operators.

use std::cell::{Cell, RefCell};

use super::recycled::release_recycled;
use super::{Algorithm, Context};
use crate::error::Result;
use crate::thresholds::product::RETAINED_BYTES;

thread_local! {
    static LOCAL: RefCell<Option<Context>> = const { RefCell::new(None) };
    /// Whether `LOCAL` exists and leaves short products to schoolbook. Far cheaper to read.
    static SHORT_IS_PLAIN: Cell<bool> = const { Cell::new(false) };
}

impl Context {
    /// Makes this the context of the calling thread's free functions and operators. It keeps its
    /// scratch until [`release_memory`] is called or the thread ends.
    pub fn install(mut self) {
        crate::cancel::replace(self.check.take());
        SHORT_IS_PLAIN.set(self.algorithm != Algorithm::Transform);
        // A thread that is ending has no more use for it.
        let _ = LOCAL.try_with(|local| {
            local.try_borrow_mut().map(|mut local| *local = Some(Self { installed: true, ..self }))
        });
    }

    /// Whether a short product can skip [`Self::with_local`], which would neither fail nor matter.
    #[inline]
    pub(crate) fn short_is_plain() -> bool {
        SHORT_IS_PLAIN.get()
    }

    /// Runs `work` on the calling thread's context, or on a fresh one while that is busy or gone.
    #[inline]
    pub(crate) fn with_local<T>(work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let mut work = Some(work);
        let local = LOCAL.try_with(|local| {
            let mut local = local.try_borrow_mut().ok()?;
            if local.is_none() {
                Self::create(&mut local);
            }
            let context = local.as_mut()?;
            let result = work.take()?(context);
            if !context.installed && context.held_bytes() > RETAINED_BYTES {
                context.scratch.trim(RETAINED_BYTES);
            }
            Some(result)
        });
        match (local, work) {
            (Ok(Some(result)), _) => result,
            (_, Some(work)) => Self::with_fresh(work),
            (_, None) => unreachable!("work that has run has a result"),
        }
    }

    #[cold]
    fn create(slot: &mut Option<Self>) {
        *slot = Self::new().ok();
        SHORT_IS_PLAIN.set(slot.is_some());
    }

    #[cold]
    #[inline(never)]
    fn with_fresh<T>(work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        work(&mut Self::new()?)
    }

    /// Does independent jobs on the threads of the calling thread's context, and returns the first
    /// error. While they run, each thread's own context has these settings and no further threads.
    ///
    /// Under a memory limit the jobs run one after another, since they would each take all of it.
    pub(crate) fn share_jobs<Job>(
        jobs: impl IntoIterator<Item = Job, IntoIter: Send>,
        work: impl Fn(Job) -> Result<()> + Sync,
    ) -> Result<()> {
        let mut jobs = jobs.into_iter();
        #[cfg(feature = "rayon")]
        if jobs.size_hint().1.is_none_or(|count| count > 1)
            && let Some(loan) = WorkerLoan::take()?
        {
            return loan
                .workers
                .share(jobs, |job| loan.pass_on_settings().and_then(|()| work(job)));
        }
        jobs.try_for_each(work)
    }
}

/// The threads of the local context, which gets them back when this is dropped.
#[cfg(feature = "rayon")]
struct WorkerLoan {
    workers: super::Workers,
    engines: crate::backend::Engines,
    algorithm: Algorithm,
}

#[cfg(feature = "rayon")]
impl WorkerLoan {
    fn take() -> Result<Option<Self>> {
        Context::with_local(|context| {
            let may_share = context.threads() > 1 && context.memory_limit.is_none();
            Ok(may_share.then(|| Self {
                workers: std::mem::take(&mut context.workers),
                engines: context.engines,
                algorithm: context.algorithm,
            }))
        })
    }

    /// Gives the lender's settings to this thread's context, which keeps its scratch.
    fn pass_on_settings(&self) -> Result<()> {
        LOCAL.with_borrow_mut(|local| {
            let context = match local {
                Some(context) => context,
                None => local.insert(Context::with_backend(self.engines.backend)?),
            };
            (context.engines, context.algorithm) = (self.engines, self.algorithm);
            SHORT_IS_PLAIN.set(self.algorithm != Algorithm::Transform);
            Ok(())
        })
    }
}

#[cfg(feature = "rayon")]
impl Drop for WorkerLoan {
    fn drop(&mut self) {
        let _ = Context::with_local(|context| {
            std::mem::swap(&mut context.workers, &mut self.workers);
            Ok(())
        });
    }
}

/// Frees the scratch that the calling thread's free functions and operators have kept.
///
/// ```
/// exact_ntt::convolve::wrapping(&[1u64; 5000], &[2; 5000])?;
/// exact_ntt::release_memory();
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub fn release_memory() {
    release_recycled();
    // A thread that is ending has freed it already.
    let _ = LOCAL.try_with(|local| {
        local.try_borrow_mut().map(|mut local| local.as_mut().map(Context::release))
    });
}
