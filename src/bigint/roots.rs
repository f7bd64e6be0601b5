//! Integer roots. Square roots have their own recursion, in `natural::root`; the others take
//! Newton's step y ← ((n − 1)·y + x / y^(n − 1)) / n, rounded down. From any y above the root, it
//! falls, and never below the root.

use super::{BigInt, natural};
use crate::error::{IntegerError, Result};

impl BigInt {
    /// The square root, rounded down.
    ///
    /// # Errors
    /// [`IntegerError::NegativeSquareRoot`] and [`OutOfMemory`](crate::Error::OutOfMemory).
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// let two = BigInt::from(10).pow(40)? * 2;
    /// assert_eq!(two.isqrt()?.to_string(), "141421356237309504880");
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn isqrt(&self) -> Result<Self> {
        if self.is_negative() {
            return Err(IntegerError::NegativeSquareRoot.into());
        }
        match self.limbs() {
            [] => Ok(Self::ZERO),
            [word] => Ok(word.isqrt().into()),
            &[low, high] => Ok(natural::join(high, low).isqrt().into()),
            a => Self::written(false, a.len().div_ceil(2), |root| natural::sqrt(root, a)),
        }
    }

    /// The root of this `degree`, rounded toward zero.
    ///
    /// # Errors
    /// [`IntegerError::ZeroDegree`]; [`IntegerError::NegativeSquareRoot`] for a negative number and
    /// any even degree; [`OutOfMemory`](crate::Error::OutOfMemory).
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(-1030).iroot(5)?, BigInt::from(-4));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    pub fn iroot(&self, degree: u32) -> Result<Self> {
        let root = match degree {
            0 => return Err(IntegerError::ZeroDegree.into()),
            1 => return self.try_clone(),
            _ if degree == 2 || (degree.is_multiple_of(2) && self.is_negative()) => {
                return self.isqrt();
            }
            _ => match *self.limbs() {
                [] => Self::ZERO,
                [word] if degree == 3 => word_root(word, 3).into(),
                [word] => word_root(word, degree).into(),
                _ => {
                    let near = near_root(self.limbs(), degree)?;
                    let is_high = near.pow(degree.into())?.cmp_abs(self).is_gt();
                    near.minus(&u8::from(is_high).into())?
                }
            },
        };
        Ok(root.with_sign(self.is_negative()))
    }
}

/// The root of a positive `x`, or 1 more, for a degree of 3 or more.
///
/// The root of the top bits of x gives the top bits of its root. With the `low` bits unknown, that
/// is at most 2^(`low` + 1) too high, and one step leaves an error below 4n·2^(2·`low`) / 2^`bits`.
fn near_root(x: &[u64], degree: u32) -> Result<BigInt> {
    let (n, bits) = (u64::from(degree), natural::bits(x).div_ceil(degree.into()));
    let low = bits.saturating_sub(u64::from(n.ilog2()) + 3) / 2;
    if let [word] = *x {
        return Ok(word_root(word, degree).into());
    } else if low == 0 {
        // The root is too short for Newton's step to gain anything: find its bits one at a time.
        let mut root = 1u64 << (bits - 1);
        for bit in (0..bits - 1).rev() {
            let power = BigInt::from(root | 1 << bit).pow(n)?;
            root |= u64::from(natural::compare(power.limbs(), x).is_le()) << bit;
        }
        return Ok(root.into());
    }
    let top = |dropped| BigInt::shifted_right(false, x, dropped);
    let above = near_root(top(low * n)?.limbs(), degree)?.plus(&1.into())?;
    let quotient = top(low * (n - 1))?.quotient(&above.pow(n - 1)?)?;
    above.try_mul(&(n - 1).into())?.try_shl(low)?.plus(&quotient)?.quotient(&n.into())
}

/// The root of a positive word, for a degree of 2 or more.
#[inline(always)]
fn word_root(x: u64, degree: u32) -> u64 {
    // In fixed point, log₂(1 + f) is f + bend(f), and 2^f is 1 + f − bend(f), both to within 1/128.
    const POINT: u32 = 16;
    const ONE: u64 = 1 << POINT;
    let bend = |f: u64| (f * (ONE - f) * 11) >> (POINT + 5);
    let fraction = (x << x.leading_zeros() << 1) >> (64 - POINT);
    let log = ((u64::from(x.ilog2()) << POINT) + fraction + bend(fraction)) / u64::from(degree);
    let mantissa = ONE + log % ONE - bend(log % ONE);
    let mut root = (mantissa + ONE / 64) << (log >> POINT) >> POINT;
    loop {
        let quotient = root.checked_pow(degree - 1).map_or(0, |power| x / power);
        if quotient >= root {
            return root;
        }
        root = (u64::from(degree - 1) * root + quotient) / u64::from(degree);
    }
}
