//! Natural numbers as slices of little-endian limbs. Comments call the limbs' base, 2^64, B.

mod bits;
mod blocks;
mod divisor;
mod gcd;
mod halving;
mod montgomery;
mod multiplier;
mod reciprocal;
mod residual;
mod root;
mod schoolbook;

use std::cmp::Ordering;

pub use bits::{
    LOG_FRACTION_BITS, bit_field, bit_range, bits, log2, shift_left, shift_right, shifted_left,
    trailing_zeros,
};
pub use divisor::{Divisor, div, div_rem};
pub use gcd::{double_word_gcd, gcd, gcd_and_cofactor, word_gcd_and_cofactor};
pub use montgomery::{OddModulus, word_power};
pub use multiplier::Multiplier;
pub use root::sqrt;
pub use schoolbook::LimbDivisor;

pub use crate::backend::carry::{add_mul_limb, sub_mul_limb};
pub use crate::backend::memory::zeros;
pub use crate::direct::limbs::carry::{
    add, add_wrapping, distance, mul_limb, mul_low, negate, sub,
};

use crate::backend::memory;
use crate::error::Result;
use crate::limbs;

/// Up to this many limbs of scratch are zeroed on the stack, which is cheaper than allocating.
const STACK_LIMBS: usize = 64;

/// The number of two limbs.
#[inline(always)]
pub const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

/// The number without the zero limbs on top.
#[inline]
pub fn trimmed(a: &[u64]) -> &[u64] {
    &a[..a.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1)]
}

/// Drops the zero limbs on top.
#[inline]
pub fn trim(a: &mut Vec<u64>) {
    a.truncate(trimmed(a).len());
}

/// A copy with room for at least `capacity` limbs.
#[inline]
pub fn copy(a: &[u64], capacity: usize) -> Result<Vec<u64>> {
    let mut copy = memory::with_capacity(capacity.max(a.len()))?;
    copy.extend_from_slice(a);
    Ok(copy)
}

/// Runs `work` on `len` zeros, which are on the stack if they are few.
#[inline(always)]
pub fn with_scratch<T>(len: usize, work: impl FnOnce(&mut [u64]) -> Result<T>) -> Result<T> {
    let (mut tiny, mut short, mut long);
    work(if len <= STACK_LIMBS / 4 {
        tiny = [0; STACK_LIMBS / 4];
        &mut tiny[..len]
    } else if len <= STACK_LIMBS {
        short = [0; STACK_LIMBS];
        &mut short[..len]
    } else {
        long = zeros(len)?;
        &mut long
    })
}

/// Puts zeros on top until there are at least `len` limbs.
#[inline]
pub fn extend(a: &mut Vec<u64>, len: usize) -> Result<()> {
    if let Some(more) = len.checked_sub(a.len()) {
        if len > a.capacity() {
            // A little to spare, so that a number that grows limb by limb is seldom moved.
            memory::reserve(a, more + len.ilog2() as usize)?;
        }
        a.resize(len, 0);
    }
    Ok(())
}

/// The order of two numbers, whatever their lengths.
#[inline]
pub fn compare(a: &[u64], b: &[u64]) -> Ordering {
    let (a, b) = (trimmed(a), trimmed(b));
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// Writes a · b to `product`, which is as long as both and starts as zeros.
#[inline]
pub fn mul_into(product: &mut [u64], a: &[u64], b: &[u64]) -> Result<()> {
    // Zero limbs at the bottom, which shifts and powers leave, need no multiplying.
    let zeros = |x: &[u64]| x.iter().take_while(|&&limb| limb == 0).count();
    let (a, b) = (&a[zeros(a)..], &b[zeros(b)..]);
    let skipped = product.len() - a.len() - b.len();
    // `limbs::mul` knows a square by its address.
    let is_square = a.first() == b.first() && a == b;
    limbs::mul(&mut product[skipped..], a, if is_square { a } else { b })
}

/// a · b, trimmed.
pub fn mul(a: &[u64], b: &[u64]) -> Result<Vec<u64>> {
    let mut product = zeros(a.len() + b.len())?;
    mul_into(&mut product, a, b)?;
    trim(&mut product);
    Ok(product)
}
