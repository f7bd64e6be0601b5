//! The memory of dropped spectra, kept for the next ones.

use std::cell::RefCell;

use crate::backend::memory::{Aligned, push};

/// What a thread may keep of the spectra that it has dropped.
pub const RECYCLED_BYTES: usize = 45 << 20;
/// How many of those it may keep: enough for every step of a Newton iteration.
const RECYCLED_SPECTRA: usize = 64;

thread_local! {
    /// The memory of dropped spectra, oldest first. Newton steps make and drop many, and fresh
    /// pages cost about as much as the transform that fills them.
    static RECYCLED: RefCell<Vec<Aligned>> = const { RefCell::new(Vec::new()) };
}

/// A thread that is ending has no list, and needs none.
fn with_recycled<T>(work: impl FnOnce(&mut Vec<Aligned>) -> T) -> Option<T> {
    RECYCLED.try_with(|recycled| work(&mut recycled.borrow_mut())).ok()
}

/// Recycled memory for `bytes`, with little to spare, or else none.
pub fn recycled(bytes: usize) -> Aligned {
    let fits = |memory: &Aligned| (bytes..=bytes + bytes / 4).contains(&memory.bytes());
    let found = with_recycled(|list| Some(list.remove(list.iter().rposition(fits)?)));
    found.flatten().unwrap_or_default()
}

/// Frees the calling thread's recycled memory.
pub fn release_recycled() {
    with_recycled(std::mem::take);
}

/// Keeps `memory` for [`recycled`], and frees the oldest to make room.
pub fn recycle(memory: Aligned) {
    if (1..=RECYCLED_BYTES).contains(&memory.bytes()) {
        with_recycled(|list| {
            // This runs as a failed call drops its spectra, when there may be no memory at all.
            let _ = push(list, memory);
            while list.len() > RECYCLED_SPECTRA
                || list.iter().map(Aligned::bytes).sum::<usize>() > RECYCLED_BYTES
            {
                list.remove(0);
            }
        });
    }
}
