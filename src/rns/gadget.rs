//! Gadget decomposition: a polynomial as a sum of small ones times fixed integers.
//!
//! Let eⱼ be 1 modulo prime j and 0 modulo the others. Then x = Σ xⱼ·eⱼ modulo Q, where xⱼ is the
//! centred residue of x modulo prime j. Cutting each xⱼ into digits of b bits makes the terms
//! smaller still, and gives the gadget its entries eⱼ·2^(b·i).

use super::poly::RnsPoly;
use super::ring::RnsRing;
use crate::backend::memory::{collect, push, zeros};
use crate::bigint::BigInt;
use crate::cancel::poll;
use crate::error::{Result, TransformError};
use crate::modular::Modulus;

fn digit_count(prime: Modulus, bits: u32) -> Result<u32> {
    if !(1..=64).contains(&bits) {
        return Err(TransformError::GadgetBits { bits }.into());
    }
    Ok((prime.value().ilog2() + 1).div_ceil(bits))
}

impl RnsRing {
    /// The integers, in [0, Q), that go with the digits of [`RnsPoly::decompose`]. In a ring of one
    /// prime they are the powers of 2^`bits`.
    ///
    /// # Errors
    /// `bits` is not from 1 to 64, or memory runs out.
    pub fn gadget(&self, bits: u32) -> Result<Vec<BigInt>> {
        let (lift, mut gadget) = (self.lift(), Vec::new());
        for (cofactor, inverse) in lift.cofactors.iter().zip(&lift.weights) {
            let (prime, mut weight) = (inverse.modulus, inverse.value);
            for _ in 0..digit_count(prime, bits)? {
                poll(cofactor.limbs().len())?;
                push(&mut gadget, cofactor.try_mul(&weight.into())?)?;
                weight = prime.reduce_wide(u128::from(weight) << bits);
            }
        }
        Ok(gadget)
    }
}

impl RnsPoly {
    /// Polynomials with coefficients of at most 2^(`bits` − 1) in size which, times the entries of
    /// the ring's [`gadget`](RnsRing::gadget), add up to this one. Key switching needs them.
    ///
    /// They are the signed digits of the centred residues modulo the first prime, lowest first,
    /// then those for the second, and so on. With 64 `bits` there is one for each prime.
    ///
    /// ```
    /// let ring = exact_ntt::RnsRing::new(2, &[7681, 12289])?;
    /// let a = ring.from_signed(&[1_000_000, -77])?;
    /// let mut sum = ring.zero()?;
    /// for (digit, entry) in a.decompose(5)?.into_iter().zip(ring.gadget(5)?) {
    ///     sum += digit.scaled(&entry);
    /// }
    /// assert_eq!(sum, a);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    ///
    /// # Errors
    /// `bits` is not from 1 to 64, or memory runs out.
    pub fn decompose(&self, bits: u32) -> Result<Vec<Self>> {
        let (mut polys, mut digits) = (Vec::new(), zeros(self.ring().degree())?);
        for (channel, row) in self.rows() {
            let p = channel.prime.value();
            let centred = |&x: &u64| x.wrapping_sub(if x > p / 2 { p } else { 0 }).cast_signed();
            let mut rests = collect(row.iter().map(centred))?;
            for _ in 1..digit_count(channel.prime, bits)? {
                for (digit, rest) in digits.iter_mut().zip(&mut rests) {
                    // The low bits, read as signed. A negative digit borrows from the next.
                    *digit = *rest << (64 - bits) >> (64 - bits);
                    *rest = (*rest >> bits) + i64::from(*digit < 0);
                }
                push(&mut polys, self.ring().from_signed(&digits)?)?;
            }
            push(&mut polys, self.ring().from_signed(&rests)?)?;
        }
        Ok(polys)
    }
}
