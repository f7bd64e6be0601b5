//! Two numbers that a matrix changes together: Euclid's remainders, or a row of cofactors.

use super::words::WordMatrix;
use crate::bigint::natural::{add, bit_field, bits, copy, extend, mul_into, sub, trimmed, zeros};
use crate::error::Result;

/// Two numbers, padded to the same length. At least one has a top limb that is not zero.
pub struct LimbPair(pub [Vec<u64>; 2]);

impl LimbPair {
    /// Copies, with room to grow to `capacity` limbs.
    pub fn new([a, b]: [&[u64]; 2], capacity: usize) -> Result<Self> {
        let capacity = capacity.max(a.len()).max(b.len());
        let mut pair = Self([copy(a, capacity)?, copy(b, capacity)?]);
        pair.pad(a.len().max(b.len()))?;
        pair.trim();
        Ok(pair)
    }

    pub fn len(&self) -> usize {
        self.0[0].len()
    }

    /// The length of the larger number.
    #[inline]
    pub fn bits(&self) -> u64 {
        let top = self.len() - 1;
        64 * top as u64 + bits(&[self.0[0][top] | self.0[1][top]])
    }

    /// The 128 bits of each number from bit `start` up, where a negative start appends zeros.
    #[inline]
    pub fn double_words(&self, start: i64) -> [u128; 2] {
        let (low, zeros) = (start.max(0) as u64, (-start).max(0));
        let word = |x: &[u64], start| u128::from(bit_field(x, start, 64));
        self.0.each_ref().map(|x| (word(x, low + 64) << 64 | word(x, low)) << zeros)
    }

    /// Puts zeros on top of both, up to `len` limbs.
    pub fn pad(&mut self, len: usize) -> Result<()> {
        self.0.iter_mut().try_for_each(|x| extend(x, len))
    }

    /// Drops the zeros that both have on top.
    #[inline]
    pub fn trim(&mut self) {
        let [a, b] = &mut self.0;
        while let (Some(0), Some(0)) = (a.last(), b.last()) {
            a.pop();
            b.pop();
        }
    }

    /// Applies Euclid's steps to remainders: (a, b) ← M⁻¹·(a, b) = (s·a − q·b, p·b − r·a). The
    /// entries are below 2^63, and both results are known to be positive.
    #[inline]
    pub fn take_word_steps(&mut self, [[p, q], [r, s]]: WordMatrix) {
        let [a, b] = &mut self.0;
        let mut carries = [0i64; 2];
        for (x, y) in a.iter_mut().zip(b) {
            let first = times(*x, s).wrapping_sub(times(*y, q)) as i128 + i128::from(carries[0]);
            let second = times(*y, p).wrapping_sub(times(*x, r)) as i128 + i128::from(carries[1]);
            (*x, *y) = (first as u64, second as u64);
            carries = [(first >> 64) as i64, (second >> 64) as i64];
        }
        debug_assert_eq!(carries, [0; 2]);
        self.trim();
    }

    /// Applies Euclid's steps to a row of cofactors: (a, b) ← (a, b)·M = (p·a + r·b, q·a + s·b).
    /// The entries are below 2^63.
    #[inline]
    pub fn record_word_steps(&mut self, [[p, q], [r, s]]: WordMatrix) -> Result<()> {
        let [a, b] = &mut self.0;
        let mut carries = [0u64; 2];
        for (x, y) in a.iter_mut().zip(b) {
            let first = times(*x, p) + times(*y, r) + u128::from(carries[0]);
            let second = times(*x, q) + times(*y, s) + u128::from(carries[1]);
            (*x, *y) = (first as u64, second as u64);
            carries = [(first >> 64) as u64, (second >> 64) as u64];
        }
        if carries != [0; 2] {
            let top = self.len();
            self.pad(top + 1)?;
            [self.0[0][top], self.0[1][top]] = carries;
        }
        Ok(())
    }

    /// [`Self::take_word_steps`] for a long matrix. `top` is already M⁻¹ times the limbs from `cut`
    /// up, so only the limbs below the cut remain to be multiplied.
    pub fn take_steps(&mut self, cut: usize, top: &Self, matrix: &[Self]) -> Result<()> {
        let ([p, q], [r, s], [a, b]) = (&matrix[0].0, &matrix[1].0, &self.0);
        let (a, b) = (&a[..cut], &b[..cut]);
        let len = cut + top.len().max(p.len()).max(r.len()) + 1;
        let mut results = [product(a, s, len)?, product(b, p, len)?];
        for ((result, top), (x, entry)) in results.iter_mut().zip(&top.0).zip([(b, q), (a, r)]) {
            add(&mut result[cut..], top);
            let borrow = sub(result, &product(x, entry, len)?);
            debug_assert!(!borrow);
        }
        self.0 = results;
        self.trim();
        Ok(())
    }

    /// [`Self::record_word_steps`] for a long matrix.
    pub fn record_steps(&mut self, matrix: &[Self]) -> Result<()> {
        let len = self.len() + matrix[0].len().max(matrix[1].len()) + 1;
        let column = |index: usize| -> Result<_> {
            let mut sum = product(&self.0[0], &matrix[0].0[index], len)?;
            add(&mut sum, &product(&self.0[1], &matrix[1].0[index], len)?);
            Ok(sum)
        };
        self.0 = [column(0)?, column(1)?];
        self.trim();
        Ok(())
    }

    /// Records one step, which took `count` times the other number off the one at `index`.
    pub fn record_step(&mut self, index: usize, count: &[u64]) -> Result<()> {
        let len = self.len() + count.len() + 1;
        let multiple = product(&self.0[index], count, len)?;
        self.pad(len)?;
        add(&mut self.0[1 - index], &multiple);
        self.trim();
        Ok(())
    }
}

#[inline(always)]
fn times(x: u64, y: u64) -> u128 {
    u128::from(x) * u128::from(y)
}

/// a · b in `len` limbs, which are at least as many as both have.
fn product(a: &[u64], b: &[u64], len: usize) -> Result<Vec<u64>> {
    let (a, b, mut product) = (trimmed(a), trimmed(b), zeros(len)?);
    mul_into(&mut product[..a.len() + b.len()], a, b)?;
    Ok(product)
}
