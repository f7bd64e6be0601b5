//! Bitwise logic, as if each number were in two's complement with endless copies of its sign bit.
//!
//! The limbs of −x are zeros where those of x start with zeros, then the negative of one limb, and
//! above that the complements of the rest.

use super::storage::{INLINE_LIMBS, by_words};
use super::{BigInt, checked_len, natural};
use crate::error::Result;

impl BigInt {
    /// `self & other`, or an error when memory runs out.
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(-6).try_and(&BigInt::from(0xff))?, BigInt::from(0xfa));
    /// assert_eq!(!(BigInt::from(-6) ^ 3 | 16), BigInt::from(!(-6 ^ 3 | 16)));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    #[inline]
    pub fn try_and(&self, other: &Self) -> Result<Self> {
        self.bitwise(other, |x, y| x & y)
    }

    /// `self | other`, or an error when memory runs out.
    #[inline]
    pub fn try_or(&self, other: &Self) -> Result<Self> {
        self.bitwise(other, |x, y| x | y)
    }

    /// `self ^ other`, or an error when memory runs out.
    #[inline]
    pub fn try_xor(&self, other: &Self) -> Result<Self> {
        self.bitwise(other, |x, y| x ^ y)
    }

    /// `!self`, which is `-self - 1`, or an error when memory runs out.
    pub fn try_not(&self) -> Result<Self> {
        Ok(-self.try_add(&Self::from(1))?)
    }

    /// Whether bit `index` of the two's complement is set. Bit 0 is the lowest.
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// let x = BigInt::from(-4);
    /// assert_eq!([0, 1, 2, 1000].map(|index| x.bit(index)), [false, false, true, true]);
    /// ```
    #[inline]
    pub fn bit(&self, index: u64) -> bool {
        let limb = usize::try_from(index / 64).ok().and_then(|limb| self.limbs().get(limb));
        let own = limb.is_some_and(|limb| limb >> (index % 64) & 1 == 1);
        own != (self.is_negative() && index > natural::trailing_zeros(self.limbs()))
    }

    /// Sets or clears bit `index` of the two's complement.
    ///
    /// # Errors
    /// [`TooLarge`](crate::IntegerError::TooLarge) or [`OutOfMemory`](crate::Error::OutOfMemory),
    /// with the number unchanged.
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// let mut x = BigInt::from(-1);
    /// x.set_bit(100, false)?;
    /// assert_eq!(x, BigInt::from(!(1i128 << 100)));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    #[inline]
    pub fn set_bit(&mut self, index: u64, value: bool) -> Result<()> {
        // Clearing a bit of the top limb may shorten the number.
        if self.is_negative() || index / 64 + u64::from(!value) >= self.limbs().len() as u64 {
            return self.set_any_bit(index, value);
        }
        let limb = &mut self.limbs_mut()[(index / 64) as usize];
        *limb = *limb & !(1 << (index % 64)) | u64::from(value) << (index % 64);
        Ok(())
    }

    fn set_any_bit(&mut self, index: u64, value: bool) -> Result<()> {
        if self.bit(index) == value {
            return Ok(());
        }
        // Flipping the bit adds or subtracts 2^index, which never changes the sign.
        let top = checked_len(u128::from(index) + 1)? - 1;
        let grows = value != self.is_negative();
        let len = self.limbs().len().max(top + 1) + usize::from(grows && self.is_negative());
        self.update(len, |limbs| {
            let change = if grows { natural::add } else { natural::sub };
            change(&mut limbs[top..], &[1 << (index % 64)])
        })
    }

    /// How many times 2 divides this; `None` for 0.
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(-40).trailing_zeros(), Some(3));
    /// ```
    #[inline]
    pub fn trailing_zeros(&self) -> Option<u64> {
        (!self.is_zero()).then(|| natural::trailing_zeros(self.limbs()))
    }

    /// How many bits of the magnitude are set.
    pub fn count_ones(&self) -> u64 {
        self.limbs().iter().map(|limb| u64::from(limb.count_ones())).sum()
    }

    /// [`Self::try_and`] in place.
    #[inline]
    pub(super) fn and_with(&mut self, other: &Self) -> Result<()> {
        self.bitwise_in_place(other, |x, y| x & y)
    }

    /// [`Self::try_or`] in place.
    #[inline]
    pub(super) fn or_with(&mut self, other: &Self) -> Result<()> {
        self.bitwise_in_place(other, |x, y| x | y)
    }

    /// [`Self::try_xor`] in place.
    #[inline]
    pub(super) fn xor_with(&mut self, other: &Self) -> Result<()> {
        self.bitwise_in_place(other, |x, y| x ^ y)
    }

    /// The limb that sign-extends the two's complement: all ones if negative, and otherwise zero.
    #[inline]
    fn sign_limb(&self) -> u64 {
        u64::from(self.is_negative()).wrapping_neg()
    }

    /// The result for two inline numbers that are not negative.
    #[inline(always)]
    fn inline_bitwise(&self, other: &Self, op: impl Op) -> Option<Self> {
        let (a, b) = (by_words(*self.padded()?), other.padded()?);
        let limbs = [op(a[0], b[0]), op(a[1], b[1]), op(a[2], b[2]), op(a[3], b[3])];
        (!self.is_negative() && !other.is_negative()).then(|| Self::from_padded(false, limbs))
    }

    #[inline(always)]
    fn bitwise(&self, other: &Self, op: impl Op) -> Result<Self> {
        Self::either(self.inline_bitwise(other, op), || self.long_bitwise(other, op))
    }

    #[inline(always)]
    fn bitwise_in_place(&mut self, other: &Self, op: impl Op) -> Result<()> {
        self.assign(self.inline_bitwise(other, op), |own| own.long_bitwise_in_place(other, op))
    }

    /// Whether the result is negative, and the limbs that it may take.
    #[inline(always)]
    fn bitwise_shape(&self, other: &Self, op: impl Op) -> (bool, usize) {
        let in_order = self.limbs().len() >= other.limbs().len();
        let (long, short) = if in_order { (self, other) } else { (other, self) };
        let negative = op(long.sign_limb(), short.sign_limb()) != 0;
        // If the short operand's sign alone fixes the result above its limbs, as in `x & mask`, the
        // long operand's upper limbs are not read.
        let decides = op(0, short.sign_limb()) == op(u64::MAX, short.sign_limb());
        // The two's complement of −B^len has only zeros below its sign: that takes one limb more.
        (negative, if decides { short } else { long }.limbs().len() + usize::from(negative))
    }

    #[inline(never)]
    fn long_bitwise(&self, other: &Self, op: impl Op) -> Result<Self> {
        let (negative, len) = self.bitwise_shape(other, op);
        let in_order = self.limbs().len() >= other.limbs().len();
        let (long, short) = if in_order { (self, other) } else { (other, self) };
        Self::overwritten(negative, len, |result| {
            let (kept, above) = result.split_at_mut(len.min(long.limbs().len()));
            kept.copy_from_slice(&long.limbs()[..kept.len()]);
            if let [top] = above {
                *top = 0;
            }
            combine(result, [long.is_negative(), negative], short, op);
            Ok(())
        })
    }

    #[inline(never)]
    fn long_bitwise_in_place(&mut self, other: &Self, op: impl Op) -> Result<()> {
        let ((negative, len), was_negative) = (self.bitwise_shape(other, op), self.is_negative());
        if len < other.limbs().len() || len < self.limbs().len().min(INLINE_LIMBS + 1) {
            return self.long_bitwise(other, op).map(|result| *self = result.moved());
        }
        // An inline magnitude is no longer than `len`, and any other is cut to that.
        self.update(len, |limbs| {
            combine(limbs, [was_negative, negative], other, op);
            was_negative != negative
        })
    }
}

/// An operation on two limbs, bit by bit.
trait Op: Fn(u64, u64) -> u64 + Copy {}

impl<F: Fn(u64, u64) -> u64 + Copy> Op for F {}

/// Turns one operand's magnitude into the result's, given whether each of those two is negative.
/// The `other` operand is no longer than the slice.
#[inline(always)]
fn combine(limbs: &mut [u64], [was_negative, negative]: [bool; 2], other: &BigInt, op: impl Op) {
    if was_negative {
        natural::negate(limbs);
    }
    let (sign, other_limbs) = (other.sign_limb(), other.limbs());
    let (overlap, above) = limbs.split_at_mut(other_limbs.len());
    let start = if other.is_negative() { natural::low_zeros(other_limbs) + 1 } else { 0 };
    for (x, &y) in overlap[..start].iter_mut().zip(other_limbs) {
        *x = op(*x, y.wrapping_neg());
    }
    for (x, &y) in overlap[start..].iter_mut().zip(&other_limbs[start..]) {
        *x = op(*x, y ^ sign);
    }
    let keeps = op(0, sign) == 0 && op(u64::MAX, sign) == u64::MAX;
    if !keeps {
        above.iter_mut().for_each(|x| *x = op(*x, sign));
    }
    if negative {
        natural::negate(limbs);
    }
}
