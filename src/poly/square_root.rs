//! Square roots of power series.
//!
//! The series is x^order·f with f₀ ≠ 0, and its root starts with √f₀·x^(order/2). A sparse f
//! continues by the recurrence for f^(1/2) in `sparse.rs`, and any other by Newton's iteration.

use crate::backend::memory::with_capacity;
use crate::choose::poly::PLAIN_ROOT_TERMS;
use crate::error::{AlgebraError, Error, Result};
use crate::poly::cost::{is_plain_within, sampled_bits, shape};
use crate::poly::sparse::power_by_recurrence;
use crate::poly::{Poly, series};
use crate::rings::elementwise::Elementwise;
use crate::rings::hints::Kind;
use crate::rings::slices::{alternate, head, padded, scale, sub_from, tail};
use crate::rings::{Ring, report};

impl<R: Ring> Poly<R> {
    /// The first `terms` terms of a power series whose square is self, in O(n log n), or in O(n k)
    /// if self has few nonzero terms, k, and the indices are invertible.
    ///
    /// Of the two roots, it is the one whose lowest coefficient that is not zero is the smaller
    /// residue, or positive, or 1.
    ///
    /// # Errors
    /// [`AlgebraError::NoSquareRoot`] if there is none; over the integers, also where one of these
    /// terms is a fraction. Except over the integers and modulo a prime, the lowest coefficient
    /// that is not zero must be 1; an even modulus must be 2.
    ///
    /// ```
    /// use exact_ntt::{BigInt, Integers, Poly};
    ///
    /// let poly = Poly::new(Integers, vec![BigInt::from(1), BigInt::from(-4)]);
    /// assert_eq!(poly.sqrt_series(5)?.to_string(), "-10x^4 - 4x^3 - 2x^2 - 2x + 1");
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn sqrt_series(&self, terms: usize) -> Result<Self> {
        let Some(order) = self.order() else {
            return self.try_clone();
        };
        if self.ring.hints().word_modulus() == Some(2) {
            return self.sqrt_modulo_two(terms);
        }
        let root = |terms: usize| {
            let terms = terms.saturating_sub(order / 2);
            self.extend_root(order, self.sqrt_of_term(order)?, terms)?.shifted_up(order / 2)
        };
        let is_whole = |root: &Self| Ok(root.try_mul(root)? == *self);
        series::series_or_polynomial([terms, self.len() / 2 + 1], root, is_whole)
    }

    fn not_a_square(&self, index: usize) -> Error {
        let coefficient = self.quote_coefficient(index);
        AlgebraError::NoSquareRoot { coefficient, index }.into()
    }

    /// Modulo 2, g(x)² = g(x²).
    fn sqrt_modulo_two(&self, terms: usize) -> Result<Self> {
        let zero = self.ring.zero();
        if let Some(index) = (1..self.len()).step_by(2).find(|&i| self.coefficients[i] != zero) {
            return Err(self.not_a_square(index));
        }
        let known = head(&self.coefficients, terms.saturating_mul(2));
        Ok(self.with_coefficients(alternate(&self.ring, known, 0)?))
    }

    /// The coefficient of the square root of the term in x^index.
    fn sqrt_of_term(&self, index: usize) -> Result<R::Element> {
        let (ring, coefficient) = (&self.ring, &self.coefficients[index]);
        let hints = ring.hints();
        let is_prime = || hints.modulus_bits() > 0 && hints.check_field().is_ok();
        let root = if *coefficient == ring.one() {
            Some(ring.one())
        } else if hints.words().is_some() {
            hints.check_field()?;
            hints.square_root(coefficient)?
        } else if hints.kind() == Kind::Growing || is_prime() {
            hints.square_root(coefficient)?
        } else {
            let coefficient = report::quote(coefficient);
            return Err(AlgebraError::UnknownSquareRoot { coefficient }.into());
        };
        root.filter(|_| index.is_multiple_of(2)).ok_or_else(|| self.not_a_square(index))
    }

    /// `terms` terms of the root of f = self / x^order, which starts with `lowest`.
    fn extend_root(&self, order: usize, lowest: R::Element, terms: usize) -> Result<Self> {
        let (ring, f) = (&self.ring, head(&self.coefficients[order..], terms.max(1)));
        let two = ring.integer(2);
        if Elementwise::scalar(ring).divide(&two, &two)?.is_none() {
            return Err(report::not_invertible(ring, "the degree of the root", &two));
        }
        let terms = if f.len() > 1 { terms } else { terms.min(1) };
        let kind = ring.hints().kind();
        // A short f makes Newton's iteration no cheaper, and over the integers its root grows.
        let bits = [if f.len() < terms { terms as u64 } else { 0 }, sampled_bits(ring, f)];
        let steps = shape(ring).block_steps(terms, terms, bits).min(terms / 8);
        if terms > 1
            && matches!(kind, Kind::Finite | Kind::Growing)
            && is_plain_within(ring, f, terms, steps)
        {
            match power_by_recurrence(ring, f, [1, 2], &lowest, terms)? {
                found if found.len() == terms => return Ok(self.with_coefficients(found)),
                found if kind == Kind::Growing => {
                    return Err(self.not_a_square(order + found.len()));
                }
                _ => {}
            }
        }
        self.root_by_newton(order, lowest, terms)
    }

    /// Continues the root to `terms` terms, one at a time: f_k = 2·g₀·g_k + Σ g_i·g_(k−i) over
    /// 0 < i < k, where each product but a middle one occurs twice.
    fn root_by_terms(&self, order: usize, root: &mut Vec<R::Element>, terms: usize) -> Result<()> {
        let (ring, kernel) = (&self.ring, Elementwise::scalar(&self.ring));
        let divisor = kernel.add(&root[0], &root[0])?;
        let unit = kernel.inverse(&divisor)?;
        for k in 1..terms {
            let mut known = kernel.dot(root[1..k.div_ceil(2)].iter().zip(root.iter().rev()))?;
            known = kernel.add(&known, &known)?;
            if k % 2 == 0 {
                kernel.mul_add_assign(&mut known, &root[k / 2], &root[k / 2])?;
            }
            let mut term =
                kernel.sub(self.coefficients.get(order + k).unwrap_or(&ring.zero()), &known)?;
            match &unit {
                Some(unit) => kernel.mul_assign(&mut term, unit)?,
                None if kernel.divide_assign(&mut term, &divisor)? => {}
                None => return Err(self.not_a_square(order + k)),
            }
            root.push(term);
        }
        Ok(())
    }

    /// Newton's iteration g ← g + (f − g²) / 2g. The terms of f − g² that g already accounts for
    /// are zero, so each round only appends to g.
    fn root_by_newton(&self, order: usize, lowest: R::Element, terms: usize) -> Result<Self> {
        let (ring, f, two) = (&self.ring, &self.coefficients[order..], self.ring.integer(2));
        let half = Elementwise::scalar(ring).inverse(&two)?;
        let mut root = with_capacity(terms.max(1))?;
        root.push(lowest);
        let rounds = terms.div_ceil(PLAIN_ROOT_TERMS).next_power_of_two().ilog2();
        self.root_by_terms(order, &mut root, terms.div_ceil(1 << rounds))?;
        for halvings in (0..rounds).rev() {
            let known = root.len();
            let new = terms.div_ceil(1 << halvings) - known;
            let mut step = padded(ring, tail(f, known), new)?;
            sub_from(ring, &mut step, &ring.convolve(&root, &root)?[known..])?;
            let mut found = new;
            if ring.hints().kind() == Kind::Growing {
                found = series::divide_exactly(ring, &mut step, &root)?;
            } else {
                let unit = report::invert(ring, "the constant term", &root[0])?;
                series::divide(ring, &mut step, &root, &unit)?;
            }
            if let Some(half) = &half {
                scale(ring, &mut step, half)?;
            } else {
                for (index, term) in step.iter_mut().enumerate() {
                    if index == found || !Elementwise::scalar(ring).divide_assign(term, &two)? {
                        return Err(self.not_a_square(order + known + index));
                    }
                }
            }
            root.append(&mut step);
        }
        root.truncate(terms);
        Ok(self.with_coefficients(root))
    }
}
