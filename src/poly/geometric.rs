//! Evaluation and interpolation at the points a, a·q, a·q², …, each by one or two products.
//!
//! Write T(i) = i(i − 1)/2. Since i·j = T(i) + T(j + 1) − T(i − j), the value Σ f(j)·q^(i·j) is
//! q^T(i) · Σ f(j)·q^T(j + 1) · q^−T(i − j), a middle product: this is the chirp z-transform.
//!
//! Interpolation goes through Newton's basis, after Bostan and Schost. With the q-factorials
//! u(i) = (q − 1)(q² − 1)…(q^i − 1), the q-binomial theorem makes both changes of basis products
//! with the series G = Σ q^T(i) / u(i) · x^i.

use std::iter::repeat;

use crate::backend::memory::with_capacity;
use crate::choose::poly::PLAIN_CHIRP_TERMS;
use crate::error::Result;
use crate::poly::Poly;
use crate::poly::evaluation::value_at;
use crate::poly::middle::middle_product;
use crate::poly::spectra::ProductPlan;
use crate::rings::Ring;
use crate::rings::elementwise::Elementwise;
use crate::rings::hints::Kind;
use crate::rings::slices::{
    append_copies, copies, copy_into, geometric, invert_leading, mul_by, padded, reduced, scale,
    sub_from, zeros,
};

/// The longest block in [`chirp`]: long enough to repay a vectorized call, and short enough to stay
/// in the cache.
const CHIRP_BLOCK: usize = 512;

impl<R: Ring> Poly<R> {
    /// The `count` values at start, start·ratio, start·ratio², ….
    ///
    /// In a finite ring it takes O(n log n) if `ratio` is invertible or 0. Otherwise it is
    /// [`Self::evaluate_many`].
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// let poly = Poly::new(Modulus::new(1_000_000_007)?, vec![1, 0, 1]);
    /// assert_eq!(poly.evaluate_geometric(&3, &10, 3)?, [10, 901, 90_001]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn evaluate_geometric(
        &self,
        start: &R::Element,
        ratio: &R::Element,
        count: usize,
    ) -> Result<Vec<R::Element>> {
        let (ring, kernel) = (&self.ring, Elementwise::scalar(&self.ring));
        let (start, ratio) = (kernel.reduced(start)?, kernel.reduced(ratio)?);
        if count > 1 && (ratio == ring.zero() || ratio == ring.one()) {
            let mut values = padded(ring, &[value_at(ring, &self.coefficients, &start)?], count)?;
            let later = value_at(ring, &self.coefficients, &kernel.mul(&start, &ratio)?)?;
            copy_into(ring, &mut values[1..], repeat(&later))?;
            return Ok(values);
        }
        let is_long = self.len().min(count) > PLAIN_CHIRP_TERMS;
        let Some(inverse) = kernel.inverse(&ratio)?.filter(|_| is_long && suits_chirps(ring))
        else {
            return self.evaluate_many(&geometric(ring, start, &ratio, count)?);
        };
        let (one, len, longest) = (ring.one(), self.len(), count.max(self.len() + 1));
        let weights = chirp(ring, &one, &ratio, longest)?;
        let mut weighted = padded(ring, &self.coefficients, len)?;
        mul_by(ring, &mut weighted, &weights[1..])?;
        if start != one {
            mul_by(ring, &mut weighted, &chirp(ring, &start, &one, len)?)?;
        }
        // T(−k) = T(k + 1), so the filter's terms below 0 mirror those above 1.
        let inverses = chirp(ring, &one, &inverse, longest)?;
        let mut filter = with_capacity(len - 1 + count)?;
        append_copies(ring, &mut filter, inverses[2..=len].iter().rev())?;
        append_copies(ring, &mut filter, inverses[..count].iter())?;
        drop(inverses);
        let mut values = middle_product(ring, &filter, &weighted)?;
        mul_by(ring, &mut values, &weights)?;
        Ok(values)
    }

    /// The polynomial of degree below n that takes the n `values` at start, start·ratio,
    /// start·ratio², …. In a finite ring it takes O(n log n).
    ///
    /// # Errors
    /// If a point is repeated, or the difference of two is not invertible. Over the integers,
    /// instead of the latter, if the polynomial has a fraction among its coefficients.
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// let ring = Modulus::new(1_000_000_007)?;
    /// let poly = Poly::interpolate_geometric(ring, &3, &10, &[10, 901, 90_001])?;
    /// assert_eq!(poly.coefficients(), [1, 0, 1]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn interpolate_geometric(
        ring: R,
        start: &R::Element,
        ratio: &R::Element,
        values: &[R::Element],
    ) -> Result<Self> {
        let kernel = Elementwise::scalar(&ring);
        let (start, ratio) = (kernel.reduced(start)?, kernel.reduced(ratio)?);
        if values.len() > 2
            && suits_chirps(&ring)
            && let Some(coefficients) = through_newton_basis(&ring, &start, &ratio, values)?
        {
            return Ok(Self::from_reduced(&ring, coefficients));
        }
        // A finite ring gets here with at most two points, or with two whose difference is not
        // invertible, which the general method then reports.
        let points = geometric(&ring, start, &ratio, values.len())?;
        Self::interpolate(ring, &points, values)
    }
}

/// Whether the ring can hold powers like q^(n²): integers would be huge, and floats would lose all
/// precision.
fn suits_chirps<R: Ring>(ring: &R) -> bool {
    matches!(ring.hints().kind(), Kind::Finite | Kind::Unknown)
}

/// The coefficients of the interpolant, or `None` if one of the divisions is impossible.
fn through_newton_basis<R: Ring>(
    ring: &R,
    start: &R::Element,
    ratio: &R::Element,
    values: &[R::Element],
) -> Result<Option<Vec<R::Element>>> {
    let (len, one, kernel) = (values.len(), ring.one(), Elementwise::scalar(ring));
    let (Some(start_inverse), Some(ratio_inverse)) =
        (kernel.inverse(start)?, kernel.inverse(ratio)?)
    else {
        return Ok(None);
    };
    // The factors q − q^(1 − k) multiply to q^−T(i)·u(i), whose inverses are the terms of G.
    let mut factors = padded(ring, std::slice::from_ref(&one), len)?;
    copy_into(ring, &mut factors[1..], repeat(ratio))?;
    sub_from(ring, &mut factors[1..], &chirp(ring, &ratio_inverse, &one, len - 1)?)?;
    let Some([products, mut series]) = running_products(ring, factors)? else {
        return Ok(None);
    };
    let mut weights = chirp(ring, &kernel.neg(&one)?, &ratio_inverse, len)?;
    mul_by(ring, &mut weights, &series)?;
    let plan = ProductPlan::linear(ring, 2 * len - 1, 1)?;
    let prepared = plan.prepare(&series)?;

    // With w(i) = (−1)^i / u(i), Newton's coefficients c are given by
    // Σ c(j)·(−1)^j·q^T(j)·x^j = G · Σ value(i)·w(i)·x^i.
    let mut terms = reduced(ring, values)?;
    mul_by(ring, &mut terms, &weights)?;
    plan.mul(&terms, &prepared, 0, &mut series)?;

    // The polynomial at a·x has the coefficients w(i) · Σ c(j)·(−1)^j·u(j) · G(j − i).
    mul_by(ring, &mut series, &products)?;
    series.reverse();
    plan.mul(&series, &prepared, 0, &mut terms)?;
    terms.reverse();
    mul_by(ring, &mut terms, &weights)?;
    if *start != one {
        mul_by(ring, &mut terms, &chirp(ring, &start_inverse, &one, len)?)?;
    }
    Ok(Some(terms))
}

/// a^i · q^T(i), for each i below `len`.
fn chirp<R: Ring>(ring: &R, a: &R::Element, q: &R::Element, len: usize) -> Result<Vec<R::Element>> {
    let (kernel, mut values) = (Elementwise::scalar(ring), zeros(ring, len)?);
    let (mut value, mut step) = (ring.one(), kernel.copy(a)?);
    let block = CHIRP_BLOCK.min(len.isqrt().next_power_of_two());
    for place in values.iter_mut().take(block) {
        (*place, value) = (kernel.copy(&value)?, kernel.mul(&value, &step)?);
        kernel.mul_assign(&mut step, q)?;
    }
    // The loop above is serial. For the later blocks, v(i + B) = v(i)·leap(i), where B is the block
    // length and leap(i) = v(B)·q^(i·B). So each block is a pointwise product, on vectors, and from
    // one block to the next every leap is multiplied by q^(B²).
    let mut leaps = geometric(ring, value, &kernel.pow(q, block as u64)?, block)?;
    let growth = kernel.pow(q, (block * block) as u64)?;
    for end in (block..len).step_by(block) {
        let (known, next) = values.split_at_mut(end);
        copy_into(ring, &mut *next, &known[end - block..])?;
        mul_by(ring, &mut next[..block.min(len - end)], &leaps)?;
        if growth != ring.one() {
            scale(ring, &mut leaps, &growth)?;
        }
    }
    Ok(values)
}

/// The prefix products p_i = f₀·f₁·…·f_i of the `factors`, and their inverses; `None` unless all
/// are invertible.
pub fn running_products<R: Ring>(
    ring: &R,
    factors: Vec<R::Element>,
) -> Result<Option<[Vec<R::Element>; 2]>> {
    if factors.len() <= 1 {
        let mut inverses = copies(ring, factors.iter())?;
        let is_invertible = invert_leading(ring, &mut inverses)? == factors.len();
        return Ok(is_invertible.then_some([factors, inverses]));
    }
    // A parallel prefix scan, so that every product runs on vectors. Recursion on the products
    // f_2j·f_(2j+1) gives p and 1/p at the odd indices. Then p_2j = p_(2j−1)·f_2j, and
    // 1/p_2j = f_(2j+1) / p_(2j+1).
    let pairs = factors.as_chunks().0.iter();
    let mut joined = copies(ring, pairs.clone().map(|[first, _]| first))?;
    let mut seconds = copies(ring, pairs.map(|[_, second]| second))?;
    let mut even = padded(ring, &joined, factors.len().div_ceil(2))?;
    copy_into(ring, &mut even[joined.len()..], &factors[2 * joined.len()..])?;
    mul_by(ring, &mut joined, &seconds)?;
    let Some([odd, odd_inverses]) = running_products(ring, joined)? else {
        return Ok(None);
    };
    mul_by(ring, &mut even[1..], &odd)?;
    mul_by(ring, &mut seconds, &odd_inverses)?;

    let kernel = Elementwise::scalar(ring);
    let (mut products, mut inverses) = (factors, zeros(ring, even.len() + odd.len())?);
    for (all, even, odd) in [(&mut products, &even, &odd), (&mut inverses, &seconds, &odd_inverses)]
    {
        let pairs = all.as_chunks_mut().0.iter_mut().zip(even.iter().zip(odd));
        for (index, (pair, (even, odd))) in pairs.enumerate() {
            kernel.poll_step(index)?;
            *pair = [kernel.copy(even)?, kernel.copy(odd)?];
        }
    }
    // With an odd number of factors, the last product has no successor to give its inverse.
    if let Some(last) = even.get(odd.len()) {
        let Some(inverse) = kernel.inverse(last)? else { return Ok(None) };
        (products[2 * odd.len()], inverses[2 * odd.len()]) = (kernel.copy(last)?, inverse);
    }
    Ok(Some([products, inverses]))
}
