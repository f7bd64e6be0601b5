//! Products modulo 2, with 64 coefficients to a word.
//!
//! A transform spends a whole lane on each coefficient, however small the modulus. The CPU's
//! carry-less multiplier does 64 × 64 of them at once, so Karatsuba's method on top of it is the
//! faster up to some hundred thousand terms. Sums and differences are both exclusive or.

use super::word::Machine;
use crate::backend::memory::zeros;
use crate::backend::{Carryless, Engine};
use crate::cancel::poll;
use crate::error::Result;

/// Below this many words, carry-less schoolbook beats a level of Karatsuba.
const CARRYLESS_WORDS: usize = 24;

/// About how many pairs of words [`mul`] multiplies, for factors of these lengths.
pub fn word_pairs(long: u64, short: u64) -> u64 {
    let (a, b) = (long.div_ceil(64), short.div_ceil(64));
    let levels = (2 * b / CARRYLESS_WORDS as u64).max(1).ilog2();
    (a.div_ceil(b) * b.div_ceil(1 << levels).pow(2)).saturating_mul(3u64.saturating_pow(levels))
}

/// Writes long·short modulo 2.
pub fn mul<W: Machine>(
    engine: Engine,
    multiplier: Carryless,
    product: &mut [W],
    [long, short]: [&[W]; 2],
) -> Result<()> {
    let (a_len, b_len) = (long.len().div_ceil(64), short.len().div_ceil(64));
    // The long factor goes in pieces as long as the short one, so it is padded to whole pieces.
    let mut room = zeros(2 * a_len.next_multiple_of(b_len) + 6 * b_len + 64)?;
    let (a, rest) = room.split_at_mut(a_len.next_multiple_of(b_len));
    let (b, rest) = rest.split_at_mut(b_len);
    let (sum, rest) = rest.split_at_mut(a.len() + b_len);
    let (part, scratch) = rest.split_at_mut(2 * b_len);
    kernel!(engine, {
        pack_bits(a, long);
        pack_bits(b, short);
        for (index, piece) in a.chunks(b_len).enumerate() {
            // The last piece may be mostly padding.
            let used = a_len - index * b_len;
            if used < CARRYLESS_WORDS.min(b_len) {
                part.fill(0);
                multiplier.mul(&mut part[..used + b_len], &piece[..used], b);
            } else {
                karatsuba(multiplier, part, piece, b, scratch);
            }
            add_bits(&mut sum[index * b_len..], part);
            poll(b_len * b_len)?;
        }
        for (terms, &word) in product.chunks_mut(64).zip(&*sum) {
            for (bit, term) in terms.iter_mut().enumerate() {
                *term = W::from_low_bits(word >> bit & 1);
            }
        }
        Result::Ok(())
    })
}

/// Sets bit i of the words to the parity of value i.
#[inline(always)]
fn pack_bits<W: Machine>(words: &mut [u64], values: &[W]) {
    for (word, values) in words.iter_mut().zip(values.chunks(64)) {
        let bits =
            values.iter().enumerate().map(|(bit, value)| (value.to_i128() as u64 & 1) << bit);
        *word = bits.fold(0, |word, bit| word | bit);
    }
}

#[inline(always)]
fn add_bits(sum: &mut [u64], terms: &[u64]) {
    sum.iter_mut().zip(terms).for_each(|(sum, term)| *sum ^= term);
}

/// Writes a·b for factors of n words each, with 2n words of scratch and 2 more for each level.
fn karatsuba(
    multiplier: Carryless,
    product: &mut [u64],
    a: &[u64],
    b: &[u64],
    scratch: &mut [u64],
) {
    if a.len() < CARRYLESS_WORDS {
        return multiplier.mul(product, a, b);
    }
    let half = a.len().div_ceil(2);
    let ((a0, a1), (b0, b1)) = (a.split_at(half), b.split_at(half));
    let (middle, scratch) = scratch.split_at_mut(2 * half);
    let (low, high) = product.split_at_mut(2 * half);
    // The sums of the halves lie where the low product will be.
    let (a_sum, b_sum) = low.split_at_mut(half);
    for (sum, low, high) in [(&mut *a_sum, a0, a1), (&mut *b_sum, b0, b1)] {
        sum.copy_from_slice(low);
        add_bits(sum, high);
    }
    karatsuba(multiplier, middle, a_sum, b_sum, scratch);
    karatsuba(multiplier, low, a0, b0, scratch);
    karatsuba(multiplier, high, a1, b1, scratch);
    add_bits(middle, low);
    add_bits(middle, high);
    add_bits(&mut product[half..], middle);
}
