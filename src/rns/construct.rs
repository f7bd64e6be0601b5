//! Constructors of a ring's polynomials: from coefficients, or from residues.

use super::poly::{RnsForm, RnsPoly};
use super::ring::RnsRing;
use super::words::residue;
use crate::backend::memory::{with_capacity, zeros};
use crate::bigint::BigInt;
use crate::cancel::poll;
use crate::error::{Result, check_length};
use crate::modular::Modulus;

impl RnsRing {
    /// The polynomial 0, in either form.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
    pub fn zero<F: RnsForm>(&self) -> Result<RnsPoly<F>> {
        Ok(RnsPoly::new(self.clone(), zeros(self.residue_count()?)?))
    }

    /// The polynomial with these n coefficients.
    ///
    /// # Errors
    /// There are not n of them, or memory runs out.
    pub fn from_signed(&self, coefficients: &[i64]) -> Result<RnsPoly> {
        check_length(self.degree(), coefficients.len())?;
        self.tabulate(|prime, index| {
            // Signs are random, and most coefficients smaller than the prime: branch on size alone.
            let (x, p) = (coefficients[index], prime.value());
            let lifted = x.cast_unsigned().wrapping_add(p & (x >> 63).cast_unsigned());
            if x.unsigned_abs() < p { lifted } else { prime.reduce_signed(x) }
        })
    }

    /// [`from_signed`](Self::from_signed), for coefficients of any size.
    pub fn from_integers(&self, coefficients: &[BigInt]) -> Result<RnsPoly> {
        check_length(self.degree(), coefficients.len())?;
        self.tabulate(|prime, index| residue(&coefficients[index], prime))
    }

    /// The polynomial with these [`residues`](RnsPoly::residues), which need not be reduced.
    ///
    /// # Errors
    /// There are not n for each prime, or memory runs out.
    pub fn from_residues<F: RnsForm>(&self, residues: &[u64]) -> Result<RnsPoly<F>> {
        check_length(self.residue_count()?, residues.len())?;
        let mut residues = residues.iter();
        self.tabulate(|prime, _| residues.next().map_or(0, |&residue| prime.reduce(residue)))
    }

    /// Builds a polynomial row by row. `residue` maps a prime and an index to a reduced residue.
    fn tabulate<F: RnsForm>(
        &self,
        mut residue: impl FnMut(Modulus, usize) -> u64,
    ) -> Result<RnsPoly<F>> {
        let mut residues = with_capacity(self.residue_count()?)?;
        for channel in self.channels() {
            residues.extend((0..self.degree()).map(|index| residue(channel.prime, index)));
            poll(8 * self.degree())?;
        }
        Ok(RnsPoly::new(self.clone(), residues))
    }
}
