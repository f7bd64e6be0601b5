//! Arithmetic on single residues and on short runs of limbs.

use std::hint::select_unpredictable;

use crate::backend::memory::try_collect;
use crate::bigint::BigInt;
use crate::error::Result;
use crate::modular::{Modulus, word_inverse};

/// x mod `prime`.
pub fn residue(x: &BigInt, prime: Modulus) -> u64 {
    let magnitude = prime.reduce_limbs(x.limbs());
    if x.is_negative() { prime.neg(magnitude) } else { magnitude }
}

/// x − y mod p, for x < p and y ≤ p. It has no branch, so loops of it run on vectors.
#[inline(always)]
pub fn difference(x: u64, y: u64, p: u64) -> u64 {
    debug_assert!(x < p && y <= p);
    x.wrapping_sub(y).wrapping_add(select_unpredictable(x < y, p, 0))
}

/// How many coefficients a change of modulus handles at once. Their 128-bit sums fill the
/// registers.
pub const TOGETHER: usize = 4;

/// One word for each of those coefficients.
pub type Together = [u64; TOGETHER];

/// Σ term·weight for each coefficient. Its terms must add up to less than 2^64.
#[inline(always)]
pub fn dot_products(terms: &[Together], weights: &[u64]) -> [u128; TOGETHER] {
    debug_assert!(
        (0..TOGETHER).all(|i| terms.iter().try_fold(0, |sum, x| x[i].checked_add(sum)).is_some())
    );
    let mut sums = [0; TOGETHER];
    for (terms, &weight) in terms.iter().zip(weights) {
        for (sum, &term) in sums.iter_mut().zip(terms) {
            *sum += u128::from(term) * u128::from(weight);
        }
    }
    sums
}

/// `chunks`, without the division that zipping those would take.
#[inline(always)]
pub fn runs<T>(mut values: &[T], run: usize) -> impl Iterator<Item = &[T]> {
    std::iter::from_fn(move || {
        values.split_off(..run.min(values.len())).filter(|front| !front.is_empty())
    })
}

/// The weights of a dot product modulo a prime, which reduces by Montgomery's method.
pub struct ModularWeights {
    p: u64,
    /// 1/p mod 2^64, and the weights times 2^64. Modulo 2 they are plain, and the low bit is taken.
    inverse: u64,
    weights: Vec<u64>,
}

impl ModularWeights {
    pub fn new(weights: impl Iterator<Item = u64>, prime: Modulus) -> Result<Self> {
        let p = prime.value();
        let radix = if p == 2 { 1 } else { prime.reduce_wide(1 << 64) };
        let weights = try_collect(weights.map(|weight| Ok(prime.mul(weight, radix))))?;
        Ok(Self { p, inverse: word_inverse(p), weights })
    }

    /// Σ term·weight mod p for each coefficient. Any `run` of its terms add up to less than 2^64.
    #[inline(always)]
    pub fn apply(&self, terms: &[Together], run: usize) -> Together {
        let (p, mut results) = (self.p, [0; TOGETHER]);
        for (terms, weights) in runs(terms, run).zip(runs(&self.weights, run)) {
            for (result, sum) in results.iter_mut().zip(dot_products(terms, weights)) {
                // Montgomery's reduction: this multiple of p has the same low word as the sum, so
                // sum / 2^64 is congruent to the difference of the high words, both below p.
                let multiple = u128::from((sum as u64).wrapping_mul(self.inverse)) * u128::from(p);
                let part = match p {
                    2 => sum as u64 & 1,
                    _ => difference((sum >> 64) as u64, (multiple >> 64) as u64, p),
                };
                *result = difference(*result, p - part, p);
            }
        }
        results
    }
}

/// Adds `limbs`·`factor` to `sum`, and drops what passes its last limb.
pub fn add_multiple(sum: &mut [u64], limbs: &[u64], factor: u64) {
    let (mut limbs, mut carry) = (limbs.iter(), 0);
    for total in sum {
        carry += u128::from(*total) + u128::from(factor) * u128::from(*limbs.next().unwrap_or(&0));
        (*total, carry) = (carry as u64, carry >> 64);
    }
}
