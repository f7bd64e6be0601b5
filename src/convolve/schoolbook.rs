//! The quadratic products of non-empty sequences.

use std::num::NonZeroU64;

use super::word::{self, Word};
use crate::cancel::poll_step;
use crate::error::Result;
use crate::modular::Int192;

/// About how many instructions [`coefficients`] takes, with a reduction of each.
pub fn cost(a: usize, b: usize) -> u128 {
    a as u128 * b as u128 * 6 + (a as u128 + b as u128) * 40
}

/// The true coefficients of a·b.
#[inline]
pub fn coefficients<'a, W: Word>(
    a: &'a [W],
    b: &'a [W],
) -> impl ExactSizeIterator<Item = Result<Int192>> + 'a {
    (0..a.len() + b.len() - 1).map(move |k| {
        let (first, last) = (k.saturating_sub(b.len() - 1), k.min(a.len() - 1));
        let pairs = a[first..=last].iter().zip(b[k - last..=k - first].iter().rev());
        poll_step(k, pairs.len())?;
        Ok(pairs.fold(Int192::unsigned(0), |sum, (&x, &y)| sum.plus(word::product(x, y))))
    })
}

/// Replaces each of the `sums` by `step(sum, x, y)`, for each pair of values that belongs to it.
#[inline(always)]
fn each_pair<W: Word>(sums: &mut [W], a: &[W], b: &[W], step: impl Fn(W, W, W) -> u64) {
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    for (row, &y) in short.iter().enumerate() {
        for (sum, &x) in sums[row..].iter_mut().zip(long) {
            *sum = W::from_low_bits(step(*sum, x, y));
        }
    }
}

/// Adds a·b to `sums`, wrapping.
#[inline(always)]
pub fn add_wrapping<W: Word>(sums: &mut [W], a: &[W], b: &[W]) {
    let bits = |x: W| x.to_i128() as u64;
    each_pair(sums, a, b, |sum, x, y| bits(x).wrapping_mul(bits(y)).wrapping_add(bits(sum)));
}

/// Adds a·b to reduced `sums`, dividing after every product: for when there are very few.
#[inline]
pub fn add_dividing<W: Word>(sums: &mut [W], a: &[W], b: &[W], modulus: NonZeroU64) {
    each_pair(sums, a, b, |sum, x, y| {
        // At most (2^64 − 1)² + 2^64 − 2, or 2^126 + 2^63 in absolute value.
        let sum = word::product(x, y).low.wrapping_add(sum.to_i128() as u128);
        match u64::try_from(sum) {
            Ok(sum) => sum % modulus,
            Err(_) if W::SIGNED => (sum as i128).rem_euclid(modulus.get().into()) as u64,
            Err(_) => (sum % modulus.get() as u128) as u64,
        }
    });
}
