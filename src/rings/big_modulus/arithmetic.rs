//! Arithmetic on reduced residues. Up to 256 bits it allocates nothing.

use super::BigModulus;
use crate::bigint::BigInt;
use crate::error::{Error, IntegerError, Result};
use crate::rings::Integers;
use crate::rings::checked::{CheckedArithmetic, Factors};
use crate::rings::elementwise::Elementwise;

impl CheckedArithmetic<BigInt> for BigModulus {
    #[inline]
    fn reduced_copy(&self, a: &BigInt) -> Result<BigInt> {
        if self.is_reduced(a) { a.try_clone() } else { a.rem_euclid(self.value()) }
    }

    #[inline]
    fn set_copy(&self, out: &mut BigInt, a: &BigInt) -> Result<()> {
        Integers.set_copy(out, a)
    }

    #[inline]
    fn set_sum(&self, out: &mut BigInt, a: &BigInt, b: &BigInt, subtract: bool) -> Result<()> {
        if let Some(reducer) = &self.0.reducer {
            return reducer.sum(a, b, subtract).map(|sum| *out = sum);
        }
        self.set_copy(out, a)?;
        self.add_in(out, b, subtract)
    }

    #[inline]
    fn add_in(&self, sum: &mut BigInt, a: &BigInt, subtract: bool) -> Result<()> {
        if let Some(reducer) = &self.0.reducer {
            return reducer.sum(sum, a, subtract).map(|new| *sum = new);
        }
        Integers.add_in(sum, a, subtract)?;
        if self.is_reduced(sum) { Ok(()) } else { Integers.add_in(sum, self.value(), !subtract) }
    }

    #[inline]
    fn accumulate(&self, sum: &mut BigInt, pairs: Factors<'_, '_, BigInt>) -> Result<()> {
        if let Some(reducer) = &self.0.reducer {
            return reducer.add_products(sum, pairs);
        }
        for (a, b) in pairs {
            sum.add_product(a, b)?;
        }
        *sum = self.reduced_copy(sum)?;
        Ok(())
    }

    fn divide_in(&self, a: &mut BigInt, b: &BigInt) -> Result<bool> {
        Elementwise::scalar(self).times_inverse(a, b)
    }

    fn inverse_of(&self, a: &BigInt) -> Result<Option<BigInt>> {
        match a.inverse_mod(self.value()) {
            Err(Error::Integer(IntegerError::NotInvertible { .. })) => Ok(None),
            result => result.map(Some),
        }
    }
}
