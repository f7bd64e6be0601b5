//! FLINT's polynomials over the integers and modulo an integer of any size.

use exact_ntt::BigInt;

use super::Fmpz;

unsafe extern "C" {
    safe fn fmpz_sgn(number: &Fmpz) -> i32;
    safe fn fmpz_neg(negative: &mut Fmpz, number: &Fmpz);
    safe fn fmpz_abs(magnitude: &mut Fmpz, number: &Fmpz);

    fn fmpz_poly_clear(poly: &mut FmpzPoly);
    safe fn fmpz_poly_set_coeff_fmpz(poly: &mut FmpzPoly, index: usize, value: &Fmpz);

    fn fmpz_mod_ctx_init(context: &mut FmpzModContext, modulus: &Fmpz);
    fn fmpz_mod_ctx_clear(context: &mut FmpzModContext);
}

impl From<&BigInt> for Fmpz {
    fn from(value: &BigInt) -> Self {
        if value.is_zero() {
            return Self::default();
        }
        let (magnitude, mut negative) = (Self::from_limbs(value.limbs()), Self::default());
        fmpz_neg(&mut negative, &magnitude);
        if value.is_negative() { negative } else { magnitude }
    }
}

impl From<&Fmpz> for BigInt {
    fn from(value: &Fmpz) -> Self {
        let mut magnitude = Fmpz::default();
        fmpz_abs(&mut magnitude, value);
        let magnitude = Self::from_limbs(magnitude.to_limbs());
        if fmpz_sgn(value) < 0 { -magnitude } else { magnitude }
    }
}

/// `fmpz_poly_struct`. FLINT lays out `fmpz_mod_poly_struct`, and manages its memory, alike.
#[repr(C)]
pub struct FmpzPoly {
    coefficients: *mut Fmpz,
    capacity: usize,
    len: usize,
}

impl FmpzPoly {
    pub fn new(coefficients: &[BigInt]) -> Self {
        let mut poly = Self { coefficients: std::ptr::null_mut(), capacity: 0, len: 0 };
        // From the top, so that FLINT allocates once.
        for (index, value) in coefficients.iter().enumerate().rev() {
            fmpz_poly_set_coeff_fmpz(&mut poly, index, &value.into());
        }
        poly
    }

    /// From x⁰ up, without trailing zeros.
    pub fn coefficients(&self) -> &[Fmpz] {
        match self.len {
            0 => &[],
            // SAFETY: FLINT keeps `len` initialised coefficients there.
            len => unsafe { std::slice::from_raw_parts(self.coefficients, len) },
        }
    }

    /// For FLINT's functions that write a vector.
    pub fn as_mut_ptr(&mut self) -> *mut Fmpz {
        self.coefficients
    }

    pub fn to_integers(&self) -> Vec<BigInt> {
        self.coefficients().iter().map(BigInt::from).collect()
    }
}

impl Drop for FmpzPoly {
    fn drop(&mut self) {
        // SAFETY: nothing uses the polynomial afterwards.
        unsafe { fmpz_poly_clear(self) };
    }
}

/// Room for `fmpz_mod_ctx_struct`, which has 14 words.
#[repr(C)]
pub struct FmpzModContext([u64; 32]);

impl FmpzModContext {
    pub fn new(modulus: &BigInt) -> Self {
        assert!(*modulus > BigInt::ZERO);
        let mut context = Self([0; 32]);
        // SAFETY: the modulus is positive, and the context holds no pointer into itself.
        unsafe { fmpz_mod_ctx_init(&mut context, &modulus.into()) };
        context
    }
}

impl Drop for FmpzModContext {
    fn drop(&mut self) {
        // SAFETY: nothing uses the context afterwards.
        unsafe { fmpz_mod_ctx_clear(self) };
    }
}
