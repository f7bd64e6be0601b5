//! Short sequences of single words, where measuring and planning would cost more than the product.

use crate::backend::Engine;
use crate::backend::memory::with_capacity;
use crate::bigint::BigInt;
use crate::direct::window::slide;
use crate::error::Result;

/// The most terms in a factor.
const MAX_TERMS: usize = 128;
/// The zeros at each end of the first factor: the most coefficients that are summed at once.
const MARGIN: usize = 8;

/// Copies the values, and returns the most bits in one. Past 63 the copy has no meaning.
#[inline(always)]
fn copy_words(words: &mut [i64], values: &[BigInt]) -> u32 {
    let mut all_bits = 0;
    for (word, value) in words.iter_mut().zip(values) {
        *word = value.to_word(&mut all_bits);
    }
    u64::BITS - all_bits.leading_zeros()
}

/// a·b, if both have from 1 to [`MAX_TERMS`] terms, and the product fits `i128`.
pub fn mul_few_words(engine: Engine, a: &[BigInt], b: &[BigInt]) -> Result<Option<Vec<BigInt>>> {
    if a.len().max(b.len()) > MAX_TERMS || a[0].limbs().len() > 1 {
        return Ok(None);
    }
    // Two sizes of buffer: zeroing the large one would take a tenth of a very short product's time.
    let (mut small, mut large) = (None, None);
    let words = match a.len() + b.len() {
        ..=32 => &mut small.insert([0; 32 + 2 * MARGIN])[..],
        _ => large.insert([0; 2 * MAX_TERMS + 2 * MARGIN]),
    };
    let (padded, rest) = words.split_at_mut(a.len() + 2 * MARGIN);
    let (x, y) = (copy_words(&mut padded[MARGIN..], a), copy_words(rest, b));
    let bits = x + y + a.len().min(b.len()).next_power_of_two().ilog2();
    if bits >= 128 || x.max(y) >= 64 {
        return Ok(None);
    }
    let (mut product, b) = (with_capacity(a.len() + b.len() - 1)?, &rest[..b.len()]);
    if bits < 64 && x.max(y) < 32 {
        // Vector units multiply 32-bit factors.
        let narrow = |x, y| i64::from(x as i32) * i64::from(y as i32);
        let product = &mut product;
        kernel!(engine, sum_groups::<_, MARGIN>(product, padded, b, narrow));
    } else {
        sum_groups::<_, 2>(&mut product, padded, b, |x, y| i128::from(x) * i128::from(y));
    }
    Ok(Some(product))
}

/// Appends the product of `b` and the terms between the margins of `padded`, `N` at a time.
#[inline(always)]
fn sum_groups<T: Copy + Default + std::ops::Add<Output = T> + Into<BigInt>, const N: usize>(
    product: &mut Vec<BigInt>,
    padded: &[i64],
    b: &[i64],
    mul: impl Fn(i64, i64) -> T,
) {
    let a_len = padded.len() - 2 * MARGIN;
    let len = a_len + b.len() - 1;
    for k in (0..len).step_by(N) {
        // The terms of b that reach the coefficients from k on.
        let (first, end) = ((k + 1).saturating_sub(a_len), b.len().min(k + N));
        let window = &padded[..MARGIN + k + N - first];
        let sums = slide([T::default(); N], &b[first..end], window, |sum, x, y| sum + mul(x, y));
        product.extend(sums[..N.min(len - k)].iter().map(|&sum| sum.into()));
    }
}
