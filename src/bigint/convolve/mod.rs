//! Products of polynomials with `BigInt` coefficients, exact or modulo a wide integer.
//!
//! The operands are measured first ([`extent`]), and [`choose`](crate::choose::wide_terms) picks a
//! method:
//!
//! | Terms | Method |
//! |---|---|
//! | within an `i64` | the products of words |
//! | up to about 2,000 bits | [`many_primes`]: [`residues`], one convolution each, [`recombine`] |
//! | wider | Kronecker's substitution, in [`wide`](crate::convolve::wide) |
//! | few | [`schoolbook`], or [`few_words`] |
//! | of very different widths, or mostly zero | taken apart first, in [`parts`] |

pub mod dense;
mod extent;
mod few_words;
#[cfg(test)]
mod hypotheses;
mod many_primes;
mod parts;
mod recombine;
mod residues;
mod schoolbook;
mod summand;
mod weights;

pub use many_primes::{PrimeSpectra, sum_of_wide_products};
use parts::mul_sequences;

use super::BigInt;
use crate::backend::memory::collect;
use crate::cancel::poll_step;
use crate::context::Context;
use crate::convolve::{Coefficient, Convolve};
use crate::error::Result;

impl Coefficient for BigInt {}

impl Convolve for BigInt {
    fn convolve(context: &mut Context, a: &[Self], b: &[Self]) -> Result<Vec<Self>> {
        mul_sequences(context, a, b, None)
    }
}

impl BigInt {
    /// The product of two sequences of any integers, reduced into `[0, modulus)`.
    pub(crate) fn convolve_modulo(a: &[Self], b: &[Self], modulus: &Self) -> Result<Vec<Self>> {
        Context::with_local(|context| mul_sequences(context, a, b, Some(modulus)))
    }
}

fn zero_terms(len: usize) -> Result<Vec<BigInt>> {
    collect((0..len).map(|_| BigInt::ZERO))
}

/// The values in `[0, modulus)`, if there is one.
#[inline]
fn reduce_all(mut values: Vec<BigInt>, modulus: Option<&BigInt>) -> Result<Vec<BigInt>> {
    if let Some(modulus) = modulus {
        for (index, value) in values.iter_mut().enumerate() {
            poll_step(index, 64)?;
            *value = value.rem_euclid(modulus)?;
        }
    }
    Ok(values)
}
