//! From residues to the limbs of Σ c_k·2^(64k).
//!
//! Each coefficient c_k of a product of limbs is up to three limbs long, so it overlaps its next
//! two neighbours. In general they are added one at a time, with a carry of two limbs.
//!
//! For the usual five primes on 32-bit lanes, the sum stays on vectors. A coefficient is Σ d_j·W_j, with
//! Garner's digits d_j and weights W_j. Cutting each weight into 32-bit pieces turns that into
//! s₀ + s₁·2^32 + s₂·2^64 + s₃·2^96, where each s is the digits times one piece of their weights.
//! The last two count as the first two of the next coefficient, and still fit a word with them:
//!
//! ```text
//! even[k] = s₀[k] + s₂[k − 1]        odd[k] = s₁[k] + s₃[k − 1]
//! ```
//!
//! Read as the limbs of two numbers, these give the result as even + odd·2^32. Storing `odd` four
//! bytes further on does the shift, so one addition with carries is all that is left.

use super::garner::{PrimeResidues, TILE, product};
use crate::backend::carry::add_row;
use crate::backend::memory::{cast, cast_mut, read, write};
use crate::backend::{LaneWord, Lanes};
use crate::choose::FEW_PRIMES;
use crate::modular::Int192;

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
        // Piece k of weight j, and zero for k ≥ max(j, 1).
        let pieces: [[u32; 4]; FEW_PRIMES] = std::array::from_fn(|j| read(&[primes[j].weight.low]));
        kernel!(lanes, {
            let mut odds = [read::<_, L::Wide>(&[0u64; 16]); TILE + 1];
            self.each_tile(
                first,
                limbs,
                #[inline(always)]
                |limbs, digits| {
                    let (odds, len) = (cast_mut::<_, u32>(&mut odds), limbs.len());
                    let digits = cast::<_, L::Word>(digits);
                    // The word before a prime's first digit is zero.
                    let start = |j: usize| j * (TILE + 1) * L::COUNT;
                    for i in 0..len.div_ceil(L::COUNT).min(TILE) {
                        let mut sums = [lanes.zero_sum(); 2];
                        for (j, pieces) in pieces.iter().enumerate() {
                            for (k, &piece) in pieces.iter().enumerate() {
                                if k < j.max(1) {
                                    let digits = &digits[start(j) + i * L::COUNT - k / 2..];
                                    let piece = L::Word::truncate(piece.into());
                                    sums[k % 2] = lanes.mul_add_words(sums[k % 2], digits, piece);
                                }
                            }
                        }
                        let evens = lanes.sum_to_wide(sums[0], sums[0]);
                        match limbs[i * L::COUNT..].get_mut(..L::COUNT) {
                            Some(limbs) => write(limbs, evens),
                            None => limbs[i * L::COUNT..]
                                .copy_from_slice(&cast(&[evens])[..len % L::COUNT]),
                        }
                        write(
                            &mut odds[2 * i * L::COUNT + 1..],
                            lanes.sum_to_wide(sums[1], sums[1]),
                        );
                    }
                    // What the last coefficient adds to later limbs.
                    let mut top = u128::from(odds[2 * len]);
                    for (j, prime) in primes.iter().enumerate().skip(3) {
                        top += product(
                            digits[start(j) + len - 1].into(),
                            (prime.weight.low >> 64) as u64,
                        );
                    }
                    top += u128::from(add_row(limbs, &cast(odds)[..len]));
                    carry = top + add_carry(limbs, carry);
                },
            );
            carry
        })
    }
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
