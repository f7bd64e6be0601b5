//! Greatest common divisors, modular inverses and Jacobi symbols. `natural::gcd` has the algorithm.

use super::{BigInt, natural};
use crate::error::{Error, IntegerError, Result};

impl BigInt {
    /// The greatest common divisor, which is never negative; gcd(x, 0) = |x|.
    ///
    /// For n limbs it takes the time of O(log n) products.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`].
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(-12).gcd(&BigInt::from(18))?, BigInt::from(6));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn gcd(&self, other: &Self) -> Result<Self> {
        match (self.limbs(), other.limbs()) {
            ([], limbs) | (limbs, []) => Self::from_slice(false, limbs),
            ([1], _) | (_, [1]) => Ok(Self::from(1)),
            (&[a], &[b]) => Ok(match a.max(b) % a.min(b) {
                0 => a.min(b).into(),
                rest => natural::double_word_gcd(a.min(b).into(), rest.into()).into(),
            }),
            (&[a0, a1], &[b0, b1]) => {
                Ok(natural::double_word_gcd(natural::join(a1, a0), natural::join(b1, b0)).into())
            }
            (_, [_]) => other.gcd(&self.remainder(other)?),
            ([_], _) => other.gcd(self),
            (a @ [0, ..], b) | (a, b @ [0, ..]) => {
                // Euclid's algorithm would take the factors 2 off a few at a time.
                match [a, b].map(natural::trailing_zeros) {
                    [0, twos] => self.gcd(&other.try_shr(twos)?),
                    [_, 0] => other.gcd(self),
                    [x, y] => self.try_shr(x)?.gcd(&other.try_shr(y)?)?.try_shl(x.min(y)),
                }
            }
            (a, b) => natural::gcd(a, b).map(Self::from_limbs),
        }
    }

    /// The x in `[0, modulus)` for which `self * x` is 1 modulo `modulus`.
    ///
    /// For n limbs it takes the time of O(log n) products, which depends on the values.
    ///
    /// # Errors
    /// [`IntegerError::NotInvertible`], which holds the factor that the two have in common;
    /// [`Error::ZeroModulus`], [`Error::NegativeModulus`] and [`Error::OutOfMemory`].
    ///
    /// ```
    /// use exact_ntt::{BigInt, IntegerError};
    ///
    /// let modulus = BigInt::from(91);
    /// assert_eq!(BigInt::from(-3).inverse_mod(&modulus)?, BigInt::from(30));
    /// let error = BigInt::from(14).inverse_mod(&modulus).unwrap_err();
    /// assert_eq!(error, IntegerError::NotInvertible { factor: BigInt::from(7) }.into());
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn inverse_mod(&self, modulus: &Self) -> Result<Self> {
        modulus.check_modulus()?;
        let (factor, inverse) = self.gcd_and_cofactor(modulus)?;
        if factor.limbs() != [1] {
            return Err(IntegerError::NotInvertible { factor }.into());
        }
        Ok(inverse)
    }

    /// The Jacobi symbol (`self` / `modulus`): 1, −1, or 0 if the two have a common factor. Modulo
    /// a prime, it is 1 for the squares. It takes as long as [`gcd`](Self::gcd).
    ///
    /// # Errors
    /// [`IntegerError::EvenModulus`], [`Error::ZeroModulus`], [`Error::NegativeModulus`] and
    /// [`Error::OutOfMemory`].
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(1001).jacobi(&BigInt::from(9907))?, -1);
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn jacobi(&self, modulus: &Self) -> Result<i8> {
        modulus.check_modulus()?;
        if !modulus.bit(0) {
            return Err(IntegerError::EvenModulus.into());
        } else if self.is_zero() {
            return Ok((modulus.limbs() == [1]).into());
        }
        // (−1 / m) is −1 for m ≡ 3 modulo 4.
        let sign = if self.is_negative() && modulus.bit(1) { -1 } else { 1 };
        Ok(sign * natural::jacobi(self.limbs(), modulus.limbs())?)
    }

    /// g = gcd(`self`, m), and the c in [0, m / g) with c · `self` ≡ g modulo m, for a positive m.
    pub(crate) fn gcd_and_cofactor(&self, m: &Self) -> Result<(Self, Self)> {
        let residue = self.rem_euclid(m)?;
        Ok(match (residue.limbs(), m.limbs()) {
            ([], _) => (m.try_clone()?, Self::ZERO),
            ([1], _) => (Self::from(1), residue),
            (&[x], &[m]) => {
                let (gcd, cofactor) = natural::word_gcd_and_cofactor(x, m);
                (gcd.into(), cofactor.into())
            }
            (x, m) => {
                let (gcd, cofactor) = natural::gcd_and_cofactor(x, m)?;
                (Self::from_limbs(gcd), Self::from_limbs(cofactor))
            }
        })
    }

    /// Fails unless this is positive.
    pub(crate) fn check_modulus(&self) -> Result<()> {
        match (self.is_zero(), self.is_negative()) {
            (true, _) => Err(Error::ZeroModulus),
            (_, true) => Err(Error::NegativeModulus),
            _ => Ok(()),
        }
    }
}
