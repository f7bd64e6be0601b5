//! Shifts.

use super::storage::{INLINE_LIMBS, by_words};
use super::{BigInt, checked_len, natural};
use crate::error::Result;

impl BigInt {
    /// `self << bits`.
    ///
    /// # Errors
    /// [`TooLarge`](crate::IntegerError::TooLarge) or [`OutOfMemory`](crate::Error::OutOfMemory).
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(-3).try_shl(100)?, BigInt::from(-3i128 << 100));
    /// assert!(BigInt::from(1).try_shl(1 << 60).is_err());
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    #[inline]
    pub fn try_shl(&self, bits: u64) -> Result<Self> {
        Self::either(self.limb_shifted_left(bits), || self.long_shifted_left(bits))
    }

    /// `self >> bits`, which rounds down as it does for primitives, or an error when memory runs
    /// out.
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(-5).try_shr(1)?, BigInt::from(-3));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    #[inline]
    pub fn try_shr(&self, bits: u64) -> Result<Self> {
        Self::either(self.limb_shifted_right(bits), || self.long_shifted_right(bits))
    }

    /// [`Self::try_shl`] in place.
    #[inline]
    pub(super) fn shift_left(&mut self, bits: u64) -> Result<()> {
        self.assign(self.limb_shifted_left(bits), |own| own.shift_long_left(bits))
    }

    /// [`Self::try_shr`] in place.
    #[inline]
    pub(super) fn shift_right(&mut self, bits: u64) -> Result<()> {
        self.assign(self.limb_shifted_right(bits), |own| own.shift_long_right(bits))
    }

    #[inline(always)]
    fn limb_shifted_left(&self, bits: u64) -> Option<Self> {
        let limb = self.single_limb().filter(|_| bits <= 64)?;
        Some(Self::from_magnitude(self.is_negative(), u128::from(limb) << bits))
    }

    #[inline(always)]
    fn limb_shifted_right(&self, bits: u64) -> Option<Self> {
        // −x / 2^k rounds down to −(⌊(x − 1) / 2^k⌋ + 1).
        let (limb, one) =
            (self.single_limb().filter(|_| bits < 64)?, u64::from(self.is_negative()));
        Some(Self::from_limb(self.is_negative(), ((limb - one) >> bits) + one))
    }

    #[inline(never)]
    fn long_shifted_left(&self, bits: u64) -> Result<Self> {
        if self.is_zero() {
            return Ok(Self::ZERO);
        }
        let len = checked_len(u128::from(self.bits()) + u128::from(bits))?;
        if let (Some(&limbs), ..=INLINE_LIMBS, ..64) = (self.padded(), len, bits) {
            let mut limbs = by_words(limbs);
            natural::shift_left_in_place(&mut limbs, bits);
            return Ok(Self::from_padded(self.is_negative(), limbs));
        }
        let (zeros, limbs) = ((bits / 64) as usize, self.limbs());
        let len = zeros + limbs.len() + 1;
        if zeros > limbs.len() {
            // Fresh pages are zero already, so a long run of zeros is not written at all.
            return Self::written(self.is_negative(), len, |shifted| {
                natural::shift_left(&mut shifted[zeros..], limbs, bits % 64);
                Ok(())
            });
        }
        Self::overwritten(self.is_negative(), len, |shifted| {
            shifted[..zeros].fill(0);
            natural::shift_left(&mut shifted[zeros..], limbs, bits % 64);
            Ok(())
        })
    }

    #[inline(never)]
    fn long_shifted_right(&self, bits: u64) -> Result<Self> {
        if let (Some(&limbs), ..64, false) = (self.padded(), bits, self.is_negative()) {
            let mut limbs = by_words(limbs);
            natural::shift_right_in_place(&mut limbs, bits);
            return Ok(Self::from_padded(false, limbs));
        }
        let toward_zero = Self::shifted_right(self.is_negative(), self.limbs(), bits)?;
        if self.rounds_away(bits) { toward_zero.add_signed(true, &[1]) } else { Ok(toward_zero) }
    }

    /// Whether the magnitude of `self >> bits` is rounded up.
    #[inline(always)]
    fn rounds_away(&self, bits: u64) -> bool {
        self.is_negative() && natural::trailing_zeros(self.limbs()) < bits
    }

    /// The integer with this sign, and the `magnitude` without its lowest `bits`.
    #[inline]
    pub(super) fn shifted_right(negative: bool, magnitude: &[u64], bits: u64) -> Result<Self> {
        let kept = &magnitude[(bits / 64).min(magnitude.len() as u64) as usize..];
        Self::overwritten(negative, kept.len(), |shifted| {
            natural::shift_right(shifted, kept, bits % 64);
            Ok(())
        })
    }

    fn shift_long_left(&mut self, bits: u64) -> Result<()> {
        let (None, &[.., top], ..64) = (self.padded(), self.limbs(), bits) else {
            return self.long_shifted_left(bits).map(|shifted| *self = shifted.moved());
        };
        self.update(
            self.limbs().len() + usize::from(bits > u64::from(top.leading_zeros())),
            |limbs| {
                natural::shift_left_in_place(limbs, bits);
                false
            },
        )
    }

    fn shift_long_right(&mut self, bits: u64) -> Result<()> {
        if bits >= 64 || self.padded().is_some() {
            return self.long_shifted_right(bits).map(|shifted| *self = shifted.moved());
        }
        let rounds_away = self.rounds_away(bits);
        self.update(self.limbs().len(), |limbs| {
            natural::shift_right_in_place(limbs, bits);
            if rounds_away {
                natural::add(limbs, &[1]);
            }
            false
        })
    }
}
