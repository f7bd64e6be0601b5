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
