//! Exact rounding of a sum of fractions, mostly in fixed point.
//!
//! Changing the modulus comes down to ⌊(H + Σ yⱼ·Rⱼ) / D⌋, where the yⱼ are words that differ from
//! one coefficient to the next, and H, the Rⱼ and D are long constants. Each Rⱼ / D is computed to
//! 128 bits beforehand, which gives the sum to within a few times 2^−64. With that margin added,
//! the estimate is never too small. Its integer part is therefore right, unless its fraction is
//! within the margin. Only then are the long numbers multiplied out, to see on which side the sum
//! lies.

use super::words::{TOGETHER, Together, add_multiple, dot_products, runs};
use crate::backend::memory::{collect, try_collect, zeros};
use crate::bigint::{BigInt, natural};
use crate::error::Result;

/// The constants of ⌊(H + Σ yⱼ·Rⱼ) / D⌋.
pub struct FractionSum {
    numerators: Vec<BigInt>,
    offset: BigInt,
    /// −D in two's complement, with a limb to spare for a sign.
    negated_denominator: Vec<u64>,
    /// The low and the high words of ⌊2^128·Rⱼ / D⌋.
    lows: Vec<u64>,
    highs: Vec<u64>,
    /// ⌊2^64·H / D⌋.
    offset_fraction: u64,
}

impl FractionSum {
    /// For `numerators` and an `offset` that lie in [0, `denominator`).
    pub fn new(numerators: Vec<BigInt>, offset: BigInt, denominator: &BigInt) -> Result<Self> {
        let fraction = |numerator: &BigInt| -> Result<[u64; 2]> {
            debug_assert!(!numerator.is_negative() && numerator < denominator);
            let quotient = numerator.try_shl(128)?.div_rem(denominator)?.0;
            Ok([0, 1].map(|index| quotient.limbs().get(index).copied().unwrap_or(0)))
        };
        let fractions = try_collect(numerators.iter().map(fraction))?;
        let words = |index: usize| collect(fractions.iter().map(|words| words[index]));
        let (lows, highs) = (words(0)?, words(1)?);
        let mut negated_denominator = zeros(denominator.limbs().len() + 1)?;
        natural::sub(&mut negated_denominator, denominator.limbs());
        let offset_fraction = fraction(&offset)?[1];
        Ok(Self { numerators, offset, negated_denominator, lows, highs, offset_fraction })
    }

    /// The limbs of scratch that [`Self::floors`] needs.
    pub fn scratch_len(&self) -> usize {
        self.negated_denominator.len()
    }

    /// The result for each coefficient, given its `factors` yⱼ. Any `run` of those add up to less
    /// than 2^64.
    #[inline(always)]
    pub fn floors(
        &self,
        factors: &[Together],
        run: usize,
        scratch: &mut [u64],
    ) -> [u128; TOGETHER] {
        debug_assert_eq!(factors.len(), self.numerators.len());
        // The estimate's error, in units of 2^−64: under 1 for the offset, and under 2 for each
        // run, 1 from truncating the Rⱼ / D and 1 from dropping the low word of their sum.
        let margin = 2 * factors.len() as u64 + 1;
        let mut integers = [0; TOGETHER];
        let mut fractions = [u128::from(self.offset_fraction) + u128::from(margin); TOGETHER];
        let parts = runs(&self.lows, run).zip(runs(&self.highs, run));
        for (factors, (lows, highs)) in runs(factors, run).zip(parts) {
            let (lows, highs) = (dot_products(factors, lows), dot_products(factors, highs));
            for index in 0..TOGETHER {
                let sum = highs[index] + (lows[index] >> 64);
                integers[index] += sum >> 64;
                fractions[index] += u128::from(sum as u64);
            }
        }
        for (index, (integer, fraction)) in integers.iter_mut().zip(fractions).enumerate() {
            *integer += fraction >> 64;
            if fraction as u64 <= margin {
                *integer = self.settle(*integer, factors, index, scratch);
            }
        }
        integers
    }

    /// The result for the coefficient at `index`, given that it is `estimate` or one less.
    #[cold]
    fn settle(&self, estimate: u128, factors: &[Together], index: usize, rest: &mut [u64]) -> u128 {
        // H + Σ yⱼ·Rⱼ − estimate·D lies in (−D, D), so its low limbs show its sign.
        let rest = &mut rest[..self.scratch_len()];
        rest.fill(0);
        add_multiple(rest, self.offset.limbs(), 1);
        for (numerator, factor) in self.numerators.iter().zip(factors) {
            add_multiple(rest, numerator.limbs(), factor[index]);
        }
        add_multiple(rest, &self.negated_denominator, estimate as u64);
        add_multiple(&mut rest[1..], &self.negated_denominator, (estimate >> 64) as u64);
        estimate - u128::from(rest[rest.len() - 1] >> 63)
    }
}
