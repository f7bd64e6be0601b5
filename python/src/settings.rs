//! The functions that read and change how computations run.

use exact_ntt::{Backend, Error};
use pyo3::prelude::*;

use crate::call::Settings;
use crate::failure::{Result, value_error};
use crate::ntt::forget_plans;
use crate::scalar::Short;

/// More threads than any machine has cores.
const MAX_THREADS: usize = 4096;

/// Share each large computation among `count` threads, or among all cores for 0.
///
/// The default is 1. The setting holds for the whole process, and never changes a result.
///
/// >>> set_threads(2)
/// >>> get_threads()
/// 2
/// >>> set_threads(1)
#[pyfunction]
pub fn set_threads(py: Python<'_>, count: Short) -> Result<()> {
    let Short(count) = count;
    let threads = match usize::try_from(count) {
        Ok(0) => std::thread::available_parallelism().map_or(1, usize::from),
        Ok(threads @ ..=MAX_THREADS) => threads,
        _ => {
            return Err(value_error(format!(
                "count is {count}; it must be from 0 to {MAX_THREADS}"
            )));
        }
    };
    Ok(Settings { threads, ..Settings::current() }.set(py)?)
}

/// The number of threads that a large computation uses. See `set_threads`.
#[pyfunction]
pub fn get_threads() -> usize {
    Settings::current().threads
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
pub fn set_memory_limit(py: Python<'_>, limit: Option<Short>) -> Result<()> {
    let memory_limit = limit.map(|limit| limit.count("limit")).transpose()?;
    Settings { memory_limit, ..Settings::current() }.set(py).map_err(|error| match error {
        Error::MemoryLimit { limit, needed } => {
            value_error(format!("limit is {limit}; it must be at least {needed} bytes"))
        }
        other => other.into(),
    })
}

/// The limit on scratch memory in bytes, or None. See `set_memory_limit`.
#[pyfunction]
pub fn get_memory_limit() -> Option<usize> {
    Settings::current().memory_limit
}

/// Free the scratch memory and the plans that the calling thread has kept for its next call.
#[pyfunction]
pub fn release_memory() {
    forget_plans();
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
