//! Measuring a sequence of integers.

use crate::bigint::{BigInt, natural};
use crate::choose::wide_terms::Extent;

impl Extent {
    /// Of a whole sequence, zeros at its ends included.
    pub fn of(values: &[BigInt]) -> Self {
        Self::spanning(values.len(), values.iter())
    }

    /// Of these values, which lie within `span` places.
    #[inline]
    pub fn spanning<'a>(span: usize, values: impl Iterator<Item = &'a BigInt>) -> Self {
        // Inline values are ORed into `small`, whose bit length is then that of the widest.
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
}
