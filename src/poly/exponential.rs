//! Logarithm and exponential of power series.
//!
//! Both use the *slope* x·f′ of f, which is f with each term multiplied by its index. The slope of
//! log f is the quotient x·f′ / f. And g = exp f solves the differential equation x·g′ = slope·g,
//! term by term (`sparse.rs`) or block by block (`blocks.rs`).

use crate::error::{AlgebraError, Result};
use crate::poly::blocks::{Blocks, RunningProduct};
use crate::poly::calculus::{check_characteristic, index_inverses};
use crate::poly::cost::{is_recurrence_within, shape};
use crate::poly::sparse::SparseTerms;
use crate::poly::{Poly, series};
use crate::rings::Ring;
use crate::rings::elementwise::Elementwise;
use crate::rings::slices::{head, mul_by, padded, times_indices};

/// The numbers of blocks to choose from. They are higher than for a quotient, since the first block
/// needs both an exponential and an inverse.
const EXPONENTIAL_BLOCK_COUNTS: &[usize] = &[4, 5, 6, 7];

impl<R: Ring> Poly<R> {
    /// The first `terms` terms of the power series log(self), in O(n log n), or in O(n k) if self
    /// has few nonzero terms, k.
    ///
    /// # Errors
    /// Unless the constant term is 1 and every index below `terms` is invertible, which modulo a
    /// prime p allows p terms.
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// let poly = Poly::new(Modulus::new(998_244_353)?, vec![1, 6, 5]);
    /// assert_eq!(poly.log_series(3)?.centered()?.to_string(), "-13x^2 + 6x");
    /// assert_eq!(poly.log_series(100)?.exp_series(100)?, poly);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn log_series(&self, terms: usize) -> Result<Self> {
        let ring = &self.ring;
        if !self.starts_with(&ring.one()) {
            let constant = self.quote_coefficient(0);
            return Err(AlgebraError::NoLogarithm { constant }.into());
        }
        let terms = self.terms_to_find(terms)?;
        // x·(log f)′ = x·f′ / f.
        let mut logarithm = self.slope(terms)?;
        if logarithm.len() < terms {
            logarithm = padded(ring, &logarithm, terms)?;
        }
        series::divide(ring, &mut logarithm, &self.coefficients, &ring.one())?;
        mul_by(ring, &mut logarithm[terms.min(1)..], &index_inverses(ring, 1..terms, terms)?)?;
        Ok(self.with_coefficients(logarithm))
    }

    /// The first `terms` terms of the power series exp(self), in O(n log n), or in O(n k) if self
    /// has few nonzero terms, k.
    ///
    /// # Errors
    /// Unless the constant term is 0 and every index below `terms` is invertible, which modulo a
    /// prime p allows p terms.
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// let six_x = Poly::new(Modulus::new(998_244_353)?, vec![0, 6]);
    /// assert_eq!(six_x.exp_series(5)?.coefficients(), [1, 6, 18, 36, 54]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn exp_series(&self, terms: usize) -> Result<Self> {
        let ring = &self.ring;
        if !self.starts_with(&ring.zero()) {
            let constant = self.quote_coefficient(0);
            return Err(AlgebraError::NoExponential { constant }.into());
        }
        let terms = self.terms_to_find(terms)?;
        let mut exponential = padded(ring, &[ring.one()], terms)?;
        solve(ring, &mut exponential, &self.slope(terms)?, terms)?;
        Ok(self.with_coefficients(exponential))
    }

    /// `terms`, or at most 1 for a constant. Fails where an index below `terms` is known to have no
    /// inverse.
    fn terms_to_find(&self, terms: usize) -> Result<usize> {
        check_characteristic(&self.ring, terms)?;
        Ok(if self.len() > 1 { terms } else { terms.min(1) })
    }

    /// Up to `terms` terms of x · self′.
    fn slope(&self, terms: usize) -> Result<Vec<R::Element>> {
        times_indices(&self.ring, head(&self.coefficients, terms), 0)
    }
}

/// Continues `g` from its constant term 1 as the solution of x·g′ = slope·g. `terms` is the length
/// of the whole result, for errors only.
fn solve<R: Ring>(
    ring: &R,
    g: &mut [R::Element],
    slope: &[R::Element],
    terms: usize,
) -> Result<()> {
    let slope = head(slope, g.len());
    let steps = shape(ring).exponential_steps(g.len(), slope.len());
    if is_recurrence_within(ring, slope, g.len(), steps) {
        let inverses = index_inverses(ring, 1..g.len(), terms)?;
        let divide = |k: usize, term: &mut R::Element| {
            if k > 0 {
                Elementwise::scalar(ring).mul_assign(term, &inverses[k - 1])?;
            }
            Ok(true)
        };
        return SparseTerms::new(ring, slope, 1)?.recur(ring, g, &[], divide).map(drop);
    }

    let blocks = Blocks::new(ring, g.len(), EXPONENTIAL_BLOCK_COUNTS, slope.len())?;
    let (block, plan) = (blocks.len, &blocks.plan);
    solve(ring, &mut g[..block], slope, terms)?;
    let mut scratch = series::quotient(ring, &[ring.one()], &g[..block], block)?;
    let (first, inverse) = (plan.prepare(&g[..block])?, plan.prepare(&scratch)?);
    let mut running = RunningProduct::new(&blocks, slope, &first);
    for start in (block..g.len()).step_by(block) {
        let w = &mut scratch[..block.min(g.len() - start)];
        let (so_far, next) = g[..start + w.len()].split_at_mut(start);
        // The next block h solves x·h′ + start·h = slope·h + feedback, and the first block solves
        // x·first′ = slope·first. Variation of constants, h = first·w, leaves
        // x·w′ + start·w = feedback / first. So term i of w is term i of the right side, divided by
        // start + i.
        running.next_block(so_far, next)?;
        plan.mul(next, &inverse, 0, w)?;
        mul_by(ring, w, &index_inverses(ring, start..start + w.len(), terms)?)?;
        plan.mul(w, &first, 0, next)?;
    }
    Ok(())
}
