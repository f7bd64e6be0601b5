//! Giving a thread the state of a new one, without reading the state that it has.
//!
//! After a jump, any of the library's thread-local variables may be half written or borrowed. This
//! shared object has a copy of the library to itself, and the loader keeps all of its thread-local
//! variables in one block. So the block is overwritten with its initial image, as it is for a new
//! thread, and the `heap` that it pointed into is unmapped.

use std::ffi::{c_int, c_void};

use crate::interruptions::undisturbed;
use crate::real::find_loaded;
use crate::{heap, settings};

thread_local! {
    /// Its address tells where the calling thread's block is.
    static ANCHOR: u8 = const { 0 };
}

fn anchor() -> usize {
    ANCHOR.with(|anchor| std::ptr::from_ref(anchor).expose_provenance())
}

pub struct ThreadState {
    /// How a block starts. The rest of it is zeros.
    image: &'static [u8],
    block_len: usize,
    anchor_offset: usize,
    /// Its destructor frees the heap of a thread that ends.
    key: libc::pthread_key_t,
}

impl ThreadState {
    /// Asks the loader about the block. It fails only if the process has run out of keys.
    pub fn find() -> Option<Self> {
        unsafe extern "C" fn on_thread_end(state: *mut c_void) {
            // SAFETY: `reset` stored this pointer, and a thread that is ending is in no call.
            undisturbed(|| unsafe { (*state.cast::<ThreadState>()).wipe() });
        }
        let (anchor, mut key) = (anchor(), 0);
        // SAFETY: the pointer is to a local variable.
        (unsafe { libc::pthread_key_create(&raw mut key, Some(on_thread_end)) } == 0)
            .then_some(())?;
        // SAFETY: the loader describes headers and segments that it has mapped.
        find_loaded(|object| unsafe {
            let headers = std::slice::from_raw_parts(object.dlpi_phdr, object.dlpi_phnum.into());
            let segment = headers.iter().find(|header| header.p_type == libc::PT_TLS)?;
            let block_len = segment.p_memsz as usize;
            let anchor_offset = anchor.wrapping_sub(object.dlpi_tls_data.addr());
            (anchor_offset < block_len).then(|| {
                let start = (object.dlpi_addr + segment.p_vaddr) as *const u8;
                let image = std::slice::from_raw_parts(start, segment.p_filesz as usize);
                Self { image, block_len, anchor_offset, key }
            })
        })
    }

    /// Frees all that the calling thread has allocated, and arranges for that at its end too.
    ///
    /// # Safety
    /// Signals are blocked, and no frame that will run again holds memory or borrows a variable.
    pub unsafe fn reset(&'static self) {
        // SAFETY: the caller's promise; and the key is ours.
        unsafe {
            self.wipe();
            libc::pthread_setspecific(self.key, std::ptr::from_ref(self).cast());
        }
    }

    #[inline(never)]
    unsafe fn wipe(&self) {
        let block = std::ptr::with_exposed_provenance_mut::<u8>(anchor() - self.anchor_offset);
        // SAFETY: nothing uses the heap or the block, and the block has this length.
        unsafe {
            heap::unmap_all();
            block.write_bytes(0, self.block_len);
            block.copy_from_nonoverlapping(self.image.as_ptr(), self.image.len());
        }
    }
}

type Destructor = unsafe extern "C" fn(*mut c_void);

unsafe extern "C" {
    fn __real___cxa_thread_atexit_impl(
        run: Destructor,
        on: *mut c_void,
        owner: *mut c_void,
    ) -> c_int;
}

/// Rust registers the destructor of a thread-local variable here, by the linker's `--wrap`.
///
/// We drop the request. It would take locks in the middle of a call, be repeated after each reset,
/// and leave a destructor to read what a jump has spoiled. Unmapping the heap does its work. With
/// threads there are no jumps and no such heap, so there it is passed on.
#[unsafe(no_mangle)]
unsafe extern "C" fn __wrap___cxa_thread_atexit_impl(
    run: Destructor,
    on: *mut c_void,
    owner: *mut c_void,
) -> c_int {
    if !settings::use_threads() {
        return 0;
    }
    // SAFETY: the arguments are passed on as they came.
    unsafe { __real___cxa_thread_atexit_impl(run, on, owner) }
}
