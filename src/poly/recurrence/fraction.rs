//! A recurrent sequence as a quotient of two polynomials.

use crate::error::{Result, check_length};
use crate::poly::Poly;
use crate::poly::lifting::{Reconstruction, lifting_primes};
use crate::rings::Ring;
use crate::rings::hints::Kind;
use crate::rings::slices::{padded, reduced, sub_from};

/// The power series numerator / denominator. The denominator's constant term is 1.
pub struct Fraction<R: Ring> {
    pub numerator: Poly<R>,
    pub denominator: Poly<R>,
}

impl<R: Ring> Fraction<R> {
    /// The sequence that starts with `initial` and continues by the `coefficients`.
    pub fn new(ring: &R, coefficients: &[R::Element], initial: &[R::Element]) -> Result<Self> {
        check_length(coefficients.len(), initial.len())?;
        let mut q = padded(ring, &[ring.one()], coefficients.len() + 1)?;
        sub_from(ring, &mut q[1..], &reduced(ring, coefficients)?)?;
        let mut p = ring.convolve(&reduced(ring, initial)?, &q)?;
        p.truncate(initial.len());
        Ok(Self {
            numerator: Poly::from_reduced(ring, p),
            denominator: Poly::from_reduced(ring, q),
        })
    }

    /// Over the integers, brings the fraction to lowest terms. A common factor does not affect the
    /// sequence, but Graeffe's steps would raise its roots to the power of the index, and the
    /// coefficients would grow for nothing.
    ///
    /// The fraction is reduced modulo one prime after another, and the Chinese remainder theorem
    /// joins the results until they pass a cross-multiplication. Modulo an unlucky prime the gcd is
    /// too large. Such a prime is skipped, or discarded when a smaller gcd appears.
    pub fn cancel(&mut self) -> Result<()> {
        let Self { numerator: p, denominator: q } = self;
        if q.ring.hints().kind() != Kind::Growing {
            return Ok(());
        }
        let nothing = || [Reconstruction::new(&q.ring), Reconstruction::new(&q.ring)];
        let (mut lifts, mut cancelled) = (nothing(), usize::MAX);
        for prime in lifting_primes() {
            let images = [p.image(prime)?, q.image(prime)?];
            let common = images[0].gcd_in_field(&images[1])?;
            if images[1].len() < q.len() || common.len() > cancelled {
                continue;
            } else if common.len() == 1 {
                break;
            } else if common.len() < cancelled {
                (lifts, cancelled) = (nothing(), common.len());
            }
            for (lift, image) in lifts.iter_mut().zip(&images) {
                // The factor keeps the denominator's constant term at 1.
                lift.include(&image.quotient(&common)?.try_scaled(&common.coefficient(0))?)?;
            }
            if lifts.iter().all(Reconstruction::looks_final) {
                let [top, bottom] = lifts.each_ref().map(|lift| lift.poly.try_clone());
                let (top, bottom) = (top?, bottom?);
                if top.try_mul(q)? == bottom.try_mul(p)? {
                    (*p, *q) = (top, bottom);
                    break;
                }
            }
        }
        Ok(())
    }
}
