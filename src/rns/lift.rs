//! From residues back to a centred integer, by the Chinese remainder theorem.
//!
//! Let Qⱼ = Q / pⱼ, and yⱼ = x / Qⱼ mod pⱼ. Then Σ yⱼ·Qⱼ has the residues of x, so
//!
//! x = Σ yⱼ·Qⱼ − v·Q,  where v is Σ yⱼ / pⱼ, rounded,
//!
//! is the one in (−Q/2, Q/2]. The yⱼ and v are words, here called the *coordinates* of x. Anything
//! linear in x, such as its residue modulo another prime, is a dot product with them.

use std::array::from_fn;

use super::rounding::FractionSum;
use super::words::{TOGETHER, Together, add_multiple, residue};
use crate::backend::memory::{try_collect, with_capacity, zeros};
use crate::bigint::BigInt;
use crate::error::Result;
use crate::modular::{Modulus, WordFactor};

/// The constants of the Chinese remainder theorem for one list of primes.
pub struct Lift {
    /// Q.
    pub modulus: BigInt,
    /// Each Qⱼ.
    pub cofactors: Vec<BigInt>,
    /// Every coordinate is below 2 to this power, which is at least 32.
    pub bits: u32,
    /// Each 1 / Qⱼ mod pⱼ.
    pub weights: Vec<WordFactor>,
    /// From the yⱼ to v.
    quotient: FractionSum,
}

impl Lift {
    /// For distinct primes.
    pub fn new(primes: &[u64]) -> Result<Self> {
        let modulus = BigInt::try_product(primes.iter().copied().map(BigInt::from))?;
        let (mut cofactors, mut weights) =
            (with_capacity(primes.len())?, with_capacity(primes.len())?);
        for &p in primes {
            let (prime, cofactor) = (Modulus::new(p)?, modulus.div_rem(&BigInt::from(p))?.0);
            let weight = prime.inverse(residue(&cofactor, prime)).expect("the primes differ");
            weights.push(WordFactor::new(weight, prime));
            cofactors.push(cofactor);
        }
        // The most negative centred value is −⌊(Q − 1) / 2⌋.
        let offset = modulus.try_sub(&1.into())?.try_shr(1)?;
        let numerators = try_collect(cofactors.iter().map(BigInt::try_clone))?;
        let quotient = FractionSum::new(numerators, offset, &modulus)?;
        let bits = primes.iter().map(|p| p.ilog2() + 1).fold(32, u32::max);
        Ok(Self { modulus, cofactors, bits, weights, quotient })
    }

    /// The limbs of scratch that [`Self::coordinates`] needs.
    pub fn scratch_len(&self) -> usize {
        self.quotient.scratch_len()
    }

    /// How many coordinates are sure to add up to less than 2^64.
    pub fn run(&self) -> usize {
        1 << (64 - self.bits).min(16)
    }

    /// Writes the yⱼ and then v of the [`TOGETHER`] coefficients from `start` on, given their
    /// `rows` of `degree` residues. If the degree is less than that, the coefficients are repeated.
    #[inline(always)]
    pub fn coordinates(
        &self,
        out: &mut [Together],
        rows: &[u64],
        degree: usize,
        start: usize,
        scratch: &mut [u64],
    ) {
        let (terms, quotient) = out.split_at_mut(self.weights.len());
        for (index, (term, weight)) in terms.iter_mut().zip(&self.weights).enumerate() {
            let row = &rows[index * degree..][..degree];
            let residues = row[start..].first_chunk().copied();
            let residues: Together = residues.unwrap_or_else(|| from_fn(|i| row[i % degree]));
            for (term, residue) in term.iter_mut().zip(residues) {
                *term = weight.times(residue);
            }
        }
        let floors = self.quotient.floors(terms, self.run(), scratch);
        for (v, floor) in quotient[0].iter_mut().zip(floors) {
            *v = floor as u64;
        }
    }

    /// The integers in (−Q/2, Q/2] whose residues are the columns of `rows`.
    pub fn centered(&self, rows: &[u64]) -> Result<Vec<BigInt>> {
        let (count, limbs) = (self.weights.len(), self.scratch_len());
        let (degree, mut coordinates) = (rows.len() / count, zeros(count + 1)?);
        let (mut integers, mut scratch) = (with_capacity(degree)?, zeros(limbs)?);
        for index in 0..degree {
            let place = index % TOGETHER;
            if place == 0 {
                self.coordinates(&mut coordinates, rows, degree, index, &mut scratch);
            }
            // Each term is below Q, so one more limb holds their sum.
            let mut sum = zeros(limbs)?;
            for (cofactor, term) in self.cofactors.iter().zip(&coordinates) {
                add_multiple(&mut sum, cofactor.limbs(), term[place]);
            }
            let multiple = self.modulus.try_mul(&coordinates[count][place].into())?;
            integers.push(BigInt::from_limbs(sum).minus(&multiple)?);
        }
        Ok(integers)
    }
}
