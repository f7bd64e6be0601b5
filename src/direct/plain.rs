//! The plainest products of sequences, which take any words and need no set-up.

use super::word::{Machine, reversed_dot};
use crate::backend::Engine;
use crate::cancel::{poll, poll_step};
use crate::error::Result;
use crate::modular::Int192;

/// A wrapping product takes its factors in pieces this long, which stay in the cache.
const PIECE_TERMS: usize = 1024;

/// Writes what `convert` makes of each true coefficient of a·b, and of its index.
#[inline]
pub fn mul<W: Machine, T>(
    product: &mut [T],
    [a, b]: [&[W]; 2],
    convert: impl Fn(Int192, usize) -> Result<T>,
) -> Result<()> {
    for (k, coefficient) in product.iter_mut().enumerate() {
        let (first, end) = ((k + 1).saturating_sub(b.len()), a.len().min(k + 1));
        poll_step(k, end - first)?;
        *coefficient = convert(reversed_dot(&a[first..end], &b[..k + 1 - first]), k)?;
    }
    Ok(())
}

/// Writes the low word of each coefficient, a row for each term of `short`. Only the low half of
/// each product is needed, so the compiler vectorizes the rows.
pub fn mul_wrapping<W: Machine>(
    engine: Engine,
    product: &mut [W],
    [long, short]: [&[W]; 2],
) -> Result<()> {
    let bits = |x: W| x.to_i128() as u64;
    product.fill(W::from_low_bits(0));
    for (i, long) in long.chunks(PIECE_TERMS).enumerate() {
        for (j, short) in short.chunks(PIECE_TERMS).enumerate() {
            let sums = &mut product[(i + j) * PIECE_TERMS..];
            kernel!(engine, {
                for (row, &y) in short.iter().enumerate() {
                    for (sum, &x) in sums[row..].iter_mut().zip(long) {
                        *sum = W::from_low_bits(
                            bits(x).wrapping_mul(bits(y)).wrapping_add(bits(*sum)),
                        );
                    }
                }
            });
            poll(long.len() * short.len())?;
        }
    }
    Ok(())
}
