//! Sums and differences, and sums of products in place.
//!
//! In place, magnitudes of opposite signs are subtracted without comparing them first. A borrow out of the
//! top shows that the second was the larger; the difference is then in two's complement, and is
//! negated.

use super::BigInt;
use super::natural::{self, Buffer};
use super::storage::{INLINE_LIMBS, Padded};
use crate::cancel::poll;
use crate::error::Result;
use crate::limbs;

/// A factor of up to this many limbs is multiplied straight into a sum, a limb at a time.
const ROW_BY_ROW_LIMBS: usize = 2;

/// The sum of two small values, each a sign and a magnitude, unless it outgrows them.
#[inline(always)]
fn small_sum(a_negative: bool, a: &Padded, b_negative: bool, b: &Padded) -> Option<BigInt> {
    let halves = |x: &Padded| (natural::join(x[1], x[0]), natural::join(x[3], x[2]));
    let ((a_low, a_high), (b_low, b_high)) = (halves(a), halves(b));
    let (negative, low, high) = if a_negative == b_negative {
        let (low, carry) = a_low.overflowing_add(b_low);
        (a_negative, low, a_high.checked_add(b_high)?.checked_add(carry.into())?)
    } else {
        let (low, borrow) = a_low.overflowing_sub(b_low);
        let (high, first) = a_high.overflowing_sub(b_high);
        let (high, second) = high.overflowing_sub(borrow.into());
        // All ones where b was the larger: (x ^ mask) − mask is then −x.
        let mask = u128::from(first | second).wrapping_neg();
        let (low, borrow) = (low ^ mask).overflowing_sub(mask);
        let high = (high ^ mask).wrapping_sub(mask).wrapping_sub(borrow.into());
        (a_negative != (first | second), low, high)
    };
    let limbs = [low as u64, (low >> 64) as u64, high as u64, (high >> 64) as u64];
    Some(BigInt::from_padded(negative, limbs))
}

/// a plus the magnitude of b with this sign, by way of the heap.
#[inline(never)]
fn heap_sum(a: &BigInt, b_negative: bool, b: &BigInt) -> Result<BigInt> {
    let (a_negative, a, b) = (a.is_negative(), a.limbs(), b.limbs());
    let subtracts = a_negative != b_negative;
    let in_order =
        if subtracts { natural::compare_trimmed(a, b).is_ge() } else { a.len() >= b.len() };
    let (negative, a, b) = if in_order { (a_negative, a, b) } else { (b_negative, b, a) };
    let mut sum = Buffer::new(a.len() + 1, false)?;
    let (low, top) = sum.split_at_mut(a.len());
    let carry = natural::write_sum(low, a, b, subtracts);
    top[0] = 1;
    Ok(BigInt::from_buffer(negative, a.len() + usize::from(carry), sum))
}

impl BigInt {
    /// `self + other`, or an error when memory runs out.
    #[inline]
    pub fn try_add(&self, other: &Self) -> Result<Self> {
        self.sum_with(other.is_negative(), other)
    }

    /// `self - other`, or an error when memory runs out.
    #[inline]
    pub fn try_sub(&self, other: &Self) -> Result<Self> {
        self.sum_with(!other.is_negative(), other)
    }

    /// [`Self::try_add`] in place.
    #[inline]
    pub(crate) fn increase(&mut self, other: &Self) -> Result<()> {
        self.add_in_place(other.is_negative(), other)
    }

    /// [`Self::try_sub`] in place.
    #[inline]
    pub(crate) fn decrease(&mut self, other: &Self) -> Result<()> {
        self.add_in_place(!other.is_negative(), other)
    }

    /// [`Self::increase`], by value.
    #[inline]
    pub(crate) fn plus(mut self, other: &Self) -> Result<Self> {
        self.increase(other).map(|()| self.moved())
    }

    /// [`Self::decrease`], by value.
    #[inline]
    pub(crate) fn minus(mut self, other: &Self) -> Result<Self> {
        self.decrease(other).map(|()| self.moved())
    }

    /// `self + |other|`.
    #[inline]
    pub(super) fn plus_magnitude(mut self, other: &Self) -> Result<Self> {
        self.add_in_place(false, other).map(|()| self.moved())
    }

    /// [`Self::add_limbs`], by value.
    pub(crate) fn add_signed(mut self, negative: bool, magnitude: &[u64]) -> Result<Self> {
        self.add_limbs(negative, magnitude).map(|()| self.moved())
    }

    /// `self` plus the magnitude of `other` with this sign, if all three are small.
    #[inline(always)]
    pub(crate) fn inline_sum(&self, negative: bool, other: &Self) -> Option<Self> {
        small_sum(self.is_negative(), self.padded()?, negative, other.padded()?)
    }

    /// The same for magnitudes of one limb, which is all that is inlined into a caller.
    #[inline(always)]
    fn limb_sum(&self, negative: bool, other: &Self) -> Option<Self> {
        let (a, b) = self.single_limbs(other)?;
        if self.is_negative() != negative {
            return Some(Self::from_limb(negative != (a >= b), a.abs_diff(b)));
        }
        Some(Self::from_limb(negative, a.checked_add(b)?))
    }

    #[inline(always)]
    fn sum_with(&self, negative: bool, other: &Self) -> Result<Self> {
        Self::either(self.limb_sum(negative, other), || match self.padded() {
            Some(_) => self.short_sum(negative, other),
            None => heap_sum(self, negative, other),
        })
    }

    fn short_sum(&self, negative: bool, other: &Self) -> Result<Self> {
        self.inline_sum(negative, other).map_or_else(|| heap_sum(self, negative, other), Ok)
    }

    #[inline(always)]
    fn add_in_place(&mut self, negative: bool, other: &Self) -> Result<()> {
        self.assign(self.limb_sum(negative, other), |own| match own.padded() {
            Some(_) => own.add_to_short(negative, other),
            None => own.add_to_top(negative, other.limbs()),
        })
    }

    #[inline(never)]
    fn add_to_short(&mut self, negative: bool, other: &Self) -> Result<()> {
        self.add_long(negative, other)
    }

    /// Adds the magnitude of `other` with this sign, without a short cut for single limbs.
    #[inline(always)]
    pub(crate) fn add_long(&mut self, negative: bool, other: &Self) -> Result<()> {
        match self.inline_sum(negative, other) {
            Some(sum) => *self = sum,
            None => return self.add_to_top(negative, other.limbs()),
        }
        Ok(())
    }

    /// [`Self::add_limbs`], with a short cut where the top limb takes any carry or borrow.
    #[inline(never)]
    fn add_to_top(&mut self, negative: bool, magnitude: &[u64]) -> Result<()> {
        let (adds, own) = (self.is_negative() == negative, self.limbs_mut());
        if let Some(&top) = own.last().filter(|_| own.len() >= magnitude.len()) {
            let other = magnitude.get(own.len() - 1).copied().unwrap_or(0);
            if adds && top < !other {
                return poll(own.len()).map(|()| _ = natural::add(own, magnitude));
            } else if !adds && top - 1 > other {
                return poll(own.len()).map(|()| _ = natural::sub(own, magnitude));
            }
        }
        self.add_limbs(negative, magnitude)
    }

    /// Adds the integer with this sign and magnitude, which may have zeros on top.
    #[inline(never)]
    pub(crate) fn add_limbs(&mut self, negative: bool, magnitude: &[u64]) -> Result<()> {
        let len = self.limbs().len().max(magnitude.len());
        let adds = self.is_negative() == negative;
        // A limb for the carry may cost an allocation, so take one only if the top limbs need it.
        let top = |limbs: &[u64]| limbs.get(len.wrapping_sub(1)).copied().unwrap_or(0);
        let may_carry = adds && top(self.limbs()) >= !top(magnitude);
        self.update(len + usize::from(may_carry), |sum| {
            if adds {
                natural::add(sum, magnitude);
                return false;
            }
            natural::distance(sum, magnitude)
        })
    }

    /// `self += a * b`. Short factors need no memory beyond that of the sum.
    #[inline]
    pub(crate) fn add_product(&mut self, a: &Self, b: &Self) -> Result<()> {
        let negative = a.is_negative() != b.is_negative();
        let (long, short) = if a.single_limb().is_some() { (b, a) } else { (a, b) };
        let sum = long
            .padded_product(short)
            .and_then(|product| small_sum(self.is_negative(), self.padded()?, negative, &product));
        self.assign(sum, |own| own.add_long_product(negative, a.limbs(), b.limbs()))
    }

    fn add_long_product(&mut self, negative: bool, a: &[u64], b: &[u64]) -> Result<()> {
        let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
        let len = long.len() + short.len();
        if short.is_empty() {
            return Ok(());
        }
        if let Some(own) = self.padded().filter(|_| len <= INLINE_LIMBS) {
            let mut product = [0; INLINE_LIMBS];
            limbs::mul(&mut product[..len], long, short)?;
            if let Some(sum) = small_sum(self.is_negative(), own, negative, &product) {
                *self = sum;
                return Ok(());
            }
        }
        if short.len() > ROW_BY_ROW_LIMBS {
            return natural::with_scratch(len, |product| {
                limbs::mul(product, long, short)?;
                self.add_limbs(negative, product)
            });
        }
        let adds = self.is_negative() == negative;
        self.update(self.limbs().len().max(len) + 1, |sum| {
            let mut borrow = false;
            for (index, &factor) in short.iter().enumerate() {
                let (row, above) = sum[index..].split_at_mut(long.len());
                if adds {
                    natural::add(above, &[natural::add_mul_limb(row, long, factor)]);
                } else {
                    borrow |= natural::sub(above, &[natural::sub_mul_limb(row, long, factor)]);
                }
            }
            if borrow {
                natural::negate(sum);
            }
            borrow
        })
    }
}

#[cfg(test)]
mod tests {
    use super::BigInt;

    #[test]
    fn sums_of_products_match_the_operators() {
        let extremes = |len| [vec![u64::MAX; len], [vec![0; len], vec![1]].concat()];
        let magnitudes = [0, 1, 2, 3, 4, 5, 8, 9, 40].into_iter().flat_map(extremes);
        let values: Vec<_> = magnitudes.map(BigInt::from_limbs).flat_map(|x| [-&x, x]).collect();
        for (a, b) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
            let product = a * b;
            for start in values.iter().chain([&-&product]) {
                let mut sum = start.clone();
                sum.add_product(a, b).unwrap();
                assert_eq!(sum, start + &product);
            }
        }
    }
}
