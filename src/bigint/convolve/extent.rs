//! Measuring a sequence of integers.

use crate::bigint::{BigInt, natural};
use crate::thresholds::product::NARROW_FRACTION;

/// What the cost of multiplying by some terms depends on.
#[derive(Clone, Copy, Default)]
pub struct Extent {
    /// The terms that are not zero.
    pub count: usize,
    /// The number of places from the first term to the last.
    pub span: usize,
    /// The most bits in a term.
    pub width: u64,
    /// The limbs of all terms together.
    pub limbs: u64,
}

impl Extent {
    /// Of a whole sequence, zeros at its ends included.
    pub fn of(values: &[BigInt]) -> Self {
        Self::spanning(values.len(), values.iter())
    }

    /// Of these values, which lie within `span` places.
    #[inline]
    pub fn spanning<'a>(span: usize, values: impl Iterator<Item = &'a BigInt>) -> Self {
        // The widest of the small values is as wide as all their bits together.
        let (mut count, mut limbs, mut width, mut small) = (0, 0, 0, [0; 4]);
        let mut words = 0;
        for value in values {
            if let Some(limb) = value.single_limb() {
                (words, small[0]) = (words + usize::from(limb != 0), small[0] | limb);
                continue;
            }
            let len = value.limbs().len();
            (count, limbs) = (count + usize::from(len != 0), limbs + len as u64);
            match value.padded() {
                Some(padded) => small.iter_mut().zip(padded).for_each(|(all, limb)| *all |= limb),
                None => width = width.max(value.bits()),
            }
        }
        let width = width.max(natural::bits(&small));
        Self { count: count + words, span, width, limbs: limbs + words as u64 }
    }

    /// Whether giving every place the room of the widest term would waste most of that room.
    pub fn is_mostly_padding(&self) -> bool {
        let room = self.span as u128 * u128::from(self.width.div_ceil(64));
        u128::from(NARROW_FRACTION * self.limbs) < room
    }

    /// A B such that every coefficient of a product is below 2^B in absolute value.
    pub fn product_bits(&self, other: &Self) -> u64 {
        let overlap = self.count.min(other.count);
        self.width + other.width + u64::from(overlap.next_power_of_two().ilog2())
    }
}
