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
    #[inline]
    pub fn isqrt(&self) -> Result<Self> {
        let word = self.single_limb().filter(|_| !self.is_negative());
        Self::either(word.map(|word| word.isqrt().into()), || self.long_isqrt())
    }

    fn long_isqrt(&self) -> Result<Self> {
        match self.limbs() {
            _ if self.is_negative() => Err(IntegerError::NegativeSquareRoot.into()),
            [] => Ok(Self::ZERO),
            &[low, high] => Ok(natural::double_word_sqrt(natural::join(high, low)).into()),
            a => Self::overwritten(false, a.len().div_ceil(2), |root| natural::sqrt(root, None, a)),
        }
    }

    /// The square root, rounded down, and what is left: `self` − root².
    ///
    /// # Errors
    /// As for [`isqrt`](Self::isqrt).
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(30).isqrt_rem()?, (5.into(), 5.into()));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    #[inline]
    pub fn isqrt_rem(&self) -> Result<(Self, Self)> {
        let (a, root) = match *self.limbs() {
            _ if self.is_negative() => return Err(IntegerError::NegativeSquareRoot.into()),
            [] => (0, 0),
            [word] => (word.into(), word.isqrt()),
            [low, high] => {
                let a = natural::join(high, low);
                (a, natural::double_word_sqrt(a))
            }
            _ => return self.long_isqrt_rem(),
        };
        Ok((root.into(), (a - u128::from(root).pow(2)).into()))
    }

    fn long_isqrt_rem(&self) -> Result<(Self, Self)> {
        let (a, mut rest) = (self.limbs(), Self::ZERO);
        let len = a.len().div_ceil(2);
        let root = Self::overwritten(false, len, |root| {
            rest = Self::overwritten(false, len + 1, |rest| natural::sqrt(root, Some(rest), a))?;
            Ok(())
        })?;
        Ok((root, rest))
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
    #[inline]
    pub fn iroot(&self, degree: u32) -> Result<Self> {
        let word = self.single_limb().filter(|&word| word > 0 && degree == 3);
        let cube_root = word.map(|word| Self::from_limb(self.is_negative(), word_root(word, 3)));
        Self::either(cube_root, || self.any_root(degree))
    }

    fn any_root(&self, degree: u32) -> Result<Self> {
        let n = u64::from(degree);
        match degree {
            0 => return Err(IntegerError::ZeroDegree.into()),
            _ if degree == 1 || self.is_zero() => return self.try_clone(),
            _ if degree == 2 || (degree.is_multiple_of(2) && self.is_negative()) => {
                return self.isqrt();
            }
            _ => {}
        }
        if let [word] = *self.limbs() {
            return Ok(Self::from_limb(self.is_negative(), word_root(word, degree)));
        }
        // With some bits after the point, an error of 1 matters only if they are all zero.
        let guard = (self.bits() / n / 8).min(8);
        let mut root = near_root(&self.try_shl(guard * n)?, n)?;
        let is_sure = natural::trailing_zeros(root.limbs()) < guard;
        root.shift_right(guard)?;
        if !is_sure && root.pow(n)?.cmp_abs(self).is_gt() {
            root.decrease(&1.into())?;
        }
        Ok(root.with_sign(self.is_negative()))
    }
}

/// The n-th root of the magnitude of `x`, or 1 more, for x ≠ 0 and n ≥ 3.
///
/// The root of the top bits of x gives the top bits of its root. With the `low` bits unknown, that
/// is at most 2^(`low` + 1) too high, and one step leaves an error below 4n·2^(2·`low`) / 2^`bits`.
fn near_root(x: &BigInt, n: u64) -> Result<BigInt> {
    let bits = x.bits().div_ceil(n);
    let low = bits.saturating_sub(u64::from(n.ilog2()) + 3) / 2;
    if let [word] = *x.limbs() {
        return Ok(word_root(word, n as u32).into());
    } else if low == 0 {
        // The root is too short for Newton's step to gain anything: find its bits one at a time.
        let mut root = 1u64 << (bits - 1);
        for bit in (0..bits - 1).rev() {
            root |= u64::from(BigInt::from(root | 1 << bit).pow(n)?.cmp_abs(x).is_le()) << bit;
        }
        return Ok(root.into());
    }
    let top = |dropped| BigInt::shifted_right(false, x.limbs(), dropped);
    let mut root = near_root(&top(low * n)?, n)?.moved();
    root.increase(&1.into())?;
    let quotient = top(low * (n - 1))?.try_div(&root.pow(n - 1)?)?;
    root.multiply(&(n - 1).into())?;
    root.shift_left(low)?;
    root.increase(&quotient)?;
    root.divide(&n.into())?;
    Ok(root.moved())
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
