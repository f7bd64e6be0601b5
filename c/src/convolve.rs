//! Convolutions.

use std::ffi::c_int;

use exact_ntt::convolve::{exact_into, modular_into};

use crate::arrays::Array;
use crate::status::report;

/// Checks the three arrays of a convolution, and lets `write` compute it.
unsafe fn convolve<W>(
    result: *mut W,
    (a, a_len): (*const W, usize),
    (b, b_len): (*const W, usize),
    write: impl FnOnce(&mut [W], &[W], &[W]) -> exact_ntt::Result<()>,
) -> c_int {
    report(|| {
        let (a, b) = (Array::new("a", a, a_len)?, Array::new("b", b, b_len)?);
        let len = if a_len == 0 || b_len == 0 { 0 } else { a_len + b_len - 1 };
        let mut result = Array::new("result", result, len)?;
        // SAFETY: the crate's contract.
        unsafe { Ok(write(result.output(&[a.extent(), b.extent()])?, a.input(), b.input())?) }
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_convolve_mod(
    result: *mut u64,
    a: *const u64,
    a_len: usize,
    b: *const u64,
    b_len: usize,
    modulus: u64,
) -> c_int {
    // SAFETY: the crate's contract.
    unsafe { convolve(result, (a, a_len), (b, b_len), |c, a, b| modular_into(c, a, b, modulus)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_convolve_mod_u32(
    result: *mut u32,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
    modulus: u32,
) -> c_int {
    // SAFETY: the crate's contract.
    unsafe { convolve(result, (a, a_len), (b, b_len), |c, a, b| modular_into(c, a, b, modulus)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn exact_ntt_convolve_exact(
    result: *mut i64,
    a: *const i64,
    a_len: usize,
    b: *const i64,
    b_len: usize,
) -> c_int {
    // SAFETY: the crate's contract.
    unsafe { convolve(result, (a, a_len), (b, b_len), exact_into) }
}
