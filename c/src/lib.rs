//! The C interface. `include/exact_ntt.h` documents each function, and `scripts/test-c` checks it
//! against the signatures here.
//!
//! # Safety
//! All functions have one contract: a pointer that is neither null nor misaligned points to as many
//! elements as the header says, and nothing else writes to them during the call.

mod arrays;
mod convolve;
mod integers;
mod plans;
mod status;

use std::ffi::{c_char, c_int};

use exact_ntt::Context;
use status::report;

#[unsafe(no_mangle)]
pub extern "C" fn exact_ntt_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

#[unsafe(no_mangle)]
pub extern "C" fn exact_ntt_set_threads(count: usize) -> c_int {
    report(|| {
        let mut context = Context::new()?;
        context.set_threads(count)?;
        context.install();
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn exact_ntt_release_memory() -> c_int {
    report(|| {
        exact_ntt::release_memory();
        Ok(())
    })
}
