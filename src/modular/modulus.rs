//! Arithmetic modulo any 64-bit word.

use super::{divide_wide, wide_reciprocal};
use crate::error::{Error, Result};

/// A modulus from 1 to 2^64 − 1, prime or not, prepared so that reducing needs no division.
///
/// Every method accepts unreduced values and returns one in `[0, modulus)`.
///
/// ```
/// let m = exact_ntt::Modulus::new(1_000_000_007)?;
/// assert_eq!(m.mul(m.pow(2, 100), m.inverse(1 << 50).unwrap()), m.pow(2, 50));
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Modulus {
    value: u64,
    /// ⌊(2^64 − 1) / value⌋.
    word_reciprocal: u64,
    /// ⌊(2^128 − 1) / d⌋ − 2^64, where d is `value` shifted until its top bit is set.
    wide_reciprocal: u64,
}

impl Modulus {
    /// Prepares `modulus`.
    ///
    /// # Errors
    /// [`Error::ZeroModulus`].
    pub const fn new(modulus: u64) -> Result<Self> {
        if modulus == 0 { Err(Error::ZeroModulus) } else { Ok(Self::nonzero(modulus)) }
    }

    /// The modulus `M`, for use in a constant. It does not compile for 0.
    ///
    /// ```
    /// use exact_ntt::Modulus;
    ///
    /// const FIELD: Modulus = Modulus::constant::<998_244_353>();
    /// const HALF: u64 = FIELD.inverse(2).unwrap();
    /// assert_eq!(HALF, 499_122_177);
    /// ```
    pub const fn constant<const M: u64>() -> Self {
        const {
            assert!(M != 0, "the modulus is 0; it must be at least 1");
            Self::nonzero(M)
        }
    }

    /// Prepares a modulus that is known to be positive.
    pub(crate) const fn nonzero(value: u64) -> Self {
        let wide_reciprocal = wide_reciprocal(value << value.leading_zeros());
        Self { value, word_reciprocal: u64::MAX / value, wide_reciprocal }
    }

    /// The modulus itself.
    #[inline]
    pub const fn value(self) -> u64 {
        self.value
    }

    /// ⌊(2^64 − 1) / m⌋.
    #[inline]
    pub(crate) const fn word_reciprocal(self) -> u64 {
        self.word_reciprocal
    }

    /// x mod m.
    #[inline]
    pub const fn reduce(self, x: u64) -> u64 {
        // The reciprocal is at most 1 below 2^64 / m, so the quotient is at most 1 short.
        let quotient = ((x as u128 * self.word_reciprocal as u128) >> 64) as u64;
        let rest = x - quotient * self.value;
        if rest >= self.value { rest - self.value } else { rest }
    }

    /// x mod m, for a signed word.
    #[inline]
    pub const fn reduce_signed(self, x: i64) -> u64 {
        if x < 0 { self.neg(x.unsigned_abs()) } else { self.reduce(x as u64) }
    }

    /// x mod m, for a double word.
    #[inline]
    pub const fn reduce_wide(self, x: u128) -> u64 {
        let high = self.canonical((x >> 64) as u64);
        self.reduce_scaled(((high as u128) << 64 | x as u64 as u128) << self.scale())
    }

    /// The shift that makes the modulus a full word.
    #[inline]
    pub(crate) const fn scale(self) -> u32 {
        self.value.leading_zeros() & 63
    }

    /// x mod m, given x·2^scale, for x < 2^64·m.
    #[inline]
    pub(crate) const fn reduce_scaled(self, x: u128) -> u64 {
        divide_wide(x, self.value << self.scale(), self.wide_reciprocal).1 >> self.scale()
    }

    /// A natural number mod m, by Horner's rule on its little-endian limbs.
    pub(crate) fn reduce_limbs(self, limbs: &[u64]) -> u64 {
        let append =
            |rest: u64, &limb: &u64| self.reduce_wide(u128::from(rest) << 64 | u128::from(limb));
        if limbs.len() <= 4 || self.value() >> 62 != 0 {
            return limbs.iter().rev().fold(0, append);
        }
        // Horner's rule with lazy reduction: `rest` is two limbs, h·2^64 + l, and rest·2^64 is
        // congruent to h·(2^128 mod m) + l·(2^64 mod m). Both products are below 2^126.
        let first = append(1, &0);
        let places = [first, append(first, &0)].map(u128::from);
        let lazy = |rest: u128, &limb: &u64| {
            (rest >> 64) * places[1] + u128::from(rest as u64) * places[0] + u128::from(limb)
        };
        self.reduce_wide(limbs.iter().rev().fold(0, lazy))
    }

    /// `reduce`, for values that are usually reduced already.
    #[inline]
    const fn canonical(self, x: u64) -> u64 {
        if x < self.value { x } else { self.reduce(x) }
    }

    /// a + b mod m.
    #[inline]
    pub const fn add(self, a: u64, b: u64) -> u64 {
        self.difference(self.canonical(a), self.value - self.canonical(b))
    }

    /// a − b mod m.
    #[inline]
    pub const fn sub(self, a: u64, b: u64) -> u64 {
        self.difference(self.canonical(a), self.canonical(b))
    }

    /// a − b mod m, for a < m and b ≤ m.
    #[inline]
    const fn difference(self, a: u64, b: u64) -> u64 {
        a.wrapping_sub(b).wrapping_add(if a < b { self.value } else { 0 })
    }

    /// −a mod m.
    #[inline]
    pub const fn neg(self, a: u64) -> u64 {
        self.sub(0, a)
    }

    /// a · b mod m.
    #[inline]
    pub const fn mul(self, a: u64, b: u64) -> u64 {
        if (a | b) >> 32 == 0 {
            self.reduce(a * b)
        } else {
            self.reduce_wide(a as u128 * b as u128)
        }
    }

    /// base^exponent mod m, with 0^0 = 1.
    #[inline(never)]
    pub const fn pow(self, mut base: u64, mut exponent: u64) -> u64 {
        let mut power = self.reduce(1);
        while exponent != 0 {
            if exponent & 1 == 1 {
                power = self.mul(power, base);
            }
            base = self.mul(base, base);
            exponent >>= 1;
        }
        power
    }

    /// 1 / a mod m, or `None` where a and m share a factor.
    pub const fn inverse(self, a: u64) -> Option<u64> {
        // Euclid's algorithm; each remainder is its cofactor times a, modulo m. The cofactors
        // alternate in sign and grow to m at most, so a word holds their sizes.
        let (mut remainder, mut next_remainder) = (self.value, self.reduce(a));
        let (mut cofactor, mut next_cofactor, mut is_negative) = (0, 1, true);
        while next_remainder != 0 {
            let step = remainder / next_remainder * next_cofactor;
            (remainder, next_remainder) = (next_remainder, remainder % next_remainder);
            (cofactor, next_cofactor, is_negative) = (next_cofactor, cofactor + step, !is_negative);
        }
        match remainder {
            1 if is_negative => Some(self.neg(cofactor)),
            1 => Some(cofactor),
            _ => None,
        }
    }
}
