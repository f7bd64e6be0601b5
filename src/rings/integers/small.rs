//! Whole loops on machine words, for integer coefficients so small that nothing can overflow.
//!
//! Copying the coefficients out and back costs less than one addition of `BigInt`s each. Every
//! function first bounds its results, and declines unless they fit an `i64`.

use crate::backend::memory::{collect, zeros};
use crate::bigint::BigInt;
use crate::error::Result;

/// Some integers, each of absolute value below 2^`bits` ≤ 2^62.
struct SmallIntegers {
    values: Vec<i64>,
    bits: u32,
}

impl SmallIntegers {
    /// With zeros up to `len` values, which is at least their number.
    fn new(integers: &[BigInt], len: usize) -> Result<Option<Self>> {
        if integers.last().is_some_and(|last| last.bits() > 62) {
            return Ok(None);
        }
        let (mut values, mut all) = (zeros::<i64>(len)?, 0);
        for (value, integer) in values.iter_mut().zip(integers) {
            let Some(&[magnitude, 0, 0, 0]) = integer.padded() else {
                return Ok(None);
            };
            let mask = -i64::from(integer.is_negative());
            (*value, all) = ((magnitude as i64 ^ mask).wrapping_sub(mask), all | magnitude);
        }
        Ok((all >> 62 == 0).then_some(Self { values, bits: u64::BITS - all.leading_zeros() }))
    }

    fn of(integers: &[BigInt]) -> Result<Option<Self>> {
        Self::new(integers, integers.len())
    }

    fn write_to(&self, integers: &mut [BigInt]) {
        integers.iter_mut().zip(&self.values).for_each(|(integer, &value)| *integer = big(value));
    }
}

#[inline(always)]
fn big(value: i64) -> BigInt {
    BigInt::from_padded(value < 0, [value.unsigned_abs(), 0, 0, 0])
}

/// a + b or a − b, as polynomials.
pub fn sums(a: &[BigInt], b: &[BigInt], subtract: bool) -> Result<Option<Vec<BigInt>>> {
    let len = a.len().max(b.len());
    let Some(b) = SmallIntegers::new(b, len)? else { return Ok(None) };
    let Some(a) = SmallIntegers::new(a, len)? else { return Ok(None) };
    let (pairs, sign) = (a.values.iter().zip(&b.values), if subtract { -1 } else { 1 });
    collect(pairs.map(|(a, b)| big(a + sign * b))).map(Some)
}

/// Replaces f(x) by f(x + shift), by Horner's rule; or declines.
pub fn shift(f: &mut [BigInt], shift: &BigInt) -> Result<bool> {
    // No step makes a coefficient larger than the largest of f times (1 + |shift|)^len.
    let growth = shift.bits().saturating_mul(f.len() as u64);
    let Ok(shift) = i64::try_from(shift) else { return Ok(false) };
    let Some(mut small) = SmallIntegers::of(f)?.filter(|f| u64::from(f.bits) + growth <= 63) else {
        return Ok(false);
    };
    let values = &mut small.values[..];
    for start in (1..values.len()).rev() {
        for i in start..values.len() {
            values[i - 1] += shift * values[i];
        }
    }
    small.write_to(f);
    Ok(true)
}

/// Adds Σ weight · x^offset · dense to `sum`, as far as that goes; or declines.
pub fn add_product(
    sum: &mut [BigInt],
    (offsets, weights): (&[usize], &[BigInt]),
    dense: &[BigInt],
) -> Result<bool> {
    let Some(weights) = SmallIntegers::of(weights)? else { return Ok(false) };
    // The products add up to less than 2^62, as the old sums are.
    let count_bits = offsets.len().next_power_of_two().ilog2();
    let fits = |dense: &SmallIntegers| count_bits + weights.bits + dense.bits <= 62;
    let Some(dense) = SmallIntegers::of(dense)?.filter(fits) else { return Ok(false) };
    let Some(mut small) = SmallIntegers::of(sum)? else { return Ok(false) };
    for (&offset, &weight) in offsets.iter().zip(&weights.values) {
        let reached = &mut small.values[offset.min(sum.len())..];
        reached.iter_mut().zip(&dense.values).for_each(|(sum, term)| *sum += weight * term);
    }
    small.write_to(sum);
    Ok(true)
}
