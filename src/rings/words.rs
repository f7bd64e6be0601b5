//! Residues modulo a word, as a ring.

use crate::convolve;
use crate::error::{Error, Result};
use crate::modular::{Modulus, is_prime_cached, prime_factors};
use crate::rings::hints::{Kind, RingHints, WordElements};
use crate::rings::{Ring, tonelli, word_loops};

impl Ring for Modulus {
    type Element = u64;

    #[inline]
    fn zero(&self) -> u64 {
        0
    }

    #[inline]
    fn one(&self) -> u64 {
        Modulus::reduce(*self, 1)
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        Modulus::add(*self, *a, *b)
    }

    #[inline]
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        Modulus::sub(*self, *a, *b)
    }

    #[inline]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        Modulus::mul(*self, *a, *b)
    }

    fn inverse(&self, a: &u64) -> Option<u64> {
        Modulus::inverse(*self, *a)
    }

    #[inline]
    fn reduce(&self, a: u64) -> u64 {
        if a < self.value() { a } else { Modulus::reduce(*self, a) }
    }

    #[inline]
    fn integer(&self, n: u64) -> u64 {
        Ring::reduce(self, n)
    }

    fn convolve(&self, a: &[u64], b: &[u64]) -> Result<Vec<u64>> {
        convolve::modular(a, b, self.value())
    }

    #[inline]
    fn hints(&self) -> &dyn RingHints<u64> {
        self
    }
}

impl RingHints<u64> for Modulus {
    fn name(&self) -> Option<String> {
        Some(format!("the integers modulo {}", self.value()))
    }

    #[inline]
    fn words(&self) -> Option<WordElements<u64>> {
        Some(WordElements {
            modulus: *self,
            view: |x| x,
            view_mut: |x| x,
            word: |x| *x,
            element: |x| x,
        })
    }

    #[inline]
    fn kind(&self) -> Kind {
        Kind::Finite
    }

    #[inline]
    fn modulus_bits(&self) -> u64 {
        u64::from(self.value().ilog2()) + 1
    }

    fn quick_sums(&self, a: &[u64], b: &[u64], subtract: bool) -> Result<Option<Vec<u64>>> {
        word_loops::sums(*self, a, b, subtract).map(Some)
    }

    fn word_modulus(&self) -> Option<u64> {
        Some(self.value())
    }

    fn prime_parts(&self) -> Result<Vec<(u64, u64)>> {
        let without = |prime: u64| {
            let mut rest = self.value();
            while rest.is_multiple_of(prime) {
                rest /= prime;
            }
            (prime, rest)
        };
        Ok(prime_factors(self.value()).into_iter().map(without).collect())
    }

    fn word_residue(&self, element: &u64, modulus: Modulus) -> u64 {
        modulus.reduce(*element)
    }

    fn square_root(&self, element: &u64) -> Result<Option<u64>> {
        let twos = (self.value() - 1).trailing_zeros();
        let raise = |x: &u64| Ok(Modulus::pow(*self, *x, self.value() >> twos >> 1));
        let root = tonelli::square_root(self, element, twos.into(), raise)?;
        Ok(root.map(|root| root.min(self.value() - root)))
    }

    fn sort_key(&self, element: &u64) -> u64 {
        *element
    }

    fn check_field(&self) -> Result<()> {
        let modulus = self.value();
        if is_prime_cached(modulus) { Ok(()) } else { Err(Error::NotPrime { modulus }) }
    }
}
