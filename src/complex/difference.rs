//! How far a claimed coefficient is from the recomputed one, in arithmetic of the check's own.
//!
//! The recomputed coefficient is a sum of rounded pieces, each shifted to its place. They are added
//! to minus the claimed value, and the claim is right if the total is zero, or a multiple of the
//! modulus. Divisibility is tested by Hensel's division, from the low end, which needs only the
//! inverse of one limb and no estimates of quotients.

use crate::backend::memory;
use crate::bigint::BigInt;
use crate::complex::integer::SignMagnitude;
use crate::error::{Error, Result};

/// A signed sum of limbs and shifted words.
#[derive(Default)]
pub struct Difference {
    /// Cell j counts units of 2^(64j). An addition moves it by under 2^64, so carries can wait.
    cells: Vec<i128>,
}

impl Difference {
    /// Starts again from −`claimed`, with room for words at up to `bits` bits from the bottom.
    pub fn reset(&mut self, claimed: &impl SignMagnitude, bits: u64) -> Result<()> {
        // A word reaches into the next cell and carries into one more. The top holds only the sign.
        let len = (bits.max(claimed.bits()) / 64) as usize + 4;
        if len > self.cells.capacity() {
            self.cells = memory::with_capacity(len)?;
        }
        let sign = if claimed.is_negative() { 1 } else { -1 };
        self.cells.clear();
        self.cells.extend((0..len).map(|index| sign * i128::from(claimed.limb(index))));
        Ok(())
    }

    /// Adds `word` · 2^`shift`.
    pub fn add(&mut self, word: i64, shift: u64) {
        let (index, shifted) = ((shift / 64) as usize, i128::from(word) << (shift % 64));
        self.cells[index] += i128::from(shifted as u64);
        self.cells[index + 1] += shifted >> 64;
    }

    /// The index of the lowest limb that is not zero, if there is one.
    pub fn lowest_limb(&mut self) -> Option<usize> {
        self.carry();
        self.cells.iter().position(|&cell| cell != 0)
    }

    /// Whether the divisor divides the sum, which this destroys.
    pub fn is_multiple_of(&mut self, divisor: &SplitModulus) -> bool {
        let Some(lowest) = self.lowest_limb() else { return true };
        if 64 * lowest as u64 + u64::from(self.cells[lowest].trailing_zeros()) < divisor.twos {
            return false;
        }
        if self.cells.last().is_some_and(|&top| top < 0) {
            self.cells.iter_mut().for_each(|cell| *cell = -*cell);
            self.carry();
        }
        // Exact division from the low end: each limb of the quotient clears one limb of the sum.
        let len = self.cells.iter().rposition(|&cell| cell != 0).map_or(0, |top| top + 1);
        for start in 0..(len + 1).saturating_sub(divisor.odd.len()) {
            let quotient = (self.cells[start] as u64).wrapping_mul(divisor.inverse);
            for (offset, &limb) in divisor.odd.iter().enumerate() {
                let product = u128::from(quotient) * u128::from(limb);
                self.cells[start + offset] -= i128::from(product as u64);
                self.cells[start + offset + 1] -= (product >> 64) as i128;
            }
            self.carry_from(start);
        }
        self.lowest_limb().is_none()
    }

    /// Brings every cell but the top one, which keeps the sign, into [0, 2^64).
    fn carry(&mut self) {
        (0..self.cells.len() - 1).for_each(|index| self.carry_from(index));
    }

    fn carry_from(&mut self, index: usize) {
        self.cells[index + 1] += self.cells[index] >> 64;
        self.cells[index] &= i128::from(u64::MAX);
    }
}

/// A modulus, as `odd` · 2^`twos`.
pub struct SplitModulus<'a> {
    modulus: &'a BigInt,
    twos: u64,
    odd: Vec<u64>,
    /// 1 / `odd` modulo 2^64.
    inverse: u64,
}

impl<'a> SplitModulus<'a> {
    pub fn new(modulus: &'a BigInt) -> Result<Self> {
        if modulus.is_negative() {
            return Err(Error::NegativeModulus);
        }
        let lowest =
            modulus.limbs().iter().position(|&limb| limb != 0).ok_or(Error::ZeroModulus)?;
        let twos = 64 * lowest as u64 + u64::from(modulus.limb(lowest).trailing_zeros());
        let len = (modulus.bits() - twos).div_ceil(64) as usize;
        let odd = memory::collect((0..len).map(|index| modulus.window(twos + 64 * index as u64)))?;
        // Not the library's `word_inverse`: the check shares no arithmetic with what it checks.
        // Each of Newton's steps doubles the number of right bits, from one.
        let newton = |x: u64, _| x.wrapping_mul(2u64.wrapping_sub(x.wrapping_mul(odd[0])));
        Ok(Self { modulus, twos, inverse: (0..6).fold(1, newton), odd })
    }

    /// Whether `value` lies in [0, modulus).
    pub fn reduces(&self, value: &impl SignMagnitude) -> bool {
        let from_top = (0..value.limb_count().max(self.modulus.limb_count())).rev();
        let limbs = from_top.clone().map(|index| value.limb(index));
        !value.is_negative() && limbs.lt(from_top.map(|index| self.modulus.limb(index)))
    }
}
