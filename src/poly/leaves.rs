//! The leaves of the product tree (`tree.rs`): quadratic formulas for a few points.
//!
//! Every loop runs over all the points side by side, so that it fills the vector units.

use crate::cancel::{STEPS_PER_POLL, poll};
use crate::error::Result;
use crate::rings::Ring;
use crate::rings::elementwise::{Elementwise, has_vectors, owns_memory, vectorized};
use crate::rings::slices::{padded, zeros};

/// The most points in a leaf for big elements, where each reduction costs a few products.
const BIG_LEAF_POINTS: usize = 8;
/// The most points in any other leaf. Up to here, these formulas beat further levels of the tree.
const LEAF_POINTS: usize = 32;

/// The most points that these formulas serve. A power of two.
pub fn most_points<R: Ring>(ring: &R) -> usize {
    if owns_memory(ring) { BIG_LEAF_POINTS } else { LEAF_POINTS }
}

/// M = Π (x − point), one factor at a time.
pub fn product<R: Ring>(ring: &R, points: &[R::Element]) -> Result<Vec<R::Element>> {
    let mut product = zeros(ring, points.len() + 1)?;
    product[points.len()] = ring.one();
    // The partial product occupies the top, so it grows downwards and never moves.
    let terms = &mut product[..];
    vectorized(
        ring,
        #[inline(always)]
        move |kernel| -> Result<()> {
            for (point, lowest) in points.iter().zip((0..points.len()).rev()) {
                // The terms below `lowest` stay zero. On vectors it is faster to include them than
                // to start at a different offset each time.
                let terms = &mut terms[if has_vectors(ring) { 0 } else { lowest }..];
                let negated = kernel.neg(point)?;
                for i in 0..terms.len() - 1 {
                    terms[i] = kernel.mul_add(&negated, &terms[i + 1], &terms[i])?;
                }
            }
            Ok(())
        },
    )?;
    Ok(product)
}

/// Lagrange's formula: the coefficients of Σ weight · M / (x − point).
pub fn combine<R: Ring>(
    ring: &R,
    product: &[R::Element],
    points: &[R::Element],
    weights: &[R::Element],
) -> Result<Vec<R::Element>> {
    let (mut quotients, mut sums) = (zeros(ring, points.len())?, zeros(ring, points.len())?);
    vectorized(
        ring,
        #[inline(always)]
        |kernel| -> Result<()> {
            for (sum, coefficient) in sums.iter_mut().zip(&product[1..]).rev() {
                horner_step(kernel, &mut quotients, points, coefficient)?;
                *sum = kernel.dot(weights.iter().zip(&quotients))?;
            }
            Ok(())
        },
    )?;
    Ok(sums)
}

/// The transpose of [`combine`]: turns the terms of f / M from x^−n to x^−1 into the values of f.
/// Each is the term in x^−1 of f / M times M / (x − point).
pub fn evaluate<R: Ring>(
    ring: &R,
    product: &[R::Element],
    points: &[R::Element],
    data: &mut [R::Element],
) -> Result<()> {
    let (mut quotients, fraction) = (zeros(ring, points.len())?, padded(ring, data, data.len())?);
    data.fill(ring.zero());
    vectorized(
        ring,
        #[inline(always)]
        move |kernel| -> Result<()> {
            for (term, coefficient) in fraction.into_iter().zip(product.iter().rev()) {
                horner_step(kernel, &mut quotients, points, coefficient)?;
                for (value, quotient) in data.iter_mut().zip(&quotients) {
                    kernel.mul_add_assign(value, &term, quotient)?;
                }
            }
            Ok(())
        },
    )
}

/// Horner's rule at every point. The `values` start as zeros.
pub fn horner<R: Ring>(
    ring: &R,
    f: &[R::Element],
    points: &[R::Element],
    values: &mut [R::Element],
) -> Result<()> {
    // A poll inside the vector loop would slow it by a fifth.
    for block in f.rchunks(STEPS_PER_POLL) {
        poll(block.len() * size_of_val(points))?;
        let values = &mut *values;
        vectorized(
            ring,
            #[inline(always)]
            move |kernel| -> Result<()> {
                for coefficient in block.iter().rev() {
                    horner_step(kernel, values, points, coefficient)?;
                }
                Ok(())
            },
        )?;
    }
    Ok(())
}

/// One step of Horner's rule at every point. This is also synthetic division: the successive values
/// are the coefficients of the quotient by x − point, from the top down.
#[inline(always)]
fn horner_step<R: Ring>(
    kernel: &Elementwise<'_, R>,
    values: &mut [R::Element],
    points: &[R::Element],
    coefficient: &R::Element,
) -> Result<()> {
    // A local copy cannot alias the values, so the compiler can vectorize the loop.
    let coefficient = kernel.copy(coefficient)?;
    for (value, point) in values.iter_mut().zip(points) {
        *value = kernel.mul_add(value, point, &coefficient)?;
    }
    Ok(())
}
