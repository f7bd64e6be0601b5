//! Surviving the interpreter's exit while a daemon thread is inside a call.
//!
//! Before 3.14, CPython ends such a thread by `pthread_exit` when it next wants the GIL. That can
//! be in any Python code that a call runs: a generator, an `__index__`, a `__del__`. With glibc,
//! `pthread_exit` unwinds the stack, and the process aborts when it comes to a frame of Rust's. So
//! the thread is stopped before the unwinding starts, and sleeps until the process ends, as it does
//! from 3.14 on. Other C libraries end a thread without unwinding.

/// Call this before anything that may run Python code. It lasts for the rest of the thread's life.
#[inline]
pub fn guard_thread() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    let _ = glibc::HANDLER.try_with(|_| ());
}

#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[allow(unsafe_code)]
mod glibc {
    use std::ffi::{c_int, c_void};
    use std::ptr::null_mut;

    /// Room for a `struct _pthread_cleanup_buffer`: three pointers and an `int`.
    type Record = [usize; 4];

    unsafe extern "C" {
        fn _pthread_cleanup_push(
            record: *mut Record,
            handler: extern "C" fn(*mut c_void),
            argument: *mut c_void,
        );
        fn _pthread_cleanup_pop(record: *mut Record, execute: c_int);
    }

    thread_local! {
        pub static HANDLER: CleanupHandler = CleanupHandler::push();
    }

    /// A handler that `pthread_exit` runs. glibc does so once it has unwound past the record's
    /// address, and takes an address outside the stack for the innermost. So the record is on the
    /// heap, and the handler runs before any frame is unwound.
    pub struct CleanupHandler(*mut Record);

    impl CleanupHandler {
        fn push() -> Self {
            let record = Box::into_raw(Box::default());
            // SAFETY: the record stays allocated until `drop` has popped it.
            unsafe { _pthread_cleanup_push(record, sleep_if_finalizing, null_mut()) };
            Self(record)
        }
    }

    impl Drop for CleanupHandler {
        fn drop(&mut self) {
            // SAFETY: this thread pushed the record, which came from a `Box`. The thread is ending,
            // so no later record is in use.
            unsafe {
                _pthread_cleanup_pop(self.0, 0);
                drop(Box::from_raw(self.0));
            }
        }
    }

    extern "C" fn sleep_if_finalizing(_: *mut c_void) {
        // SAFETY: it reads a flag, and may be called at any time without the GIL.
        if unsafe { pyo3::ffi::Py_IsInitialized() } == 0 {
            loop {
                std::thread::sleep(std::time::Duration::MAX);
            }
        }
    }
}
