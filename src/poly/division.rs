//! Division with remainder.
//!
//! With the coefficients reversed, the quotient is a quotient of power series (`series.rs`). The
//! remainder a − q·d is shorter than the divisor d, so it needs only the low terms of q·d, or that
//! product modulo x^n − 1 for an n ≥ deg d.

use crate::error::{Error, Result};
use crate::poly::cost::{is_plain_within, sampled_bits, shape};
use crate::poly::sparse::SparseTerms;
use crate::poly::spectra::{PreparedPoly, ProductPlan};
use crate::poly::{Poly, series};
use crate::rings::hints::Kind;
use crate::rings::slices::{head, negate, padded, reversed, sub_from, tail, zeros};
use crate::rings::{Ring, report};

impl<R: Ring> Poly<R> {
    /// The q and r with self = q · divisor + r, where r is of lower degree than the divisor.
    /// It takes O(n log n), or O(n k) if the divisor has few nonzero terms, k.
    ///
    /// # Errors
    /// If the divisor is zero or its leading coefficient is not invertible. Over the integers any
    /// leading coefficient will do, unless the quotient would have a fraction among its own.
    ///
    /// ```
    /// use exact_ntt::{BigInt, Integers, Poly};
    ///
    /// let poly = |c: &[i64]| Poly::new(Integers, c.iter().map(|&c| BigInt::from(c)).collect());
    /// let (quotient, remainder) = poly(&[5, 0, 0, 1]).div_rem(&poly(&[-1, 1]))?;
    /// assert_eq!(format!("{quotient}; {remainder}"), "x^2 + x + 1; 6");
    /// assert_eq!(poly(&[-9, 0, 4]) / poly(&[3, 2]), poly(&[-3, 2]));
    /// assert!(poly(&[0, 0, 1]).div_rem(&poly(&[3, 2])).is_err());
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        let quotient = self.quotient(divisor)?;
        let remainder = self.remainder_after(&quotient, divisor)?;
        Ok((quotient, remainder))
    }

    /// self − quotient · divisor. The terms from the divisor's degree up cancel, and are skipped.
    fn remainder_after(&self, quotient: &Self, divisor: &Self) -> Result<Self> {
        let (ring, degree) = (&self.ring, divisor.len() - 1);
        let (q, d) = (head(&quotient.coefficients, degree), &divisor.coefficients[..degree]);
        let steps =
            shape(ring).product_steps(q.len(), [sampled_bits(ring, q), sampled_bits(ring, d)]);
        let is_sparse = |[f, _]: &[&[R::Element]; 2]| is_plain_within(ring, f, degree, steps / 2);
        // A sparse factor takes a plain loop. Otherwise residues take a cyclic product, if that is
        // shorter than the product of the low terms.
        let sides = if q.len() < degree / 2 { [[q, d], [d, q]] } else { [[d, q], [q, d]] };
        let plain = sides.into_iter().find(is_sparse);

        let is_wrapping_shorter = degree.next_power_of_two() < degree + q.len();
        if plain.is_none() && is_wrapping_shorter && ring.hints().modulus_bits() > 0 {
            let plan = ProductPlan::cyclic(ring, degree, 1)?;
            let transformed = plan.prepare(&divisor.coefficients)?;
            return self.less_product(&quotient.coefficients, &transformed, &plan, degree);
        }
        let mut remainder = padded(ring, &self.coefficients, degree.min(self.len()))?;
        if let Some([sparse, dense]) = plain {
            let mut sparse = SparseTerms::new(ring, sparse, 0)?;
            negate(ring, &mut sparse.weights)?;
            sparse.add_product_to(ring, &mut remainder, dense)?;
        } else {
            sub_from(ring, &mut remainder, &ring.convolve(q, d)?)?;
        }
        Ok(self.with_coefficients(remainder))
    }

    /// The quotient of [`Self::div_rem`].
    pub(super) fn quotient(&self, divisor: &Self) -> Result<Self> {
        let ring = &self.ring;
        report::check_same_ring(ring, &divisor.ring)?;
        let leading = divisor.leading_coefficient().ok_or(Error::DivisionByZero)?;
        let terms = (self.len() + 1).saturating_sub(divisor.len());
        let top =
            |f: &Self| reversed(ring, tail(&f.coefficients, f.len().saturating_sub(terms.max(1))));
        let (mut quotient, reversed_divisor) = (top(self)?, top(divisor)?);
        quotient.truncate(terms);
        if ring.hints().kind() != Kind::Growing {
            let unit = report::invert(ring, "the divisor's leading coefficient", leading)?;
            series::divide(ring, &mut quotient, &reversed_divisor, &unit)?;
        } else if series::divide_exactly(ring, &mut quotient, &reversed_divisor)? < terms {
            let role = "the quotient would need fractions, since the divisor's leading coefficient";
            return Err(report::not_invertible(ring, role, leading));
        }
        quotient.reverse();
        Ok(self.with_coefficients(quotient))
    }

    /// The remainder of [`Self::div_rem`].
    pub(super) fn remainder(&self, divisor: &Self) -> Result<Self> {
        Ok(self.div_rem(divisor)?.1)
    }

    /// self − a · b, which is known to have at most `terms` terms, so that a cyclic plan of that
    /// length finds it however long the product is.
    pub(super) fn less_product(
        &self,
        a: &[R::Element],
        b: &PreparedPoly<R>,
        plan: &ProductPlan<R>,
        terms: usize,
    ) -> Result<Self> {
        let mut product = zeros(&self.ring, terms)?;
        plan.mul(a, b, 0, &mut product)?;
        let mut rest = padded(&self.ring, &plan.wrap(&self.coefficients)?, terms)?;
        sub_from(&self.ring, &mut rest, &product)?;
        Ok(self.with_coefficients(rest))
    }
}
