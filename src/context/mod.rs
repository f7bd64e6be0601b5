//! The settings and the reusable memory that products run with.

#[cfg(feature = "rayon")]
mod assistants;
mod buffer;
mod local;
mod recycled;
mod scratch;
mod workers;

use std::any::Any;
use std::fmt;
use std::panic::RefUnwindSafe;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use crate::backend::memory::Plain;
use crate::backend::{Backend, Engines};
use crate::cancel::{Check, Watch};
use crate::choose::{Algorithm, Settings};
use crate::error::{Error, Result};
use crate::modular::Modulus;
pub(crate) use buffer::{Buffer, JUNK};
pub use local::release_memory;
pub(crate) use recycled::{recycle, recycled};
pub(crate) use scratch::{Scratch, Tables};
pub(crate) use workers::Workers;

/// The smallest memory limit that leaves room for the smallest pieces on every back end.
pub(crate) const MIN_MEMORY_LIMIT: usize = 64 << 10;

/// A back end, a thread count, a memory limit, a way to cancel, and reusable scratch.
///
/// Its methods are the products of [`limbs`](crate::limbs) and [`convolve`](crate::convolve).
/// The free functions and the operators use a context that each thread has of its own, which starts
/// no threads and keeps at most 512 MiB between calls; [`install`](Self::install) replaces it,
/// and [`scope`](Self::scope) does so for a while.
///
/// ```
/// let mut context = exact_ntt::Context::new()?;
/// context.set_memory_limit(Some(1 << 20))?;
/// let ones = vec![1u32; 100_000];
/// assert_eq!(context.exact(&ones, &ones)?[99_999], 100_000);
/// assert!(context.held_bytes() <= 1 << 20);
/// # Ok::<(), exact_ntt::Error>(())
/// ```
pub struct Context {
    pub(crate) settings: Settings,
    pub(crate) workers: Workers,
    pub(crate) scratch: Scratch,
    /// The tables that products of big coefficients have made, oldest first. Their type belongs to
    /// `bigint`, which this module must not depend on.
    pub(crate) weights: Vec<Arc<dyn Any + Send + Sync + RefUnwindSafe>>,
    /// The last modulus that was prepared, which takes two divisions.
    last_modulus: Modulus,
    /// What says to stop. An installed context has handed it to its thread.
    check: Option<Check>,
    /// Whether the caller installed it, and so decides how much it keeps.
    installed: bool,
}

impl Context {
    /// A context on the back end of [`Backend::detect`], with one thread and no memory limit.
    ///
    /// # Errors
    /// If `EXACT_NTT_BACKEND` names an unknown back end, or one that the CPU lacks.
    pub fn new() -> Result<Self> {
        Self::with_backend(Backend::detect()?)
    }

    /// A context on `backend`, with one thread and no memory limit.
    ///
    /// # Errors
    /// [`Error::UnsupportedBackend`].
    pub fn with_backend(backend: Backend) -> Result<Self> {
        Ok(Self::with_settings(Settings::new(Engines::detect(backend)?)))
    }

    /// A context with no scratch, and no threads whatever the settings say.
    fn with_settings(settings: Settings) -> Self {
        Self {
            settings: Settings { threads: 1, ..settings },
            workers: Workers::default(),
            scratch: Scratch::default(),
            weights: Vec::new(),
            last_modulus: Modulus::nonzero(1),
            check: None,
            installed: false,
        }
    }

    /// The back end that it runs on.
    pub fn backend(&self) -> Backend {
        self.settings.engines.wide.backend()
    }

    /// How many threads a large product uses, the calling one included.
    pub fn threads(&self) -> usize {
        self.settings.threads
    }

    /// Shares large products among `count` threads, or among all cores for 0.
    ///
    /// A thread starts when there is work for it, and if the system refuses it, the others do that
    /// work. The context may be used inside a rayon job, under a lock too, and in the child of a
    /// `fork`.
    ///
    /// # Errors
    /// None.
    #[cfg(feature = "rayon")]
    pub fn set_threads(&mut self, count: usize) -> Result<()> {
        let cores = || std::thread::available_parallelism().map_or(1, usize::from);
        let count = if count == 0 { cores() } else { count };
        self.workers.assistants = assistants::Assistants::new(count - 1);
        self.settings.threads = count;
        Ok(())
    }

    /// The limit on its scratch, in bytes.
    pub fn memory_limit(&self) -> Option<usize> {
        self.settings.memory_limit
    }

    /// Limits the scratch of a product to `bytes`. One that needs more is computed in pieces, which
    /// is slower. That holds for the products inside a [`BigInt`](crate::BigInt) or
    /// [`Poly`](crate::Poly) operation too, in the context's [scope](Self::scope) or once it is
    /// installed. Results, prepared operands and reduced copies of operands are not scratch.
    ///
    /// # Errors
    /// [`Error::MemoryLimit`] below 64 KiB.
    pub fn set_memory_limit(&mut self, bytes: Option<usize>) -> Result<()> {
        if let Some(limit) = bytes.filter(|&limit| limit < MIN_MEMORY_LIMIT) {
            return Err(Error::MemoryLimit { limit, needed: MIN_MEMORY_LIMIT });
        }
        self.settings.memory_limit = bytes;
        self.allow_growth(0);
        Ok(())
    }

    /// While `flag` is set, long calls on this context fail with [`Error::Cancelled`], within half
    /// a second. Short calls may fail so too, or finish. Clear the flag to use the context again.
    ///
    /// In the context's [scope](Self::scope), or once it is installed, this holds for all calls.
    /// A cancelled call leaves its operands as they were, but unspecified values in a slice that it
    /// writes. An operator has no error to return, so it panics, as it does for lack of memory.
    ///
    /// ```
    /// use std::sync::Arc;
    /// use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
    /// use exact_ntt::{Context, Error};
    ///
    /// let (mut context, flag) = (Context::new()?, Arc::new(AtomicBool::new(false)));
    /// context.set_cancel_flag(Some(flag.clone()));
    /// let ones = vec![1u64; 1_000_000];
    /// flag.store(true, Relaxed); // Another thread would do this, or a signal handler.
    /// assert_eq!(context.exact(&ones, &ones), Err(Error::Cancelled));
    /// flag.store(false, Relaxed);
    /// assert_eq!(context.exact(&ones, &ones)?[999_999], 1_000_000);
    /// # Ok::<(), Error>(())
    /// ```
    pub fn set_cancel_flag(&mut self, flag: Option<Arc<AtomicBool>>) {
        self.check = flag.map(Check::of_flag);
    }

    /// Like [`set_cancel_flag`](Self::set_cancel_flag), which it replaces, but a call is cancelled
    /// when `should_stop` returns true: at a deadline, say, or on an interpreter's signal.
    ///
    /// Only the thread that made the call runs it, up to some dozen times in a millisecond. If it
    /// takes more than a microsecond, it should look at the clock and mostly return at once.
    /// It may call this library, and is not run again during such a call.
    pub fn set_cancel_check(&mut self, should_stop: Option<Arc<dyn Fn() -> bool + Send + Sync>>) {
        self.check = should_stop.map(Check::new);
    }

    /// Lets this context's check cancel what the thread does, until the result is dropped. Every
    /// public method that can run long starts with this.
    #[inline]
    pub(crate) fn watch(&self) -> Option<Watch> {
        self.check.as_ref().map(Check::watch)
    }

    /// The algorithm that it multiplies with.
    pub fn algorithm(&self) -> Algorithm {
        self.settings.algorithm
    }

    /// Forces an algorithm, to test or to time it.
    pub fn set_algorithm(&mut self, algorithm: Algorithm) {
        self.settings.algorithm = algorithm;
    }

    /// The scratch that it holds now, in bytes.
    #[inline]
    pub fn held_bytes(&self) -> usize {
        self.scratch.bytes()
    }

    /// Frees its scratch.
    pub fn release(&mut self) {
        (self.scratch, self.weights) = Default::default();
        #[cfg(feature = "rayon")]
        self.workers.assistants.ask(release_memory);
    }

    /// A positive modulus, prepared.
    #[inline]
    pub(crate) fn prepared_modulus(&mut self, value: u64) -> Modulus {
        if self.last_modulus.value() != value {
            self.last_modulus = Modulus::nonzero(value);
        }
        self.last_modulus
    }

    /// Frees the scratch unless it can grow by `bytes` within the limit.
    pub(crate) fn allow_growth(&mut self, bytes: usize) {
        if self.settings.memory_limit.is_some_and(|limit| self.held_bytes() + bytes > limit) {
            self.scratch = Scratch::default();
        }
    }

    /// At least `bytes` of scratch, up to the smallest memory limit, with any contents.
    #[inline]
    pub(crate) fn work_space<T: Plain>(&mut self, bytes: usize) -> Result<&mut [T]> {
        debug_assert!(bytes <= MIN_MEMORY_LIMIT);
        if bytes == 0 {
            return Ok(&mut []);
        }
        self.allow_growth(bytes.saturating_sub(self.scratch.work.bytes()));
        self.scratch.work.reserve(bytes)?;
        Ok(self.scratch.work.view_mut())
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context")
            .field("backend", &self.backend())
            .field("algorithm", &self.settings.algorithm)
            .field("threads", &self.threads())
            .field("memory_limit", &self.settings.memory_limit)
            .finish_non_exhaustive()
    }
}
