//! Schoolbook products of natural numbers, and the passes over limbs that they are made of.

pub mod carry;
pub mod digits;
mod packing;
pub mod rows;

/// Where both numbers are shorter than this, their product needs no scratch.
pub const SHORT_LIMBS: usize = 32;
