//! Products of the leaves of an incomplete transform: residues modulo x^n − w, for n ≥ 2.
//!
//! A prime with too few roots of unity cannot split x^degree + 1 into linear factors, so products
//! of transformed values are products of short polynomials, whose upper halves wrap around times w.
//! The kernels do the usual case, n = 2, themselves. This file has every other.

use super::NttWord;
use crate::backend::memory::{collect, zeros};
use crate::cancel::poll;
use crate::convolve;
use crate::error::Result;
use crate::transform::plan::{Kernel, PlanSpec};

/// Longer leaves are convolved one by one; up to here, schoolbook on all at once is faster.
const MAX_SCHOOLBOOK_LEAF: usize = 16;

/// The w of each leaf.
pub struct Leaves<W> {
    spec: PlanSpec,
    constants: Vec<W>,
}

impl<W: NttWord> Leaves<W> {
    pub fn new(spec: &PlanSpec) -> Result<Self> {
        Ok(Self { spec: *spec, constants: spec.leaf_constants()? })
    }

    /// The product of each leaf of `a` with that of `b`.
    pub fn product(&self, kernel: &dyn Kernel<W>, a: &[W], b: &[W]) -> Result<Vec<W>> {
        let PlanSpec { prime, leaf, .. } = self.spec;
        if leaf <= MAX_SCHOOLBOOK_LEAF {
            return self.schoolbook(kernel, a, b);
        }
        let mut products = zeros(a.len())?;
        for (index, (result, &w)) in products.chunks_mut(leaf).zip(&self.constants).enumerate() {
            let (a, b) = (&a[index * leaf..][..leaf], &b[index * leaf..][..leaf]);
            let product = convolve::modular(a, b, W::truncate(prime.value()))?;
            result.copy_from_slice(&product[..leaf]);
            for (value, &high) in result.iter_mut().zip(&product[leaf..]) {
                *value = W::truncate(prime.add((*value).into(), prime.mul(high.into(), w.into())));
            }
        }
        Ok(products)
    }

    /// Schoolbook on all leaves at once. Row i gathers coefficient i of every leaf, so that each
    /// product of two coefficients is a pointwise product of two rows.
    fn schoolbook(&self, kernel: &dyn Kernel<W>, a: &[W], b: &[W]) -> Result<Vec<W>> {
        let (leaf, count) = (self.spec.leaf, self.constants.len());
        let (a, b) = (transposed(a, leaf)?, transposed(b, leaf)?);
        let mut rows = zeros(2 * a.len())?;
        for (i, a) in a.chunks_exact(count).enumerate() {
            for (row, b) in rows.chunks_exact_mut(count).skip(i).zip(b.chunks_exact(count)) {
                kernel.multiply(row, Some(a), b);
            }
            poll(b.len())?;
        }
        // x^n is w, so each upper row folds onto a lower one.
        let (low, high) = rows.split_at_mut(a.len());
        for (low, high) in low.chunks_exact_mut(count).zip(high.chunks_exact(count)).take(leaf - 1)
        {
            kernel.multiply(low, Some(high), &self.constants);
        }
        transposed(low, count)
    }
}

/// The transpose of a matrix with rows of `width` values. Both its sides are powers of two.
fn transposed<W: NttWord>(values: &[W], width: usize) -> Result<Vec<W>> {
    let height = values.len() / width;
    collect((0..values.len()).map(|i| values[(i & (height - 1)) * width + (i >> height.ilog2())]))
}
