//! `BigInt`, with its constants, its parts and single bits.

use crate::error::or_panic;
use crate::wrapper::Wrapper;
use crate::{BigUint, Int, Sign};

/// A signed integer of any size. Up to 256 bits, it needs no allocation.
pub struct BigInt(pub(crate) BigUint);

impl BigInt {
    /// The number 0.
    pub const ZERO: Self = Self(BigUint::ZERO);
    /// The number 1.
    pub const ONE: Self = Self(BigUint::ONE);
    /// The number −1.
    pub const NEG_ONE: Self = Self(BigUint(Int::NEG_ONE));

    /// `BigInt::from(n)`, for constants.
    #[inline]
    pub const fn new_const(n: i32) -> Self {
        Self(BigUint(Int::constant(n as i64)))
    }

    /// The product of a sign and a magnitude: 0 if either is.
    #[inline]
    pub fn from_biguint(sign: Sign, data: BigUint) -> Self {
        match sign {
            Sign::Minus => -Self(data),
            Sign::NoSign => Self::ZERO,
            Sign::Plus => Self(data),
        }
    }

    /// The sign, which is [`Sign::NoSign`] for 0 alone.
    #[inline]
    pub fn sign(&self) -> Sign {
        Sign::of(i8::from(!self.stored().is_zero()) - 2 * i8::from(self.is_below_zero()))
    }

    /// The absolute value, without a copy.
    #[inline]
    pub fn magnitude(&self) -> &BigUint {
        &self.0
    }

    /// The sign and the absolute value.
    #[inline]
    pub fn into_parts(self) -> (Sign, BigUint) {
        (self.sign(), BigUint::wrap_unflipped(self.into_int()))
    }

    /// A copy, unless this is negative.
    #[inline]
    pub fn to_biguint(&self) -> Option<BigUint> {
        (!self.is_below_zero()).then(|| self.0.clone())
    }

    /// The same number, unless it is negative.
    #[inline]
    pub fn into_biguint(self) -> Option<BigUint> {
        (!self.is_below_zero()).then_some(self.0)
    }

    /// The length of the magnitude in bits; 0 for 0.
    #[inline]
    pub fn bits(&self) -> u64 {
        self.0.bits()
    }

    /// How many times 2 divides this; `None` for 0.
    #[inline]
    pub fn trailing_zeros(&self) -> Option<u64> {
        self.0.trailing_zeros()
    }

    /// Whether the bit of value 2^`bit` is set in the two's complement.
    #[inline]
    pub fn bit(&self, bit: u64) -> bool {
        if self.is_below_zero() { self.stored().bit(bit) } else { self.0.bit(bit) }
    }

    /// Sets or clears the bit of value 2^`bit` in the two's complement.
    #[inline]
    pub fn set_bit(&mut self, bit: u64, value: bool) {
        or_panic(self.int_mut().set_bit(bit, value));
    }

    /// The sum, which always exists.
    #[inline]
    pub fn checked_add(&self, v: &Self) -> Option<Self> {
        Some(self + v)
    }

    /// The difference, which always exists.
    #[inline]
    pub fn checked_sub(&self, v: &Self) -> Option<Self> {
        Some(self - v)
    }

    /// The product, which always exists.
    #[inline]
    pub fn checked_mul(&self, v: &Self) -> Option<Self> {
        Some(self * v)
    }

    /// The quotient toward zero, unless the divisor is 0.
    #[inline]
    pub fn checked_div(&self, v: &Self) -> Option<Self> {
        (!v.stored().is_zero()).then(|| self / v)
    }
}

impl Clone for BigInt {
    #[inline]
    fn clone(&self) -> Self {
        Self::wrap(self.stored().clone())
    }

    #[inline]
    fn clone_from(&mut self, source: &Self) {
        self.int_mut().clone_from(source.stored());
    }
}

impl PartialEq for BigInt {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.stored() == other.stored()
    }
}

impl Ord for BigInt {
    #[inline]
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.stored().cmp(other.stored())
    }
}

impl From<BigUint> for BigInt {
    #[inline]
    fn from(value: BigUint) -> Self {
        Self(value)
    }
}
