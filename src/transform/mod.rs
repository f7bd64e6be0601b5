//! The tuned number-theoretic transform, written once over [`Lanes`](crate::backend::Lanes).
//!
//! A *block* of vectors holds a polynomial modulo x^n − w². One level of butterflies splits it into
//! its residues modulo x^(n/2) − w and x^(n/2) + w, which take the block's two halves. So the
//! blocks form a binary tree, here with i² = −1 and ζ² = i:
//!
//! ```text
//!                           x⁸ − 1                          block 0, w = 1
//!              x⁴ − 1                    x⁴ + 1             blocks 0 and 1, w = 1 and i
//!       x² − 1       x² + 1       x² − i       x² + i       blocks 0 to 3, w = 1, i, ζ, iζ
//! ```
//!
//! Block number j of any level has w = `twiddles[j]`, and children 2j and 2j + 1. Block 0 is
//! x^n − 1 and block 1 is x^n + 1. The blocks where splitting stops are the *leaves*. Lengths and
//! offsets here count vectors.
//!
//! From the bottom up: [`field`] has the arithmetic, [`butterfly`] the two butterflies, [`pass`]
//! one sweep over memory, and [`tree`] the order of the sweeps. Products add [`truncated`] at the
//! top of the tree and [`leaves`] at its bottom. Public plans go on inside the vectors, in [`plan`].

pub mod butterfly;
pub mod field;
mod leaves;
mod pass;
pub mod plan;
mod tree;
mod truncated;
mod twiddles;

pub use field::{Arithmetic, Centered, HALF_BITS, Lazy, ProductField, Twiddle, is_centerable};
pub use leaves::{LeafFactors, MAX_LEAF};
pub use pass::{Row, Slot, Transform};
pub use tree::{Directions, Visit};
pub use twiddles::{Twiddles, fill_table};
