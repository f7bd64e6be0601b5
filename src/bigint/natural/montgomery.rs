//! Products modulo an odd number without division, by Montgomery's method.
//!
//! For a modulus m of n limbs, a residue x is held as x·Bⁿ mod m. The product of two then has one
//! factor Bⁿ too many. To divide by it, add the multiple of m that clears the lowest limb, n times
//! over, and drop the n zeros. That leaves less than 2m. The multiple that clears a limb is that
//! limb times −1/m, modulo B. This is quadratic, so a long modulus takes divisions instead, and its
//! residues are held as they are.

use std::hint::select_unpredictable;

use super::{Divisor, add, add_mul_limb, bits, compare_trimmed, sub, write_sum};
use crate::backend::carry::{divide_words, mul_add};
use crate::cancel::poll_step;
use crate::choose::costs::MONTGOMERY_LIMBS;
use crate::context::Context;
use crate::error::Result;
use crate::limbs;
use crate::modular::word_inverse;

/// The most reductions that a [`Divisor`] is told to expect. With more, its set-up is negligible.
const WEIGHED_REDUCTIONS: usize = 16;

/// An odd modulus m of n limbs. Residues have n limbs, and are below m.
pub struct OddModulus<'a> {
    limbs: &'a [u64],
    /// −1 / m modulo B.
    clearing: u64,
    /// What reduces modulo a long m.
    divisor: Option<Divisor>,
}

impl<'a> OddModulus<'a> {
    /// Prepares for about so many `products`.
    pub fn new(limbs: &'a [u64], products: u64) -> Result<Self> {
        debug_assert!(limbs[0] & 1 == 1);
        let mut divisor = None;
        if Context::local_settings().is_long(limbs.len(), &MONTGOMERY_LIMBS) {
            let reductions = products.min(WEIGHED_REDUCTIONS as u64) as usize;
            divisor =
                Some(Divisor::new(limbs, &[limbs.len() + 1; WEIGHED_REDUCTIONS][..reductions])?);
        }
        Ok(Self { limbs, clearing: word_inverse(limbs[0]).wrapping_neg(), divisor })
    }

    /// The k for which a residue x is held as x·2^k.
    #[inline(always)]
    pub fn scale(&self) -> u64 {
        if self.divisor.is_some() { 0 } else { 64 * self.limbs.len() as u64 }
    }

    /// Writes the residue of the product to the first n limbs of `room`, which has 2n.
    #[inline(always)]
    pub fn mul(&mut self, room: &mut [u64], a: &[u64], b: &[u64]) -> Result<()> {
        debug_assert!(
            compare_trimmed(a, self.limbs).is_lt() && compare_trimmed(b, self.limbs).is_lt()
        );
        match a.len() {
            2 => self.mul_unrolled::<2>(room, a, b),
            _ => self.mul_long(room, a, b)?,
        }
        Ok(())
    }

    fn mul_long(&mut self, room: &mut [u64], a: &[u64], b: &[u64]) -> Result<()> {
        match (a.len(), &self.divisor) {
            (3, None) => self.mul_unrolled::<3>(room, a, b),
            (4, None) => self.mul_unrolled::<4>(room, a, b),
            (5, None) => self.mul_unrolled::<5>(room, a, b),
            _ => {
                limbs::mul(room, a, b)?;
                self.reduce(room)?;
            }
        }
        Ok(())
    }

    /// From 2n limbs below m·Bⁿ, their value / 2^[`scale`](Self::scale) mod m, in the first n.
    pub fn reduce(&mut self, room: &mut [u64]) -> Result<()> {
        let len = self.limbs.len();
        if let Some(divisor) = &mut self.divisor {
            let (_, rest) = divisor.div_rem(room)?;
            room[..rest.len()].copy_from_slice(&rest);
            room[rest.len()..len].fill(0);
            return Ok(());
        }
        for start in 0..len {
            // The limb that is cleared then stores the carry out of its row.
            let row = &mut room[start..][..len];
            row[0] = add_mul_limb(row, self.limbs, row[0].wrapping_mul(self.clearing));
        }
        let (carries, high) = room.split_at_mut(len);
        if add(carries, high) || compare_trimmed(carries, self.limbs).is_ge() {
            sub(carries, self.limbs);
        }
        Ok(())
    }

    /// Writes the residue of a + b to `sum`.
    #[inline]
    pub fn add(&self, sum: &mut [u64], a: &[u64], b: &[u64]) {
        if write_sum(sum, a, b, false) || compare_trimmed(sum, self.limbs).is_ge() {
            sub(sum, self.limbs);
        }
    }

    /// Takes the residue b off a.
    #[inline]
    pub fn sub(&self, a: &mut [u64], b: &[u64]) {
        if sub(a, b) {
            add(a, self.limbs);
        }
    }

    /// [`Self::mul`] in registers, with the product and the reduction interleaved limb by limb.
    #[inline(always)]
    fn mul_unrolled<const N: usize>(&self, room: &mut [u64], a: &[u64], b: &[u64]) {
        let (a, b, m) = (&a[..N], &b[..N], &self.limbs[..N]);
        // Below 2m after each turn, so `top` is 0 or 1.
        let (mut sum, mut top) = ([0; N], 0);
        for &factor in b {
            let (low, mut product_carry) = mul_add(a[0], factor, sum[0], 0);
            let multiple = low.wrapping_mul(self.clearing);
            let (_, mut carry) = mul_add(m[0], multiple, low, 0);
            for index in 1..N {
                let limb;
                (limb, product_carry) = mul_add(a[index], factor, sum[index], product_carry);
                (sum[index - 1], carry) = mul_add(m[index], multiple, limb, carry);
            }
            (sum[N - 1], top) = mul_add(top, 1, product_carry, carry);
        }
        let (mut less, mut borrow) = (sum, false);
        for (limb, &m) in less.iter_mut().zip(m) {
            let (partial, first) = limb.overflowing_sub(m);
            let (result, second) = partial.overflowing_sub(borrow.into());
            (*limb, borrow) = (result, first | second);
        }
        for (index, limb) in room[..N].iter_mut().enumerate() {
            *limb = select_unpredictable(top < u64::from(borrow), sum[index], less[index]);
        }
    }
}

/// The same for an odd modulus of one limb, on words.
#[derive(Clone, Copy)]
pub struct OddWord {
    modulus: u64,
    inverse: u64,
}

impl OddWord {
    #[inline]
    pub fn new(modulus: u64) -> Self {
        Self { modulus, inverse: word_inverse(modulus) }
    }

    /// The residue that stands for x < m.
    #[inline]
    pub fn residue(self, x: u64) -> u64 {
        divide_words(x, 0, self.modulus).1
    }

    #[inline(always)]
    pub fn sub(self, a: u64, b: u64) -> u64 {
        let difference = a.wrapping_sub(b);
        select_unpredictable(a < b, difference.wrapping_add(self.modulus), difference)
    }

    /// a·b / B − c. The multiple of m is subtracted here, so the low limbs cancel without a carry.
    #[inline(always)]
    pub fn mul_sub(self, a: u64, b: u64, c: u64) -> u64 {
        let (low, high) = mul_add(a, b, 0, 0);
        let (_, multiple) = mul_add(low.wrapping_mul(self.inverse), self.modulus, 0, 0);
        self.sub(self.sub(high, c), multiple)
    }

    /// base^exponent, for a base below m.
    ///
    /// This is right-to-left binary exponentiation, whose critical path is the chain of squares. The
    /// other products overlap with it, so doing one for every bit costs less than a branch would.
    pub fn pow(self, base: u64, exponent: &[u64]) -> Result<u64> {
        // Only `square` is in Montgomery's form, so `power` needs no conversion at the end.
        let (mut power, mut square) = (u64::from(self.modulus > 1), self.residue(base));
        for (index, &(mut limb)) in exponent.iter().enumerate() {
            for _ in 0..bits(&exponent[index..]).min(64) {
                power = select_unpredictable(limb & 1 == 1, self.mul_sub(power, square, 0), power);
                (square, limb) = (self.mul_sub(square, square, 0), limb >> 1);
            }
            poll_step(index, 512)?;
        }
        Ok(power)
    }
}
