//! Composition and reversion of a few terms, from the successive powers of a series.
//!
//! For a g without a constant term, g^j starts at x^j. So only n − j of its terms matter, and all
//! the powers take about n³/6 products of coefficients.

use crate::error::Result;
use crate::poly::Poly;
use crate::rings::Ring;
use crate::rings::elementwise::Elementwise;
use crate::rings::slices::{head, padded, reversed, tail, zeros};

/// The first `terms` terms of outer(g).
pub fn compose<R: Ring>(
    outer: &[R::Element],
    g: &Poly<R>,
    terms: usize,
) -> Result<Vec<R::Element>> {
    let mut sum = padded(&g.ring, head(outer, 1), terms)?;
    add_powers(g, &mut sum, outer.len(), |j, _| Elementwise::scalar(&g.ring).copy(&outer[j]))?;
    Ok(sum)
}

/// The first `terms` ≥ 2 terms of the h with h(g) = x. `unit` is 1 over g's coefficient of x.
pub fn revert<R: Ring>(g: &Poly<R>, unit: &R::Element, terms: usize) -> Result<Vec<R::Element>> {
    let (ring, kernel) = (&g.ring, Elementwise::scalar(&g.ring));
    let mut error = padded(ring, &[ring.zero(), kernel.neg(&ring.one())?], terms)?;
    let (mut h, mut factor) = (zeros(ring, terms)?, kernel.neg(&ring.one())?);
    // Each term of h cancels the lowest term of h(g) − x, since g^j starts with x^j / unit^j.
    add_powers(g, &mut error, terms, |j, lowest| {
        kernel.mul_assign(&mut factor, unit)?;
        h[j] = kernel.mul(lowest, &factor)?;
        kernel.copy(&h[j])
    })?;
    Ok(h)
}

/// Adds c_j · g^j to `sum` for each j from 1 and below `end`. `coefficient` gives c_j, from j and
/// the sum's term in x^j so far.
fn add_powers<R: Ring>(
    g: &Poly<R>,
    sum: &mut [R::Element],
    end: usize,
    mut coefficient: impl FnMut(usize, &R::Element) -> Result<R::Element>,
) -> Result<()> {
    let (ring, kernel) = (&g.ring, Elementwise::scalar(&g.ring));
    // `power` is (g/x)^j, and `factor` holds g/x from the top down.
    let mut power = padded(ring, tail(&g.coefficients, 1), sum.len() - 1)?;
    let factor = reversed(ring, &power)?;
    for j in 1..end.min(sum.len()) {
        let c = coefficient(j, &sum[j])?;
        for (k, sum) in sum[j..].iter_mut().enumerate().rev() {
            if j > 1 {
                power[k] = kernel.dot(power.iter().zip(&factor[factor.len() - 1 - k..]))?;
            }
            kernel.mul_add_assign(sum, &c, &power[k])?;
        }
    }
    Ok(())
}
