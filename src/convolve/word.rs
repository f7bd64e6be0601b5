//! The element types that sequences can have.

use super::linear;
use crate::backend::Engine;
use crate::backend::memory::{cast, cast_mut};
use crate::choose::Wanted;
use crate::context::Context;
pub use crate::direct::word::{Machine, product, residue, reversed_dot};
use crate::error::{Error, Result};
use crate::modular::Modulus;
use crate::product::{Operand, Output, Words};

/// A machine integer that sequences can be made of: `u32`, `u64`, `usize`, `i32` or `i64`.
pub trait Word: Coefficient + Copy + Machine {}

/// An integer type that [`exact`](super::exact) products can be made of: a [`Word`], `i128`, `u128`
/// or [`BigInt`](crate::BigInt).
pub trait Coefficient: Clone + Convolve + super::summand::Summand {}

/// Seals [`Coefficient`].
pub trait Convolve: Sized {
    /// The exact product, or an error where a coefficient does not fit.
    fn convolve(context: &mut Context, a: &[Self], b: &[Self]) -> Result<Vec<Self>>;

    /// The same into a slice of the right length.
    fn convolve_into(
        context: &mut Context,
        product: &mut [Self],
        a: &[Self],
        b: &[Self],
    ) -> Result<()> {
        Self::convolve(context, a, b).map(|mut terms| product.swap_with_slice(&mut terms))
    }
}

macro_rules! words {
    ($($word:ty),*) => {$(
        impl Word for $word {}
        impl Coefficient for $word {}
        impl Convolve for $word {
            #[inline]
            fn convolve(context: &mut Context, a: &[Self], b: &[Self]) -> Result<Vec<Self>> {
                linear::product(context, a, b, Wanted::Whole)
            }
            #[inline]
            fn convolve_into(context: &mut Context, out: &mut [Self], a: &[Self], b: &[Self]) -> Result<()> {
                linear::write(context, out, a, b, Wanted::Whole)
            }
        }
    )*};
}
words!(u32, u64, usize, i32, i64);

/// Checks a modulus.
#[inline]
pub fn positive<W: Word>(modulus: W) -> Result<u64> {
    match u64::try_from(modulus.to_i128()) {
        Ok(0) => Err(Error::ZeroModulus),
        checked => checked.map_err(|_| Error::NegativeModulus),
    }
}

/// Checks and prepares a modulus.
#[inline]
pub fn modulus<W: Word>(modulus: W) -> Result<Modulus> {
    positive(modulus).map(Modulus::nonzero)
}

/// The bits of the values.
pub fn words<W: Word>(values: &[W]) -> Words<'_> {
    if size_of::<W>() == 4 { Words::Narrow(cast(values)) } else { Words::Wide(cast(values)) }
}

/// The values, with their range.
pub fn operand<W: Word>(engine: Engine, values: &[W]) -> Operand<'_> {
    Operand::measure(engine, words(values), W::SIGNED)
}

/// The words as a place for coefficients.
pub fn output<W: Word>(values: &mut [W], modulus: Option<Modulus>) -> Output<'_> {
    if size_of::<W>() == 4 {
        Output::Narrow(cast_mut(values), modulus)
    } else {
        Output::Wide(cast_mut(values), modulus)
    }
}
