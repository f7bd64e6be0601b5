//! Lengths, shifts and ranges of bits.

use std::ops::Range;

use super::{low_zeros, trimmed};
use crate::backend::memory::{self, in_register};
use crate::context::Context;
use crate::error::Result;

/// The bits after the point in a result of [`log2`].
pub const LOG_FRACTION_BITS: u32 = 32;

/// From this length on, a shift is faster on vectors.
const VECTOR_SHIFT_LIMBS: usize = 24;

/// The length in bits.
#[inline]
pub fn bits(a: &[u64]) -> u64 {
    let a = trimmed(a);
    a.last().map_or(0, |top| 64 * a.len() as u64 - u64::from(top.leading_zeros()))
}

/// How many zero bits stand below the lowest one; 0 for the number 0.
#[inline]
pub fn trailing_zeros(a: &[u64]) -> u64 {
    let index = low_zeros(a);
    a.get(index).map_or(0, |limb| 64 * index as u64 + u64::from(limb.trailing_zeros()))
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

/// The top limb of two that are shifted left by under 64 bits. Off the vector unit, one rotation is
/// faster than two shifts, since x86-64 has only one register for their counts.
#[inline(always)]
fn left<const VECTORS: bool>(low: u64, high: u64, shift: u64) -> u64 {
    if VECTORS {
        return high << shift | low >> 1 >> (63 - shift);
    }
    in_register((low ^ (low ^ high) & u64::MAX >> shift).rotate_left(shift as u32))
}

/// The lowest limb of two that are shifted right, likewise.
#[inline(always)]
fn right<const VECTORS: bool>(low: u64, high: u64, shift: u64) -> u64 {
    if VECTORS {
        return straddle(low, high, shift);
    }
    in_register((high ^ (low ^ high) & u64::MAX << shift).rotate_right(shift as u32))
}

#[inline(never)]
fn on_vectors(work: impl FnOnce()) {
    kernel!(Context::local_settings().engines.short, work())
}

/// Defines a shift by under 64 bits, whose loop takes a `$step` for each limb. A short loop is
/// inlined and kept off the vector unit, which would wait for the fresh stores of the limbs.
macro_rules! shifts {
    ($($(#[$doc:meta])* fn $name:ident($a:ident: $A:ty $(, $other:ident: $Other:ty)+), $step:ident = $direction:ident $body:block)+) => {$(
        $(#[$doc])*
        #[inline(always)]
        pub fn $name($a: $A $(, $other: $Other)+) {
            if $a.len() >= VECTOR_SHIFT_LIMBS {
                let $step = $direction::<true>;
                return on_vectors(#[inline(always)] move || $body);
            }
            let $step = $direction::<false>;
            $body
        }
    )+};
}

shifts! {
    /// Writes a · 2^`shift` to `shifted`, which is one limb longer.
    fn shift_left(shifted: &mut [u64], a: &[u64], shift: u64), step = left {
        shifted[a.len()] = a.last().map_or(0, |&top| step(top, 0, shift));
        if let Some((&first, above)) = a.split_first() {
            shifted[0] = first << shift;
            for (place, (&low, &high)) in shifted[1..].iter_mut().zip(a.iter().zip(above)) {
                *place = step(low, high, shift);
            }
        }
    }

    /// Writes a / 2^`shift` to `shifted`, which is as long.
    fn shift_right(shifted: &mut [u64], a: &[u64], shift: u64), step = right {
        if let Some((&top, below)) = a.split_last() {
            for (place, (&low, &high)) in shifted.iter_mut().zip(below.iter().zip(&a[1..])) {
                *place = step(low, high, shift);
            }
            shifted[below.len()] = top >> shift;
        }
    }

    /// a = a · 2^`shift` modulo B^len.
    fn shift_left_in_place(a: &mut [u64], shift: u64), step = left {
        let mut below = 0;
        for limb in a {
            (*limb, below) = (step(below, *limb, shift), *limb);
        }
    }

    /// a = a / 2^`shift`.
    fn shift_right_in_place(a: &mut [u64], shift: u64), step = right {
        if let Some(top) = a.len().checked_sub(1) {
            for index in 0..top {
                a[index] = step(a[index], a[index + 1], shift);
            }
            a[top] >>= shift;
        }
    }
}

/// a · 2^bits, in `a.len() + bits / 64 + 1` limbs.
pub fn shifted_left(a: &[u64], bits: u64) -> Result<Vec<u64>> {
    let zeros = (bits / 64) as usize;
    let mut limbs = super::zeros(zeros + a.len() + 1)?;
    shift_left(&mut limbs[zeros..], a, bits % 64);
    Ok(limbs)
}
