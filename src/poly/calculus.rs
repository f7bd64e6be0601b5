//! Derivative, integral and Taylor shift.

use std::ops::Range;

use crate::backend::memory::try_collect;
use crate::choose::poly::{PLAIN_INTEGER_SHIFT_TERMS, PLAIN_SHIFT_TERMS};
use crate::error::{AlgebraError, Error, Result};
use crate::modular::is_prime;
use crate::poly::Poly;
use crate::rings::elementwise::Elementwise;
use crate::rings::hints::Kind;
use crate::rings::slices::{
    self, add_to, indices, invert_leading, mul_by, padded, tail, times_indices,
};
use crate::rings::{Ring, report};

impl<R: Ring> Poly<R> {
    /// The derivative.
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// let poly = Poly::new(Modulus::new(101)?, vec![0, 5, 0, 2]);
    /// assert_eq!(poly.derivative()?.to_string(), "6x^2 + 5");
    /// assert_eq!(poly.derivative()?.integral()?, poly);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn derivative(&self) -> Result<Self> {
        Ok(self.with_coefficients(times_indices(&self.ring, tail(&self.coefficients, 1), 1)?))
    }

    /// The integral whose constant term is 0.
    ///
    /// # Errors
    /// [`AlgebraError::TooManyTerms`] where a coefficient cannot be divided by its new index:
    /// from x^p on modulo p, and over the integers where a fraction would arise.
    pub fn integral(&self) -> Result<Self> {
        let (ring, terms) = (&self.ring, self.len() + 1);
        let mut integral = indices(ring, 0..terms)?;
        let inverted = invert_leading(ring, &mut integral[1..])?;
        mul_by(ring, &mut integral[1..=inverted], &self.coefficients)?;
        // An index without an inverse may still divide its coefficient exactly.
        for (index, term) in integral.iter_mut().enumerate().skip(1 + inverted) {
            let quotient = Elementwise::scalar(ring).divide(&self.coefficients[index - 1], term)?;
            *term = quotient.ok_or_else(|| too_many_terms(ring, terms, index))?;
        }
        Ok(self.with_coefficients(integral))
    }

    /// p(x + shift), in O(n log n); in O(n log² n) where the degree reaches the characteristic.
    ///
    /// ```
    /// use exact_ntt::{Modulus, Poly};
    ///
    /// let cube = Poly::new(Modulus::new(101)?, vec![0, 0, 0, 1]);
    /// assert_eq!(cube.taylor_shift(&2)?.to_string(), "x^3 + 6x^2 + 12x + 8");
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn taylor_shift(&self, shift: &R::Element) -> Result<Self> {
        let (ring, shift) = (&self.ring, Elementwise::scalar(&self.ring).reduced(shift)?);
        if shift == ring.zero() {
            return self.try_clone();
        }
        if self.len() > PLAIN_SHIFT_TERMS && ring.hints().kind() == Kind::Finite {
            let factorials = factorials(ring, self.len())?;
            let mut inverses = padded(ring, &factorials, self.len())?;
            if invert_leading(ring, &mut inverses)? == self.len() {
                return self.shift_by_factorials(&shift, &factorials, &inverses);
            }
        }
        self.shift_by_halves(&shift)
    }

    /// The shifted coefficients q satisfy k!·q_k = Σ i!·p_i · shift^(i−k) / (i−k)!, which is one
    /// product. `inverses` are those of the `factorials`.
    fn shift_by_factorials(
        &self,
        shift: &R::Element,
        factorials: &[R::Element],
        inverses: &[R::Element],
    ) -> Result<Self> {
        let (ring, len) = (&self.ring, self.len());
        let mut weighted = padded(ring, &self.coefficients, len)?;
        mul_by(ring, &mut weighted, factorials)?;
        let mut exponential = slices::geometric(ring, ring.one(), shift, len)?;
        mul_by(ring, &mut exponential, inverses)?;
        exponential.reverse();
        let mut shifted = ring.convolve(&weighted, &exponential)?;
        shifted.drain(..len - 1);
        mul_by(ring, &mut shifted, inverses)?;
        Ok(self.with_coefficients(shifted))
    }

    /// Shifts short blocks, then joins neighbours as low + (x + shift)^half · high.
    fn shift_by_halves(&self, shift: &R::Element) -> Result<Self> {
        let (ring, kernel) = (&self.ring, Elementwise::scalar(&self.ring));
        let is_integral = ring.hints().kind() == Kind::Growing;
        let mut half = if is_integral { PLAIN_INTEGER_SHIFT_TERMS } else { PLAIN_SHIFT_TERMS };
        let mut shifted = padded(ring, &self.coefficients, self.len())?;
        shifted.chunks_mut(half).try_for_each(|block| slices::shift(ring, block, shift))?;
        if half >= self.len() {
            return Ok(self.with_coefficients(shifted));
        }
        let mut power =
            self.with_coefficients(vec![kernel.copy(shift)?, ring.one()]).pow(half as u64)?;
        loop {
            for block in shifted.chunks_mut(2 * half).filter(|block| block.len() > half) {
                let high = ring.convolve(&block[half..], &power.coefficients)?;
                block[half..].fill(ring.zero());
                add_to(ring, block, &high)?;
            }
            half *= 2;
            if half >= self.len() {
                return Ok(self.with_coefficients(shifted));
            }
            power = power.try_mul(&power)?;
        }
    }
}

/// 0!, 1!, …, (len − 1)!.
fn factorials<R: Ring>(ring: &R, len: usize) -> Result<Vec<R::Element>> {
    let (kernel, mut factorial) = (Elementwise::scalar(ring), ring.one());
    try_collect((0..len).map(|i| {
        factorial = kernel.mul(&factorial, &ring.integer(i.max(1) as u64))?;
        kernel.copy(&factorial)
    }))
}

/// 1 / i for each i in `range`. `terms` is the length of the caller's result, for the error.
pub fn index_inverses<R: Ring>(
    ring: &R,
    range: Range<usize>,
    terms: usize,
) -> Result<Vec<R::Element>> {
    let mut inverses = indices(ring, range.clone())?;
    match range.start + invert_leading(ring, &mut inverses)? {
        index if index < range.end => Err(too_many_terms(ring, terms, index)),
        _ => Ok(inverses),
    }
}

/// Fails, before any real work, in the usual cases where an index below `terms` has no inverse.
pub fn check_characteristic<R: Ring>(ring: &R, terms: usize) -> Result<()> {
    /// Enough to catch the integers and the moduli with a tiny factor.
    const PROBED: usize = 8;
    match ring.hints().word_modulus() {
        Some(p) if terms as u64 > p && is_prime(p) => Err(too_many_terms(ring, terms, p as usize)),
        _ => index_inverses(ring, 1..terms.min(PROBED), terms).map(drop),
    }
}

/// The error for a result of `terms` terms that needs a division by `index`.
fn too_many_terms<R: Ring>(ring: &R, terms: usize, index: usize) -> Error {
    AlgebraError::TooManyTerms { terms, index, ring: report::name(ring) }.into()
}
