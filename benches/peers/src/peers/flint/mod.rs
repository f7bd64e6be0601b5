//! FLINT's integers and polynomials.
//!
//! The types have FLINT's layout, so a race can declare any further function with references to
//! them. A declaration is `safe` where initialised values are all that the function needs.

mod big;

use std::ffi::{CStr, c_char};
use std::mem::MaybeUninit;

pub use big::{FmpzModContext, FmpzPoly};

unsafe extern "C" {
    static flint_version: c_char;

    safe fn fmpz_clear(number: &mut Fmpz);
    safe fn fmpz_size(number: &Fmpz) -> usize;
    fn fmpz_set_ui_array(number: &mut Fmpz, limbs: *const u64, len: usize);
    fn fmpz_get_ui_array(limbs: *mut u64, len: usize, number: &Fmpz);
    pub safe fn fmpz_tdiv_qr(quotient: &mut Fmpz, remainder: &mut Fmpz, a: &Fmpz, b: &Fmpz);
    pub safe fn fmpz_mul(product: &mut Fmpz, a: &Fmpz, b: &Fmpz);

    fn nmod_poly_init(poly: *mut NmodPoly, modulus: u64);
    fn nmod_poly_clear(poly: &mut NmodPoly);
    safe fn nmod_poly_set_coeff_ui(poly: &mut NmodPoly, index: usize, value: u64);
    pub safe fn nmod_poly_mul(product: &mut NmodPoly, a: &NmodPoly, b: &NmodPoly);
}

pub fn version() -> &'static str {
    // SAFETY: FLINT's version is a constant C string.
    unsafe { CStr::from_ptr(&raw const flint_version) }.to_str().expect("a version is ASCII")
}

/// `fmpz`: a small integer, or a tagged pointer to a large one. The default is zero.
#[derive(Default)]
#[repr(transparent)]
pub struct Fmpz(i64);

impl Fmpz {
    pub fn from_limbs(limbs: &[u64]) -> Self {
        assert!(!limbs.is_empty());
        let mut number = Self::default();
        // SAFETY: the pointer and the positive length come from one slice.
        unsafe { fmpz_set_ui_array(&mut number, limbs.as_ptr(), limbs.len()) };
        number
    }

    /// The limbs of a number that is not negative, without leading zeros.
    pub fn to_limbs(&self) -> Vec<u64> {
        let mut limbs = vec![0; fmpz_size(self)];
        if !limbs.is_empty() {
            // SAFETY: the vector has room for the whole number.
            unsafe { fmpz_get_ui_array(limbs.as_mut_ptr(), limbs.len(), self) };
        }
        limbs
    }
}

impl Drop for Fmpz {
    fn drop(&mut self) {
        fmpz_clear(self);
    }
}

/// `nmod_poly_struct`.
#[repr(C)]
pub struct NmodPoly {
    coefficients: *mut u64,
    capacity: usize,
    len: usize,
    modulus: [u64; 3],
}

impl NmodPoly {
    pub fn new(coefficients: &[u64], modulus: u64) -> Self {
        let mut poly = MaybeUninit::uninit();
        // SAFETY: nmod_poly_init sets every field.
        let mut poly = unsafe {
            nmod_poly_init(poly.as_mut_ptr(), modulus);
            poly.assume_init()
        };
        // From the top, so that FLINT allocates once.
        for (index, &value) in coefficients.iter().enumerate().rev() {
            nmod_poly_set_coeff_ui(&mut poly, index, value);
        }
        poly
    }

    /// For FLINT's functions that write a vector.
    pub fn as_mut_ptr(&mut self) -> *mut u64 {
        self.coefficients
    }

    /// From x⁰ up, without trailing zeros.
    pub fn coefficients(&self) -> &[u64] {
        match self.len {
            0 => &[],
            // SAFETY: FLINT keeps `len` initialised coefficients there.
            len => unsafe { std::slice::from_raw_parts(self.coefficients, len) },
        }
    }
}

impl Drop for NmodPoly {
    fn drop(&mut self) {
        // SAFETY: nothing uses the polynomial afterwards.
        unsafe { nmod_poly_clear(self) };
    }
}
