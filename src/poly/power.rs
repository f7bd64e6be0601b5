//! Powers of polynomials and of power series.
//!
//! The base is first written as x^order · f(x^stride), so that no method spends time or memory on
//! zeros whose places are known. Then the cheapest of three methods raises f: repeated squaring,
//! exp(e · log f), or a recurrence.

use crate::backend::memory::{reserve, with_capacity};
use crate::cancel::poll;
use crate::choose::poly::{LOGARITHM_POWER_PRODUCTS, POWER_RECURRENCE_STEPS};
use crate::error::{Error, Result};
use crate::poly::Poly;
use crate::poly::cost::{is_plain_within, shape};
use crate::poly::sparse::{power_by_recurrence, stride};
use crate::rings::elementwise::Elementwise;
use crate::rings::hints::Kind;
use crate::rings::slices::{copies, head, reversed};
use crate::rings::{Ring, bits_from_top};

/// A number of terms, or the largest `usize` if there are more.
fn saturated(terms: u128) -> usize {
    usize::try_from(terms).unwrap_or(usize::MAX)
}

impl<R: Ring> Poly<R> {
    /// self^exponent, with 0^0 = 1, in O(n log n) for a result of n terms.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`], at once, if the result is far too large to hold.
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// let binomials = Poly::new(Modulus::new(101)?, vec![1, 1]).pow(4)?;
    /// assert_eq!(binomials.coefficients(), [1, 4, 6, 4, 1]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn pow(&self, exponent: u64) -> Result<Self> {
        self.power_up_to(exponent, u128::MAX)
    }

    /// The first `terms` terms of self^exponent, with 0^0 = 1.
    ///
    /// It takes O(n log n) where the lowest coefficient that is not zero and the indices of the
    /// terms are invertible, and O(n log n log exponent) otherwise. In the first case, and over the
    /// integers, a base with few nonzero terms, k, takes O(n k).
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// let poly = Poly::new(Modulus::new(1_000_000_007)?, vec![1, 1]);
    /// let power = poly.pow_series(1_000_000_000_000_000_000, 3)?;
    /// assert_eq!(power.coefficients(), [1, 49, 1176]);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn pow_series(&self, exponent: u64, terms: usize) -> Result<Self> {
        self.power_up_to(exponent, terms as u128)
    }

    fn power_up_to(&self, exponent: u64, terms: u128) -> Result<Self> {
        let (ring, e) = (&self.ring, u128::from(exponent));
        let order = self.order().unwrap_or(0);
        let shift = order as u128 * e;
        if shift >= terms || (self.is_zero() && exponent > 0) {
            return Ok(Self::zero(ring.clone()));
        } else if exponent == 0 {
            return Ok(Self::one(ring.clone()));
        }
        let f = head(&self.coefficients[order..], saturated(terms - shift));
        let stride = stride(ring, f, 0).max(1);
        let base = self.with_coefficients(copies(ring, f.iter().step_by(stride))?);
        let whole = (base.len() - 1) as u128 * e + 1;
        let terms = whole.min((terms - shift).div_ceil(stride as u128));

        // Fail early if the terms that are sure to exist do not fit in memory. Modulo a composite
        // the power may be shorter than `terms`. It then takes squaring, the only method that does
        // not allocate all the terms in advance.
        let lasting = base.lasting_degree(exponent)?.map_or(0, |degree| degree as u128 * e + 1);
        check_room::<R>(lasting.min(terms), 0)?;
        if (1..=terms).contains(&lasting) {
            check_room::<R>(((lasting - 1) * stride as u128).saturating_add(shift), 0)?;
        }
        let power = if lasting < terms {
            base.pow_by_squaring(exponent, saturated(terms))?
        } else {
            base.check_coefficients_fit(exponent, terms as usize, terms < whole)?;
            base.pow_by_cheapest(exponent, terms as usize, whole)?
        };
        power.spread(stride as u128, shift)
    }

    /// The highest index whose coefficient c has c^exponent ≠ 0. It is below the degree where the
    /// leading coefficients are nilpotent, as 2 is modulo 8.
    fn lasting_degree(&self, exponent: u64) -> Result<Option<usize>> {
        let exponent = match self.ring.hints().kind() {
            Kind::Finite => exponent,
            // Elements may grow, so look only as far as is cheap.
            Kind::Unknown => exponent.min(64),
            Kind::Growing | Kind::Rounded => return Ok(self.degree()),
        };
        for (index, c) in self.coefficients.iter().enumerate().rev() {
            if Elementwise::scalar(&self.ring).pow(c, exponent)? != self.ring.zero() {
                return Ok(Some(index));
            }
            poll(64 * size_of_val(c))?;
        }
        Ok(None)
    }

    /// Over the integers, fails unless memory can hold a low estimate of the power's coefficients.
    fn check_coefficients_fit(&self, exponent: u64, terms: usize, is_cut: bool) -> Result<()> {
        if self.ring.hints().kind() != Kind::Growing {
            return Ok(());
        }
        // In the Euclidean norm, ‖f^e‖ ≥ ‖f‖^e. And ‖f‖ is at least the largest coefficient, and at
        // least √2 if f has two terms. `half_bits` is that bound on 2·log₂ ‖f‖. A truncated power
        // is only sure to contain f₀^e.
        let bits =
            if is_cut { self.ring.hints().bits(&self.coefficients[0]) } else { self.widest_bits() };
        let half_bits = (2 * (bits - 1)).max(u64::from(!is_cut && self.len() > 1));
        let largest = u128::from(half_bits) * u128::from(exponent) / 2;
        // However sparse the base, any `self.len()` consecutive terms of the power include a
        // nonzero one. On average those have at least half the bits of the largest.
        check_room::<R>(terms.div_ceil(self.len()) as u128, largest / 2)
    }

    /// `terms` terms of the power, which has `whole` in all. The constant term is not 0.
    fn pow_by_cheapest(&self, exponent: u64, terms: usize, whole: u128) -> Result<Self> {
        let (ring, kind, bits) = (&self.ring, self.ring.hints().kind(), self.widest_bits());
        // Costs in products of `terms` terms. The squarings up to that length cost about one
        // together, and each later squaring costs one more.
        let by_squaring = 1 + (whole / terms as u128).ilog2() as usize;
        let by_logarithm =
            if kind == Kind::Growing { usize::MAX } else { LOGARITHM_POWER_PRODUCTS };
        let power_bits = bits.saturating_mul(exponent.min(terms as u64));
        let steps =
            by_squaring.min(by_logarithm) * shape(ring).product_steps(terms, [power_bits, bits]);
        // Each nonzero term costs the recurrence a step, and about as much to update its weight.
        let nonzeros = steps.saturating_sub(POWER_RECURRENCE_STEPS) / 2;
        let is_exact = matches!(kind, Kind::Finite | Kind::Growing);
        if is_exact && exponent > 3 && is_plain_within(ring, &self.coefficients, terms, nonzeros) {
            let first = Elementwise::scalar(ring).pow(&self.coefficients[0], exponent)?;
            // A power of a palindrome, such as 1 + x, is one too.
            let f = &self.coefficients;
            let is_palindrome = terms as u128 == whole && f.iter().eq(f.iter().rev());
            let mirrored = if is_palindrome { terms / 2 } else { 0 };
            let mut power = power_by_recurrence(ring, f, [exponent, 1], &first, terms - mirrored)?;
            if !power.is_empty() {
                let mut high = reversed(ring, &power[..mirrored])?;
                reserve(&mut power, mirrored)?;
                power.append(&mut high);
                return Ok(self.with_coefficients(power));
            }
        } else if by_logarithm < by_squaring
            && let Some(power) = self.pow_by_logarithm(exponent, terms)?
        {
            return Ok(power);
        }
        self.pow_by_squaring(exponent, terms)
    }

    /// Binary powering, cut to `terms` terms, for an exponent of at least 1.
    fn pow_by_squaring(&self, exponent: u64, terms: usize) -> Result<Self> {
        let mut power = self.try_clone()?;
        for bit in bits_from_top(exponent).skip(1) {
            power = power.try_mul(&power)?;
            power.truncate(terms);
            if bit {
                power = power.try_mul(self)?;
                power.truncate(terms);
            }
        }
        Ok(power)
    }

    /// c^e · exp(e · log(self / c)) for the constant term c, if the ring allows the divisions.
    fn pow_by_logarithm(&self, exponent: u64, terms: usize) -> Result<Option<Self>> {
        let (ring, constant) = (&self.ring, &self.coefficients[0]);
        let kernel = Elementwise::scalar(ring);
        let Some(unit) = kernel.inverse(constant)? else {
            return Ok(None);
        };
        let logarithm = self.try_clone()?.try_scaled(&unit)?.log_series(terms);
        match logarithm.and_then(|log| log.try_scaled(&ring.integer(exponent))?.exp_series(terms)) {
            Ok(power) => power.try_scaled(&kernel.pow(constant, exponent)?).map(Some),
            Err(Error::Algebra(_)) => Ok(None),
            Err(error) => Err(error),
        }
    }
}

/// Fails unless memory can hold `terms` elements that each own `bits` bits besides.
pub fn check_room<R: Ring>(terms: u128, bits: u128) -> Result<()> {
    let bytes = terms.saturating_mul(size_of::<R::Element>() as u128 + bits / 8);
    let len = usize::try_from(bytes).map_err(|_| Error::OutOfMemory { bytes })?;
    // The compiler may remove an unused allocation, and assume that it succeeded.
    std::hint::black_box(with_capacity::<u8>(len)?);
    Ok(())
}
