//! Products of values that fit an `i32`, by the sliding [window](super::window).
//!
//! Vector units multiply such values into 64 bits with one instruction. The sums wrap, so the result
//! is the low word of each coefficient.

use super::window::{Groups, slide, store};
use super::word::Machine;
use crate::backend::Engine;
use crate::error::Result;

/// The coefficients that are summed at once: four vectors of AVX2.
pub const GROUP_TERMS: usize = 16;

/// sum + x·y, wrapping, for an x and a y that fit an `i32`.
#[inline(always)]
fn add_product(sum: u64, x: u64, y: u64) -> u64 {
    sum.wrapping_add((i64::from(x as i32) * i64::from(y as i32)) as u64)
}

/// Writes the low word of each coefficient.
pub fn mul<W: Machine>(engine: Engine, groups: Groups<'_, W>) -> Result<()> {
    debug_assert!(
        groups.long.iter().chain(groups.short).all(|x| i32::try_from(x.to_i128()).is_ok())
    );
    kernel!(engine, {
        groups.each(
            [GROUP_TERMS, 1],
            #[inline(always)]
            |words, values| {
                for (word, value) in words.iter_mut().zip(values) {
                    *word = value.to_i128() as u64;
                }
            },
            #[inline(always)]
            |group, factors, window| {
                store(group, &slide([0; GROUP_TERMS], factors, window, add_product))
            },
        )
    })
}
