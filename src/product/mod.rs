//! The multi-prime pipeline: split, transform, recombine.
//!
//! Every product in the crate is a convolution of words. It is computed modulo enough primes to
//! hold its worst case, and each coefficient is recovered by the Chinese remainder theorem.
//!
//! [`choose`](crate::choose) makes the plans, and this module runs them. One whole product is a
//! call of `Strategy::convolve`. Newton steps and product trees keep the transform of what they use
//! twice, from `Plan::transform`, and multiply with `Plan::sum_of_products`.

mod carry;
mod columns;
mod garner;
#[cfg(test)]
mod hypotheses;
#[cfg(not(exact_ntt_bundle))]
mod lean;
mod operand;
mod output;
mod pipeline;
mod recombine;
mod reduce;
mod spectrum;
mod split;
mod tiling;

pub use operand::{Operand, Words};
pub use output::Output;
pub use pipeline::Factor;
pub use spectrum::Spectrum;
