//! Quotients and remainders. `natural::divisor` has the algorithms.

use super::storage::{INLINE_LIMBS, by_words};
use super::{BigInt, natural};
use crate::error::{Error, Result};

impl BigInt {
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
    #[inline]
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        match self.limb_division(divisor) {
            Some(results) => Ok(results),
            None => {
                self.long_division(divisor).map(|(quotient, rest)| (quotient.moved(), rest.moved()))
            }
        }
    }

    /// The checked twin of `/`. The time depends on the quotient's length alone, unless the
    /// remainder is nearly 0 or nearly the divisor.
    ///
    /// # Errors
    /// As for [`div_rem`](Self::div_rem).
    #[inline]
    pub fn try_div(&self, divisor: &Self) -> Result<Self> {
        Self::either(self.limb_division(divisor).map(|(quotient, _)| quotient), || {
            self.long_quotient(divisor)
        })
    }

    /// [`Self::try_div`] in place, which keeps the memory if the divisor is one limb.
    #[inline]
    pub(super) fn divide(&mut self, divisor: &Self) -> Result<()> {
        self.assign(self.limb_division(divisor).map(|(quotient, _)| quotient), |own| {
            own.divide_long(divisor)
        })
    }

    /// The checked twin of `%`.
    #[inline(always)]
    pub(crate) fn remainder(&self, divisor: &Self) -> Result<Self> {
        let rest = match (self.single_limb(), divisor.single_limb()) {
            (Some(a), Some(d @ 1..)) => a % d,
            (None, Some(d @ 1..)) => natural::rem_limb(self.limbs(), d),
            _ => return self.long_remainder(divisor).map(Self::moved),
        };
        Ok(Self::from_limb(self.is_negative(), rest))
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
    #[inline]
    pub fn rem_euclid(&self, divisor: &Self) -> Result<Self> {
        let rest = self.remainder(divisor)?;
        if rest.is_negative() { rest.plus_magnitude(divisor) } else { Ok(rest) }
    }

    #[inline(always)]
    fn limb_division(&self, divisor: &Self) -> Option<(Self, Self)> {
        let (a, d) = self.single_limbs(divisor)?;
        let quotient =
            Self::from_limb(self.is_negative() != divisor.is_negative(), a.checked_div(d)?);
        Some((quotient, Self::from_limb(self.is_negative(), a % d)))
    }

    fn long_division(&self, divisor: &Self) -> Result<(Self, Self)> {
        let Some(len) = self.quotient_len(divisor)? else {
            return Ok((Self::ZERO, self.try_clone()?));
        };
        let (a, d, negative) =
            (self.limbs(), divisor.limbs(), self.is_negative() != divisor.is_negative());
        if let [d] = *d {
            let mut rest = 0;
            let divide = |quotient: &mut [u64]| {
                rest = natural::div_limb(quotient, Some(a), d);
                Ok(())
            };
            return Ok((
                Self::overwritten(negative, len, divide)?,
                Self::from_limb(self.is_negative(), rest),
            ));
        } else if a.len() <= INLINE_LIMBS {
            let (mut quotient, mut rest) = ([0; INLINE_LIMBS], [0; INLINE_LIMBS]);
            natural::div_rem(&mut quotient[..len], &mut rest[..d.len()], a, d)?;
            let integer = |negative, limbs| Self::from_padded(negative, by_words(limbs));
            return Ok((integer(negative, quotient), integer(self.is_negative(), rest)));
        }
        let mut rest = Self::ZERO;
        let quotient = Self::overwritten(
            negative,
            len,
            #[inline(always)]
            |quotient| {
                let divide = |rest: &mut [u64]| natural::div_rem(quotient, rest, a, d);
                rest = Self::overwritten(self.is_negative(), d.len(), divide)?.moved();
                Ok(())
            },
        )?;
        Ok((quotient, rest.moved()))
    }

    fn long_quotient(&self, divisor: &Self) -> Result<Self> {
        let Some(len) = self.quotient_len(divisor)? else { return Ok(Self::ZERO) };
        let (a, d, negative) =
            (self.limbs(), divisor.limbs(), self.is_negative() != divisor.is_negative());
        Self::overwritten(negative, len, |quotient| natural::div(quotient, a, d))
    }

    fn divide_long(&mut self, divisor: &Self) -> Result<()> {
        let (None, &[d]) = (self.padded(), divisor.limbs()) else {
            return self.long_quotient(divisor).map(|quotient| *self = quotient.moved());
        };
        self.update(self.limbs().len(), |limbs| {
            natural::div_limb(limbs, None, d);
            divisor.is_negative()
        })
    }

    fn long_remainder(&self, divisor: &Self) -> Result<Self> {
        let Some(len) = self.quotient_len(divisor)? else { return self.try_clone() };
        let (a, d) = (self.limbs(), divisor.limbs());
        if len == 1 && natural::compare_trimmed(a, d).is_lt() {
            return self.try_clone();
        }
        Self::overwritten(self.is_negative(), d.len(), |rest| {
            natural::with_scratch(len, |quotient| natural::div_rem(quotient, rest, a, d))
        })
    }

    /// The most limbs in a quotient, or `None` if the divisor is longer than `self`.
    #[inline]
    fn quotient_len(&self, divisor: &Self) -> Result<Option<usize>> {
        if divisor.is_zero() {
            return Err(Error::DivisionByZero);
        }
        Ok(self.limbs().len().checked_sub(divisor.limbs().len()).map(|excess| excess + 1))
    }
}
