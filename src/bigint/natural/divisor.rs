//! Division: the choice of a method, and the shifts around it.
//!
//! Every method wants a *normal* divisor, whose top bit is set, because then the top limbs tell the
//! quotient closely. Both numbers are shifted left to make it so, and the remainder back again.
//!
//! | Lengths | Method | File |
//! |---|---|---|
//! | a divisor of one limb | long division with a lazy remainder | `limb_divisor` |
//! | a short divisor or quotient | long division | `schoolbook` |
//! | tens to hundreds of limbs | recursion on halves | `halving` |
//! | beyond | products by a reciprocal from Newton's iteration | `blocks`, `reciprocal` |

use super::blocks::BarrettBlocks;
use super::{
    add, bit_range, compare, div_limb, halving, join, low_zeros, mul, mul_into, negate, schoolbook,
    shift_left, shift_right, shifted_left, sub, trim, trimmed, with_scratch, zeros,
};
use crate::cancel::WORK_BETWEEN_CHECKS;
use crate::choose::integers::{DivisionMethod, TINY_DIVISION_LIMBS, division};
use crate::context::Context;
use crate::error::Result;

/// The shortest divisor for which [`div`] is faster than [`div_rem`].
const TRUNCATED_DIVISOR_LIMBS: usize = 16;

/// A divisor that is this much longer than twice the quotient is not shifted whole.
const LOPSIDED_LIMBS: usize = 12;

/// Writes the quotient and the remainder of `a` by a trimmed `divisor` that is no longer. `rest` is
/// as long as the divisor, and `quotient` has `a.len() - divisor.len() + 1` limbs.
#[inline]
pub fn div_rem(quotient: &mut [u64], rest: &mut [u64], a: &[u64], divisor: &[u64]) -> Result<()> {
    match *divisor {
        [divisor] => rest[0] = div_limb(quotient, Some(a), divisor),
        [low, high] if a.len() <= WORK_BETWEEN_CHECKS => {
            let left = schoolbook::divide_by_two_limbs(quotient, a, join(high, low));
            (rest[0], rest[1]) = (left as u64, (left >> 64) as u64);
        }
        _ => return div_rem_by_many(quotient, rest, a, divisor),
    }
    Ok(())
}

fn div_rem_by_many(
    quotient: &mut [u64],
    rest: &mut [u64],
    a: &[u64],
    divisor: &[u64],
) -> Result<()> {
    let len = divisor.len();
    if divisor[0] == 0 {
        // Zero limbs at the divisor's bottom leave those of `a` to the remainder as they are.
        let cut = low_zeros(divisor);
        rest[..cut].copy_from_slice(&a[..cut]);
        return div_rem(quotient, &mut rest[cut..], &a[cut..], &divisor[cut..]);
    } else if len >= 2 * quotient.len() + LOPSIDED_LIMBS && !takes_blocks(len, quotient.len()) {
        return div_rem_by_top(quotient, rest, a, divisor);
    }
    with_normal(
        a,
        divisor,
        #[inline(always)]
        |shifted, normal, shift| {
            // The top limb of the quotient is often 0, and a comparison shows that sooner than a step.
            let mut top = quotient.len() - 1;
            if shifted[a.len()] == 0 && shifted[a.len() - 1] < normal[len - 1] {
                quotient[top] = 0;
            } else {
                top += 1;
            }
            divide_by_normal(&mut quotient[..top], &mut shifted[..top + len], normal)?;
            shift_right(rest, &shifted[..len], shift);
            Ok(())
        },
    )
}

/// [`div_rem`] for a short quotient, of k limbs. Dividing by the divisor's top k + 1 limbs gives
/// that or 1 more, and one product by its other limbs then gives the remainder.
#[inline(never)]
fn div_rem_by_top(
    quotient: &mut [u64],
    rest: &mut [u64],
    a: &[u64],
    divisor: &[u64],
) -> Result<()> {
    let (low, top) = divisor.split_at(divisor.len() - quotient.len() - 1);
    with_scratch(top.len(), |top_rest| {
        div_rem(quotient, top_rest, &a[low.len()..], top)?;
        let factor = trimmed(quotient);
        let (product, above) = rest.split_at_mut(low.len() + factor.len());
        above.fill(0);
        mul_into(product, low, factor)?;
        // In place, it is the remainder's negative that can be had.
        let is_positive = sub(rest, &a[..low.len()]) | sub(&mut rest[low.len()..], top_rest);
        negate(rest);
        if !is_positive && !trimmed(rest).is_empty() {
            add(rest, divisor);
            sub(quotient, &[1]);
        }
        Ok(())
    })
}

/// [`div_rem`] without the remainder. That saves about half the work, and the time then depends
/// only on the quotient's length.
///
/// The quotient is found in blocks, from the top. With k of its limbs to go, the divisor is
/// truncated to its top k + 2 limbs. The products that this omits lie two limbs below the divisor's
/// top, so the quotient is exact if the last remainder's top limb is not zero. Otherwise it may be
/// 1 too high, and a full product decides.
pub fn div(quotient: &mut [u64], a: &[u64], divisor: &[u64]) -> Result<()> {
    let cut = low_zeros(divisor);
    let (a, divisor) = (&a[cut..], &divisor[cut..]);
    if let [divisor] = *divisor {
        div_limb(quotient, Some(a), divisor);
        return Ok(());
    }
    let exactly = |quotient: &mut [u64]| {
        with_scratch(divisor.len(), |rest| div_rem(quotient, rest, a, divisor))
    };
    // One limb more is kept at first, since the shift leaves zeros in the lowest.
    let unused = divisor.len().saturating_sub(quotient.len() + 3);
    let (a_top, top) = (&a[unused..], &divisor[unused..]);
    let len = top.len();
    // Barrett's blocks share a reciprocal, so their divisor is cut only once.
    let is_one_block = takes_blocks(len, quotient.len());
    let gains = if is_one_block { unused > 0 } else { quotient.len() <= 2 * len };
    if divisor.len() < TRUNCATED_DIVISOR_LIMBS || !gains {
        return exactly(quotient);
    }
    with_normal(a_top, top, |rest, normal, _| {
        let mut to_go = quotient.len();
        while to_go > 0 {
            let cut = len.saturating_sub(to_go + 2);
            let start = if is_one_block { 0 } else { (to_go * 2 / 3).saturating_sub(2) };
            let (block, window) =
                (&mut quotient[start..to_go], &mut rest[start + cut..to_go + len]);
            if compare(&window[block.len()..], &normal[cut..]).is_ge() {
                // The remainder and the divisor differ only in limbs that are cut off.
                return exactly(quotient);
            }
            divide_by_normal(block, window, &normal[cut..])?;
            to_go = start;
        }
        if rest[len - 1] == 0 && compare(&mul(quotient, divisor)?, a).is_gt() {
            sub(quotient, &[1]);
        }
        Ok(())
    })
}

/// Normalizes: shifts copies of both numbers left until the divisor's top bit is set, and calls
/// `work` with them and the shift. The copy of `a` is one limb longer than `a`.
#[inline(always)]
fn with_normal(
    a: &[u64],
    divisor: &[u64],
    work: impl FnOnce(&mut [u64], &[u64], u64) -> Result<()>,
) -> Result<()> {
    let len = divisor.len();
    with_scratch(
        a.len() + len + 2,
        #[inline(always)]
        |scratch| {
            let (shifted, normal) = scratch.split_at_mut(a.len() + 1);
            let shift = divisor[len - 1].leading_zeros().into();
            shift_left(shifted, a, shift);
            shift_left(normal, divisor, shift);
            work(shifted, &normal[..len], shift)
        },
    )
}

/// Works as [`schoolbook::divide`] does, by the fastest method.
#[inline(always)]
pub fn divide_by_normal(quotient: &mut [u64], rest: &mut [u64], divisor: &[u64]) -> Result<()> {
    if rest.len() <= TINY_DIVISION_LIMBS {
        schoolbook::divide(quotient, rest, divisor);
        return Ok(());
    }
    match division(&Context::local_settings(), divisor.len(), quotient.len()) {
        DivisionMethod::Blocks => divide_by_blocks(quotient, rest, divisor),
        method => halving::divide_by(method, quotient, rest, divisor),
    }
}

#[inline(never)]
fn divide_by_blocks(quotient: &mut [u64], rest: &mut [u64], divisor: &[u64]) -> Result<()> {
    BarrettBlocks::new(divisor, &[quotient.len()])?.divide(quotient, rest, divisor, true)
}

/// Whether a reciprocal pays, for quotients of this length in all.
#[inline]
fn takes_blocks(divisor_len: usize, quotient_len: usize) -> bool {
    division(&Context::local_settings(), divisor_len, quotient_len) == DivisionMethod::Blocks
}

/// A positive number, prepared for dividing by it several times.
pub struct Divisor {
    /// The number, shifted until its top bit is set.
    limbs: Vec<u64>,
    shift: u64,
    blocks: Option<BarrettBlocks>,
}

impl Divisor {
    /// Prepares a trimmed `divisor` for quotients of about these lengths.
    pub fn new(divisor: &[u64], quotient_lens: &[usize]) -> Result<Self> {
        let shift = divisor[divisor.len() - 1].leading_zeros().into();
        let mut limbs = shifted_left(divisor, shift)?;
        limbs.pop();
        let long = takes_blocks(limbs.len(), quotient_lens.iter().sum());
        let blocks = long.then(|| BarrettBlocks::new(&limbs, quotient_lens)).transpose()?;
        Ok(Self { limbs, shift, blocks })
    }

    /// The quotient and the remainder, trimmed.
    pub fn div_rem(&mut self, dividend: &[u64]) -> Result<(Vec<u64>, Vec<u64>)> {
        let (mut quotient, rest) = self.divide(dividend, 0, true)?;
        let mut rest = bit_range(&rest, self.shift..u64::MAX)?;
        trim(&mut quotient);
        trim(&mut rest);
        Ok((quotient, rest))
    }

    /// The quotient of dividend · B^`places`, or 1 less, which saves the last remainder.
    pub fn estimate(&mut self, dividend: &[u64], places: usize) -> Result<Vec<u64>> {
        Ok(self.divide(dividend, places, false)?.0)
    }

    fn divide(
        &mut self,
        dividend: &[u64],
        places: usize,
        exact: bool,
    ) -> Result<(Vec<u64>, Vec<u64>)> {
        // The limb that the shift puts on top is below the divisor's top limb.
        let mut rest = shifted_left(dividend, 64 * places as u64 + self.shift)?;
        let mut quotient = zeros(rest.len().saturating_sub(self.limbs.len()))?;
        match &mut self.blocks {
            _ if quotient.is_empty() => {}
            Some(blocks) => blocks.divide(&mut quotient, &mut rest, &self.limbs, exact)?,
            None => halving::divide(&mut quotient, &mut rest, &self.limbs)?,
        }
        Ok((quotient, rest))
    }
}
