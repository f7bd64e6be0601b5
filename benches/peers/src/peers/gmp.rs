//! GMP's product of limbs. For anything higher, `rug` calls the same build of GMP.

use std::ffi::CStr;

use gmp_mpfr_sys::gmp;

/// Writes a · b to `product`.
pub fn mul(product: &mut [u64], a: &[u64], b: &[u64]) {
    assert!(a.len() >= b.len() && !b.is_empty() && product.len() == a.len() + b.len());
    // SAFETY: the assertion is mpn_mul's contract, and a `&mut` overlaps nothing.
    unsafe {
        gmp::mpn_mul(product.as_mut_ptr(), a.as_ptr(), a.len() as _, b.as_ptr(), b.len() as _)
    };
}

/// Writes a² to `square`.
pub fn square(square: &mut [u64], a: &[u64]) {
    assert!(!a.is_empty() && square.len() == 2 * a.len());
    // SAFETY: the assertion is mpn_sqr's contract, and a `&mut` overlaps nothing.
    unsafe { gmp::mpn_sqr(square.as_mut_ptr(), a.as_ptr(), a.len() as _) };
}

pub fn version() -> &'static str {
    // SAFETY: GMP's version is a constant C string.
    unsafe { CStr::from_ptr(gmp::version) }.to_str().expect("a version is ASCII")
}

/// The remainder of a number on division by a word.
pub fn remainder(limbs: &[u64], divisor: u64) -> u64 {
    assert_ne!(divisor, 0);
    // SAFETY: the pointer and the length come from one slice.
    unsafe { gmp::mpn_mod_1(limbs.as_ptr(), limbs.len() as _, divisor) }
}
