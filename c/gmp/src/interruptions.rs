//! Holding off signals and `pthread_cancel`, where a step must not be left half done.

use std::ffi::c_int;
use std::mem::MaybeUninit;
use std::ptr::null_mut;

const PTHREAD_CANCEL_DEFERRED: c_int = 0;

unsafe extern "C-unwind" {
    /// Unwinds, if it allows a cancellation that was waiting.
    fn pthread_setcanceltype(kind: c_int, earlier: *mut c_int) -> c_int;
}

/// Whether a thread may be cancelled at any instruction, as PARI's workers may. That would unwind
/// through Rust's frames from a place where they do not expect it, and abort the process.
#[derive(Clone, Copy)]
pub struct CancelType(c_int);

impl CancelType {
    /// Makes a cancellation wait, and returns the type that the thread had.
    pub fn defer() -> Self {
        let mut earlier = PTHREAD_CANCEL_DEFERRED;
        // SAFETY: the pointer is to a local variable.
        unsafe { pthread_setcanceltype(PTHREAD_CANCEL_DEFERRED, &raw mut earlier) };
        Self(earlier)
    }

    /// The thread may end here, so the caller must hold nothing that needs dropping.
    pub fn restore(self) {
        if self.0 != PTHREAD_CANCEL_DEFERRED {
            // SAFETY: the type came from this function, which takes a null pointer.
            unsafe { pthread_setcanceltype(self.0, null_mut()) };
        }
    }
}

/// Runs `work` while signals and cancellation wait. A signal's handler may jump from the end of this,
/// and the result is then lost.
pub fn undisturbed<T: Copy>(work: impl FnOnce() -> T) -> T {
    let (mut all, mut earlier) = (MaybeUninit::uninit(), MaybeUninit::uninit());
    // SAFETY: each set is filled before it is read.
    unsafe {
        libc::sigfillset(all.as_mut_ptr());
        // Faults cannot wait, and some garbage collectors handle them.
        libc::sigdelset(all.as_mut_ptr(), libc::SIGSEGV);
        libc::sigdelset(all.as_mut_ptr(), libc::SIGBUS);
        libc::pthread_sigmask(libc::SIG_BLOCK, all.as_ptr(), earlier.as_mut_ptr());
        let cancel_type = CancelType::defer();
        let result = work();
        cancel_type.restore();
        libc::pthread_sigmask(libc::SIG_SETMASK, earlier.as_ptr(), null_mut());
        result
    }
}
