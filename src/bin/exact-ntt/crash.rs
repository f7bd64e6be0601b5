//! Tells a lack of memory from a crash.
//!
//! Some code cannot return an error when memory runs out: an operator panics, and a small string
//! aborts. Either ends with status 1 if a request for memory was in fact refused. Any other
//! panic is a bug and ends with status 101, and any other abort kills the process as usual.

use std::io::{Write, stderr};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::atomic::Ordering;

use anyhow::{Result, bail};
use signal_hook::consts::SIGABRT;
use signal_hook::flag;

use crate::console;
use crate::process::{WatchedAllocator, system_refused_memory, watch_aborts};

#[global_allocator]
static ALLOCATOR: WatchedAllocator = WatchedAllocator::new();

/// Runs `work` with the panic hook and the abort handlers that make this distinction.
pub fn guard(work: impl FnOnce() -> Result<()>) -> Result<()> {
    let has_refused = ALLOCATOR.has_refused();
    let lacks_memory = || has_refused.load(Ordering::SeqCst);
    watch_aborts(Arc::clone(has_refused))?;
    // The standard library names the allocation that failed, then raises this signal.
    flag::register_conditional_shutdown(SIGABRT, 1, Arc::clone(has_refused))?;
    flag::register_conditional_default(SIGABRT, Arc::new(true.into()))?;

    let report_panic = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        // A new thread maps its signal stack without the allocator, and panics and aborts if that
        // fails. Printing a backtrace would then run out of memory too, and deadlock.
        if system_refused_memory() && !has_refused.swap(true, Ordering::SeqCst) {
            // `console::tell` would allocate.
            drop(stderr().write_all(b"error: out of memory\n"));
        }
        if !lacks_memory() {
            console::tell("internal error", "this is a bug in exact-ntt, not a fault in the input");
            report_panic(panic);
        }
    }));
    match panic::catch_unwind(AssertUnwindSafe(work)) {
        Ok(outcome) => outcome,
        Err(_) if lacks_memory() => bail!("out of memory"),
        Err(payload) => panic::resume_unwind(payload),
    }
}
