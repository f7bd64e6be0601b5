//! The kernels of the public plans: power-of-two transforms in place, down to single values.
//!
//! A product may stop splitting at whole vectors and leave them in any order. A public plan must
//! give the transform's values themselves. So it runs the same traversal on the caller's words,
//! then splits inside the vectors ([`shuffled`]), and permutes them if asked ([`reversal`]).
//! [`select`] chooses the lanes and the arithmetic for a prime, and [`Kernel`] hides that choice.
//! Primes of several limbs have a kernel of their own, in [`multiword`].

mod kernel;
mod multiword;
mod pointwise;
mod reversal;
mod select;
mod shuffled;
mod tuned;
mod widened;

pub use kernel::{Kernel, PlanSpec, RowBlock};
pub use multiword::{MAX_LANES, MultiwordKernel, MultiwordStep, radix_bits};
pub use reversal::{copy_rows_reversed, reverse_bits, reverse_by_swaps, reverse_rows};
pub use select::{narrow_kernel, wide_kernel};
