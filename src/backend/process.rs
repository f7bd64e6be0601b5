//! What the command-line tool needs of its process and cannot have in safe code. It is compiled into
//! the tool alone, and stands here with the rest of the crate's `unsafe`.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::io;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

/// The system's allocator, which remembers whether it has ever refused a request.
pub struct WatchedAllocator {
    has_refused: OnceLock<Arc<AtomicBool>>,
}

impl WatchedAllocator {
    pub const fn new() -> Self {
        Self { has_refused: OnceLock::new() }
    }

    /// The flag that refusals raise, from the first call of this on.
    pub fn has_refused(&self) -> &Arc<AtomicBool> {
        self.has_refused.get_or_init(Arc::default)
    }

    #[inline]
    fn watch(&self, memory: *mut u8) -> *mut u8 {
        if memory.is_null()
            && let Some(flag) = self.has_refused.get()
        {
            flag.store(true, Ordering::SeqCst);
        }
        memory
    }
}

/// Whether the last thing that the system refused this thread was memory.
pub fn system_refused_memory() -> bool {
    io::Error::last_os_error().kind() == io::ErrorKind::OutOfMemory
}

/// Has an abort raise `has_refused` if [`system_refused_memory`].
/// The C library aborts so when it cannot set up a thread's variables, and it has its own allocator.
pub fn watch_aborts(has_refused: Arc<AtomicBool>) -> io::Result<()> {
    let look = move || {
        if system_refused_memory() {
            has_refused.store(true, Ordering::SeqCst);
        }
    };
    // SAFETY: the handler only reads `errno` and stores to an atomic, which a signal may do.
    unsafe { signal_hook::low_level::register(signal_hook::consts::SIGABRT, look) }.map(drop)
}

// SAFETY: every call goes to `System` as it came, and `watch` neither allocates nor unwinds.
unsafe impl GlobalAlloc for WatchedAllocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps this method's contract, which is also that of `System`'s.
        self.watch(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as in `alloc`.
        self.watch(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, memory: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: as in `alloc`; the memory came from `System`.
        self.watch(unsafe { System.realloc(memory, layout, size) })
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        // SAFETY: as in `realloc`.
        unsafe { System.dealloc(memory, layout) }
    }
}

/// A copy of a descriptor that the process inherited. Unlike `/dev/fd/N` opened anew, it shares its
/// position with the shell's.
///
/// Any other descriptor is refused, since its owner may close it at any time. The two differ in the
/// close-on-exec flag: Rust sets it on all that it opens, and none that has it survives `exec`.
#[cfg(unix)]
pub fn inherited_file(descriptor: u16) -> io::Result<std::fs::File> {
    // SAFETY: this only reads the flags, and fails with −1 if the descriptor is not open.
    let flags = unsafe { libc::fcntl(descriptor.into(), libc::F_GETFD) };
    if flags == -1 || flags & libc::FD_CLOEXEC != 0 {
        return Err(io::Error::from_raw_os_error(libc::EBADF));
    }
    // SAFETY: it is open and inherited, so nothing in the process owns it or may close it.
    let borrowed = unsafe { std::os::fd::BorrowedFd::borrow_raw(descriptor.into()) };
    Ok(borrowed.try_clone_to_owned()?.into())
}
