//! Division by halving (Burnikel and Ziegler), for lengths between long division and Barrett's.
//!
//! A quotient of k limbs depends, but for an error of 2, on only the top k limbs of the divisor. So
//! divide by those, and then take the quotient times the divisor's other limbs off the remainder:
//!
//! ```text
//! rest     [ low | top 2k limbs ]     q = top 2k limbs / top k limbs, by recursion
//! divisor  [ low | top k ]            rest −= q · low, in one product
//! ```
//!
//! A longer quotient is found in blocks of half the divisor's length. Most of the work is then in
//! products, which are faster than single rows.

use super::{add, compare, schoolbook, sub, with_scratch};
use crate::cancel::{WORK_BETWEEN_CHECKS, poll};
use crate::choose::integers::{DivisionMethod, division_without_reciprocal};
use crate::context::Context;
use crate::error::Result;
use crate::limbs;

/// Works as [`schoolbook::divide`] does.
#[inline]
pub fn divide(quotient: &mut [u64], rest: &mut [u64], divisor: &[u64]) -> Result<()> {
    let method =
        division_without_reciprocal(&Context::local_settings(), divisor.len(), quotient.len());
    divide_by(method, quotient, rest, divisor)
}

/// [`divide`], by long division or else by halving.
#[inline(always)]
pub fn divide_by(
    method: DivisionMethod,
    quotient: &mut [u64],
    rest: &mut [u64],
    divisor: &[u64],
) -> Result<()> {
    let is_short = method == DivisionMethod::Long;
    if is_short && quotient.len() <= WORK_BETWEEN_CHECKS {
        schoolbook::divide(quotient, rest, divisor);
        return Ok(());
    }
    divide_in_blocks(is_short, quotient, rest, divisor)
}

fn divide_in_blocks(
    is_short: bool,
    quotient: &mut [u64],
    rest: &mut [u64],
    divisor: &[u64],
) -> Result<()> {
    // By a short divisor, blocks serve only to let the call be cancelled between them.
    let longest = if is_short { WORK_BETWEEN_CHECKS } else { divisor.len() / 2 + 1 };
    let count = quotient.len().div_ceil(longest);
    let mut start = quotient.len();
    for block in quotient.rchunks_mut(start.div_ceil(count)) {
        start -= block.len();
        let window = &mut rest[start..][..block.len() + divisor.len()];
        if is_short {
            divide(block, window, divisor)?;
        } else {
            divide_by_top(block, window, divisor)?;
        }
        poll(block.len() * divisor.len())?;
    }
    Ok(())
}

/// For a quotient of k limbs, fewer than the divisor has: estimates it from the divisor's top k
/// limbs, and corrects it by adding the divisor back while the remainder is negative.
fn divide_by_top(quotient: &mut [u64], rest: &mut [u64], divisor: &[u64]) -> Result<()> {
    let (low, top) = divisor.split_at(divisor.len() - quotient.len());
    let rest_top = &mut rest[low.len()..];
    if compare(&rest_top[top.len()..], top).is_lt() {
        divide(quotient, rest_top, top)?;
    } else {
        // The top limbs are equal, and the estimate B^k would not fit: take B^k − 1.
        quotient.fill(u64::MAX);
        rest_top[top.len()..].fill(0);
        add(rest_top, top);
    }
    let mut overdrawn = with_scratch(divisor.len(), |product| {
        limbs::mul(product, quotient, low)?;
        Ok(sub(rest, product))
    })?;
    while overdrawn {
        sub(quotient, &[1]);
        overdrawn = !add(rest, divisor);
    }
    Ok(())
}
