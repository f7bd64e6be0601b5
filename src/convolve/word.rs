//! The element types that sequences can have.

use std::num::NonZeroU64;

use crate::backend::Engine;
use crate::backend::memory::{Plain, cast, cast_mut};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::modular::{Int192, Modulus};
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
}

/// Seals [`Word`].
pub trait Machine: Plain + Ord + TryFrom<i128> {
    /// Whether it is in two's complement.
    const SIGNED: bool;
    /// Its value.
    fn to_i128(self) -> i128;
    /// The low bits of `value`.
    fn from_low_bits(value: u64) -> Self;
}

macro_rules! words {
    ($($word:ty),*) => {$(
        impl Word for $word {}
        impl Coefficient for $word {}
        impl Convolve for $word {
            #[inline]
            fn convolve(context: &mut Context, a: &[Self], b: &[Self]) -> Result<Vec<Self>> {
                context.exact_words(a, b)
            }
        }
        impl Machine for $word {
            const SIGNED: bool = <$word>::MIN != 0;
            #[inline]
            fn to_i128(self) -> i128 {
                self as i128
            }
            #[inline]
            fn from_low_bits(value: u64) -> Self {
                value as Self
            }
        }
    )*};
}
words!(u32, u64, usize, i32, i64);

/// x·y.
#[inline]
pub fn product<W: Word>(x: W, y: W) -> Int192 {
    let product = x.to_i128().wrapping_mul(y.to_i128());
    if W::SIGNED { Int192::signed(product) } else { Int192::unsigned(product as u128) }
}

/// x mod `modulus`.
#[inline]
pub fn residue<W: Word>(x: W, modulus: Modulus) -> u64 {
    if W::SIGNED {
        modulus.reduce_signed(x.to_i128() as i64)
    } else {
        modulus.reduce(x.to_i128() as u64)
    }
}

/// Checks a modulus.
#[inline]
pub fn positive<W: Word>(modulus: W) -> Result<NonZeroU64> {
    match u64::try_from(modulus.to_i128()).map(NonZeroU64::new) {
        Ok(Some(modulus)) => Ok(modulus),
        Ok(None) => Err(Error::ZeroModulus),
        Err(_) => Err(Error::NegativeModulus),
    }
}

/// Checks and prepares a modulus.
#[inline]
pub fn modulus<W: Word>(modulus: W) -> Result<Modulus> {
    Modulus::new(positive(modulus)?.get())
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
