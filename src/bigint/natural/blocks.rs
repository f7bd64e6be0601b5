//! Barrett's division, which turns a long division into products.
//!
//! It is long division with *blocks* of many limbs for digits. From the top, for each block:
//!
//! 1. the top of the running remainder, times the divisor's reciprocal, gives the block or 1 less;
//! 2. the block times the divisor is taken off the remainder, which cancels its top (`residual`);
//! 3. a remainder that is still as large as the divisor shows that the block was 1 short.
//!
//! The reciprocal needs only a block's precision, and it and the divisor are transformed once.

use super::reciprocal::reciprocal;
use super::residual::Residual;
use super::{Multiplier, add, compare, sub};
use crate::choose::integers::block_len;
use crate::error::Result;

/// Both factors, prepared for blocks of `len` limbs.
pub struct BarrettBlocks {
    len: usize,
    /// The reciprocal has `len + 1` limbs after the point.
    by_reciprocal: Multiplier,
    by_divisor: Residual,
}

impl BarrettBlocks {
    /// Prepares a divisor whose top bit is set, for quotients of about these lengths.
    pub fn new(divisor: &[u64], quotient_lens: &[usize]) -> Result<Self> {
        let len = block_len(divisor.len(), quotient_lens);
        let by_reciprocal = Multiplier::whole(&reciprocal(divisor, len + 1)?, len + 1)?;
        Ok(Self { len, by_reciprocal, by_divisor: Residual::new(divisor, len)? })
    }

    /// Works as [`schoolbook::divide`](super::schoolbook::divide) does. Unless `exact`, the
    /// quotient may be 1 short, and `rest` is left with no meaning.
    pub fn divide(
        &mut self,
        quotient: &mut [u64],
        rest: &mut [u64],
        divisor: &[u64],
        exact: bool,
    ) -> Result<()> {
        let mut start = quotient.len();
        for block in quotient.rchunks_mut(self.len) {
            start -= block.len();
            let window = &mut rest[start..][..block.len() + divisor.len()];
            // Both factors and the product are rounded down, and each has a limb to spare, so this
            // is the block or 1 less.
            let (top, point) = (&window[divisor.len() - 1..], self.len + 2);
            let product = self.by_reciprocal.window(top, point - 1..point + block.len())?;
            block.copy_from_slice(&product[1..]);
            if exact || start > 0 {
                self.by_divisor.subtract(window, block)?;
                if compare(window, divisor).is_ge() {
                    sub(window, divisor);
                    add(block, &[1]);
                }
                debug_assert!(compare(window, divisor).is_lt());
            }
        }
        Ok(())
    }
}
