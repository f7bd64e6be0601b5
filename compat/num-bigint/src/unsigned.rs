//! `BigUint`, with its constants and single bits.

use crate::Int;
use crate::error::or_panic;
use crate::wrapper::Wrapper;

/// An integer of any size that is not negative. Up to 256 bits, it needs no allocation.
pub struct BigUint(pub(crate) Int);

impl BigUint {
    /// The number 0.
    pub const ZERO: Self = Self(Int::ZERO);
    /// The number 1.
    pub const ONE: Self = Self(Int::ONE);

    /// `BigUint::from(n)`, for constants.
    #[inline]
    pub const fn new_const(n: u32) -> Self {
        Self(Int::constant(n as i64))
    }

    /// The length in bits; 0 for 0.
    #[inline]
    pub fn bits(&self) -> u64 {
        self.0.bits()
    }

    /// How many times 2 divides this; `None` for 0.
    #[inline]
    pub fn trailing_zeros(&self) -> Option<u64> {
        self.0.trailing_zeros()
    }

    /// How many set bits stand below the lowest clear one.
    #[inline]
    pub fn trailing_ones(&self) -> u64 {
        let full = self.limbs().iter().take_while(|&&limb| limb == u64::MAX).count();
        64 * full as u64 + self.limbs().get(full).map_or(0, |limb| limb.trailing_ones().into())
    }

    /// How many bits are set.
    #[inline]
    pub fn count_ones(&self) -> u64 {
        self.0.count_ones()
    }

    /// Whether the bit of value 2^`bit` is set.
    #[inline]
    pub fn bit(&self, bit: u64) -> bool {
        let limb = usize::try_from(bit / 64).ok().and_then(|index| self.limbs().get(index));
        limb.is_some_and(|limb| limb >> (bit % 64) & 1 == 1)
    }

    /// Sets or clears the bit of value 2^`bit`.
    #[inline]
    pub fn set_bit(&mut self, bit: u64, value: bool) {
        or_panic(self.0.set_bit(bit, value));
    }
}

impl Clone for BigUint {
    #[inline]
    fn clone(&self) -> Self {
        Self(if self.is_flipped() { -&self.0 } else { self.0.clone() })
    }

    #[inline]
    fn clone_from(&mut self, source: &Self) {
        if source.is_flipped() { self.0 = -&source.0 } else { self.0.clone_from(&source.0) }
    }
}

impl PartialEq for BigUint {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0.cmp_abs(&other.0).is_eq()
    }
}

impl Ord for BigUint {
    #[inline]
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.0.cmp_abs(&other.0)
    }
}
