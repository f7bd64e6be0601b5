//! Reciprocals by Newton's iteration.
//!
//! Read the divisor as a fraction δ in [1/2, 1). If x is close to 1/δ, with the error e = 1 − δx,
//! then x + x·e has the error e²: twice as many limbs are right. In decimal, for δ = 0.7312:
//!
//! ```text
//! x = 1.36     δx = 0.994432     e = 0.0056     x + x·e = 1.3676     (1/δ = 1.36761…)
//! ```
//!
//! The top half of δx is known to be all nines, and its lowest limbs do not matter. So a step needs
//! only the middle of that product, for which a short cyclic transform does, and both its products
//! share the transform of x. Each step works at half the length of the next, so all the earlier
//! ones together cost no more than the last.

use super::{Multiplier, add, copy, halving, negate, shifted_left, sub};
use crate::backend::memory;
use crate::choose::costs::NEWTON_LIMBS;
use crate::context::Context;
use crate::error::Result;

/// Subtracted from each result, so that it stays below the true value whatever the rounding.
const MARGIN: u64 = 6;

/// An integer of `precision + 1` limbs, 1 to 12 below B^precision / δ, where δ in [1/2, 1) is the
/// divisor read as a fraction. The divisor has its top bit set.
pub fn reciprocal(divisor: &[u64], precision: usize) -> Result<Vec<u64>> {
    let Some(start) = divisor.len().checked_sub(precision + 1) else {
        let padded = shifted_left(divisor, 64 * (precision + 1 - divisor.len()) as u64)?;
        return reciprocal(&padded[..=precision], precision);
    };
    // The limbs cut off here move the result by less than 4 / B.
    let divisor = &divisor[start..];
    let mut result = memory::zeros(precision + 1)?;
    if !Context::local_settings().is_long(precision, &NEWTON_LIMBS) {
        let mut one = memory::zeros(2 * divisor.len())?;
        one[divisor.len() + precision] = 1;
        halving::divide(&mut result, &mut one, divisor)?;
    } else {
        newton_step(&mut result, divisor)?;
    }
    sub(&mut result, &[MARGIN]);
    Ok(result)
}

/// From x of half the precision to x + x·(1 − δx), which is less than 4 units from the truth.
fn newton_step(result: &mut [u64], divisor: &[u64]) -> Result<()> {
    // More than half the limbs, so that the squared error of x is lost in the rounding.
    let precision = result.len() - 1;
    let known = precision / 2 + 1;
    let gained = precision - known;
    let x = reciprocal(divisor, known)?;
    let error_limbs = known..divisor.len() + 1;
    let mut by_x = Multiplier::middle(&x, divisor.len(), error_limbs.clone())?;

    // 0 < 1 − δx < 12 / B^known: δx starts with limbs of ones, and those below tell the error.
    let mut error = copy(by_x.window(divisor, error_limbs)?, 0)?;
    negate(&mut error);

    // This product is no longer than the period, so it does not wrap.
    result[..=gained].copy_from_slice(by_x.window(&error, known + 1..precision + 2)?);
    add(&mut result[gained..], &x);
    Ok(())
}

#[cfg(test)]
mod tests {
    use rug::Integer;
    use rug::integer::Order;

    use super::{Context, NEWTON_LIMBS, reciprocal};

    #[test]
    fn the_result_is_1_to_12_below_the_truth() {
        let value = |limbs: &[u64]| Integer::from_digits(limbs, Order::Lsf);
        let fills =
            [(0, 1 << 63), (!0, 1 << 63), (!0, !0), (0, !0), (0x1234_5678_9abc_def1, !0 / 3 * 2)];
        let newton = Context::local_settings().at(&NEWTON_LIMBS);
        for precision in (1..10).chain(newton - 2..newton + 30).chain(250..256).chain([509, 510]) {
            for (fill, top) in fills {
                for len in [1, precision, precision + 1, 2 * precision] {
                    let divisor = [vec![fill; len - 1], vec![top]].concat();
                    let one = Integer::from(1) << (64 * (len + precision));
                    let product =
                        value(&reciprocal(&divisor, precision).unwrap()) * value(&divisor);
                    let short_by: Integer = (one - product) / value(&divisor);
                    assert!((1..12).contains(&short_by), "{short_by} at {precision} limbs");
                }
            }
        }
    }
}
