//! Running our code so that the program may interrupt it, or leave it by `longjmp`.
//!
//! Signals are not blocked. That would keep Ctrl-C waiting, and hand the signal to another thread,
//! which a handler that jumps does not expect. Instead each thread knows how its last call ended:
//!
//! ```text
//! Unusable ── start afresh ──▶ Busy ◀──▶ Ready
//!     ▲                         │
//!     └── a jump, or a failure ─┘
//! ```
//!
//! A call that finds `Busy` comes from a handler that may yet return, as gp's break loop does. It is
//! left to GMP.

use std::cell::Cell;
use std::ffi::{c_int, c_void};
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicU8, Ordering::SeqCst};

use exact_ntt::{Context, Result};

use crate::interruptions::{CancelType, undisturbed};
use crate::report;
use crate::settings::{self, Job, Settings};

const UNUSABLE: u8 = 0;
const READY: u8 = 1;
const BUSY: u8 = 2;

thread_local! {
    /// Atomic, since the thread's signal handlers use it too.
    static STATE: AtomicU8 = const { AtomicU8::new(UNUSABLE) };
}

/// glibc's `struct _pthread_cleanup_buffer`.
type CleanupBuffer = MaybeUninit<[usize; 4]>;

unsafe extern "C" {
    /// Until the buffer is popped, `longjmp` and its kin call `handler` if they jump past it.
    fn _pthread_cleanup_push(
        buffer: *mut CleanupBuffer,
        handler: extern "C-unwind" fn(*mut c_void),
        argument: *mut c_void,
    );
    fn _pthread_cleanup_pop(buffer: *mut CleanupBuffer, execute: c_int);
}

/// The result of `work`, unless its `limbs` are too few for the job, or it cannot run, or it fails.
#[inline]
pub fn attempt<T: Copy>(job: Job, limbs: usize, mut work: impl FnMut() -> Result<T>) -> Option<T> {
    let settings = settings::get().filter(|settings| limbs >= settings.fewest_limbs(job))?;
    let mut result = None;
    let work: Work = &mut || work().map(|value| result = Some(value));
    if settings.uses_threads() {
        // Other threads would work on after a jump, so here signals must wait.
        undisturbed(|| run_on_threads(settings, work));
    } else if STATE.with(|state| state.load(SeqCst)) != BUSY {
        run_interruptibly(settings, work);
    }
    if settings.reports {
        report::count(job, result.is_some());
    }
    result
}

type Work<'a> = &'a mut dyn FnMut() -> Result<()>;

/// Not inlined, so that its callers have no code for unwinding, which a cancellation would upset.
#[inline(never)]
fn succeeds(work: Work) -> bool {
    matches!(catch_unwind(AssertUnwindSafe(work)), Ok(Ok(())))
}

fn run_interruptibly(settings: &'static Settings, work: Work) {
    extern "C-unwind" fn on_jump(cancel_type: *mut c_void) {
        STATE.with(|state| state.store(UNUSABLE, SeqCst));
        // SAFETY: it is the variable below, whose frame is not yet gone.
        unsafe { cancel_type.cast::<CancelType>().read() }.restore();
    }
    let start_afresh = || {
        undisturbed(|| {
            // SAFETY: this thread is in no other call.
            unsafe { settings.thread_state.reset() };
            STATE.with(|state| state.store(BUSY, SeqCst));
        })
    };
    let (mut cancel_type, mut buffer) = (CancelType::defer(), CleanupBuffer::uninit());
    // SAFETY: both variables stay until the buffer is popped, here or by a jump.
    unsafe { _pthread_cleanup_push(&raw mut buffer, on_jump, (&raw mut cancel_type).cast()) };
    if STATE.with(|state| state.swap(BUSY, SeqCst)) == UNUSABLE {
        start_afresh();
    }
    if !succeeds(work) {
        // The call goes on to GMP, which may need the memory that we hold.
        start_afresh();
    }
    STATE.with(|state| state.store(READY, SeqCst));
    // SAFETY: it is the buffer that was pushed last.
    unsafe { _pthread_cleanup_pop(&raw mut buffer, 0) };
    cancel_type.restore();
}

fn run_on_threads(settings: &Settings, work: Work) {
    thread_local!(static HAS_THREADS: Cell<bool> = const { Cell::new(false) });
    let with_threads = &mut || {
        if !HAS_THREADS.replace(true) {
            let mut context = Context::new()?;
            context.set_threads(settings.threads)?;
            context.install();
        }
        work()
    };
    if !succeeds(with_threads) {
        exact_ntt::release_memory();
    }
}
