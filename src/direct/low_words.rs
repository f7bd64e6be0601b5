//! The low word of each coefficient, by the sliding [window](super::window).
//!
//! The sums wrap, so only the low half of each product is needed, and the compiler vectorizes the
//! window. Vector units lack a fast product of 64-bit words, but have one for values that fit an
//! `i32`, the *half words*.

use super::window::{Groups, slide, store};
use super::word::Machine;
use crate::backend::{Engine, LaneWord};
use crate::error::Result;

/// The 64-bit coefficients that are summed at once: four vectors of AVX2. Of 32-bit ones, twice as
/// many are.
pub const GROUP_TERMS: usize = 16;

/// The product of any words, or with `are_halves` of 64-bit words that hold half words.
#[inline]
pub fn mul<W: Machine>(engine: Engine, groups: Groups<'_, W>, are_halves: bool) -> Result<()> {
    // The low words are the same whether or not the terms are signed.
    if const { size_of::<W>() == 4 } {
        mul_narrow(engine, groups.cast())
    } else {
        mul_wide(engine, groups.cast(), are_halves)
    }
}

fn mul_narrow(engine: Engine, groups: Groups<'_, u32>) -> Result<()> {
    let step = |sum: u32, x: u32, y| sum.wrapping_add(x.wrapping_mul(y));
    kernel!(engine, sum_groups::<_, { 2 * GROUP_TERMS }>(groups, step))
}

fn mul_wide(engine: Engine, groups: Groups<'_, u64>, are_halves: bool) -> Result<()> {
    if !are_halves {
        let step = |sum: u64, x: u64, y| sum.wrapping_add(x.wrapping_mul(y));
        return kernel!(engine, sum_groups::<_, GROUP_TERMS>(groups, step));
    }
    let fits = |&x: &u64| i32::try_from(x as i64).is_ok();
    debug_assert!(groups.long.iter().chain(groups.short).all(fits));
    let step =
        |sum: u64, x, y| sum.wrapping_add((i64::from(x as i32) * i64::from(y as i32)) as u64);
    kernel!(engine, sum_groups::<_, GROUP_TERMS>(groups, step))
}

#[inline(always)]
fn sum_groups<T: Machine + LaneWord, const N: usize>(
    groups: Groups<'_, T>,
    step: impl Fn(T, T, T) -> T + Copy,
) -> Result<()> {
    groups.each(
        [N, 1],
        #[inline(always)]
        |words, values| words.copy_from_slice(&values[..words.len()]),
        #[inline(always)]
        |group, factors, window| store(group, &slide([T::truncate(0); N], factors, window, step)),
    )
}
