//! Whole loops on machine words, for integer coefficients so small that nothing can overflow.
//!
//! Copying the coefficients out and back costs less than one addition of `BigInt`s each. Every
//! function first bounds its results, and declines unless they fit an `i64`.

use crate::backend::memory::{with_capacity, zeros};
use crate::bigint::BigInt;
use crate::cancel::poll;
use crate::error::Result;

/// Some integers, each of absolute value below 2^`bits` ≤ 2^62.
struct SmallIntegers {
    values: Vec<i64>,
    bits: u32,
}

impl SmallIntegers {
    fn of(integers: &[BigInt]) -> Result<Option<Self>> {
        if ends_large(integers) {
            return Ok(None);
        }
        let (mut values, mut all) = (zeros::<i64>(integers.len())?, 0);
        for (value, integer) in values.iter_mut().zip(integers) {
            *value = integer.to_word(&mut all);
        }
        Ok((all >> 62 == 0).then_some(Self { values, bits: u64::BITS - all.leading_zeros() }))
    }

    fn write_to(&self, integers: &mut [BigInt]) {
        integers.iter_mut().zip(&self.values).for_each(|(integer, &value)| *integer = value.into());
    }
}

/// Whether the last value is too large, which rejects most large sequences without a pass.
fn ends_large(integers: &[BigInt]) -> bool {
    integers.last().is_some_and(|last| last.bits() > 62)
}

/// a + b or a − b, as polynomials.
pub fn sums(a: &[BigInt], b: &[BigInt], subtract: bool) -> Result<Option<Vec<BigInt>>> {
    if ends_large(a) || ends_large(b) {
        return Ok(None);
    }
    let (mut sums, mut all) = (with_capacity(a.len().max(b.len()))?, 0);
    let (sign, shared) = (if subtract { -1 } else { 1 }, a.len().min(b.len()));
    sums.extend(a.iter().zip(b).map(|(a, b)| {
        BigInt::from(a.to_word(&mut all).wrapping_add(b.to_word(&mut all).wrapping_mul(sign)))
    }));
    for (rest, sign) in [(&a[shared..], 1), (&b[shared..], sign)] {
        sums.extend(rest.iter().map(|x| BigInt::from(x.to_word(&mut all).wrapping_mul(sign))));
    }
    Ok((all >> 62 == 0).then_some(sums))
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
    // The products add up to less than 2^62, and each old sum is below 2^62, so the total fits.
    let count_bits = offsets.len().next_power_of_two().ilog2();
    let fits = |dense: &SmallIntegers| count_bits + weights.bits + dense.bits <= 62;
    let Some(dense) = SmallIntegers::of(dense)?.filter(fits) else { return Ok(false) };
    let Some(mut small) = SmallIntegers::of(sum)? else { return Ok(false) };
    for (&offset, &weight) in offsets.iter().zip(&weights.values) {
        let reached = &mut small.values[offset.min(sum.len())..];
        reached.iter_mut().zip(&dense.values).for_each(|(sum, term)| *sum += weight * term);
        poll(reached.len())?;
    }
    small.write_to(sum);
    Ok(true)
}
