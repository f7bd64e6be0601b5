//! Three-word integers: wide enough for any coefficient of a product of sequences of words.

use super::Modulus;

/// An integer modulo 2^192. It is ordered as unsigned, and read as signed in two's complement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Int192 {
    pub high: u64,
    pub low: u128,
}

impl Int192 {
    pub const fn unsigned(low: u128) -> Self {
        Self { high: 0, low }
    }

    pub const fn signed(value: i128) -> Self {
        Self { high: (value >> 127) as u64, low: value as u128 }
    }

    /// From little-endian limbs.
    pub const fn from_limbs([low, middle, high]: [u64; 3]) -> Self {
        Self { high, low: (middle as u128) << 64 | low as u128 }
    }

    pub const fn limbs(self) -> [u64; 3] {
        [self.low as u64, (self.low >> 64) as u64, self.high]
    }

    #[inline]
    pub const fn plus(self, other: Self) -> Self {
        let (low, carry) = self.low.overflowing_add(other.low);
        Self { high: self.high.wrapping_add(other.high).wrapping_add(carry as u64), low }
    }

    #[inline]
    pub const fn negated(self) -> Self {
        Self { high: !self.high, low: !self.low }.plus(Self::unsigned(1))
    }

    #[inline]
    pub const fn times(self, factor: u64) -> Self {
        let low = (self.low as u64) as u128 * factor as u128;
        let middle = (self.low >> 64) * factor as u128 + (low >> 64);
        let high = self.high.wrapping_mul(factor).wrapping_add((middle >> 64) as u64);
        Self::from_limbs([low as u64, middle as u64, high])
    }

    pub const fn is_negative(self) -> bool {
        self.high >> 63 == 1
    }

    /// The signed value, if `T` holds it.
    #[inline]
    pub fn narrow<T: TryFrom<i128>>(self) -> Option<T> {
        let value = self.low as i128;
        if Self::signed(value) == self { value.try_into().ok() } else { None }
    }

    /// The signed value modulo `modulus`.
    #[inline(always)]
    pub const fn residue(self, modulus: Modulus) -> u64 {
        let magnitude = if self.is_negative() { self.negated() } else { self };
        let residue = match magnitude.limbs() {
            [low, 0, 0] => modulus.reduce(low),
            [_, _, 0] => modulus.reduce_wide(magnitude.low),
            [low, middle, high] => {
                let top = modulus.reduce_wide((high as u128) << 64 | middle as u128);
                modulus.reduce_wide((top as u128) << 64 | low as u128)
            }
        };
        if self.is_negative() { modulus.neg(residue) } else { residue }
    }
}
