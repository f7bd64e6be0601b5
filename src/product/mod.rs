//! The multi-prime pipeline: plan, split, transform, recombine.
//!
//! Every product in the crate is a convolution of words. It is computed modulo enough primes to
//! hold its worst case, and each coefficient is recovered by the Chinese remainder theorem.

mod basis;
mod carry;
mod columns;
mod garner;
mod geometry;
#[cfg(test)]
mod hypotheses;
pub mod karatsuba;
mod operand;
mod output;
mod pipeline;
mod plan;
mod recombine;
mod reduce;
mod spectral;
mod spectrum;
mod split;
mod strategy;

pub use basis::{Basis, Bound, Prime};
pub use geometry::Length;
pub use operand::{Operand, Words};
pub use output::Output;
pub use pipeline::Factor;
pub use plan::{Plan, Target};
pub use spectrum::Spectrum;
pub use strategy::Strategy;
