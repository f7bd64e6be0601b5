//! The building blocks of arithmetic on words: each replaces a division by products.

use super::Modulus;

/// 1/x modulo 2^64, for an odd x.
#[inline]
pub const fn word_inverse(x: u64) -> u64 {
    // 3x xor 2 is right to five bits, and each of Newton's steps doubles the bits that are right.
    let (mut inverse, mut bits) = (x.wrapping_mul(3) ^ 2, 5);
    while bits < 64 {
        inverse = inverse.wrapping_mul(2u64.wrapping_sub(x.wrapping_mul(inverse)));
        bits *= 2;
    }
    inverse
}

/// ⌊(2^128 − 1) / `divisor`⌋ − 2^64, for a divisor whose top bit is set.
#[inline]
pub const fn wide_reciprocal(divisor: u64) -> u64 {
    ((u128::MAX - ((divisor as u128) << 64)) / divisor as u128) as u64
}

/// The quotient and remainder of `x` < 2^64·`divisor`, given the divisor's [`wide_reciprocal`].
/// This is Möller and Granlund's method, from "Improved division by invariant integers".
#[inline(always)]
pub const fn divide_wide(x: u128, divisor: u64, reciprocal: u64) -> (u64, u64) {
    debug_assert!(divisor >> 63 == 1 && ((x >> 64) as u64) < divisor);
    let estimate = (x >> 64) * reciprocal as u128 + x;
    let guess = ((estimate >> 64) as u64).wrapping_add(1);
    let rest = (x as u64).wrapping_sub(guess.wrapping_mul(divisor));
    // The guess is 1 too high about half the time, and very rarely 1 too low.
    let too_high = (rest > estimate as u64) as u64;
    let rest = rest.wrapping_add(divisor & too_high.wrapping_neg());
    let guess = guess.wrapping_sub(too_high);
    if rest < divisor { (guess, rest) } else { rarely((guess + 1, rest - divisor)) }
}

/// The identity. As a cold call it makes the compiler keep a rare correction as a branch, where a
/// conditional move would lengthen the critical path.
#[cold]
#[inline(never)]
pub const fn rarely<T>(value: T) -> T {
    value
}

/// A residue w that multiplies many words modulo m, by Shoup's method: with ⌊w·2^64 / m⌋ known, one
/// high product gives the quotient of x·w by m, or 1 less.
#[derive(Clone, Copy)]
pub struct WordFactor {
    pub modulus: Modulus,
    pub value: u64,
    pub quotient: u64,
}

impl WordFactor {
    /// For a `value` below the modulus. It takes a division.
    #[inline]
    pub fn new(value: u64, modulus: Modulus) -> Self {
        let quotient = ((u128::from(value) << 64) / u128::from(modulus.value())) as u64;
        Self { modulus, value, quotient }
    }

    /// Any word times w, in [0, m).
    #[inline(always)]
    pub fn times(self, x: u64) -> u64 {
        if self.modulus.value() >> 63 == 0 {
            Self::sum_of([(self, x)])
        } else {
            self.modulus.mul(x, self.value)
        }
    }

    /// The sum of one or two such products, in [0, m), where 2·`N`·m fits a word.
    #[inline(always)]
    pub fn sum_of<const N: usize>(terms: [(Self, u64); N]) -> u64 {
        let (m, mut sum, mut quotient) = (terms[0].0.modulus.value(), 0u64, 0u64);
        for (w, x) in terms {
            sum = sum.wrapping_add(x.wrapping_mul(w.value));
            quotient = quotient.wrapping_add(((x as u128 * w.quotient as u128) >> 64) as u64);
        }
        let rest = sum.wrapping_sub(quotient.wrapping_mul(m));
        debug_assert!(N <= 2 && rest < 2 * N as u64 * m);
        let rest = if N == 2 { rest.min(rest.wrapping_sub(2 * m)) } else { rest };
        rest.min(rest.wrapping_sub(m))
    }
}
