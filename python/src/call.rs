//! Running a computation: the GIL, Ctrl-C, and the settings for threads and memory.
//!
//! The settings are the process's, but the library keeps a context for each thread. So each thread
//! compares them with those it last applied, before it computes. There is no lock here for a
//! `fork` to leave locked.

use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use exact_ntt::Context;
use pyo3::prelude::*;

use crate::failure::{Result, catching};
use crate::interrupt;
use crate::shutdown::guard_thread;

/// A call on fewer words than this keeps the GIL. It takes microseconds, and getting the GIL back
/// from a busy thread takes milliseconds.
const RELEASING_WORDS: usize = 1024;

/// The size to give [`run`] where even small operands can take long.
pub const LONG: usize = usize::MAX;

static THREADS: AtomicUsize = AtomicUsize::new(1);
/// In bytes, or 0 for none.
static MEMORY_LIMIT: AtomicUsize = AtomicUsize::new(0);

#[derive(Clone, Copy, PartialEq)]
pub struct Settings {
    pub threads: usize,
    pub memory_limit: Option<usize>,
}

thread_local! {
    static APPLIED: Cell<Option<Settings>> = const { Cell::new(None) };
}

impl Settings {
    pub fn current() -> Self {
        let limit = MEMORY_LIMIT.load(Relaxed);
        Self { threads: THREADS.load(Relaxed), memory_limit: (limit > 0).then_some(limit) }
    }

    /// Makes these the process's settings, unless the library refuses them.
    pub fn set(self, py: Python<'_>) -> exact_ntt::Result<()> {
        self.apply(py)?;
        THREADS.store(self.threads, Relaxed);
        MEMORY_LIMIT.store(self.memory_limit.unwrap_or(0), Relaxed);
        Ok(())
    }

    /// Gives the calling thread a context with these settings, unless it has one.
    #[inline]
    fn apply(self, py: Python<'_>) -> exact_ntt::Result<()> {
        if APPLIED.get() == Some(self) { Ok(()) } else { self.install(py) }
    }

    #[cold]
    fn install(self, py: Python<'_>) -> exact_ntt::Result<()> {
        guard_thread();
        let mut context = Context::new()?;
        context.set_threads(self.threads)?;
        context.set_memory_limit(self.memory_limit)?;
        context.set_cancel_check(Some(Arc::new(interrupt::should_stop)));
        // The call that a handler has interrupted is still using the thread's context.
        if !interrupt::is_in_handler() {
            interrupt::identify_thread(py);
            context.install();
            APPLIED.set(Some(self));
        }
        Ok(())
    }
}

/// Does `work` on about this many `words` under the current settings, without the GIL if they are
/// many.
#[inline]
pub fn run<T: Send>(
    py: Python<'_>,
    words: usize,
    work: impl FnOnce() -> Result<T> + Send,
) -> Result<T> {
    Settings::current().apply(py)?;
    interrupt::interruptible(py, words >= RELEASING_WORDS, || catching(work))
}
