//! The middle product over any ring.

use crate::context::Context;
use crate::convolve::middle;
use crate::error::Result;
use crate::rings::Ring;
use crate::rings::slices::zeros;

/// The terms of long · short to which every term of `short` contributes: from x^(short.len() − 1)
/// to x^(long.len() − 1). `short` is not empty, and no longer than `long`.
pub fn middle_product<R: Ring>(
    ring: &R,
    long: &[R::Element],
    short: &[R::Element],
) -> Result<Vec<R::Element>> {
    let Some(words) = ring.hints().words() else {
        let mut product = ring.convolve(long, short)?;
        product.truncate(long.len());
        product.drain(..short.len() - 1);
        return Ok(product);
    };
    let mut middle = zeros(ring, long.len() + 1 - short.len())?;
    let (long, short) = ((words.view)(long), (words.view)(short));
    let output = (words.view_mut)(&mut middle);
    Context::with_local(|context| middle::write(context, output, [long, short], words.modulus))?;
    Ok(middle)
}
