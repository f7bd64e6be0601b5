//! Greatest common divisors over the integers, by Brown's modular method.
//!
//! The gcd is the gcd of the two contents times a primitive polynomial g. Modulo a prime that does
//! not divide g's leading coefficient, g divides the monic gcd of the images, and for all but a few
//! unlucky primes it is a constant multiple of it. That leading coefficient divides γ, the gcd of
//! those of the two primitive parts. So γ times the monic gcds of least degree are images of one
//! multiple of g, which the Chinese remainder theorem recovers.
//!
//! No bound on g is needed: a candidate of that degree that divides both operands is the gcd.

use crate::backend::memory::try_collect;
use crate::error::{Error, Result};
use crate::poly::Poly;
use crate::poly::lifting::{Reconstruction, lifting_primes};
use crate::rings::Ring;
use crate::rings::elementwise::Elementwise;

/// The gcd of some integers, with the sign of the last; 0 if there are none.
fn signed_gcd<R: Ring>(ring: &R, values: &[R::Element]) -> Result<R::Element> {
    Ok(ring.hints().content(values)?.unwrap_or_else(|| ring.zero()))
}

/// a / b, which is known to be an integer.
fn exact_quotient<R: Ring>(ring: &R, a: &R::Element, b: &R::Element) -> Result<R::Element> {
    Elementwise::scalar(ring).divide(a, b)?.ok_or(Error::DivisionByZero)
}

impl<R: Ring> Poly<R> {
    /// [`Self::gcd`] over the integers.
    pub(super) fn gcd_over_integers(&self, other: &Self) -> Result<Self> {
        let ring = &self.ring;
        let (long, short) = if self.len() < other.len() { (other, self) } else { (self, other) };
        let first = signed_gcd(ring, &long.coefficients)?;
        let second = signed_gcd(ring, &short.coefficients)?;
        let primitive = match (long.leading_coefficient(), short.leading_coefficient()) {
            (Some(a), Some(b)) => {
                let leading = [exact_quotient(ring, a, &first)?, exact_quotient(ring, b, &second)?];
                primitive_gcd([long, short], &signed_gcd(ring, &leading)?)?
            }
            _ => long.primitive_part()?,
        };
        primitive.try_scaled(&signed_gcd(ring, &[first, second, ring.zero()])?)
    }

    /// The polynomial over its content, with a positive leading coefficient.
    fn primitive_part(&self) -> Result<Self> {
        let content = signed_gcd(&self.ring, &self.coefficients)?;
        let quotients = self.coefficients.iter().map(|c| exact_quotient(&self.ring, c, &content));
        Ok(self.with_coefficients(try_collect(quotients)?))
    }

    /// Whether this divides both.
    fn divides_both(&self, [a, b]: [&Self; 2]) -> Result<bool> {
        let divides = |multiple: &Self| match multiple.remainder(self) {
            Err(Error::Algebra(_) | Error::DivisionByZero) => Ok(false),
            remainder => remainder.map(|remainder| remainder.is_zero()),
        };
        Ok(divides(b)? && divides(a)?)
    }
}

/// The primitive gcd g of two nonzero polynomials, the longer first. `gamma` is γ.
fn primitive_gcd<R: Ring>([a, b]: [&Poly<R>; 2], gamma: &R::Element) -> Result<Poly<R>> {
    let ring = &a.ring;
    let (mut lift, mut candidate) = (Reconstruction::new(ring), None::<Poly<R>>);
    for prime in lifting_primes() {
        let (x, y) = (a.image(prime)?, b.image(prime)?);
        let scale = ring.hints().word_residue(gamma, prime);
        if scale == 0 || x.is_zero() || y.is_zero() {
            continue;
        }
        // Trial division by a wrong candidate can make huge quotients, so test it modulo this new
        // prime first.
        if let Some(g) = candidate.take()
            && g.image(prime)?.divides_both([&x, &y])?
            && g.divides_both([a, b])?
        {
            return Ok(g);
        }
        let image = x.gcd_in_field(&y)?;
        if image.len() == 1 {
            return Ok(Poly::one(ring.clone()));
        }
        // An unlucky prime gives too high a degree. So a lower one discards all earlier images, and
        // a higher one is ignored.
        if image.len() < lift.poly.len() {
            lift = Reconstruction::new(ring);
        }
        let is_first = lift.poly.is_zero();
        if is_first || image.len() == lift.poly.len() {
            lift.include(&image.try_scaled(&scale)?)?;
            if is_first && lift.poly.len() == b.len() {
                // A g of the degree of b can only be b's primitive part.
                candidate = Some(b.primitive_part()?);
            } else if lift.looks_final() {
                candidate = Some(lift.poly.primitive_part()?);
            }
        }
    }
    unreachable!("the primes do not end")
}
