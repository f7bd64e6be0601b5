//! Polynomials over the integers, found from their images modulo word primes.
//!
//! Each prime's image is merged in by the Chinese remainder theorem, with coefficients centred on
//! 0. Once they are well below the product of the primes they have probably stopped changing, and
//! the caller checks the candidate exactly. So the work follows the true size of the result, not a
//! bound on it.
//!
//! The code is generic over the ring, and reaches the integers through its hints.

use crate::backend::memory::{collect, reserve};
use crate::cancel::poll;
use crate::error::Result;
use crate::modular::{Modulus, is_prime};
use crate::poly::Poly;
use crate::poly::cost::sampled_bits;
use crate::rings::Ring;
use crate::rings::elementwise::Elementwise;
use crate::rings::report::if_possible;

/// A lift looks final when its coefficients are this many bits shorter than the modulus M. An
/// unfinished one is about uniform in ±M/2, and passes by chance about once in 32 times.
const SPARE_LIFT_BITS: u64 = 6;

/// Distinct odd primes without end. Those of 30 bits come first, by falling number of twos in
/// p − 1, since a product modulo such a prime takes a single transform.
pub fn lifting_primes() -> impl Iterator<Item = Modulus> {
    /// All with 2^23 | p − 1. Most calls need no more, and so no test of primality.
    const FIRST: [u64; 6] =
        [998_244_353, 897_581_057, 880_803_841, 754_974_721, 645_922_817, 595_591_169];
    let with_twos = |twos: u32| ((1 << 29) + (1 << twos) + 1..1 << 30).step_by(2 << twos);
    let candidates = (1..23).rev().flat_map(with_twos).chain(1 << 30..);
    FIRST.into_iter().chain(candidates.filter(|&n| is_prime(n))).map(Modulus::nonzero)
}

impl<R: Ring> Poly<R> {
    /// The image modulo `prime` of a polynomial over the integers, or modulo a multiple of `prime`.
    pub(super) fn image(&self, prime: Modulus) -> Result<Poly<Modulus>> {
        Ok(Poly::from_reduced(&prime, word_residues(&self.ring, &self.coefficients, prime)?))
    }
}

/// Integers, each reduced modulo `prime`.
pub fn word_residues<R: Ring>(ring: &R, values: &[R::Element], prime: Modulus) -> Result<Vec<u64>> {
    poll(values.len().saturating_mul(sampled_bits(ring, values) as usize / 8))?;
    collect(values.iter().map(|c| ring.hints().word_residue(c, prime)))
}

/// The polynomial with the smallest coefficients that has all the images seen so far.
pub struct Reconstruction<R: Ring> {
    pub poly: Poly<R>,
    /// M, the product of the primes so far. The coefficients lie between ±M/2.
    modulus: R::Element,
}

impl<R: Ring> Reconstruction<R> {
    pub fn new(ring: &R) -> Self {
        Self { poly: Poly::zero(ring.clone()), modulus: ring.one() }
    }

    /// Takes in the image modulo one more prime p, by the Chinese remainder theorem: each
    /// coefficient c gains the multiple t·M, with |t| < p/2, that gives it the right residue.
    pub fn include(&mut self, image: &Poly<Modulus>) -> Result<()> {
        let (Poly { ring, coefficients }, prime) = (&mut self.poly, image.ring);
        let (kernel, p) = (Elementwise::scalar(&*ring), prime.value());
        let missing = image.len().saturating_sub(coefficients.len());
        reserve(coefficients, missing)?;
        coefficients.extend((0..missing).map(|_| ring.zero()));
        let unit =
            prime.inverse(ring.hints().word_residue(&self.modulus, prime)).expect("a new prime");
        let signed = [kernel.copy(&self.modulus)?, kernel.neg(&self.modulus)?];
        for (index, c) in coefficients.iter_mut().enumerate() {
            kernel.poll_step(index)?;
            let gap = prime.sub(image.coefficient(index), ring.hints().word_residue(c, prime));
            let t = prime.mul(gap, unit);
            let step = &signed[usize::from(t > p / 2)];
            kernel.mul_add_assign(c, step, &ring.integer(t.min(p - t)))?;
        }
        self.modulus = kernel.mul(&self.modulus, &ring.integer(p))?;
        Ok(())
    }

    /// The length of M in bits.
    pub fn modulus_bits(&self) -> u64 {
        self.poly.ring.hints().bits(&self.modulus)
    }

    /// Whether the coefficients are so far below M that they are probably final. A correct lift
    /// passes after one more prime at the latest.
    pub fn looks_final(&self) -> bool {
        self.poly.widest_bits() + SPARE_LIFT_BITS <= self.modulus_bits()
    }
}

/// Lifts the `image` modulo one prime after another, until `is_right` accepts the result. Gives
/// `None` if some image does not exist, or once the primes suffice for coefficients of `most_bits`
/// bits.
pub fn lift_until<R: Ring>(
    ring: &R,
    most_bits: u64,
    image: impl Fn(Modulus) -> Result<Poly<Modulus>>,
    is_right: impl Fn(&Poly<R>) -> Result<bool>,
) -> Result<Option<Poly<R>>> {
    let mut lift = Reconstruction::new(ring);
    for prime in lifting_primes() {
        if lift.modulus_bits() >= most_bits + SPARE_LIFT_BITS {
            break;
        }
        let Some(image) = if_possible(image(prime))? else { break };
        lift.include(&image)?;
        if lift.looks_final() && is_right(&lift.poly)? {
            return Ok(Some(lift.poly));
        }
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use super::{is_prime, lifting_primes};

    #[test]
    fn the_primes_are_distinct() {
        let mut primes: Vec<_> = lifting_primes().take(3000).map(|p| p.value()).collect();
        assert!(primes.iter().all(|&p| is_prime(p) && p >> 29 == 1));
        primes.sort_unstable();
        assert!(primes.windows(2).all(|pair| pair[0] < pair[1]));
    }
}
