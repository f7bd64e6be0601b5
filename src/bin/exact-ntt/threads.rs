//! The tool's own use of threads: for jobs that are independent, such as two files to parse.

use std::panic::resume_unwind;
use std::sync::Mutex;
use std::thread;

use anyhow::{Context as _, Result};
use exact_ntt::Context;

/// The usual limit on the main thread's stack.
const STACK_BYTES: usize = 8 << 20;

/// Runs deeply recursive work on a stack that is reserved beforehand. The main thread's stack grows
/// as it is used, and the process dies without a word if there is no memory for that.
pub fn with_whole_stack<T: Send>(work: impl FnOnce() -> T + Send) -> Result<T> {
    thread::scope(|scope| {
        let thread = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work);
        let thread = thread.context("out of memory or threads")?;
        Ok(thread.join().unwrap_or_else(|panic| resume_unwind(panic)))
    })
}

/// Does the jobs at once, each with an equal share of `threads`, and gives the results in order.
/// Jobs for which the system has no thread are done by the caller.
pub fn at_once<Job: Send, T: Send>(
    threads: usize,
    jobs: Vec<Job>,
    work: impl Fn(Job) -> T + Sync,
) -> Vec<T> {
    if threads < jobs.len() || jobs.len() < 2 {
        return jobs.into_iter().map(work).collect();
    }
    let share = threads / jobs.len();
    // A failed spawn drops its closure, so each job waits in a slot where the caller can still get
    // it.
    let slots: Vec<_> = jobs.into_iter().map(|job| Mutex::new(Some(job))).collect();
    let run = |slot: &Mutex<Option<Job>>| slot.lock().ok()?.take().map(&work);
    let run_in_thread = |slot| {
        // If these calls fail, the job still runs, on this one thread.
        if let Ok(mut context) = Context::new() {
            drop(context.set_threads(share));
            context.install();
        }
        run(slot)
    };
    thread::scope(|scope| {
        let start = |slot| thread::Builder::new().spawn_scoped(scope, move || run_in_thread(slot));
        let started: Vec<_> = slots.iter().map(start).collect();
        let results = started.into_iter().zip(&slots).map(|(thread, slot)| match thread {
            Ok(thread) => thread.join().unwrap_or_else(|panic| resume_unwind(panic)),
            Err(_) => run(slot),
        });
        results.map(|result| result.expect("each job is taken once")).collect()
    })
}
