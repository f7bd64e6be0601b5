//! Natural numbers as slices of little-endian limbs. Comments call the limbs' base, 2^64, B.

mod bits;
mod blocks;
mod divisor;
mod gcd;
mod halving;
mod limb_divisor;
mod montgomery;
mod multiplier;
mod reciprocal;
mod residual;
mod root;
mod schoolbook;

use std::cmp::Ordering;

pub use bits::{
    LOG_FRACTION_BITS, bit_field, bit_range, bits, log2, shift_left, shift_left_in_place,
    shift_right, shift_right_in_place, shifted_left, trailing_zeros,
};
pub use divisor::{Divisor, div, div_rem};
pub use gcd::{double_word_gcd, gcd, gcd_and_cofactor, jacobi, word_gcd_and_cofactor};
pub use limb_divisor::{LimbDivisor, div_limb, div_odd_limb, rem_limb};
pub use montgomery::{OddModulus, OddWord};
pub use multiplier::Multiplier;
pub use root::{double_word_sqrt, sqrt};

pub use crate::backend::carry::{add_mul_limb, sub_mul_limb};
pub use crate::backend::memory::zeros;
pub(crate) use crate::context::{Buffer, JUNK};
pub use crate::direct::limbs::carry::{
    add, add_wrapping, distance, mul_limb, mul_low, negate, sub, write_sum,
};

use crate::backend::carry::mul_add;
use crate::backend::memory;
use crate::error::Result;
use crate::limbs;

/// Up to this many limbs of scratch are on the stack, so that short numbers never allocate.
const STACK_LIMBS: usize = 32;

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

/// Runs `work` on `len` limbs with any values, which are on the stack if they are few.
#[inline(always)]
pub fn with_scratch<T>(len: usize, work: impl FnOnce(&mut [u64]) -> Result<T>) -> Result<T> {
    let (mut tiny, mut short, mut long);
    work(if len <= STACK_LIMBS / 2 {
        tiny = [JUNK; STACK_LIMBS / 2];
        &mut tiny[..len]
    } else if len <= STACK_LIMBS {
        short = [JUNK; STACK_LIMBS];
        &mut short[..len]
    } else {
        long = Buffer::new(len, false)?;
        &mut long[..len]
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
    compare_trimmed(trimmed(a), trimmed(b))
}

/// The order of two numbers that are trimmed, or else equally long.
#[inline]
pub fn compare_trimmed(a: &[u64], b: &[u64]) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// How many zero limbs stand at the bottom, as shifts and powers leave them.
#[inline]
pub fn low_zeros(a: &[u64]) -> usize {
    if a.first() != Some(&0) {
        return 0;
    }
    let blocks =
        a.as_chunks::<8>().0.iter().take_while(|block| block.iter().fold(0, |x, y| x | y) == 0);
    let start = 8 * blocks.count();
    start + a[start..].iter().take_while(|&&limb| limb == 0).count()
}

/// Writes a · b to `product`, which is as long as both.
#[inline]
pub fn mul_into(product: &mut [u64], a: &[u64], b: &[u64]) -> Result<()> {
    let (a, b) = (&a[low_zeros(a)..], &b[low_zeros(b)..]);
    let (skipped, product) = product.split_at_mut(product.len() - a.len() - b.len());
    if !skipped.is_empty() {
        skipped.fill(0);
    }
    // `limbs::mul` knows a square by its address.
    let is_square = std::ptr::eq(a, b) || (a.first() == b.first() && a == b);
    limbs::mul(product, a, if is_square { a } else { b })
}

/// Writes the product of as many words as `product` has limbs, at least one. Two words share a pass.
#[inline(always)]
pub fn multiply_in_turn(product: &mut [u64], word: impl Fn(usize) -> u64) {
    product[0] = word(0);
    if product.len().is_multiple_of(2) {
        (product[0], product[1]) = mul_add(word(0), word(1), 0, 0);
    }
    for len in (2 - product.len() % 2..product.len()).step_by(2) {
        let (factors, mut carries) = ([word(len), word(len + 1)], [0; 2]);
        for limb in &mut product[..len] {
            (*limb, carries[0]) = mul_add(*limb, factors[0], carries[0], 0);
            (*limb, carries[1]) = mul_add(*limb, factors[1], carries[1], 0);
        }
        (product[len], product[len + 1]) = mul_add(carries[0], factors[1], carries[1], 0);
    }
}

/// a · b, trimmed.
pub fn mul(a: &[u64], b: &[u64]) -> Result<Vec<u64>> {
    let mut product = zeros(a.len() + b.len())?;
    mul_into(&mut product, a, b)?;
    trim(&mut product);
    Ok(product)
}
