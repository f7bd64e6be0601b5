//! An allocator that counts a thread's requests, and refuses one of them.
#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;

thread_local! {
    /// How many requests this thread has made of at least `SMALLEST` bytes, and which one fails.
    static REQUESTS: Cell<usize> = const { Cell::new(0) };
    static SMALLEST: Cell<usize> = const { Cell::new(0) };
    static REFUSED: Cell<usize> = const { Cell::new(usize::MAX) };
}

struct Rationed;

#[global_allocator]
static ALLOCATOR: Rationed = Rationed;

// SAFETY: it is the system's allocator, except that it may refuse.
unsafe impl GlobalAlloc for Rationed {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if layout.size() >= SMALLEST.get() && REQUESTS.replace(REQUESTS.get() + 1) == REFUSED.get()
        {
            return std::ptr::null_mut();
        }
        // SAFETY: the caller's promises are those that the system needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, start: *mut u8, layout: Layout) {
        // SAFETY: the memory came from the system.
        unsafe { System.dealloc(start, layout) }
    }
}

/// The result, and how many requests it made of at least `smallest` bytes. The one numbered
/// `refused` fails.
pub fn rationed<T>(smallest: usize, refused: usize, work: impl Fn() -> T) -> (T, usize) {
    SMALLEST.set(smallest);
    REQUESTS.set(0);
    REFUSED.set(refused);
    let result = black_box(work());
    REFUSED.set(usize::MAX);
    (result, REQUESTS.get())
}
