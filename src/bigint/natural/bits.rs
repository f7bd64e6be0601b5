//! Lengths, shifts and ranges of bits.

use std::ops::Range;

use super::trimmed;
use crate::backend::memory;
use crate::error::Result;

/// The bits after the point in a result of [`log2`].
pub const LOG_FRACTION_BITS: u32 = 32;

/// The length in bits.
#[inline]
pub fn bits(a: &[u64]) -> u64 {
    let a = trimmed(a);
    a.last().map_or(0, |top| 64 * a.len() as u64 - u64::from(top.leading_zeros()))
}

/// How many zero bits stand below the lowest one; 0 for the number 0.
#[inline]
pub fn trailing_zeros(a: &[u64]) -> u64 {
    let lowest = a.iter().position(|&limb| limb != 0);
    lowest.map_or(0, |index| 64 * index as u64 + u64::from(a[index].trailing_zeros()))
}

/// log₂ a in fixed point, for a > 0: never too high, and less than two units too low.
pub fn log2(a: &[u64]) -> u128 {
    let whole = bits(a) - 1;
    let top = bit_field(a, whole.saturating_sub(63), 64);
    // Squaring a mantissa in [1, 2) doubles its logarithm, which brings the next bit in front.
    let mut mantissa = top << top.leading_zeros();
    (0..LOG_FRACTION_BITS).fold(whole.into(), |log, _| {
        let square = u128::from(mantissa).pow(2);
        let bit = square >> 127;
        mantissa = (square >> (63 + bit)) as u64;
        log << 1 | bit
    })
}

/// The limb that starts `shift` < 64 bits into `low`.
#[inline]
fn straddle(low: u64, high: u64, shift: u64) -> u64 {
    low >> shift | high << 1 << (63 - shift)
}

/// The `width` bits from `start` up, for a width from 1 to 64.
#[inline]
pub fn bit_field(a: &[u64], start: u64, width: u32) -> u64 {
    let limb = |index: u64| a.get(index as usize).copied().unwrap_or(0);
    straddle(limb(start / 64), limb(start / 64 + 1), start % 64) & u64::MAX >> (64 - width)
}

/// The number that these bits of `a` form.
pub fn bit_range(a: &[u64], range: Range<u64>) -> Result<Vec<u64>> {
    let width = range.end.min(bits(a)).saturating_sub(range.start);
    let Some(top) = width.checked_sub(1).map(|last| last / 64) else {
        return Ok(Vec::new());
    };
    let (source, shift) = (&a[(range.start / 64) as usize..][..=top as usize], range.start % 64);
    let mut limbs = memory::with_capacity(source.len())?;
    limbs.extend(source.iter().zip(&source[1..]).map(|(&low, &high)| straddle(low, high, shift)));
    limbs.push(bit_field(a, range.start + 64 * top, (width - 64 * top) as u32));
    Ok(limbs)
}

/// Writes a · 2^`shift` to `shifted`, which is one limb longer, for a shift below 64.
#[inline]
pub fn shift_left(shifted: &mut [u64], a: &[u64], shift: u64) {
    let spill = |low: u64| low >> 1 >> (63 - shift);
    shifted[a.len()] = a.last().map_or(0, |&top| spill(top));
    if let Some((&first, above)) = a.split_first() {
        shifted[0] = first << shift;
        for (limb, (&low, &high)) in shifted[1..].iter_mut().zip(a.iter().zip(above)) {
            *limb = high << shift | spill(low);
        }
    }
}

/// Writes a / 2^`shift` to `shifted`, which is as long, for a shift below 64.
#[inline]
pub fn shift_right(shifted: &mut [u64], a: &[u64], shift: u64) {
    if let Some((&top, below)) = a.split_last() {
        for (limb, (&low, &high)) in shifted.iter_mut().zip(below.iter().zip(&a[1..])) {
            *limb = straddle(low, high, shift);
        }
        shifted[below.len()] = top >> shift;
    }
}

/// a · 2^bits, in `a.len() + bits / 64 + 1` limbs.
pub fn shifted_left(a: &[u64], bits: u64) -> Result<Vec<u64>> {
    let zeros = (bits / 64) as usize;
    let mut limbs = super::zeros(zeros + a.len() + 1)?;
    shift_left(&mut limbs[zeros..], a, bits % 64);
    Ok(limbs)
}
