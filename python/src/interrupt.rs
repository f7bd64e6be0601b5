//! Running Python's signal handlers during a long call, so that Ctrl-C stops it.
//!
//! The library's loops and this module's own ask [`should_stop`] about once in a millisecond. Now
//! and then it takes the GIL and runs the handlers of pending signals. If one raises, the exception
//! is kept here while `Error::Cancelled` ends the computation, and the call then raises it.

use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::time::{Duration, Instant};

use exact_ntt::{Error, Result};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

/// The work between two polls, in operations on words: some tens of microseconds.
pub const STRIDE: usize = 1 << 14;

/// The least and the greatest time between two looks for signals.
const PAUSES: (Duration, Duration) = (Duration::from_millis(50), Duration::from_millis(200));

/// A busy thread takes milliseconds to hand over the GIL. The next pause is this many times as long
/// as that wait, so that waiting takes a small share of the call.
const PAUSE_PER_WAIT: u32 = 40;

struct ThreadState {
    /// When to look for signals next. `None` until a step of a call polls for the first time.
    due: Cell<Option<Instant>>,
    is_detached: Cell<bool>,
    is_in_handler: Cell<bool>,
    /// The id of the process in which this thread is not the main one, or 0. Only the main thread
    /// runs handlers, but a thread that forks is the child's main thread.
    secondary_in: Cell<u32>,
    /// What a handler raised. Every call takes it out, so the state needs no destructor.
    raised: ManuallyDrop<Cell<Option<PyErr>>>,
    has_raised: Cell<bool>,
}

thread_local! {
    static STATE: ThreadState = const {
        ThreadState {
            due: Cell::new(None),
            is_detached: Cell::new(false),
            is_in_handler: Cell::new(false),
            secondary_in: Cell::new(0),
            raised: ManuallyDrop::new(Cell::new(None)),
            has_raised: Cell::new(false),
        }
    };
}

/// Finds out whether the calling thread is the one that runs signal handlers.
pub fn identify_thread(py: Python<'_>) {
    // Other threads get a `ValueError` here. The main one gets a `TypeError`, for the handler.
    let refusal = py.import("_signal").and_then(|module| module.call_method1("signal", (1, ())));
    if refusal.is_err_and(|error| error.is_instance_of::<PyValueError>(py)) {
        STATE.with(|state| state.secondary_in.set(std::process::id()));
    }
}

/// Starts a step of a call. One that ends within the least pause is never disturbed.
pub fn restart_clock() {
    STATE.with(|state| state.due.set(None));
}

/// Does `work`, which must not panic, as a step of a call. A handler's exception comes out even if
/// the work has ended without noticing it.
#[inline]
pub fn interruptible<T: Send, E: Send + From<PyErr>>(
    py: Python<'_>,
    releases_gil: bool,
    work: impl FnOnce() -> std::result::Result<T, E> + Send,
) -> std::result::Result<T, E> {
    STATE.with(|state| {
        state.due.set(None);
        state.is_detached.set(releases_gil);
        let mut result = if releases_gil { py.detach(work) } else { work() };
        state.is_detached.set(false);
        if let Some(error) = state.take_raised() {
            result = Err(error.into());
        }
        result
    })
}

/// Whether this thread is in a signal handler that has interrupted one of its calls.
pub fn is_in_handler() -> bool {
    STATE.with(|state| state.is_in_handler.get())
}

/// The exception that cancelled the thread's computation, if one did.
pub fn take_raised() -> Option<PyErr> {
    STATE.with(ThreadState::take_raised)
}

/// Whether a signal handler has raised an exception. It may be asked with or without the GIL.
pub fn should_stop() -> bool {
    STATE.with(|state| {
        let now = Instant::now();
        match state.due.get() {
            None => state.due.set(Some(now + PAUSES.0)),
            Some(due) if now < due || state.has_raised.get() => {}
            _ if state.is_detached.get() && state.secondary_in.get() == std::process::id() => {
                state.due.set(Some(now + PAUSES.1));
            }
            _ => drop(Python::try_attach(|py| state.run_handlers(py, now))),
        }
        state.has_raised.get()
    })
}

impl ThreadState {
    #[inline]
    fn take_raised(&self) -> Option<PyErr> {
        if self.has_raised.take() { self.raised.take() } else { None }
    }

    fn run_handlers(&self, py: Python<'_>, asked_at: Instant) {
        let was_detached = self.is_detached.replace(false);
        if !was_detached {
            // Other threads get a turn: the main one to handle a signal, or another to send one.
            py.detach(|| ());
        }
        let pause = (asked_at.elapsed() * PAUSE_PER_WAIT).clamp(PAUSES.0, PAUSES.1);
        let was_in_handler = self.is_in_handler.replace(true);
        let raised = py.check_signals().err();
        self.has_raised.set(raised.is_some());
        self.raised.set(raised);
        self.is_in_handler.set(was_in_handler);
        self.is_detached.set(was_detached);
        self.due.set(Some(Instant::now() + pause));
    }
}

/// Fails if the call should stop.
#[cold]
pub fn poll() -> Result<()> {
    if should_stop() { Err(Error::Cancelled) } else { Ok(()) }
}

/// Counts the work of a loop, to poll once in a [`STRIDE`].
#[derive(Default)]
pub struct Progress(usize);

impl Progress {
    #[inline]
    pub fn add(&mut self, work: usize) -> Result<()> {
        self.0 += work;
        if self.0 < STRIDE {
            return Ok(());
        }
        self.0 = 0;
        poll()
    }
}
