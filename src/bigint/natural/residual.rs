//! Subtracting a product that cancels all but the low limbs.
//!
//! In a division, rest − block · divisor is about as short as the divisor, though both sides are
//! longer. A number that short is known from its residue modulo Bⁿ − 1, which takes a cyclic
//! transform of only n limbs. In decimal, a difference that is known to be below 999:
//!
//! ```text
//! 123456 − 321 · 384        123456 ≡ 123 + 456 = 579,   321 · 384 ≡ 387,   579 − 387 = 192
//! ```
//!
//! As n is a power of two, it may pay to take the one just below the difference's length. A short
//! product then gives the difference modulo B^k too, for the k limbs that are missing, and the
//! Chinese remainder theorem joins the two residues.

use super::{Multiplier, add, add_wrapping, sub};
use crate::choose::integers::residual_period;
use crate::error::Result;

/// A factor, prepared for differences from 0 to B^`len` / 2.
pub struct Residual {
    wrapping: Multiplier,
    /// The factor's lowest limbs, as many as `len` exceeds the period by.
    low: Option<Multiplier>,
    len: usize,
}

impl Residual {
    /// Prepares for multiples by up to `other_len` limbs, and differences one limb longer than
    /// the factor.
    pub fn new(factor: &[u64], other_len: usize) -> Result<Self> {
        let len = factor.len() + 1;
        let (period, _) = residual_period(factor.len(), other_len);
        let wrapping = Multiplier::wrapping(factor, other_len, period)?;
        let missing = len.saturating_sub(wrapping.period());
        let low =
            (missing > 0).then(|| Multiplier::whole(&factor[..missing], missing.min(other_len)));
        Ok(Self { wrapping, low: low.transpose()?, len })
    }

    /// Subtracts factor · `other` from `rest`, which is as long as both, for a short result.
    pub fn subtract(&mut self, rest: &mut [u64], other: &[u64]) -> Result<()> {
        let period = self.wrapping.period();
        let residue = self.wrapping.wrapped(other)?;
        if rest.len() <= period {
            sub(rest, &residue[..rest.len()]);
            return Ok(());
        }
        // Modulo B^period − 1, a complement is a negative, and all ones are 0.
        residue.iter_mut().for_each(|limb| *limb = !*limb);
        rest.chunks(period).for_each(|part| add_wrapping(residue, part));
        if residue.iter().all(|&limb| limb == u64::MAX) {
            residue.fill(0);
        }

        // The difference is residue + t·(B^period − 1), so modulo B^missing t ≡ residue −
        // difference = residue − rest + factor·other.
        let missing = self.len.saturating_sub(period);
        let (below, above) = rest.split_at_mut(period);
        above.fill(0);
        if let Some(low) = &mut self.low {
            let t = low.window(&other[..missing.min(other.len())], 0..missing)?;
            sub(t, &below[..missing]);
            add(t, &residue[..missing]);
            above[..missing].copy_from_slice(t);
            below.copy_from_slice(residue);
            sub(rest, t);
        } else {
            below.copy_from_slice(residue);
        }
        Ok(())
    }
}
