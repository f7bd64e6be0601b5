//! Products, quotients and shifts that return errors: the checked twins of the operators.

use super::storage::INLINE_LIMBS;
use super::{BigInt, checked_len, natural};
use crate::backend::carry::mul_block;
use crate::backend::memory::collect;
use crate::error::{Error, Result};

impl BigInt {
    /// `self * other`. Equal magnitudes take the faster path of a square.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`].
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(123).try_mul(&BigInt::from(-456))?, BigInt::from(-56088));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    #[inline]
    pub fn try_mul(&self, other: &Self) -> Result<Self> {
        let negative = self.is_negative() != other.is_negative();
        match (self.limbs(), other.limbs()) {
            (&[a], &[b]) => Ok(Self::from_magnitude(negative, u128::from(a) * u128::from(b))),
            (a, b) => Self::product_of_limbs(negative, a, b),
        }
    }

    /// [`Self::try_mul`] in place, which keeps a long number's memory if the factor is one limb.
    #[inline]
    pub(crate) fn multiply(&mut self, other: &Self) -> Result<()> {
        let (None, &[factor]) = (self.padded(), other.limbs()) else {
            *self = self.try_mul(other)?;
            return Ok(());
        };
        self.update(self.limbs().len() + 1, |limbs| {
            natural::mul_limb(limbs, factor, [0]);
            other.is_negative()
        })
    }

    /// `self = a * b`. Inline factors take a loop of fixed length, and the result is not moved.
    #[inline(always)]
    pub(crate) fn set_product(&mut self, a: &Self, b: &Self) -> Result<()> {
        let (Some(x), Some(y)) = (a.padded(), b.padded()) else {
            return a.try_mul(b).map(|product| *self = product);
        };
        let (negative, mut product) = (a.is_negative() != b.is_negative(), [0; 2 * INLINE_LIMBS]);
        let (low, high) = product.split_at_mut(INLINE_LIMBS);
        high.copy_from_slice(&mul_block::<INLINE_LIMBS, false>(low, x, y));
        *self = match product {
            [a, b, c, d, 0, 0, 0, 0] => Self::from_padded(negative, [a, b, c, d]),
            _ => Self::signed(negative, collect(product.into_iter())?),
        };
        Ok(())
    }

    fn product_of_limbs(negative: bool, a: &[u64], b: &[u64]) -> Result<Self> {
        Self::written(negative, a.len() + b.len(), |product| natural::mul_into(product, a, b))
    }

    /// The quotient, rounded toward zero, and the remainder, which has the sign of `self`: the
    /// results of `/` and `%`. It costs about as much as three products.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`] and [`Error::OutOfMemory`].
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(-7).div_rem(&BigInt::from(2))?, ((-3).into(), (-1).into()));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        let (a, d) = (self.limbs(), divisor.limbs());
        let negative = self.is_negative() != divisor.is_negative();
        if let (&[a], &[d]) = (a, d) {
            let quotient = Self::from_magnitude(negative, (a / d).into());
            return Ok((quotient, Self::from_magnitude(self.is_negative(), (a % d).into())));
        }
        let Some(len) = self.quotient_len(divisor)? else {
            return Ok((Self::ZERO, self.try_clone()?));
        };
        let mut rest = Self::ZERO;
        let quotient = Self::written(negative, len, |quotient| {
            let divide = |rest: &mut [u64]| natural::div_rem(quotient, rest, a, d);
            rest = Self::written(self.is_negative(), d.len(), divide)?;
            Ok(())
        })?;
        Ok((quotient, rest))
    }

    /// The most limbs in a quotient, or `None` if the divisor is longer than `self`.
    #[inline]
    fn quotient_len(&self, divisor: &Self) -> Result<Option<usize>> {
        if divisor.is_zero() {
            return Err(Error::DivisionByZero);
        }
        Ok(self.limbs().len().checked_sub(divisor.limbs().len()).map(|excess| excess + 1))
    }

    /// The checked twin of `/`. The time depends on the quotient's length alone, unless the
    /// remainder is nearly 0 or nearly the divisor.
    pub(crate) fn quotient(&self, divisor: &Self) -> Result<Self> {
        let Some(len) = self.quotient_len(divisor)? else { return Ok(Self::ZERO) };
        Self::written(self.is_negative() != divisor.is_negative(), len, |quotient| {
            natural::div(quotient, self.limbs(), divisor.limbs())
        })
    }

    /// The checked twin of `%`.
    pub(crate) fn remainder(&self, divisor: &Self) -> Result<Self> {
        let Some(len) = self.quotient_len(divisor)? else { return self.try_clone() };
        let (a, d) = (self.limbs(), divisor.limbs());
        Self::written(self.is_negative(), d.len(), |rest| {
            natural::with_scratch(len, |quotient| natural::div_rem(quotient, rest, a, d))
        })
    }

    /// The remainder in `[0, |divisor|)`.
    ///
    /// # Errors
    /// [`Error::DivisionByZero`] and [`Error::OutOfMemory`].
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(-7).rem_euclid(&BigInt::from(5))?, BigInt::from(3));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn rem_euclid(&self, divisor: &Self) -> Result<Self> {
        let rest = self.remainder(divisor)?;
        if rest.is_negative() { rest.add_signed(false, divisor.limbs()) } else { Ok(rest) }
    }

    /// `self << bits`.
    ///
    /// # Errors
    /// [`TooLarge`](crate::IntegerError::TooLarge) or [`Error::OutOfMemory`].
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(-3).try_shl(100)?, BigInt::from(-3i128 << 100));
    /// assert!(BigInt::from(1).try_shl(1 << 60).is_err());
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn try_shl(&self, bits: u64) -> Result<Self> {
        if self.is_zero() {
            return Ok(Self::ZERO);
        }
        checked_len(u128::from(self.bits()) + u128::from(bits))?;
        let (zeros, limbs) = ((bits / 64) as usize, self.limbs());
        Self::written(self.is_negative(), zeros + limbs.len() + 1, |shifted| {
            natural::shift_left(&mut shifted[zeros..], limbs, bits % 64);
            Ok(())
        })
    }

    /// `self >> bits`, which rounds down as it does for primitives, or an error when memory runs
    /// out.
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(-5).try_shr(1)?, BigInt::from(-3));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn try_shr(&self, bits: u64) -> Result<Self> {
        let toward_zero = Self::shifted_right(self.is_negative(), self.limbs(), bits)?;
        if self.is_negative() && natural::trailing_zeros(self.limbs()) < bits {
            toward_zero.add_signed(true, &[1])
        } else {
            Ok(toward_zero)
        }
    }

    /// The integer with this sign, and the `magnitude` without its lowest `bits`.
    pub(super) fn shifted_right(negative: bool, magnitude: &[u64], bits: u64) -> Result<Self> {
        let kept = &magnitude[(bits / 64).min(magnitude.len() as u64) as usize..];
        Self::written(negative, kept.len(), |shifted| {
            natural::shift_right(shifted, kept, bits % 64);
            Ok(())
        })
    }
}
