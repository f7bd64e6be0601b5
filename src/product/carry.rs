//! From residues to the limbs of Σ c_k·2^(64k).
//!
//! Each coefficient c_k of a product of limbs is up to three limbs long, so it overlaps its next
//! two neighbours. In general they are added one at a time, with a carry of two limbs.
//!
//! For the usual five primes of 30 bits, the sum stays on vectors. A coefficient is Σ d_j·W_j, with
//! Garner's digits d_j and weights W_j. Cutting each weight into 32-bit pieces turns that into
//! s₀ + s₁·2^32 + s₂·2^64 + s₃·2^96, where each s is a word: the digits times one piece of their
//! weights. The low and high halves of those words fall on these halves of limbs:
//!
//! ```text
//!             limb k           limb k + 1       limb k + 2
//!           even    odd       even    odd       even
//! s₀        low     high
//! s₁                low       high
//! s₂                          low     high
//! s₃                                  low       high
//! ```
//!
//! So each half of a limb is a sum of four 32-bit numbers, from this coefficient and the two before
//! it, and all limbs can be summed at once. What is left to carry is so small that it seldom goes
//! further than the next limb.

use super::garner::{PrimeResidues, TILE, product};
use crate::backend::Lanes;
use crate::backend::memory::{cast, cast_mut, read};
use crate::choose::FEW_PRIMES;
use crate::modular::Int192;

/// The 32-bit pieces in the longest weight. On 32-bit lanes W_j has at most j of them, for j ≥ 1.
const PIECES: usize = FEW_PRIMES - 1;

/// A word for each coefficient of a tile, with a vector of room at each end.
type PaddedTile<L> = [<L as Lanes>::Wide; TILE + 2];

impl<L: Lanes> PrimeResidues<'_, L> {
    /// Writes the limbs of `carry` + Σ c_(first + k)·2^(64k), and returns the carry out of the
    /// last.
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

    /// [`Self::write_limbs`] on vectors, for five primes on 32-bit lanes.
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
                                // The other pieces of this weight are zero.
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

/// Sets the limbs to Σ s_k\[n\]·2^(64n + 32k), where s_k\[n\] is word n of the tile in `sums[k]`,
/// and returns the carry out of the last limb. The words before the tile must be zero.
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
    // s₀ to s₃, with two zeros at each end: index n + 2 belongs to coefficient n.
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

    // Add each carry to the next limb, on vectors. That overflows only where a limb is nearly all
    // ones, and then the sum is done again with a carry that ripples.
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
