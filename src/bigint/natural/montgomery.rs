//! Products modulo an odd number without division, by Montgomery's method.
//!
//! For a modulus m of n limbs, a residue x is held as x·Bⁿ mod m. The product of two then has one
//! factor Bⁿ too many. To divide by it, add the multiple of m that clears the lowest limb, n times
//! over, and drop the n zeros. That leaves less than 2m. The multiple that clears k limbs is those
//! limbs times −1/m, modulo B^k.

use std::hint::select_unpredictable;

use super::{add, add_mul_limb, bits, compare, join, sub};
use crate::backend::carry::{mul_add, mul_block};
use crate::cancel::poll_step;
use crate::error::Result;
use crate::limbs;
use crate::modular::word_inverse;

/// How many limbs one pass clears: the widest block that is multiplied in registers.
const PASS_LIMBS: usize = 6;

/// An odd modulus.
#[derive(Clone, Copy)]
pub struct OddModulus<'a> {
    limbs: &'a [u64],
    /// −1 / m modulo B^`PASS_LIMBS`; only its lowest limb for a modulus that is no longer.
    clearing: [u64; PASS_LIMBS],
}

impl<'a> OddModulus<'a> {
    pub fn new(limbs: &'a [u64]) -> Self {
        debug_assert!(limbs[0] & 1 == 1);
        let mut clearing = [word_inverse(limbs[0]).wrapping_neg(); PASS_LIMBS];
        if limbs.len() > PASS_LIMBS {
            // Finds −1/m limb by limb, by Montgomery's reduction of 1: each limb is the multiple
            // of m that makes the next limb of the sum zero.
            let (lowest, mut rest) = (clearing[0], [0u64; PASS_LIMBS]);
            rest[0] = 1;
            for (index, limb) in clearing.iter_mut().enumerate() {
                *limb = rest[index].wrapping_mul(lowest);
                add_mul_limb(&mut rest[index..], &limbs[..PASS_LIMBS - index], *limb);
            }
        }
        Self { limbs, clearing }
    }

    /// Writes a·b / Bⁿ mod m to the first n limbs of `room`, which has 2n. The factors have n
    /// limbs, and all three numbers are below m.
    #[inline]
    pub fn mul(&self, room: &mut [u64], a: &[u64], b: &[u64]) -> Result<()> {
        debug_assert!(compare(a, self.limbs).is_lt() && compare(b, self.limbs).is_lt());
        match self.limbs.len() {
            1 => self.mul_unrolled::<1>(room, a, b),
            2 => self.mul_unrolled::<2>(room, a, b),
            3 => self.mul_unrolled::<3>(room, a, b),
            4 => self.mul_unrolled::<4>(room, a, b),
            5 => self.mul_unrolled::<5>(room, a, b),
            6 => self.mul_unrolled::<6>(room, a, b),
            _ => {
                limbs::mul(room, a, b)?;
                self.reduce(room);
            }
        }
        Ok(())
    }

    /// From 2n limbs below m·Bⁿ, their value / Bⁿ mod m, in the first n.
    pub fn reduce(&self, room: &mut [u64]) {
        let len = self.limbs.len();
        let mut done = 0;
        while done < len {
            let row = &mut room[done..][..len];
            done += match len - done {
                _ if len <= PASS_LIMBS => self.clear::<1>(row),
                1 => self.clear::<1>(row),
                2 => self.clear::<2>(row),
                3 => self.clear::<3>(row),
                4 | 7 | 8 => self.clear::<4>(row),
                5 => self.clear::<5>(row),
                _ => self.clear::<PASS_LIMBS>(row),
            };
        }
        let (carries, high) = room.split_at_mut(len);
        if add(carries, high) || compare(carries, self.limbs).is_ge() {
            sub(carries, self.limbs);
        }
    }

    /// Adds the multiple of m that makes the N lowest limbs of an n-limb `row` zero, and returns N.
    /// Those limbs then store the carry out of the row, which [`Self::reduce`] adds at the end.
    #[inline(always)]
    fn clear<const N: usize>(&self, row: &mut [u64]) -> usize {
        let mut multiple = [0; N];
        for (index, &factor) in row[..N].iter().enumerate() {
            let mut carry = 0;
            for (limb, &clearing) in multiple[index..].iter_mut().zip(&self.clearing) {
                (*limb, carry) = mul_add(clearing, factor, *limb, carry);
            }
        }
        let carries = mul_block::<N, true>(row, self.limbs, &multiple);
        row[..N].copy_from_slice(&carries);
        N
    }

    /// [`Self::mul`] in registers, with the product and the reduction interleaved limb by limb.
    #[inline(never)]
    fn mul_unrolled<const N: usize>(&self, room: &mut [u64], a: &[u64], b: &[u64]) {
        let (a, b, m) = (&a[..N], &b[..N], &self.limbs[..N]);
        // Below 2m after each turn, so `top` is 0 or 1.
        let (mut sum, mut top) = ([0; N], 0);
        for &factor in b {
            let (low, mut product_carry) = mul_add(a[0], factor, sum[0], 0);
            let multiple = low.wrapping_mul(self.clearing[0]);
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

/// base^exponent modulo an odd word.
///
/// This is right-to-left binary exponentiation, whose critical path is the chain of squares. The
/// other products overlap with it, so doing one for every bit costs less than a branch would.
pub fn word_power(base: u64, exponent: &[u64], modulus: u64) -> Result<u64> {
    let inverse = word_inverse(modulus);
    let mul = |a: u64, b: u64| {
        let (low, high) = mul_add(a, b, 0, 0);
        let (_, multiple) = mul_add(low.wrapping_mul(inverse), modulus, 0, 0);
        let rest = high.wrapping_sub(multiple);
        select_unpredictable(high < multiple, rest.wrapping_add(modulus), rest)
    };
    // Only `square` is in Montgomery's form, so `power` needs no conversion at the end.
    let (mut power, mut square) = (1 % modulus, (join(base, 0) % u128::from(modulus)) as u64);
    for index in 0..bits(exponent) {
        let is_set = exponent[(index / 64) as usize] >> (index % 64) & 1 == 1;
        power = select_unpredictable(is_set, mul(power, square), power);
        square = mul(square, square);
        poll_step(index as usize, 8)?;
    }
    Ok(power)
}
