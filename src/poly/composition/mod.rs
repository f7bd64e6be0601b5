//! Composition and reversion of power series.
//!
//! Long series go through [`graeffe`]. If either series is short, divide and conquer on the outer
//! one does less work, and a handful of terms take the cubic loops of [`plain`]. Reversion uses
//! Lagrange's inversion formula where the indices are invertible, and otherwise Newton's iteration
//! on compositions.

mod graeffe;
mod plain;

use crate::backend::memory::push;
use crate::choose::poly::{PLAIN_COMPOSITION_TERMS, PLAIN_REVERSION_TERMS, are_halves_cheaper};
use crate::error::{AlgebraError, Result};
use crate::poly::Poly;
use crate::poly::calculus::index_inverses;
use crate::poly::power::check_room;
use crate::rings::elementwise::Elementwise;
use crate::rings::hints::Kind;
use crate::rings::slices::{
    add_to, copies, geometric, head, mul_by, padded, sub_from, times_indices,
};
use crate::rings::{Ring, report};

impl<R: Ring> Poly<R> {
    /// The first `terms` terms of self(inner), in O(n log² n). It needs no division, and `inner`
    /// may have any constant term.
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// let ring = Modulus::new(101)?;
    /// let (outer, inner) = (Poly::new(ring, vec![1, 0, 1]), Poly::new(ring, vec![2, 1, 1]));
    /// assert_eq!(outer.compose_series(&inner, 4)?.coefficients(), [5, 4, 5, 2]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn compose_series(&self, inner: &Self, terms: usize) -> Result<Self> {
        let ring = &self.ring;
        report::check_same_ring(ring, &inner.ring)?;
        let degree = |poly: &Self| poly.degree().unwrap_or(0);
        let terms = terms.min(degree(self).saturating_mul(degree(inner)).saturating_add(1));
        let mut inner = self.first_terms(&inner.coefficients, terms)?;

        // Move the constant term c of `inner` into f by a Taylor shift. What is left, g, starts at
        // x^order, so only the powers g^k with k·order < terms matter.
        let constant = inner.try_coefficient(0)?;
        let shifted =
            (constant != ring.zero()).then(|| self.taylor_shift(&constant)).transpose()?;
        inner.coefficients.iter_mut().take(1).for_each(|c| *c = ring.zero());
        inner.truncate(terms);
        let powers = terms.div_ceil(inner.order().unwrap_or(usize::MAX));
        let outer = head(&shifted.as_ref().unwrap_or(self).coefficients, powers);

        if inner.len() <= 2 {
            let mut scaled = geometric(ring, ring.one(), &inner.try_coefficient(1)?, outer.len())?;
            mul_by(ring, &mut scaled, outer)?;
            return Ok(self.with_coefficients(scaled));
        }
        if terms <= PLAIN_COMPOSITION_TERMS {
            return Ok(self.with_coefficients(plain::compose(outer, &inner, terms)?));
        }
        if are_halves_cheaper(outer.len(), inner.len(), terms) {
            return compose_by_halves(outer, inner, terms);
        }
        Ok(self.with_coefficients(graeffe::compose(outer, &inner, terms)?))
    }

    /// The first `terms` terms of the series h with self(h) = x, in O(n log² n).
    ///
    /// # Errors
    /// Unless the constant term is 0 and the coefficient of x is invertible.
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// // The Catalan numbers: h − h² = x.
    /// let poly = Poly::new(Modulus::new(101)?, vec![0, 1, 100]);
    /// assert_eq!(poly.revert_series(7)?.coefficients(), [0, 1, 1, 2, 5, 14, 42]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn revert_series(&self, terms: usize) -> Result<Self> {
        let ring = &self.ring;
        if !self.starts_with(&ring.zero()) {
            return Err(AlgebraError::NoReversion { constant: self.quote_coefficient(0) }.into());
        }
        let unit = report::invert(ring, "the coefficient of x", &self.try_coefficient(1)?)?;
        if self.len().min(terms) <= 2 {
            return self.first_terms(&[ring.zero(), unit], terms);
        }
        // Newton's steps would find out only after minutes that the result can't be held.
        check_room::<R>(terms as u128, 0)?;
        if terms > PLAIN_REVERSION_TERMS
            && !are_halves_cheaper(self.len().min(terms), terms, terms)
            && ring.hints().kind() == Kind::Finite
            && let Some(inverses) = report::if_possible(index_inverses(ring, 1..terms, terms))?
        {
            return self.revert_by_lagrange(&unit, &inverses);
        }
        self.revert_by_newton(&unit, terms)
    }

    /// Lagrange's inversion formula, k·[x^(n − k)] (x/h)^n = n·[x^n] self^k, gives (x/h)^n. Its
    /// power −1/n, by a logarithm and an exponential, is h/x. `inverses` holds 1/1, …, 1/n, and
    /// `unit` is h's coefficient of x.
    fn revert_by_lagrange(&self, unit: &R::Element, inverses: &[R::Element]) -> Result<Self> {
        let (ring, n) = (&self.ring, inverses.len());
        let mut power = graeffe::coefficient_of_powers(self, n)?;
        power.truncate(n + 1);
        mul_by(ring, &mut power[1..], inverses)?;
        power.reverse();
        power.truncate(n);
        // The factor unit^n makes the constant term 1, which a logarithm needs.
        let kernel = Elementwise::scalar(ring);
        let factor = kernel.mul(&ring.integer(n as u64), &kernel.pow(unit, n as u64)?)?;
        let logarithm = self.with_coefficients(power).try_scaled(&factor)?.log_series(n)?;
        logarithm
            .try_scaled(&kernel.neg(&inverses[n - 1])?)?
            .exp_series(n)?
            .try_scaled(unit)?
            .shifted_up(1)
    }

    /// Newton's step h ← h − (self(h) − x)·h′ takes m correct terms to 2m − 1, with no division:
    /// h′ stands for 1 / self′(h). All steps together cost two compositions.
    fn revert_by_newton(&self, unit: &R::Element, terms: usize) -> Result<Self> {
        let ring = &self.ring;
        if terms <= PLAIN_REVERSION_TERMS {
            return Ok(self.with_coefficients(plain::revert(self, unit, terms)?));
        }
        let known = terms / 2 + 1;
        let h = self.revert_by_newton(unit, known)?;
        let error = self.compose_series(&h, terms)?.shifted_down(known)?;
        let slope = times_indices(ring, &h.coefficients[1..], 1)?;
        let mut reverted = padded(ring, &h.coefficients, terms)?;
        sub_from(ring, &mut reverted[known..], &ring.convolve(&error.coefficients, &slope)?)?;
        Ok(self.with_coefficients(reverted))
    }

    /// A polynomial over the same ring, from at most `terms` of these coefficients.
    fn first_terms(&self, coefficients: &[R::Element], terms: usize) -> Result<Self> {
        Ok(self.with_coefficients(copies(&self.ring, head(coefficients, terms).iter())?))
    }
}

/// outer(g) = low(g) + g^half · high(g), for a g without a constant term. It wins where `outer` is
/// short, since the products are few, or where g is, since they stay short.
fn compose_by_halves<R: Ring>(outer: &[R::Element], g: Poly<R>, terms: usize) -> Result<Poly<R>> {
    fn join<R: Ring>(outer: &[R::Element], squares: &[Poly<R>], terms: usize) -> Result<Poly<R>> {
        let outer = head(outer, terms);
        let Some(level) = outer.len().saturating_sub(1).checked_ilog2() else {
            return squares[0].first_terms(outer, terms);
        };
        let ((low, high), power) = (outer.split_at(1 << level), &squares[level as usize]);
        let (ring, high) = (&power.ring, join(high, squares, terms - low.len())?);
        let mut sum = ring.convolve(head(&power.coefficients, terms), &high.coefficients)?;
        sum.truncate(terms);
        let mut low = join(low, squares, terms)?.coefficients;
        if sum.len() < low.len() {
            std::mem::swap(&mut sum, &mut low);
        }
        add_to(ring, &mut sum, &low)?;
        Ok(power.with_coefficients(sum))
    }
    // g, g², g⁴, …, each cut to `terms` terms.
    let mut squares = vec![g];
    while let Some(last) = squares.last().filter(|_| 1 << squares.len() < outer.len()) {
        let mut square = last.try_mul(last)?;
        square.truncate(terms);
        push(&mut squares, square)?;
    }
    join(outer, &squares, terms)
}
