//! From residues to the limbs of Σ c_k·2^(64k).
//!
//! Each coefficient c_k of a product of limbs is up to three limbs long, so it overlaps its next
//! two neighbours. In general they are added one at a time, with a carry of two limbs. For the usual
//! five primes of 30 bits the sum stays on vectors: c_k is written in overlapping pieces that start
//! 32 bits apart, the halves that fall on the same place are added up, and what is left to carry
//! is so small that it seldom goes further than the next limb.

use super::garner::{PrimeResidues, TILE, product};
use crate::backend::Lanes;
use crate::backend::memory::{cast, cast_mut, read};
use crate::choose::FEW_PRIMES;
use crate::modular::Int192;

/// The weight of digit i of 32-bit lanes has at most i pieces of 32 bits.
const PIECES: usize = FEW_PRIMES - 1;

/// A word for each coefficient of a tile, with a vector of room at each end.
type PaddedTile<L> = [<L as Lanes>::Wide; TILE + 2];

impl<L: Lanes> PrimeResidues<'_, L> {
    /// Adds `carry` to the coefficients from `first` on, and returns what passes the last limb.
    pub fn write_limbs(&self, first: usize, limbs: &mut [u64], mut carry: u128) -> u128 {
        let [_, [second, ..], [third_low, third_high, _]] = self.weights().map(Int192::limbs);
        kernel!(self.lanes, {
            self.each_column(
                first,
                limbs,
                #[inline(always)]
                |[x, y, z]| {
                    // Each of the three terms is below 2^126.
                    let low = product(y, second) + x as u128 + product(z, third_low);
                    let high = product(z, third_high) + (low >> 64);
                    let (limb, overflow) = (low as u64).overflowing_add(carry as u64);
                    carry = high + ((carry >> 64) as u64 + overflow as u64) as u128;
                    limb
                },
            );
            carry
        })
    }

    /// The same on vectors: a coefficient is Σ s_k·2^(32k), where the word s_k sums the digits times piece k
    /// of their weights.
    pub fn write_limbs_by_halves(&self, first: usize, limbs: &mut [u64], mut carry: u128) -> u128 {
        let (lanes, primes) = (self.lanes, self.plan.basis.primes());
        let weights: [u128; FEW_PRIMES] = std::array::from_fn(|j| primes[j].weight.low);
        kernel!(lanes, {
            let mut sums = [[read::<_, L::Wide>(&[0u64; 16]); TILE + 2]; PIECES];
            let mut space = [sums[0]; 2];
            self.each_tile(
                first,
                limbs,
                #[inline(always)]
                |limbs, digits| {
                    for i in 0..limbs.len().div_ceil(L::COUNT).min(TILE) {
                        let mut pieces = [lanes.zero_sum(); PIECES];
                        for (j, (digits, weight)) in digits.iter().zip(weights).enumerate() {
                            for (k, sum) in pieces.iter_mut().enumerate() {
                                if k < j.max(1) {
                                    let piece = lanes.constant((weight >> (32 * k)) as u64);
                                    *sum = lanes.mul_add(*sum, digits[i], piece);
                                }
                            }
                        }
                        for (sums, sum) in sums.iter_mut().zip(pieces) {
                            sums[i + 1] = lanes.sum_to_wide(sum, sum);
                        }
                    }
                    let top = join_halves::<L>(limbs, &mut sums, &mut space);
                    carry = top + add_carry(limbs, carry);
                },
            );
            carry
        })
    }
}

/// Sets the limbs to the sum of each word n of `sums[k]` times 2^(64n + 32k), and returns what passes
/// the last. The words before the tile must be zero.
#[inline(always)]
fn join_halves<L: Lanes>(
    limbs: &mut [u64],
    sums: &mut [PaddedTile<L>; PIECES],
    [words, carries]: &mut [PaddedTile<L>; 2],
) -> u128 {
    let (len, low) = (limbs.len(), |x: u64| x as u32 as u64);
    for sums in &mut *sums {
        cast_mut::<_, u64>(sums)[L::COUNT + len..][..2].fill(0);
    }
    let padded = |k: usize| &cast::<_, u64>(&sums[k])[L::COUNT - 2..][..len + 4];
    let (a, b, c, d) = (padded(0), padded(1), padded(2), padded(3));
    let words = &mut cast_mut::<_, u64>(words)[..len + 2];
    let carries = &mut cast_mut::<_, u64>(carries)[..len + 3];
    for n in 0..len + 2 {
        let even = low(a[n + 2]) + (b[n + 1] >> 32) + low(c[n + 1]) + (d[n] >> 32);
        let odd =
            (a[n + 2] >> 32) + low(b[n + 2]) + (c[n + 1] >> 32) + low(d[n + 1]) + (even >> 32);
        (words[n], carries[n + 1]) = (low(even) | odd << 32, odd >> 32);
    }

    // The carries are tiny, so that they go further only where limbs are nearly all ones.
    let mut goes_further = false;
    for ((limb, word), &carry) in limbs.iter_mut().zip(&*words).zip(&*carries) {
        *limb = word.wrapping_add(carry);
        goes_further |= *limb < carry;
    }
    let mut ripple = 0;
    if goes_further {
        for ((limb, &word), &carry) in limbs.iter_mut().zip(&*words).zip(&*carries) {
            ripple += word as u128 + carry as u128;
            (*limb, ripple) = (ripple as u64, ripple >> 64);
        }
    }
    let top = |n: usize| words[n] as u128 + carries[n] as u128;
    ripple + top(len) + (top(len + 1) << 64)
}

/// Adds `carry` to the limbs, and returns what passes the last.
pub fn add_carry(limbs: &mut [u64], mut carry: u128) -> u128 {
    for limb in limbs {
        if carry == 0 {
            break;
        }
        carry += *limb as u128;
        (*limb, carry) = (carry as u64, carry >> 64);
    }
    carry
}
