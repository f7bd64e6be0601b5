//! Polynomials with few nonzero terms: products and recurrences that visit only those.
//!
//! A quotient, an exponential and a power g of a series f each satisfy a linear equation with f as
//! its coefficients. Comparing the terms in x^k gives g_k from the terms before it, with one
//! product for each nonzero f_i, i ≥ 1:
//!
//! | g | Equation | Recurrence |
//! |---|---|---|
//! | a / f | f·g = a | f₀·g_k = a_k − Σ f_i·g_(k−i) |
//! | exp f | g′ = f′·g | k·g_k = Σ i·f_i·g_(k−i) |
//! | f^(m/n) | n·f·g′ = m·f′·g | n·k·f₀·g_k = Σ ((m + n)·i − n·k)·f_i·g_(k−i) |
//!
//! The same loops serve short dense polynomials, and so start every Newton iteration.

use crate::backend::memory::{self, try_collect, with_capacity};
use crate::cancel::poll_step;
use crate::choose::poly::{VECTOR_PRODUCTS_PER_STEP, VECTOR_RUN_TERMS};
use crate::error::{Error, Result};
use crate::modular::gcd;
use crate::poly::Poly;
use crate::poly::calculus::index_inverses;
use crate::rings::elementwise::{Elementwise, has_vectors};
use crate::rings::hints::Kind;
use crate::rings::slices::{add_sparse, copies, head, padded, scale, zeros};
use crate::rings::{Ring, word_loops};

/// Some nonzero terms weight · x^offset, by rising offset.
pub struct SparseTerms<R: Ring> {
    offsets: Vec<usize>,
    pub weights: Vec<R::Element>,
}

impl<R: Ring> SparseTerms<R> {
    /// The nonzero terms of `f`, from x^first up.
    pub fn new(ring: &R, f: &[R::Element], first: usize) -> Result<Self> {
        let zero = ring.zero();
        let nonzero = (first..f.len()).filter(|&i| f[i] != zero);
        let mut offsets = with_capacity(nonzero.clone().count())?;
        offsets.extend(nonzero);
        Ok(Self { weights: copies(ring, offsets.iter().map(|&i| &f[i]))?, offsets })
    }

    /// About the work of one sum of products with all these terms.
    fn step_work(&self) -> usize {
        (self.weights.len() + 1) * size_of::<R::Element>()
    }

    /// Adds the product of these terms and `dense` to `sum`, as far as `sum` goes.
    pub fn add_product_to(
        &self,
        ring: &R,
        sum: &mut [R::Element],
        dense: &[R::Element],
    ) -> Result<()> {
        add_sparse(ring, sum, (&self.offsets, &self.weights), dense)
    }

    /// Divides `f` in place by x^n − t, where t is the sum of these terms, all below x^n: from the
    /// top down, it replaces x^n by t. The first n terms of `f` are then the remainder, and the
    /// others are the quotient.
    pub fn substitute(&self, ring: &R, f: &mut [R::Element], n: usize) -> Result<()> {
        // A substitution moves a term down by at least `gap`, so `gap` terms can move at once.
        let gap = n - self.offsets.last().unwrap_or(&0);
        if has_vectors(ring) && gap >= VECTOR_RUN_TERMS {
            return (n..f.len()).step_by(gap).rev().try_for_each(|start| {
                let (low, high) = f.split_at_mut(start);
                self.add_product_to(ring, &mut low[start - n..], head(high, gap))
            });
        }
        for k in (0..f.len()).rev() {
            poll_step(k, self.step_work())?;
            let (low, high) = f.split_at_mut(k + 1);
            let terms = self.offsets.iter().zip(&self.weights).take_while(|(i, _)| **i <= k);
            let pairs = terms.filter_map(|(&i, weight)| Some((weight, high.get(n - i - 1)?)));
            Elementwise::scalar(ring).add_dot(&mut low[k], pairs)?;
        }
        Ok(())
    }

    /// Runs a recurrence: for each k, adds Σ weight · `series[k − offset]` to `series[k]`, and lets
    /// `finish` divide it. After each k the weights fall by `drift`, which may be empty. No offset
    /// may be 0.
    ///
    /// Returns the number of terms found before `finish` first returned false, which it may do only
    /// over the integers.
    #[inline]
    pub fn recur(
        mut self,
        ring: &R,
        series: &mut [R::Element],
        drift: &[R::Element],
        finish: impl Fn(usize, &mut R::Element) -> Result<bool>,
    ) -> Result<usize> {
        let span = self.offsets.last().copied().unwrap_or(0);
        // The vector loop multiplies by the zeros too, so it pays only for dense enough terms.
        let gains = span >= word_loops::GROUP_TERMS
            && span <= VECTOR_PRODUCTS_PER_STEP * self.offsets.len();
        if let Some(words) = ring.hints().words()
            && has_vectors(ring)
            && gains
            && drift.is_empty()
        {
            let mut weights = memory::zeros(span + word_loops::GROUP_TERMS - 1)?;
            for (offset, weight) in self.offsets.iter().zip(&self.weights) {
                weights[offset - 1] = (words.word)(weight);
            }
            word_loops::recur(words.modulus, (words.view_mut)(series), &weights, |k, sum| {
                let mut term = (words.element)(sum);
                finish(k, &mut term).map(|_| (words.word)(&term))
            })?;
            return Ok(series.len());
        }
        let (kernel, mut reaching) = (Elementwise::scalar(ring), 0);
        let is_dense = span == self.offsets.len();
        for k in 0..series.len() {
            poll_step(k, self.step_work())?;
            reaching += usize::from(self.offsets.get(reaching) == Some(&k));
            let (known, rest) = series.split_at_mut(k);
            // The first `reaching` offsets are at most k. The product with the newest term comes
            // last, so that the others need not wait for that term.
            let (offsets, weights) = (&self.offsets[..reaching], &self.weights[..reaching]);
            if is_dense {
                kernel.add_dot(&mut rest[0], weights.iter().rev().zip(&known[k - reaching..]))?;
            } else {
                let terms = offsets.iter().zip(weights).rev();
                kernel.add_dot(&mut rest[0], terms.map(|(&i, weight)| (weight, &known[k - i])))?;
            }
            if !finish(k, &mut rest[0])? {
                return Ok(k);
            }
            for (weight, fall) in self.weights.iter_mut().zip(drift) {
                kernel.sub_assign(weight, fall)?;
            }
        }
        Ok(series.len())
    }
}

/// The first `terms` ≥ 1 terms of f^(m/n), which starts with `first`, by J. C. P. Miller's
/// recurrence.
///
/// Over the integers the result ends before the first fraction. Elsewhere it is empty unless n·f₀
/// and every index are invertible.
pub fn power_by_recurrence<R: Ring>(
    ring: &R,
    f: &[R::Element],
    [m, n]: [u64; 2],
    first: &R::Element,
    terms: usize,
) -> Result<Vec<R::Element>> {
    let (kernel, [m, n]) = (Elementwise::scalar(ring), [m, n].map(|x| ring.integer(x)));
    let (rise, divisor) = (kernel.add(&m, &n)?, kernel.mul(&n, &f[0])?);
    let mut sparse = SparseTerms::new(ring, head(f, terms), 1)?;
    let mut inverses = Vec::new();
    let is_integral = ring.hints().kind() == Kind::Growing;
    if !is_integral {
        let is_past_modulus = ring.hints().word_modulus().is_some_and(|p| terms as u64 > p);
        let Some(unit) = kernel.inverse(&divisor)?.filter(|_| !is_past_modulus) else {
            return Ok(Vec::new());
        };
        scale(ring, &mut sparse.weights, &unit)?;
        inverses = match index_inverses(ring, 1..terms, terms) {
            Err(Error::Algebra(_)) => return Ok(Vec::new()),
            result => result?,
        };
    }
    // The weights start at (m + n)·i·f_i, and fall by n·f_i with each k.
    let drift = try_collect(sparse.weights.iter().map(|c| kernel.mul(c, &n)))?;
    for (weight, &i) in sparse.weights.iter_mut().zip(&sparse.offsets) {
        *weight = kernel.mul(weight, &kernel.mul(&rise, &ring.integer(i as u64))?)?;
    }
    let mut power = padded(ring, std::slice::from_ref(first), terms)?;
    let found = sparse.recur(ring, &mut power, &drift, |k, term| match k {
        0 => Ok(true),
        _ if is_integral => {
            kernel.divide_assign(term, &kernel.mul(&divisor, &ring.integer(k as u64))?)
        }
        _ => kernel.mul_assign(term, &inverses[k - 1]).map(|()| true),
    })?;
    power.truncate(found);
    Ok(power)
}

/// The gcd of `multiple` and the exponents of `f`'s nonzero terms. With a `multiple` of 0, that is
/// the largest s for which `f` is a polynomial in x^s, or 0 for a constant.
pub fn stride<R: Ring>(ring: &R, f: &[R::Element], multiple: usize) -> usize {
    let (zero, mut stride) = (ring.zero(), multiple as u64);
    for (index, _) in (0..).zip(f).filter(|(_, c)| **c != zero) {
        stride = gcd(index, stride);
        if stride == 1 {
            break;
        }
    }
    stride as usize
}

impl<R: Ring> Poly<R> {
    /// x^shift · self(x^stride).
    pub(super) fn spread(self, stride: u128, shift: u128) -> Result<Self> {
        let Some(degree) = self.degree().filter(|_| (stride, shift) != (1, 0)) else {
            return Ok(self);
        };
        let len = (degree as u128 * stride).saturating_add(shift + 1);
        let mut spread = zeros(&self.ring, usize::try_from(len).unwrap_or(usize::MAX))?;
        let places = spread[shift as usize..].iter_mut().step_by(stride as usize);
        places.zip(self.coefficients).for_each(|(place, c)| *place = c);
        Ok(Self { ring: self.ring, coefficients: spread })
    }
}
