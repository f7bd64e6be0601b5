//! Short sequences of single words, where measuring and planning would cost more than the product.

use crate::backend::Engine;
use crate::backend::memory::with_capacity;
use crate::bigint::BigInt;
use crate::error::Result;
use crate::thresholds::product::FEW_WORDS;

/// The neighbouring coefficients that are summed at once.
const GROUP_TERMS: usize = 4;

/// Copies the values after a group of zeros, and returns the most bits in one. Past 63 the copy has no meaning.
#[inline(always)]
fn copy_words(words: &mut [i64], values: &[BigInt]) -> u32 {
    let mut all_bits = 0;
    for (word, value) in words[GROUP_TERMS..].iter_mut().zip(values) {
        let [low, above @ ..] = value.padded().copied().unwrap_or([u64::MAX; 4]);
        all_bits |= if above[0] | above[1] | above[2] == 0 { low } else { u64::MAX };
        *word = (low as i64).wrapping_mul(1 - 2 * i64::from(value.is_negative()));
    }
    u64::BITS - all_bits.leading_zeros()
}

/// a·b, if both have from 1 to [`FEW_WORDS`] terms, and the product fits `i128`.
pub fn mul_few_words(engine: Engine, a: &[BigInt], b: &[BigInt]) -> Result<Option<Vec<BigInt>>> {
    if a.len().max(b.len()) > FEW_WORDS || a[0].limbs().len() > 1 {
        return Ok(None);
    }
    engine.vectorize(
        #[inline(always)]
        || {
            // Each sequence has a group of zeros at both ends. Clearing room for the longest would
            // be a tenth of a very short product.
            let (mut small, mut large) = (None, None);
            let words = match a.len() + b.len() {
                ..=32 => &mut small.insert([0; 32 + 4 * GROUP_TERMS])[..],
                _ => large.insert([0; 2 * FEW_WORDS + 4 * GROUP_TERMS]),
            };
            let (a_words, b_words) = words.split_at_mut(a.len() + 2 * GROUP_TERMS);
            let (x, y) = (copy_words(a_words, a), copy_words(b_words, b));
            let bits = x + y + a.len().min(b.len()).next_power_of_two().ilog2();
            let lens = [a.len(), b.len()];
            if bits < 64 && x.max(y) < 32 {
                // Vector units multiply 32-bit factors.
                sum_groups([a_words, b_words], lens, |x, y| {
                    i64::from(x as i32) * i64::from(y as i32)
                })
                .map(Some)
            } else if bits < 128 && x.max(y) < 64 {
                sum_groups([a_words, b_words], lens, |x, y| i128::from(x) * i128::from(y)).map(Some)
            } else {
                Ok(None)
            }
        },
    )
}

#[inline(always)]
fn sum_groups<T: Copy + Default + std::ops::AddAssign + Into<BigInt>>(
    [a, b]: [&[i64]; 2],
    [a_len, b_len]: [usize; 2],
    mul: impl Fn(i64, i64) -> T,
) -> Result<Vec<BigInt>> {
    let len = a_len + b_len - 1;
    let mut product = with_capacity(len)?;
    for k in (0..len).step_by(GROUP_TERMS) {
        // The terms of b that reach coefficients k to k + 3, each with a window of a.
        let (first, end) = ((k + 1).saturating_sub(a_len), b_len.min(k + GROUP_TERMS));
        let windows = a[..k + 2 * GROUP_TERMS - first].windows(GROUP_TERMS).rev();
        let mut sums = [T::default(); GROUP_TERMS];
        for (&factor, window) in b[GROUP_TERMS + first..GROUP_TERMS + end].iter().zip(windows) {
            for (sum, &term) in sums.iter_mut().zip(window) {
                *sum += mul(factor, term);
            }
        }
        product.extend(sums[..GROUP_TERMS.min(len - k)].iter().map(|&sum| sum.into()));
    }
    Ok(product)
}
