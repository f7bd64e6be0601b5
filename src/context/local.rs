//! The context that each thread has of its own, for the free functions and the operators.

use std::cell::{Cell, RefCell};

use super::Context;
use super::buffer::{SPARE_BYTES, release_buffers};
use super::recycled::{RECYCLED_BYTES, release_recycled};
use crate::backend::Engines;
use crate::choose::Settings;
use crate::choose::transforms::RETAINED_BYTES;
use crate::error::Result;

const _: () = assert!(RETAINED_BYTES + RECYCLED_BYTES + SPARE_BYTES == 512 << 20);

thread_local! {
    static LOCAL: RefCell<Option<Context>> = const { RefCell::new(None) };
    /// The settings of `LOCAL`, once it exists. They are far cheaper to read here.
    static SETTINGS: Cell<Option<Settings>> = const { Cell::new(None) };
}

/// Exchanges the thread's context with `other`, unless it is busy or the thread is ending.
fn swap_local(other: &mut Option<Context>) {
    let _ = LOCAL
        .try_with(|local| local.try_borrow_mut().map(|mut own| std::mem::swap(&mut *own, other)));
}

/// A caller's context on loan to its thread. Dropping this gives both their own back.
struct Scope<'a> {
    lender: &'a mut Context,
    outer: Option<Context>,
    outer_settings: Option<Settings>,
}

impl Drop for Scope<'_> {
    fn drop(&mut self) {
        SETTINGS.set(self.outer_settings);
        swap_local(&mut self.outer);
        if let Some(inner) = self.outer.take() {
            *self.lender = inner;
        }
    }
}

impl Context {
    /// Makes this the context of the calling thread's free functions and operators. It keeps its
    /// scratch until [`release_memory`] is called or the thread ends.
    pub fn install(mut self) {
        crate::cancel::replace(self.check.take());
        SETTINGS.set(Some(self.settings));
        swap_local(&mut Some(Self { installed: true, ..self }));
    }

    /// Runs `work` with this as the calling thread's context. Operators, free functions,
    /// [`BigInt`](crate::BigInt) and [`Poly`](crate::Poly) then use its back end, threads, memory
    /// limit, scratch and way to cancel.
    ///
    /// Afterwards the thread has its earlier context again, even if `work` panics. Scopes nest, and
    /// an inner one can still be cancelled as the outer one can, unless it has a way of its own. A
    /// context that `work` [installs](Self::install) takes the place of this one.
    ///
    /// ```
    /// use exact_ntt::{BigInt, Context};
    ///
    /// let mut context = Context::new()?;
    /// context.set_memory_limit(Some(1 << 20))?;
    /// let x = BigInt::from(3).pow(1_000_000)?;
    /// assert_eq!(context.scope(|| &x * &x), BigInt::from(9).pow(1_000_000)?);
    /// assert!((1..=1 << 20).contains(&context.held_bytes()));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn scope<T>(&mut self, work: impl FnOnce() -> T) -> T {
        let (_watch, outer_settings) = (self.watch(), SETTINGS.replace(Some(self.settings)));
        let lent = std::mem::replace(self, Self::with_settings(self.settings));
        let mut scope =
            Scope { lender: self, outer: Some(Self { installed: true, ..lent }), outer_settings };
        swap_local(&mut scope.outer);
        work()
    }

    /// The settings of the calling thread's context. If it can have none, they are the portable
    /// back end's, and the first product that needs a context reports why.
    #[inline]
    pub(crate) fn local_settings() -> Settings {
        SETTINGS.get().unwrap_or_else(Self::first_settings)
    }

    #[cold]
    fn first_settings() -> Settings {
        Self::with_local(|context| Ok(context.settings)).unwrap_or(Settings::new(Engines::PORTABLE))
    }

    /// The same once the context exists. A short product can then skip [`Self::with_local`], which
    /// would neither fail nor matter.
    #[inline]
    pub(crate) fn known_settings() -> Option<Settings> {
        SETTINGS.get()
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
        *slot = Self::fresh().ok();
        SETTINGS.set(slot.as_ref().map(|context| context.settings));
    }

    /// A context with the thread's settings, if it has any yet.
    fn fresh() -> Result<Self> {
        SETTINGS.get().map_or_else(Self::new, |settings| Ok(Self::with_settings(settings)))
    }

    #[cold]
    #[inline(never)]
    fn with_fresh<T>(work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        work(&mut Self::fresh()?)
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
            return loan.workers.share(jobs, |job| {
                adopt(Settings { threads: 1, ..loan.settings });
                work(job)
            });
        }
        jobs.try_for_each(work)
    }
}

/// The threads of the local context, which gets them back when this is dropped.
#[cfg(feature = "rayon")]
struct WorkerLoan {
    workers: super::Workers,
    settings: Settings,
}

#[cfg(feature = "rayon")]
impl WorkerLoan {
    fn take() -> Result<Option<Self>> {
        Context::with_local(|context| {
            let may_share = context.threads() > 1 && context.memory_limit().is_none();
            Ok(may_share.then(|| Self {
                workers: std::mem::take(&mut context.workers),
                settings: context.settings,
            }))
        })
    }
}

/// Gives these settings to the thread's context, which keeps its scratch.
#[cfg(feature = "rayon")]
fn adopt(settings: Settings) {
    SETTINGS.set(Some(settings));
    let _ = Context::with_local(|context| Ok(std::mem::replace(&mut context.settings, settings)));
}

#[cfg(feature = "rayon")]
impl Drop for WorkerLoan {
    fn drop(&mut self) {
        adopt(self.settings);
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
    release_buffers();
    // A thread that is ending has freed it already.
    let _ = LOCAL.try_with(|local| {
        local.try_borrow_mut().map(|mut local| local.as_mut().map(Context::release))
    });
}
