//! Products without a transform, as functions on slices: schoolbook and Karatsuba's method.
//!
//! They win where a factor is short. None of them decides anything: each states what it accepts,
//! and [`choose`](crate::choose) picks among them.

pub mod bits;
pub mod karatsuba;
pub mod limbs;
pub mod low_words;
pub mod plain;
pub mod residues;
pub mod window;
pub mod word;
