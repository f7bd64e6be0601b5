//! Running a computation: the GIL, and the settings for threads and memory.
//!
//! The settings are the process's, but the library keeps a context for each thread. So each thread
//! compares them with those it last applied, before it computes. There is no lock here for a
//! `fork` to leave locked.

use std::cell::Cell;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use exact_ntt::{Backend, Context};
use pyo3::prelude::*;

use crate::failure::{Result, catching, value_error};
use crate::scalar::count;

/// A call on fewer words than this keeps the GIL. It takes microseconds, and getting the GIL back
/// from a busy thread takes milliseconds.
const RELEASING_WORDS: usize = 1024;

/// The size to give [`run`] where even small operands can take long.
pub const LONG: usize = usize::MAX;

/// More threads than any machine has cores, and few enough to start at once.
const MAX_THREADS: usize = 4096;

static THREADS: AtomicUsize = AtomicUsize::new(1);
/// In bytes, or 0 for none.
static MEMORY_LIMIT: AtomicUsize = AtomicUsize::new(0);

#[derive(Clone, Copy, PartialEq)]
struct Settings {
    threads: usize,
    memory_limit: Option<usize>,
}

thread_local! {
    static APPLIED: Cell<Settings> = const { Cell::new(Settings { threads: 1, memory_limit: None }) };
}

impl Settings {
    fn current() -> Self {
        let limit = MEMORY_LIMIT.load(Relaxed);
        Self { threads: THREADS.load(Relaxed), memory_limit: (limit > 0).then_some(limit) }
    }

    /// Gives the calling thread a context with these settings, unless it has one.
    fn apply(self) -> exact_ntt::Result<()> {
        if APPLIED.get() != self {
            let mut context = Context::new()?;
            context.set_threads(self.threads)?;
            context.set_memory_limit(self.memory_limit)?;
            context.install();
            APPLIED.set(self);
        }
        Ok(())
    }
}

/// Does `work` on about this many `words` under the current settings, without the GIL if they are
/// many.
pub fn run<T: Send>(
    py: Python<'_>,
    words: usize,
    work: impl FnOnce() -> Result<T> + Send,
) -> Result<T> {
    let job = || {
        Settings::current().apply()?;
        catching(work)
    };
    if words < RELEASING_WORDS { job() } else { py.detach(job) }
}

/// Share each large computation among `count` threads, or among all cores for 0.
///
/// The default is 1. The setting holds for the whole process, and never changes a result.
///
/// >>> set_threads(2)
/// >>> get_threads()
/// 2
/// >>> set_threads(1)
#[pyfunction]
pub fn set_threads(count: i64) -> Result<()> {
    let threads = match usize::try_from(count) {
        Ok(0) => std::thread::available_parallelism().map_or(1, usize::from),
        Ok(threads @ ..=MAX_THREADS) => threads,
        _ => {
            return Err(value_error(format!(
                "count is {count}; it must be from 0 to {MAX_THREADS}"
            )));
        }
    };
    Settings { threads, ..Settings::current() }.apply()?;
    THREADS.store(threads, Relaxed);
    Ok(())
}

/// The number of threads that a large computation uses. See `set_threads`.
#[pyfunction]
pub fn get_threads() -> usize {
    THREADS.load(Relaxed)
}

/// Limit the scratch memory of a product to `limit` bytes, or lift the limit with None.
///
/// A product that needs more is computed in pieces, which is slower. Operands and results do not
/// count. The limit holds for each thread that calls, and is at least 64 KiB.
///
/// >>> set_memory_limit(2**20)
/// >>> convolve([1] * 100_000, [1] * 100_000)[99_999]
/// 100000
/// >>> set_memory_limit(None)
#[pyfunction]
pub fn set_memory_limit(limit: Option<i64>) -> Result<()> {
    let memory_limit = limit.map(|limit| count(limit, "limit")).transpose()?;
    match (Settings { memory_limit, ..Settings::current() }).apply() {
        Err(exact_ntt::Error::MemoryLimit { limit, needed }) => {
            return Err(value_error(format!(
                "limit is {limit}; it must be at least {needed} bytes"
            )));
        }
        other => other?,
    }
    MEMORY_LIMIT.store(memory_limit.unwrap_or(0), Relaxed);
    Ok(())
}

/// The limit on scratch memory in bytes, or None. See `set_memory_limit`.
#[pyfunction]
pub fn get_memory_limit() -> Option<usize> {
    Settings::current().memory_limit
}

/// Free the scratch memory and the plans that the calling thread has kept for its next call.
#[pyfunction]
pub fn release_memory() {
    crate::ntt::forget_plans();
    exact_ntt::release_memory();
}

/// The name of the instruction set in use: the CPU's best, unless EXACT_NTT_BACKEND names another.
///
/// >>> backend() in {"portable", "avx2", "avx512", "avx512ifma", "neon"}
/// True
#[pyfunction]
pub fn backend() -> Result<&'static str> {
    Ok(Backend::detect()?.name())
}
