//! A heap for each thread, which takes no lock and can be freed whole.
//!
//! A jump out of `malloc` would leave it locked or broken, and a jump out of our code would leak all
//! that its frames held. So memory comes from the system, in *mappings*, and each thread has a list
//! of its own. The list changes only while signals wait, so it is sound after any jump.
//!
//! A large block is a mapping. Smaller ones are rounded up to a power of two, their *class*, and are
//! kept for reuse when they are freed.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::null_mut;

use crate::interruptions::undisturbed;
use crate::settings::use_threads;

/// Blocks of up to 2^22 bytes are kept. Beyond that, huge pages make fresh memory cheap.
const CLASSES: usize = 23;
/// Blocks that are smaller than this share a mapping.
const SHARED_BYTES: usize = 64 << 10;

/// The start of a mapping. Its blocks follow, and are aligned as it is, or to their size.
#[repr(align(256))]
struct Mapping {
    next: Cell<*const Mapping>,
    /// With this header.
    bytes: usize,
}

thread_local! {
    static MAPPINGS: Cell<*const Mapping> = const { Cell::new(std::ptr::null()) };
    /// The first free block of each class. It starts with the address of the next.
    static FREE: [Cell<*mut u8>; CLASSES] = const { [const { Cell::new(null_mut()) }; CLASSES] };
}

/// The start of `bytes` fresh zeros, or null.
fn map(bytes: usize) -> *mut u8 {
    use libc::{MAP_ANONYMOUS, MAP_FAILED, MAP_PRIVATE, PROT_READ, PROT_WRITE};
    let bytes = size_of::<Mapping>() + bytes;
    // SAFETY: the system chooses an unused place, which starts a page and has room for the header.
    undisturbed(|| unsafe {
        let (access, kind) = (PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS);
        let mapping = libc::mmap(null_mut(), bytes, access, kind, -1, 0).cast::<Mapping>();
        if mapping.cast() == MAP_FAILED {
            return null_mut();
        }
        mapping.write(Mapping { next: Cell::new(MAPPINGS.replace(mapping)), bytes });
        mapping.add(1).cast()
    })
}

/// # Safety
/// It is one of the calling thread's mappings, and nothing uses it any more.
unsafe fn unmap(mapping: *const Mapping) {
    // SAFETY: the list holds only live mappings, this one among them.
    MAPPINGS.with(|mut link| unsafe {
        while link.get() != mapping {
            link = &(*link.get()).next;
        }
        undisturbed(|| {
            link.set((*mapping).next.get());
            libc::munmap(mapping.cast_mut().cast(), (*mapping).bytes);
        });
    });
}

/// # Safety
/// Nothing uses the calling thread's blocks any more, and its lists of free ones will be cleared.
pub unsafe fn unmap_all() {
    while !MAPPINGS.get().is_null() {
        // SAFETY: the caller's promise.
        unsafe { unmap(MAPPINGS.get()) }
    }
}

/// The binary logarithm of a block's size, unless it is large.
fn class(layout: Layout) -> Option<usize> {
    let bytes = layout.size().max(layout.align()).max(size_of::<usize>());
    Some(bytes.next_power_of_two().ilog2() as usize).filter(|&class| class < CLASSES)
}

/// # Safety
/// The block is of this class, and unused.
unsafe fn keep(block: *mut u8, class: usize) {
    // SAFETY: every class has the size and the alignment of an address.
    FREE.with(|free| unsafe { block.cast::<*mut u8>().write(free[class].replace(block)) });
}

/// A block of this class, or null.
fn take(class: usize) -> *mut u8 {
    let block = FREE.with(|free| free[class].get());
    if !block.is_null() {
        // SAFETY: `keep` wrote that address.
        FREE.with(|free| free[class].set(unsafe { block.cast::<*mut u8>().read() }));
        return block;
    }
    let bytes = SHARED_BYTES.max(1 << class);
    let first = map(bytes);
    if !first.is_null() {
        for offset in (0..bytes).step_by(1 << class).skip(1) {
            // SAFETY: the block lies in the new mapping.
            unsafe { keep(first.add(offset), class) }
        }
    }
    first
}

/// The thread's heap; or `malloc`, where the user has asked for threads, which pass blocks around.
struct Heap;

#[global_allocator]
static HEAP: Heap = Heap;

// SAFETY: a block is handed out once until it is freed, and is large and aligned enough. It is freed
// on the thread that took it, and no block is live at the one time that `use_threads` changes.
unsafe impl GlobalAlloc for Heap {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        match class(layout) {
            // SAFETY: the caller keeps the trait's contract, here and below.
            _ if use_threads() => unsafe { System.alloc(layout) },
            _ if layout.align() > align_of::<Mapping>() => null_mut(),
            Some(class) => take(class),
            None => map(layout.size()),
        }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as above. A large block is fresh from the system.
        unsafe {
            if use_threads() {
                return System.alloc_zeroed(layout);
            }
            let block = self.alloc(layout);
            if !block.is_null() && class(layout).is_some() {
                block.write_bytes(0, layout.size());
            }
            block
        }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: as above. A large block follows its mapping's header.
        unsafe {
            match class(layout) {
                _ if use_threads() => System.dealloc(block, layout),
                Some(class) => keep(block, class),
                None => unmap(block.cast::<Mapping>().sub(1)),
            }
        }
    }
}
