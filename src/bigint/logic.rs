//! Bitwise logic, as if each number were in two's complement with endless copies of its sign bit.
//!
//! The limbs of −x are zeros where those of x start with zeros, then the negative of one limb, and
//! above that the complements of the rest.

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
    pub fn try_and(&self, other: &Self) -> Result<Self> {
        self.bitwise(other, |x, y| x & y)
    }

    /// `self | other`, or an error when memory runs out.
    pub fn try_or(&self, other: &Self) -> Result<Self> {
        self.bitwise(other, |x, y| x | y)
    }

    /// `self ^ other`, or an error when memory runs out.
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
    pub fn bit(&self, index: u64) -> bool {
        let own = index < self.bits() && natural::bit_field(self.limbs(), index, 1) == 1;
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
    pub fn set_bit(&mut self, index: u64, value: bool) -> Result<()> {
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
    pub fn trailing_zeros(&self) -> Option<u64> {
        (!self.is_zero()).then(|| natural::trailing_zeros(self.limbs()))
    }

    /// How many bits of the magnitude are set.
    pub fn count_ones(&self) -> u64 {
        self.limbs().iter().map(|limb| u64::from(limb.count_ones())).sum()
    }

    /// The limb that sign-extends the two's complement: all ones if negative, and otherwise zero.
    fn sign_limb(&self) -> u64 {
        u64::from(self.is_negative()).wrapping_neg()
    }

    #[inline]
    fn bitwise(&self, other: &Self, op: impl Fn(u64, u64) -> u64) -> Result<Self> {
        let in_order = self.limbs().len() >= other.limbs().len();
        let (long, short) = if in_order { (self, other) } else { (other, self) };
        let negative = op(long.sign_limb(), short.sign_limb()) != 0;
        // If the short operand's sign alone fixes the result above its limbs, as in `x & mask`, the
        // long operand's upper limbs are not read.
        let decides = op(0, short.sign_limb()) == op(u64::MAX, short.sign_limb());
        let len = if decides { short } else { long }.limbs().len();
        // The two's complement of −B^len has only zeros below its sign: that takes one limb more.
        Self::written(negative, len + usize::from(negative), |result| {
            let kept = result.len().min(long.limbs().len());
            result[..kept].copy_from_slice(&long.limbs()[..kept]);
            if long.is_negative() {
                natural::negate(result);
            }
            let (overlap, above) = result.split_at_mut(short.limbs().len());
            let lowest = (natural::trailing_zeros(short.limbs()) / 64) as usize;
            let start = if short.is_negative() { lowest + 1 } else { 0 };
            for (x, &y) in overlap[..start].iter_mut().zip(short.limbs()) {
                *x = op(*x, y.wrapping_neg());
            }
            let sign = short.sign_limb();
            for (x, &y) in overlap[start..].iter_mut().zip(&short.limbs()[start..]) {
                *x = op(*x, y ^ sign);
            }
            above.iter_mut().for_each(|x| *x = op(*x, sign));
            if negative {
                natural::negate(result);
            }
            Ok(())
        })
    }
}
