//! Stopping a long call from outside.
//!
//! Each thread has a *check*, a function that says whether to stop, or none. Every loop that can
//! run long tells [`poll`] how much work it has done. That only counts down, and asks the check
//! once or a few times in a millisecond, so a loop needs neither a context nor a clock.

use std::cell::Cell;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::error::{Error, Result};

/// The operations on words between two looks at whether a call is cancelled: a millisecond or less.
pub const WORK_BETWEEN_CHECKS: usize = 1 << 20;

/// How many short steps of a loop share one [`poll`].
pub const STEPS_PER_POLL: usize = 64;

/// A function that says whether to stop.
pub struct Check(AssertUnwindSafe<Arc<dyn Fn() -> bool + Send + Sync>>);

thread_local! {
    static CHECK: Cell<Option<Check>> = const { Cell::new(None) };
    /// The work that is left before the check is asked again.
    static COUNTDOWN: Cell<usize> = const { Cell::new(WORK_BETWEEN_CHECKS) };
}

impl Check {
    pub fn new(should_stop: Arc<dyn Fn() -> bool + Send + Sync>) -> Self {
        Self(AssertUnwindSafe(should_stop))
    }

    /// Says to stop while `flag` is set.
    pub fn of_flag(flag: Arc<AtomicBool>) -> Self {
        Self::new(Arc::new(move || flag.load(Relaxed)))
    }

    /// Makes this the thread's check, until the result is dropped.
    #[inline(never)]
    pub fn watch(&self) -> Watch {
        Watch { outer: replace(Some(Self::new(self.0.clone()))) }
    }
}

/// Gives the thread its earlier check back when it is dropped.
pub struct Watch {
    outer: Option<Check>,
}

impl Drop for Watch {
    #[inline(never)]
    fn drop(&mut self) {
        replace(self.outer.take());
    }
}

/// Sets the thread's check, and returns the one that it had. A thread that is ending has none.
pub fn replace(check: Option<Check>) -> Option<Check> {
    CHECK.try_with(|current| current.replace(check)).ok().flatten()
}

/// Counts `work`, in operations on words, and fails if it is time to ask and the answer is to stop.
///
/// The check is the user's code, and may call this library: hold no thread's cache while polling.
#[inline]
pub fn poll(work: usize) -> Result<()> {
    match COUNTDOWN.get().checked_sub(work) {
        Some(left) => COUNTDOWN.set(left),
        None if should_stop() => return Err(Error::Cancelled),
        None => {}
    }
    Ok(())
}

/// [`poll`] for step `index` of a loop whose steps may be too short to count one by one.
#[inline]
pub fn poll_step(index: usize, work: usize) -> Result<()> {
    let is_due = index % STEPS_PER_POLL == STEPS_PER_POLL - 1;
    if is_due { poll(work.saturating_mul(STEPS_PER_POLL)) } else { Ok(()) }
}

/// Asks the thread's check now.
#[cold]
#[inline(never)]
pub fn should_stop() -> bool {
    COUNTDOWN.set(WORK_BETWEEN_CHECKS);
    // The check is taken out while it runs, so that calls which it makes do not ask it again.
    let watch = Watch { outer: replace(None) };
    watch.outer.as_ref().is_some_and(|check| check.0())
}
