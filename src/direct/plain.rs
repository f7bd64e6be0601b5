//! The plainest product of sequences, which takes any words and needs no set-up.

use super::word::{Machine, reversed_dot};
use crate::cancel::poll_step;
use crate::error::Result;
use crate::modular::Int192;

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

/// Writes the product a row of the schoolbook at a time. `step(sum, x, y)` adds x·y to a sum.
#[inline]
pub fn mul_by_rows<W: Machine>(
    product: &mut [W],
    [long, short]: [&[W]; 2],
    step: impl Fn(W, W, W) -> u64,
) -> Result<()> {
    let zero = W::from_low_bits(0);
    for (row, &y) in short.iter().enumerate() {
        poll_step(row, long.len())?;
        // The first row reaches its places first, and every later row its last place.
        product[row + long.len() - 1] = zero;
        for (sum, &x) in product[row..].iter_mut().zip(long) {
            *sum = W::from_low_bits(step(if row == 0 { zero } else { *sum }, x, y));
        }
    }
    Ok(())
}
