//! Products.

use super::storage::{INLINE_LIMBS, Padded, by_words};
use super::{BigInt, natural};
use crate::backend::carry::mul_block;
use crate::error::Result;

impl BigInt {
    /// `self * other`. Equal magnitudes take the faster path of a square.
    ///
    /// # Errors
    /// [`OutOfMemory`](crate::Error::OutOfMemory).
    ///
    /// ```
    /// # use exact_ntt::BigInt;
    /// assert_eq!(BigInt::from(123).try_mul(&BigInt::from(-456))?, BigInt::from(-56088));
    /// # Ok::<(), exact_ntt::Error>(())
    /// ```
    #[inline]
    pub fn try_mul(&self, other: &Self) -> Result<Self> {
        Self::either(self.limb_product(other), || self.long_product(other))
    }

    /// [`Self::try_mul`] in place, which keeps a long number's memory if the factor is one limb.
    #[inline]
    pub(crate) fn multiply(&mut self, other: &Self) -> Result<()> {
        self.assign(self.limb_product(other), |own| own.multiply_long(other))
    }

    #[inline(always)]
    fn limb_product(&self, other: &Self) -> Option<Self> {
        let (a, b) = self.single_limbs(other)?;
        Some(Self::from_magnitude(
            self.is_negative() != other.is_negative(),
            u128::from(a) * u128::from(b),
        ))
    }

    /// The magnitude of an inline number times a single limb, unless it outgrows them.
    #[inline(always)]
    pub(super) fn padded_product(&self, other: &Self) -> Option<Padded> {
        let mut limbs = by_words(*self.padded()?);
        let [carry] = natural::mul_limb(&mut limbs, other.single_limb()?, [0]);
        (carry == 0).then_some(limbs)
    }

    /// The same with its sign.
    #[inline(always)]
    fn inline_product(&self, other: &Self) -> Option<Self> {
        let limbs = self.padded_product(other)?;
        Some(Self::from_padded(self.is_negative() != other.is_negative(), limbs))
    }

    #[inline(never)]
    fn long_product(&self, other: &Self) -> Result<Self> {
        let (long, short) =
            if self.single_limb().is_some() { (other, self) } else { (self, other) };
        if let Some(product) = long.inline_product(short) {
            return Ok(product);
        }
        let (negative, a, b) =
            (self.is_negative() != other.is_negative(), long.limbs(), short.limbs());
        if b.is_empty() {
            return Ok(Self::ZERO);
        }
        Self::overwritten(
            negative,
            a.len() + b.len(),
            #[inline(always)]
            |product| natural::mul_into(product, a, b),
        )
    }

    fn multiply_long(&mut self, other: &Self) -> Result<()> {
        match (self.inline_product(other), self.padded(), other.limbs()) {
            (Some(product), ..) => *self = product,
            (_, None, &[factor]) => {
                // A limb on top is taken only if the top limb may need it.
                let top = self.limbs().last().copied().unwrap_or(0);
                let grows =
                    top.checked_mul(factor).and_then(|low| low.checked_add(factor)).is_none();
                self.update(self.limbs().len() + usize::from(grows), |limbs| {
                    natural::mul_limb(limbs, factor, [0]);
                    other.is_negative()
                })?
            }
            _ => *self = self.long_product(other)?.moved(),
        }
        Ok(())
    }

    /// The product of `count` > 0 words, one after another.
    #[inline(always)]
    pub(super) fn word_product(
        negative: bool,
        count: usize,
        word: impl Fn(usize) -> u64,
    ) -> Result<Self> {
        let multiply = |product: &mut [u64]| {
            natural::multiply_in_turn(product, &word);
            Ok(())
        };
        // Words are at least half full, so a product of this few may need no heap.
        if count <= 2 * INLINE_LIMBS {
            Self::written(negative, count, multiply)
        } else {
            Self::overwritten(negative, count, multiply)
        }
    }

    /// `self = a * b`. Inline factors take a loop of fixed length, and the result is not moved.
    #[inline(always)]
    pub(crate) fn set_product(&mut self, a: &Self, b: &Self) -> Result<()> {
        let (Some(x), Some(y)) = (a.padded(), b.padded()) else {
            return a.try_mul(b).map(|product| *self = product.moved());
        };
        let (negative, mut product) = (a.is_negative() != b.is_negative(), [0; 2 * INLINE_LIMBS]);
        let (low, high) = product.split_at_mut(INLINE_LIMBS);
        high.copy_from_slice(&mul_block::<INLINE_LIMBS, false>(low, x, y));
        *self = match product {
            [a, b, c, d, 0, 0, 0, 0] => Self::from_padded(negative, [a, b, c, d]),
            _ => Self::from_slice(negative, &product)?,
        };
        Ok(())
    }
}
