//! Conversions to and from floats.

use super::{BigInt, natural};

/// An `f64` stores this many bits of its significand, below an implicit 1.
const FRACTION_BITS: u64 = 52;
/// What an `f64` adds to its exponent before it stores it.
const EXPONENT_BIAS: u64 = 1023;
/// The stored exponent of the infinities, and the mask of that field.
const INFINITE_EXPONENT: u64 = 2047;

impl BigInt {
    /// The nearest `f64`, with ties to even; an infinity beyond their range.
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(-10).pow(101)?.nearest_f64(), -1e101);
    /// assert_eq!(BigInt::from(10).pow(309)?.nearest_f64(), f64::INFINITY);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    #[inline]
    pub fn nearest_f64(&self) -> f64 {
        let (top, scale) = self.top_bits_and_scale();
        top as f64 * scale
    }

    /// The nearest `f32`, with ties to even; an infinity beyond their range.
    #[inline]
    pub fn nearest_f32(&self) -> f32 {
        let (top, scale) = self.top_bits_and_scale();
        top as f32 * scale as f32
    }

    /// The integer part of a float, so rounded toward zero; `None` for an infinity or a NaN.
    /// An `f32` loses nothing by `into()`.
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from_float(-2.9), Some(BigInt::from(-2)));
    /// assert_eq!(BigInt::from_float(2f64.powi(300)), Some(BigInt::from(1) << 300));
    /// assert_eq!(BigInt::from_float(f64::NAN), None);
    /// ```
    pub fn from_float(value: f64) -> Option<Self> {
        if value.abs() < i64::MAX as f64 {
            return Some(Self::from(value as i64));
        }
        let exponent = value.to_bits() >> FRACTION_BITS & INFINITE_EXPONENT;
        let significand = value.to_bits() & ((1 << FRACTION_BITS) - 1) | 1 << FRACTION_BITS;
        let signed = Self::from_magnitude(value < 0.0, significand.into());
        value.is_finite().then(|| signed << (exponent - EXPONENT_BIAS - FRACTION_BITS))
    }

    /// (t, s) with `self` ≈ t·s, where t is the top 64 bits and s a signed power of two. The lowest
    /// bit of t is sticky: it is set if any bit below it is, so that t rounds to a float as all the
    /// bits would.
    #[inline]
    fn top_bits_and_scale(&self) -> (u64, f64) {
        let (top, cut) = match self.limbs() {
            [] => (0, 0),
            &[limb] => (limb, 0),
            limbs => {
                let cut = self.bits() - 64;
                let is_inexact = natural::trailing_zeros(limbs) < cut;
                (natural::bit_field(limbs, cut, 64) | u64::from(is_inexact), cut)
            }
        };
        let scale = f64::from_bits((cut + EXPONENT_BIAS).min(INFINITE_EXPONENT) << FRACTION_BITS);
        (top, if self.is_negative() { -scale } else { scale })
    }
}
